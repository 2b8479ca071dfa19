#!/usr/bin/env bash
# The arcade wall's volume, start of the program included, and the same for ten times the wall.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

measure "$MONGE" run "$ROOT/tests/bench/arcade.lua" --set rounds=10
require "$(tail -n 1 log) == 382.371097" "the wall's volume is wrong"
printf '  100 openings: %.0f ms of CPU a wall, %d MB\n' "$(calculate "$cpu * 100")" "$memory"

measure "$MONGE" run "$ROOT/tests/bench/arcade.lua" --set columns=100
printf '  1,000 openings: %.0f ms of CPU, %d MB\n' "$(calculate "$cpu * 1000")" "$memory"
