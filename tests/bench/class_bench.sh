#!/usr/bin/env bash
# Grades made-up classes on a vector exercise. SIZES gives their sizes, the smallest first.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

# make_class KIND SIZE: no two files are alike. Of 20 answers in a mixed class, 12 are right, 6 make
# a common mistake, one has a syntax error and one has a result that nobody else has.
make_class() {
    rm -rf class
    seq -f 'class/student-%.0f' "$2" | xargs mkdir -p
    awk -v kind="$1" -v size="$2" 'BEGIN {
        split("v * (u:dot(v) / v:dot(v));v:unit() * u:dot(v:unit());u:dot(v) / v:length() ^ 2 * v",
              right, ";")
        split("v * u:dot(v);v * u:dot(v) / v:length();u:dot(v) / v:length()", common, ";")
        for (i = 1; i <= size; i++) {
            turn = kind == "right" ? 0 : kind == "unique" ? 19 : i % 20
            value = turn < 12 ? right[1 + i % 3] : turn < 18 ? common[1 + i % 3] : \
                    turn == 18 ? "v * (u:dot(v)" : "v * " (0.6 + i / 16384)
            file = "class/student-" i "/project-vector.lua"
            printf "function project(u, v)\n  local s%d = %s\n  return s%d\nend\n", i, value, i >file
            close(file)
        }
    }'
}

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
