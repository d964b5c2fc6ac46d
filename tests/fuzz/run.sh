#!/bin/sh
# Fuzzes one reader with libFuzzer. Needs clang and its runtime (libclang-rt-dev).
#
#   tests/fuzz/run.sh formula|mouse|packed|scenario|table|un_tables|workbook [SECONDS] [FOLDER OF MORE SEEDS...]
#
# An input that fails is left in build/fuzz. Once it is fixed, keep it in inputs/.
set -eu
cd "$(dirname "$0")/../.."

target=$1
seconds=${2:-600}
shift $(($# < 2 ? $# : 2))
[ "$target" != scenario ] || set -- scenarios "$@"
case $target in
packed | workbook) longest=8192 ;;
*) longest=2048 ;;
esac

[ -f build/fuzz/build.ninja ] ||
    CC=clang meson setup build/fuzz -Doptimization=1 -Db_lundef=false \
        -Db_sanitize=address,undefined -Dc_args=-fsanitize=fuzzer-no-link
ninja -C build/fuzz "tests/fuzz/$target"
mkdir -p "build/fuzz/corpus/$target"
UBSAN_OPTIONS=halt_on_error=1:print_stacktrace=1 exec "build/fuzz/tests/fuzz/$target" \
    -max_total_time="$seconds" -max_len="$longest" -timeout=10 -artifact_prefix="build/fuzz/$target-" \
    "build/fuzz/corpus/$target" "tests/fuzz/inputs/$target" "$@"
