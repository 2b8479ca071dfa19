#include "tests/unit/geometry_fixture.h"

static void broken_promises_are_named(void **state) {
    (void)state;
    const struct {
        Shape shape;
        GeometryStatus status;
    } cases[] = {
        {point(V(0, NAN, 0)), GEOMETRY_NOT_FINITE},
        {ray(zero, zero), GEOMETRY_ZERO_DIRECTION},
        {line(zero, V(1e-320, 0, 0)), GEOMETRY_OK},
        {segment(zero, zero), GEOMETRY_OK},
        {{.kind = SHAPE_PLANE, .plane = {zero, {0, 0, 2}}}, GEOMETRY_ZERO_NORMAL},
        {polygon(PATH(zero, x)), GEOMETRY_TOO_FEW_POINTS},
        {polyline(PATH(zero, {INFINITY, 0, 0})), GEOMETRY_NOT_FINITE},
        {sphere(zero, 0), GEOMETRY_BAD_RADIUS},
        {sphere(zero, NAN), GEOMETRY_NOT_FINITE},
        {{.kind = SHAPE_KIND_COUNT}, GEOMETRY_UNSUPPORTED},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_int_equal(shape_check(&cases[i].shape), cases[i].status);
    }
    assert_string_equal(shape_kind_name(SHAPE_FRAME), "frame");
}

static void planes_through_points(void **state) {
    (void)state;
    uint64_t seed = 4;
    Shape found;
    for (int i = 0; i < 10 * SETTING_COUNT; i++) {
        Frame frame = random_setting(&seed, i % SETTING_COUNT).frame;
        Vector a = frame_point(&frame, V(5, 2, 4)), b = frame_point(&frame, V(2, -4, 1));
        assert_int_equal(shape_plane_through(a, b, frame_point(&frame, V(4, 0, 3)), &found),
                         GEOMETRY_COLLINEAR);
        assert_ok(shape_plane_through(a, b, frame_point(&frame, V(3, -1, 2)), &found));
    }
    assert_ok(shape_plane_through(V(3, -7, 1), V(2, 0, -1), V(1, 3, 0), &found));
    Vector normal = vector_scale(found.plane.normal, sqrt(194));
    assert_at(normal, V(13, 3, 4), 1e-13);
    assert_near(vector_dot(normal, V(2, -1, 5)), 43, 1e-13);
}

static void a_placed_plane_keeps_its_points_and_its_front(void **state) {
    (void)state;
    uint64_t seed = 5;
    for (int i = 0; i < 500; i++) {
        Frame frame = {random_vector(&seed, 3), random_vector(&seed, 3), random_vector(&seed, 3),
                       random_vector(&seed, 3)};
        Vector normal = random_vector(&seed, 1), inside = vector_cross(normal, V(1, 2, 3));
        Plane moved = placed(&frame, plane(V(1, 1, 1), normal), NULL).plane;
        assert_near(vector_dot(moved.normal, frame_vector(&frame, inside)), 0, 1e-11);
        assert_true(vector_dot(moved.normal, frame_vector(&frame, normal)) > 0);
    }
}

static void placing_refuses_to_spoil_a_shape(void **state) {
    (void)state;
    const struct {
        Vector factors;
        Shape shape;
        GeometryStatus status;
    } cases[] = {
        {{2, 2, 5}, circle(zero, 1, z), GEOMETRY_OK},
        {{2, 2, 0}, circle(zero, 1, z), GEOMETRY_OK},
        {{2, 3, 2}, circle(zero, 1, z), GEOMETRY_NOT_ROUND},
        {{2, 2, 5}, sphere(zero, 1), GEOMETRY_NOT_ROUND},
        {{-2, 2, 2}, sphere(zero, 1), GEOMETRY_OK},
        {{0, 0, 0}, sphere(zero, 1), GEOMETRY_SINGULAR},
        {{1, 1, 0}, line(zero, z), GEOMETRY_SINGULAR},
        {{1, 1, 0}, plane(zero, x), GEOMETRY_SINGULAR},
        {{1, 1, 0}, plane(zero, V(1, 0, 1)), GEOMETRY_OK},
        {{1e200, 1, 1}, point(V(1e200, 0, 0)), GEOMETRY_NOT_FINITE},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        Frame frame = frame_scaling(cases[i].factors);
        Shape result;
        assert_int_equal(shape_place(&frame, &cases[i].shape, NULL, &result), cases[i].status);
    }
    Frame frame = frame_scaling(V(2, 2, 5));
    assert_true(placed(&frame, circle(zero, 3, z), NULL).circle.radius == 6);
}

static void bounds_are_tight(void **state) {
    (void)state;
    Shape tilted = circle(V(1, 1, 1), 5, V(0, 3, 4)), endless = line(y, x);
    assert_at(shape_bounds(&tilted).low, V(-4, -3, -2), 1e-14);
    assert_at(shape_bounds(&tilted).high, V(6, 5, 4), 1e-14);
    assert_true(shape_bounds(&endless).low.x > shape_bounds(&endless).high.x);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(broken_promises_are_named),
        cmocka_unit_test(planes_through_points),
        cmocka_unit_test(a_placed_plane_keeps_its_points_and_its_front),
        cmocka_unit_test(placing_refuses_to_spoil_a_shape),
        cmocka_unit_test(bounds_are_tight),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
