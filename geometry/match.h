/* Whether two shapes mean the same, however each was built. */
#ifndef MONGE_GEOMETRY_MATCH_H
#define MONGE_GEOMETRY_MATCH_H

#include "geometry/shape.h"

typedef struct {
    double distance; /* positions this near are the same */
    double angle;    /* directions this near are the same, in radians; also frames' axes, relative
                        to their length */
    bool directed;   /* the sense of lines, segments, paths and normals counts */
} MatchRule;

/* Kinds must agree, except that a segment, a polyline and a polygon may match each other when
 * they trace the same figure (a polyline that returns to its start is closed). A line matches by
 * any of its points, a plane likewise, a closed path from any corner; repeated points and points
 * along a straight side do not count. `expected` anchors the test: endless shapes are compared
 * near its origin. NaN matches nothing. Time is linear in the points of each, for one fixed other.
 * Solids match here only if they were built alike; solid_match compares the space that they fill.
 */
bool match_shapes(const Shape *expected, const Shape *actual, MatchRule rule);

/* The same with the core's own relative tolerances, undirected: what == means in a script. */
bool match_equal(const Shape *a, const Shape *b);

/* Whether a segment lies wholly on the union of some others, however those are split, ordered,
 * reversed or overlapped. Fails only with NO_MEMORY. */
GeometryStatus match_covered(Segment piece, const Segment *others, size_t count, double distance,
                             bool *covered);

#endif
