#!/usr/bin/env bash
# Each model of the gallery, from its script to an 800 by 600 picture with hidden lines removed.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

printf '%-20s %8s %8s %6s\n' model 'wall s' 'CPU s' MB
for script in "$ROOT"/gallery/*.lua; do
    measure "$MONGE" run "$script" -o picture.png
    printf '%-20s %8.2f %8.2f %6d\n' "$(basename "$script" .lua)" "$wall" "$cpu" "$memory"
    require "$memory < 256" "memory should stay under 256 MB"
done
