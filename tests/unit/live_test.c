/* Watched runs: what they say of each line, their dials, and errands to the script afterwards. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "script/live.h"

typedef struct {
    Session session;
    Request request;
    LiveReport report;
    Buffer cases, turns;
} Fixture;

static int set_up(void **state) {
    static Fixture fixture;
    fixture.session.launcher = launcher_start(NULL);
    wire_put_bytes(&fixture.cases, wire_text(NULL));
    fixture.request = (Request){.limits = limits_default(), .cases = wire_bytes_of(&fixture.cases)};
    fixture.request.limits.work = 300000;
    *state = &fixture;
    return !fixture.session.launcher;
}

static int tear_down(void **state) {
    Fixture *fixture = *state;
    live_report_free(&fixture->report);
    session_end(&fixture->session);
    launcher_stop(fixture->session.launcher);
    buffer_free(&fixture->cases);
    buffer_free(&fixture->turns);
    return 0;
}

static const LiveReport *run(Fixture *fixture, const char *source) {
    live_report_free(&fixture->report);
    fixture->request.source = wire_text(source);
    live_prepare(&fixture->session, fixture->request.limits);
    assert_true(
        live_run(&fixture->session, fixture->request, &fixture->turns, &fixture->report, NULL));
    return &fixture->report;
}

static const char *evaluate(Fixture *fixture, const char *text) {
    LiveReport *report = &fixture->report;
    live_report_free(report);
    assert_true(live_errand(&fixture->session, fixture->request, "evaluate", text, report, NULL));
    return report->kind == OUTCOME_DONE ? live_note(report, 0, NULL) : report->problem.data;
}

static size_t made_on(const LiveReport *report, int line, ShapeKind kind) {
    size_t count = 0;
    for (size_t i = 0; i < report->made.count; i++) {
        count +=
            report->made.elements[i].line == line && report->made.elements[i].shape.kind == kind;
    }
    return count;
}

static void each_line_has_its_values_and_shapes(void **state) {
    const LiveReport *report = run(*state, "local r = 2\n"
                                           "local function twice(v)\n"
                                           "  return v * r\n"
                                           "end\n"
                                           "for i = 1, 3 do\n"
                                           "  local p = ORIGIN + twice(X * i) -- r\n"
                                           "end\n"
                                           "local r = r + 1\n"
                                           "draw(circle(point(1, 1), r))");
    bool repeated = false;
    assert_string_equal(live_note(report, 1, &repeated), "r = 2");
    assert_false(repeated);
    assert_string_equal(live_note(report, 2, NULL), "v = vector(1, 0, 0)");
    assert_string_equal(live_note(report, 3, NULL),
                        "returns vector(2, 0, 0)   v = vector(1, 0, 0)   r = 2");
    assert_string_equal(live_note(report, 6, &repeated), "p = point(2, 0, 0)   i = 1");
    assert_true(repeated);
    assert_string_equal(live_note(report, 8, NULL), "r = 3");
    assert_int_equal(made_on(report, 6, SHAPE_POINT), 3);
    assert_int_equal(made_on(report, 9, SHAPE_CIRCLE), 1);
    assert_int_equal(made_on(report, 9, SHAPE_POINT), 0);
    assert_int_equal(report->returned, 3);
}

static void a_failure_keeps_what_came_before(void **state) {
    const LiveReport *report = run(*state, "draw(X)\nlocal a, b = 1, nil\nprint(a + b)\ndraw(Y)");
    assert_int_equal(report->kind, OUTCOME_RAISED);
    assert_int_equal(report->line, 3);
    assert_int_equal(report->drawn.count, 1);
    assert_string_equal(live_note(report, 3, NULL), "a = 1   b = nil");
    assert_string_equal(evaluate(*state, "a + 1"), "2");
}

static void unwinding_and_coroutines_confuse_nothing(void **state) {
    const LiveReport *report = run(
        *state, "local function deep(n) if n == 0 then error('x') end return 1 + deep(n - 1) end\n"
                "local fine = pcall(deep, 90)\n"
                "local next_one = coroutine.wrap(function() coroutine.yield(X) end)\n"
                "local got = next_one()\n"
                "local loop = {} loop[1] = loop");
    assert_int_equal(report->kind, OUTCOME_DONE);
    assert_string_equal(live_note(report, 2, NULL), "fine = false");
    assert_string_equal(live_note(report, 4, NULL), "got = vector(1, 0, 0)");
    assert_string_equal(live_note(report, 5, NULL), "loop = a list of 1, from {...}");
}

static void the_prompt_sees_the_scripts_values(void **state) {
    Fixture *fixture = *state;
    run(fixture, "local n = 0\nfor i = 1, 500 do n = n + 1 end\ntotal = 1\ntotal = 7\n"
                 "function f(side)\n  return side * n\nend\nf(3)");
    assert_string_equal(evaluate(fixture, "n, total, side, f(2)"), "500, 7, 3, 1000");
    assert_string_equal(evaluate(fixture, "m = n + 1"), "");
    assert_string_equal(evaluate(fixture, "point(m, 0)"), "point(501, 0, 0)");
    assert_int_equal(made_on(&fixture->report, 0, SHAPE_POINT), 1);
    assert_non_null(strstr(evaluate(fixture, "totl"), "did you mean 'total'"));
    assert_true(live_is_alive(&fixture->session));
    assert_non_null(strstr(evaluate(fixture, "while true do end"), "endless loop"));
    assert_false(live_is_alive(&fixture->session));
    run(fixture, "local = 1");
    assert_non_null(strstr(evaluate(fixture, "1"), "has not run"));
}

static void lines_after_a_long_loop_are_still_seen(void **state) {
    Fixture *fixture = *state;
    fixture->request.limits.work = 3000000;
    const LiveReport *report = run(fixture, "local n = 0\nfor i = 1, 200000 do\n  n = n + 1\nend\n"
                                            "print(n)\nlocal p = point(n, 0)\n"
                                            "for i = 1, 200000 do\n  n = n + 1\nend");
    assert_string_equal(live_note(report, 6, NULL), "p = point(2e+05, 0, 0)   n = 200000");
    assert_string_equal(evaluate(fixture, "n"), "400000");
    fixture->request.limits.work = 300000;
}

static void params_are_dials(void **state) {
    Fixture *fixture = *state;
    const char *source = "print(param('n', 6, {min = 2, max = 9}), param('on', true),\n"
                         "      param('p', point(1, 2)), param('word', 'a'))";
    const LiveReport *report = run(fixture, source);
    assert_int_equal(dials_count(&report->dials), 5);
    buffer_add(&fixture->turns, report->dials.data, report->dials.size);
    dials_find(&fixture->turns, "n")->value = 20;
    dials_find(&fixture->turns, "on")->value = 0;
    dials_find(&fixture->turns, "p.y")->value = 2.5;
    assert_string_equal(run(fixture, source)->printed.data, "9\tfalse\tpoint(1, 2.5, 0)\ta\n");
    /* A new default in the code wins over the slider. */
    assert_string_equal(run(fixture, "print(param('n', 7))")->printed.data, "7\n");
    buffer_free(&fixture->turns);
}

static void an_endless_loop_is_stopped_at_its_line(void **state) {
    const LiveReport *report = run(*state, "draw(X)\nwhile X do\n  local p = X * 2\nend");
    assert_int_equal(report->kind, OUTCOME_STOPPED);
    assert_int_equal(report->line, 2);
    assert_int_equal(report->drawn.count, 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_line_has_its_values_and_shapes),
                                       cmocka_unit_test(a_failure_keeps_what_came_before),
                                       cmocka_unit_test(unwinding_and_coroutines_confuse_nothing),
                                       cmocka_unit_test(the_prompt_sees_the_scripts_values),
                                       cmocka_unit_test(lines_after_a_long_loop_are_still_seen),
                                       cmocka_unit_test(params_are_dials),
                                       cmocka_unit_test(an_endless_loop_is_stopped_at_its_line)};
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
