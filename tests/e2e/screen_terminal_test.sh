#!/usr/bin/env bash
# The tutor on terminals of every size and kind, and every way of leaving it.
# shellcheck source=tests/e2e/tmux.sh
source "$(dirname "$0")/tmux.sh"

test_every_screen_survives_every_size() {
    local size keys
    open_halfway
    answer 0.25 >"$ANSWER"
    see '✗'
    for size in '1 1' '200 2' '2 60' '30 8' '59 30' '60 16' '250 70'; do
        # shellcheck disable=SC2086 # the two numbers
        resize $size
        for keys in 'h Tab Tab z End z' 'd v d' 'l End l' '? ?' 'r n' 'm End m'; do
            # shellcheck disable=SC2086 # one key a word
            press $keys
        done
    done
    resize 20 5
    see 'Too small'
    resize 80 24
    see 'Find the middle' 'Task' 'yours over expected' 'q quit'
}

test_suspend_gives_the_terminal_back() {
    open_halfway
    press C-z
    see_shell 148
    resize 100 30
    answer 0.5 >"$ANSWER"
    press fg Enter
    see 'Well done'
    expect_equal "$(sed -n '30s/.*q quit/found/p' <<<"$screen")" found
    press Down q
    see_shell 0
}

test_one_interrupt_is_survived_and_two_leave() {
    open_halfway
    press C-c
    see 'Ctrl-C again'
    answer 0.5 >"$ANSWER"
    see 'Well done'
    press C-c
    see_shell 0
}

test_signals_restore_the_terminal() {
    local signal
    for signal in TERM HUP; do
        open_halfway
        kill -"$signal" "$(<tutor.pid)"
        see_shell 0
    done
}

test_a_crash_restores_the_terminal() {
    ulimit -c 0
    open_halfway
    kill -ABRT "$(<tutor.pid)"
    see_shell 134
}

test_the_tutor_ends_with_its_terminal() {
    open_halfway
    terminal kill-server
    await 'the tutor to end' has_ended
}

test_unusable_terminals_are_named() {
    local kind
    for kind in no-such-terminal dumb; do
        start TERM=$kind
        see "TERM is \"$kind\""
        see_shell 2
    done
}

test_outside_utf8_all_is_ascii() {
    resize 80 60
    start LC_ALL=C
    see 'sqrt(x^2 + y^2)' corner
    local all=$screen
    press n
    see 'Press e'
    answer 0.25 >"$ANSWER"
    see 'yours over expected'
    all+=$screen
    press m
    see Units
    expect_equal "$(LC_ALL=C tr -d ' -~\n' <<<"$all$screen")" ''
}

test_colour_is_used_unless_it_is_declined() {
    local colour=$'\e''\[([0-9]*;)*3[0-8][;m]'
    open_halfway
    [[ $(terminal capture-pane -p -e) =~ $colour ]]
    press q
    see_shell 0
    open_halfway NO_COLOR=1
    [[ ! $(terminal capture-pane -p -e) =~ $colour ]]
}

test_wide_and_combining_characters_keep_the_columns() {
    open_halfway
    printf -- '-- 門門 ne\xcc\x81e\n-- wide abc\n' >"$ANSWER"
    see 'wide abc' '✗'
    local wide narrow
    wide=$(grep -m1 -o '1 -- 門門[^│]*│' <<<"$screen" | wc -L)
    narrow=$(grep -m1 -o '2 -- wide[^│]*│' <<<"$screen" | wc -L)
    ((wide > 20))
    expect_equal "$wide" "$narrow"
}

run_tests "$@"
