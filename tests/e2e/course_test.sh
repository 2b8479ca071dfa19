#!/usr/bin/env bash
# The built-in course, checked like code.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

test_the_exercises_are_the_published_ones_in_order() {
    run "$MONGE" list --format json
    expect_equal "$(jq -r '.[] | "\(.unit) \(.id)"' <<<"$out")" \
        "$(<"$ROOT/tests/fixtures/course-ids.txt")"
}

test_a_workspace_of_the_solutions_passes() {
    local solution answer
    "$MONGE" list --workspace work --format json | jq -r '.[] | .solution, .answer' |
        while read -r solution && read -r answer; do
            install -D "$solution" "$answer"
        done
    run "$MONGE" check --workspace work --format json
    expect_status 0
    expect_equal "$(jq '[.[] | select(.status == "pass")] | length' <<<"$out")" \
        "$(wc -l <"$ROOT/tests/fixtures/course-ids.txt")"
}

test_no_lesson_sample_wraps_on_a_screen_of_80_columns() {
    local long
    long=$(jq -rnR 'foreach inputs as $line (false; . != ($line | startswith("```"));
        select(. and ($line | length) > 74) | $line)' "$ROOT"/lessons/*/*.md)
    expect_equal "$long" ''
}

run_tests "$@"
