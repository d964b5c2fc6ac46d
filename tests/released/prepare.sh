#!/bin/sh
# Puts the files that the recorded cases read into the current folder. All their figures are made
# up. The recorded numbers depend on them, so add files rather than change these.
set -eu

cp "$(dirname -- "$0")"/files/* .
mkdir un

# table NAME AGES COLUMNS VALUE DRIFT GRADIENT
# One table in the layout of the UN's World Population Prospects. Its figures start from VALUE, and
# are multiplied by DRIFT from column to column and by GRADIENT from row to row.
table() {
    LC_ALL=C awk -v ages="$2" -v columns="$3" -v value="$4" -v drift="$5" -v gradient="$6" 'BEGIN {
        printf "country_code\tname%s", ages == "-" ? "" : "\tage"
        for (year = 2015; year <= 2100; year += 5)
            printf "\t%s", columns == "periods" ? year "-" (year + 5) : year
        split("900\tWorld,4\tAtlantis,8\tLemuria", places, ",")
        count = split(ages, age, " ")
        for (place = 1; place <= 3; place++) {
            first = value * (0.8 + place / 10)
            for (row = 1; row <= count; row++) {
                printf "\n%s%s", places[place], ages == "-" ? "" : "\t" age[row]
                figure = first
                for (year = 2015; year <= 2100; year += 5) {
                    printf "\t%.6f", figure
                    figure *= drift
                }
                first *= gradient
            }
        }
        print ""
    }' >"un/$1.txt"
}

groups=
starts="0 1"
age=0
while [ "$age" -lt 100 ]; do
    groups="$groups $age-$((age + 4))"
    age=$((age + 5))
    starts="$starts $age"
done

table popM "$groups 100+" years 100 1.02 0.85
table popF "$groups 100+" years 97 1.02 0.87
table popMprojMed "$groups 100+" years 100 1.03 0.85
table popFprojMed "$groups 100+" years 97 1.03 0.87
table mxM "$starts" periods 0.0006 0.97 1.37
table mxF "$starts" periods 0.0004 0.97 1.38
table percentASFR "15-19 20-24 25-29 30-34 35-39 40-44 45-49" periods 25.3 1 0.8
table tfrprojMed - periods 2.8 0.97 1
table sexRatio - periods 1.04 1 1
table migration - periods 5 0.9 1
