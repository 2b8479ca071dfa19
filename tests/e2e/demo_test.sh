#!/usr/bin/env bash
# What `make run` does without a terminal.
# Sanitized only on request.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

test_the_samples_are_graded_and_drawn() {
    run sh "$ROOT/packaging/demo.sh" "$MONGE" "$SCRATCH/demo"
    expect_status 0
    expect_out "$SCRATCH/demo/wrong"
    [[ -s demo/right/yours.png && -s demo/wrong/difference.png ]]
}

test_a_grader_that_passes_or_fails_everything_is_noticed() {
    run sh "$ROOT/packaging/demo.sh" true "$SCRATCH/demo"
    expect_status 1
    expect_err "wrong.lua"
    run sh "$ROOT/packaging/demo.sh" false "$SCRATCH/demo"
    expect_status 1
    expect_err "right.lua"
}

run_tests "$@"
