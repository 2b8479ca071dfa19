#!/usr/bin/env bash
# From a key to the new picture, on the model answer of every exercise; and the CPU used when idle.
# ROUNDS keys are timed in each, at each of the terminal sizes in SCREENS. MATCHING picks ids.
# PICTURES is sixel, kitty or iterm2 to time images, with cells of 10 by 20 pixels.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

export MONGE_PICTURES=${PICTURES:-braille}
"${CC:-cc}" -O2 -D_GNU_SOURCE -o typist "$ROOT/tests/bench/typist.c"

# type_in ID SOLUTION SCREEN ROUNDS IDLE_SECONDS
type_in() {
    local unit
    unit=$(basename "$(dirname "$(dirname "$2")")")
    rm -rf work
    mkdir -p "work/$unit"
    cp "$2" "work/$unit/$1.lua"
    ./typist answer "${3%x*}" "${3#*x}" "$4" "$5" "$MONGE" open "$1" --workspace work
}

"$MONGE" list --format json | jq -r '.[] | [.id, .solution] | @tsv' | grep -E "${MATCHING:-.}" >exercises
printf '%-8s %9s %6s %10s %8s %8s   %s\n' screen exercises keys 'median ms' '95% ms' 'most ms' \
    'slowest exercise, by its median'
for screen in ${SCREENS:-80x24 200x60}; do
    : >keys
    : >medians
    while IFS=$'\t' read -r id solution; do
        if type_in "$id" "$solution" "$screen" "${ROUNDS:-8}" 0 >one; then
            cut -d' ' -f2 one | tee -a keys | sort -n |
                awk -v id="$id" '{ time[NR] = $1 } END { print time[int((NR + 1) / 2)], id }' >>medians
        else
            echo "not timed, as no new picture came: $id"
        fi
    done <exercises
    require "$(wc -l <keys) > 0" 'some keys should be timed'
    sort -n keys | awk -v screen="$screen" -v count="$(wc -l <medians)" -v slowest="$(sort -n medians | tail -n1)" '
        { time[NR] = $1 }
        END {
            printf "%-8s %9d %6d %10.1f %8.1f %8.1f   %s\n", screen, count, NR,
                time[int((NR + 1) / 2)], time[int(0.95 * NR + 0.999)], time[NR], slowest
        }'
done
IFS=$'\t' read -r id solution <exercises
idle=$(type_in "$id" "$solution" 80x24 1 10 | sed -n 's/^idle //p')
echo "idle in the editor for 10 s: $idle% of one core"
require "$idle < 1" 'an idle tutor should do next to nothing'
