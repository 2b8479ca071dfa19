#!/usr/bin/env bash
# Graphs through monge run, and monge explore.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

set_up() {
    cat >room.lua <<'LUA'
local g = graph()
g:input("w", 2)
g:input("d", 3)
g:node("pool", { "w" }, function(w) return circle(ORIGIN, w) end)
g:node("wall", { "d" }, function(d) draw(segment(ORIGIN, point(d, d))) end)
g:node("area", { "w", "d" }, function(w, d) report("area", w * d) end)
g:show("pool")
print("noise")
LUA
}

test_a_change_draws_what_a_fresh_run_draws() {
    run "$MONGE" run room.lua --set w=4 --set d=5 -o fresh.png
    expect_out 'area = 20'
    echo 'g:update() for i = 1, 4 do g:set("w", i - 1) g:set("d", i + 1) end g:set("w", 4)' >>room.lua
    run "$MONGE" run room.lua -o changed.png --format json
    expect_equal "$(jq -c '[.elements, .reports]' <<<"$out")" '[2,{"area":20}]'
    cmp fresh.png changed.png
}

test_a_failing_node_leaves_the_rest_drawn() {
    run "$MONGE" run room.lua --set w=-1 -o broken.png --graph g.dot
    expect_status 1
    expect_err "room.lua:4: node 'pool' failed: circle:"
    grep -q 'pool\\nfailed' g.dot
    echo 'draw(segment(ORIGIN, point(3, 3)))' >wall.lua
    "$MONGE" run wall.lua -o wall.png
    cmp broken.png wall.png
}

test_copies_of_a_prototype_draw_and_it_does_not() {
    cat >>room.lua <<'LUA'
local house = graph()
house:input("sizes", { 1, 2, 3 })
house:use("rooms", g, { w = "sizes" }, { replicate = "paired" })
house:update()
house:set("sizes", { 4, 5 })
LUA
    run "$MONGE" run room.lua --format json
    expect_equal "$(jq -c '[.elements, .reports]' <<<"$out")" '[4,{"area":15}]'
}

test_errors_in_nodes_are_put_in_plain_words() {
    printf '%s\n' 'local g = graph()' 'g:node("a", {}, function()' 'local h' 'return h + 1 end)' >s.lua
    run "$MONGE" run s.lua
    expect_err "s.lua:4: node 'a' failed: 'h' is nil"
    printf '%s\n' 'local g = graph()' 'g:node("a", {"b"}, print)' 'g:node("b", {"a"}, print)' >s.lua
    run "$MONGE" run s.lua --graph cycle.png
    expect_err 's.lua:3: these nodes form a cycle, each needing the next: a -> b -> a.'
    [[ -s cycle.png ]]
}

test_a_graph_is_written_as_dot_and_as_a_picture() {
    printf '%s\n' 'g:input("a\"\\", "x\ny")' >>room.lua
    run "$MONGE" run room.lua -o g.dot
    expect_status 0
    expect_equal "$(grep -c -- '->' g.dot)" 4
    grep -qF '"w" -> "pool";' g.dot
    grep -qF '"a\"\\" [label="a\"\\\nx y"' g.dot
    echo 'print(1)' >plain.lua
    run "$MONGE" run plain.lua --graph g.png
    expect_status 2
    expect_err 'makes no graph'
}

test_100000_nodes_fit_the_default_limits() {
    cat >chain.lua <<'LUA'
local g, runs = graph(), 0
local function step(x) runs = runs + 1 return x + 1 end
for i = 100000, 1, -1 do g:node("n" .. i, { "n" .. i - 1 }, step) end
g:input("n0", 0)
g:get("n100000")
g:set("n0", 5)
print(g:get("n100000"), runs)
LUA
    # The clock is only a backstop, which the sanitizers or a busy machine could meet.
    run "$MONGE" run chain.lua --limit seconds=100
    expect_equal "$out" $'100005\t200000'
}

test_explore_prints_a_line_each_and_goes_on_after_a_failure() {
    run "$MONGE" explore room.lua --vary w=1,-1,4 --vary d=2,3 -o one.png --jobs 1
    expect_status 1
    expect_equal "$(wc -l <<<"$out")" 6
    expect_out 'w=4 d=3  ->  area=12'
    expect_out "w=-1 d=2  ->  FAILED room.lua:4: node 'pool' failed"
    local first=$out
    run "$MONGE" explore room.lua --vary w=1,-1,4 --vary d=2,3 -o three.png --jobs 3
    expect_equal "$out" "$first"
    cmp one.png three.png
}

test_explore_refuses_too_many_and_samples() {
    local many=(--vary "w=$(seq -s, 20)" --vary "d=$(seq -s, 20)")
    run "$MONGE" explore room.lua "${many[@]}"
    expect_status 2
    expect_err '400 variations, and the limit is 256. Add --sample'
    run "$MONGE" explore room.lua "${many[@]}" --sample 7 --format json
    expect_equal "$(jq 'unique | map(select(.reports.area ==
        (.settings.w | tonumber) * (.settings.d | tonumber))) | length' <<<"$out")" 7
    run "$MONGE" explore room.lua --vary width=1,2
    expect_status 2
    expect_err "no param called 'width'"
    run "$MONGE" explore room.lua --vary w=
    expect_err 'NAME=V1,V2'
}

test_explore_combines_recordings_of_an_edited_script() {
    run "$MONGE" explore room.lua
    expect_err 'nothing to vary'
    echo '{"version": 1, "recordings": [{"settings": {"w": "1", "gone": "1", "d": 2}},
        {"settings": {"w": 0.1, "gone": "2", "d": "4"}}]}' >room.recordings.json
    run "$MONGE" explore room.lua
    expect_status 0
    expect_err "no longer has the param 'gone'"
    expect_equal "$(wc -l <<<"$out")" 4
    expect_out 'w=0.1 d=2  ->  area=0.2'
    run "$MONGE" explore room.lua --set w=7
    expect_equal "$out" $'d=2 w=7  ->  area=14\nd=4 w=7  ->  area=28'
}

test_the_sample_in_the_manual_runs() {
    run "$MONGE" explore "$ROOT/docs/samples/pools.lua" --vary west=1,3 --format json
    expect_equal "$(jq -c 'map(.reports.pools)' <<<"$out")" '[3,1]'
}

run_tests "$@"
