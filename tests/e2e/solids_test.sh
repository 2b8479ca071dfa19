#!/usr/bin/env bash
# How solids are judged, and how their limits are met.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/answers.sh
source "$ROOT/tests/e2e/answers.sh"

test_solids_match_by_the_space_that_they_fill() {
    local turn='return rotation(Z, a) *' wall='box(ORIGIN, point(w, 1, 3))'
    local door='box(point(1, 0, 0), point(2, 1, 2))'
    exercise 'f(w, a)' '5, 30' "$turn subtract($wall, $door)" 'random:number(3, 9), random:number(0, 90)'
    answer "$turn union(box(ORIGIN, point(1, 1, 3)), box(point(1, 0, 2), point(2, 1, 3)),
        box(point(2, 0, 0), point(w, 1, 3)))"
    expect_status 0
    answer "$turn subtract($wall, translation(0.01 * X) * $door)"
    expect_status 1
    answer "$turn subtract($wall, $door, box(point(0.2, 0.2, 1), point(0.4, 0.4, 1.2)))"
    expect_status 1
    answer 'return union({})'
    expect_status 1
    answer 'return half_space(plane(ORIGIN, Z))'
    expect_status 1
}

test_a_model_past_the_work_limit_is_the_answers_fault() {
    exercise 'f(w)' '5' 'return box(ORIGIN, point(w, 1, 3))' 'random:number(3, 9)' \
        'limits = { work = 2000000 }'
    answer 'local s = ellipsoid(ORIGIN, w, { sides = 200 })
        return subtract(s, translation(X) * s)'
    told 'work limit'
}

run_tests "$@"
