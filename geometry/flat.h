/* Inside the core: how points, lines, rays, segments and planes meet, under a given tolerance.
 * Overflow shows as a result that is not finite, which the public functions turn into a status. */
#ifndef MONGE_GEOMETRY_FLAT_H
#define MONGE_GEOMETRY_FLAT_H

#include "geometry/span.h"
#include "geometry/tolerance.h"

static inline bool flat_accepts(const Shape *shape) {
    return span_accepts(shape) || shape->kind == SHAPE_PLANE;
}

/* Whether two flat things meet, and what they share. A shared segment runs the way `a` does. */
bool flat_meet(const Shape *a, const Shape *b, const Tolerance *tolerance, Shape *shared);

/* A shortest segment from `a` to `b`. Its ends are the same point when they meet. */
Segment flat_bridge(const Shape *a, const Shape *b, const Tolerance *tolerance);

static inline double bridge_length(Segment bridge) {
    return vector_distance(bridge.from, bridge.to);
}

static inline Segment bridge_reversed(Segment bridge) {
    return (Segment){bridge.to, bridge.from};
}

/* The first, unless the second is shorter. */
static inline Segment bridge_shorter(Segment first, Segment second) {
    return bridge_length(second) < bridge_length(first) ? second : first;
}

/* Longer than any real bridge: where a search for the shortest starts. */
static inline Segment bridge_none(void) {
    return (Segment){{0, 0, 0}, {INFINITY, 0, 0}};
}

#endif
