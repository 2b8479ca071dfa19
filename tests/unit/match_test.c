#include "geometry/match.h"
#include "tests/unit/geometry_fixture.h"

static const MatchRule either_way = {1e-6, 1e-6, false}, one_way = {1e-6, 1e-6, true};

/* How many of the two rules accept an answer. */
enum { DIFFERENT, REVERSED, SAME };

static int judge(Shape expected, Shape actual) {
    return match_shapes(&expected, &actual, either_way) + match_shapes(&expected, &actual, one_way);
}

static bool equal(Shape a, Shape b) {
    assert_int_equal(match_equal(&a, &b), match_equal(&b, &a));
    return match_equal(&a, &b);
}

static void shapes_match_by_meaning(void **state) {
    (void)state;
    Shape identity = {.kind = SHAPE_FRAME, .frame = frame_identity()};
    Shape triangle = polygon(PATH(zero, x, y));
    const struct {
        Shape expected, actual;
        int verdict;
    } cases[] = {
        {point(x), point(V(1, 9e-7, 0)), SAME},
        {point(x), point(V(1, 2e-6, 0)), DIFFERENT},
        {point(x), point(V(1, NAN, 0)), DIFFERENT},
        {point(x), {.kind = SHAPE_VECTOR, .vector = x}, DIFFERENT},
        {line(zero, x), line(V(1e300, 0, 0), V(-1e-300, 0, 0)), REVERSED},
        {line(zero, x), line(V(1e12, 1e-5, 0), x), DIFFERENT},
        {line(y, V(1, 1, 0)), line(V(1e300, 1e300, 0), V(1, 1, 0)), DIFFERENT},
        {line(zero, x), line(zero, V(1, 1e-5, 0)), DIFFERENT},
        {line(zero, x), ray(zero, x), DIFFERENT},
        {ray(zero, x), ray(zero, V(5, 0, 0)), SAME},
        {ray(zero, x), ray(zero, V(-1, 0, 0)), DIFFERENT},
        {ray(zero, x), ray(x, x), DIFFERENT},
        {plane(zero, z), plane(V(1e9, 5, 0), V(0, 0, -3)), REVERSED},
        {plane(x, V(1, 1, 0)), plane(V(1e300, -1e300, 0), V(1, 1, 0)), DIFFERENT},
        {circle(x, 2, z), circle(x, 2, V(0, 0, -1)), REVERSED},
        {circle(x, 2, z), circle(x, 2, y), DIFFERENT},
        {sphere(x, 2), sphere(x, 2.00001), DIFFERENT},
        {identity, identity, SAME},
        {identity, {.kind = SHAPE_FRAME, .frame = {zero, y, x, z}}, DIFFERENT},
        {segment(zero, x), polyline(PATH(x, {0.3, 0, 0}, zero)), REVERSED},
        {segment(zero, x), polyline(PATH(zero, {2, 0, 0}, x)), DIFFERENT},
        {segment(zero, x), segment(zero, V(0.9, 0, 0)), DIFFERENT},
        {segment(zero, x), polyline(PATH(zero, {1e308, 0, 0}, {-1e308, 0, 0}, x)), DIFFERENT},
        {triangle, polyline(PATH(x, y, zero, x)), SAME},
        {triangle, polyline(triangle.path), DIFFERENT},
        {triangle, polygon(PATH({0.5, 0.5, 0}, x, zero, y)), REVERSED},
        {triangle, polygon(PATH(zero, x, y, zero, x, y)), DIFFERENT},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_int_equal(judge(cases[i].expected, cases[i].actual), cases[i].verdict);
    }
}

static void endless_shapes_match_from_far_away(void **state) {
    (void)state;
    uint64_t seed = 14;
    for (int i = 0; i < 2000; i++) {
        Vector origin = random_vector(&seed, 9), along = random_vector(&seed, 1);
        Vector normal = vector_cross(along, random_vector(&seed, 1));
        Vector far = vector_along(origin, along, pow(10, random_between(&seed, 0, 11)));
        assert_int_equal(judge(line(origin, along), line(far, vector_scale(along, 0.3))), SAME);
        assert_int_equal(judge(plane(origin, normal), plane(far, normal)), SAME);
        Vector beside = vector_along(far, normal, 0.01 / vector_length(normal));
        assert_int_equal(judge(line(origin, along), line(beside, along)), DIFFERENT);
        assert_int_equal(judge(plane(origin, normal), plane(beside, normal)), DIFFERENT);
    }
}

/* The same loop from any of its points, with points repeated and added, each a little off. */
static Path disguise(Path path, double noise, uint64_t *seed, Vector *storage) {
    Vector points[64] = {{0}};
    size_t count = 0;
    for (size_t i = 0; i < path.count; i++) {
        Vector run = vector_subtract(path.points[(i + 1) % path.count], path.points[i]);
        double t = 0;
        for (int extra = random_whole(seed, 0, 3); extra >= 0; extra--) {
            points[count++] = vector_along(path.points[i], run, t);
            t = random_whole(seed, 0, 2) ? random_between(seed, t, 1) : t;
        }
    }
    size_t next = (size_t)random_between(seed, 0, (double)count);
    size_t total = count + random_whole(seed, 0, 1);
    for (size_t i = 0; i < total; i++) {
        storage[i] = vector_add(points[next], random_vector(seed, noise));
        next = next + 1 < count ? next + 1 : 0;
    }
    return (Path){storage, total};
}

/* On a small lattice, loops cross themselves, double back and revisit corners all the time. */
static void any_loop_matches_itself_in_disguise(void **state) {
    (void)state;
    uint64_t seed = 15;
    for (int i = 0; i < 10000; i++) {
        Vector corners[10], first[64], second[64] = {{0}};
        Path loop = {corners, (size_t)random_whole(&seed, 3, 10)};
        for (size_t j = 0; j < loop.count; j++) {
            corners[j] = random_lattice(&seed, 1);
            corners[j].z *= i % 2;
        }
        Shape expected = polygon(i % 3 ? loop : disguise(loop, 0, &seed, first));
        Shape actual = polygon(disguise(loop, 0.57 * one_way.distance, &seed, second));
        assert_int_equal(judge(expected, actual), SAME);
        second[random_whole(&seed, 0, (int)actual.path.count - 1)].z += 2.5;
        assert_int_equal(judge(expected, actual), DIFFERENT);
    }
}

static void only_the_same_order_of_corners_matches(void **state) {
    (void)state;
    Vector corners[5], shuffled[5];
    for (int i = 0; i < 5; i++) {
        corners[i] = vector_cylindrical(i == 0 ? 0.1 : 1, 144 * i, 0);
    }
    for (int code = 0; code < 5 * 5 * 5 * 5 * 5; code++) {
        int order[5], onward = 0, backward = 0;
        for (int i = 0, rest = code; i < 5; i++, rest /= 5) {
            order[i] = rest % 5;
            shuffled[i] = corners[order[i]];
            onward += order[i] == (order[0] + i) % 5;
            backward += order[i] == (order[0] + 5 - i) % 5;
        }
        assert_int_equal(judge(polygon((Path){corners, 5}), polygon((Path){shuffled, 5})),
                         onward == 5 ? SAME : backward == 5);
    }
}

/* Trying from every point would make these quadratic. */
static void huge_answers_are_judged(void **state) {
    (void)state;
    enum { MANY = 100000 };
    Vector *points = test_calloc(MANY, sizeof *points);
    Shape square = polygon(PATH(zero, x, {1, 1, 0}, y)), huge = polygon((Path){points, MANY});
    for (int i = 0; i < MANY; i++) {
        int at = (i + 777) % MANY, side = at / (MANY / 4);
        Vector from = square.path.points[side], to = square.path.points[(side + 1) % 4];
        points[i] = vector_along(from, vector_subtract(to, from), 4.0 * at / MANY - side);
    }
    assert_int_equal(judge(square, huge), SAME);
    assert_int_equal(judge(huge, square), SAME);
    points[MANY / 2].z = 1e-5;
    assert_int_equal(judge(square, huge), DIFFERENT);
    for (int i = 0; i < MANY; i++) {
        points[i] = V(i % 2 ? 1.1e-6 : 0.9e-6, 0, 0);
    }
    assert_int_equal(judge(square, huge), DIFFERENT);
    for (int i = 0; i < MANY; i++) {
        points[i] = square.path.points[i % 4];
    }
    assert_int_equal(judge(square, huge), DIFFERENT);
    test_free(points);
}

static void equality_forgives_rounding_and_no_more(void **state) {
    (void)state;
    for (int exponent = -9; exponent <= 9; exponent += 3) {
        double scale = pow(10, exponent);
        Vector corner = vector_cylindrical(scale, 60, 0), turned = corner;
        Frame step;
        assert_ok(frame_rotation(zero, z, 5, &step));
        for (int i = 0; i < 72; i++) {
            turned = frame_point(&step, turned);
        }
        assert_true(equal(point(corner), point(turned)));
        assert_true(
            equal(point(corner), point(V(scale * cos(M_PI / 3), scale * sin(M_PI / 3), 0))));
        assert_false(equal(point(corner), point(vector_scale(corner, 1 + 1e-9))));
        assert_true(equal(line(corner, corner), line(zero, turned)));
        assert_false(equal(line(corner, x), line(corner, V(1, 1e-6, 0))));
    }
    assert_false(equal(point(V(5e6, 5e6, 0)), point(V(5e6, 5e6, 0.001))));
    assert_true(equal(point(V(1e308, 0, 0)), point(V(1e308, 0, 0))));
}

static double to_segment(Vector p, Segment piece) {
    Vector run = vector_subtract(piece.to, piece.from);
    double t = vector_dot(vector_subtract(p, piece.from), run) / vector_dot(run, run);
    return vector_distance(p, vector_along(piece.from, run, fmin(fmax(t, 0), 1)));
}

static bool covered(Segment piece, const Segment *others, size_t count, double distance) {
    bool result;
    assert_ok(match_covered(piece, others, count, distance, &result));
    return result;
}

static void cover_ignores_splitting_and_finds_gaps(void **state) {
    (void)state;
    Segment piece = {zero, {3, 3, 3}};
    Segment others[] = {{{4, 4, 4}, {2, 2, 2}},
                        {zero, {1, 1, 1}},
                        {{1.5, 1.5, 0}, {1.5, 1.5, 3}},
                        {{1, 1, 1}, {1, 1, 1}},
                        {{0.5, 0.5, 0.5}, {2, 2, 2}}};
    assert_true(covered(piece, others, 5, 0));
    assert_false(covered(piece, others, 4, 1e-6));
    assert_false(covered(piece, NULL, 0, 1e-6));
    assert_true(covered(others[3], others, 2, 1e-6));
    assert_false(covered(others[3], others, 1, 1e-6));
}

static void cover_agrees_with_sampling(void **state) {
    (void)state;
    uint64_t seed = 16;
    for (int i = 0; i < 500; i++) {
        Segment all[5];
        for (size_t j = 0; j < COUNT(all); j++) {
            all[j].from = random_lattice(&seed, 1);
            all[j].to = random_lattice(&seed, 1);
        }
        double furthest = 0;
        for (int step = 0; step <= 400; step++) {
            Vector p =
                vector_along(all[0].from, vector_subtract(all[0].to, all[0].from), step / 400.0);
            double nearest = INFINITY;
            for (size_t j = 1; j < COUNT(all); j++) {
                nearest = fmin(nearest, to_segment(p, all[j]));
            }
            furthest = fmax(furthest, nearest);
        }
        assert_true(covered(all[0], all + 1, 4, furthest + 0.01));
        assert_true(furthest < 1e-9 || !covered(all[0], all + 1, 4, 0.999 * furthest));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shapes_match_by_meaning),
        cmocka_unit_test(endless_shapes_match_from_far_away),
        cmocka_unit_test(any_loop_matches_itself_in_disguise),
        cmocka_unit_test(only_the_same_order_of_corners_matches),
        cmocka_unit_test(huge_answers_are_judged),
        cmocka_unit_test(equality_forgives_rounding_and_no_more),
        cmocka_unit_test(cover_ignores_splitting_and_finds_gaps),
        cmocka_unit_test(cover_agrees_with_sampling),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
