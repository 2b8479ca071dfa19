# shellcheck shell=bash
# Drives the real tutor in a tmux server of the test's own. A script sources this in place of
# lib.sh. Nothing sleeps for a set time: every step waits for what should appear.

# shellcheck source=tests/e2e/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

readonly PATIENCE_SECONDS=${PATIENCE_SECONDS:-30}

# Each test has its own copy of the small course, which it may change.
set_up() {
    cp -R "$ROOT/tests/fixtures/tutor-course" course
    WORK="$HOME/my work"
    # shellcheck disable=SC2034 # for the scripts that source this one
    ANSWER=$WORK/01-basics/halfway.lua
    # A plain sh, which would not mend a terminal that the tutor had left in a mess.
    SHELL=/bin/sh terminal -u -f /dev/null new-session -d -x 80 -y 24 \
        'PS1="[status \$?] " exec sh -i' \; set -g status off \; resize-window -x 80 -y 24
    see '[status 0]'
    modes_before=$(terminal_modes)
}

tear_down() {
    local tutor
    # Ending the tutor first lets the sanitizers look for leaks.
    if [[ -e tutor.pid ]] && tutor=$(<tutor.pid) && is_running "$tutor"; then
        kill -TERM "$tutor"
        kill -CONT "$tutor"
        await "the tutor to end" has_ended
    fi 2>/dev/null
    terminal kill-server 2>/dev/null
}

terminal() {
    tmux -S "$TMPDIR/tmux" "$@"
}

terminal_modes() {
    stty -g <"$(terminal display -p '#{pane_tty}')"
}

is_running() {
    [[ $(ps -o stat= -p "$1") == [!Z]* ]]
}

has_ended() {
    ! is_running "$(<tutor.pid)"
}

# start [NAME=VALUE...] [ARGUMENT...]: types the command that starts the tutor on the small course.
start() {
    local settings=(TERM=tmux-256color)
    while [[ ${1-} == *=* ]]; do
        settings+=("$1")
        shift
    done
    launch env "${settings[@]}" "$MONGE" "$@" --course "$SCRATCH/course" --workspace "$WORK"
}

launch() {
    printf 'echo $$ >tutor.pid\nexec %s\n' "${*@Q}" >start.sh
    press 'clear; bash start.sh' Enter
}

# press KEY...: in the words of `tmux send-keys`.
press() {
    terminal send-keys "$@"
}

resize() {
    terminal resize-window -x "$1" -y "$2"
}

# Keeps the screen in $screen.
look() {
    screen=$(terminal capture-pane -p)
}

# await WHAT COMMAND...: waits until the command succeeds.
await() {
    local deadline=$((SECONDS + PATIENCE_SECONDS))
    until "${@:2}"; do
        if ((SECONDS > deadline)); then
            look || screen=''
            fail "waited in vain for $1. The screen:"$'\n'"$screen"
        fi
        sleep 0.02
    done
}

shows() {
    local text
    look
    for text; do
        [[ $screen == *"$text"* ]] || return 1
    done
}

# The key bar is painted last, so a screen that has it is not one that is half cleared.
lacks() {
    look
    [[ $screen == *'q quit'* && $screen != *"$1"* ]]
}

# see TEXT...: waits until all of them are on the screen at once.
see() {
    await "$*" shows "$@"
}

see_no() {
    await "the end of: $1" lacks "$1"
}

# Waits for the shell's prompt, and checks that the terminal is as the tutor found it.
see_shell() {
    see "[status $1]"
    expect_equal "$(terminal display -p '#{alternate_on} #{cursor_flag} #{keypad_flag}')" '0 1 0'
    expect_equal "$(terminal_modes)" "$modes_before"
}

# Prints an answer to the exercise "halfway" that goes the given part of the way.
answer() {
    printf 'function halfway(p, q)\n  return p + (q - p) * %s\nend\n' "$1"
}

# Takes NAME=VALUE settings, as `start` does.
open_halfway() {
    start "$@" open halfway
    see 'Press e to write your answer'
}
