#!/usr/bin/env bash
# How curves are graded and drawn, and what a student is told about a wrong one.
# Sanitized only on request.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/answers.sh
source "$ROOT/tests/e2e/answers.sh"

ARCH='{point(0, 0), point(r, 2 * r), point(3 * r, 0)}'

test_a_circle_is_right_however_it_is_made() {
    exercise 'f(r)' 2 'return circle(ORIGIN, r)' 'random:number(1, 5)'
    answer 'return arc(ORIGIN, r, 400, 40):elevate()'
    expect_status 0
    answer 'return clothoid({polar(r, 0), polar(r, 100), polar(r, 200)}, {closed = true})'
    expect_status 0
    answer 'return arc(ORIGIN, r, 0, 359)'
    told 'only part of it'
    answer 'return ellipse(ORIGIN, r, 1.001 * r)'
    told 'from the right one, near'
}

test_a_curve_is_compared_as_a_shape() {
    exercise 'f(r)' 2 "return bezier($ARCH)" 'random:number(1, 5)'
    answer "local c = bezier($ARCH) return curve(function(t) return c:at(1 - t * t) end)"
    expect_status 0
    answer "local c = bezier($ARCH) return {c:trim(0.3, 1), c:trim(0, 0.3)}"
    expect_status 0
    answer "local c = bezier($ARCH) return {c:trim(0.3001, 1), c:trim(0, 0.3)}"
    expect_status 1
    answer "return polyline(bezier($ARCH):divide(12))"
    told 'straight sides'
    answer "return spline($ARCH)"
    told 'Its ends are right.'
    answer 'return bezier({point(0, 0), point(r, r), point(3 * r, 0)})'
    expect_status 1
    expect_equal "$(grep -c 'yours:' <<<"$out")" 0 # It would read just as the expected one does.
    answer "return $ARCH"
    told 'only a list'
    answer "return translation(Y) * bezier($ARCH)"
    told 'moved'
}

test_direction_and_parameter_count_when_asked() {
    exercise 'f(r)' 2 'return ellipse(ORIGIN, r, 1)' 'random:number(2, 5)' 'directed = true'
    answer 'return ellipse(ORIGIN, r, 1):reversed()'
    told 'reversed'
    exercise 'f(r)' 2 "return bezier($ARCH)" 'random:number(1, 5)' 'by_parameter = true'
    answer "return bezier($ARCH):insert_knot(0.3):elevate()"
    expect_status 0
    answer "return bezier($ARCH, {weights = {1, 2, 4}})"
    told 'the parameter counts too'
    answer "return bspline($ARCH, {knots = {0, 0, 0, 2, 2, 2}})"
    told 'should run from 0 to 1'
}

test_counted_linework_is_matched_one_to_one() {
    local parts='local a, b = segment(ORIGIN, point(r, 0)), segment(point(r, 0), point(3 * r, 0))'
    exercise 'f(r)' 2 "$parts return {a, b}" 'random:number(1, 5)' 'counted = true'
    answer "$parts return {segment(b.to, b.from), a}"
    expect_status 0
    answer "$parts return {a, b, a}"
    told 'One segment is doubled'
    answer "$parts return {segment(a.from, b.to)}"
    expect_status 1
}

test_a_curve_draws_as_the_circle_that_it_is() {
    echo 'draw(circle(point(0.37, 0.21), 2.93))' >circle.lua
    echo 'draw(arc(point(0.37, 0.21), 2.93, 17, 377))' >arc.lua
    "$MONGE" run circle.lua -o circle.png
    "$MONGE" run arc.lua -o arc.png
    run "$MONGE" compare circle.png arc.png
    expect_status 0
}

test_a_function_with_a_pole_is_told_where() {
    echo 'curve(function(t) return point(t, 1 / (t - 0.3)) end)' >pole.lua
    run "$MONGE" run pole.lua --limit work=3000000
    expect_status 1
    expect_err 'near t = 0.'
    expect_err 'shoot off to infinity'
    run "$MONGE" run pole.lua --limit work=200000000
    expect_err 'too many control points, near t = 0.29'
}

test_a_costly_clothoid_is_not_called_an_endless_loop() {
    echo 'local p = {} for i = 1, 300 do p[i] = polar(i % 7 + 1, i * i) end clothoid(p)' >wild.lua
    run "$MONGE" run wild.lua --limit work=1000000
    expect_status 1
    expect_err 'fewer points, or gentler turns'
}

run_tests "$@"
