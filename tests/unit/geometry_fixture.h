/* What the geometry tests share: short ways to write shapes, checks, and seeded inputs. */
#ifndef MONGE_TESTS_UNIT_GEOMETRY_FIXTURE_H
#define MONGE_TESTS_UNIT_GEOMETRY_FIXTURE_H

#include <setjmp.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

#include "geometry/shape.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define V(x, y, z) ((Vector){x, y, z})
#define PATH(...) ((Path){(Vector[]){__VA_ARGS__}, COUNT(((Vector[]){__VA_ARGS__}))})

#define assert_ok(status) assert_int_equal(status, GEOMETRY_OK)
#define assert_near(a, b, margin) assert_true(fabs((a) - (b)) <= (margin))
#define assert_at(a, b, margin) assert_true(vector_distance(a, b) <= (margin))

static const Vector zero = {0, 0, 0}, x = {1, 0, 0}, y = {0, 1, 0}, z = {0, 0, 1};

static inline Shape point(Vector at) {
    return (Shape){.kind = SHAPE_POINT, .point = at};
}

static inline Shape line(Vector origin, Vector direction) {
    return (Shape){.kind = SHAPE_LINE, .line = {origin, direction}};
}

static inline Shape ray(Vector origin, Vector direction) {
    return (Shape){.kind = SHAPE_RAY, .line = {origin, direction}};
}

static inline Shape segment(Vector from, Vector to) {
    return (Shape){.kind = SHAPE_SEGMENT, .segment = {from, to}};
}

static inline Shape plane(Vector origin, Vector normal) {
    Shape shape;
    assert_ok(shape_plane(origin, normal, &shape));
    return shape;
}

static inline Shape polyline(Path path) {
    return (Shape){.kind = SHAPE_POLYLINE, .path = path};
}

static inline Shape polygon(Path path) {
    return (Shape){.kind = SHAPE_POLYGON, .path = path};
}

static inline Shape circle(Vector centre, double radius, Vector normal) {
    Shape shape;
    assert_ok(shape_circle(centre, radius, normal, &shape));
    return shape;
}

static inline Shape sphere(Vector centre, double radius) {
    return (Shape){.kind = SHAPE_SPHERE, .sphere = {centre, radius}};
}

/* A U in plan, 6 by 4, with a notch from x = 2 to 4 that comes down to y = 2. */
static inline Shape courtyard(void) {
    static const Vector corners[] = {{0, 0, 0}, {6, 0, 0}, {6, 4, 0}, {4, 4, 0},
                                     {4, 2, 0}, {2, 2, 0}, {2, 4, 0}, {0, 4, 0}};
    return polygon((Path){corners, COUNT(corners)});
}

static inline double random_between(uint64_t *seed, double low, double high) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return low + (high - low) * ldexp((double)(*seed >> 11), -53);
}

static inline int random_whole(uint64_t *seed, int low, int high) {
    return (int)floor(random_between(seed, low, high + 1));
}

static inline Vector random_vector(uint64_t *seed, double reach) {
    double first = random_between(seed, -reach, reach),
           second = random_between(seed, -reach, reach);
    return V(first, second, random_between(seed, -reach, reach));
}

static inline Vector random_lattice(uint64_t *seed, int reach) {
    Vector v = random_vector(seed, reach + 0.5);
    return V(round(v.x), round(v.y), round(v.z));
}

/* Somewhere to put a model a few units across, with the error to allow in positions there. */
typedef struct {
    Frame frame;
    double scale, margin;
} Setting;

enum { SETTING_PLAIN = 0, SETTING_SURVEY = 6, SETTING_SURVEY_DETAIL = 7, SETTING_COUNT = 8 };

/* The first leaves the model as it is; the rest turn it, scale it and move it. */
static inline Setting random_setting(uint64_t *seed, int which) {
    static const double scales[SETTING_COUNT] = {1, 1, 1e-9, 1e-6, 1e6, 1e9, 1, 1e-3};
    double scale = scales[which];
    Setting setting = {frame_scaling(V(scale, scale, scale)), scale, 1e-10 * scale};
    if (which != SETTING_PLAIN) {
        Frame turn;
        Vector axis = random_vector(seed, 1);
        assert_ok(frame_rotation(zero, axis, random_between(seed, 0, 360), &turn));
        setting.frame = frame_compose(&turn, &setting.frame);
        setting.frame.origin = random_vector(seed, 3 * scale);
    }
    if (which >= SETTING_SURVEY) {
        setting.frame.origin = V(512345.678, 5412345.678, 312.5);
        setting.margin = 2e-6;
    }
    return setting;
}

static inline Shape placed(const Frame *frame, Shape shape, Vector *storage) {
    assert_ok(shape_place(frame, &shape, storage, &shape));
    return shape;
}

#endif
