#!/usr/bin/env bash
# How answers are judged, and what monge check reports and writes.
# Sanitized only on request.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/answers.sh
source "$ROOT/tests/e2e/answers.sh"

passes() {
    answer "$1"
    expect_status 0
}

fails() {
    answer "$1"
    expect_status 1
}

test_lines_and_planes_match_by_meaning() {
    exercise 'f(p, v)' 'point(1, 2, 1), vector(2, 1, 1)' 'return line(p, v), plane(p, v)' \
        'random:point(), random:vector()' 'returns = 2'
    passes 'return line(p + 1000 * v, -0.01 * v), plane(p + 50 * v:cross(vector(1, 7, 3)), -v)'
    fails 'return line(p + 0.001 * Z, v), plane(p, v)'
    fails 'return ray(p, v), plane(p, v)'
    fails 'return plane(p, v), line(p, v)'
    fails 'return line(p, v)'
}

test_outlines_match_from_any_corner_however_split() {
    exercise 'f(a, b, c)' 'ORIGIN, point(4, 0), point(1, 3)' 'return polygon({ a, b, c })' \
        'random:point(), random:point(), random:point()'
    passes 'return polygon({ c, b, a })'
    passes 'return polyline({ b, c, a, b })'
    passes 'local m = a + (b - a) / 3 return { segment(c, a), segment(m, a), polyline({ m, b, c }) }'
    fails 'return polyline({ a, b, c })'
    fails 'return { polygon({ a, b, c }), segment(a, a + Z) }'
}

test_order_and_direction_count_only_where_stated() {
    local pair=('f(p, q)' 'ORIGIN, point(4, 1)' 'return { p, q, segment(p, q) }'
        'random:point(), random:point()')
    exercise "${pair[@]}"
    passes 'return { segment(q, p), q, p }'
    fails 'return { segment(q, p), q, q }'
    exercise "${pair[@]}" 'ordered = true, directed = true'
    fails 'return { q, p, segment(p, q) }'
    fails 'return { p, q, segment(q, p) }'
    exercise "${pair[@]}" 'ordered = "cyclic", directed = true'
    passes 'return { q, segment(p, q), p }'
    fails 'return { q, p, segment(p, q) }'
}

test_tolerance_is_relative_and_nan_never_matches() {
    local size
    for size in 1e-6 1e6; do
        exercise 'f(v)' "vector(3, 4) * $size" 'return v:length()' "random:vector() * $size"
        passes 'return v:length() * (1 + 1e-8)'
        fails 'return v:length() * (1 + 1e-4)'
        fails 'return 0 / 0'
        fails 'return math.huge'
    done
}

test_nil_is_not_false() {
    exercise 'f(a)' 1 'if a > 0 then return a > 2 end' 'random:integer(-3, 4)'
    passes 'if a <= 0 then return nil end return a >= 3'
    fails 'return a > 2'
    fails 'return a > 2 or nil'
}

test_right_answers_in_unusual_dress() {
    grade project-vector "local function project(u, v) return $RIGHT end\ndraw(project(X, Y))"
    expect_status 0
    grade project-vector "function project(a, b) u, v = a, b return $RIGHT, 'spare' end return 1"
    expect_status 0
    project "for i = 1, 200 do print(u, v, u, v) end closest = nil assert(not closest) return $RIGHT"
    expect_status 0
}

test_drawings_are_judged_by_their_diagrams() {
    local sides='for i = n, 1, -1 do
        local a, b = polar(radius, 360 * i / n), polar(radius, 360 * (i + 1) / n)'
    outline "$sides draw(segment(b, a), 'red dashed') draw_label(a, i) end"
    expect_status 0
    outline "radius = radius * 1.0004 $sides draw(segment(a, b)) end"
    expect_status 0
    outline "radius = radius * 1.02 $sides draw(segment(a, b)) end"
    expect_status 1
    outline "$sides draw(segment(a, b)) end draw(point(radius * 50, 0))"
    expect_status 1
    outline "$sides draw(segment(a, i == 2 and n > 20 and a or b)) end"
    expect_status 1
}

test_json_and_the_three_pictures() {
    project 'return u' --format json --out 'the pictures'
    expect_status 1
    expect_equal "$(jq -c '[.id, .status, .score]' <<<"$out")" '["project-vector","fail",0]'
    expect_equal "$(cd 'the pictures' && echo *)" 'difference.png expected.png yours.png'
    project "return $RIGHT" --format json
    expect_equal "$(jq -c '[.status, .score, .filtered]' <<<"$out")" '["pass",1,true]'
    project 'return u +' --format json
    expect_status 1
    expect_equal "$(jq -c '[.status, .line]' <<<"$out")" '["error",2]'
    expect_equal "$(ls -A "$HOME")$(echo ./*)" './answer.lua ./the pictures'
}

test_a_workspace_keeps_its_verdicts() {
    run "$MONGE" check project-vector
    expect_status 1
    local file=$HOME/monge/02-vectors/project-vector.lua
    [[ -s $file && -s $HOME/monge/pictures/project-vector/difference.png ]] || fail "no files"
    echo "function project(u, v) return $RIGHT end" >"$file"
    run "$MONGE" check
    told 'PASS project-vector' '1 of '
    echo garbage >"$HOME/monge/.monge/progress.json"
    run "$MONGE" check
    run "$MONGE" list --format json
    expect_equal "$(jq -r '.[] | select(.progress == "done") | .id' <<<"$out")" project-vector
}

test_a_stale_reference_is_the_fault_of_the_course() {
    exercise 'f(p)' 'point(1, 2)' 'return p + X' 'random:point()'
    echo 'function f(p) return p + Y end' >course/exercises/01-unit/01-t/solution.lua
    answer 'return p + Y'
    expect_status 2
    expect_err 'reference.png: the reference is stale'
}

test_mutation_finds_a_gap_in_the_cases() {
    local made=('f(p)' 'point(1, 2)' 'return point(p.x * 2, p.y, math.abs(p.z))')
    exercise "${made[@]}" 'random:point({ flat = true })'
    run "$MONGE" verify --course course --mutate
    expect_status 2
    expect_err 'solution.lua:1: this change still passes: function f(p) return point(p.x * 2, p.y, (p.z))'
    expect_err 'marking.lua:1: add a case that fails each change above'
    exercise "${made[@]}" 'random:point()'
    run "$MONGE" verify --course course --mutate
    expect_status 0
    exercise "${made[@]}" 'random:point()' '' "equivalent = { { change = 'x', because = 'y' } }"
    run "$MONGE" verify --course course --mutate
    expect_err 'no such change passes'
}

run_tests "$@"
