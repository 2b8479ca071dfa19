#!/usr/bin/env bash
# Every model of the gallery runs within the default limits, and has its picture in the manual.
# The plain build is enough.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

test_each_model_runs_and_is_pictured() {
    local script name
    for script in "$ROOT"/gallery/*.lua; do
        name=$(basename "$script" .lua)
        run "$MONGE" run "$script" -o picture.png
        expect_status 0
        grep -qF "(pictures/$name.png)" "$ROOT/docs/gallery.md"
        [[ -s $ROOT/docs/pictures/$name.png ]]
    done
}

run_tests "$@"
