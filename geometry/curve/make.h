/* Ways to make a curve. Each gives a shape as curve_make does, with the domain 0 to 1. */
#ifndef MONGE_GEOMETRY_CURVE_MAKE_H
#define MONGE_GEOMETRY_CURVE_MAKE_H

#include "geometry/curve/curve.h"

/* The points centre + x cos a + y sin a. */
typedef struct {
    Vector centre, x, y;
} Ellipse;

/* The x axis is the direction in its plane nearest X (or Y, if it faces X). */
Ellipse curve_ellipse(Vector centre, double x_radius, double y_radius, Vector unit_normal);

/* An angular curve, over a range of degrees that may fall. Fails with BAD_SPLINE if the range is
 * empty or more than a turn. */
GeometryStatus curve_arc(Ellipse ellipse, Domain degrees, Shape *made);

/* The arc of a circle from a through b to c. Fails with COLLINEAR. */
GeometryStatus curve_arc_through(Vector a, Vector b, Vector c, Shape *made);

/* A curve, circle, segment, polyline or polygon can be taken as a curve. A circle runs
 * anticlockwise about its normal, and the parameter of the others runs evenly with length. */
bool curve_accepts(const Shape *shape);
GeometryStatus curve_of_shape(const Shape *shape, Shape *made);

/* The C2 cubic through points, with knots spaced as the chords are. An end's tangent, unless zero,
 * gives the direction there; otherwise the end does not bend. Fails with TOO_FEW_POINTS, or with
 * ZERO_DIRECTION if two neighbours are the same. */
GeometryStatus curve_interpolate(Path path, bool closed, const Vector tangents[2], Shape *made);

#endif
