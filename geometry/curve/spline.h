/* Knots and B-spline basis functions, for curves and surfaces alike. */
#ifndef MONGE_GEOMETRY_CURVE_SPLINE_H
#define MONGE_GEOMETRY_CURVE_SPLINE_H

#include <stddef.h>

#include "geometry/vector.h"

enum { SPLINE_MOST_DEGREE = 64 };

/* Weights lie between this and its reciprocal, so that their products stay finite. */
#define SPLINE_LEAST_WEIGHT 1e-30

/* A control point where it lies (not multiplied by its weight), and its weight. */
typedef struct {
    Vector point;
    double weight;
} Control;

/* The long form: `count` + `degree` + 1 borrowed values, for `count` control points. The domain
 * runs from values[degree] to values[count]. Span i runs from values[i] to values[i + 1], and is
 * shaped by the control points i - degree to i. */
typedef struct {
    const double *values;
    size_t degree, count;
} Knots;

typedef enum {
    KNOTS_VALID,
    KNOTS_BAD_DEGREE, /* not from 1 to SPLINE_MOST_DEGREE, or not less than the count */
    KNOTS_NOT_FINITE,
    KNOTS_DECREASING,
    KNOTS_NO_DOMAIN,
    KNOTS_REPEATED /* more than `degree` times inside the domain, or once more elsewhere */
} KnotFault;

/* `where` is the index of the knot at fault. The other functions take only valid knots. */
KnotFault spline_check(Knots knots, size_t *where);

/* Writes clamped, evenly spaced knots on 0 to 1. */
void spline_uniform(size_t degree, size_t count, double *values);

/* The span, never an empty one, that holds t or is nearest it. At a knot it is the span that
 * starts there, or with `before` the one that ends there. */
size_t spline_span(Knots knots, double t, bool before);

/* Writes the degree + 1 basis functions of a span at t, or their derivatives of some order. */
void spline_basis(Knots knots, size_t span, double t, size_t order, double *values);

/* The control a share t of the way from a to b, as a rational curve mixes them. */
Control spline_blend(Control a, Control b, double t);

/* Turns the degree + 1 controls of a span, where they lie, into those of a Bézier curve. */
void spline_to_bezier(Knots knots, size_t span, Control *controls);

#endif
