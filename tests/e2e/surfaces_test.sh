#!/usr/bin/env bash
# Surfaces as answers, and the wall of bricks.
# Sanitized only on request.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/answers.sh
source "$(dirname "$0")/answers.sh"

test_a_surface_is_graded_as_a_shape() {
    exercise 'f(r)' 2 'return hyperboloid(circle(ORIGIN, r / 2), r, 6)' 'random:number(2, 3)'
    local ruling='segment(cylindrical(r, -60, -3), cylindrical(r, 60, 3))'
    answer "return revolved_surface($ruling, -Z)"
    expect_status 0
    answer 'return surface(function(z, a)
        return cylindrical(r / 2 * math.sqrt(1 + z * z / 3), a, z)
    end, { u = { -3, 3 }, v = { 10, 370 } })'
    expect_status 0
    answer "return revolved_surface($ruling, Z, 300)"
    told 'only a part of the right one'
    answer 'return hyperboloid(circle(ORIGIN, r / 3), r, 6)'
    told 'has another shape'
    answer "return translation(Z) * revolved_surface($ruling, Z)"
    told '(0, 0, 1)'
}

test_neighbouring_bricks_meet_along_their_edges() {
    {
        cat <<'LUA'
local seen, bricks, shared = {}, 0, 0
local function draw(thing, style)
  if not style then
    bricks = bricks + 1
    for _, p in ipairs(thing.points) do
      local key = ("%.6f %.6f %.6f"):format(p.x, p.y, p.z)
      shared, seen[key] = shared + (seen[key] and 1 or 0), true
    end
  end
end
LUA
        cat "$ROOT/gallery/hyperboloid-wall.lua"
        # 485 joints have 5 points between their ends, and 2 more each as corners, less one for
        # each of the 306 corners where three bricks meet.
        echo 'print(bricks .. " " .. shared)'
    } >wall.lua
    run "$MONGE" run wall.lua
    expect_equal "$out" "180 $((485 * 7 - 306))"
}

run_tests "$@"
