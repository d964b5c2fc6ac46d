#!/bin/sh
# Makes a .deb and an archive from a finished build, in its folder "packages".
#
#   src/packaging/package.sh BUILD
set -eu
umask 022
build=$(cd -- "$1" && pwd)
version=$("$build/popdial" --version | sed 's/.* //')
out=$build/packages
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Leaves bin and share under the folder $1.
install_into() {
    DESTDIR=$work/staged meson install -C "$build" --no-rebuild --quiet --strip
    mkdir -p "$1"
    prefix=$(dirname "$(dirname "$(find "$work/staged" -type f -path '*/bin/popdial')")")
    mv "$prefix/bin" "$prefix/share" "$1"
    rm -r "$work/staged"
}

# dpkg-shlibdeps works only in a source package's folder.
dependencies() (
    mkdir -p "$work/source/debian" && cd "$work/source" && : >debian/control
    dpkg-shlibdeps -O "$build/popdial" 2>/dev/null | sed 's/^shlibs:Depends=//' | grep .
)

make_deb() {
    root=$work/deb
    architecture=$(dpkg --print-architecture)
    depends=$(dependencies)
    install_into "$root/usr"
    gzip -9n "$root"/usr/share/man/man*/*
    mv "$root/usr/share/zsh/site-functions" "$root/usr/share/zsh/vendor-completions"
    mkdir "$root/DEBIAN"
    cat >"$root/DEBIAN/control" <<END
Package: popdial
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-The popdial project} <${DEBEMAIL:-popdial@example.invalid}>
Section: science
Priority: optional
Installed-Size: $(du -sk "$root/usr" | cut -f 1)
Depends: $depends
Recommends: liblapack3, librsvg2-bin, fonts-liberation, curl, ca-certificates
Description: terminal explorer for population dynamics
 Move a model's sliders, and a chart, a population pyramid and a sensitivity
 table follow. For classrooms and what-if sessions.
END
    dpkg-deb --root-owner-group -Zxz --build "$root" "$out/popdial_${version}_$architecture.deb" >/dev/null
}

# The notice of the package that holds the library $1, and the licences that it refers to.
copy_notice() {
    owner=$(dpkg-query -S "*/$(basename "$(readlink -f "$1")")" | sed 's/[:,].*//; q')
    notice=/usr/share/doc/$owner/copyright
    cp "$notice" "$2/$owner.txt"
    dpkg-query -W -f '${Package} ${Version}, from the source package ${source:Package}\n' "$owner" >>"$2/sources.txt"
    grep -o '/usr/share/common-licenses/[A-Za-z0-9.-]*[A-Za-z0-9]' "$notice" | sort -u | while read -r text; do
        cp "$text" "$2"
    done
}

# It brings every library but the C library, which must be the machine's own.
make_archive() {
    name=popdial-$version-linux-$(uname -m)
    root=$work/$name
    install_into "$root"
    mkdir "$root/lib" "$root/notices"
    ldd "$build/popdial" | awk '$2 == "=>" && $1 !~ /^lib(c|m|dl|pthread)\.so/ { print $3 }' >"$work/libraries"
    while read -r library; do
        cp "$library" "$root/lib"
        copy_notice "$library" "$root/notices"
    done <"$work/libraries"
    sort -u -o "$root/notices/sources.txt" "$root/notices/sources.txt"
    # An RPATH, unlike a RUNPATH, also serves the libraries' own libraries.
    # shellcheck disable=SC2016
    patchelf --force-rpath --set-rpath '$ORIGIN/../lib' "$root/bin/popdial"
    ln -s bin/popdial "$root/popdial"
    cat >"$root/README.txt" <<END
popdial $version runs from this folder, wherever that is, and installs nothing.

  ./popdial                            opens the explorer; ? lists its keys
  man -l share/man/man1/popdial.1      the manual, which starts with a short guide

It needs Linux with glibc $(getconf GNU_LIBC_VERSION | sed 's/.* //') or later. Eigenvalues also need LAPACK, PNG and PDF
rsvg-convert, and downloading the UN's tables curl; popdial says so when one is missing.

The libraries in lib are the distribution's own builds, unchanged, and can be replaced.
Their notices and the names of their source packages are in notices.
END
    tar -czf "$out/$name.tar.gz" -C "$work" --owner=0 --group=0 "$name"
}

rm -rf "$out"
mkdir "$out"
make_deb
make_archive
ls "$out"/*
