/* A curve that is built from left to right, out of parts of one degree. */
#ifndef MONGE_GEOMETRY_CURVE_DRAFT_H
#define MONGE_GEOMETRY_CURVE_DRAFT_H

#include "geometry/curve/curve.h"

enum { DRAFT_SAMPLED_DEGREE = 9 };

/* Of a curve's size: how near a sampled curve keeps to the true one. */
#define DRAFT_TOLERANCE 2e-11

/* Start with all zeros but `work`. After a failure, `status` keeps it and additions do nothing. */
typedef struct {
    Control *controls;
    double *knots;
    size_t degree, count, room;
    GeometryStatus status;
    double broken_at; /* the parameter, if the status is BROKEN */
    Work *work;
} Draft;

/* Adds a clamped curve. Its first control is taken to be the draft's last, and its parameters are
 * shifted to follow on. */
void draft_add(Draft *draft, const Curve *part);
void draft_add_bezier(Draft *draft, const Control *controls, size_t degree, Domain domain);

/* Adds spans of DRAFT_SAMPLED_DEGREE that follow a function over a domain, parameter for parameter.
 * `extent` is a box about as large as the whole curve, or empty to have the function scanned for
 * one. Fails with BROKEN if the function jumps. It may leave by longjmp: only the draft holds
 * memory. */
typedef Vector Sampler(void *context, double t);
void draft_add_sampled(Draft *draft, Sampler *sample, void *context, Domain domain, Bounds extent);

/* Makes the curve, as curve_make does, and frees the draft. */
GeometryStatus draft_to_curve(Draft *draft, Shape *made);
void draft_free(Draft *draft);

#endif
