/* How near a solid comes to another shape. */
#ifndef MONGE_GEOMETRY_SOLID_DISTANCE_H
#define MONGE_GEOMETRY_SOLID_DISTANCE_H

#include "geometry/solid/solid.h"

/* A shortest segment from `a` to `b`. One is a solid, and the other a point, line, ray, segment,
 * polyline, plane or solid. If they touch, or one is inside a solid, both ends are one shared
 * point. Fails as evaluation does, with UNSUPPORTED, and with NO_VOLUME for an empty solid. */
GeometryStatus solid_closest(SolidContext *context, const Shape *a, const Shape *b,
                             Segment *bridge);

#endif
