#!/usr/bin/env bash
# How solids are judged, and how their limits are met.
# Sanitized only on request.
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

test_faceting_counts_only_where_the_task_fixes_it() {
    local top='point(0, 0, 9)' sides
    exercise 'f(r)' '1' "return cylinder(ORIGIN, $top, r)" 'random:number(0.2, 3)'
    for sides in 16 23 64 200; do
        answer "return rotation(Z, 7) * cylinder($top, ORIGIN, r, { sides = $sides })"
        expect_status 0
        answer "return cylinder(ORIGIN, $top, 1.03 * r, { sides = $sides })"
        told 'There is surplus material'
        answer "return cylinder(ORIGIN, $top, 0.97 * r, { sides = $sides })"
        told 'Material is missing'
    done
    answer "return cylinder(ORIGIN, $top, r, { sides = 12 })"
    expect_status 1
    told 'too few straight pieces'
    answer 'return cylinder(ORIGIN, point(0, 0, 9.001), r, { sides = 16 })'
    expect_status 1
    exercise 'f(r)' '1' "return cylinder(ORIGIN, $top, r)" 'random:number(0.2, 3)' 'faceted = true'
    answer "return cylinder(ORIGIN, $top, r, { sides = 64 })"
    told 'Check the number of sides'
}

test_a_difference_too_slight_to_measure_is_still_explained() {
    local hole='return subtract(box(point(-4, -4, 0), point(4, 4, 1)), cylinder(ORIGIN, point(0, 0, 1),'
    exercise 'f(r)' '1' "$hole r))" 'random:number(1, 3)'
    answer "$hole 1.012 * r, { sides = 16 }))"
    expect_status 1
    told 'very nearly right'
}

test_curved_solids_match_however_they_are_faceted() {
    local body='local o = { sides = N }
        local vault = cylinder(point(-2, 0, 0), point(2, 0, 0), r, o)
        local bay = subtract(box(point(-r, -r, 0), point(r, r, 2)), vault, rotation(Z, 90) * vault)
        return union(bay, ellipsoid(point(0, 0, 2), 0.8 * r, o), cone(5 * X + ORIGIN, point(5, 1, 3), r, o))'
    exercise 'f(r)' '1' "${body/N/32}" '' '' 'generate = nil, cases = { { 1.37 } }'
    answer "${body/N/17}"
    expect_status 0
    answer "${body/N/50}"
    expect_status 0
    body=${body/0.8/0.824}
    answer "${body/N/50}"
    told 'There is surplus material'
}

test_solids_in_a_list_are_shown_by_their_volumes() {
    exercise 'f(w)' '5' 'return { intersect(box(ORIGIN, point(w, 1, 2)), box(ORIGIN, point(9, 9, 1))) }' \
        'random:number(3, 9)'
    answer 'return { box(ORIGIN, point(w, 1, 2)) }'
    told 'expected: {solid(volume 5 within' 'yours:    {solid(volume 10 within'
}

test_the_diagnosis_says_how_much_material_and_where() {
    local slab='box(ORIGIN, point(w, 100, 1))' peg='box(point(1, 2, 1), point(1.1, 2.1, 1.5))'
    exercise 'f(w)' '100' "return union($slab, $peg)" 'random:number(50, 90)'
    answer "return $slab"
    told 'Material is missing: a volume of 0.005, between (1, 2, 1) and (1.1, 2.1, 1.5).'
    answer "return union($slab, translation(X) * $peg, translation(2 * X) * $peg)"
    told 'There is also surplus material: a volume of 0.01, in two places, the largest between'
    answer "return translation(2 * Z) * union($slab, $peg)"
    told 'Your solid is moved by (0, 0, 2)'
    answer "return rotation(Z, 30) * union($slab, $peg)"
    told 'turned 30° about the origin'
    answer "return scaling(2) * union($slab, $peg)"
    told 'scaled by 2'
    answer "return scaling(1, 1, -1) * union($slab, $peg)"
    told 'mirrored'
    answer 'return union({})'
    told 'Your solid is empty'
}

test_an_endless_solid_is_told_where_it_is_open() {
    local block='box(ORIGIN, point(w, 1, 3))' walls='half_space(plane(ORIGIN, -X)),
        half_space(plane(ORIGIN, -Y)), half_space(plane(point(w, 1), Y))'
    local east='half_space(plane(point(w, 1), X))' lid='half_space(plane(point(0, 0, 3), Z))'
    exercise 'f(w)' '5' "return $block" 'random:number(3, 9)'
    answer "return intersect($walls, $east, $lid)"
    expect_status 1
    told 'Your solid is endless: nothing stops it going down. A half-space is missing'
    answer "return rotation(Z, 90) * intersect($walls)"
    told 'nothing stops it going down, up or north.'
    answer "return rotation(X, 30) * intersect($walls, $east, $lid)"
    told 'Your solid is endless: it is open on one side.'
    exercise 'f(w)' '5' "return { $block }" 'random:number(3, 9)'
    answer "return { intersect($walls, $east, $lid) }"
    told 'That solid is endless: nothing stops it going down.'
    exercise 'f(w)' '5' "return $block" 'random:number(3, 9)' '' "mistakes = { { name = 'no floor',
        say = 'It has no floor.', code = [[function f(w) return intersect($walls, $east, $lid) end]] } }"
    answer "return intersect(translation(X) * $lid, $east, $walls)"
    told 'It has no floor.'
    answer "return intersect($walls, $east)"
    told 'nothing stops it going down or up.'
}

test_a_solid_is_shown_with_its_volume_and_no_rounding_dust() {
    exercise 'f(w)' '5' 'return box(point(-1e-15, 0), point(w, 1, 3))' 'random:number(3, 9)'
    answer 'return box(point(-3e-15, 0), point(w, 1, 2))'
    told 'expected: solid(volume 15 within point(0, 0, 0), point(5, 1, 3))'
    exercise 'f(w)' '5' 'return subtract(box(ORIGIN, point(w, 2, 3)), box(ORIGIN, point(1, 1, 1)))' \
        'random:number(3, 9)'
    answer 'return subtract(box(ORIGIN, point(w + 1e-13, 2, 3)), box(ORIGIN, point(2, 1, 1)))'
    told 'expected: solid(volume 29 within point(0, 0, 0), point(5, 2, 3))'
    told 'yours:    solid(volume 28 within point(0, 0, 0), point(5, 2, 3))'
}

test_solids_in_a_list_are_paired_off_unless_the_exercise_unites_them() {
    local low='box(ORIGIN, point(w, 1, 1))' high='box(point(0, 0, 1), point(w, 1, 2))'
    exercise 'f(w)' '5' "return { $low, $high }" 'random:number(3, 9)'
    answer "return { $high, $low }"
    expect_status 0
    answer "return { union($high, $low) }"
    told 'fill the right space, but as one piece. The task asks for 2.'
    exercise 'f(w)' '5' "return { $low, $high }" 'random:number(3, 9)' 'united = true'
    answer 'return box(ORIGIN, point(w, 1, 2))'
    expect_status 0
    answer "return { { $high }, { {}, { $low } } }"
    expect_status 0
    answer 'return { { box(ORIGIN, point(w, 1, 1.5)) } }'
    told 'Material is missing: a volume of 2.5'
    answer "return $low"
    told 'Material is missing: a volume of 5, between (0, 0, 1) and (5, 1, 2).'
}

test_a_model_past_the_work_limit_is_the_answers_fault() {
    exercise 'f(w)' '5' 'return box(ORIGIN, point(w, 1, 3))' 'random:number(3, 9)' \
        'limits = { work = 2000000 }'
    answer 'local s = ellipsoid(ORIGIN, w, { sides = 200 })
        return subtract(s, translation(X) * s)'
    told 'work limit'
}

test_a_drawn_solid_is_one_element_and_is_paid_for_in_work() {
    echo 'for i = 1, 300 do draw(cylinder(point(i, 0, 0), point(i, 0, 1), 0.4)) end' >row.lua
    "$MONGE" run row.lua -o row.svg --limit elements=300
    run "$MONGE" run row.lua -o row.svg --limit elements=299
    expect_err 'scene limit of 299'
    echo 'local s = ellipsoid(ORIGIN, 1, { sides = 64 }) for i = 1, 9999 do draw(s) end' >heap.lua
    run "$MONGE" run heap.lua -o heap.svg
    expect_err 'work limit'
}

run_tests "$@"
