/* Inside the core: a shape made ready to be met many times. A polygon's plane is found once. */
#ifndef MONGE_GEOMETRY_FIGURE_H
#define MONGE_GEOMETRY_FIGURE_H

#include "geometry/tolerance.h"

typedef struct {
    const Shape *shape;
    bool
        filled; /* a polygon that has an inside; one whose corners are in line is only an outline */
    Plane plane; /* if filled */
} Figure;

/* Fails with NOT_FLAT or NOT_FINITE. */
GeometryStatus figure_of(const Shape *shape, Figure *figure);

/* One side of a polyline or polygon, as a segment. */
Shape figure_side(const Figure *figure, size_t index);

/* Whether a point is in the filled inside. One on the outline may fall either way. */
bool figure_holds(const Figure *figure, Vector point, const Tolerance *tolerance);

/* Whether a point, line, ray or segment meets the filled inside at a single point. */
bool figure_pierced(const Figure *figure, const Shape *span, const Tolerance *tolerance,
                    Vector *point);

#endif
