#!/usr/bin/env bash
# Monge beside the tools that one might use in its place. Those from npm go in build/peers.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/bench/class.sh
source "$ROOT/tests/bench/class.sh"

here=$ROOT/tests/bench peers=$ROOT/build/peers
sh "$ROOT/packaging/install-dependencies.sh" peers
if [[ ! -d $peers/node_modules/manifold-3d ]]; then
    npm install --silent --prefix "$peers" odiff-bin@4.5 manifold-3d@3.5
fi
odiff=("$peers"/node_modules/@odiff/*/odiff)
cp "$here/peers/arcade.mjs" "$peers"

# median RUNS COMMAND...: the seconds that a whole process takes, after one run that is not counted.
median() {
    local words=("${@:2}")
    hyperfine --shell none --warmup 1 --runs "$1" --style none --export-json times.json \
        "${words[*]@Q}" 2>log || { cat log >&2 && return 1; }
    jq '.results[0].median' times.json
}

# row WORK OURS PEER THEIRS AIM
row() {
    printf '%-28s %9.1f  %-22s %9.1f %7.1f %5d  %s\n' "$1" "$(calculate "1000 * $2")" "$3" \
        "$(calculate "1000 * $4")" "$(calculate "$4 / $2")" "$5" \
        "$(calculate "($4 / $2 >= $5 ? \"reached\" : \"NOT REACHED\")")"
}
printf '%-28s %9s  %-22s %9s %7s %5s\n' work 'Monge ms' peer 'its ms' ratio aim

python=(/usr/bin/python3 "$here/peers/diagram.py")
row 'check a vector exercise' "$(median 40 "$MONGE" check project-vector "$ROOT/docs/samples/right.lua")" \
    matplotlib "$(median 5 "${python[@]}")" 30

make_class quarter 1000
row 'grade 1,000, each' \
    "$(calculate "$(median 3 sh -c 'rm -rf out; exec "$@"' sh \
        "$MONGE" grade class --only project-vector --out out) / 1000")" \
    'matplotlib, warm' "$("${python[@]}" 40)" 25
require "$(grep -c ',1$' out/grades.csv) == 750" "750 answers should pass"

# A busy sheet, against the same moved by a fifth of a pixel: alike to the eye, but not to the byte.
for shift in 0 0.004; do
    echo "draw(polygon({point(-7, -5), point(7, -5), point(7, 5), point(-7, 5)}))
        for i = 1, 50 do draw(segment(polar(4, 7 * i) + $shift * X, polar(4, 19 * i + 90))) end" >sheet.lua
    "$MONGE" run sheet.lua -o "sheet-$shift.png" >/dev/null
done
row 'compare two pictures' "$(median 60 "$MONGE" compare sheet-0.png sheet-0.004.png)" \
    odiff "$(median 60 "${odiff[0]}" --threshold 0.5 sheet-0.png sheet-0.004.png)" 1

read -r volume theirs < <(node "$peers/arcade.mjs")
require "$volume == 382.371097" "Manifold's volume is wrong"
ours=$(median 5 "$MONGE" run "$here/arcade.lua" --set rounds=10)
row "the arcade wall's volume" "$(calculate "$ours / 10")" 'manifold-3d, warm' "$theirs" 2

# OpenSCAD's preview needs a display. Starting one is not counted.
theirs=$(xvfb-run -a bash -c "$(declare -f median)"'; median 3 "$@"' bash \
    openscad -o theirs.png --imgsize 800,600 \
    --projection ortho --viewall --autocenter "$here/peers/columns.scad")
row '2,500 cylinders to a PNG' "$(median 10 "$MONGE" run "$here/columns.lua" --view iso -o ours.png)" \
    "OpenSCAD's preview" "$theirs" 5
