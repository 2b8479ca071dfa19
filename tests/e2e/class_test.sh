#!/usr/bin/env bash
# monge grade and monge merge: the reports, faults, resuming and shards.
# Sanitized only on request.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/class.sh
source "$ROOT/tests/e2e/class.sh"

test_a_class_gets_every_report() {
    make_class
    grade_class class --seed 7 --assignment 'Week 1, vectors'
    expect_status 0
    expect_out '5 students. Answers: 2 right, 3 wrong, 1 with errors, 4 not handed in.'
    expect_err 'Graded 5 of 5 students.'
    expect_lines out/grades.csv student,double,shift,total student-1,1,2,3 student-2,0,1,1 \
        student-3,0,0,0 student-4,0,0,0 student-10,0,0,0
    expect_in out/canvas.csv 'Student,ID,SIS User ID,SIS Login ID,Section,"Week 1, vectors"' \
        'Points Possible,,,,,3' student-2,,,,,1
    expect_equal "$(jq -c '[.version, .seed, .course.title, [.students[].answers[0].status]]' \
        out/results.json)" '[1,7,"Test course",["pass","fail","error","fail","missing"]]'
    expect_equal "$(xmllint --xpath 'concat(count(//testcase), " ", count(//failure))' \
        out/junit.xml)" '10 8'
    expect_in out/index.html '<tr><th>2</th><td class="words">' students/student-4.html#double
    expect_in out/students/student-2.html 'return 3 * v'
    local pictures picture
    pictures=$(jq -r '.students[1].answers[0].pictures | to_entries[] | "\(.key) \(.value)"' \
        out/results.json)
    run "$MONGE" check double class/student-2/double.lua --course course --seed 7 --out alone \
        --format json
    expect_equal "$(jq .message <<<"$out")" "$(jq '.students[1].answers[0].message' out/results.json)"
    for picture in yours expected difference; do
        cmp "alone/$picture.png" "out/$(sed -n "s/^$picture //p" <<<"$pictures")"
    done
}

test_what_was_not_attempted_is_said_to_be_so() {
    put class/student-1/double.lua "$(<course/exercises/01-unit/01-double/starter.lua)"
    grade_class class --no-pictures
    expect_out 'Nobody handed in 1 of the 2 exercises'
    expect_in out/index.html 'the starter, unchanged'
}

test_feedback_keeps_hidden_cases_hidden() {
    put class/student-1/double.lua 'function double(v) print(v) return v.x > 9 and v or 2 * v end'
    put class/student-2/double.lua 'function double(v) assert(v.x < 9, tostring(v)) return 2 * v end'
    grade_class class --only double --no-pictures
    expect_in out/students/student-1.html 7654
    expect_in out/students/student-2.html 7654
    expect_in out/feedback/student-1.txt 'hidden case' '0 of 1 point'
    run grep -rE '7654|15308' out/feedback
    expect_status 1
}

test_names_and_messages_stay_text() {
    local name
    for name in '=1+2' '<img src=x>&' $'a,"b"\n\e[31m\xff' 'a?b' 'a#b' "$(printf 'x%.0s' {1..255})"; do
        put "class/$name/double.lua" 'error("</pre><script>\1]]>") -- <script>'
    done
    grade_class class --only double --no-pictures
    expect_status 0
    expect_in out/grades.csv "'=1+2,0,0" '"a,""b"" \x1b[31m\xff",0,0'
    expect_in out/canvas.csv "'=1+2,,,,,0"
    xmllint --noout out/junit.xml
    expect_equal "$(jq -r '.students[].student' out/results.json | grep -cFx '=1+2')" 1
    expect_equal "$(find out/students out/feedback out/pictures -type f | wc -l)" 12
    run grep -rE '<script|<img src=x' out --include '*.html'
    expect_status 1
}

test_no_answer_spoils_another() {
    put class/student-1/double.lua 'while true do end'
    put class/student-2/double.lua 'vector = nil X = nil os.exit(0)'
    head -c 2000000 /dev/zero >class/student-2/shift.lua
    right class/student-3/double.lua
    mkfifo class/student-3/shift.lua
    grade_class class --no-pictures
    expect_status 0
    expect_lines out/grades.csv student,double,shift,total student-1,0,0,0 student-2,0,0,0 \
        student-3,1,0,1
    expect_in out/feedback/student-2.txt 'limit of 1 MB'
}

test_a_fault_in_the_course_is_no_zero() {
    make_class
    local solution=course/exercises/01-unit/02-shift/solution.lua
    cp $solution sound.lua
    echo 'function shift(p) return p + p end' >$solution
    grade_class class --no-pictures
    expect_status 2
    expect_err solution.lua:1:
    expect_err '2 answers could not be graded'
    expect_in out/grades.csv student-1,1,,
    grep -qx 'student-1,,,,,' out/canvas.csv
    expect_equal "$(jq -c '.students[0] | [.total, .answers[1].score]' out/results.json)" '[null,null]'
    cp sound.lua $solution
    grade_class class --no-pictures
    expect_status 0
    expect_in out/grades.csv student-1,1,2,3
}

# reused COUNT [OPTION...]
reused() {
    grade_class class --format json --no-pictures "${@:2}"
    expect_equal "$(jq .reused <<<"$out")" "$1"
}

test_only_what_changed_is_graded_again() {
    make_class
    reused 0
    right class/student-2/double.lua
    reused 5
    expect_in out/grades.csv student-2,1,1,2
    echo 'return {}' >course/exercises/01-unit/02-shift/marking.lua
    reused 4
    expect_in out/grades.csv student-2,1,2,3
    reused 0 --seed 2
}

test_an_answer_that_found_no_memory_is_graded_again() {
    (ulimit -d 80000 && env -u ASAN_OPTIONS -u UBSAN_OPTIONS -u LSAN_OPTIONS "$MONGE" --version) &>/dev/null ||
        skip "the sanitizers need more memory"
    put class/student-1/double.lua 'function double(v)
        local t = {} for i = 1, v.x == 1 and 100 or 0 do t[i] = ("x"):rep(1 << 20) end
        return 2 * v end'
    (ulimit -d 80000 && grade_class class --only double --no-pictures)
    expect_in out/results.json 'the machine ran out of memory' '"unsteady":true'
    expect_in out/notes.txt 'run the same command again'
    grade_class class --only double --no-pictures
    expect_in out/grades.csv student-1,1,1
}

test_a_killed_run_resumes() {
    make_class
    put class/student-3/shift.lua 'while true do end'
    "$MONGE" grade class --course course --out out --jobs 1 2>/dev/null &
    local process=$!
    until [[ -e out/feedback/student-2.txt ]]; do
        kill -0 $process
        sleep 0.01
    done
    kill -STOP $process
    grade_class class
    kill -KILL $process
    wait $process || true
    expect_err 'another run is writing here'
    run "$MONGE" merge out --out merged
    expect_err 'has not finished'
    printf '{"student":"student-3","page":"stud' >>out/journal.jsonl
    touch out/pictures/.monge-draft-1-0
    rm -r class/student-1 class/student-3/shift.lua
    grade_class class
    expect_out '2 had not changed'
    grade_class class --out fresh
    diff -r out fresh
}

test_jobs_and_shards_change_nothing() {
    make_class
    right class/loose.lua
    grade_class class
    local recipe
    recipe=$(sed -n '/^parallel /,/^monge merge/p' "$ROOT/docs/grading.md")
    mkdir bin
    ln -s "$MONGE" bin/monge
    ln -s class submissions
    PATH=$SCRATCH/bin:$PATH bash -ec "$recipe"
    diff -r out results
    grade_class class --jobs 3 --out three
    diff -r out three
}

# Each job has a checkout of its own, and only files travel between them.
test_the_ci_matrix_gives_a_single_runs_results() {
    make_class
    grade_class class
    local commands index
    mapfile -t commands < <(sed -En '/^grade:/,/^```/{/ - monge grade/N;s/\n//;s/^ *- //p}' \
        "$ROOT/docs/grading.md")
    mkdir bin merge
    ln -s "$MONGE" bin/monge
    PATH=$SCRATCH/bin:$PATH
    for index in 1 2 3 4; do
        mkdir "job-$index"
        cp -r course "job-$index"
        cp -r class "job-$index/submissions"
        (cd "job-$index" && CI_NODE_INDEX=$index CI_NODE_TOTAL=4 sh -ec "${commands[0]}" &&
            find shards -type f -exec cp --parents -t ../merge {} +)
        rm -r "job-$index"
    done
    (cd merge && sh -ec "${commands[1]}")
    diff -r out merge/results
}

# refused WORDS SHARD...
refused() {
    run "$MONGE" merge "${@:2}" --out merged
    expect_status 2
    expect_err "$1"
    [[ ! -e merged/grades.csv ]] || fail "it was merged"
}

test_merge_refuses_what_is_not_one_class() {
    mkdir -p class/student-1
    grade_class class --shard 1/2 --out one
    grade_class class --shard 2/2 --out two
    refused 'a shard is missing (2/2)' one
    refused 'is shard 1/2, and so is one' one one two
    refused 'is not a folder that monge grade wrote' one class
    grade_class class --shard 2/2 --seed 5 --out other
    refused 'another seed' one other
    grade_class class --shard 2/3 --out other
    refused 'is one of 3 shards' one other
    mkdir class/student-2
    grade_class class --shard 2/2 --out other
    refused 'other submissions' one other
    echo '-- changed' >>course/exercises/01-unit/01-double/marking.lua
    grade_class class --shard 2/2 --out other
    refused 'another course' one other
    run "$MONGE" merge two one --out merged
    expect_lines merged/grades.csv student,double,shift,total student-1,0,0,0
    rm -r merged
    sed -i '2s|"page":"|&../|' one/results.json
    refused 'one/results.json:2: is damaged' one two
}

test_wrong_usage_is_explained() {
    mkdir class
    local case
    for case in 'holds no student|' 'did you mean double?|--only=doubel' 'such as 2/4|--shard=0/2' \
        'such as 2/4|--shard=3' 'whole number|--jobs=0' 'needs another folder|--out=class'; do
        # shellcheck disable=SC2086 # The option may be absent.
        grade_class class ${case#*|}
        expect_status 2
        expect_err "${case%|*}"
    done
    run "$MONGE" grade class
    expect_err '--out DIR'
    grade_class course/course.lua
    expect_err 'course/course.lua: cannot be opened: it is damaged, or not a zip'
    [[ ! -e out ]] || fail "a folder was made for nothing"
}

run_tests "$@"
