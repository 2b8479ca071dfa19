/* The course's own scripts run once, however many threads ask; a student's always runs. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <string.h>

#include "script/session.h"
#include "support/parallel.h"

enum { THREADS = 8 };

typedef struct {
    Session pattern;
    const char *source;
    atomic_int ran, right;
} Asking;

static void ask(void *context, size_t index) {
    (void)index;
    Asking *asking = context;
    Session session = asking->pattern;
    Buffer cases = {0};
    wire_put_bytes(&cases, wire_text(""));
    Request request = {.limits = limits_default(),
                       .source = wire_text(asking->source),
                       .cases = wire_bytes_of(&cases),
                       .case_count = 1};
    request.limits.work = 100000;
    if (session_ask(&session, &request, NULL)) {
        Outcome outcome = session.reply.outcomes[0];
        asking->ran += session.process != 0 || outcome.kind == OUTCOME_STOPPED;
        asking->right += outcome.printed.size == 3 && memcmp(outcome.printed.data, "42\n", 3) == 0;
    }
    session_end(&session);
    buffer_free(&cases);
}

static int count_runs(Session pattern, const char *source) {
    Asking asking = {.pattern = pattern, .source = source};
    parallel_for(THREADS, THREADS, ask, &asking);
    assert_int_equal(asking.right, THREADS);
    return asking.ran;
}

static void only_a_finished_script_of_the_course_is_remembered(void **state) {
    Session own = {.launcher = *state, .own = true, .memo = memo_create(1 << 20)};
    Session student = {.launcher = *state, .memo = own.memo};
    assert_int_equal(count_runs(own, "print(6 * 7)"), 1);
    assert_int_equal(count_runs(own, "print(6 * 7)"), 0);
    assert_int_equal(count_runs(own, "print(7 * 6)"), 1);
    assert_int_equal(count_runs(student, "print(6 * 7)"), THREADS);
    assert_int_equal(count_runs(own, "print(42) while true do end"), THREADS);
    memo_free(own.memo);
}

static void a_full_memo_still_answers(void **state) {
    Session own = {.launcher = *state, .own = true, .memo = memo_create(1)};
    assert_int_equal(count_runs(own, "print(6 * 7)"), 1);
    assert_int_equal(count_runs(own, "print(7 * 6)"), THREADS);
    memo_free(own.memo);
}

int main(void) {
    Launcher *launcher = launcher_start(NULL);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(only_a_finished_script_of_the_course_is_remembered, launcher),
        cmocka_unit_test_prestate(a_full_memo_still_answers, launcher),
    };
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    launcher_stop(launcher);
    return failed;
}
