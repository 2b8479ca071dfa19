#!/usr/bin/env bash
# The students' pack.
# Sanitized only on request.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/studio.sh
source "$ROOT/tests/e2e/studio.sh"

pack() {
    run "$MONGE" pack --course studio --out "${@:-pack}"
}

# told COURSE ID SOURCE: the status and what is said, but for the count of cases.
told() {
    echo "$3" >answer.lua
    "$MONGE" check "$2" answer.lua --course "$1" --format json |
        jq -r '.status, .message' | sed '/ cases/d'
}

test_a_pack_is_the_same_whatever_is_secret() {
    pack first.zip
    expect_equal "$(unzip -Z1 first.zip | sed 's|.*/||' | sort | xargs)" \
        '01-along-a-beam.md beam.lua contents.txt course.lua exercise.lua public.lua reference.png starter.lua unit.lua'
    sed -i 's|^-- Start.*|local secret = 1|' "$POST/solution.lua"
    echo 'return { cases = { { point(9, 9), point(8, 1), when = "secret" },
        { point(6, 0, 3), point(0, 3, 0), when = "the beam slopes", public = true } },
      generate = function(random) return { random:point(), ORIGIN, public = true } end,
      kinds = { secret = function(p) return p.x == 9 end },
      mistakes = { { say = "secret", code = "function post(p) return p end" } } }' >"$POST/marking.lua"
    echo secret | tee "$POST/solution.lua~" "$POST/notes.md" studio/lessons/01-beams/answer.lua
    echo '-- secret' | tee -a studio/course.lua studio/exercises/01-beams/unit.lua
    pack second.zip --seed 7
    expect_status 0
    cmp first.zip second.zip
}

test_a_pack_grades_the_example_and_the_public_cases() {
    pack
    rm -r studio
    answer_with "p == q and ORIGIN or $RIGHT_POST"
    run "$MONGE" check place-a-post --course pack --workspace work
    expect_status 0
    expect_out 'Right, in all 2 cases. Your instructor may try more.'
    answer_with 'point(3, 2)'
    run "$MONGE" check place-a-post --course pack --workspace work
    expect_status 1
    expect_out 'When the beam slopes:'
    expect_out 'expected: point(4, 1, 2)'
    expect_equal "$("$MONGE" list --course pack --format json | jq '.[0].solution')" null
}

test_a_pack_compares_and_diagnoses_as_the_course_does() {
    echo 'return { include = { "regular-polygon" } }' >studio/course.lua
    echo 'return { cases = { { point(6, 0, 3), point(0, 3, 0), public = true } } }' >"$POST/marking.lua"
    pack
    local ring='function outline(n, r) local p = {} for i = 1, n do local a = i * 360 / n p[i] ='
    local id expected source
    while IFS='|' read -r id expected source; do
        out=$(told pack "$id" "$source")
        expect_out "$expected"
        expect_equal "$out" "$(told studio "$id" "$source")"
    done <<ANSWERS
place-a-post|forbidden|function post(p, q) return segment(p, q):at(1 / 3) end
place-a-post|changed places|function post(p, q) return q + (p - q) / 3 end
regular-polygon|pass|$ring polar(r, -a) end draw(polygon(p)) end
regular-polygon|fail|$ring polar(2 * r, a) end draw(polygon(p)) end
ANSWERS
    out=$(told pack regular-polygon "$ring point(r * math.cos(a), r * math.sin(a)) end draw(polygon(p)) end")
    expect_out 'is being read as radians'
}

test_updating_a_course_never_overwrites_work() {
    pack
    answer_with "$RIGHT_POST -- all my own" pack/work/01-beams/place-a-post.lua
    "$MONGE" check --course pack --workspace pack/work
    echo 'my notes' >pack/exercises/01-beams/notes.txt
    cp -R pack/work before

    echo '-- A better starter.' >>"$POST/starter.lua"
    "$MONGE" new exercise 02-roofs/02-ridge --course studio
    mv "$POST" studio/exercises/02-roofs/07-place-a-post
    "$MONGE" bless --course studio
    pack
    expect_status 0
    diff -r before pack/work
    expect_equal "$(ls pack/exercises/01-beams)" $'notes.txt\nunit.lua'
    run "$MONGE" list --course pack --workspace pack/work
    expect_out '1 of 2 exercises passed'
    "$MONGE" check place-a-post --course pack --workspace pack/work
    cmp {before,pack/work}/01-beams/place-a-post.lua

    pack pack ridge
    run "$MONGE" check --course pack --workspace pack/work
    expect_out '0 of 1 exercises pass'
    cmp {before,pack/work}/01-beams/place-a-post.lua
}

test_pack_refuses_a_folder_in_use_or_a_faulty_course() {
    answer_with "$RIGHT_POST"
    local place
    for place in studio work work/01-beams/place-a-post.lua; do
        pack "$place"
        expect_status 2
        expect_err 'is not a pack'
    done
    pack pack --for moodle
    expect_err '--for takes students or gradescope'
    cp "$POST/solution.lua" "$POST/starter.lua"
    pack
    expect_status 2
    expect_err 'starter.lua:1: the starter passes'
    [[ ! -e pack ]]
}

test_a_pack_is_not_taken_for_a_course() {
    pack
    local words
    for words in verify bless 'pack --out again' 'new exercise a/b'; do
        # shellcheck disable=SC2086 # several words
        run "$MONGE" $words --course pack
        expect_status 2
        expect_err "this is a students' pack"
    done
}

test_a_damaged_or_newer_pack_is_a_fault() {
    pack
    answer_with "$RIGHT_POST" answer.lua
    local file=pack/${POST#studio/}/public.lua edit
    cp "$file" kept
    for edit in 's/expected = "..../expected = "/' 's/inputs = "./inputs = "!/' 7q 's/pack = 1/pack = 2/'; do
        sed "$edit" kept >"$file"
        run "$MONGE" check place-a-post answer.lua --course pack
        expect_status 2
        expect_err 'public.lua:'
    done
    expect_err 'this pack is in format 2'
}

# If this fails, packs that students already have would be misread: see PACK_FORMAT.
test_the_bytes_of_format_1_keep_their_meaning() {
    local course=$ROOT/tests/fixtures/pack-format-1 id
    for id in values drawing bodies; do
        "$MONGE" check "$id" "$course/$id.lua" --course "$course"
    done
}

run_tests "$@"
