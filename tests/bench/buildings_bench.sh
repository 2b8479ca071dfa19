#!/usr/bin/env bash
# Lays one brick rule on a wall, a tower, a dome and trimmed walls, within the default limits.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

# row LABEL SHAPE
row() {
    echo "draw(tile(tile($2, 'z', 0.25), 'x', 0.4))" >bricks.lua
    measure "$MONGE" run bricks.lua
    printf '%-28s %8.2f %8.2f\n' "$1" "$wall" "$cpu"
}

printf '%-28s %8s %8s\n' bricks 'wall s' 'CPU s'
row 'a wall of 50,000' 'box(ORIGIN, point(100, 0.3, 50))'
row 'a tower' 'scope("cylindrical", ORIGIN, {radius = {7, 8}, z = {0, 40}})'
row 'a dome' 'scope("spherical", ORIGIN, {radius = {11, 12}, altitude = {0, 90}})'
row 'walls between towers' 'modules(polygon({ORIGIN, point(40, 0), point(20, 30)}),
    {width = 2, height = 10, radius = 4}).walls'
