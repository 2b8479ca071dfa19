#!/usr/bin/env bash
# The gallery's cross vault and castle wall: their parts fit together, and their openings are clear.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

test_the_blocks_of_a_vault_do_not_overlap() {
    cat "$ROOT/gallery/cross-vault.lua" - >vault.lua <<'LUA'
local all, sum = flatten({ framing, infill, blocks }), 0
for _, piece in ipairs(all) do
  sum = sum + piece:volume()
end
print("apart", math.abs(union(all):volume() - sum) < 1e-6 * sum)
LUA
    run "$MONGE" run vault.lua --set coffers=4 --set bay=1.2
    expect_status 0
    grep -q 'apart.true' <<<"$out"
}

test_a_window_goes_right_through_a_tower() {
    cat "$ROOT/gallery/castle-wall.lua" - >castle.lua <<'LUA'
local function met(angle)
  local sight = rotation(Z, angle) * box(point(1, -0.4, STOREY + 0.5), point(9, 0.4, STOREY + 1.7))
  return not intersect(union(bricks), sight):is_empty()
end
print("blocked", met(45), met(0))
LUA
    run "$MONGE" run castle.lua --set storeys=2 --set windows=4 --set brick=2
    expect_status 0
    grep -q 'blocked.false.true' <<<"$out"
}

run_tests "$@"
