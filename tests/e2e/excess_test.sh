#!/usr/bin/env bash
# Huge, deep and endless uses of curves, surfaces, solids, parts, roofs and graphs end at a limit
# that is named, whether they are drawn or returned.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/answers.sh
source "$ROOT/tests/e2e/answers.sh"

# Lua for a unit cube, and for rows of scattered points.
HELPERS='local cube = box(ORIGIN, point(1, 1, 1))
    local function scatter(n)
      local t = {}
      for i = 1, n do t[i] = point(math.random(), math.random(), math.random()) end
      return t
    end
    local function net(n) local t = {} for i = 1, n do t[i] = scatter(n) end return t end'

# stopped BODY WHEN_DRAWN [WHEN_RETURNED]: what the body returns ends in these errors.
stopped() {
    echo "local function f() $HELPERS $1 end draw(f())" >model.lua
    run "$MONGE" run model.lua -o model.png --limit work=3000000 --limit elements=20000
    expect_status 1
    expect_err "$2"
    answer "$HELPERS $1"
    told "${3:-$2}"
}

test_each_kind_ends_at_a_named_limit() {
    exercise 'f(w)' '5' 'return box(ORIGIN, point(w, 1, 3))' 'random:number(3, 9)' \
        'limits = { work = 3000000 }'
    stopped 'local c, t = bspline(scatter(2000)), {} for i = 1, 9999 do t[i] = c end return t' \
        'scene limit' 'size limit'
    stopped 'local s, t = bspline_surface(net(30)), {} for i = 1, 9999 do t[i] = s end return t' \
        'scene limit' 'size limit'
    stopped 'local s = cube
        for i = 1, 40 do s = union(s, rotation(vector(i, 1, 2), 7 * i) * s) end return s' 'work limit'
    stopped 'return copies(copies(cube, "x", 2, 1000), "y", 2, 1000)' 'work limit'
    stopped 'local t = {}
        for i = 1, 400 do t[i] = wing(polar(9, i), polar(-9, i), { width = 2 }) end
        return roofscape(t).mass' 'work limit'
    stopped 'local g = graph() g:input("a", series(1, 1000, 1000))
        g:node("b", { "a", "a", "a" }, point, { replicate = "combined" }) return g:get("b")' 'work limit'
}

# Small blocks of one size are refused, and then granted while the error is on its way out.
test_a_chain_of_parts_names_the_memory_limit() {
    local megabytes
    echo 'local s = box(ORIGIN, point(1, 1, 1)) while true do s = part(s, "a", "b", s) end' >chain.lua
    for megabytes in 2 3 4 5 6 7 8; do
        run "$MONGE" run chain.lua --limit "memory=$megabytes"
        expect_err "memory limit of $megabytes MB"
    done
}

# The judge has no clock, so a search that it does not count would stall it here.
test_a_rough_surface_of_high_degree_is_failed_and_drawn() {
    exercise 'f(w)' '5' 'return ruled_surface(circle(ORIGIN, w), point(0, 0, 4))' 'random:number(3, 9)'
    answer "$HELPERS return bspline_surface(net(36), { degree = 30 })" --out pictures
    told FAIL
    [[ -s pictures/yours.png ]]
}

test_a_drawing_too_heavy_to_paint_is_left_out_of_the_pictures() {
    outline "$HELPERS local s = bspline_surface(net(8)) for _ = 1, n == 6 and 80 or 0 do draw(s) end" --out pictures
    told FAIL 'too much in it to be shown'
    [[ -s pictures/yours.png ]]
}

test_a_model_too_large_to_export_leaves_no_file() {
    echo 'for i = 1, 200000 do draw(sphere(point(3 * i, 0), 1)) end' >balls.lua
    run "$MONGE" run balls.lua -o balls.stl
    expect_status 2
    expect_err 'balls.stl: the model is past the export limit'
    [[ ! -e balls.stl ]]
}

run_tests "$@"
