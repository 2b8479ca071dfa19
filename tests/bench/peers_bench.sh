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

# row WORK PEER AIM: calls `ours` and `theirs`, which print seconds, by turns, since the machine's
# speed drifts. It shows the round with the middle ratio, and the range of the others.
row() {
    local round
    for ((round = 0; round < ${ROUNDS:-5}; round++)); do
        echo "$(ours) $(theirs)"
    done | awk '{ print $2 / $1, $0 }' | sort -g | awk -v work="$1" -v peer="$2" -v aim="$3" '
        { ratio[NR] = $1; ours[NR] = $2; theirs[NR] = $3 }
        END {
            at = int((NR + 1) / 2)
            printf "%-26s %8.1f  %-20s %7.1f %6.1f %5.1f-%-5.1f %4d  %s\n", work, 1000 * ours[at],
                peer, 1000 * theirs[at], ratio[at], ratio[1], ratio[NR], aim,
                (ratio[at] >= aim ? "reached" : "NOT REACHED")
        }'
}
printf '%-26s %8s  %-20s %7s %6s %8s %7s\n' work 'Monge ms' peer 'its ms' ratio range aim

python=(/usr/bin/python3 "$here/peers/diagram.py")
ours() { median 30 "$MONGE" check project-vector "$ROOT/docs/samples/right.lua"; }
theirs() { median 2 "${python[@]}"; }
row 'check a vector exercise' matplotlib 30

make_class quarter 1000
ours() {
    local start=$EPOCHREALTIME
    "$MONGE" grade class --only project-vector --out "$(mktemp -d out-XXXX)" >log 2>&1
    calculate "($EPOCHREALTIME - $start) / 1000"
}
theirs() { "${python[@]}" 40; }
row 'grade 1,000, each' 'matplotlib, warm' 25
for grades in out-*/grades.csv; do
    require "$(grep -c ',1$' "$grades") == 750" "750 answers should pass"
done

# A busy sheet, against the same moved by a fifth of a pixel: alike to the eye, but not to the byte.
for shift in 0 0.004; do
    echo "draw(polygon({point(-7, -5), point(7, -5), point(7, 5), point(-7, 5)}))
        for i = 1, 50 do draw(segment(polar(4, 7 * i) + $shift * X, polar(4, 19 * i + 90))) end" >sheet.lua
    "$MONGE" run sheet.lua -o "sheet-$shift.png" >/dev/null
done
ours() { median 30 "$MONGE" compare sheet-0.png sheet-0.004.png; }
theirs() { median 30 "${odiff[0]}" --threshold 0.5 sheet-0.png sheet-0.004.png; }
row 'compare two pictures' odiff 1

require "$(node "$peers/arcade.mjs" | cut -d ' ' -f 1) == 382.371097" "Manifold's volume is wrong"
ours() { calculate "$(median 2 "$MONGE" run "$here/arcade.lua" --set rounds=10) / 10"; }
theirs() { node "$peers/arcade.mjs" | cut -d ' ' -f 2; }
row "the arcade wall's volume" 'manifold-3d, warm' 2

# OpenSCAD's preview needs a display. Starting one is not counted.
ours() { median 5 "$MONGE" run "$here/columns.lua" --view iso -o ours.png; }
theirs() {
    xvfb-run -a bash -c "$(declare -f median)"'; median 2 "$@"' bash openscad -o theirs.png \
        --imgsize 800,600 --projection ortho --viewall --autocenter "$here/peers/columns.scad"
}
row '2,500 cylinders to a PNG' "OpenSCAD's preview" 5
