#!/usr/bin/env bash
# Graphs, recordings and variations in the studio, and the way there from the gallery.
# shellcheck source=tests/e2e/tmux.sh
source "$(dirname "$0")/tmux.sh"

open_sliders() {
    start studio design.lua
    see 'design.lua saved' 'Sliders'
    press C-t
    see 'slide'
}

# Its nodes count their own runs, which a new run of the script would start again.
write_graph() {
    cat >design.lua <<'LUA'
local g, runs = graph(), 0
g:input("size", 2, {min = 0, max = 9})
g:input("at", point(1, 2))
local lift = param("lift", 1.0, {step = 1})
g:node("ring", {"size"}, function(size)
  runs = runs + 1
  report("runs", runs)
  assert(size > 0, "too small")
  return circle(ORIGIN, size)
end)
g:node("rim", {"ring"}, function(ring) return ring.radius end)
g:node("spot", {"at"}, function(at) return report("place", at.x + at.y + lift) end)
g:show("ring")
LUA
}

write_sums() {
    cat >design.lua <<'LUA'
local a, b = param("a", 1, {max = 50}), param("b", 10)
if a == 7 then while true do end end
report("sum", a + b)
draw(circle(ORIGIN, a))
LUA
}

test_a_slider_recomputes_only_what_follows_from_it() {
    write_graph
    open_sliders
    press g
    see '(size)─▸ring─▸rim' '(at)───▸spot' 'runs 1' 'place 4'
    press Right
    see '(size*)─▸ring*─▸rim*' 'runs 2' 'Recomputed 2 of 3 nodes: ring, rim'
    press Down Down Right
    see '(at*)' 'spot*' 'runs 2' 'place 4.25' 'Recomputed 1 of 3 nodes: spot'
    press Up Up S-Left
    see 'ring✗─▸rim?' "Line 8: node 'ring' failed: too small"
    press Right
    see 'runs 4'
    # A param that is no input takes a new run, in which the others stay as they were set.
    press Down Down Down Down Right
    see 'runs 1' 'place 5.25'
    press Up Up Up Up Right
    see 'runs 2'
    press Escape Down Down Down Down
    see 'lift = 2'
}

test_quick_moves_of_a_slider_are_all_kept() {
    write_graph
    open_sliders
    press Down
    press -N 40 Right
    see '11*' 'place 14'
}

test_recordings_outlast_edits_and_are_restored_whole_or_in_part() {
    write_graph
    open_sliders
    press Right Down Right r
    see 'Made recording 1'
    expect_equal "$(jq -c '.recordings[0].settings' design.recordings.json)" \
        '{"size":"3","at":"1.25,2,0","lift":"1.0"}'
    press 0 R
    see 'Recordings' 'place 4 '
    press Right Down Enter
    see 'place 4.25' '2  '
    [[ $screen != *'3*'* ]]
    printf '%s\n' 'report("both", param("size", 5) * param("new", 100))' >design.lua
    see 'no slider'
    press Left Enter
    see 'Left out 2 settings'
    press t
    see 'both 300'
}

test_a_damaged_recordings_file_is_left_alone() {
    write_sums
    echo '{ mine' >design.recordings.json
    open_sliders
    press r
    see 'Nothing was recorded' 'design.recordings.json'
    press b
    see 'nothing to browse'
    expect_equal "$(<design.recordings.json)" '{ mine'
}

test_variations_are_computed_as_they_are_viewed_and_adopted() {
    write_sums
    jq -n '{version: 1, recordings: [range(1; 31) | {name: "r\(.)",
        settings: {a: "\(.)", b: "\(. * 100)", gone: "\(.)"}}]}' >design.recordings.json
    open_sliders
    press b
    see '1 of 900: a=1 b=100' 'sum 101' 'sum 601'
    # These are endless, and the keys do not wait for them.
    press -N 30 Space
    see '181 of 900: a=7 b=100' '✗ Line 2'
    press End Left
    see '899 of 900' 'sum 2930'
    press Enter
    see 'Sliders' '2900*' 'sum 2930'
}

test_the_gallery_opens_a_copy_and_never_replaces_it() {
    mkdir course/gallery
    printf -- '-- A small tower\nreport("height", param("storeys", 3) * 3)\n' >course/gallery/halfway.lua
    echo '{"version": 1, "recordings": [{"name": "tall", "settings": {"storeys": "9"}}]}' \
        >course/gallery/halfway.recordings.json
    cp -R course/gallery original
    start open halfway
    see 'Find the middle'
    press m g
    see 'Gallery' 'A small tower'
    press Enter
    see 'my-halfway.lua' 'height 9'
    press R Enter
    see 'height 27'
    press Escape
    see_no 'Recordings'
    press e End ' of mine' Escape
    see 'e edit'
    press Escape
    see 'A small tower (your copy)'
    press Enter
    see 'tower of mine'
    diff -r original course/gallery
    expect_equal "$(head -n1 "$WORK/gallery/my-halfway.lua")" '-- A small tower of mine'
}

run_tests "$@"
