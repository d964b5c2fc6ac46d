#!/bin/sh
# Tries what ./run package made. Given the folder of a minimal Debian, as from
# "debootstrap --variant=minbase", it does so in there as an ordinary user. That needs root, and
# proc and dev/pts mounted in it.
#
#   tests/packages.sh [ROOT]
set -eu
packages=$(cd "$(dirname "$0")/../build/packages" && pwd)
root=${1:-}
work=$(mktemp -d "$root/tmp/popdial test.XXXXXX")
inside=${work#"$root"}
trap 'rm -rf "$work"' EXIT
chmod 777 "$work"

# as_user COMMAND: in the work folder, with nothing of this environment.
as_user() {
    set -- env -i PATH=/usr/bin:/bin HOME="$inside" TERM=xterm LANG=C.UTF-8 \
        POPDIAL_WPP_URL="$inside/none" sh -c "cd && $1"
    if [ -n "$root" ]; then chroot --userspec=nobody:nogroup "$root" "$@"; else "$@"; fi
}

try() {
    as_user "$1 --format text" | grep -q '2050: 54,963,332'
    as_user "$1 fit bhume" | grep -q '18,586.56'
    as_user "$1 report lesson-growth --output handout.svg && grep -q Predict handout.svg"
    as_user "(sleep 1; printf q) | script -qec '$1' /dev/null" | grep -q 'Pyramid'
}

tar -xzf "$packages"/*.tar.gz -C "$work" --strip-components 1
try ./popdial
for library in "$work"/lib/*; do
    as_user "ldd bin/popdial" | grep -q "popdial test.*/lib/$(basename "$library")"
done
grep -qi 'University of Chicago' "$work"/notices/*minpack*
dpkg-deb --field "$packages"/*.deb Depends | grep -q libncursesw
dpkg-deb --contents "$packages"/*.deb >"$work/contents"
for file in man1/popdial.1.gz completions/popdial vendor-completions/_popdial; do
    grep -q "$file" "$work/contents"
done
echo "The archive runs, and the .deb is whole."
[ -n "$root" ] || exit 0

as_user '! command -v cc && ! command -v gcc'
as_user './popdial equilibria competition 2>&1' | grep -q LAPACK
as_user './popdial run bhume --output chart.png 2>&1' | grep -q 'rsvg-convert, which is not installed'
as_user './popdial countries --download 2>&1' | grep -q 'curl, which is not installed'
cp "$packages"/*.deb "$work/popdial.deb"
chroot "$root" apt-get install -y -qq --no-install-recommends "$inside/popdial.deb" >/dev/null
try /usr/bin/popdial
chroot "$root" apt-get purge -y -qq --autoremove popdial >/dev/null
echo "Both run in $root, with no compiler, for an ordinary user."
