/* Where shapes meet and how near they come. "Flat things" are points, lines, rays, segments and
 * planes. Touching and parallel are decided by the relative tolerances of tolerance.h. */
#ifndef MONGE_GEOMETRY_RELATION_H
#define MONGE_GEOMETRY_RELATION_H

#include "geometry/shape.h"
#include "geometry/work.h"

/* The one shape that two flat things share, if they `meet`: a point, segment, ray, line or plane.
 * Also a point, line, ray or segment that pierces a polygon, taken as a filled region; if it runs
 * through the polygon in its plane, that is OVERLAP. Other kinds are UNSUPPORTED. */
GeometryStatus relation_intersect(const Shape *a, const Shape *b, bool *meet, Shape *shared);

/* A nearest pair of points, one on each; when many pairs tie, any one. Takes two flat things; a
 * flat thing and a polyline, polygon (filled) or sphere (its skin); or a point and a circle. */
GeometryStatus relation_closest(const Shape *a, const Shape *b, Vector *on_a, Vector *on_b);

/* The length between the closest points: exactly 0 where relation_intersect says they meet. */
GeometryStatus relation_distance(const Shape *a, const Shape *b, double *distance);

/* Free `points` with free(). */
typedef struct {
    Vector *points;
    size_t count;
} Crossings;

/* The separate points where two shapes cross or touch, each once. One is a line, ray or segment
 * (the points come in its order) and the other is any of those, a plane, polyline, polygon, circle
 * or sphere. Or one is a plane, polyline, polygon or circle and the other one of the last three.
 * A line meets a polygon where it pierces it or, lying in its plane, where it crosses the outline;
 * a stretch along the outline gives its two ends. Shapes that share an endless stretch or a whole
 * circle or loop fail with OVERLAP. A polyline may also cross a sphere. */
GeometryStatus relation_crossings(const Shape *a, const Shape *b, Crossings *crossings);

/* These two also take the kinds of kind.h, whose cost is known only afterwards, and count it. */
GeometryStatus relation_closest_counted(const Shape *a, const Shape *b, Work *work,
                                        Segment *bridge);
GeometryStatus relation_crossings_counted(const Shape *a, const Shape *b, Work *work,
                                          Crossings *crossings);

#endif
