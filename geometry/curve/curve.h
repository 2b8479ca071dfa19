/* Curves. Every one is a NURBS held in one block of bytes: a CurveHeader, the controls, then the
 * knots. What has no exact NURBS form is approximated when it is made. See docs/curves.md. */
#ifndef MONGE_GEOMETRY_CURVE_CURVE_H
#define MONGE_GEOMETRY_CURVE_CURVE_H

#include "geometry/curve/spline.h"
#include "geometry/shape.h"
#include "geometry/work.h"

enum { CURVE_MOST_POINTS = 200000, CURVE_MOST_ORDER = SPLINE_MOST_DEGREE };

/* Beyond this coordinate, the squares of a curve's distances could overflow. */
#define CURVE_LARGEST 1e100

/* Of a curve's size: a gap this small is a meeting. Sampled curves are well within it. */
#define CURVE_MEETING 1e-9

typedef struct {
    uint32_t degree, count;
    uint64_t angular;
} CurveHeader;

/* A view of a block, or of any arrays that outlive it. */
typedef struct {
    Knots knots;
    const Control *controls;
    /* An arc of a circle or ellipse whose parameter runs evenly with the angle. Each span is then a
     * quadratic Bézier curve with weights 1, cos(half its angle), 1. The shape, and the points at
     * the knots, are those of the plain NURBS. */
    bool angular;
    Work *work; /* where all that is done with this view is counted; may be NULL */
} Curve;

typedef struct {
    double start, end;
} Domain;

/* Of a SHAPE_CURVE's block. */
Curve curve_view(Block block);

/* Fails with BAD_SPLINE or NOT_FINITE. Every other function takes only curves that pass. */
GeometryStatus curve_check(const Curve *curve);

/* Checks a view and copies it to a new shape. Like every shape that this module makes, that is
 * freed by curve_free, and on failure is left with nothing to free. */
GeometryStatus curve_make(const Curve *curve, Shape *made);
void curve_free(Shape *made);

static inline Domain curve_domain(const Curve *curve) {
    return (Domain){curve->knots.values[curve->knots.degree],
                    curve->knots.values[curve->knots.count]};
}

/* The parameter a share of the way through a domain, exact at both ends. */
static inline double domain_at(Domain domain, double share) {
    return share == 1 ? domain.end : domain.start + share * (domain.end - domain.start);
}

/* Spans are numbered from knots.degree up to knots.count - 1, and some may be empty. */
static inline Domain curve_span(const Curve *curve, size_t span) {
    return (Domain){curve->knots.values[span], curve->knots.values[span + 1]};
}

/* A parameter outside the domain counts as the nearer end. */
Vector curve_at(const Curve *curve, double t);

static inline Vector curve_end(const Curve *curve, bool last) {
    return curve_at(curve, domain_at(curve_domain(curve), last));
}

/* Writes the point and then its derivatives up to `order`, at most CURVE_MOST_ORDER. At a knot
 * they are those of the span that starts there, or with `before` of the one that ends there. */
void curve_derivatives(const Curve *curve, double t, bool before, size_t order, Vector *values);

/* The box round the controls, which holds the curve; or round those of one span. */
Bounds curve_hull(const Curve *curve);
Bounds curve_span_hull(const Curve *curve, size_t span);

static inline double curve_size(Bounds hull) {
    return vector_distance(hull.low, hull.high);
}

/* Points no further apart than this are one point, on a curve that fills this box. */
double curve_touching(Bounds hull);

/* Whether it ends where it starts. */
bool curve_is_closed(const Curve *curve);

/* Free `points` with free(). */
typedef struct {
    Vector *points;
    size_t count;
} Facets;

/* Points on the curve, from end to end and with one at every knot, whose polyline stays within a
 * distance of it. No span gets more than 256 sides for each degree. Fails with NO_MEMORY. */
GeometryStatus curve_facet(const Curve *curve, double tolerance, Facets *facets);

#endif
