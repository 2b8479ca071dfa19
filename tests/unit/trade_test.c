/* Solids that outlast a run: what is evaluated, what is charged, and what bad bytes can do. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "script/live.h"
#include "script/trade.h"

#define WALL                                                                                       \
    "local holes = {}\n"                                                                           \
    "for i = 1, 4 do holes[i] = cylinder(point(i * 3, -1, 2), point(i * 3, 2, 2), 1) end\n"        \
    "local wall = subtract(box(ORIGIN, point(15, 1, 4)), holes)\n"

typedef struct {
    Session session;
    Stock stock;
    Limits limits;
    LiveReport report;
} Fixture;

static int set_up(void **state) {
    static Fixture fixture;
    fixture = (Fixture){.limits = limits_default()};
    fixture.session = (Session){.launcher = launcher_start(NULL), .stock = &fixture.stock};
    *state = &fixture;
    return !fixture.session.launcher;
}

static int tear_down(void **state) {
    Fixture *fixture = *state;
    live_report_free(&fixture->report);
    session_end(&fixture->session);
    launcher_stop(fixture->session.launcher);
    trade_free(&fixture->stock);
    return 0;
}

/* Runs in a new worker. Returns the kernel's work, there and here together. */
static uint64_t run(Fixture *fixture, const char *source) {
    uint64_t before = solid_cache_work(fixture->stock.cache);
    Buffer cases = {0};
    wire_put_bytes(&cases, wire_text(NULL));
    live_report_free(&fixture->report);
    live_prepare(&fixture->session, fixture->limits);
    Request request = {fixture->limits, wire_text(source), .cases = wire_bytes_of(&cases)};
    assert_true(live_run(&fixture->session, request, &(Buffer){0}, &fixture->report, NULL));
    buffer_free(&cases);
    return solid_cache_work(fixture->stock.cache) - before;
}

static void a_drawn_solid_is_evaluated_once(void **state) {
    Fixture *fixture = *state;
    uint64_t traded = run(fixture, WALL "draw(wall)");
    uint64_t left_to_the_scene = fixture->report.drawn.work;
    fixture->session.stock = NULL;
    run(fixture, WALL "draw(wall)");
    assert_true(traded > 10000);
    assert_int_equal(traded, solid_cache_work(fixture->report.drawn.cache));
    assert_int_equal(left_to_the_scene, fixture->report.drawn.work - traded);
}

static void an_edit_evaluates_only_what_it_changed(void **state) {
    Fixture *fixture = *state;
    const char *post = "draw(box(point(20, 0, 0), point(21, 1, 2)))";
    uint64_t alone = run(fixture, post);
    trade_free(&fixture->stock);
    assert_true(run(fixture, WALL "print(wall:volume())") > 10 * alone);
    Buffer first = {0}, edited = {0};
    buffer_add_text(&first, fixture->report.printed.data);

    assert_int_equal(run(fixture, WALL "print(wall:volume()) draw(wall)"), 0);
    assert_string_equal(fixture->report.printed.data, first.data);
    run(fixture, WALL "print(");
    fixture->limits.work = 100000;
    run(fixture, "while true do end");
    assert_int_equal(fixture->report.kind, OUTCOME_STOPPED);
    fixture->limits = limits_default();
    buffer_format(&edited, "%s draw(wall) %s", WALL, post);
    assert_int_equal(run(fixture, edited.data), alone);
    assert_int_equal(fixture->report.drawn.count, 2);
    buffer_free(&first);
    buffer_free(&edited);
}

/* The loop prints until the work runs out, which shows how much the wall left of it. */
static void a_lent_solid_is_charged_as_if_it_were_made(void **state) {
    Fixture *fixture = *state;
    const char *source = WALL "wall:area() wall:volume()\n"
                              "for i = 1, 1e9 do for _ = 1, 1000 do end print(i) end";
    fixture->limits.work = 1000000;
    run(fixture, source);
    Buffer alone = {0};
    buffer_add_text(&alone, buffer_text(&fixture->report.printed));
    assert_true(alone.size > 100);
    run(fixture, WALL "wall:area()");
    assert_int_equal(run(fixture, WALL "wall:area()"), 0);
    run(fixture, source);
    assert_string_equal(fixture->report.printed.data, alone.data);
    buffer_free(&alone);
}

static void damaged_meshes_are_left_out_or_safe_to_read(void **state) {
    Fixture *fixture = *state;
    run(fixture, "draw(box(ORIGIN, point(1, 2, 3)))");
    Buffer bytes = {0};
    trade_put(fixture->stock.cache, 0, SIZE_MAX, &bytes);
    size_t refused = 0;
    for (size_t i = 0; i < bytes.size; i++) {
        SolidCache *cache = NULL;
        bytes.data[i] ^= 0x7f;
        refused += trade_get(wire_bytes_of(&bytes), false, &cache) == 0;
        bytes.data[i] ^= 0x7f;
        solid_cache_free(cache);
        cache = NULL;
        assert_int_equal(trade_get((Bytes){bytes.data, i}, false, &cache), 0);
    }
    assert_true(refused > bytes.size / 3);
    buffer_free(&bytes);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void) {
    const struct CMUnitTest tests[] = {TEST(a_drawn_solid_is_evaluated_once),
                                       TEST(an_edit_evaluates_only_what_it_changed),
                                       TEST(a_lent_solid_is_charged_as_if_it_were_made),
                                       TEST(damaged_meshes_are_left_out_or_safe_to_read)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
