#!/usr/bin/env bash
# What monge run -o writes. `make exports` reads the same files with other programs.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

GATEWAY=$ROOT/tests/fixtures/gateway.lua

# written SOURCE FILE [OPTION...]: exports a script, and makes the file the last output.
written() {
    echo "$1" >a.lua
    run "$MONGE" run a.lua -o "${@:2}"
    expect_status 0
    run cat "$2"
}

test_every_format_gives_the_same_bytes_each_time() {
    local ending
    for ending in svg pdf dxf obj stl scad pov; do
        run "$MONGE" run "$GATEWAY" -o "a.$ending"
        expect_status 0
        run "$MONGE" run "$GATEWAY" -o "b.${ending^^}"
        cmp "a.$ending" "b.${ending^^}" || fail "$ending differs"
    done
    run xmllint --xpath 'string(//*[local-name() = "text"][2])' a.svg
    expect_out 'Tür <&> "1" \ 50%'
    run cat a.scad a.pov a.dxf
    expect_out 'text("T\u00fcr <&> \"1\" \\ 50%"'
    expect_out 'T\U+00FCr <&> "1" \U+005C 50%'
}

test_a_label_cannot_start_a_line_of_its_own() {
    local ending
    for ending in dxf obj stl scad pov; do
        written 'draw(box(ORIGIN, point(1, 1, 1)), { label = "a\nEVIL\rEVIL" })' "a.$ending"
        expect_equal "$(tr '\r' '\n' <"a.$ending" | grep -c '^EVIL' || true)" 0
    done
}

test_a_part_names_its_layer() {
    written 'draw({ part(box(ORIGIN, point(1, 1, 1)), "North wall\n"), ORIGIN })' a.obj
    expect_equal "$(grep '^g ' a.obj | xargs)" 'g north_wall_ g model'
}

test_an_stl_is_the_union_of_the_solids() {
    written 'draw({ box(ORIGIN, point(2, 1, 1)), box(point(1, 0, 0), point(3, 1, 1)) })' a.stl
    expect_equal "$(grep -c '^facet' a.stl)" 12
}

test_openscad_keeps_the_tree_and_its_sharing() {
    written 'local s = box(ORIGIN, point(9000, 1, 1))
        for i = 1, 300 do s = subtract(s, cylinder(point(i, 0, 0), point(i, 0, 1), 0.25, { sides = 4 })) end
        for i = 1, 4 do s = union(s, translation(2 ^ i * Y) * s) end
        draw(s)' a.scad
    expect_out 'difference() {'
    expect_equal "$(grep -c 'cylinder(' a.scad)" 300
}

test_dxf_keeps_the_arcs_of_a_joined_curve() {
    written 'draw(join({ segment(point(0, -5), ORIGIN), arc(ORIGIN, point(1, 1), point(2, 0)) }))' a.dxf
    expect_equal "$(grep -Ex 'LINE|ARC|POLYLINE' a.dxf | xargs)" 'LINE ARC'
}

test_what_a_format_cannot_hold_is_reported() {
    echo 'draw(circle(ORIGIN, 1))' >a.lua
    echo kept >a.stl
    run "$MONGE" run a.lua -o a.stl
    expect_status 2
    expect_err 'a.stl: this format holds only solids'
    expect_equal "$(<a.stl)" kept
    echo 'draw(line(ORIGIN, X))' >>a.lua
    run "$MONGE" run a.lua -o a.obj
    expect_status 0
    expect_err 'a.obj: left out 1 shape'
}

run_tests "$@"
