#!/bin/sh
# Installs the last commit from a release archive, removes the sources, and uses what was
# installed. A clone must have the same files, and so installs in the same way.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

git clone -q "file://$root" clone
meson setup dist clone >/dev/null
meson dist -C dist --no-tests --formats gztar >/dev/null
mkdir archive
tar -xzf dist/meson-dist/popdial-*.tar.gz -C archive --strip-components 1
diff -r -x .git clone archive
meson setup archive/build archive --prefix "$work/installed" -Doptimization=0 -Ddebug=false >/dev/null
meson install -C archive/build >/dev/null
rm -rf clone archive

share=$work/installed/share
(cd / && "$share/../bin/popdial" --format text) | grep -q '2050: 54,963,332'
"$share/../bin/popdial" run "$share/popdial/scenarios/bhume.yaml" | grep -q '^2031'
for file in man/man1/popdial.1 man/man5/popdial-scenario.5 man/man7/popdial-models.7 \
    bash-completion/completions/popdial zsh/site-functions/_popdial; do
    ls "$share/$file" >/dev/null
done
echo "Installed from the archive."
