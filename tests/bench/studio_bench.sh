#!/usr/bin/env bash
# In the studio, from a key or a slider to the new picture: on two roofs of the gallery, where the
# aim is 16 ms, and for an edit beside the arcade wall. ROUNDS are timed at each size in SCREENS.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

"${CC:-cc}" -O2 -D_GNU_SOURCE -o typist "$ROOT/tests/bench/typist.c"

# time_task TASK SCRIPT SCREEN
time_task() {
    cp "$2" design.lua
    ./typist "$1" "${3%x*}" "${3#*x}" "${ROUNDS:-12}" 0 "$MONGE" studio design.lua >timed
    sed -n 's/^key //p' timed | sort -n |
        awk -v name="$(basename "$2")" -v task="$1" -v screen="$3" -v first="$(sed -n 's/^first //p' timed)" '
        { time[NR] = $1 }
        END {
            printf "%-16s %-6s %-8s %9.1f %10.1f %9.1f %8.1f\n", name, task, screen, first,
                time[int((NR + 1) / 2)], time[1], time[NR]
        }'
}

# The wall is both measured and drawn, and the edit moves a tower in front of it.
{
    echo 'local east = 2'
    cat "$ROOT/tests/bench/arcade.lua"
    echo 'draw { arcade(0.4), box(point(east * 2, -9, 0), point(east * 2 + 3, -6, 20)) }'
} >arcade.lua

printf '%-16s %-6s %-8s %9s %10s %9s %8s\n' script task screen 'start ms' 'median ms' 'least ms' \
    'most ms'
for screen in ${SCREENS:-80x24 200x60}; do
    for roof in tree-roof rib-roof; do
        time_task mend "$ROOT/gallery/$roof.lua" "$screen"
        time_task slide "$ROOT/gallery/$roof.lua" "$screen"
    done
    time_task nudge arcade.lua "$screen"
done
