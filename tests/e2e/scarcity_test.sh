#!/usr/bin/env bash
# A machine that is short of memory never has a right answer called wrong. The sanitizers could not
# even start in so little.
# The plain build is enough.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/answers.sh
source "$ROOT/tests/e2e/answers.sh"

# An answer that is right, in ever more memory until it passes.
squeezed() {
    local megabytes short=0
    answer "$1"
    expect_status 0
    for ((megabytes = 8; megabytes < 400; megabytes += megabytes / 4)); do
        run bash -c "ulimit -d ${megabytes}000 && exec \"\$@\"" - \
            "$MONGE" check t answer.lua --course course --format json
        ((status != 0)) || break
        [[ $out$err != *'memory limit'* ]] || fail "in $megabytes MB, the limit was blamed"
        [[ $out$err == *memory* ]] || fail "in $megabytes MB, the answer was blamed"
        short=$((short + 1))
    done
    expect_status 0
    ((short > 1)) || fail "memory was hardly ever short"
}

# The ball is inside the box, so it changes only the memory that the answer needs.
BOX='box(point(-w, -w, -w), point(w, w, w))'
BALL='ellipsoid(ORIGIN, 1, { sides = 200 })'

test_while_the_answer_works_out_a_solid() {
    exercise 'f(w)' 5 "return $BOX" 'random:number(3, 9)' '' 'count = 1'
    squeezed "union($BOX, $BALL):volume() return $BOX"
}

test_while_the_judge_works_one_out() {
    exercise 'f(w)' 5 "return $BOX" 'random:number(3, 9)' '' 'count = 1'
    squeezed "return union($BOX, $BALL)"
}

run_tests "$@"
