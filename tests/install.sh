#!/bin/sh
# Installs the last commit from a release archive and from a clone, removes the sources, and uses
# what was installed.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

git clone -q "file://$root" clone
meson setup clone/build clone --prefix "$work/from-clone" -Doptimization=0 >/dev/null
meson dist -C clone/build --no-tests --formats gztar >/dev/null
mkdir archive
tar -xzf clone/build/meson-dist/popdial-*.tar.gz -C archive --strip-components 1
meson setup archive/build archive --prefix "$work/from-archive" -Doptimization=0 >/dev/null

for source in clone archive; do
    meson install -C "$source/build" >/dev/null
    rm -rf "$source"
    share=$work/from-$source/share
    (cd / && "$share/../bin/popdial" --format text) | grep -q '2050: 54,963,332'
    "$share/../bin/popdial" run "$share/popdial/scenarios/bhume.yaml" | grep -q '^2031'
    for file in man/man1/popdial.1 man/man5/popdial-scenario.5 man/man7/popdial-models.7 \
        bash-completion/completions/popdial zsh/site-functions/_popdial; do
        ls "$share/$file" >/dev/null
    done
    echo "Installed from the $source."
done
