/* Measures of polylines and polygons. */
#ifndef MONGE_GEOMETRY_PATH_H
#define MONGE_GEOMETRY_PATH_H

#include "geometry/shape.h"

/* With `closed`, the side from the last point back to the first counts too. Infinite if it
 * overflows. */
double path_length(Path path, bool closed);

/* The side that starts at a point; the last one leads back to the first point. */
static inline Segment path_side(Path path, size_t index) {
    return (Segment){path.points[index], path.points[index + 1 < path.count ? index + 1 : 0]};
}

/* How many sides a polyline or polygon has. */
static inline size_t path_side_count(const Shape *shape) {
    return shape->path.count - (shape->kind == SHAPE_POLYGON ? 0 : 1);
}

/* The plane of a polygon, its normal by the right-hand rule. Fails with COLLINEAR or NOT_FLAT. */
GeometryStatus path_plane(Path path, Plane *plane);

/* The area of a polygon that does not cross itself; 0 if collinear. Fails with NOT_FLAT. */
GeometryStatus path_area(Path path, double *area);

/* Whether a point is inside a polygon (even-odd rule) or on its edge. Fails as path_plane does. */
GeometryStatus path_contains(Path path, Vector point, bool *inside);

/* The even-odd rule alone, looking along a flat polygon's normal. A point on the edge may fall
 * either way. */
bool path_surrounds(Path path, Vector normal, Vector point);

#endif
