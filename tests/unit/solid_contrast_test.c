/* Comparing solids allows for facets and for nothing else. It keeps to the work and memory that it
 * is given, and running out is no match. */
#include "geometry/building/facet.h"
#include "geometry/solid/contrast.h"
#include "geometry/solid/shaping.h"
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

static bool match(const Solid *expected, const Solid *actual, SolidRule rule) {
    bool alike = false;
    assert_ok(solid_alike(&context, expected, actual, rule, &alike));
    return alike;
}

static const Solid *prism(const Vector *corners, uint32_t count) {
    static const uint8_t CREASES[64];
    Region region = {.points = corners,
                     .loops = &(MeshLoop){0, count},
                     .smooth = CREASES,
                     .loop_count = 1,
                     .point_count = count,
                     .normal = {0, 0, 1}};
    return keep(solid_extrude(&context, &region, V(0, 0, 1), 1, &made));
}

/* A column with flat faces, turned so that its corners are not a cylinder's. */
static const Solid *plotted(double radius, uint32_t count) {
    Vector corners[64];
    for (uint32_t i = 0; i < count; i++) {
        corners[i] = vector_cylindrical(radius, 4 + 360.0 * i / count, 0);
    }
    return prism(corners, count);
}

static const Solid *stone(double inner, double outer, double from, double to, double sides) {
    Cell cell = {.frame = frame_identity(),
                 .low = {from, inner, 0},
                 .high = {to, outer, 1},
                 .facet = 360 / sides,
                 .system = CELL_CYLINDRICAL};
    return keep(facet_solid(&context, &cell, NULL, &made));
}

static void a_plotted_circle_matches_only_if_it_is_fine_and_true(void **state) {
    (void)state;
    const Solid *round = cylinder(zero, V(0, 0, 1), 1, 32);
    const Solid *slab = box(V(-2, -2, 0), V(2, 2, 1));
    const uint32_t counts[] = {16, 17, 23, 32, 64};
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++) {
        const Solid *column = plotted(1, counts[i]);
        assert_true(match(round, column, RULE));
        assert_true(match(pierced(32), combined(SOLID_SUBTRACT, slab, column), RULE));
        assert_false(match(round, plotted(0.98, counts[i]), RULE));
        assert_false(match(round, plotted(1.02, counts[i]), RULE));
        assert_false(match(round, column, (SolidRule){.distance = 1e-6, .faceted = true}));
    }
    const SolidRule coarse = {.distance = 1e-6, .coarse = true};
    for (uint32_t count = 6; count <= 14; count += 2) {
        assert_false(match(round, plotted(1, count), RULE));
        assert_true(match(round, plotted(1, count), coarse));
    }
    assert_false(match(round, plotted(0.9, 32), coarse));
}

static void flat_faces_of_the_expected_solid_are_meant(void **state) {
    (void)state;
    assert_false(match(plotted(1, 16), plotted(1, 20), RULE));
    assert_false(match(plotted(1, 16), cylinder(zero, V(0, 0, 1), 1, 64), RULE));
}

static void chords_hide_no_small_hole_and_count_as_no_excess(void **state) {
    (void)state;
    const Solid *hole = box(V(0.9, 0, 0.5), V(2, 0.02, 0.52)), *column = plotted(1, 16);
    const Solid *holed = combined(SOLID_SUBTRACT, cylinder(zero, V(0, 0, 1), 1, 32), hole);
    assert_false(match(holed, column, RULE));
    assert_true(match(holed, combined(SOLID_SUBTRACT, column, hole), RULE));
    SolidExcess missing, surplus;
    assert_ok(solid_excess(&context, holed, column, RULE, false, &missing));
    assert_ok(solid_excess(&context, holed, column, RULE, true, &surplus));
    assert_int_equal(missing.count, 0);
    assert_int_equal(surplus.count, 1);
}

static void a_piece_shorter_than_a_facet_has_the_sag_of_a_whole_one(void **state) {
    (void)state;
    for (int from = 0; from < 24; from += 3) {
        const Solid *right = stone(1.5, 2, from, from + 7, 32);
        const Vector chords[] = {vector_cylindrical(1.5, from, 0), vector_cylindrical(2, from, 0),
                                 vector_cylindrical(2, from + 7, 0),
                                 vector_cylindrical(1.5, from + 7, 0)};
        assert_true(match(right, prism(chords, 4), RULE));
        assert_true(match(right, stone(1.5, 2, from, from + 7, 16), RULE));
        assert_true(match(right, stone(1.5, 2, from, from + 7, 100), RULE));
        assert_false(match(right, stone(1.5, 2.04, from, from + 7, 32), RULE));
        assert_false(match(right, stone(1.5, 1.96, from, from + 7, 32), RULE));
    }
}

static void a_sliver_of_a_huge_cylinder_excuses_nothing(void **state) {
    (void)state;
    /* Its facet lies along x = 0, so it is all but a unit cube. Its sag is nearly 50. */
    double radius = 1e4, half = 180.0 / 32, angle = 90 / M_PI / radius;
    const Solid *sliver = moved(turning(V(0, 0, 1), -half, V(-radius * cos(M_PI / 32), 0, 0)),
                                stone(radius - 1, radius, half - angle, half + angle, 32));
    const SolidRule loose = {.distance = 0.01};
    assert_true(match(box(V(-1, -0.5, 0), V(0, 0.5, 1)), sliver, loose));
    assert_false(match(box(V(-1, -0.5, 0), V(0.1, 0.5, 1)), sliver, loose));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        solid_test(a_plotted_circle_matches_only_if_it_is_fine_and_true),
        solid_test(flat_faces_of_the_expected_solid_are_meant),
        solid_test(chords_hide_no_small_hole_and_count_as_no_excess),
        solid_test(a_piece_shorter_than_a_facet_has_the_sag_of_a_whole_one),
        solid_test(a_sliver_of_a_huge_cylinder_excuses_nothing),
        solid_test(a_match_that_is_cut_short_at_any_stage_is_no_match),
        solid_test(an_excess_that_is_cut_short_says_so),
        solid_test(a_tree_that_doubles_at_each_level_is_given_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
