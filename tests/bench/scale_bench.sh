#!/usr/bin/env bash
# Time and memory at the usual size of a script, a scene and a course, and at ten times that.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

# row LABEL COMMAND...
row() {
    measure "${@:2}"
    printf '%-36s %8.2f %8.2f %6d\n' "$1" "$wall" "$cpu" "$memory"
}
printf '%-36s %8s %8s %6s\n' work 'wall s' 'CPU s' MB

for lines in 200 2000; do
    seq "$lines" | sed 's/.*/draw(segment(polar(&, 7 * &), polar(&, 7 * & + 30)))/' >long.lua
    row "run a script of $lines lines" "$MONGE" run long.lua -o out.png
done

for count in 50 158; do
    row "draw $((count * count)) cylinders" \
        "$MONGE" run "$ROOT/tests/bench/columns.lua" --set count="$count" --view iso -o out.png \
        --limit elements=2000000
done

for copies in 1 10; do
    rm -rf course
    for ((copy = 1; copy <= copies; copy++)); do
        for folder in "$ROOT"/exercises/*/*/; do
            name=${folder#"$ROOT"/}
            mkdir -p "course/$(dirname "$name")"
            cp -r "$folder" "course/${name%/}-$copy"
        done
    done
    size=$(find course -name exercise.lua | wc -l)
    row "list $size exercises" "$MONGE" list --course course --workspace nowhere
    row "check one of $size exercises" \
        "$MONGE" check project-vector-1 "$ROOT/docs/samples/right.lua" --course course
done
