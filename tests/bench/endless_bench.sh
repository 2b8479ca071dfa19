#!/usr/bin/env bash
# How soon an endless loop is reported: loops of plain Lua, and one around the example of every
# name in `monge doc`. Each is run with a tenth of the work limit, and the slowest with all of it.
# MATCHING picks loops by their text, and SHOWN says how many to show.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

START='print = function() end x, n, t, u, v = 1.5, 7, {}, vector(1, 2), vector(3, 4)
cube = box(ORIGIN, point(1, 1, 1)) s = cube g, label = graph(), ""'

loops() {
    grep -v '^--' "$ROOT/tests/bench/endless.txt"
    "$MONGE" doc --format json |
        jq -r '.[].example | gsub("--[^\n]*"; "") | gsub("\\s+"; " ")' | sort -u
}

# report BODY [OPTION...]: the seconds until the error, then its last words.
report() {
    printf '%s\nwhile true do %s end\n' "$START" "$1" >loop.lua
    local start=$EPOCHREALTIME
    "$MONGE" run loop.lua "${@:2}" >/dev/null 2>log </dev/null || true
    printf '%.2f\t%s\t%s\n' "$(calculate "$EPOCHREALTIME - $start")" \
        "$(grep -o -m 1 '[a-z]* limit' log || echo 'no limit')" "$1"
}

loops | grep -e "${MATCHING:-}" | while read -r body; do
    report "$body" --limit work=6000000 --limit memory=26 --limit elements=100000
done | sort -rn >brief
cut -f 3 brief | sed -n "1,${SHOWN:-12}p" | while read -r body; do
    report "$body"
done | sort -rn | cut -c "1-${COLUMNS:-100}"
echo "These are the slowest of $(wc -l <brief) loops, in seconds."
require "$(grep -c 'time limit' brief || true) == 0" "each loop should be stopped by counting"
