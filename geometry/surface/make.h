/* Ways to make a surface. Each gives a shape as surface_make does. */
#ifndef MONGE_GEOMETRY_SURFACE_MAKE_H
#define MONGE_GEOMETRY_SURFACE_MAKE_H

#include "geometry/surface/surface.h"

/* Turns a profile anticlockwise about an axis, by an angle that is not 0 or more than a turn. u
 * runs evenly round from 0 to 1, and v is the profile's own parameter. */
GeometryStatus surface_revolve(const Curve *profile, Line axis, double degrees, Shape *made);

/* These three are revolved, with v from 0 to 1 and normals that point outwards. A sphere's v runs
 * from the bottom to the top. A torus's starts at the outer equator and goes over the top. */
GeometryStatus surface_sphere(Sphere sphere, Shape *made);
GeometryStatus surface_torus(Circle ring, double tube, Shape *made);

/* Of one sheet, between two rims that are wider than the waist and `height` apart. */
GeometryStatus surface_hyperboloid(Circle waist, double rim, double height, Shape *made);

/* Joins the points at equal shares u of two sections or more, by natural cubic splines in v, which
 * between two sections are straight. The sections are spaced in v as they are in space, on average.
 * Fails with ZERO_DIRECTION if two neighbours are the same. */
GeometryStatus surface_loft(const Curve *sections, size_t count, Work *work, Shape *made);

#endif
