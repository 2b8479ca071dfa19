#!/usr/bin/env bash
# monge new, what verify catches, and courses that borrow from the built-in one.
# Sanitized only on request.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/studio.sh
source "$ROOT/tests/e2e/studio.sh"

# spoil NAME FILE SED_SCRIPT: adds a copy of the exercise, with one of its files edited.
spoil() {
    cp -R "$POST" "studio/exercises/01-beams/02-$1"
    sed -i "$3" "studio/exercises/01-beams/02-$1/$2"
}

# caught TEXT...: verify finds each of these faults.
caught() {
    local text
    run "$MONGE" verify --course studio
    expect_status 2
    for text; do
        expect_err "$text"
    done
}

line_of() {
    grep -n -m 1 -F "$1" "$2" | cut -d : -f 1
}

include() {
    echo "return { include = { $1 } }" >studio/course.lua
    run "$MONGE" list --course studio --format json
}

ids() {
    jq -r 'map(.id) | join(" ")' <<<"$out"
}

test_new_exercises_pass_verify_wherever_the_course_is() {
    run "$MONGE" new course "my \"course's\" 100%"
    expect_status 0
    local steps
    steps=$(grep -E '^  monge (bless|verify)' <<<"$out")
    PATH=$(dirname "$MONGE"):$PATH bash -ec "$steps"
    cd my* || exit
    "$MONGE" new exercise beams/second
    "$MONGE" new exercise 07-roofs/03-third --course .
    "$MONGE" new exercise walls/fourth
    expect_equal "$(echo exercises/*/*/)" "exercises/01-beams/01-place-a-post/ \
exercises/01-beams/02-second/ exercises/07-roofs/03-third/ exercises/08-walls/01-fourth/"
    cd exercises/07-roofs || exit
    "$MONGE" bless third
    "$MONGE" verify third --mutate
}

test_new_refuses_to_overwrite_or_guess() {
    local words
    echo '-- mine' >>"$POST/solution.lua"
    cp -R studio before
    mkdir -p other/lessons/01-beams
    echo mine >other/lessons/01-beams/beam.lua
    for words in 'course studio' 'course other' 'exercise roofs/Place-A-Post --course studio' \
        'exercise ../x --course studio' 'exercise a/b' \
        course; do
        # shellcheck disable=SC2086 # several words
        run "$MONGE" new $words
        expect_status 2
        [[ -n $err ]]
    done
    diff -r before studio
    expect_equal "$(find other -type f -exec cat {} +)" mine
}

test_verify_names_the_file_and_line_of_a_misspelt_field() {
    local file=$POST/exercise.lua marking=$POST/marking.lua
    spoil a exercise.lua 's/hints =/hnits =/'
    spoil b exercise.lua 's/given =/gievn =/'
    spoil c marking.lua 's/public =/publik =/'
    spoil d marking.lua 's/degenerate =/degenerat =/'
    spoil e marking.lua 's/random:point/random.point/'
    cp "$marking" marking.lua
    mv "$marking" "$POST/markings.lua"
    sed -i 's/title/titel/' studio/exercises/01-beams/unit.lua
    caught "a/exercise.lua:$(line_of 'hints =' "$file"): an exercise has no field 'hnits'; did you mean 'hints'?" \
        "b/exercise.lua:$(line_of 'given =' "$file"): a diagram has no field" \
        "c/marking.lua:$(line_of 'public =' marking.lua): a case has no field" \
        "d/marking.lua:$(line_of 'degenerate =' marking.lua): " \
        "e/marking.lua:$(line_of 'degenerate =' marking.lua): call the generator with a colon" \
        "markings.lua:1: this file is not read; did you mean 'marking.lua'?" \
        'unit.lua:1: a unit has no field'
    sed -i 's/include =/includes =/' studio/course.lua
    caught 'course.lua:6: a course has no field'
}

test_verify_catches_each_fault_of_an_exercise() {
    spoil stale exercise.lua 's/point(7, 4)/point(7, 3)/'
    spoil Place-a-post exercise.lua ''
    spoil far exercise.lua 's/draw(p, {/draw(point(900, 900)) &/'
    spoil alike starter.lua 's|ORIGIN|p + (q - p) * 0.3333|'
    spoil turned exercise.lua 's/diagram = {/& views = "plan front",/'
    spoil solved starter.lua 's|ORIGIN|p + (q - p) / 3|'
    spoil broken starter.lua 's|ORIGIN|p + q|'
    caught 'stale/reference.png: the reference is stale' \
        "Place-a-post/exercise.lua:1: duplicate id 'Place-a-post'" \
        "far/exercise.lua:$(line_of 'example =' "$POST/exercise.lua"): the example does not fit its frame" \
        "alike/starter.lua:1: the starter's diagram cannot be told from the reference" \
        "turned/exercise.lua:$(line_of 'diagram =' "$POST/exercise.lua"): the reference shows other views" \
        'solved/starter.lua:1: the starter passes' 'broken/starter.lua:3: the starter should run'
    expect_out '2 sound, 7 with faults.'
}

test_verify_catches_a_broken_figure_or_sample() {
    local folder=studio/lessons/01-beams name edit
    while read -r name edit; do
        sed "s/beam.lua/$name.lua/; $edit" $folder/01-along-a-beam.md >"$folder/$name.md"
        sed "$edit" $folder/beam.lua >"$folder/$name.lua"
    done <<'EDITS'
misspelt s/segment/segmnet/
blank /draw/d
missing s/missing.lua/gone.lua/
stops /print/s/(q - p)/(q + p)/
untrue s/2[.]5/2.6/
EDITS
    caught 'misspelt.lua:3: ' 'blank.lua:1: the figure draws nothing' 'stops.md:9: ' \
        "missing.md:5: there is no figure 'gone.lua'" 'untrue.md:7: this sample says that it prints'
}

test_a_fault_in_the_course_is_not_held_against_the_student() {
    answer_with "$RIGHT_POST"
    sed -i 's/random:point()/random:piont()/' "$POST/marking.lua"
    run "$MONGE" check --course studio --workspace work --format json
    expect_status 2
    expect_err "marking.lua:$(line_of piont "$POST/marking.lua"): "
    expect_equal "$(jq '.[0].fault' <<<"$out")" true
}

test_points_partial_credit_tolerance_and_predicates() {
    sed -i 's/points = 1/points = 4/; s/partial = false/partial = true/' "$POST/exercise.lua"
    answer_with "p == q and ORIGIN or $RIGHT_POST"
    run "$MONGE" check --course studio --workspace work --format json
    jq -e '.[0] | .status == "fail" and (.points - 4 * 42 / 43 | fabs) < 1e-9' <<<"$out"
    answer_with "$RIGHT_POST + X / 1000"
    run "$MONGE" check --course studio --workspace work
    expect_status 1
    sed -i 's/tolerance = 1e-6/tolerance = { absolute = 0.002 }/' "$POST/exercise.lua"
    "$MONGE" check --course studio --workspace work
    sed -i 's/^  points = 4/accept = function(r) return r.x > 0, "Go east." end/' "$POST/exercise.lua"
    answer_with 'point(1, 9)'
    "$MONGE" check --course studio --workspace work
    answer_with 'point(-1, 9)'
    run "$MONGE" check --course studio --workspace work
    expect_out 'Go east.'
}

test_generators_give_degenerate_cases_only_on_request() {
    cat >"$POST/marking.lua" <<'LUA'
local tests = {
  point = function(p) return p == ORIGIN end,
  direction = function(v) return math.max(math.abs(v.x), math.abs(v.y), math.abs(v.z)) == 1 end,
  plane = function(p) return p.normal:cross(Z):length() == 0 end,
  frame = function(f) return f.x_axis:cross(X):length() == 0 end,
}
return { count = 1, generate = function(random)
  for name, is_special in pairs(tests) do
    local plain, special = 0, 0
    for _ = 1, 150 do
      plain = plain + (is_special(random[name](random)) and 1 or 0)
      special = special + (is_special(random[name](random, { degenerate = true })) and 1 or 0)
    end
    assert(plain == 0 and special > 0, name)
  end
  return { random:point(), random:point() }
end }
LUA
    "$MONGE" verify --course studio
}

test_a_course_takes_exercises_and_units_by_id() {
    include '"project-vector", { id = "regular-polygon", unit = "beams", number = 0 }'
    expect_equal "$(ids)" 'regular-polygon place-a-post project-vector'
    "$MONGE" check project-vector "$ROOT/docs/samples/right.lua" --course studio
    run "$MONGE" bless --course studio
    expect_out 'project-vector: built in'

    run "$MONGE" list --format json
    local vectors
    vectors=$(jq -r 'map(select(.starter | contains("-vectors/")).id) | join(" ")' <<<"$out")
    include '"vectors", "project-vector"'
    expect_equal "$(ids)" "place-a-post $vectors"
}

test_an_own_exercise_replaces_one_that_comes_with_a_unit() {
    "$MONGE" new exercise beams/project-vector --course studio
    include '"vectors"'
    expect_equal "$(jq -r '.[] | select(.id == "project-vector").title' <<<"$out")" 'Project vector'
    include '"project-vector"'
    expect_status 2
    expect_err "duplicate id 'project-vector'"
}

test_a_bad_include_is_a_fault_with_a_line() {
    include '"vectrs"'
    expect_err "course.lua:1: the built-in course has no 'vectrs'; did you mean 'vectors'?"
    local entry
    for entry in 5 '{ "vectors" }' '{ id = "vectors", unit = "../x" }' '{ id = "vectors", number = 1 }'; do
        include "$entry"
        expect_status 2
        expect_err 'course.lua:1: '
    done
}

run_tests "$@"
