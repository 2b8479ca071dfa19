#!/usr/bin/env bash
# What a release stored still opens, and what was written against it still works. The files under
# tests/fixtures/release-*/ are never edited: a new release adds a folder of its own.
# Sanitized only on request.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

set_up() {
    cp -r "$ROOT/tests/fixtures/release-0.1/." .
}

test_no_name_command_option_or_field_is_gone() {
    local release
    for release in "$ROOT"/tests/fixtures/release-*; do
        bash "$ROOT/tests/interface.sh" "$MONGE" "$release" >today.txt
        expect_equal "$(LC_ALL=C comm -23 "$release/interface.txt" today.txt)" ''
    done
}

test_a_workspace_keeps_its_progress_answers_and_recordings() {
    run "$MONGE" list --course course --workspace workspace --format json
    expect_equal "$(jq -r '.[0].progress' <<<"$out")" 'done'
    run "$MONGE" check --course course --workspace workspace
    expect_status 0
    expect_equal "$(jq -c '[.place, .steps."place-a-post".hints]' workspace/.monge/progress.json)" \
        '["place-a-post",1]'
    run "$MONGE" explore workspace/sketch.lua --format json
    expect_equal "$(jq -c '[.[].reports.area] | sort' <<<"$out")" '[6,10,24,40]'
}

test_a_course_and_its_pack_give_the_same_verdicts() {
    run "$MONGE" verify --course course
    expect_status 0
    local course
    for course in course pack; do
        run "$MONGE" check place-a-post class/student-a/place-a-post.lua --course "$course"
        expect_status 0
        run "$MONGE" check place-a-post class/student-b/place-a-post.lua --course "$course"
        expect_status 1
    done
}

test_results_are_read_and_graded_again_alike() {
    run "$MONGE" merge results --out merged
    expect_status 0
    cmp results/grades.csv merged/grades.csv
    cp results/grades.csv before.csv
    run "$MONGE" grade class --course course --out results
    expect_status 0
    cmp before.csv results/grades.csv
}

run_tests "$@"
