#!/bin/sh
# Usage: deb.sh BUILD VERSION. Writes BUILD/monge_VERSION_ARCHITECTURE.deb.
set -eu
umask 022

build=$1 version=$2
architecture=$(dpkg --print-architecture)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
root=$stage/debian/monge

PREFIX=/usr DESTDIR=$root sh packaging/install.sh install "$build" "$version" >/dev/null
strip --strip-unneeded "$root/usr/bin/monge"
strip --strip-debug "$root/usr/lib/libmonge-geometry.a"
gzip -9n "$root/usr/share/man/man1/monge.1"
mkdir "$root/DEBIAN"

# dpkg-shlibdeps finds the package of each linked library, and insists on a control file. It cannot
# see those that are loaded at first use: cairo, libzip, md4c, libmd, and libchafa for sixel.
echo 'Source: monge' >"$stage/debian/control"
linked=$(cd "$stage" && dpkg-shlibdeps -O debian/monge/usr/bin/monge)

cat >"$root/DEBIAN/control" <<CONTROL
Package: monge
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-Monge maintainers}${DEBEMAIL:+ <$DEBEMAIL>}
Installed-Size: $(du -sk "$root/usr" | cut -f1)
Depends: ${linked#*=}, libcairo2, libzip4 | libzip5, libmd4c0, libmd0, fonts-dejavu-core, ncurses-base
Recommends: libchafa0
Suggests: nano | editor
Section: education
Priority: optional
Description: terminal course in the geometry behind computational design
 Students read short lessons, answer exercises in Lua and watch the drawing
 follow. Instructors write exercises and grade a class. The geometry core comes
 as a static C library too.
CONTROL

package=$build/monge_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$root" "$package" >/dev/null
echo "Wrote $package. Install it with: sudo apt install ./$package"
