/* What the tests of solids share. Every solid that passes through keep() lasts until tidy(). */
#ifndef MONGE_TESTS_UNIT_SOLID_FIXTURE_H
#define MONGE_TESTS_UNIT_SOLID_FIXTURE_H

#include "tests/unit/geometry_fixture.h"

#include "geometry/solid/cache.h"
#include "geometry/solid/measure.h"
#include "geometry/solid/primitives.h"

static SolidContext context;
enum { MOST_KEPT = 40000 };
static const Solid *made, *kept[MOST_KEPT];
static size_t kept_count;

static inline int prepare(void **state) {
    (void)state;
    context = (SolidContext){solid_cache_new(64 << 20), UINT64_MAX, 1 << 30};
    return 0;
}

static inline void release_kept(void) {
    while (kept_count > 0) {
        solid_release(kept[--kept_count]);
    }
}

static inline int tidy(void **state) {
    (void)state;
    release_kept();
    solid_cache_free(context.cache);
    return 0;
}

#define solid_test(test) cmocka_unit_test_setup_teardown(test, prepare, tidy)

/* Takes the status of a call that wrote to `made`. */
static inline const Solid *keep(GeometryStatus status) {
    assert_ok(status);
    assert_true(kept_count < MOST_KEPT);
    return kept[kept_count++] = made;
}

static inline const Solid *box(Vector p, Vector q) {
    return keep(solid_box(p, q, &made));
}

static inline const Solid *cylinder(Vector p, Vector q, double radius, double sides) {
    return keep(solid_frustum((Frustum){p, q, radius, radius, sides, 1}, &made));
}

static inline const Solid *ball(Vector centre, double r, double sides) {
    return keep(solid_superellipsoid(centre, V(r, r, r), 1, 1, sides, &made));
}

static inline const Solid *moved(Frame frame, const Solid *solid) {
    return keep(solid_place(&frame, solid, &made));
}

static inline const Solid *combined(SolidKind kind, const Solid *a, const Solid *b) {
    return keep(solid_combine(&context, kind, (const Solid *[]){a, b}, 2, &made));
}

static inline Frame turning(Vector axis, double degrees, Vector move) {
    Frame frame;
    assert_ok(frame_rotation(zero, axis, degrees, &frame));
    frame.origin = move;
    return frame;
}

static inline int by_number(const void *a, const void *b) {
    return (*(const uint64_t *)a > *(const uint64_t *)b) -
           (*(const uint64_t *)a < *(const uint64_t *)b);
}

/* The mesh, which the cache keeps, once its triangles are seen to close and to face outward. */
static inline const Mesh *closed(const Solid *solid) {
    const Mesh *mesh;
    assert_ok(solid_mesh(&context, solid, &mesh));
    size_t count = 3 * mesh->triangle_count;
    uint64_t *sides = calloc(2 * count + 1, sizeof *sides), *opposites = sides + count;
    for (size_t i = 0; i < count; i++) {
        uint64_t a = mesh->triangles[i / 3].corners[i % 3];
        uint64_t b = mesh->triangles[i / 3].corners[(i + 1) % 3];
        sides[i] = a << 32 | b;
        opposites[i] = b << 32 | a;
    }
    qsort(sides, count, sizeof *sides, by_number);
    qsort(opposites, count, sizeof *sides, by_number);
    assert_memory_equal(sides, opposites, count * sizeof *sides);
    free(sides);
    double area = 0;
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const uint32_t *at = mesh->triangles[i].corners;
        Vector a = mesh->vertices[at[0]];
        area += vector_length(vector_cross(vector_subtract(mesh->vertices[at[1]], a),
                                           vector_subtract(mesh->vertices[at[2]], a)));
    }
    assert_near(area / 2, mesh->area, 1e-5 * mesh->area);
    mesh_release(mesh);
    return mesh;
}

static inline double volume(const Solid *solid) {
    return closed(solid)->volume;
}

static inline size_t creases(const Solid *solid) {
    const Mesh *mesh = closed(solid);
    size_t count = 0;
    for (size_t i = 0; i < mesh->edge_count; i++) {
        count += !mesh->edges[i].smooth;
    }
    return count;
}

/* Of a regular polygon with its corners on a circle. */
static inline double disc_area(double radius, double sides) {
    return sides / 2 * radius * radius * sin(2 * M_PI / sides);
}

#endif
