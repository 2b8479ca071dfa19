#!/usr/bin/env bash
# A loop that may be endless gets a third of the work limit, and one that is sure to end gets it all.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/answers.sh
source "$ROOT/tests/e2e/answers.sh"

# loop SOURCE [OPTION...]: it starts on line 2. busy() takes a hundredth of the work limit.
loop() {
    printf 'local function busy() for _ = 1, 30000 do end end\n%b\n' "$1" >loop.lua
    run "$MONGE" run loop.lua --limit work=3000000 "${@:2}"
}

# caught LINE SOURCE [TEXT] [OPTION...]
caught() {
    loop "$2" "${@:4}"
    expect_status 1
    expect_err "loop.lua:$1: this is probably an endless loop: it ran for a third of the work limit"
    expect_err "${3:-}"
}

test_every_kind_of_endless_loop_is_caught_early() {
    caught 2 'while true do end' 'write it with for'
    caught 3 'local x = 0\nrepeat\nx = x + 0.1\nuntil x == 1'
    caught 2 '::top::\nfor _ = 1, 3 do\nif busy then goto top end\nend'
    caught 2 'for _ = 1, math.huge do end' 'what it counts up to'
    caught 2 'for _ = 0, 1, 1e-12 do end'
    caught 2 'for _ = 2^53, 2^53 + 8, 0.5 do end'
    caught 2 'for _ = -1, math.mininteger, -1 do busy() end'
    caught 2 'for _ in function() return 1 end do busy() end'
    caught 3 'local t = { 1, 2 }\nfor _, n in ipairs(t) do t[#t + 1] = n end' 'keeps getting longer'
    caught 2 'for _ in coroutine.wrap(function() for _ = 1, 1e5 do coroutine.yield(1) end end) do
        busy() end'
    caught 2 'while true do coroutine.wrap(busy)() end'
    caught 2 'coroutine.wrap(function() while true do pcall(busy) end end)()'
}

test_the_loop_that_does_not_end_is_the_one_named() {
    caught 4 'local i = 0\nwhile i < 3 do\nwhile i < 1 do\nbusy()\nend\ni = i + 1\nend'
    caught 2 'while true do\nlocal i = 0\nwhile i < 1e5 do\ni = i + 1\nend\nend'
    caught 5 '--[[\n]]\nfor _ = 1, 3 do\nwhile true do end\nend'
}

test_what_is_given_back_does_not_prolong_it() {
    caught 2 'while true do draw(ORIGIN) end' 'towards the scene limit' --limit elements=100000
    caught 2 'local t = {} while true do t[#t + 1] = {} end' 'towards the memory limit' \
        --limit memory=8
    caught 2 'local g, n = graph(), 0 while true do n = n + 1 g:input("a" .. n, n) end'
}

test_loops_that_end_may_use_the_whole_limit() {
    local body short='local i = 0 while i < 20 do i = i + 1 busy() end'
    for body in 'for _ = 1, 80 do busy() end' 'for _ = 8, 0.1, -0.1 do busy() end' \
        'for _ in ipairs(series(1, 80, 80)) do busy() end' \
        'local t = {} for i = 1, 80 do t[1000 * i] = i end for _ in pairs(t) do busy() end' \
        'for _ in ("x"):rep(80):gmatch(".") do busy() end' \
        'for _ in ipairs(collect(series(1, 80, 80), function(n) busy() return n end)) do end' \
        "for _ = 1, 4 do $short end" "$short $short $short $short" \
        "collect({ 1, 2, 3, 4 }, function(n) $short return n end)" \
        "local function f(n) $short return n < 2 and 1 or f(n - 1) + f(n - 2) end f(2)" \
        'local n = 0 ::top:: n = n + 1 if n < 3 then goto top end for _ = 1, 80 do busy() end' \
        'local more = coroutine.wrap(function() while true do coroutine.yield() end end)
            for _ = 1, 80 do more() busy() end'; do
        loop "$body"
        expect_equal "$status $err" '0 '
    done
    loop 'for _ = 1, 120 do busy() end'
    expect_err 'at the work limit'
}

test_each_case_and_a_raised_limit_give_a_loop_more() {
    exercise 'f(a)' 1 'return a' 'random:number(1, 2)' 'limits = { work = 1e7 }'
    answer 'local i = 0 while i < 5e4 do i = i + 1 end return a'
    expect_status 0
    loop 'local i = 0 while i < 80 do i = i + 1 busy() end' --limit work=9000000
    expect_status 0
}

test_a_huge_table_of_keys_counts_for_more_than_a_list_or_a_string() {
    loop 'local t = {} for i = 1, 3e5 do t[i] = i end local s = ("x"):rep(3e7)'
    expect_status 0
    loop 'local t = {} for i = 1, 3e5 do t[-i] = i end'
    expect_err 'at the work limit'
}

test_a_script_with_no_room_for_marks_still_runs_and_stops() {
    local crowd
    crowd="local $(seq -s , -f 'a%g' 198), n = 0"
    loop "$crowd while not n do n = 7 end print(n)"
    expect_equal "$status $out" '0 7'
    loop "$crowd while true do end"
    expect_err 'at the work limit'
}

run_tests "$@"
