#!/usr/bin/env bash
# Parts outside a script: in schedules, in graded functions and in the studio.
# shellcheck source=tests/e2e/tmux.sh
source "$(dirname "$0")/tmux.sh"
# shellcheck source=tests/e2e/answers.sh
source "$ROOT/tests/e2e/answers.sh"

WALL='box(ORIGIN, point(4, 1, 2))'

test_a_schedule_keeps_text_as_text() {
    echo "draw(tile(part($WALL, '=1+1', 'oak, \"old\"'), 'x', 1))" >wall.lua
    run "$MONGE" run wall.lua -o parts.csv
    expect_status 0
    grep -qF "'=1+1,\"oak, \"\"old\"\"\",4,1,1,2,8,," parts.csv
}

test_a_schedule_counts_only_what_is_still_drawn() {
    cat >wall.lua <<LUA
local g = graph()
g:input("bay", 1)
g:node("bays", {"bay"}, function(bay) draw(tile(part($WALL, "bay"), "x", bay)) end)
g:get("bays")
draw(part($WALL, "plinth"))
g:set("bay", 2)
LUA
    run "$MONGE" run wall.lua -o parts.csv
    expect_status 0
    [[ $(tail -n +2 parts.csv | tr -d '\r' | xargs) == 'bay,,2,2,1,2,8,, plinth,,1,4,1,2,8,,' ]]
}

test_no_schedule_replaces_a_good_one_after_a_failure() {
    echo kept >parts.csv
    echo "draw($WALL)" >plain.lua
    run "$MONGE" run plain.lua -o parts.csv
    expect_status 2
    printf '%s\n' "draw(tile($WALL, 'x', 1))" "split($WALL, 'z', {3, '~1'})" >long.lua
    run "$MONGE" run long.lua -o parts.csv
    expect_status 1
    expect_err 'long.lua:2: split: the sizes add up to 3, but the shape is only 2'
    [[ $(<parts.csv) == kept ]]
}

test_a_rule_that_never_ends_is_reported_at_its_line() {
    local sizes
    for sizes in '{"~1"}' '{"~1", "~1"}'; do
        printf '%s\n' 'local function rule(s)' "  return apply(split(s, 'x', $sizes), rule)" 'end' \
            "rule($WALL)" >endless.lua
        run "$MONGE" run endless.lua
        expect_status 1
        expect_err 'endless.lua:2:'
        expect_err 'calls itself'
    done
}

test_a_round_scope_reaches_a_graded_function_whole() {
    local tower='scope("cylindrical", ORIGIN, {radius = {2, 3}, z = {0, 4}})'
    exercise 'f(s)' "$tower" 'return split(s, "angle", {90, "~1"})[1]' "$tower"
    answer 'return intersect(s, box(ORIGIN, point(9, 9, 9)))'
    expect_status 0
    answer 'return tile(s, "angle", 90)[2]'
    expect_status 1
}

test_the_studio_walks_the_split_tree() {
    echo "draw(apply(split($WALL, 'x', {1, '~1'}), {'pier', 'bay'}))" >design.lua
    start studio design.lua
    see 'design.lua saved'
    terminal send-keys Escape
    see 'e edit'
    terminal send-keys a
    see '> solid  4 x 1 x 2  (2)'
    terminal send-keys Right Down Down
    see '>   bay  3 x 1 x 2' 'at 1,0,0  x 1,0,0  z 0,0,1'
}

run_tests "$@"
