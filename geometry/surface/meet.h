/* Where surfaces meet other shapes, and whether they are the same. */
#ifndef MONGE_GEOMETRY_SURFACE_MEET_H
#define MONGE_GEOMETRY_SURFACE_MEET_H

#include "geometry/match.h"
#include "geometry/relation.h"
#include "geometry/surface/search.h"

/* One is a surface. The other is a line, ray or segment, in whose order the points come; if it runs
 * along the surface, that is OVERLAP. */
GeometryStatus surface_crossings(const Shape *a, const Shape *b, Work *work, Crossings *crossings);

/* One is a surface and the other a point. */
GeometryStatus surface_closest(const Shape *a, const Shape *b, Work *work, Segment *bridge);

/* Whether two surfaces fill the same places, whatever their parameters. If the rule is directed,
 * their normals must point to the same side too. */
bool surface_match(const Shape *expected, const Shape *actual, MatchRule rule);

/* Takes a new curve, which is then the receiver's to free. */
typedef void CurveReport(void *context, Shape curve);

/* Reports each curve in which a plane cuts the surface, with the domain 0 to 1. Where the plane
 * only touches, there may be none. Fails with OVERLAP if the surface lies in the plane. */
GeometryStatus surface_section(const Finder *finder, Plane plane, CurveReport *report,
                               void *context);

typedef enum { PROJECTION_NEAREST, PROJECTION_ALONG, PROJECTION_FROM } ProjectionKind;

/* Along a direction, a point goes to the first hit ahead or, failing that, the first behind. From
 * an eye, it goes to the hit on the eye's ray through it that is nearest itself. */
typedef struct {
    ProjectionKind kind;
    Vector by; /* the direction or the eye */
} Projection;

/* False if it misses. */
bool surface_project_point(const Finder *finder, Projection projection, Vector point,
                           Vector *image);

/* Reports each unbroken stretch of the curve's image, over the parameters that it came from. */
GeometryStatus surface_project_curve(const Finder *finder, Projection projection,
                                     const Curve *curve, CurveReport *report, void *context);

#endif
