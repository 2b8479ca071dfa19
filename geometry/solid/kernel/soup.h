/* Loose convex facets: what the kernel cuts, sorts and then stitches into a mesh. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_SOUP_H
#define MONGE_GEOMETRY_SOLID_KERNEL_SOUP_H

#include "geometry/solid/kernel/boxes.h"
#include "geometry/solid/mesh.h"

/* The points p with normal . p = offset. The normal is unit. */
typedef struct {
    Vector normal;
    double offset;
} Level;

static inline double level_height(const Level *level, Vector point) {
    return vector_dot(level->normal, point) - level->offset;
}

/* The point of a level between two at heights of opposite sign. */
Vector level_crossing(const Level *level, Vector a, double a_height, Vector b, double b_height);

/* The level through a segment and along a unit normal, facing the segment's right. False if the
 * segment has no length across the normal. */
bool level_beside(Vector from, Vector to, Vector normal, Level *level);

/* A run of points, anticlockwise around the normal. Its level comes from the face that it was cut
 * from and never from its own corners, so a small facet is as true as a large one. */
typedef struct {
    Level level;
    uint32_t first, count;
    uint32_t surface, operand;
} Facet;

typedef struct {
    Points points;
    ARRAY(Facet) facets;
    uint32_t surface_count;
} Soup;

/* Adds a facet like `model`, of the points added since `first`. */
void soup_close(Job *job, Soup *soup, Facet model, uint32_t first);

/* Turns a facet to face the other way. */
void soup_flip(Soup *soup, Facet *facet);

/* Adds any polygon as convex facets: a warped one as a fan around its middle, and one of no area
 * as nothing. Fails with SELF_CROSSING. */
void soup_add_polygon(Job *job, Soup *soup, Path polygon, uint32_t surface, double tolerance);

/* Adds a placed mesh, whose surfaces get new numbers. */
void soup_add_mesh(Job *job, Soup *soup, const Mesh *mesh, const Frame *frame, uint32_t operand);

/* Whether two facets lie in one plane, facing either way. */
bool soup_flush(const Soup *soup, const Facet *a, const Facet *b, double tolerance);

/* Adds to `points` the part of its convex run that is behind a level (side -1) or before it (1),
 * and gives the count: 0 if nothing reaches further than the tolerance to that side. */
uint32_t soup_clip(Job *job, Points *points, uint32_t first, uint32_t count, const Level *level,
                   double side, double tolerance);

/* Along the normal by the right-hand rule, and twice as long as the area. */
Vector soup_area_vector(Path polygon);

/* How far `b` stands to the right of the way from `a` to `c`: positive at a convex corner. */
double soup_bulge(Vector a, Vector b, Vector c, Vector normal);

/* The least bulge of a polygon's corners; minus infinity if it winds round more than once. */
double soup_least_bulge(Path polygon, Vector normal);

#endif
