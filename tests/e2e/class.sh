# shellcheck shell=bash
# For tests that grade a class. Source it after lib.sh.

# Two exercises: `double` is worth 1 point, and `shift` 2, with partial credit.
make_course() {
    local folder=course/exercises/01-unit
    mkdir -p $folder/01-double $folder/02-shift
    echo "return { title = 'Test course' }" >course/course.lua
    echo "return { title = 'Double', task = 'T', call = 'double(v)', example = { vector(1, 2) } }" \
        >$folder/01-double/exercise.lua
    echo 'function double(v) return 2 * v end' >$folder/01-double/solution.lua
    echo 'function double(v) return v end' >$folder/01-double/starter.lua
    echo 'return { cases = { { vector(7654, 3) } } }' >$folder/01-double/marking.lua
    echo "return { title = 'Shift', task = 'T', call = 'shift(p)', example = { point(1, 2) },
        points = 2, partial = true }" >$folder/02-shift/exercise.lua
    echo 'function shift(p) return p + X end' >$folder/02-shift/solution.lua
    echo 'function shift(p) return p end' >$folder/02-shift/starter.lua
    echo 'return { cases = { { point(-4, 1) } } }' >$folder/02-shift/marking.lua
    "$MONGE" bless --course course >/dev/null
}

# The course is made once, and each test gets a copy.
MADE=$(mktemp -d)
trap 'rm -rf "$MADE"' EXIT
(cd "$MADE" && make_course)

set_up() {
    cp -r "$MADE/course" .
}

# put PATH TEXT
put() {
    mkdir -p "$(dirname "$1")"
    printf '%s\n' "$2" >"$1"
}

# right PATH and wrong PATH [FACTOR] write an answer to `double`.
right() {
    put "$1" 'function double(v) return v + v end'
}

wrong() {
    put "$1" "function double(v) return ${2:-3} * v end"
}

make_class() {
    right class/student-1/double.lua
    put class/student-1/shift.lua 'function shift(p) return p + X end'
    wrong class/student-2/double.lua
    put class/student-2/shift.lua 'function shift(p) return point(2, 2) end'
    put class/student-3/double.lua 'function double(v) return v +'
    wrong class/student-4/double.lua
    mkdir class/student-10
}

# grade_class SUBMISSIONS [OPTION...]: into ./out with one job, unless an option says otherwise.
grade_class() {
    run "$MONGE" grade "$1" --course course --out out --jobs 1 "${@:2}"
}

# expect_lines FILE LINE...
expect_lines() {
    expect_equal "$(<"$1")" "$(printf '%s\n' "${@:2}")"
}

# expect_in FILE TEXT...
expect_in() {
    local text
    for text in "${@:2}"; do
        grep -qF -- "$text" "$1" || fail "expected in $1: $text"
    done
}
