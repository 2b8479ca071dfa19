/* Polygons against each other, and Voronoi cells. Where the work runs out, these fail with
 * TOO_MUCH_WORK. docs/surfaces.md gives the methods. */
#ifndef MONGE_GEOMETRY_POLYGON_POLYGON_H
#define MONGE_GEOMETRY_POLYGON_POLYGON_H

#include "geometry/shape.h"
#include "geometry/work.h"

/* Takes corners that last only until it returns. */
typedef void PathReport(void *context, Path corners);

/* Reports each piece of a flat polygon that is inside a window, running the way that it does.
 * The window is a polygon, seen along the first one's normal, or a plane, whose inside is the side
 * that its normal points to. Either polygon may be concave, but neither crosses itself. Fails as
 * path_plane does for the first. */
GeometryStatus polygon_clip(Path subject, const Shape *window, Work *work, PathReport *report,
                            void *context);

/* The area of a flat window that any of the polygons hides, seen along its normal. */
GeometryStatus polygon_covered_area(Path window, const Path *polygons, size_t count, Work *work,
                                    double *area);

/* The thickness of the thinnest slab square to its mean normal that holds it: for four corners, the
 * gap between the diagonals. Exactly 0 if it is flat. */
double polygon_warp(Path path);

typedef enum {
    VORONOI_SOUND,
    VORONOI_REPEATED, /* the culprit is at the same place as another site */
    VORONOI_STRAY,    /* the culprit is outside the boundary, or at the sphere's centre */
    VORONOI_CONCAVE,  /* the boundary is */
    VORONOI_ONE_RING  /* the sites all lie on one circle of the sphere, so no cell has 3 corners */
} VoronoiFault;

/* Each site's cell is reported in turn. A fault stops that, with the status UNSUPPORTED. */
typedef struct {
    Path sites;
    Work *work;
    PathReport *report;
    void *context;
    VoronoiFault fault;
    size_t culprit;
} Voronoi;

/* Sites are seen along the boundary's normal. Fails as path_plane does. */
GeometryStatus voronoi_in_plane(Voronoi *voronoi, Path boundary);

/* Sites count by their directions from the centre. The corners lie on the sphere, anticlockwise
 * from outside. */
GeometryStatus voronoi_on_sphere(Voronoi *voronoi, Sphere sphere);

#endif
