#!/usr/bin/env bash
# Builds the wall of 180 trimmed hyperboloid bricks, ROUNDS times over. The aim is 25 ms.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

rounds=${ROUNDS:-50}
: >empty.lua

# row LABEL ARGUMENT...: the whole of `monge run`, start-up included.
row() {
    # shellcheck disable=SC2016
    measure bash -c 'for _ in $(seq "$1"); do "${@:2}" || exit; done' - "$rounds" "$MONGE" run "${@:2}"
    printf '%-28s %8.1f %8.1f\n' "$1" "$(calculate "1000 * $wall / $rounds")" \
        "$(calculate "1000 * $cpu / $rounds")"
}

printf '%-28s %8s %8s\n' script 'wall ms' 'CPU ms'
row 'an empty script' empty.lua
row 'the wall' "$ROOT/gallery/hyperboloid-wall.lua"
row 'the wall, drawn to a PNG' "$ROOT/gallery/hyperboloid-wall.lua" -o wall.png
