#!/usr/bin/env bash
# The built-in course, checked like code.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

test_the_exercises_are_the_published_ones_in_order() {
    run "$MONGE" list --format json
    expect_equal "$(jq -r '.[] | "\(.unit) \(.id)"' <<<"$out")" \
        "$(<"$ROOT/tests/fixtures/course-ids.txt")"
}

# The sanitizers see every exercise; the mutants, which add nothing for them, are left to the
# plain build.
test_every_lesson_and_exercise_is_sound_and_complete() {
    local mutate=(--mutate)
    [[ $MONGE != */sanitize/* ]] || mutate=()
    run "$MONGE" verify "${mutate[@]}" --format json
    expect_equal "$(jq -r '.[].faults[]' <<<"$out")" ''
    expect_status 0
    expect_equal "$(jq '[.[] | select(.hints)] | length' <<<"$out")" \
        "$(wc -l <"$ROOT/tests/fixtures/course-ids.txt")"
    expect_equal "$(jq -r '.[] | select(.hints)
        | select(.hints < 2 or .mistakes < 2 or .alternatives < 1) | .id' <<<"$out")" ''
}

run_tests "$@"
