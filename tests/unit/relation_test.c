#include "geometry/match.h"
#include "geometry/relation.h"
#include "tests/unit/geometry_fixture.h"

enum { APART = -1 };

static int kind_shared(Shape a, Shape b, Shape *shared) {
    bool meet;
    assert_ok(relation_intersect(&a, &b, &meet, shared));
    return meet ? (int)shared->kind : APART;
}

static double distance(Shape a, Shape b) {
    double there = NAN, back = NAN;
    assert_ok(relation_distance(&a, &b, &there));
    assert_ok(relation_distance(&b, &a, &back));
    assert_int_equal(there == 0, back == 0);
    return there;
}

static void worked_values(void **state) {
    (void)state;
    Shape shared, first = line(V(2, 1, 7), V(-4, 4, -8));
    assert_int_equal(kind_shared(line(V(1, 3, 1), V(2, 3, 1)), plane(y, V(1, -1, 1)), &shared),
                     SHAPE_LINE);
    assert_int_equal(kind_shared(first, line(V(-3, 5, 2), V(6, -3, -3)), &shared), SHAPE_POINT);
    assert_at(shared.point, V(-1, 4, 1), 0);
    assert_near(distance(first, line(V(3, 5, 2), V(6, -3, -3))), 3.0425553170, 1e-10);
    assert_int_equal(kind_shared(plane(x, V(2, -3, 5)), plane(V(0, 0, 4), V(3, -1, 1)), &shared),
                     SHAPE_LINE);
    Shape wanted = line(vector_divide(V(304, -22, -46), 222), V(2, 13, 7));
    assert_true(match_equal(&shared, &wanted));
}

/* A flat thing in small whole numbers, which doubles multiply and add exactly. */
typedef struct {
    ShapeKind kind;
    Vector origin, direction;
} Lattice;

static Lattice random_flat(uint64_t *seed, int reach, bool level) {
    static const ShapeKind kinds[] = {SHAPE_POINT, SHAPE_LINE, SHAPE_RAY, SHAPE_SEGMENT,
                                      SHAPE_PLANE};
    Lattice flat = {.kind = kinds[random_whole(seed, 0, 4)]};
    flat.origin = random_lattice(seed, reach);
    flat.origin.z *= !level;
    do {
        flat.direction = random_lattice(seed, reach);
        flat.direction = vector_scale(flat.direction, random_whole(seed, 1, 2));
        flat.direction.z *= !level;
    } while (flat.kind != SHAPE_SEGMENT && vector_length(flat.direction) == 0);
    return flat;
}

static bool is_dot(Lattice flat) {
    return flat.kind == SHAPE_POINT || vector_length(flat.direction) == 0;
}

static Shape shape_of(Lattice flat) {
    switch (flat.kind) {
    case SHAPE_POINT:
        return point(flat.origin);
    case SHAPE_SEGMENT:
        return segment(flat.origin, vector_add(flat.origin, flat.direction));
    case SHAPE_PLANE:
        return plane(flat.origin, flat.direction);
    default:
        return (Shape){.kind = flat.kind, .line = {flat.origin, flat.direction}};
    }
}

/* The parameters along `a` that are still possible. Equal fractions divide to equal doubles. */
typedef struct {
    Lattice a;
    double low, high;
} Range;

/* Keeps the points p with (p - origin) . normal >= 0. */
static void keep_in_front(Range *range, Vector origin, Vector normal) {
    double start = vector_dot(vector_subtract(range->a.origin, origin), normal);
    double rate = vector_dot(range->a.direction, normal);
    if (rate > 0) {
        range->low = fmax(range->low, -start / rate);
    } else if (rate < 0) {
        range->high = fmin(range->high, -start / rate);
    } else if (start < 0) {
        range->low = INFINITY;
        range->high = -INFINITY;
    }
}

static void keep_on_plane(Range *range, Vector origin, Vector normal) {
    keep_in_front(range, origin, normal);
    keep_in_front(range, origin, vector_scale(normal, -1));
}

/* Every flat thing is an intersection of half-spaces. */
static void keep_on(Range *range, Lattice b) {
    const Vector axes[] = {x, y, z};
    if (b.kind == SHAPE_PLANE) {
        keep_on_plane(range, b.origin, b.direction);
        return;
    }
    for (size_t i = 0; i < COUNT(axes); i++) {
        keep_on_plane(range, b.origin, is_dot(b) ? axes[i] : vector_cross(b.direction, axes[i]));
    }
    if (b.kind != SHAPE_LINE) {
        keep_in_front(range, b.origin, b.direction);
    }
    if (b.kind == SHAPE_SEGMENT) {
        keep_in_front(range, vector_add(b.origin, b.direction), vector_scale(b.direction, -1));
    }
}

static int exact_planes(Lattice a, Lattice b, Shape *shared) {
    Vector along = vector_cross(a.direction, b.direction);
    if (vector_length(along) == 0) {
        *shared = shape_of(a);
        return vector_dot(vector_subtract(a.origin, b.origin), a.direction) == 0 ? SHAPE_PLANE
                                                                                 : APART;
    }
    Range range = {{SHAPE_LINE, a.origin, vector_cross(along, a.direction)}, -INFINITY, INFINITY};
    keep_on(&range, b);
    *shared = line(vector_along(a.origin, range.a.direction, range.low), along);
    return SHAPE_LINE;
}

static int exact_intersection(Lattice a, Lattice b, Shape *shared) {
    if (a.kind == SHAPE_PLANE) {
        return b.kind == SHAPE_PLANE ? exact_planes(a, b, shared)
                                     : exact_intersection(b, a, shared);
    }
    Range range = {a, -INFINITY, INFINITY};
    if (is_dot(a)) {
        range.low = range.high = 0;
    }
    keep_on(&range, a);
    keep_on(&range, b);
    Vector from = vector_along(a.origin, a.direction, range.low);
    Vector to = vector_along(a.origin, a.direction, range.high);
    if (isinf(range.low)) {
        *shared = isinf(range.high) ? shape_of(a) : ray(to, vector_scale(a.direction, -1));
    } else if (isinf(range.high)) {
        *shared = ray(from, a.direction);
    } else {
        *shared = range.low == range.high ? point(from) : segment(from, to);
    }
    return range.low > range.high ? APART : (int)shared->kind;
}

/* Places a flat thing as a script would build it there, with any length of direction. Points a
 * millimetre apart at survey coordinates are too coarse to give a direction. */
static Shape built_in(const Setting *setting, int which, Lattice flat, uint64_t *seed) {
    Shape shape = placed(&setting->frame, shape_of(flat), NULL);
    if (flat.kind == SHAPE_LINE || flat.kind == SHAPE_RAY) {
        if (which != SETTING_SURVEY_DETAIL) {
            Vector next = frame_point(&setting->frame, vector_add(flat.origin, flat.direction));
            shape.line.direction = vector_subtract(next, shape.line.origin);
        }
        shape.line.direction =
            vector_scale(shape.line.direction, pow(10, random_whole(seed, -200, 200)));
    }
    return shape;
}

static void every_pair_agrees_with_exact_arithmetic_in_every_setting(void **state) {
    (void)state;
    uint64_t seed = 7;
    int seen[SHAPE_KIND_COUNT] = {0};
    for (int i = 0; i < 100000; i++) {
        int reach = random_whole(&seed, 1, 2), which = i % SETTING_COUNT;
        bool level = random_whole(&seed, 0, 1);
        Lattice a = random_flat(&seed, reach, level), b = random_flat(&seed, reach, level);
        Setting setting = random_setting(&seed, which);
        Shape first = built_in(&setting, which, a, &seed);
        Shape second = built_in(&setting, which, b, &seed), wanted, shared;
        int kind = exact_intersection(a, b, &wanted);
        assert_int_equal(kind_shared(first, second, &shared), kind);
        double gap = distance(first, second);
        assert_int_equal(gap == 0, kind != APART);
        assert_near(gap, setting.scale * distance(shape_of(a), shape_of(b)), setting.margin);
        if (kind != APART) {
            wanted = placed(&setting.frame, wanted, NULL);
            assert_true(match_shapes(&wanted, &shared, (MatchRule){setting.margin, 1e-7, false}));
            seen[kind]++;
        }
    }
    for (int kind = SHAPE_LINE; kind <= SHAPE_PLANE; kind++) {
        assert_true(seen[kind] > 50);
    }
}

static Vector random_point_on(Lattice flat, uint64_t *seed) {
    if (flat.kind == SHAPE_PLANE) {
        return vector_add(flat.origin, vector_cross(flat.direction, random_vector(seed, 3)));
    }
    double t = random_between(seed, -3, 3);
    t = flat.kind == SHAPE_LINE ? t : fmax(t, 0);
    t = flat.kind == SHAPE_SEGMENT ? fmin(t, 1) : t;
    return vector_along(flat.origin, flat.direction, flat.kind == SHAPE_POINT ? 0 : t);
}

/* Points of convex sets are nearest if no other point of either lies further towards the other. */
static void closest_points_cannot_be_bettered(void **state) {
    (void)state;
    uint64_t seed = 8;
    for (int i = 0; i < 10000; i++) {
        Lattice flats[] = {random_flat(&seed, 2, i % 2), random_flat(&seed, 2, i % 2)};
        Shape shapes[] = {shape_of(flats[0]), shape_of(flats[1])};
        Vector ends[2];
        assert_ok(relation_closest(&shapes[0], &shapes[1], &ends[0], &ends[1]));
        for (int side = 0; side < 2; side++) {
            Vector across = vector_subtract(ends[!side], ends[side]);
            assert_true(distance(point(ends[side]), shapes[side]) < 1e-12);
            for (int sample = 0; sample < 20; sample++) {
                Vector other = random_point_on(flats[side], &seed);
                assert_true(vector_dot(vector_subtract(other, ends[side]), across) < 1e-10);
            }
        }
    }
}

static void a_millionth_is_not_merged(void **state) {
    (void)state;
    Vector shallow = {1, 1e-6, 0};
    const struct {
        Shape a, b;
        int kind;
    } cases[] = {
        {line(zero, x), line(y, shallow), SHAPE_POINT},
        {line(zero, x), line(shallow, shallow), SHAPE_POINT},
        {line(zero, x), line(V(1, 0, 1e-6), shallow), APART},
        {line(zero, x), line(shallow, x), APART},
        {ray(zero, x), ray(zero, shallow), SHAPE_POINT},
        {segment(zero, x), segment(V(1 + 1e-6, 0, 0), V(2, 0, 0)), APART},
        {segment(zero, x), segment(V(1 - 1e-6, 0, 0), V(2, 0, 0)), SHAPE_SEGMENT},
        {segment(zero, x), segment(V(0, -1e-6, 0), shallow), SHAPE_POINT},
        {segment(zero, x), point(V(0.5, 1e-6, 0)), APART},
        {plane(zero, z), line(z, V(1, 0, 1e-6)), SHAPE_POINT},
        {plane(zero, z), plane(V(1, 0, 1e-6), z), APART},
        {plane(zero, z), plane(z, V(1e-6, 0, 1)), SHAPE_LINE},
    };
    uint64_t seed = 9;
    for (int i = 0; i < 500; i++) {
        Frame frame = random_setting(&seed, i % (SETTING_SURVEY + 1)).frame;
        for (size_t j = 0; j < COUNT(cases); j++) {
            Shape a = placed(&frame, cases[j].a, NULL), b = placed(&frame, cases[j].b, NULL),
                  shared;
            assert_int_equal(kind_shared(a, b, &shared), cases[j].kind);
            assert_int_equal(kind_shared(b, a, &shared), cases[j].kind);
        }
    }
    assert_true(distance(plane(zero, z), point(V(5e6, 4e6, 0.001))) == 0.001);
}

static void dust_at_the_origin_parts_nothing(void **state) {
    (void)state;
    uint64_t seed = 10;
    for (int i = 0; i < 500; i++) {
        Vector far = random_vector(&seed, 1e6), opposite = vector_scale(far, -0.7);
        Shape through = line(far, vector_subtract(opposite, far)), shared;
        assert_true(distance(through, point(zero)) == 0);
        assert_int_equal(kind_shared(through, plane(zero, far), &shared), SHAPE_POINT);
        assert_at(shared.point, zero, 0);
    }
}

/* What is computed from two things lies on both, even where that is the origin or on an axis. */
static void results_lie_on_what_made_them(void **state) {
    (void)state;
    uint64_t seed = 17;
    for (int i = 0; i < 50000; i++) {
        Lattice a = random_flat(&seed, 3, i % 2), b = random_flat(&seed, 3, i % 2);
        Shape pair[] = {shape_of(a), shape_of(b)}, shared;
        Vector on_a, on_b;
        assert_ok(relation_closest(&pair[0], &pair[1], &on_a, &on_b));
        assert_true(distance(point(on_a), pair[0]) == 0 && distance(point(on_b), pair[1]) == 0);
        if (kind_shared(pair[0], pair[1], &shared) == SHAPE_POINT) {
            Shape wanted;
            assert_int_equal(exact_intersection(a, b, &wanted), SHAPE_POINT);
            assert_true(match_equal(&wanted, &shared));
        }
    }
}

static void a_polygon_is_a_filled_region(void **state) {
    (void)state;
    Shape yard = courtyard(), shared;
    assert_int_equal(kind_shared(line(V(1, 3, 5), z), yard, &shared), SHAPE_POINT);
    assert_at(shared.point, V(1, 3, 0), 0);
    assert_int_equal(kind_shared(yard, line(V(3, 3, 5), z), &shared), APART);
    assert_int_equal(kind_shared(yard, segment(V(1, 1, 1), V(1, 1, 0)), &shared), SHAPE_POINT);
    assert_int_equal(kind_shared(yard, line(zero, V(1, -1, 0)), &shared), SHAPE_POINT);
    assert_int_equal(kind_shared(yard, ray(V(3, 2, 0), y), &shared), SHAPE_POINT);
    assert_int_equal(kind_shared(yard, segment(V(3, 3, 0), V(3, 5, 0)), &shared), APART);
    Shape through[] = {line(y, x), ray(V(3, 1, 0), y), segment(V(1, 1, 0), V(5, 1, 0)),
                       segment(x, V(2, 0, 0))};
    for (size_t i = 0; i < COUNT(through); i++) {
        bool meet;
        assert_int_equal(relation_intersect(&through[i], &yard, &meet, &shared), GEOMETRY_OVERLAP);
        assert_true(distance(through[i], yard) == 0);
    }
}

static double to_rectangle(Vector p, double left, double right, double depth) {
    return vector_distance(p, V(fmax(left, fmin(p.x, right)), fmax(0, fmin(p.y, depth)), 0));
}

static void distances_to_polygons_and_spheres_agree_with_sampling(void **state) {
    (void)state;
    uint64_t seed = 11;
    for (int i = 0; i < 300; i++) {
        Vector from = random_vector(&seed, 6), run = random_vector(&seed, 6);
        double to_yard = INFINITY, to_ball = INFINITY;
        for (int step = 0; step <= 1000; step++) {
            Vector p = vector_along(from, run, step / 1000.0);
            double to_wings = fmin(to_rectangle(p, 0, 2, 4), to_rectangle(p, 4, 6, 4));
            to_yard = fmin(to_yard, fmin(to_wings, to_rectangle(p, 0, 6, 2)));
            to_ball = fmin(to_ball, fabs(vector_distance(p, x) - 6));
        }
        /* Sampling overestimates, by half a step at most. */
        Shape piece = segment(from, vector_add(from, run));
        assert_near(distance(piece, courtyard()), to_yard - 0.003, 0.0031);
        assert_near(distance(piece, sphere(x, 6)), to_ball - 0.003, 0.0031);
    }
}

static void distances_in_closed_form(void **state) {
    (void)state;
    assert_true(distance(point(zero), sphere(zero, 2)) == 2);
    assert_true(distance(plane(V(7, 7, 5), z), sphere(zero, 2)) == 3);
    assert_true(distance(plane(V(7, 7, 1), z), sphere(zero, 2)) == 0);
    assert_true(distance(point(V(0, 0, 4)), circle(zero, 3, z)) == 5);
    assert_true(distance(point(V(0, 6, 4)), circle(zero, 3, z)) == 5);
    assert_true(distance(plane(V(9, 0, 0), x), courtyard()) == 3);
    assert_true(distance(point(V(3, 0.5, 0)), polyline(courtyard().path)) == 0.5);
}

static void failures_are_named(void **state) {
    (void)state;
    Shape ball = sphere(zero, 1), axis = line(zero, x), shared;
    Shape beyond[] = {line(V(0, 1e304, 0), V(1, 1e-8, 0)), ray(V(0, 1e304, 0), V(1, -1e-8, 0)),
                      plane(V(0, 1e304, 0), V(1e-8, 1, 0)),
                      segment(V(-1e308, 1, 0), V(1e308, 1, 0))};
    bool meet;
    double gap;
    assert_int_equal(relation_intersect(&ball, &axis, &meet, &shared), GEOMETRY_UNSUPPORTED);
    assert_int_equal(relation_distance(&ball, &ball, &gap), GEOMETRY_UNSUPPORTED);
    for (size_t i = 0; i < COUNT(beyond); i++) {
        assert_int_equal(relation_intersect(&axis, &beyond[i], &meet, &shared),
                         GEOMETRY_NOT_FINITE);
        assert_int_equal(relation_distance(&axis, &beyond[i], &gap), GEOMETRY_NOT_FINITE);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(worked_values),
        cmocka_unit_test(every_pair_agrees_with_exact_arithmetic_in_every_setting),
        cmocka_unit_test(closest_points_cannot_be_bettered),
        cmocka_unit_test(a_millionth_is_not_merged),
        cmocka_unit_test(dust_at_the_origin_parts_nothing),
        cmocka_unit_test(results_lie_on_what_made_them),
        cmocka_unit_test(a_polygon_is_a_filled_region),
        cmocka_unit_test(distances_to_polygons_and_spheres_agree_with_sampling),
        cmocka_unit_test(distances_in_closed_form),
        cmocka_unit_test(failures_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
