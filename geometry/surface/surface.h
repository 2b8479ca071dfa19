/* Surfaces. Every one is a NURBS held in one block of bytes: a SurfaceHeader, the controls, the u
 * knots, then the v knots. What has no exact NURBS form is approximated when it is made. Pairs are
 * indexed by a way: 0 for u and 1 for v. See docs/surfaces.md. */
#ifndef MONGE_GEOMETRY_SURFACE_SURFACE_H
#define MONGE_GEOMETRY_SURFACE_SURFACE_H

#include "geometry/curve/curve.h"

enum { SURFACE_MOST_POINTS = 200000 };

typedef struct {
    uint32_t degree[2], count[2], angular[2];
} SurfaceHeader;

/* A view of a block, or of any arrays that outlive it. */
typedef struct {
    Knots knots[2];
    const Control *controls; /* number i along u and j along v is at i * knots[1].count + j */
    bool angular[2];         /* that parameter runs evenly with the angle, as in a Curve */
    Work *work;              /* where all that is done with this view is counted; may be NULL */
} Surface;

/* A place on a surface, by its parameters. */
typedef struct {
    double t[2];
} Uv;

/* The part over one span of each parameter. It is smooth, and lies in the hull of its controls. */
typedef struct {
    size_t span[2];
} Patch;

/* A point with its derivatives. The second ones are by uu, uv and vv. */
typedef struct {
    Vector point, first[2], second[3];
} Jet;

/* Of a SHAPE_SURFACE's block. */
Surface surface_view(Block block);

/* Fails with BAD_SPLINE, NOT_FINITE or TOO_INTRICATE. The rest take only surfaces that pass. */
GeometryStatus surface_check(const Surface *surface);

/* Checks a view and copies it to a new shape. Like every shape that this module makes, that is
 * freed by curve_free, and on failure is left with nothing to free. */
GeometryStatus surface_make(const Surface *surface, Shape *made);

static inline Domain surface_domain(const Surface *surface, int way) {
    Knots knots = surface->knots[way];
    return (Domain){knots.values[knots.degree], knots.values[knots.count]};
}

static inline Domain surface_span(const Surface *surface, int way, size_t span) {
    return (Domain){surface->knots[way].values[span], surface->knots[way].values[span + 1]};
}

static inline double surface_width(Domain domain) {
    return domain.end - domain.start;
}

/* The place at a share of each of a patch's spans. */
static inline Uv surface_within(const Surface *surface, Patch patch, double u, double v) {
    return (Uv){{domain_at(surface_span(surface, 0, patch.span[0]), u),
                 domain_at(surface_span(surface, 1, patch.span[1]), v)}};
}

/* Steps through the patches that are not empty, from a Patch of all zeros. False after the last. */
bool surface_next_patch(const Surface *surface, Patch *patch);
Patch surface_patch_at(const Surface *surface, Uv at);

/* Derivatives above `order`, which is at most 2, are left zero. A parameter outside the patch
 * counts as the nearer end. */
Jet surface_derive(const Surface *surface, Patch patch, Uv at, size_t order);
Vector surface_at(const Surface *surface, Uv at);

/* The box round the controls, which holds the surface. */
Bounds surface_hull(const Surface *surface);

/* The curve on which one parameter is fixed at t. Its parameter is the other one. */
GeometryStatus surface_isocurve(const Surface *surface, int fixed, double t, Shape *made);

/* Whether the two edges at the ends of a parameter are one seam, point for point. */
bool surface_is_closed(const Surface *surface, int way);

/* How many sides of a path would cost as much to draw. */
size_t surface_weight(const Surface *surface);

/* A limit for work that no script pays for, such as drawing, which no fair surface comes near. */
Work surface_allowance(const Surface *surface);

/* The unit vector along first[0] x first[1], or its limit at a pole. False where the surface has
 * shrunk to a curve or a point. */
bool surface_normal(const Surface *surface, Patch patch, Uv at, Vector *normal);

/* Orthonormal, with x along u and z along the normal. False as surface_normal is. */
bool surface_frame(const Surface *surface, Uv at, Frame *frame);

/* The greatest curvature and then the least, positive where the surface bends away from its normal.
 * The directions are unit, and the first crossed with the second is the normal. Where every
 * direction bends alike, the first is along u. */
typedef struct {
    double curvature[2];
    Vector direction[2];
} Principal;

bool surface_principal(const Surface *surface, Uv at, Principal *principal);

/* To about nine digits. */
double surface_area(const Surface *surface);

/* Points of a surface in rows and columns, with a line at every knot. Those on a seam come twice,
 * and those at a pole many times. Seen from the normal's side, (i, j), (i + 1, j), (i + 1, j + 1)
 * and (i, j + 1) run anticlockwise. */
typedef struct {
    double *lines[2]; /* rising parameters */
    size_t count[2];
    Vector *points; /* (i, j) is at i * count[1] + j */
} Lattice;

/* Quadrilaterals that stay within a distance of the surface, whichever diagonal splits them, and at
 * least `fewest` of them each way. If that takes more than about `most` points, they are coarser.
 * Fails with NO_MEMORY or TOO_MUCH_WORK, and then leaves nothing to free. */
GeometryStatus surface_facet(const Surface *surface, double tolerance, size_t fewest, size_t most,
                             Lattice *lattice);
void surface_free_lattice(Lattice *lattice);

#endif
