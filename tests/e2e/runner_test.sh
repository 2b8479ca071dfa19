#!/usr/bin/env bash
# The test runner and the end-to-end library must not let a failure pass. They run here in a small
# project of their own.
# The plain build is enough.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

set_up() {
    mkdir -p "my project"/{tests/e2e,tests/unit,tutor,script}
    cd "my project" || return
    cp -r "$ROOT"/{Makefile,packaging,.clang-tidy} .
    cp "$ROOT"/tests/{run.sh,environment.sh,leaks.supp} tests
    cp "$ROOT/tests/e2e/lib.sh" tests/e2e
    cp "$ROOT/script/embedded.h" script
    echo 'int main(void) { return 0; }' >tutor/main.c
}

# sample NAME, with its test functions on standard input.
sample() {
    { echo 'source tests/e2e/lib.sh' && cat && echo 'run_tests'; } >"tests/e2e/$1_test.sh"
}

expect_summary() {
    expect_equal "${out##*$'\n'}" "$1"
}

test_single_tests_are_counted_in_both_builds() {
    sample a <<<'test_one() { echo noise; }; test_two() { skip "no data"; }'
    cat >tests/unit/a_test.c <<'END'
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <cmocka.h>
static void one(void **state) { assert_non_null(state); }
static void two(void **state) { skip(); }
int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(one), cmocka_unit_test(two)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
END
    run bash tests/run.sh a
    expect_status 0
    expect_summary "4 passed, 0 failed"
    expect_out "4 skipped"
    expect_out "test_two no data"
    expect_no_out noise

    echo 'broken' >>tests/unit/a_test.c
    run bash tests/run.sh a
    expect_status 1
    expect_summary "0 passed, 2 failed"
    run bash tests/run.sh absent
    expect_status 1
}

test_every_way_to_fail_counts() {
    sample checks <<'END'
tear_down() { echo "torn down"; }
test_command() { false; true; }
test_status() { run false; expect_status 0; }
test_out() { run echo abc; expect_out 'a*c'; }
test_no_out() { run echo abc; expect_no_out b; }
test_err() { run echo abc; expect_err b; }
test_in_a_pipeline() { expect_equal 1 2 | cat; }
END
    sample empty <<<''
    echo 'echo 1..2; echo ok 1' >tests/e2e/short_test.sh
    echo 'echo 1..1; echo ok 1; kill -KILL $$' >tests/e2e/crash_test.sh
    run bash tests/run.sh checks empty short crash
    expect_status 1
    expect_summary "4 passed, 18 failed"
    expect_out "checks_test.sh:4: expected status 0, got 1"
    expect_out "torn down"

    sample slow <<<'test_slow() { sleep 100; }'
    TEST_TIME_LIMIT=0.3 run bash tests/run.sh slow
    expect_out "took more than"
    expect_summary "0 passed, 2 failed"
}

test_a_sanitizer_report_is_not_a_wrong_answer() {
    cat >tutor/main.c <<'END'
#include <stdlib.h>
static void *volatile lost;
static volatile int largest = 2147483647;
int main(int count, char **arguments) {
    (void)arguments;
    largest += count - 1;
    for (int i = 0; i < 10; i++) lost = malloc(8);
    return 1;
}
END
    sample a <<'END'
test_leak() { "$MONGE" | cat; }
test_overflow() { run "$MONGE" 1; expect_status 1; }
END
    run bash tests/run.sh a
    expect_summary "2 passed, 2 failed"
    expect_out "LeakSanitizer"
    expect_out "signed integer overflow"
}

test_clang_tidy_looks_again_when_a_header_changes() {
    echo '#include "tutor/a.h"' >>tutor/main.c
    touch tutor/a.h
    run bash tests/run.sh clang-tidy
    expect_summary "1 passed, 0 failed"
    run make HAVE_PACKAGES=1 clang-tidy
    expect_no_out main.c
    touch -d '1 hour ago' .clang-tidy tutor/main.c build/lint/tutor/main.tidy
    echo 'static inline int f(int a) { return a == a; }' >tutor/a.h
    run bash tests/run.sh clang-tidy
    expect_out "misc-redundant-expression"
    expect_summary "0 passed, 1 failed"
}

run_tests "$@"
