#!/usr/bin/env bash
# The palace's roof faces, then its walls and edges too, then the whole drawing. Each figure
# includes the start of the program. A run remembers its solids, so each round is a new run.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

ROUNDS=20

rounds() {
    # shellcheck disable=SC2016 # The inner shell expands these.
    measure bash -c 'for _ in $(seq "$1"); do "$MONGE" run "$2" || exit; done' - "$ROUNDS" "$1"
    printf '  %s: %.0f ms of CPU\n' "$2" "$(calculate "$cpu * 1000 / $ROUNDS")"
}

touch empty.lua
rounds empty.lua "an empty script"

sed '/^-- Facades/,$d' "$ROOT/gallery/palace.lua" >roofs.lua
rounds roofs.lua "the palace's roof faces"
require "$(sed -n 's/^roof solids = //p' log | tail -n 1) >= 34" "the palace is too small"

echo 'print(#palace.walls, #palace.valleys)' >>roofs.lua
rounds roofs.lua "with its walls and edges"

measure "$MONGE" run "$ROOT/gallery/palace.lua" -o palace.png
printf '  drawn with facades: %.0f ms of CPU, %d MB\n' "$(calculate "$cpu * 1000")" "$memory"
