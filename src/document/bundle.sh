#!/bin/sh
# Prints the C source that embeds the scenario files given as arguments.
set -eu

echo '#include "popdial/document/bundled.h"'
index=0
for file in "$@"; do
    echo "static const unsigned char text${index}[] = {"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '0};'
    index=$((index + 1))
done

echo 'const Bundled BUNDLED[] = {'
index=0
for file in "$@"; do
    echo "{\"$(basename "$file" .yaml)\", (const char *)text${index}},"
    index=$((index + 1))
done
echo '};'
echo "const size_t BUNDLED_COUNT = $#;"
