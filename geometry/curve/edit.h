/* New curves from old. Each gives a shape as curve_make does. */
#ifndef MONGE_GEOMETRY_CURVE_EDIT_H
#define MONGE_GEOMETRY_CURVE_EDIT_H

#include "geometry/curve/curve.h"

/* Of the size: ends this near may be joined. */
#define CURVE_JOINT_GAP 1e-7

/* Runs the other way over the same domain. */
GeometryStatus curve_reverse(const Curve *curve, Shape *made);

/* The part over a range within the domain, clamped, with its parameters unchanged. */
GeometryStatus curve_trim(const Curve *curve, Domain range, Shape *made);

/* The same shape, clamped, with more knots at t inside the domain. Fails with BAD_SPLINE if there
 * would be more of them than the degree. These two keep the parameters, unless it is angular. */
GeometryStatus curve_insert_knot(const Curve *curve, double t, size_t times, Shape *made);

/* The same shape, clamped, at a degree no lower than its own and as smooth at each knot. */
GeometryStatus curve_elevate(const Curve *curve, size_t degree, Shape *made);

/* One curve through parts that meet end to end, each reversed if need be. Their domains are laid
 * end to end too. Fails with BROKEN, and then `apart` is the part that does not follow on. */
GeometryStatus curve_join(const Curve *parts, size_t count, size_t *apart, Shape *made);

/* The curve a distance to the left of one that is square to a unit normal, seen from its tip. A
 * corner is rounded on the outside and cut back on the inside. Fails with BROKEN at a cusp, and
 * ZERO_DIRECTION if the curve is only a point. */
GeometryStatus curve_offset(const Curve *curve, double distance, Vector normal, Shape *made);

#endif
