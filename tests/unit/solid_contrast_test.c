/* Comparing solids keeps to the work and memory that it is given, and running out is no match. */
#include "geometry/solid/contrast.h"
#include "tests/unit/solid_fixture.h"

static const SolidRule RULE = {.distance = 1e-6};

enum { SHARES = 24 };

/* With no cache, so that each question costs the same every time. */
static SolidContext granted(uint64_t work) {
    return (SolidContext){NULL, work, 1 << 30};
}

static const Solid *pierced(double sides) {
    return combined(SOLID_SUBTRACT, box((Vector){-2, -2, 0}, (Vector){2, 2, 1}),
                    cylinder((Vector){0, 0, -1}, (Vector){0, 0, 2}, 1, sides));
}

static void a_match_that_is_cut_short_at_any_stage_is_no_match(void **state) {
    (void)state;
    const Solid *a = pierced(32), *b = pierced(48);
    SolidContext ample = granted(UINT64_MAX);
    bool alike = false;
    assert_ok(solid_alike(&ample, a, b, RULE, &alike));
    assert_true(alike);
    uint64_t cost = UINT64_MAX - ample.work;
    for (uint64_t share = 0; share < SHARES; share++) {
        SolidContext scant = granted(cost * share / SHARES);
        assert_int_equal(solid_alike(&scant, a, b, RULE, &alike), GEOMETRY_TOO_MUCH_WORK);
        assert_false(alike);
    }
    SolidContext cramped = {NULL, UINT64_MAX, 1000};
    assert_int_equal(solid_alike(&cramped, a, b, RULE, &alike), GEOMETRY_NO_MEMORY);
    assert_false(alike);
}

static void an_excess_that_is_cut_short_says_so(void **state) {
    (void)state;
    const Solid *whole = box((Vector){-2, -2, 0}, (Vector){2, 2, 1}), *holed = pierced(32);
    SolidContext ample = granted(UINT64_MAX);
    SolidExcess excess;
    assert_ok(solid_excess(&ample, whole, holed, RULE, false, &excess));
    assert_near(excess.volume, disc_area(1, 32), 1e-9);
    uint64_t cost = UINT64_MAX - ample.work;
    for (uint64_t share = 0; share < SHARES; share++) {
        SolidContext scant = granted(cost * share / SHARES);
        assert_int_equal(solid_excess(&scant, whole, holed, RULE, false, &excess),
                         GEOMETRY_TOO_MUCH_WORK);
    }
}

/* Sixty nodes that stand for a billion boxes, all through one point. */
static void a_tree_that_doubles_at_each_level_is_given_up(void **state) {
    (void)state;
    const Solid *unit = box((Vector){-1, -1, -1}, (Vector){1, 1, 1}), *hostile = unit;
    for (int i = 1; i <= 30; i++) {
        Frame turn = turning((Vector){i, 1, 2}, 7 * i, zero);
        hostile = combined(SOLID_UNION, hostile, moved(turn, hostile));
    }
    bool alike = true;
    SolidExcess excess;
    SolidContext first = granted(5000000), second = first;
    assert_int_equal(solid_alike(&first, unit, hostile, RULE, &alike), GEOMETRY_TOO_MUCH_WORK);
    assert_false(alike);
    assert_int_equal(solid_excess(&second, unit, hostile, RULE, true, &excess),
                     GEOMETRY_TOO_MUCH_WORK);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        solid_test(a_match_that_is_cut_short_at_any_stage_is_no_match),
        solid_test(an_excess_that_is_cut_short_says_so),
        solid_test(a_tree_that_doubles_at_each_level_is_given_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
