#!/usr/bin/env bash
# Each export, read by a program that is not ours. KEEP=FOLDER keeps the pictures that they draw.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/../e2e/lib.sh"

# write FILE [OPTION...]: exports the gateway, and sets its volume and area.
write() {
    run "$MONGE" run "$ROOT/tests/fixtures/gateway.lua" -o "$@"
    expect_status 0
    read -r volume area < <("$MONGE" run "$ROOT/tests/fixtures/gateway.lua")
}

near() {
    awk -v a="$1" -v b="$2" 'BEGIN { exit (a - b) ^ 2 > (1e-5 * b) ^ 2 }' || fail "$1 is not $2"
}

keep() {
    [[ -s $1 ]] || fail "$1 was not drawn"
    [[ -z ${KEEP:-} ]] || cp "$1" "$KEEP"
}

# closed FILE: admesh finds nothing to mend, and the right volume.
closed() {
    admesh "$1" >report
    local fault
    for fault in 'Total disconnected facets' 'Facets reversed' 'Backwards edges'; do
        grep -Eq "^$fault *: *0( |$)" report || fail "$(<report)"
    done
    near "$(sed -n 's/.*Volume *: *//p' report)" "$volume"
}

test_admesh_finds_the_stl_closed() {
    write a.stl
    closed a.stl
}

test_admesh_finds_the_gallerys_buildings_closed() {
    local name
    for name in apartment-block palace cross-vault castle-wall; do
        "$MONGE" run "$ROOT/gallery/$name.lua" -o "$name.stl" >/dev/null
        admesh --exact "$name.stl" >report
        grep -Eq '^Total disconnected facets *: *0 ' report || fail "$name: $(<report)"
    done
}

test_openscad_works_out_the_same_solid() {
    write a.scad
    run openscad --hardwarnings -o a.stl a.scad
    expect_status 0
    closed a.stl
}

test_ezdxf_reads_the_dxf_and_the_obj() {
    write a.dxf
    write views.dxf --view 'sheet dashed'
    write a.obj
    run /usr/bin/python3 "$ROOT/tests/exports/read_cad.py" "$area"
    expect_status 0
}

test_povray_renders_the_scene() {
    write a.pov
    run povray -D +A +W800 +H600 +Opov.png a.pov
    expect_status 0
    keep pov.png
}

test_poppler_finds_text_and_no_pixels_in_the_pdf() {
    write a.pdf --view 'sheet dashed'
    run pdftotext a.pdf -
    expect_out 'Tür <&> "1" \ 50%'
    expect_equal "$(pdfimages -list a.pdf | wc -l)" 2
    pdftoppm -png -r 72 -singlefile a.pdf pdf
    keep pdf.png
}

test_librsvg_draws_the_svg() {
    write a.svg --view 'iso shaded'
    run rsvg-convert -w 800 -o svg.png a.svg
    expect_status 0
    keep svg.png
}

run_tests "$@"
