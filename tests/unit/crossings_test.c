#include "geometry/relation.h"
#include "tests/unit/geometry_fixture.h"

static const Path none = {NULL, 0};

static bool is_straight(Shape shape) {
    return shape.kind == SHAPE_LINE || shape.kind == SHAPE_RAY || shape.kind == SHAPE_SEGMENT;
}

/* Checks a pair in every setting and both ways round; in order, if only the first is straight. */
static void check_with(Shape a, Shape b, GeometryStatus status, Path wanted) {
    uint64_t seed = 12;
    for (int i = 0; i < 20 * SETTING_COUNT; i++) {
        Setting setting = random_setting(&seed, i / 2 % SETTING_COUNT);
        Vector storage[2][8];
        Shape pair[] = {placed(&setting.frame, a, storage[0]),
                        placed(&setting.frame, b, storage[1])};
        Crossings found;
        assert_int_equal(relation_crossings(&pair[i % 2], &pair[1 - i % 2], &found), status);
        assert_int_equal(found.count, wanted.count);
        bool ordered = is_straight(a) && !is_straight(b);
        for (size_t j = 0; j < wanted.count; j++) {
            Vector at = frame_point(&setting.frame, wanted.points[j]);
            int matches = 0;
            for (size_t k = 0; k < found.count; k++) {
                matches +=
                    (k == j || !ordered) && vector_distance(found.points[k], at) <= setting.margin;
            }
            assert_int_equal(matches, 1);
        }
        free(found.points);
    }
}

static void check(Shape a, Shape b, Path wanted) {
    check_with(a, b, GEOMETRY_OK, wanted);
}

static void straight_and_flat(void **state) {
    (void)state;
    check(line(zero, x), ray(V(2, 2, 0), V(0, -1, 0)), PATH({2, 0, 0}));
    check(segment(zero, V(3, 0, 0)), ray(x, x), PATH(x, {3, 0, 0}));
    check(segment(x, y), plane(zero, z), PATH(x, y));
    check_with(line(zero, x), ray(x, x), GEOMETRY_OVERLAP, none);
    check_with(ray(x, y), plane(zero, z), GEOMETRY_OVERLAP, none);
    check_with(plane(zero, x), plane(zero, z), GEOMETRY_UNSUPPORTED, none);
}

static void straight_and_round(void **state) {
    (void)state;
    Shape rounds[] = {sphere(zero, 5), circle(zero, 5, z)};
    for (size_t i = 0; i < COUNT(rounds); i++) {
        check(line(V(0, 3, 0), V(-1, 0, 0)), rounds[i], PATH({4, 3, 0}, {-4, 3, 0}));
        check(line(V(7, 1, 0), V(-4, 3, 0)), rounds[i], PATH({3, 4, 0}));
        check(line(V(3, 4, 9), z), rounds[i], PATH({3, 4, 0}));
        check(line(V(0, 5.01, 0), x), rounds[i], none);
        check(ray(V(1, 3, 0), x), rounds[i], PATH({4, 3, 0}));
        check(ray(V(4, 3, 0), x), rounds[i], PATH({4, 3, 0}));
        check(ray(V(5, 3, 0), x), rounds[i], none);
        check(ray(V(-4, 3, 0), x), rounds[i], PATH({-4, 3, 0}, {4, 3, 0}));
        check(segment(V(5, 0, 0), V(4, 3, 0)), rounds[i], PATH({5, 0, 0}, {4, 3, 0}));
        check(segment(zero, V(4, 3, 0)), rounds[i], PATH({4, 3, 0}));
        check(segment(V(4, 3, 0), V(4, 3, 0)), rounds[i], PATH({4, 3, 0}));
        check(segment(x, y), rounds[i], none);
    }
    check(line(V(4, 4, 1), V(1, 0, 1)), rounds[1], PATH({3, 4, 0}));
    check(line(z, x), rounds[1], none);
    check(line(x, z), rounds[1], none);
}

static void straight_and_polygon(void **state) {
    (void)state;
    Shape yard = courtyard();
    check(line(V(0, 3, 0), V(-1, 0, 0)), yard, PATH({6, 3, 0}, {4, 3, 0}, {2, 3, 0}, {0, 3, 0}));
    check(line(V(0, 2, 0), x), yard, PATH({0, 2, 0}, {2, 2, 0}, {4, 2, 0}, {6, 2, 0}));
    check(line(zero, V(1, 1, 0)), yard, PATH(zero, {2, 2, 0}, {4, 4, 0}));
    check(ray(V(5, 3, 0), x), yard, PATH({6, 3, 0}));
    check(line(V(5, 3, 2), z), yard, PATH({5, 3, 0}));
    check(line(V(4, 2, 2), z), yard, PATH({4, 2, 0}));
    check(line(V(3, 3, 2), z), yard, none);
    check(line(V(5, 3, 2), z), polyline(yard.path), none);
    check(line(zero, x), polygon(PATH(x, {2, 0, 0}, {2, 1, 0}, zero)), PATH(zero, {2, 0, 0}));
    check_with(line(zero, z), polygon(PATH(zero, x, {1, 1, 1}, y)), GEOMETRY_NOT_FLAT, none);
}

static void paths_with_others(void **state) {
    (void)state;
    Shape yard = courtyard();
    check(yard, plane(V(0, 3, 0), y), PATH({6, 3, 0}, {4, 3, 0}, {2, 3, 0}, {0, 3, 0}));
    check(yard, plane(zero, x), PATH(zero, {0, 4, 0}));
    check(yard, plane(zero, V(1, 1, 0)), PATH(zero));
    check(polyline(yard.path), plane(zero, z), PATH(zero, {0, 4, 0}));
    check(yard, polygon(PATH({5, 1, -1}, {5, 1, 1}, {9, 1, 0})), PATH({5, 1, 0}, {6, 1, 0}));
    check(yard, polygon(PATH({5, 1, 0}, {7, 1, 0}, {7, 3, 0})), PATH({6, 1, 0}, {6, 2, 0}));
    check(yard, polyline(PATH({5, 1, 1}, {7, 1, -1}, {5, 1, -1}, {7, 1, 1})), PATH({6, 1, 0}));
    check(yard, circle(V(3, 1, 0), 1, z), PATH({3, 0, 0}, {3, 2, 0}));
    check(yard, circle(V(2, 3, 0), 1, y), PATH({1, 3, 0}));
    check_with(yard, yard, GEOMETRY_OVERLAP, none);
    check_with(yard, plane(zero, z), GEOMETRY_OVERLAP, none);
}

static void circles_with_others(void **state) {
    (void)state;
    Shape ring = circle(zero, 5, z);
    check(ring, plane(V(3, 0, 0), V(1, 0, 1)), PATH({3, 4, 0}, {3, -4, 0}));
    check(ring, plane(V(-5, 0, 0), V(1, 0, 1)), PATH({-5, 0, 0}));
    check(ring, plane(z, z), none);
    check(ring, circle(V(6, 0, 0), 5, z), PATH({3, 4, 0}, {3, -4, 0}));
    check(ring, circle(V(7, 0, 0), 2, z), PATH({5, 0, 0}));
    check(ring, circle(V(3, 0, 0), 2, z), PATH({5, 0, 0}));
    check(ring, circle(x, 2, z), none);
    check(ring, circle(zero, 2, z), none);
    check(ring, circle(zero, 5, x), PATH({0, 5, 0}, {0, -5, 0}));
    check(ring, circle(V(3, 0, 3), 5, x), PATH({3, 4, 0}, {3, -4, 0}));
    check(ring, circle(V(5, 0, 0), 1, y), none);
    check_with(ring, circle(zero, 5, V(0, 0, -1)), GEOMETRY_OVERLAP, none);
    check_with(ring, plane(x, z), GEOMETRY_OVERLAP, none);
}

/* A line from a lattice point has as many crossings as its quadratic has roots. */
static void spheres_agree_with_the_discriminant(void **state) {
    (void)state;
    uint64_t seed = 13;
    int tangents = 0;
    for (int i = 0; i < 20000; i++) {
        Vector origin = random_lattice(&seed, 3), direction = random_lattice(&seed, 2);
        if (vector_length(direction) == 0) {
            continue;
        }
        double radius = random_whole(&seed, 1, 3), half = vector_dot(origin, direction);
        double power = vector_dot(origin, origin) - radius * radius;
        double discriminant = half * half - vector_dot(direction, direction) * power;
        Frame frame = random_setting(&seed, i % SETTING_COUNT).frame;
        Shape straight = placed(&frame, line(origin, direction), NULL);
        Shape ball = placed(&frame, sphere(zero, radius), NULL);
        Crossings found;
        assert_ok(relation_crossings(&straight, &ball, &found));
        assert_int_equal(found.count, (discriminant >= 0) + (discriminant > 0));
        tangents += found.count == 1;
        free(found.points);
    }
    assert_true(tangents > 100);
}

static void a_long_zigzag_gives_each_crossing_once(void **state) {
    (void)state;
    enum { CORNERS = 100000 };
    Vector *corners = test_calloc(CORNERS, sizeof *corners);
    for (int i = 0; i < CORNERS; i++) {
        corners[i] = V(i, i % 2 ? 1 : -1, 0);
    }
    Shape zigzag = polyline((Path){corners, CORNERS}), wall = plane(zero, y);
    Crossings found;
    assert_ok(relation_crossings(&wall, &zigzag, &found));
    assert_int_equal(found.count, CORNERS - 1);
    assert_at(found.points[777], V(777.5, 0, 0), 0);
    free(found.points);
    test_free(corners);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(straight_and_flat),
        cmocka_unit_test(straight_and_round),
        cmocka_unit_test(straight_and_polygon),
        cmocka_unit_test(paths_with_others),
        cmocka_unit_test(circles_with_others),
        cmocka_unit_test(spheres_agree_with_the_discriminant),
        cmocka_unit_test(a_long_zigzag_gives_each_crossing_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
