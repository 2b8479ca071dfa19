#!/usr/bin/env bash
# Pictures in pixels, on each kind of terminal that player.c can play.
# Sanitized only on request.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

readonly PROTOCOLS=(sixel kitty iterm2) PAPER='````' QUIT=$'>\x11'
PLAYER=$(mktemp)
trap 'rm -f "$PLAYER"' EXIT
# shellcheck disable=SC2046 # The flags are separate words.
"${CC:-cc}" -O1 -D_GNU_SOURCE -o "$PLAYER" "$ROOT/tests/e2e/player.c" $(pkg-config --cflags --libs libpng)

set_up() {
    printf 'draw(circle(ORIGIN, 1))\nlocal far = point(2, -2)\ndraw(far)\n' >design.lua
}

# play KIND PAPER ARGUMENTS STEP...: afterwards the shell shows any input that was left for it.
play() {
    TERM=${NAME:-xterm-256color} run "$PLAYER" "$1" "$2" \
        "\"\$MONGE\" $3; s=\$?; stty -icanon min 0 time 1; echo \"status \$s, left [\$(cat)]\"; sleep 9" \
        "${@:4}" '+status 0, left []' "-$PAPER" -@
    expect_status 0
}

test_each_protocol_is_found_and_leaves_nothing_behind() {
    for kind in "${PROTOCOLS[@]}"; do
        play "$kind" 202028 'studio design.lua' "+protocol: $kind." "+$PAPER" +@ \
            $'>\x07' '+What it does' "-$PAPER" -@ $'>\x1b' +@ \
            $'>\x04' -design.lua +@ '=110' "+$(printf '~%.0s' {1..100})" +@ \
            $'>\x1b' +circle +@ $'>\r\r\x1b[Aci' +Tab +@ "$QUIT"
        set_up
    done
}

# A line that is sheared or shifted would not stay in one column of cells.
test_an_upright_line_stays_upright_at_any_width() {
    echo 'draw(segment(point(3, -3), point(3, 3)), "red")' >design.lua
    for kind in "${PROTOCOLS[@]}"; do
        for width in 81 83; do
            play "$kind" ffffff 'studio design.lua' +@ "=$width" $'>\x1b[1;5F\x04' -design.lua +% p "$QUIT"
            expect_equal "$(awk '/%/ { print index($0, "%") }' <<<"$out" | sort -u | wc -l)" 1
        done
    done
}

test_a_click_picks_what_is_under_it() {
    for kind in "${PROTOCOLS[@]}"; do
        printf -- '--\ndraw(circle(ORIGIN, 1))\ndraw(point(3, -3), "red")\n' >design.lua
        play "$kind" ffffff 'studio design.lua' +% c -% '>--' '+--draw(point' "$QUIT"
    done
}

test_figures_scroll_with_their_lesson() {
    for kind in "${PROTOCOLS[@]}"; do
        play "$kind" fdf6e3 "open --workspace $kind --course $ROOT/tests/fixtures/tutor-course" \
            +Welcome '>jjjjjjjj' "+$PAPER" +@ '>j' +@ $'>\x1b[F' '+Press Enter' $'>\x1b[H' +Welcome \
            '>?' '+What it does' "-$PAPER" "$QUIT"
    done
}

test_other_terminals_get_braille() {
    for kind in plain mute; do
        play "$kind" ffffff 'studio design.lua' +Plan '>--typed' +--typed p "$QUIT"
        expect_out 'protocol: .'
    done
}

test_the_flag_overrides_the_terminal() {
    play sixel ffffff 'studio design.lua --pictures braille' +Plan '>--typed' +--typed p "$QUIT"
    expect_out 'protocol: .'
    play plain ffffff 'studio design.lua --pictures kitty' '+protocol: kitty.' "$QUIT"
    MONGE_PICTURES=iterm2 play plain ffffff 'studio design.lua' '+protocol: iterm2.' "$QUIT"
    TERM=xterm run "$PLAYER" plain ffffff "\"\$MONGE\" studio design.lua --pictures png; sleep 9" \
        '+--pictures should be auto, sixel'
    expect_status 0
}

test_late_answers_are_not_typed_anywhere() {
    cp design.lua before.lua
    play kitty 000000 'studio design.lua' h +Plan a '+protocol: kitty.' "$QUIT"
    cmp design.lua before.lua
    play kitty 000000 'studio design.lua' +@ h =90 -@ "$QUIT" a
}

test_a_busy_terminal_gets_text_and_skips_pictures() {
    play sixel ffffff 'studio design.lua' +@ h =90 -@ '>--typed' +--typed -@ a +@ "$QUIT"
}

test_inside_tmux_it_depends_on_the_terminal_outside() {
    mkdir bin
    export PATH=$PWD/bin:$PATH TMUX=played NAME=tmux-256color
    printf '#!/bin/sh\necho title,sixel\n' >bin/tmux
    chmod +x bin/tmux
    play tmux ffffff 'studio design.lua' '+protocol: sixel.' "$QUIT"
    printf '#!/bin/sh\necho title\n' >bin/tmux
    play tmux ffffff 'studio design.lua' +Plan '>--typed' +--typed +saved p "$QUIT"
    expect_out 'protocol: .'
}

test_without_libchafa_sixel_gives_way_to_braille() {
    "${CC:-cc}" -shared -x c -o libchafa.so.0 - <<<'int nothing;'
    LD_LIBRARY_PATH=$PWD play sixel ffffff 'studio design.lua' +Plan '>--typed' +--typed +saved p "$QUIT"
    expect_out 'protocol: .'
}

test_pictures_make_way_for_another_editor() {
    EDITOR="sh -c 'echo elsewhere; read -r line'" play kitty ffffff 'studio design.lua' +@ \
        $'>\x05' +elsewhere -@ $'>\r' +@ "$QUIT"
}

test_pictures_go_while_it_is_suspended() {
    TERM=xterm-256color run "$PLAYER" kitty ffffff \
        "set -m; \"\$MONGE\" studio design.lua; echo paused; read -r line; fg; echo ended; sleep 9" \
        +@ $'>\x1b' '+q quit' $'>\x1a' +paused -@ $'>\r' +@ "$QUIT" +ended -@
    expect_status 0
}

run_tests "$@"
