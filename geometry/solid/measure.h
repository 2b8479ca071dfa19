/* Questions about the space that a solid fills. They fail as evaluation does. */
#ifndef MONGE_GEOMETRY_SOLID_MEASURE_H
#define MONGE_GEOMETRY_SOLID_MEASURE_H

#include "geometry/relation.h"
#include "geometry/solid/evaluate.h"

typedef struct {
    double volume, area;
    Vector centroid; /* the origin for an empty solid */
    Bounds bounds;   /* tight; empty for an empty solid */
} SolidMeasures;

GeometryStatus solid_measure(SolidContext *context, const Solid *solid, SolidMeasures *measures);

/* The tight box in a frame's coordinates. Fails with SINGULAR. */
GeometryStatus solid_bounds_in(SolidContext *context, const Solid *solid, const Frame *frame,
                               Bounds *bounds);

/* A point on the boundary is contained. This works on an endless solid too. */
GeometryStatus solid_contains(SolidContext *context, const Solid *solid, Vector point,
                              bool *inside);

/* Whether a point is inside. One on the boundary may fall either way. */
bool mesh_surrounds(const Mesh *mesh, Vector point);

/* Where a line, ray or segment passes through or touches the boundary, in order along it, and
 * not counting faces that it lies in. Free the points with free(). */
GeometryStatus solid_hits(SolidContext *context, const Solid *solid, const Shape *straight,
                          Crossings *hits);

/* The volume that is in one solid and not in the other. */
GeometryStatus solid_difference(SolidContext *context, const Solid *a, const Solid *b,
                                double *volume);

/* Takes steps from a context's work; TOO_MUCH_WORK, leaving none, if it has fewer. */
GeometryStatus solid_spend(SolidContext *context, size_t steps);

#endif
