#!/usr/bin/env bash
# Whole runs that end in an 800 by 600 isometric picture with hidden lines removed.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

# picture TITLE SCRIPT [OPTION...]
picture() {
    measure "$MONGE" run "$ROOT/tests/bench/$2" -o out.png "${@:3}"
    printf '  %s: %.2f s, %.2f s of processor, %d MB\n' "$1" "$wall" "$cpu" "$memory"
}

picture "2,500 cylinders (the aim is 0.28 s)" columns.lua
picture "24,964 cylinders" columns.lua --set count=158
picture "42,492 touching parts (the aim is 1 s and 256 MB)" brickwork.lua
picture "the same, shaded and cut" brickwork.lua --view "iso:y=8 shaded"
