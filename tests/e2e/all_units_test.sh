#!/usr/bin/env bash
# monge verify --mutate, on each unit of the built-in course. The sanitizers meet every exercise in
# course_test.sh; the thousands of mutants would take them many minutes.
# The plain build is enough.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

is_sound_and_complete() {
    run "$MONGE" verify "$1" --mutate --format json
    expect_equal "$(jq -r '.[].faults[]' <<<"$out")" ''
    expect_status 0
    expect_equal "$(jq '[.[] | select(.hints)] | length' <<<"$out")" \
        "$(grep -c "^$1 " "$ROOT/tests/fixtures/course-ids.txt")"
    expect_equal "$(jq -r '.[] | select(.hints)
        | select(.hints < 2 or .mistakes < 2 or .alternatives < 1) | .id' <<<"$out")" ''
    # The first exercise of all has no inputs to vary.
    expect_equal "$(jq -r '.[] | select(.edge_cases == 0) | .id' <<<"$out" | grep -vx first-point)" ''
}

while read -r unit; do
    eval "test_${unit//-/_}() { is_sound_and_complete $unit; }"
done < <(cut -d' ' -f1 "$ROOT/tests/fixtures/course-ids.txt" | uniq)

run_tests "$@"
