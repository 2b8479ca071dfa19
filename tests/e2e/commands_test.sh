#!/usr/bin/env bash
# The command line: usage, run, doc, compare and list.
# Sanitized only on request.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/answers.sh
source "$ROOT/tests/e2e/answers.sh"

test_wrong_usage_exits_2_and_says_why() {
    local usage
    for usage in 'chek:check' 'check --fromat json:--format' 'run:FILE' 'run none.lua:none.lua' \
        'check project-vectr a.lua:project-vector' 'check project-vector none.lua:none.lua' \
        'list --format xml:json' 'check --seed x:whole number' 'list --mutate:--mutate' \
        'list --course nowhere:nowhere' 'doc crossing:crossings' 'check:workspace' 'open:terminal'; do
        # shellcheck disable=SC2086 # The words are to be split.
        run "$MONGE" ${usage%:*}
        expect_status 2
        expect_err "${usage##*:}"
    done
}

test_help_and_version() {
    run "$MONGE" --help
    expect_status 0
    expect_out 'compare'
    run "$MONGE" run --help
    expect_out '--view'
    run "$MONGE" --version
    [[ $out =~ ^monge\ [0-9]+\.[0-9]+ ]] || fail "no version"
}

test_the_lua_interface() {
    local script
    for script in "$ROOT"/tests/lua/*.lua; do
        run "$MONGE" run "$script"
        expect_status 0
        expect_out checked
    done
}

test_run_sets_params() {
    echo 'print(param("w", 2, { min = 1, max = 9 }), param("on", false), param("at", ORIGIN))' >s.lua
    run "$MONGE" run s.lua --set w=2.5 --set on=true --set at=1,2
    expect_equal "$out" $'2.5\ttrue\tpoint(1, 2, 0)'
    run "$MONGE" run s.lua --set v=1
    expect_status 2
    expect_err 'w on at'
    run "$MONGE" run s.lua --set w=2,5
    expect_err 'should be a number'
    run "$MONGE" run s.lua --set w=10
    expect_err 'range'
}

test_run_draws_each_view() {
    echo 'draw(polygon({ ORIGIN, point(4, 0), point(1, 3, 2) }))' >s.lua
    local view
    for view in plan front side iso sheet 30/20; do
        run "$MONGE" run s.lua -o "${view/\//-}.png" --view "$view"
        expect_status 0
    done
    echo 'view("front")' >>s.lua
    run "$MONGE" run s.lua -o own.png
    cmp own.png front.png
    run "$MONGE" compare plan.png front.png --diff d.png
    expect_status 1
    [[ -s d.png ]] || fail "no difference picture"
    run "$MONGE" run s.lua -o out.bmp
    expect_status 2
    run "$MONGE" compare plan.png s.lua
    expect_status 2
    expect_err s.lua
}

test_run_keeps_output_before_an_error_and_can_raise_limits() {
    printf 'print("before")\nfor i = 1, 1000 do draw(X) end\n' >s.lua
    run "$MONGE" run s.lua --limit elements=10
    told before
    expect_err 's.lua:2: '
    run "$MONGE" run s.lua --limit elements=1000
    expect_status 0
}

test_every_example_of_the_reference_runs() {
    mkdir -p course/exercises course/lessons/01-a
    "$MONGE" doc --format markdown >course/lessons/01-a/01-reference.md
    run "$MONGE" verify --course course
    expect_status 0
    expect_out "$("$MONGE" doc --format json | jq length) samples"
}

test_generated_files_are_up_to_date() {
    "$MONGE" doc --format markdown | diff - "$ROOT/docs/lua-reference.md"
    "$MONGE" doc --format names | diff - "$ROOT/script/names.txt"
}

test_doc_takes_names_as_people_write_them() {
    local name
    for name in dot vector:dot u:dot 'dot()' vectors; do
        run "$MONGE" doc "$name"
        expect_out 'The dot product'
    done
    run "$MONGE" doc math.sqrt
    expect_status 0
}

test_compare_judges_the_shared_pairs() {
    [[ -d $MONGE_SHARED/diagram-pairs ]] || skip "there is no shared folder"
    local picture
    for picture in "$MONGE_SHARED"/diagram-pairs/scene-01/*-*.png; do
        run "$MONGE" compare "${picture%/*}/reference.png" "$picture"
        expect_status "$([[ ${picture##*/} == same-* ]] && echo 0 || echo 1)"
    done
}

test_list_gives_paths_that_exist() {
    run "$MONGE" list --format json
    local path
    while read -r path; do
        [[ -f $path ]] || fail "no file $path"
    done < <(jq -r '.[] | .starter, .solution, .reference' <<<"$out")
    expect_equal "$(jq -r '.[] | select(.id == "project-vector") | .unit' <<<"$out")" vectors
    expect_equal "$(ls -A "$HOME")" ''
}

run_tests "$@"
