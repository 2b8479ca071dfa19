#!/usr/bin/env bash
# The way through a course in the tutor: lessons, the map, progress and the end.
# shellcheck source=tests/e2e/tmux.sh
source "$(dirname "$0")/tmux.sh"

shows_braille() {
    look
    LC_ALL=C grep -q $'\xe2[\xa1-\xa3]' <<<"$screen"
}

test_a_new_workspace_opens_on_lesson_one_of_the_built_in_course() {
    local lessons=("$ROOT"/lessons/01-*/*.md)
    launch env TERM=tmux-256color "$MONGE"
    see 'Welcome to Monge' "$(sed -n '1s/^# //p' "${lessons[0]}")"
    press q
    see_shell 0
    [[ -d $HOME/monge ]]
}

test_a_first_success_is_there_after_a_restart() {
    start
    see 'Welcome to Monge' 'Dots on paper' 'more'
    press Enter
    see 'Basics › Find the middle' '0/2' 'Press e to write your answer'
    answer 0.25 >"$ANSWER"
    see '✗' 'yours over expected' 'missing'
    press Enter
    see 'or n to leave it for later'
    answer 0.5 >"$ANSWER"
    see 'Well done' '1/2'
    press Enter
    see 'Twice as far'
    press q
    see_shell 0
    start
    see 'Twice as far' '1/2'
    press m
    see '✓ Lesson: Dots on paper' '✓   Find the middle' '○   Twice as far'
    press Home Enter
    see 'Basics › Dots on paper'
    see_no Welcome
}

test_a_lesson_scrolls_to_its_figures_and_its_end() {
    resize 80 60
    start
    see 'corner' 'A triangle in plan' '√(x² + y²)' 'The figure broken.lua could not be drawn' \
        'broken.lua:2:'
    shows_braille
    resize 40 12
    see 'Welcome to Monge' 'more'
    press End
    see 'Press Enter for the next exercise' 'above'
}

test_an_author_sees_changes_at_once() {
    start
    see 'Dots on paper'
    printf '# Dots\n\nFresh words.\n\n![Caption](triangle.lua)\n' >course/lessons/01-basics/01-dots.md
    see 'Fresh words.' corner
    sed -i 's/corner/apex/' course/lessons/01-basics/triangle.lua
    see apex
    press n
    see 'Press e'
    answer 0.5 >"$ANSWER"
    see 'Well done'
    local folder=course/exercises/01-basics/02-halfway
    sed -i 's/Return the point/Give the point/' $folder/exercise.lua
    see 'Give the point'
    echo 'error("the solution is broken")' >$folder/solution.lua
    see 'The fault is in the course'
    answer 0.5 >$folder/solution.lua
    see '✓'
    echo 'return {' >$folder/exercise.lua
    see 'The fault is in the course'
}

test_the_map_is_searched() {
    start
    see Welcome
    press m Right
    see '▸ 2 Space' 'Lift a point'
    press / q u o k k a
    see 'Search: quokka' 'Lesson: Dots on paper'
    press z
    see 'Nothing matches'
    press Escape
    see_no Search:
    press / 'FAR twice' Enter
    see 'Basics › Twice as far'
}

test_the_end_of_the_course_leads_to_what_is_left() {
    start open lift
    see 'Press e'
    press n
    see 'That was the last step' '0 of 3'
    press Enter
    see 'Find the middle'
}

test_damaged_progress_is_rebuilt_and_the_course_is_finished() {
    mkdir -p "$WORK"/{.monge,01-basics,02-space}
    echo '{"vers' >"$WORK/.monge/progress.json"
    answer 0.5 >"$ANSWER"
    cp course/exercises/01-basics/03-twice/solution.lua "$WORK/01-basics/twice.lua"
    cp course/exercises/02-space/02-lift/solution.lua "$WORK/02-space/lift.lua"
    start
    see 'Progress is rebuilt from your answers: 3 passed' '2/2'
    press m End Enter
    see 'Lift a point'
    press n
    see 'You have finished the course'
}

test_a_full_disk_is_shown_and_survived() {
    start open halfway
    see 'Press e'
    press q
    see_shell 0
    answer 0.5 >"$ANSWER"
    # shellcheck disable=SC2016 # the inner shell expands these
    launch env TERM=tmux-256color sh -c 'ulimit -f 0; exec "$0" "$@"' "$MONGE" --course course \
        --workspace "$WORK"
    see 'progress could not be saved' 'Well done'
    press n
    see 'Twice as far' '1/2' 'could not be made'
}

run_tests "$@"
