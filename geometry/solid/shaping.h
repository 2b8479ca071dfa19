/* Solids made by moving a region through space, or from given faces. Where such a solid passes
 * through itself, as a sweep round a tight bend does, it fills that space once. */
#ifndef MONGE_GEOMETRY_SOLID_SHAPING_H
#define MONGE_GEOMETRY_SOLID_SHAPING_H

#include "geometry/solid/region.h"

/* The far end is scaled about its centroid by `taper`: 1 for a prism, 0 for a pyramid.
 * Fails with NO_VOLUME if the move lies in the region's plane. */
GeometryStatus solid_extrude(SolidContext *context, const Region *profile, Vector move,
                             double taper, const Solid **made);

/* Anticlockwise about the axis, with `sides` facets to a whole turn. Fails with CROSSES_AXIS. */
GeometryStatus solid_revolve(SolidContext *context, const Region *profile, Line axis,
                             double degrees, double sides, const Solid **made);

typedef struct {
    Outline path;
    bool closed;   /* the last point leads back to the first */
    bool parallel; /* the profile is only carried along, and never turns with the path */
    double twist;  /* degrees about the path, from start to end */
    double scale;  /* at the end, about the path; 1 for a closed path */
    const Vector *start, *end; /* unit tangents of the curve that the path stands for, or NULL */
} Route;

/* The profile starts where it lies, and keeps its place relative to the path, turning as little as
 * it can and mitred at corners. Fails with NO_VOLUME if the path starts in the profile's plane or
 * doubles straight back. */
GeometryStatus solid_sweep(SolidContext *context, const Region *profile, Route route,
                           const Solid **made);

typedef struct {
    const Outline *sections; /* closed; the first or last may be a single point */
    size_t count;
    bool smooth;           /* a cubic through the sections, in place of straight rulings */
    bool faceted;          /* the sections are close samples of one smooth surface */
    const Outline *guides; /* open paths through all the sections, which the skin is bent to */
    size_t guide_count;
} Loft;

/* Sections with as many corners are joined corner to corner, as given; others by equal shares of
 * their length from their nearest corners. Fails with SELF_CROSSING for a flat section that is. */
GeometryStatus solid_loft(SolidContext *context, Loft loft, const Solid **made);

/* Points row by row. */
typedef struct {
    const Vector *points;
    size_t rows, columns;
    bool smooth;
} PointGrid;

/* A shell that reaches half the thickness to each side. Edges of the grid that meet are joined.
 */
GeometryStatus solid_thicken(SolidContext *context, PointGrid grid, double thickness,
                             const Solid **made);

/* Each row is a ring. The ends are capped, unless the last row is the first again. */
GeometryStatus solid_from_grid(SolidContext *context, PointGrid grid, const Solid **made);

/* The faces may each run either way. That they close is found when the solid is evaluated. */
GeometryStatus solid_from_faces(SolidContext *context, const Path *faces, size_t count,
                                const Solid **made);

#endif
