#!/usr/bin/env bash
# An exercise's probe: Lua that runs around the student's function.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/studio.sh
source "$ROOT/tests/e2e/studio.sh"

add_probe() {
    sed -i "s|^  call = .*|&\n  probe = [[ $1 ]],|" "$POST/exercise.lua"
}

check_post() {
    answer_with "$1" answer.lua
    run "$MONGE" check place-a-post answer.lua --course "${2:-studio}"
}

test_what_a_probe_returns_is_graded_in_a_pack_too() {
    add_probe 'function(post, p, q) return post(p, q) + Z end'
    "$MONGE" bless --course studio
    "$MONGE" pack --course studio --out pack
    check_post "$RIGHT_POST" pack
    expect_status 0
    check_post "$RIGHT_POST + Z" pack
    expect_status 1
}

test_a_script_cannot_shadow_the_names_of_a_probe() {
    add_probe 'function(post, p, q) return WORLD * post(p, q) end'
    answer_with "$RIGHT_POST" answer.lua
    echo 'WORLD = 0' >>answer.lua
    "$MONGE" check place-a-post answer.lua --course studio
}

test_a_probe_fails_a_case_in_its_own_words() {
    add_probe 'function(post, p, q) return post(p, q) or error("the post is missing.", 0) end'
    check_post nil
    expect_status 1
    expect_out 'the post is missing.'
}

test_verify_catches_a_probe_that_does_not_parse() {
    add_probe 'function(post) return'
    run "$MONGE" verify --course studio
    expect_status 2
    expect_err 'exercise.lua'
    expect_err 'probe:1'
}

run_tests "$@"
