/* Faceting keeps to its tolerance, and damaged bytes are refused or harmless. */
#include <string.h>

#include "geometry/match.h"
#include "geometry/surface/make.h"
#include "tests/unit/geometry_fixture.h"

static void facets_keep_near_a_torus(void **state) {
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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(facets_keep_near_a_torus),
        cmocka_unit_test(damaged_bytes_are_refused_or_harmless),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
