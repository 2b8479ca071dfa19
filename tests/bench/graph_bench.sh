#!/usr/bin/env bash
# Builds a graph in which each node needs two others, computes it, changes its input and computes it
# again, within the default limits. The time for each node should not grow with their number.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

cat >ladder.lua <<'LUA'
local size, g = param("size", 1), graph()
local function step(x) return x + 1 end
for i = size, 1, -1 do g:node("n" .. i, { "n" .. i - 1, "n" .. i // 2 }, step) end
g:input("n0", 0)
g:update()
g:set("n0", 1)
print(g:get("n" .. size))
LUA

printf '%8s %8s %14s %6s\n' nodes 'wall s' 'us a node' MB
for size in 12500 25000 50000 100000; do
    measure "$MONGE" run ladder.lua --set size=$size
    printf '%8d %8.2f %14.1f %6d\n' $size "$wall" "$(calculate "1e6 * $wall / $size")" "$memory"
    require "$(cat log) == $size + 1" "the change should reach the last node"
done
