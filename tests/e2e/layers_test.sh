#!/usr/bin/env bash
# Includes point one way, and the geometry core stands alone. See docs/architecture.md.
# The plain build is enough.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

test_the_source_keeps_to_its_layers() {
    run bash "$ROOT/tests/includes.sh" "$ROOT"
    expect_equal "$out" ''
    expect_status 0
}

# refused FOLDER LINE: a tree that has only that line of C, in that folder, fails.
refused() {
    mkdir -p support geometry script renderer grader tutor "$1"
    echo "$2" >"$1/stray.c"
    run bash "$ROOT/tests/includes.sh" .
    expect_status 1
    expect_out "$1/stray.c:1: "
    rm "$1/stray.c"
}

test_each_kind_of_breach_is_noticed() {
    local header
    refused support '#include "geometry/vector.h"'
    refused script '#include "renderer/sheet.h"'
    refused renderer/hidden '#include "script/wire.h"'
    refused grader '#  include <tutor/output.h>'
    refused script '#include "script/../grader/judge.h"'
    refused grader '#include <curses.h>'
    refused tutor '#include <cairo.h>'
    refused geometry '    FILE *log;'
    refused geometry 'printf("here");'
    for header in '<lua.h>' '<cairo.h>' '<ncursesw/curses.h>' '<unistd.h>' '"support/file.h"'; do
        refused geometry/solid "#include $header"
    done
}

run_tests "$@"
