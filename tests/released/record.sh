#!/bin/sh
# Records what a popdial prints for the named cases, and leaves all other cases as they are.
#
#   tests/released/record.sh BINARY CASE...
#   tests/released/record.sh build/popdial 'run kenya' 'fit bhume --loss log'
#
# The recording is a promise to users. Record a case again only if its result has been found to be
# wrong, in a commit that says why. A case that is not there yet is added.
#
# A case is popdial's arguments as the shell reads them, less "--format csv". It runs among the
# files of prepare.sh, and what it writes to out.csv counts as printed. COMMAND.txt holds, for each:
#
#   $ CASE
#   status 0, 33 lines
#   1: the header
#   2: the first row; then the middle and the last, or every row if rows have names
#
# tests/cli/released.c replays them.
set -eu

[ $# -ge 2 ] || {
    echo "usage: $0 BINARY CASE..." >&2
    exit 2
}
here=$(cd -- "$(dirname -- "$0")" && pwd)
binary=$(cd -- "$(dirname -- "$1")" && pwd)/$(basename -- "$1")
shift
[ -x "$binary" ] || {
    echo "$0: cannot run $binary" >&2
    exit 2
}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
"$here/prepare.sh"
export HOME="$scratch" XDG_STATE_HOME="$scratch/state" LC_ALL=C.UTF-8

describe() {
    status=0
    sh -c "\"\$0\" $CASE --format csv" "$binary" </dev/null >printed 2>/dev/null || status=$?
    if [ -f out.csv ]; then
        cat out.csv >>printed
        rm out.csv
    fi
    awk -v status="$status" '
        { line[NR] = $0 }
        END {
            printf "$ %s\nstatus %d, %d lines\n", ENVIRON["CASE"], status, NR
            named = line[1] ~ /^(name|method|parameter|cause),/
            for (i = 1; i <= NR; i++)
                if (named || i <= 2 || i == int(NR / 2) + 1 || i == NR)
                    print i ": " line[i]
        }' printed
}

for CASE; do
    export CASE
    file=$here/${CASE%% *}.txt
    [ -f "$file" ] || file=$here/other.txt
    describe >block
    awk '
        NR == FNR { block = block $0 "\n"; next }
        /^\$ / { replacing = $0 == "$ " ENVIRON["CASE"] }
        /^\$ / && replacing { printf "%s\n", block; found = 1 }
        !replacing { print }
        END { if (!found) printf "%s\n", block }' block "$file" >updated
    cat updated >"$file"
done
