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

# The two files of the 2024 revision, with every fifth year's pyramid.
mkdir un2024
LC_ALL=C awk 'BEGIN {
    indicators = "gzip >un2024/WPP2024_Demographic_Indicators_Medium.csv.gz"
    ages = "gzip >un2024/WPP2024_PopulationByAge5GroupSex_Medium.csv.gz"
    keys = "LocID,ISO3_code,ISO2_code,LocTypeID,Location,Time"
    print keys ",TPopulation1July,TFR,MAC,SRB,LExMale,LExFemale,NetMigrations" | indicators
    print keys ",AgeGrpStart,PopMale,PopFemale" | ages
    split("4,ATL,AT,4,Atlantis;8,LEM,LE,4,Lemuria", places, ";")
    for (place = 1; place <= 2; place++) {
        for (year = 1950; year <= 2100; year++) {
            since = year - 1950
            total = 0
            for (age = 0; age <= 100; age += 5) {
                men = place * (300 + 2 * since) * (1 - age / 104)
                total += 2.02 * men
                if (year % 5 == 0)
                    printf "%s,%d,%d,%.3f,%.3f\n", places[place], year, age, men, 1.02 * men | ages
            }
            printf "%s,%d,%.3f,%.4f,29,105,%.2f,%.2f,%.3f\n", places[place], year, total,
                3 + place - since / 70, 50 + since / 5, 54 + since / 5,
                (3 - 2 * place) * (20 + since % 7) | indicators
        }
    }
}'
