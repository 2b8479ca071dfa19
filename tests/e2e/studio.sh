# shellcheck shell=bash
# For tests that start from the course that `monge new` makes, as ./studio. Source it after lib.sh.

POST=studio/exercises/01-beams/01-place-a-post
RIGHT_POST='p + (q - p) / 3'
export POST RIGHT_POST

# It is made once for all of a script's tests.
made=$(mktemp -d)
trap 'rm -rf "$made"' EXIT

set_up() {
    if [[ ! -e $made/studio ]]; then
        "$MONGE" new course "$made/studio" >/dev/null
        "$MONGE" bless --course "$made/studio" >/dev/null
    fi
    cp -R "$made/studio" studio
}

# answer_with EXPRESSION [FILE]: writes an answer to place-a-post, by default in ./work.
answer_with() {
    local file=${2:-work/01-beams/place-a-post.lua}
    mkdir -p "$(dirname "$file")"
    printf 'function post(p, q)\n  return %s\nend\n' "$1" >"$file"
}

# Puts a `make` first in the PATH that only plans the build of Monge in the folder given with -C,
# and supplies the program under test. With MONGE_FULL_BUILD set, the real one is left to work.
shorten_builds() {
    [[ -z ${MONGE_FULL_BUILD:-} ]] || return 0
    mkdir bin
    cat >bin/make <<SCRIPT
#!/bin/sh
set -e
$(command -v make) --dry-run "\$@" >"$SCRATCH/plan"
mkdir -p "\$2/build"
ln -sf "$MONGE" "\$2/build/monge"
SCRIPT
    chmod +x bin/make
    PATH=$SCRATCH/bin:$PATH
}
