/* The lines on a surface along which some quantity is zero: sections and outlines. */
#ifndef MONGE_GEOMETRY_SURFACE_CONTOUR_H
#define MONGE_GEOMETRY_SURFACE_CONTOUR_H

#include "geometry/surface/surface.h"

typedef struct {
    const Surface *surface;
    double (*value)(const Surface *surface, const void *context, Uv at);
    const void *context;
    bool thorough; /* follows contours right into the corners where they cross, at more cost */
} Field;

/* A piece of contour across one cell of a lattice, whose sides in u and v are `cell`. Positive
 * values lie on its left. Links that follow on share an end exactly, except across a seam. */
typedef struct {
    Uv from, to, cell;
} Link;

/* Reports each link between values above zero and the others. Only the lattice's lines are used,
 * and a loop within one cell is missed. Fails with NO_MEMORY or TOO_MUCH_WORK. */
typedef void LinkReport(void *context, Link link);
GeometryStatus contour_trace(const Field *field, const Lattice *lattice, LinkReport *report,
                             void *context);

/* The point of the contour that is abreast of a share of the way along a link. */
Vector contour_at(const Field *field, Link link, double share);

#endif
