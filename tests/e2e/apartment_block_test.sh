#!/usr/bin/env bash
# The gallery's apartment block: its schedule, and the ends of its sliders.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

# count NAME: how many parts of that name the schedule lists.
count() {
    awk -F, -v name="$1" '$1 == name { sum += $3 } END { print sum + 0 }' parts.csv
}

# The rows of a storey hold 2, 2, 3, 3, 3, 3, 2 and 2 flats of 50 square metres, each with three
# doors. Two cores have two flights between each pair of storeys.
test_every_flat_and_stair_is_in_the_schedule() {
    run "$MONGE" run "$ROOT/gallery/apartment-block.lua" --set storeys=2 --set cutaway=false \
        -o parts.csv
    expect_status 0
    expect_out '40 flats'
    [ "$(count door)" = 120 ] || fail "there are $(count door) doors"
    [ "$(count flight)" = 4 ] || fail "there are $(count flight) flights"
    [ "$(count '')" = 0 ] || fail "some parts have no name"
}

test_it_is_built_at_the_far_end_of_its_sliders() {
    run "$MONGE" run "$ROOT/gallery/apartment-block.lua" --set storeys=2 --set depth=17 \
        --set least_area=90 --set stud_spacing=1.2
    expect_status 0
    expect_out '24 flats'
}

run_tests "$@"
