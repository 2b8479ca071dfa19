/* Where curves meet other shapes, and whether they are the same. The kind's rules offer these to
 * relation.h and match.h. */
#ifndef MONGE_GEOMETRY_CURVE_MEET_H
#define MONGE_GEOMETRY_CURVE_MEET_H

#include "geometry/curve/search.h"
#include "geometry/match.h"
#include "geometry/relation.h"

/* A stretch of a curve's parameter over which it touches something, and the place that stands for
 * it. */
typedef struct {
    Domain range;
    double t;
} Touch;

/* In order along the curve, and apart. Free `items` with free(), whatever the status. */
typedef struct {
    Touch *items;
    size_t count, room;
    double tolerance;
    GeometryStatus status; /* OVERLAP if they run together */
} Touches;

/* Along the first curve. `other` is a plane or a sphere. */
Touches touches_of_curves(const Tree *walked, const Tree *met);
Touches touches_of_surface(const Tree *walked, const Shape *other);

/* One is a curve, or for curve_closest a circle. The other is a line, ray, plane, sphere or
 * anything that curve_accepts; for curve_closest it may be a point, but not a polygon. Crossings
 * come in order along the straight one, or else along the first curve. */
GeometryStatus curve_crossings(const Shape *a, const Shape *b, Work *work, Crossings *crossings);
GeometryStatus curve_closest(const Shape *a, const Shape *b, Work *work, Segment *bridge);

/* The parameter of the curve's point nearest a point. */
GeometryStatus curve_closest_parameter(const Curve *curve, Vector point, double *t);

/* Whether two things that curve_accepts are one figure, drawn once, whatever their parameters. */
bool curve_match(const Shape *expected, const Shape *actual, MatchRule rule);

/* Marks which of `these` lie wholly on the union of `those`. What is not accepted as a curve
 * covers nothing, and its mark is left alone. */
GeometryStatus curve_mark_covered(const Shape *these, size_t count, const Shape *those,
                                  size_t others, double distance, Work *work, bool *covered);

#endif
