#!/usr/bin/env bash
# The built-in editor and all that follows its keys, in the studio and in an exercise.
# shellcheck source=tests/e2e/tmux.sh
source "$(dirname "$0")/tmux.sh"

# open_studio [LINE...]: on design.lua, which is new unless lines are given.
open_studio() {
    if (($#)); then
        printf '%s\n' "$@" >design.lua
    fi
    start studio design.lua
    see 'design.lua saved' 'Plan'
}

write() {
    terminal send-keys -l -- "$1"
}

holds() {
    [[ $(<"$1") == "$2" ]]
}

# mouse CODE COLUMN ROW [m]: one event, as xterm reports it.
mouse() {
    write $'\e'"[<$1;$2;$3${4:-M}"
}

# Sets $column and $row, from 1, to where some text first shows.
locate() {
    local line
    see "$1"
    row=0
    while IFS= read -r line; do
        row=$((row + 1))
        if [[ $line == *"$1"* ]]; then
            column=$(($(wc -L <<<"${line%%"$1"*}") + 1))
            return
        fi
    done <<<"$screen"
}

click_on() {
    locate "$1"
    mouse 0 "$column" "$row"
    mouse 0 "$column" "$row" m
}

is_marked() {
    [[ $(terminal capture-pane -p -e) =~ 38\;5\;133m[^$'\e']*$1 ]]
}

test_a_new_file_is_drawn_and_saved_as_it_is_typed() {
    local script='draw(point(1, 2), {label = "he" .. "re"}) print(6 * 7)'
    open_studio
    write "$script"
    see 'here' 'Output' '42'
    await 'the save' holds design.lua "$script"
    write ' -- and a signal'
    see 'signal'
    kill -TERM "$(<tutor.pid)"
    see_shell 0
    expect_equal "$(<design.lua)" "$script -- and a signal"
    expect_equal "$(terminal display -p '#{mouse_any_flag}')" 0
}

test_broken_code_keeps_a_picture() {
    open_studio 'draw(X, {label = "east" .. 1})' '' 'draw(Y, {label = "north" .. 1})'
    see east1 north1
    press Down
    write 'print(nil + 1'
    press End
    see 'last good picture' north1 'Line 2:'
    write ')'
    see 'up to the error' east1 '2▸print'
    [[ $screen != *north1* ]]
}

test_an_endless_loop_and_a_huge_scene_hold_nothing_up() {
    open_studio '' 'for i = 1, 30000 do draw(segment(ORIGIN, polar(1, i))) end'
    write 'while true do end '
    write 'print("x" .. 1)'
    see 'print("x" .. 1)'
    press C-a
    write 'print("at" .. "last")'
    see atlast
}

test_running_is_paused_and_forced() {
    open_studio 'print(1 + 10)'
    see 11
    press C-u End Left M-Up
    see paused 'print(1 + 11)'
    await 'the save' holds design.lua 'print(1 + 11)'
    see '│ 11 '
    press C-r
    see '│ 12 '
    press C-u M-S-Up
    see '│ 22 '
}

test_pasting_searching_completing_and_undoing() {
    open_studio
    terminal set-buffer $'if true then\n  print("a" .. "b")\nend\n' \; paste-buffer -p
    see '│ ab '
    write 'draw(cylindri'
    see 'cylindrical(r: number' 'A polar point'
    press Tab C-f
    write PRINT
    see 'not found'
    press BSpace BSpace BSpace BSpace BSpace
    write print
    press Escape C-x C-End C-v C-q
    see_shell 0
    expect_equal "$(<design.lua)" $'if true then\n  ("a" .. "b")\nend\ndraw(cylindricalprint'
    open_studio
    press C-a BSpace C-z C-y C-z C-q
    see_shell 0
    expect_equal "$(head -n1 design.lua)" 'if true then'
}

test_code_and_drawing_lead_to_each_other() {
    open_studio 'local c = circle(ORIGIN, 3)' 'local p = point(1, 1) + X' 'draw{c, p}'
    see 'Line 1: c = circle(point(0, 0, 0), 3,' '●'
    click_on '●'
    see 'Line 2: p = point(2, 1, 0)'
    await 'the point to be marked' is_marked '●'
    click_on 'draw{'
    mouse 0 "$column" "$((row - 1))"
    mouse 32 "$column" "$row"
    press BSpace
    await 'the selection to go' holds design.lua $'local c = circle(ORIGIN, 3)\ndraw{c, p}'
}

test_sliders_and_the_prompt() {
    open_studio 'local w = param("width", 6, {min = 2, max = 12, step = 0.1})' 'draw(X * w)'
    see Sliders width
    press C-t Right Right Right
    see '6.3*'
    press C-p
    write 'while true do end'
    press Enter
    write 'w * 2'
    press Enter
    see '12.6'
    press Escape C-t 0 C-p Up Enter
    see '│ 12 '
}

test_the_drawing_moves_and_is_exported() {
    open_studio 'draw(circle(ORIGIN, 3), {label = "rim" .. 1})'
    press C-d
    see 'Arrows pan' rim1
    [[ $screen != *design.lua* ]]
    press + + + + + + + + + + Left Left Left
    see_no rim1
    press 0
    see rim1
    press . '<' o o
    see 'Front-right (-75° round, 75° up)' 'design-2.png'
    cmp design.png design-2.png
    press O o
    see 'design.svg'
    press Escape
    see 'Esc done' 'design.lua'
}

# Edits stay unsaved for only half a second, so on a busy machine this takes more than one try.
collides() {
    write m
    echo "-- theirs $RANDOM" >other.lua
    mv other.lua design.lua
    [[ -e design.lua.other-1.txt ]]
}

test_a_change_on_disk_under_edits_keeps_both() {
    open_studio '-- start'
    await 'a collision' collides
    see 'changed on disk' 'design.lua.other-'
    grep -q '^-- theirs' design.lua.other-1.txt
    write 'ine = 1 '
    await 'the save' grep -q 'ine = 1' design.lua
}

test_work_that_fits_on_no_disk_is_printed() {
    echo '-- old' >design.lua
    # shellcheck disable=SC2016 # for the inner shell
    launch sh -c 'ulimit -f 0 && TERM=tmux-256color exec "$0" studio design.lua' "$MONGE"
    see 'design.lua saved'
    write 'precious = 1 '
    see 'NOT SAVED' 'still trying'
    press C-q
    see_shell 0
    see 'copy it from here' 'precious = 1 -- old'
    expect_equal "$(<design.lua)" '-- old'
}

test_what_is_not_a_script_is_refused() {
    printf '{\\rtf1 draw(X)}' >rich.lua
    start studio rich.lua
    see 'rich.lua: is rich text' '[status 2]'
    start studio course
    see 'course: is a folder' '[status 2]'
    run "$MONGE" studio new.lua
    expect_status 2
    expect_err 'needs a terminal'
    [[ ! -e new.lua ]]
}

test_an_exercise_is_solved_in_the_editor() {
    open_halfway NO_COLOR=1
    press e
    see 'Line 2: returns point(1, 1, 0)'
    write ' + (q - p) / 4'
    see 'yours over expected' '✗'
    press M-Down M-Down
    see 'Well done' 'Press Esc, then Enter' 'returns point(4, 2.5, 0)'
    press C-t S-Right C-p
    write 'halfway(p, q)'
    press Enter
    see 'other inputs' 'point(5.25, 2.5, 0)'
    press C-c Escape
    see 'Press Enter to go on'
    press Enter
    see 'Twice as far'
    expect_equal "$(sed -n 2p "$ANSWER")" '  return p + (q - p) / 2'
}

test_the_studio_survives_every_size() {
    local size
    open_studio 'local a = param("a", 1) print(a) draw(X * a) -- 門門門門門門門門門門門門門門門門門門'
    for size in '1 1' '30 8' '59 30' '60 16' '250 70'; do
        # shellcheck disable=SC2086 # the two numbers
        resize $size
        press End Enter p o C-t Right C-p a Enter C-c C-d + . C-d C-f a Down C-g End C-g
        mouse 0 20 5
        mouse 32 900 900
        mouse 0 900 900 m
    done
    resize 80 24
    press C-End Enter
    write 'still_here'
    see 'still_here' '^Q quit'
}

run_tests "$@"
