/* Every tolerance of the core. All are ratios, so the unit of length never matters. They are
 * measured against two things: a model's size, and its magnitude (its largest coordinate), which
 * says how coarsely its positions were rounded. */
#ifndef MONGE_GEOMETRY_TOLERANCE_H
#define MONGE_GEOMETRY_TOLERANCE_H

#include <float.h>

#include "geometry/shape.h"

/* Of the terms of a sum: what a few operations leave behind when the terms cancel. */
#define TOLERANCE_DUST (16 * DBL_EPSILON)

/* Of the magnitude: the rounding that a position gathers in a long construction. */
#define TOLERANCE_ROUNDING (256 * DBL_EPSILON)

/* Of the size: a gap this small is no gap. A millimetre in 10,000 km is still one. */
#define TOLERANCE_GAP 1e-11

/* Radians within which directions are parallel; also how far a unit length may be from 1. */
#define TOLERANCE_ANGLE 1e-9

/* A direction taken from two rounded points is a little off, and carries the error across the
 * model. This much of the magnitude is allowed for that, up to this much of the size. */
#define TOLERANCE_SWAY 1e-12
#define TOLERANCE_SWAY_LIMIT 1e-7

/* How many times a match's distance the rounding of a far-away origin may add to it. */
#define TOLERANCE_FAR_ORIGIN 1000

/* Beyond this magnitude the sums inside a relation could overflow. */
#define TOLERANCE_LARGEST (DBL_MAX / 1024)

typedef struct {
    double distance; /* positions this near touch */
    double angle;    /* directions this near are parallel, in radians */
    double magnitude, size;
} Tolerance;

/* For a model that fills a box. Fails with NOT_FINITE beyond TOLERANCE_LARGEST. */
GeometryStatus tolerance_within(Bounds model, Tolerance *tolerance);

/* For the model made of two shapes. An endless shape counts by its origin alone. */
GeometryStatus tolerance_between(const Shape *a, const Shape *b, Tolerance *tolerance);

/* The touching distance at a place `reach` away from the model, where endless shapes may meet. */
double tolerance_at_reach(const Tolerance *tolerance, double reach);

#endif
