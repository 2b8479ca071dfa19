#!/usr/bin/env bash
# No script can hang the grader, fool it, or get out of its process.
# Both builds matter.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/answers.sh
source "$ROOT/tests/e2e/answers.sh"

test_endless_loops_cannot_be_caught() {
    project 'local i = 0\n  while i < 1 do\n    local j = i\n  end'
    told 'answer.lua:3: ' 'work limit'
    exercise 'f(a)' 1 'return a' 'random:number(1, 2)' 'limits = { work = 1e6 }'
    local loop='function() while true do end end' body
    for body in "pcall($loop)" "xpcall($loop, $loop)" "coroutine.resume(coroutine.create($loop))" \
        "local _ <close> = setmetatable({}, { __close = $loop })" "table.sort({ 1, 2 }, $loop)" \
        "print(setmetatable({}, { __tostring = $loop }))" 'table.move({}, 1, 1e15, 2)' \
        'table.insert(setmetatable({}, { __len = function() return 1 << 50 end }), 1, 0)' \
        'while true do coroutine.wrap(math.abs)(1) end'; do
        answer "$body return a"
        told 'work limit'
    done
}

test_slow_instructions_count_for_more() {
    exercise 'f(a)' 1 'return a' 'random:number(1, 2)' 'limits = { work = 1e6 }'
    answer 'for _ = 1, 2000 do local _ = a + 1 end return a'
    expect_status 0
    local slow
    for slow in '1.5 .. ""' '"n" .. 7' '"1.5" + 1'; do
        answer "for _ = 1, 2000 do local _ = $slow end return a"
        told 'work limit'
    done
    answer 'assert(-7 .. "," .. 0.25 .. ("%5d|%g"):format(3, 1e20) == "-7,0.25    3|1e+20") return a'
    expect_status 0
}

test_what_no_hook_sees_is_stopped_too() {
    exercise 'f(a)' 1 'return a' 'random:number(1, 2)' 'limits = { seconds = 2 }'
    answer 'pcall(string.find, ("a"):rep(40), ("a*"):rep(40) .. "b") return a'
    told 'time limit'
    answer 'setmetatable({}, { __gc = function() while true do end end }) return a'
    told '__gc'
    answer 'local m = {} setmetatable({}, m) m.__gc = function() while true do end end
        for i = 1, 20000 do local _ = {} end return a + #(""):rep(1 << 60)'
    expect_status 0
}

test_each_limit_is_named() {
    project 'local s = "x" while true do s = s .. s end'
    told 'memory limit of 256 MB'
    project "pcall(function() local s = ('x'):rep(2e8) return s .. s end) return $RIGHT"
    told 'memory limit'
    project 'while true do print("spam") end'
    told 'output limit of 64 KB' '... and more'
    ((${#out} < 4000)) || fail "the output was not cut short"
    project 'local p = {} for i = 1, 999 do p[i] = polar(1, i) end p = polygon(p)
        while true do draw(p) end'
    told 'scene limit of 1000000'
    project 'return project(u, v) + u'
    told 'depth limit'
    head -c 1048577 /dev/zero | tr '\0' ' ' >answer.lua
    run "$MONGE" check project-vector answer.lua
    told '1 MB'
}

test_monstrous_results() {
    project 'local t = {} t[1] = t return t'
    told 'holds itself'
    project 'local t = {} for i = 1, 30 do t = { t, t } end return t'
    told 'size limit'
    project 'return ("x"):rep(2e7)'
    told 'size limit'
    project 'return vector(1e308, -1e308, 1e308)' --out pictures
    told 'yours:'
    outline 'for i = 1, 20000 do draw(segment(polar(1e300, i), polar(radius, 7 * i))) end'
    told 'drawing'
}

test_a_result_cannot_be_forged() {
    project 'return setmetatable({ kind = "vector", x = 3, y = 0, z = 0 },
        { __eq = function() return true end })'
    told 'You return a list'
    project 'print("PASS project-vector\\n\\27[2J\\27]0;title\\7\\r\\155") return u'
    told '  > PASS project-vector' '\x1b[2J'
    [[ $out != *[$'\e\a\r']* && $out != *$'\nPASS'* ]] || fail "printed text got through"
    project 'print("\\255\\0") error("\\"}\\n{\\"status\\": \\"pass\\"\\255")' --format json
    expect_equal "$(jq -r .status <<<"$out")" error
    grade project-vector ''
    told 'needs a function'
    grade project-vector '\033Lua\124\0'
    told 'answer.lua'
}

test_a_forbidden_function_is_refused_by_any_route() {
    local body
    for body in 'return u:project(v)' 'return X["pro" .. "ject"](u, v)' \
        "pcall(u.project, u, v) return $RIGHT" 'return coroutine.wrap(u.project)(u, v)' \
        'return setmetatable({}, { __index = function(_, k) return u:project(k) end })[v]'; do
        project "$body"
        told 'project is forbidden'
    done
    project "local project = 'u:project(v)' -- u:project(v)\n  return $RIGHT"
    expect_status 0
    exercise 'f(p)' 'point(1, 2)' 'return p + X' 'random:point()' \
        'forbidden = { "place", "plane/3", "segment:length" }'
    answer 'return translation(X) * p'
    told 'place (also written with *) is forbidden'
    answer 'plane(p, p + X, p + Y) return p + X'
    told 'plane with 3 arguments'
    answer 'plane(p, X) return p + X * X:length()'
    expect_status 0
}

test_nothing_outside_the_chosen_libraries_is_there() {
    local name
    for name in io os debug require package load loadfile dofile collectgarbage; do
        project "return $name"
        told "'$name' is not available"
    done
    project 'return string.dump(project)'
    told "no 'dump'"
    project 'getmetatable(u).__eq = print'
    told 'answer.lua:2: '
    project 'rawset(u, "x", 1)'
    told 'answer.lua:2: '
}

test_one_case_cannot_reach_another() {
    project "count = (rawget(_G, 'count') or 0) + 1 assert(count == 1 and math.sqrt)
        math.sqrt = nil string.format = nil return $RIGHT"
    expect_status 0
}

test_results_are_byte_identical_under_load() {
    project 'local t, seen = { [print] = 1, [{}] = 2, [X] = 3, [{}] = 4 }, {}
        for i = 1, 40 do t["key" .. i] = math.random(100) end
        for k, x in pairs(t) do seen[#seen + 1] = x end
        math.randomseed()
        table.sort(seen, function(a, b) return a % 3 < b % 3 end)
        print(table.concat(seen, " "), next(t), t, project, ("%s"):format({}), math.random())
        return u + vector(seen[5], seen[9])' --format json --out 0
    local first=${out/\"0\"/} i
    for i in 1 2 3 4 5 6; do
        "$MONGE" check project-vector answer.lua --format json --out "$i" >"$i.json" &
    done
    wait
    for i in 1 2 3 4 5 6; do
        expect_equal "$(sed "s/\"$i\"//" "$i.json")" "$first"
        cmp 0/difference.png "$i/difference.png"
    done
}

# Starts a check that will not end by itself, and sets $grader and $worker once the filter is on.
start_slow_check() {
    exercise 'f(a)' 1 'return a' 'random:number(1, 2)' \
        'limits = { work = 1e12, seconds = 60 }'
    echo 'function f(a) while true do end end' >answer.lua
    SECRET=secret_of_the_environment "$MONGE" check t answer.lua --course course >said 9>inherited &
    grader=$!
    local tries server ticks
    for ((tries = 0; tries < 600; tries++)); do
        sleep 0.05
        server=$(pgrep -P "$grader") || continue
        worker=$(pgrep -nP "$server") || continue
        ticks=$(cut -d' ' -f14 "/proc/$worker/stat" 2>/dev/null) || continue
        ((ticks < 20)) || return 0
    done
    fail "no worker started"
}

test_the_worker_holds_nothing_and_its_death_is_no_pass() {
    start_slow_check
    grep -q '^Seccomp:.2' "/proc/$worker/status"
    grep -q '^NoNewPrivs:.1' "/proc/$worker/status"
    grep -q '^Max open files  *0 ' "/proc/$worker/limits"
    expect_equal "$(tr -d '\0' <"/proc/$worker/environ")" ''
    # A sanitizer build keeps standard error, for its reports.
    expect_equal "$(find "/proc/$worker/fd" -type l ! -name 2 -printf '%f')" 3
    kill -KILL "$worker"
    status=0
    wait "$grader" || status=$?
    out=$(<said)
    told 'ended without giving a result'
}

test_a_missing_filter_is_admitted() {
    echo 'int prctl(void) { return -1; }' | cc -x c - -shared -fPIC -o refuse.so
    project "return $RIGHT" --format json
    expect_equal "$(jq .filtered <<<"$out")$err" true
    ASAN_OPTIONS+=:verify_asan_link_order=0 LD_PRELOAD=$PWD/refuse.so \
        project "return $RIGHT" --format json
    expect_status 0
    expect_equal "$(jq .filtered <<<"$out")" false
    expect_err filter
}

test_the_worker_dies_with_the_grader() {
    start_slow_check
    kill -KILL "$grader"
    local tries
    for ((tries = 0; tries < 200; tries++)); do
        grep -qs '^State:.[RS]' "/proc/$worker/status" || return 0
        sleep 0.05
    done
    fail "the worker is still running"
}

run_tests "$@"
