/* The simple solids. Each carries the world's frame. Round ones have their corners on the true
 * surface. They fail with NO_VOLUME, BAD_SIDES or NOT_FINITE. */
#ifndef MONGE_GEOMETRY_SOLID_PRIMITIVES_H
#define MONGE_GEOMETRY_SOLID_PRIMITIVES_H

#include "geometry/solid/solid.h"

#define SOLID_USUAL_SIDES 32

GeometryStatus solid_empty(const Solid **made);

/* Between any two opposite corners. */
GeometryStatus solid_box(Vector p, Vector q, const Solid **made);

/* Half of that box: as high as q along p's side in x, and sloping down to p's level on q's side. */
GeometryStatus solid_wedge(Vector p, Vector q, const Solid **made);

/* A cylinder, a cone (one radius 0) or a frustum. One corner lies in a level direction from the
 * axis, or towards +X if the axis is upright, whichever end comes first. */
typedef struct {
    Vector from, to;
    double from_radius, to_radius;
    double sides;
    double aspect; /* the other radius of an ellipse, as a multiple of that one; 1 for a circle */
} Frustum;

GeometryStatus solid_frustum(Frustum frustum, const Solid **made);

/* With both exponents 1, a sphere or ellipsoid; near 0 it is boxy, and at 2 an octahedron. */
GeometryStatus solid_superellipsoid(Vector centre, Vector radii, double around, double upward,
                                    double sides, const Solid **made);

/* A tube around a circle. Fails with CROSSES_AXIS if it would leave no hole. */
GeometryStatus solid_torus(Circle ring, double tube_radius, double sides, const Solid **made);

/* What is behind all the planes: a convex solid, the empty one, or an ENDLESS one. */
GeometryStatus solid_half_spaces(SolidContext *context, const Plane *planes, size_t count,
                                 const Solid **made);

/* The frame that round things take about an axis of length 1. */
Frame solid_axis_frame(Vector origin, Vector axis);

#endif
