# shellcheck shell=bash
# Made-up classes of answers to project-vector.

# make_class KIND SIZE: no two files are alike. Of 20 answers in a mixed class, 12 are right, 6 make
# a common mistake, one has a syntax error and one has a result that nobody else has. In the
# kind "quarter" 15 are right, and 3, 1 and 1 are wrong in those ways.
make_class() {
    rm -rf class
    seq -f 'class/student-%.0f' "$2" | xargs mkdir -p
    awk -v kind="$1" -v size="$2" 'BEGIN {
        split("v * (u:dot(v) / v:dot(v));v:unit() * u:dot(v:unit());u:dot(v) / v:length() ^ 2 * v",
              right, ";")
        split("v * u:dot(v);v * u:dot(v) / v:length();u:dot(v) / v:length()", common, ";")
        for (i = 1; i <= size; i++) {
            turn = kind == "right" ? 0 : kind == "unique" ? 19 : i % 20
            turn = kind == "quarter" && turn < 15 ? 0 : turn
            value = turn < 12 ? right[1 + i % 3] : turn < 18 ? common[1 + i % 3] : \
                    turn == 18 ? "v * (u:dot(v)" : "v * " (0.6 + i / 16384)
            file = "class/student-" i "/project-vector.lua"
            printf "function project(u, v)\n  local s%d = %s\n  return s%d\nend\n", i, value, i >file
            close(file)
        }
    }'
}
