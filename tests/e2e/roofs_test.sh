#!/usr/bin/env bash
# Wings and roofscapes as answers and in drawings, and the gallery's palace.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/answers.sh
source "$ROOT/tests/e2e/answers.sh"

test_a_wing_is_graded_as_its_solid() {
    exercise 'f(l)' '10' 'return roofscape({ wing(ORIGIN, point(l, 0), { width = 6 }) })' \
        'random:number(7, 12)'
    answer 'return extrude(polygon({ point(0, -3), point(0, 3), point(0, 3, 3), point(0, 0, 6),
        point(0, -3, 3) }), l * X)'
    expect_status 0
    answer 'return wing(point(l, 0), ORIGIN, { width = 6 })'
    expect_status 0
    answer 'return wing(ORIGIN, point(l, 0), { width = 6, ends = "hip" })'
    expect_status 1
}

test_a_drawn_wing_shows_its_overhang() {
    local house='local w = wing(ORIGIN, point(9, 0), { width = 6, overhang = 1 })'
    echo "$house draw(w)" >whole.lua
    echo "$house draw({ w.mass, w.roofs })" >parts.lua
    run "$MONGE" run whole.lua -o whole.png
    run "$MONGE" run parts.lua -o parts.png
    cmp whole.png parts.png || fail "the drawings differ"
}

# A solid that does not close cannot be drawn.
test_the_palace_is_built_at_the_far_end_of_its_sliders() {
    run "$MONGE" run "$ROOT/gallery/palace.lua" --set court=66 --set depth=44 --set storeys=3 \
        --set slope=68
    expect_status 0
    expect_out 'roof solids = 35'
}

run_tests "$@"
