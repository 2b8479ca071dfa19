/* Inside the core: where circles and spheres cross other things. There are at most two points, and
 * a gap within the tolerance is a tangent, which gives one. */
#ifndef MONGE_GEOMETRY_ROUND_H
#define MONGE_GEOMETRY_ROUND_H

#include "geometry/span.h"
#include "geometry/tolerance.h"

typedef struct {
    Vector points[2];
    int count;
    bool whole; /* the entire circle is shared, and there are no separate points */
} RoundHits;

/* Half the chord that passes `offset` from the centre; 0 if it misses. */
double round_half_chord(double radius, double offset);

/* The point of a circle nearest a point; any one for a point on its axis. */
Vector round_nearest(Circle circle, Vector point);

/* These two give their points in the span's order. */
RoundHits round_span_sphere(const Span *span, Sphere sphere, const Tolerance *tolerance);
RoundHits round_span_circle(const Span *span, Circle circle, const Tolerance *tolerance);

RoundHits round_circle_plane(Circle circle, Plane plane, const Tolerance *tolerance);
RoundHits round_circles(Circle a, Circle b, const Tolerance *tolerance);

#endif
