# shellcheck shell=bash
# For tests that grade an answer. Source it after lib.sh.

RIGHT='v * (u:dot(v) / v:dot(v))'
export RIGHT

# grade ID SOURCE [OPTION...]: grades it as answer.lua, expanding \n and other escapes.
grade() {
    printf '%b' "$2" >answer.lua
    run "$MONGE" check "$1" answer.lua "${@:3}"
}

# project BODY [OPTION...] and outline BODY [OPTION...]: the body starts on line 2.
project() {
    grade project-vector "function project(u, v)\n  $1\nend\n" "${@:2}"
}

outline() {
    grade regular-polygon "function outline(n, radius)\n  $1\nend\n" "${@:2}"
}

# told TEXT...: the answer failed, and the message holds each text.
told() {
    local text
    expect_status 1
    for text in "$@"; do
        expect_out "$text"
    done
}

# exercise CALL EXAMPLE BODY GENERATED [FIELDS [MARKING]]: makes the exercise "t" of ./course.
exercise() {
    local folder=course/exercises/01-unit/01-t
    mkdir -p "$folder"
    call=$1
    echo "return { title = 'T', task = 'T', call = '$1', example = { $2 }, ${5:-} }" \
        >"$folder/exercise.lua"
    echo "function $1 $3 end" >"$folder/solution.lua"
    echo "function $1 end" >"$folder/starter.lua"
    echo "return { generate = function(random) return { $4 } end, ${6:-} }" >"$folder/marking.lua"
    run "$MONGE" bless --course course
    expect_status 0
}

# answer BODY [OPTION...]: grades a body against that exercise.
answer() {
    grade t "function $call\n  $1\nend\n" --course course "${@:2}"
}
