/* Measures of polylines and polygons. */
#ifndef MONGE_GEOMETRY_PATH_H
#define MONGE_GEOMETRY_PATH_H

#include "geometry/shape.h"

/* With `closed`, the side from the last point back to the first counts too. */
double path_length(Path path, bool closed);

/* The plane of a polygon, its normal by the right-hand rule. Fails with COLLINEAR or NOT_FLAT. */
GeometryStatus path_plane(Path path, Plane *plane);

/* The area of a polygon that does not cross itself; 0 if collinear. Fails with NOT_FLAT. */
GeometryStatus path_area(Path path, double *area);

/* Whether a point is inside a polygon (even-odd rule) or on its edge. Fails as path_plane does. */
GeometryStatus path_contains(Path path, Vector point, bool *inside);

#endif
