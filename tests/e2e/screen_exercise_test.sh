#!/usr/bin/env bash
# The tutor's exercise screen, and the editor that it opens.
# Sanitized only on request.
# shellcheck source=tests/e2e/tmux.sh
source "$(dirname "$0")/tmux.sh"

# say WORD: an answer that prints the word.
say() {
    echo "function halfway(p) print('said ' .. '$1') return p end"
}

# write_editor PATH: makes a program of the script on standard input.
write_editor() {
    mkdir -p "$(dirname "$1")"
    { echo '#!/bin/sh' && cat; } >"$1"
    chmod +x "$1"
}

test_every_way_of_saving_is_noticed() {
    open_halfway
    say one >"$ANSWER"
    see 'said one'
    say two >new.lua
    mv new.lua "$ANSWER"
    see 'said two'
    touch -r "$ANSWER" stamp
    say six 1<>"$ANSWER"
    touch -r stamp "$ANSWER"
    see 'said six'
    rm "$ANSWER"
    see 'Your answer cannot be read'
    say ten >"$ANSWER"
    see 'said ten'
}

test_an_endless_script_holds_nothing_up() {
    open_halfway
    echo 'while true do end' >"$ANSWER"
    see 'while true'
    press '?'
    see 'What it does here'
    answer 0.5 >"$ANSWER"
    see '1/3'
    press Escape
    see 'Well done'
}

test_the_faulty_line_is_brought_into_view() {
    open_halfway
    { seq -f '-- note %g' 60 && echo 'local a = nil + 1' && seq -f '-- note %g' 60; } >"$ANSWER"
    see '61▸local a = nil + 1' 'halfway.lua:61:'
}

test_all_of_a_long_task_and_a_long_result_can_be_reached() {
    open_halfway
    see_no 'The last line of the task'
    press End
    see 'The last line of the task' 'Do it without: distance'
    see_no 'File:'
    press z End
    see 'File:' 'my work/01-basics/halfway.lua'
    press z
    cat >"$ANSWER" <<<'function halfway(p) for i = 1, 18 do print("row " .. i, "\27[2J") end end'
    see '✗'
    press End
    see 'row 18' '\x1b[2J'
    press z
    see 'row 3 ' 'Result'
}

test_hints_come_one_at_a_time_and_are_remembered() {
    open_halfway
    press h
    see 'Hint 1 of 2' 'Start at p.'
    see_no 'Hint 2'
    press q
    see_shell 0
    open_halfway
    press h
    see 'Hint 2 of 2'
    press h
    see 'That was the last hint'
}

test_the_model_answer_waits_for_a_pass() {
    open_halfway
    press s
    see 'opens once you have passed'
    answer 0.5 >"$ANSWER"
    see 'Well done' 's model answer'
    press s
    see 'The model answer' '(q - p) / 2'
    press Enter
    see 'Twice as far'
}

test_views_lesson_and_pictures() {
    start open lift
    see 'Plan: what to aim for'
    # The mistake is in height alone, which the plan hides.
    echo 'function lift(p, h) return p - Z * h end' >"$WORK/02-space/lift.lua"
    see 'Front: yours over expected'
    press v
    see 'Side: yours'
    press d
    see_no Task
    press d l
    see 'Above the paper' 'back to the exercise'
    press l w
    see 'Wrote yours.png' 'Side: yours'
    [[ -s $WORK/pictures/lift/difference.png ]]
}

test_reset_asks_first_and_keeps_a_copy() {
    open_halfway
    answer 0.25 >"$ANSWER"
    see '✗'
    press r
    see 'Start this exercise again?'
    press n
    see_no 'again?'
    expect_equal "$(<"$ANSWER")" "$(answer 0.25)"
    press r y
    see 'A copy of your answer is in' 'Press e to write'
    cmp "$ANSWER" course/exercises/01-basics/02-halfway/starter.lua
    expect_equal "$(cat "$WORK"/earlier-answers/*)" "$(answer 0.25)"
}

test_the_editor_gets_its_arguments_and_the_path_whole() {
    WORK="$HOME/it's \$(touch oops) \"mine\""
    answer 0.5 >right.lua
    open_halfway VISUAL='cp right.lua' EDITOR=false
    press E
    see 'Well done'
    [[ ! -e oops ]]
}

test_a_missing_editor_is_explained() {
    open_halfway EDITOR=no-such-editor
    press E
    see 'The editor "no-such-editor" could not be started' 'in any editor'
}

test_a_beginner_is_told_how_to_leave_nano() {
    write_editor bin/nano <<<'exit 3'
    open_halfway PATH="$SCRATCH/bin:$PATH"
    press E
    see 'Ctrl-O' 'Ctrl-X'
    press Enter
    see 'The editor "nano" failed with status 3'
}

test_suspend_and_interrupt_while_the_editor_runs() {
    write_editor editor <<<'echo editing; exec sed -u "s/^/read /"'
    open_halfway EDITOR=./editor
    press E
    see editing
    press C-z
    see_shell 148
    press fg Enter
    see 'bash start.sh'
    press more Enter
    see 'read more'
    press C-c
    see 'was stopped'
    answer 0.5 >"$ANSWER"
    see 'Well done'
}

test_a_long_task_says_which_key_shows_the_rest() {
    resize 80 18
    open_halfway
    see '↓ for ' ' more lines'
    press e
    see 'Esc for '
    press Escape h e
    see 'Esc done' 'Start at p.'
}

test_the_task_has_the_rows_that_the_code_does_not_need() {
    launch env TERM=tmux-256color "$MONGE" open first-point
    see 'Press e to write your answer'
    press e
    see 'Esc done' 'is one dot'
    press Enter Enter Enter Enter
    see 'Esc for 5 more lines'
}

test_typing_starts_below_a_comment_and_not_in_it() {
    launch env TERM=tmux-256color "$MONGE" open named-sizes
    see 'Press e to write your answer'
    press e 'draw(point(0, depth))'
    see '7 draw(point(0, depth))' 'Two points are missing'
}

test_a_crowded_picture_gives_way_to_a_clearer_view() {
    launch env TERM=tmux-256color "$MONGE" open column-row
    see 'Plan: what to aim for' 'd: enlarge'
    resize 200 60
    see 'Front-right (285° round, 20° up): what to aim for'
}

run_tests "$@"
