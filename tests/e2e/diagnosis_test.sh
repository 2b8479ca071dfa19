#!/usr/bin/env bash
# What a student is told about a result that is wrong.
# Sanitized only on request.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/answers.sh
source "$ROOT/tests/e2e/answers.sh"

CORNERS='local c = {} for i = 1, n do c[i] = polar(radius, 360 * i / n) end'

test_a_known_mistake_is_recognised_however_it_is_written() {
    project 'local k = u.x * v.x + u.y * v.y + u.z * v.z\n return vector(k * v.x, k * v.y, k * v.z)'
    told 'Right direction, but 36 times too long.' 'It works when v has length 1.' 'divided out'
}

test_a_failure_shows_inputs_and_enough_digits() {
    project "return $RIGHT * 1.000004"
    told 'u = vector(3, 4, 0)' 'expected: vector(3, 0, 0)' 'yours:    vector(3.00001, 0, 0)'
    exercise 'f(a)' 2 'return a' 'random:number(1, 2)' 'tolerance = 1e-8'
    answer 'return a * (1 + 1e-7)'
    told 'expected: 2' 'yours:    2.0000002'
}

test_relations_between_vectors() {
    project "return -$RIGHT"
    told 'reversed'
    project "return ORIGIN + $RIGHT"
    told 'a point where a vector is wanted'
    project "local r = $RIGHT return vector(r.y, r.x, r.z)"
    told 'x and y swapped'
    project "local r = $RIGHT return r.x, r.y, r.z"
    told 'separate numbers'
    project "return { $RIGHT }"
    told 'inside a list'
    project "return rotation(Z, 10) * ($RIGHT)"
    told 'turned 10° about the origin, anticlockwise'
}

test_a_zero_vector_and_a_decimal_comma() {
    exercise 'f(v)' X 'return v / 2' 'random:vector()' '' 'cases = { { vector(0, 0) } }'
    answer 'return v * 0'
    told 'Your vector has length 0'
    answer 'return v:length() > 0 and v / 2 or vector(1, 2, 2)'
    told 'has length 3, but here the right one has length 0'
    answer 'return v * 0,5'
    told '0.5, not 0,5'
    answer 'return 3,4'
    told 'separate numbers'
}

test_relations_between_points() {
    exercise 'f(p, q)' 'point(1, 2, 3), point(4, 1, 1)' 'return q + 2 * (q - p)' \
        'random:point(), random:point()'
    local right='(q + 2 * (q - p))'
    answer "return $right + vector(1, 0, -2)"
    told 'moved by (1, 0, -2)'
    answer 'return ORIGIN + 2 * (q - p)'
    told 'minus the position of q'
    answer "return scaling(1, -1, 1) * $right"
    told 'mirrored: y has the opposite sign'
    answer "return scaling(3) * $right"
    told '3 times as far from the origin'
    answer "return rotation(X, 25) * $right"
    told 'turned 25° about the x axis'
    answer "return rotation(line(point(2, 5), Z), -40) * $right"
    told 'turned 40° about (2, 5, 0), clockwise'
    answer "return rotation(line(q, Z), 90) * $right"
    told 'turned 90° about q'
    answer 'return p + 2 * (p - q)'
    told 'if p and q changed places'
}

test_a_relation_that_holds_in_one_case_only_is_not_named() {
    exercise 'f(p)' 'point(2, 1)' 'return p + X' 'random:point()'
    answer 'if p == point(2, 1) then return point(1, 3) end return p + vector(p.z, p.x, p.y)'
    told 'Your point is 2.83 away from the right one.'
    expect_no_out swapped
}

test_relations_between_numbers() {
    exercise 'f(u, v)' 'X, vector(1, 1)' 'return u:angle(v)' 'random:vector(), random:vector()'
    answer 'return math.rad(u:angle(v))'
    told 'in radians'
    answer 'return 180 - u:angle(v)'
    told 'add up to 180°'
    answer 'return 2 * u:angle(v)'
    told '2 times too large'
    answer 'return 0 / 0'
    told 'NaN'
    answer 'return tostring(u:angle(v))'
    told 'text'
}

test_degrees_for_radians_inside_the_answer() {
    exercise 'f(r, a)' '2, 30' 'return polar(r, a)' 'random:number(1, 5), random:number(0, 360)'
    answer 'return point(r * math.cos(a), r * math.sin(a))'
    told 'read as radians'
    answer 'return polar(r, math.rad(a))'
    told 'read as degrees'
}

test_relations_between_lists() {
    local row='local t = {} for i = 1, n do t[i] = point(i, i * i) end'
    exercise 'f(n)' 4 "$row return t" 'random:integer(3, 9)' 'ordered = true'
    answer "$row table.remove(t) return t"
    told 'One point is missing: the last'
    answer "$row t[n + 1] = t[1] return t"
    told 'One point is doubled'
    answer "$row table.insert(t, 1, ORIGIN) return t"
    told 'One point is extra: the first'
    answer "$row t[1], t[2] = t[2], t[1] return t"
    told 'the wrong order'
    answer "$row table.sort(t, function(a, b) return a.x > b.x end) return t"
    told 'reverse order'
    answer "$row return table.move(t, 1, n, 0, {})"
    told 'index 0'
    answer "$row return polyline(t)"
    told 'the list of points itself'
}

GRID='local g, f = {}, {} for i = 1, n do g[i] = {}
    for j = 1, 3 do g[i][j] = point(i, j * j) f[#f + 1] = g[i][j] end end'

test_lists_within_a_list_that_should_be_flat() {
    exercise 'f(n)' 2 "$GRID return f" 'random:integer(1, 5)'
    answer "$GRID return g"
    told 'the right points, but as a list of lists of points. The task asks for one list of points.'
    answer "$GRID g[1][2] = ORIGIN return g"
    told 'is a list of lists of points, and should be one list of points. Add each item'
    answer "$GRID for i, p in ipairs(f) do f[i] = { p.x, p.y } end return f"
    told 'is a list of lists of numbers, and should be one list of points.'
    expect_no_out 'Add each item'
    answer 'return {}'
    told 'Your list is empty, and should have six items.'
}

test_relations_between_lists_of_lists() {
    exercise 'f(n)' 2 "$GRID return g" 'random:integer(2, 5)' 'ordered = true'
    answer "$GRID return f"
    told 'the right points, but as one list of points.' 'Start a new inner list'
    answer "$GRID return g[1]"
    told 'is one list of points, and should be a list of lists of points.'
    answer "$GRID return { f }"
    told 'shared out wrongly'
    answer "$GRID local t = { {}, {}, {} } for k, p in ipairs(f) do
        table.insert(t[(k - 1) % 3 + 1], p) end return t"
    told 'rows and columns have changed places'
    answer "$GRID for _, r in ipairs(g) do r[1], r[3] = r[3], r[1] end return g"
    told 'Each inner list has the right points, but not all are in the right order.'
    answer "$GRID g[1], g[2] = g[2], g[1] return g"
    told 'the wrong order'
}

test_a_wrong_item_deep_inside_is_shown_beside_its_own_partner() {
    exercise 'f(n)' 4 "$GRID return { g }" 'random:integer(2, 5)'
    answer "$GRID g[1][1], g[2][3] = ORIGIN, point(2, 9.5) g[1], g[2] = g[2], g[1] return { g }"
    told 'item 3 of item 1 of item 1 is wrong. That point is 0.5 away' \
        'item 3 of item 1 of item 1 should be point(2, 9, 0), and is point(2, 9.5, 0)'
}

test_missing_fields_are_no_move_and_no_extra_items() {
    exercise 'f(n)' 2 'return { at = point(1, n), size = n }' 'random:integer(3, 5)' \
        'diagram = { answer = function(found) draw(found.at) end }'
    answer 'return {}'
    told 'the field at is wrong. It is nil'
    answer 'return { point(1, n), n }'
    told 'the field at is wrong. It is nil'
}

test_an_empty_solid_is_told_what_emptied_it() {
    local pair='local a, b = box(ORIGIN, point(n, 1, 1)), box(point(0, 3), point(n, 4, 1))'
    exercise 'f(n)' 2 "$pair return n > 4 and intersect(a, b) or a" 'random:integer(1, 6)'
    answer "$pair return subtract(a, a)"
    told 'Your solid is empty' 'takes b away from a'
    answer "$pair return intersect(a, b)"
    told 'Your solid is empty' 'yours share none'
    answer 'return union({})'
    told 'made from an empty list'
    answer "$pair return a"
    told 'Here the right solid is empty, but yours has a volume of'
    answer "$pair return n <= 4 and a or nil"
    told 'You return nil, but here the answer is an empty solid.'
    exercise 'f(n)' 2 "$pair return { a, b }" 'random:integer(1, 6)'
    answer "$pair return { a, subtract(b, b) }"
    told 'Solid 2 of your 2 is empty' 'takes b away from a'
    answer 'return {}'
    told 'Your list is empty'
}

test_relations_between_drawings() {
    outline "$CORNERS draw(polyline(c))"
    told 'One side is missing'
    outline "$CORNERS draw(rotation(Z, 10) * polygon(c))"
    told 'turned 10° about the origin'
    outline "$CORNERS draw(translation(X) * polygon(c))"
    told 'moved by (1, 0, 0)'
    outline "$CORNERS draw(scaling(0.5) * polygon(c))"
    told 'scaled by 0.5'
    outline "$CORNERS draw(polygon(c)) draw(c)"
    told 'Six points are extra'
    outline "$CORNERS return polygon(c)"
    told 'Nothing was drawn' 'in place of return'
}

test_the_kind_of_case_that_fails_is_named() {
    project 'return v * (math.abs(u:dot(v)) / v:dot(v))'
    told 'u points away from v'
    exercise 'f(u)' 'vector(3, 4)' 'return u:length()' 'random:vector({ flat = random:chance(0.3) })'
    answer 'return math.sqrt(u.x ^ 2 + u.y ^ 2)'
    told 'It works when everything lies in the ground plane'
}

test_an_answer_that_fits_only_the_example_is_noticed() {
    project 'return vector(3, 0)'
    told 'fits only the example'
    outline "n, radius = 6, 4 $CORNERS draw(polygon(c))"
    told 'fits only the example'
}

test_a_failing_case_is_shrunk_within_what_the_generator_allows() {
    exercise 'f(p, r)' 'point(1, 1), 5' 'return p + r * X' 'random:point(), random:number(4.2, 90)'
    answer 'if p.y < -2 then return p end return p + r * X' --out pictures
    told 'In this case:'
    [[ $out =~ p\ =\ point\(-?[0-4],\ -[34],\ -?[0-4]\) ]] || fail "p is not small and whole"
    expect_out 'r = 5'
    run "$MONGE" compare pictures/yours.png pictures/expected.png
    expect_status 1
}

test_an_error_in_one_kind_of_case_says_which() {
    exercise 'f(v)' 'vector(3, 4)' 'if v:length() == 0 then return v end return v:unit()' \
        'random:vector()' '' "cases = { { vector(0, 0), when = 'v is zero' } }"
    answer 'return v:unit()'
    told 'answer.lua:2: unit: the zero vector' 'It is right unless v is zero.'
}

test_a_wrong_item_is_placed_and_described() {
    exercise 'f(a)' 2 'return a, { point(a, 0), point(0, a) }' 'random:number(1, 2)' \
        'returns = 2, ordered = true'
    answer 'return a, { point(a, 0), point(3, a * a) }'
    told 'item 2 of returned value 2 is wrong. That point is 3.61 away'
    answer 'return a * a * a + 1, { point(a, 0), point(0, a) }'
    told 'returned value 1 is wrong. It is too large by 7'
}

test_a_wrong_shape_is_described() {
    exercise 'f(a)' 1 'return plane(ORIGIN + Z, vector(a, 0, 1))' 'random:number(1, 2)'
    answer 'return plane(ORIGIN + a * X, vector(0, a * a, 1))'
    told 'Your plane faces 60° away'
    exercise 'f(a)' 1 'return polygon({ ORIGIN, point(a, 0), point(0, 2) })' 'random:number(1, 2)'
    answer 'return polygon({ ORIGIN, point(a, 0), point(a * a, 3 * a) })'
    told 'Your polygon has one corner in the wrong place, at (1, 3, 0)'
}

test_a_word_without_its_quotes() {
    exercise 'f(a)' 1 'return "left"' 'random:number(1, 2)'
    answer 'return left'
    told 'put it in quotes: "left"'
}

test_inputs_are_said_to_be_exchanged_only_if_exchanging_them_would_help() {
    exercise 'f(a, b, c)' '3, 1, 5' 'return c + math.max(0, a - b)' \
        'random:number(3, 4), random:number(1, 2), random:number(5, 9)'
    answer 'return c + math.max(0, b - a)'
    told 'would be right if a and b changed places'
    answer 'return c'
    expect_no_out 'changed places'
}

test_weak_evidence_names_no_mistake() {
    exercise 'f(n, a)' '3, 0.5' 'local t = {} for i = 1, n do t[i] = point(i, a) end return t' \
        'random:integer(2, 5), random:number(0.1, 0.9)'
    answer 'return {}'
    told 'Your list is empty'
    expect_no_out 'changed places'
    exercise 'f(a)' 1 'if a < 0 then return 0 end return a' 'random:number(-2, 2)' '' \
        'mistakes = { { say = "Mind the sign.", code = "function f(a) assert(a >= 0) return a end" } }'
    answer 'if a < 0 then return zeroo end return a'
    told 'unknown name'
    expect_no_out 'Mind the sign'
    grade row-of-points 'function posts(n, gap) draw(ORIGIN) end'
    expect_no_out 'wrong only in x'
}

run_tests "$@"
