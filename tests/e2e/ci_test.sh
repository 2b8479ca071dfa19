#!/usr/bin/env bash
# monge check for CI services and grading platforms, and the Gradescope autograder.
# Sanitized only on request.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/studio.sh
source "$ROOT/tests/e2e/studio.sh"

FORMATS=(junit tap github gradescope prairielearn)

check() {
    GITHUB_STEP_SUMMARY=summary.md run "$MONGE" check --course studio --workspace work --format "$@"
}

holds() {
    jq -e "$1" <<<"$out" >/dev/null || fail "this does not hold: $1"
}

xpath() {
    xmllint --xpath "$1" - <<<"$out"
}

# Copies of the exercise, each worth 2 points.
add_exercises() {
    local id
    sed 's/points = 1/points = 2/' "$POST/exercise.lua" >exercise.lua
    for id; do
        cp -R "$POST" "studio/exercises/01-beams/02-$id"
        cp exercise.lua "studio/exercises/01-beams/02-$id"
    done
}

# One right answer, one error with awkward words, one wrong answer and one missing.
mixed_work() {
    add_exercises broken missing wrong
    answer_with "$RIGHT_POST"
    answer_with 'error("</pre>\"\\ & 5% # SKIP\n::warning::\27\255]]>")' 'work/a,b/broken.lua'
    answer_with p work/Wrong.lua.txt
}

test_junit_and_tap() {
    mixed_work
    cp -R work before
    check junit --out pictures
    expect_status 1
    expect_equal "$(xpath 'concat(//@tests, //@failures, //@errors, //*[@name="broken"]/@line)')" 4302
    [[ $(xpath 'string(//*[@name="broken"]/failure)') == *'</pre>"\ & 5%'* ]]
    expect_out '[[ATTACHMENT|pictures/wrong/difference.png]]'
    [[ -s pictures/wrong/difference.png ]]
    check tap
    echo "$out" >result.tap
    run prove --exec cat result.tap
    expect_out 'Failed tests:  2-4'
    expect_no_out 'Parse errors'
    diff -r before work
    "$MONGE" check place-a-post --course studio --workspace work --format tap >result.tap
    prove --exec cat result.tap
}

test_github() {
    mixed_work
    echo earlier >summary.md
    check github
    expect_status 1
    expect_out '::error file=a%2Cb/broken.lua,line=2,title=Place a post::'
    expect_out '5%25 # SKIP'
    expect_equal "$(grep -c '^ *::' <<<"$out")" 2
    out=$(<summary.md)
    expect_out $'earlier\n## Monge\n\n1 of 4 exercises pass, for 1 of 7 points.'
    expect_out '| no answer | 0 of 2 |'
    expect_equal "$(grep -o '</pre>' summary.md | wc -l)" 2
}

test_gradescope_and_prairielearn() {
    mixed_work
    check gradescope
    holds '.score == 1 and (.tests | map([.number, .score, .max_score, .status])) ==
        [["1", 1, 1, "passed"], ["2", 0, 2, "failed"], ["3", 0, 2, "failed"], ["4", 0, 2, "failed"]]'
    holds '.tests[1].output | contains("&lt;/pre&gt;") and contains("a,b/broken.lua")'
    check prairielearn
    holds '.gradable and (.score - 1 / 7 | fabs) < 1e-9 and (.tests | map(.max_points)) == [1, 2, 2, 2]'
    jq -r '.tests[3].images[0].url | ltrimstr("data:image/png;base64,")' <<<"$out" | base64 -d >sent.png
    run "$MONGE" check wrong work/Wrong.lua.txt --course studio --out pictures
    cmp sent.png pictures/difference.png
    check prairielearn missing
    holds '.gradable == false'
}

test_hidden_cases_stay_hidden() {
    answer_with "p == q and error(tostring(p)) or print(p) or $RIGHT_POST"
    local format
    for format in "${FORMATS[@]}"; do
        check "$format" --out pictures
        expect_status 1
        expect_out 'hidden case'
        expect_no_out 'point(2, 5'
        expect_no_out png
    done
    [[ ! -e pictures && $(<summary.md) != *'point(2, 5'* ]]
    check tap --reveal
    expect_out 'point(2, 5'
}

test_a_fault_costs_the_student_nothing() {
    answer_with "$RIGHT_POST"
    echo 'error("private words")' >"$POST/solution.lua"
    local format
    for format in "${FORMATS[@]}"; do
        check "$format"
        expect_status 2
        expect_err 'solution.lua:1: private words'
        expect_no_out private
        case $format in
        junit) expect_equal "$(xpath 'concat(//@failures, //@errors)')" 01 ;;
        tap) expect_out 'Bail out!' ;;
        github) expect_out 'not graded' ;;
        gradescope) holds '[., .tests[0]] | map(has("score")) == [false, false]' ;;
        prairielearn) holds '.gradable == false and (has("score") | not)' ;;
        esac
    done
}

test_a_solution_within_reach_is_not_an_answer() {
    mkdir -p work/.monge
    ln -s "$PWD/$POST/solution.lua" work/place-a-post.lua
    cp -R studio work/fetched
    echo 'nonsense' >work/.monge/progress.json
    check gradescope
    expect_status 1
    expect_out 'There is no answer yet'
}

test_the_autograder_runs_in_the_platforms_folders() {
    echo 'return { include = { "project-vector", "regular-polygon" } }' >studio/course.lua
    "$MONGE" pack beams project-vector --course studio --for gradescope --out grader.zip --seed 5
    rm -r studio
    export AUTOGRADER=$SCRATCH/autograder
    mkdir -p autograder/{submission,results}
    unzip -q grader.zip -d autograder/source
    cp -p autograder/source/run_autograder autograder
    shorten_builds
    bash autograder/source/setup.sh
    local folder
    for folder in $(sed -n 's/^MODULES := //p' "$ROOT/Makefile") packaging; do
        diff -r -x '.*' "$ROOT/$folder" "autograder/source/monge/$folder"
    done
    expect_equal "$(<autograder/source/seed)" 5

    answer_with "$RIGHT_POST" autograder/submission/place-a-post.lua
    cp "$ROOT/docs/samples/wrong.lua" autograder/submission/project-vector.lua
    autograder/run_autograder
    out=$(<autograder/results/results.json)
    holds '.score == 1 and (.tests | map(.status)) == ["passed", "failed"]'

    rm autograder/source/course/exercises/*/*post/reference.png
    run autograder/run_autograder
    expect_status 2
    [[ ! -e autograder/results/results.json ]]
}

test_the_commands_of_the_ci_examples() {
    "$MONGE" pack --course studio --out course
    mkdir monge
    cp "$ROOT/Makefile" monge
    cp -R "$ROOT"/{packaging,tutor} monge
    answer_with p answers/01-beams/place-a-post.lua
    MONGE_FULL_BUILD='' shorten_builds
    local repository
    for repository in course monge; do
        git -C $repository init -q
        git -C $repository add .
        git -C $repository -c user.name=test -c user.email=test@localhost commit -qm First
    done
    run bash -ec "$(sed -n 's/^ *- run: //p' "$ROOT/docs/ci/github-actions.yml")"
    expect_status 1
    expect_out '::error file=01-beams/place-a-post.lua,line=1'
    cd answers || exit
    COURSE_URL=$SCRATCH/course MONGE_URL=$SCRATCH/monge run bash -ec \
        "$(sed -n '/^  script:/,/^  artifacts:/s/^ *- //p' "$ROOT/docs/ci/gitlab-ci.yml")"
    expect_status 1
    expect_equal "$(xmllint --xpath 'string(//@failures)' junit.xml)" 1
}

run_tests "$@"
