#include "tests/unit/geometry_fixture.h"

static void moves_give_exact_answers(void **state) {
    (void)state;
    Frame frame;
    assert_ok(frame_rotation(V(1, 1, 0), V(0, 0, 7), 90, &frame));
    assert_at(frame_point(&frame, V(3, 1, 5)), V(1, 3, 5), 0);
    assert_at(frame_vector(&frame, V(3, 1, 5)), V(-1, 3, 5), 0);
    assert_ok(frame_rotation(zero, V(1, 1, 1), 120, &frame));
    assert_at(frame.x, y, 1e-15);
    assert_true(frame.x.x == 0 && frame.x.z == 0);
    assert_ok(frame_reflection(x, V(1, 1, 0), &frame));
    assert_at(frame_point(&frame, V(0, 0, 2)), V(1, 1, 2), 0);
    assert_true(frame_determinant(&frame) == -1);
    frame = frame_shear(V(2, 0, 0), z);
    assert_at(frame_point(&frame, V(1, 1, 3)), V(7, 1, 3), 0);
}

static void products_act_right_to_left(void **state) {
    (void)state;
    Frame move = frame_translation(x), grow = frame_scaling(V(2, 3, 4));
    Frame both = frame_compose(&grow, &move);
    assert_at(frame_point(&both, V(1, 1, 1)), V(4, 3, 4), 0);
}

static void inverses_undo_at_any_scale(void **state) {
    (void)state;
    uint64_t seed = 2;
    for (int i = 0; i < 1000; i++) {
        Frame frame, inverse;
        Vector *parts[] = {&frame.origin, &frame.x, &frame.y, &frame.z};
        double scale = pow(10, random_whole(&seed, -150, 150));
        for (int j = 0; j < 4; j++) {
            *parts[j] = random_vector(&seed, scale);
        }
        Vector local = random_vector(&seed, 1);
        assert_ok(frame_inverse(&frame, &inverse));
        assert_at(frame_point(&inverse, frame_point(&frame, local)), local, 1e-9);
    }
    Frame uneven = frame_scaling(V(1e-20, 1, 1e20));
    assert_ok(frame_inverse(&uneven, &uneven));
    assert_near(uneven.x.x, 1e20, 1e5);
}

static void orthonormal_frames_are_square_even_from_close_axes(void **state) {
    (void)state;
    uint64_t seed = 3;
    for (int i = 0; i < 500; i++) {
        Vector first = random_vector(&seed, 5), aside = random_vector(&seed, i % 2 ? 1 : 1e-5);
        Frame frame;
        assert_ok(frame_orthonormal(V(1, 2, 3), first, vector_add(first, aside), &frame));
        assert_at(vector_scale(frame.x, vector_length(first)), first, 1e-14);
        assert_near(vector_dot(frame.x, frame.y), 0, 1e-15);
        assert_near(frame_determinant(&frame), 1, 1e-14);
        assert_true(vector_dot(frame.y, aside) > 0);
    }
}

static void bad_frames_are_named(void **state) {
    (void)state;
    Frame frame, flat = {zero, {0.1, 0.2, 0.3}, {0.4, 0.5, 0.6}, {0.7, 0.8, 0.9}};
    Frame tiny = frame_scaling(V(1e-320, 1, 1));
    assert_int_equal(frame_orthonormal(zero, x, zero, &frame), GEOMETRY_ZERO_DIRECTION);
    assert_int_equal(frame_orthonormal(zero, flat.x, V(-1, -2, -3), &frame),
                     GEOMETRY_PARALLEL_AXES);
    assert_int_equal(frame_rotation(zero, zero, 1, &frame), GEOMETRY_ZERO_DIRECTION);
    assert_int_equal(frame_rotation(zero, x, NAN, &frame), GEOMETRY_NOT_FINITE);
    assert_int_equal(frame_reflection(zero, zero, &frame), GEOMETRY_ZERO_NORMAL);
    assert_int_equal(frame_inverse(&flat, &frame), GEOMETRY_SINGULAR);
    assert_int_equal(frame_inverse(&tiny, &frame), GEOMETRY_NOT_FINITE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(moves_give_exact_answers),
        cmocka_unit_test(products_act_right_to_left),
        cmocka_unit_test(inverses_undo_at_any_scale),
        cmocka_unit_test(orthonormal_frames_are_square_even_from_close_axes),
        cmocka_unit_test(bad_frames_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
