#!/usr/bin/env bash
# How soon an endless loop is reported, with the default limits: loops of plain Lua, and one around
# the example of every name in `monge doc`. MATCHING picks loops by their text, and SHOWN says how
# many of the slowest to show.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

START='print = function() end x, n, t, u, v = 1.5, 7, {}, vector(1, 2), vector(3, 4)
cube = box(ORIGIN, point(1, 1, 1)) s = cube g, label = graph(), ""'

bodies() {
    grep -v '^--' "$ROOT/tests/bench/endless.txt"
    "$MONGE" doc --format json |
        jq -r '.[].example | gsub("--[^\n]*"; "") | gsub("\\s+"; " ")' | sort -u
}

loops() {
    local body
    bodies | sed 's/.*/while true do & end/'
    for body in 'n = n + 1' 'n = n + 1 draw(segment(ORIGIN, point(n, 1)))'; do
        echo "repeat $body until n == 0"
        echo "::top:: $body goto top"
        echo "for _ = 1, math.huge do $body end"
        echo "t = { 1 } for _ in ipairs(t) do t[#t + 1] = n $body end"
    done
}

# report LOOP: the seconds until the error, and the limit that it names.
report() {
    printf '%s\n%s\n' "$START" "$1" >loop.lua
    local start=$EPOCHREALTIME
    "$MONGE" run loop.lua >/dev/null 2>log </dev/null || true
    printf '%.2f\t%s\t%s\n' "$(calculate "$EPOCHREALTIME - $start")" \
        "$(grep -o '[a-z]* limit' log | sed -n 1p)" "${1#while true do }"
}

loops | grep -e "${MATCHING:-}" | while read -r loop; do
    report "$loop"
done | sort -rn >seconds
sed -n "1,${SHOWN:-12}p" seconds | cut -c "1-${COLUMNS:-100}"
count=$(wc -l <seconds)
echo "These are the slowest of $count loops, in seconds. The median is" \
    "$(sed -n "$(((count + 1) / 2))p" seconds | cut -f 1)."
require "$(grep -c 'time limit' seconds || true) == 0" "each loop should be stopped by counting"
require "$(sed -n 1p seconds | cut -f 1) <= 1" "each loop should be reported within 1 s"
