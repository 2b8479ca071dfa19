#!/bin/sh
# Usage: install.sh install BUILD VERSION, or install.sh uninstall; under $DESTDIR$PREFIX.
set -eu
umask 022

top=${DESTDIR:-}$PREFIX
bash_completion=$top/share/bash-completion/completions/monge
fish_completion=$top/share/fish/vendor_completions.d/monge.fish
case $PREFIX in
/usr) zsh_completion=$top/share/zsh/vendor-completions/_monge ;;
*) zsh_completion=$top/share/zsh/site-functions/_monge ;;
esac

# Also before installing, lest an exercise that has moved be there twice.
remove() {
    rm -f "$top/bin/monge" "$top/share/man/man1/monge.1" "$top/lib/libmonge-geometry.a" \
        "$top/lib/pkgconfig/monge-geometry.pc" "$bash_completion" "$zsh_completion" \
        "$fish_completion"
    rm -rf "$top/share/monge" "$top/share/doc/monge" "$top/include/monge"
}

# put MODE FILE DESTINATION
put() {
    mkdir -p "$(dirname "$3")"
    install -m "$1" "$2" "$3"
}

# put_all FOLDER FIND-ARGUMENT...: copies what is found, readable by all whatever the clone's modes.
put_all() {
    folder=$1
    shift
    mkdir -p "$folder"
    find "$@" -type f ! -name '.*' -print0 | tar --null --files-from - --create |
        tar --extract --no-same-owner --directory "$folder"
    chmod -R u+w,go-w,a+rX "$folder"
}

if [ "$1" = uninstall ]; then
    remove
    echo "Removed Monge from $top. Workspaces are untouched."
    exit 0
fi

build=$2 version=$3
if ! mkdir -p "$top/bin" 2>/dev/null || [ ! -w "$top/bin" ]; then
    echo "$top: cannot be written. Use sudo make install, or make install PREFIX=\$HOME/.local" >&2
    exit 2
fi
remove
put 755 "$build/monge" "$top/bin/monge"
put 644 "$build/monge.1" "$top/share/man/man1/monge.1"
put 644 packaging/completions/monge.bash "$bash_completion"
put 644 packaging/completions/monge.zsh "$zsh_completion"
put 644 packaging/completions/monge.fish "$fish_completion"
put_all "$top/share/doc/monge" README.md docs
# The source is there for monge pack --for gradescope, whose autograder builds it.
put_all "$top/share/monge" course.lua exercises lessons gallery \
    Makefile geometry support script renderer grader tutor packaging

put 644 "$build/libmonge-geometry.a" "$top/lib/libmonge-geometry.a"
put_all "$top/include/monge" geometry -name '*.h'
mkdir -p "$top/lib/pkgconfig"
cat >"$top/lib/pkgconfig/monge-geometry.pc" <<PKG
prefix=$(printf '%s' "$PREFIX" | sed 's/ /\\ /g')

Name: monge-geometry
Description: Points, frames, curves, surfaces and solids: the geometry core of Monge
Version: $version
Cflags: -I\${prefix}/include/monge
Libs: -L\${prefix}/lib -lmonge-geometry -lm
PKG
echo "Installed $top/bin/monge."
