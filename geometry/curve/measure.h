/* Lengths along a curve, and its direction and bending at a place. Where the work runs out, these
 * stop early and their answers mean nothing. */
#ifndef MONGE_GEOMETRY_CURVE_MEASURE_H
#define MONGE_GEOMETRY_CURVE_MEASURE_H

#include "geometry/curve/curve.h"

/* Over a rising range within the domain, to about 12 digits. */
double curve_length(const Curve *curve, Domain range);

/* Replaces rising lengths from the start with the parameters there. */
void curve_find_lengths(const Curve *curve, double *values, size_t count);

/* A place reached by stepping along a curve. Start with all zeros but the curve's first point. */
typedef struct {
    Vector point;
    size_t span;
    double share;
} Pace;

/* Goes on to the first point that is a chord away. False if the curve ends sooner. */
bool curve_step_chord(const Curve *curve, double chord, Pace *pace);

/* The unit tangent, or its limit where the curve stops for an instant; `before` is as in
 * curve_derivatives. False on a span that is only a point. */
bool curve_tangent(const Curve *curve, double t, bool before, Vector *tangent);

/* The vector towards the centre of curvature whose length is the curvature: exactly zero where the
 * curve is straight. False where it stops, unless on a straight span. */
bool curve_bend(const Curve *curve, double t, bool before, Vector *bend);

/* The unit normal of a flat curve, pointing up (or else along Y, or X). For a straight curve it is
 * the one nearest Z. False if the points are not in one plane. */
bool curve_plane_normal(const Curve *curve, Vector *normal);

/* The frame at the start whose x is the tangent and whose z is as near `up` as can be. */
bool curve_start_frame(const Curve *curve, Vector up, Frame *frame);

/* Slides such a frame over a rising range, without twisting it about the tangent. */
void curve_carry_frame(const Curve *curve, Domain range, Frame *frame);

/* How many derivatives agree at a joint, up to 2: by parameter (C) and by shape (G). Both are -1
 * across a gap. */
typedef struct {
    int parametric, geometric;
} Continuity;

Continuity curve_continuity(const Curve *arriving, double s, const Curve *leaving, double t);

#endif
