#!/usr/bin/env bash
# Meshes and outlines as inputs, on the command line and in exercises.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/answers.sh
source "$ROOT/tests/e2e/answers.sh"

CASES=$ROOT/tests/fuzz/cases

# given FILE EXPRESSION: prints an expression in s, the file's value.
given() {
    echo "local s = param('s', false) print($2)" >a.lua
    run "$MONGE" run a.lua --input "s=$1"
}

test_exports_come_back_the_same() {
    local ending volume
    volume=$("$MONGE" run "$ROOT/tests/fixtures/gateway.lua" -o a.dxf | cut -f1)
    for ending in obj stl; do
        run "$MONGE" run "$ROOT/tests/fixtures/gateway.lua" -o "a.$ending"
        given "a.$ending" "math.abs(s:volume() - $volume) < 1e-8"
        expect_out true
    done
    given a.dxf 's[1] == circle(point(4, -3), 1.5, vector(0, 1, 1)) and s[2]:at(0.5) == point(1, -3)'
    expect_out true
}

test_dxf_bulges_ellipses_and_splines_are_exact() {
    given "$CASES/outlines.dxf" '("%.6f %.6f %g"):format(s[1]:length(), s[2]:length(), s[3]:length())'
    expect_out '13.141593 9.688448 5'
}

test_a_binary_stl_is_read_whatever_its_header_says() {
    perl -e 'print pack("A80 V", "solid", 4), map { pack("f<12 v", 0, 0, 0, split(//), 0) }
        qw(000030300 000300003 300030003 030000003)' >a.stl
    given a.stl 's:volume()'
    expect_out 4.5
    head -c 200 a.stl >b.stl
    given b.stl s
    expect_err 'b.stl: is cut short'
}

test_a_bad_file_is_named_with_its_line_and_cause() {
    sed '$d' "$CASES/tetrahedron.obj" >a.obj
    given a.obj s
    expect_status 2
    expect_err 'a.obj:5: the mesh is not closed'
    sed '2s/1/1,5/' "$CASES/tetrahedron.obj" >a.obj
    given a.obj s
    expect_err "a.obj:2: '1,5' should be a number; decimals need a point"
    sed '5s/3/9/' "$CASES/tetrahedron.obj" >a.obj
    given a.obj s
    expect_err 'a.obj:5: this face uses vertex 9'
    head -n 20 "$CASES/outlines.dxf" >a.dxf
    given a.dxf s
    expect_err 'a.dxf:20: is cut short'
    run "$MONGE" run a.lua --input "site=$CASES/outlines.dxf"
    expect_err "has no param called 'site'"
}

test_a_pack_carries_what_an_exercise_imports() {
    mkdir -p course/exercises/01-unit/01-t
    cp "$CASES/tetrahedron.obj" course/exercises/01-unit/01-t/rock.obj
    cp "$CASES/tetrahedron.obj" course/exercises/01-unit/01-t/secret.obj
    exercise 'f(s)' 'import("rock.obj")' 'return scaling(2) * s' '' '' \
        'generate = nil, cases = { { translation(X) * import("secret.obj") } }'
    run "$MONGE" pack --course course --out pack
    expect_status 0
    expect_equal "$(find pack -name '*.obj' -exec basename {} \;)" rock.obj
    grade t 'function f(s) return scaling(2) * s end' --course pack
    expect_status 0
}

run_tests "$@"
