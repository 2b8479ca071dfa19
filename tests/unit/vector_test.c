#include "geometry/angle.h"
#include "tests/unit/geometry_fixture.h"

static void degrees_are_exact_where_they_can_be(void **state) {
    (void)state;
    for (int degrees = -1080; degrees <= 1080; degrees += 15) {
        double sine = angle_sine(degrees), truth = sin(degrees * M_PI / 180);
        assert_near(sine, truth, 1e-14);
        assert_true(sine == angle_cosine(90 - degrees));
        if (fabs(2 * truth - round(2 * truth)) < 1e-9) {
            assert_true(sine == round(2 * truth) / 2);
            assert_false(sine == 0 && signbit(sine));
        }
    }
    assert_true(angle_sine(60) == sqrt(3) / 2);
    assert_true(angle_sine(360e12 + 30) == 0.5);
    assert_true(angle_from_radians(angle_to_radians(90)) == 90);
}

static void lengths_hold_at_any_scale(void **state) {
    (void)state;
    for (int exponent = -1070; exponent <= 1020; exponent += 10) {
        double scale = ldexp(1, exponent), degrees = 0;
        Vector v = vector_scale(V(2, 3, 6), scale), unit, part;
        assert_true(vector_length(v) == 7 * scale);
        assert_true(vector_unit(v, &unit));
        assert_at(unit, V(2.0 / 7, 3.0 / 7, 6.0 / 7), 0);
        assert_true(vector_angle(v, vector_scale(V(3, -2, 0), scale), &degrees) && degrees == 90);
        assert_true(vector_project(V(7, 0, 0), v, &part));
        assert_at(part, vector_scale(unit, 2), 1e-15);
    }
}

static void zero_has_no_direction(void **state) {
    (void)state;
    Vector result;
    double degrees;
    assert_false(vector_unit(zero, &result));
    assert_false(vector_unit(V(NAN, 1, 0), &result));
    assert_false(vector_unit(V(INFINITY, 1, 0), &result));
    assert_false(vector_project(x, zero, &result));
    assert_false(vector_angle(x, zero, &degrees));
}

static void angles_are_accurate_near_both_ends(void **state) {
    (void)state;
    double degrees = 0;
    assert_true(vector_angle(x, V(1, 1e-12, 0), &degrees));
    assert_near(degrees, 1e-12 * 180 / M_PI, 1e-24);
    assert_true(vector_angle(x, V(-1, 1e-9, 0), &degrees));
    assert_near(180 - degrees, 1e-9 * 180 / M_PI, 1e-13);
}

static void perpendiculars_ignore_sense(void **state) {
    (void)state;
    uint64_t seed = 1;
    for (int i = 0; i < 500; i++) {
        Vector v;
        if (vector_unit(random_lattice(&seed, 2), &v)) {
            Vector across = vector_perpendicular(v);
            assert_near(vector_dot(across, v), 0, 1e-15);
            assert_near(vector_length(across), 1, 1e-15);
            assert_at(across, vector_perpendicular(vector_scale(v, -1)), 0);
        }
    }
}

static void round_coordinates(void **state) {
    (void)state;
    assert_at(vector_cylindrical(2, 90, 5), V(0, 2, 5), 0);
    assert_at(vector_spherical(2, 180, 90), V(-2, 0, 0), 0);
    assert_at(vector_spherical(2, 45, 60), V(sqrt(1.5), sqrt(1.5), 1), 1e-15);
}

static void settling_clears_only_dust(void **state) {
    (void)state;
    assert_at(vector_settle(V(0.1 + 0.2, 1e-30, 1), V(-0.3, 0, -0.5)), V(0, 1e-30, 0.5), 0);
    assert_true(vector_settle(V(5e6, 0, 0), V(1e-6 - 5e6, 0, 0)).x > 0);
    assert_false(vector_is_finite(vector_settle(V(INFINITY, 0, 0), x)));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(degrees_are_exact_where_they_can_be),
        cmocka_unit_test(lengths_hold_at_any_scale),
        cmocka_unit_test(zero_has_no_direction),
        cmocka_unit_test(angles_are_accurate_near_both_ends),
        cmocka_unit_test(perpendiculars_ignore_sense),
        cmocka_unit_test(round_coordinates),
        cmocka_unit_test(settling_clears_only_dust),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
