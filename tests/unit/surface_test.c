/* Faceting keeps to its tolerance, and damaged bytes are refused or harmless. */
#include <string.h>

#include "geometry/kind.h"
#include "geometry/surface/make.h"
#include "tests/unit/geometry_fixture.h"

static void facets_keep_near_a_torus(void **state) {
    (void)state;
    Shape made;
    assert_ok(surface_torus((Circle){zero, z, 3}, 1, &made));
    Surface surface = surface_view(made.block);
    assert_true(surface_is_closed(&surface, 0) && surface_is_closed(&surface, 1));
    for (int digits = 1; digits <= 3; digits++) {
        double tolerance = pow(10, -digits), worst = 0;
        Lattice lattice;
        assert_ok(surface_facet(&surface, tolerance, 1, 1000000, &lattice));
        size_t step = lattice.count[1] + 1;
        for (size_t i = 0; i + step < lattice.count[0] * lattice.count[1]; i++) {
            if ((i + 1) % lattice.count[1] == 0) {
                continue; /* the end of a row */
            }
            Vector p = vector_scale(vector_add(lattice.points[i], lattice.points[i + step]), 0.5);
            worst = fmax(worst, fabs(hypot(hypot(p.x, p.y) - 3, p.z) - 1));
        }
        assert_true(worst <= tolerance && worst > tolerance / 10);
        surface_free_lattice(&lattice);
    }
    curve_free(&made);
}

static void damaged_bytes_are_refused_or_harmless(void **state) {
    (void)state;
    static const double values[] = {0, -1, 1e-300, 1e-29, 1e29, 1e99, 1e308, NAN};
    uint64_t seed = 7;
    Shape made;
    assert_ok(surface_hyperboloid((Circle){zero, z, 1}, 2, 6, &made));
    size_t size = made.block.size;
    double *copy = malloc(size);
    int refused = 0, rounds = 120;
    for (int i = 0; i < rounds; i++) {
        memcpy(copy, made.block.bytes, size);
        copy[random_whole(&seed, 0, (int)(size / sizeof *copy) - 1)] = values[i % COUNT(values)];
        Shape damaged = {.kind = SHAPE_SURFACE, .block = {copy, size}};
        if (shape_check(&damaged) != GEOMETRY_OK) {
            refused++;
            continue;
        }
        Bounds box = shape_bounds(&damaged);
        assert_true(vector_is_finite(box.low) && vector_is_finite(box.high));
        if (vector_largest(box.high) > 10) {
            assert_false(match_shapes(&made, &damaged, (MatchRule){1e-6, 1e-6, false}));
        }
    }
    assert_true(refused > 0 && refused < rounds);
    assert_int_not_equal(shape_check(&(Shape){.kind = SHAPE_SURFACE, .block = {copy, size - 8}}),
                         GEOMETRY_OK);
    free(copy);
    curve_free(&made);
}

/* The ring's radius is 3 and the tube's 1. No control is as far as 6 from the axis. */
static void reach_is_exact_until_the_work_runs_out_and_then_generous(void **state) {
    (void)state;
    Shape made;
    assert_ok(surface_torus((Circle){zero, z, 3}, 1, &made));
    Vector way = {0.6, 0.8, 0};
    double low = INFINITY, high = -INFINITY;
    Work ample = {0, INT64_MAX};
    surface_rules.reach(made.block, way, &ample, &low, &high);
    assert_near(low, -4, 1e-9);
    assert_near(high, 4, 1e-9);
    for (int64_t limit = -1; limit < ample.spent; limit += ample.spent / 7) {
        Work scant = {0, limit};
        low = high = 0;
        surface_rules.reach(made.block, way, &scant, &low, &high);
        assert_true(low < -4 + 1e-9 && high > 4 - 1e-9 && high < 6);
        assert_true(scant.spent < limit + ample.spent / 4);
    }
    Work needless = {0, INT64_MAX};
    low = -9;
    high = 9;
    surface_rules.reach(made.block, way, &needless, &low, &high);
    assert_true(low == -9 && high == 9 && needless.spent == 0);
    curve_free(&made);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(facets_keep_near_a_torus),
        cmocka_unit_test(reach_is_exact_until_the_work_runs_out_and_then_generous),
        cmocka_unit_test(damaged_bytes_are_refused_or_harmless),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
