#!/usr/bin/env bash
# Grades made-up classes on a vector exercise. SIZES gives their sizes, the smallest first.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/bench/class.sh
source "$ROOT/tests/bench/class.sh"

# row LABEL SIZE PASSES [OPTION...]
row() {
    measure "$MONGE" grade class --only project-vector --out out "${@:4}"
    printf '%-26s %8d %8.1f %8.1f %9.0f %10.2f %6d\n' "$1" "$2" "$wall" "$cpu" \
        "$(calculate "$2 / $wall")" "$(calculate "1000 * $cpu / $2")" "$memory"
    require "$(grep -c ',1$' out/grades.csv || true) == $3" "$3 answers should pass"
    require "$memory < 200" "memory should stay under 200 MB"
}

# fresh KIND SIZE PASSES
fresh() {
    rm -rf out
    make_class "$1" "$2"
    row "$@"
}

printf '%-26s %8s %8s %8s %9s %10s %6s\n' class students 'wall s' 'CPU s' 'a second' 'CPU ms each' MB
read -ra sizes <<<"${SIZES:-1000 10000}"
for size in "${sizes[@]}"; do
    passes=$(seq "$size" | awk '$1 % 20 < 12' | wc -l)
    fresh mixed "$size" "$passes"
    each=$(calculate "$cpu / $size")
    require "$each < 1.5 * ${first:=$each}" "time should grow no faster than the class"
done
row 'mixed, run again' "$size" "$passes"
fresh right "${sizes[0]}" "${sizes[0]}"
fresh unique "${sizes[0]}" 0
rm -rf out
row 'unique, --no-pictures' "${sizes[0]}" 0 --no-pictures
