/* Inside the core: whether two paths trace the same figure. They do if two pens can draw them
 * together, never going back and never more than the rule's distance apart. */
#ifndef MONGE_GEOMETRY_TRACE_H
#define MONGE_GEOMETRY_TRACE_H

#include "geometry/match.h"

static inline bool trace_accepts(const Shape *shape) {
    return shape->kind == SHAPE_SEGMENT || shape_has_path(shape);
}

bool trace_match(const Shape *expected, const Shape *actual, MatchRule rule);

#endif
