/* Inside the core: a point, line, ray or segment as one thing, a range of origin + t * direction,
 * so that each relation is written once for all four. */
#ifndef MONGE_GEOMETRY_SPAN_H
#define MONGE_GEOMETRY_SPAN_H

#include "geometry/shape.h"

typedef struct {
    Shape shape;      /* a segment too short to have a direction has become a point */
    Vector origin;    /* at t = 0 */
    Vector direction; /* rescaled rather than unit, so that whole numbers give exact answers */
    double low, high; /* infinite where the span is endless */
} Span;

static inline bool span_accepts(const Shape *shape) {
    return shape->kind == SHAPE_POINT || shape->kind == SHAPE_LINE || shape->kind == SHAPE_RAY ||
           shape->kind == SHAPE_SEGMENT;
}

/* A segment no longer than `shortest` becomes a point. */
Span span_of(const Shape *shape, double shortest);
Span span_of_segment(Segment segment, double shortest);

/* The point at t, or exactly the end if t lies beyond one. */
Vector span_at(const Span *span, double t);

/* The t of a point's foot on the span's endless line. */
double span_parameter(const Span *span, Vector point);

/* How far a point is from the span's endless line. */
double span_offset(const Span *span, Vector point);

Vector span_nearest(const Span *span, Vector point);

/* Gives the ends that it has, in order, and returns how many: a point has one. */
static inline int span_ends(const Span *span, Vector ends[2]) {
    bool segment = span->shape.kind == SHAPE_SEGMENT;
    ends[0] = span->origin;
    ends[1] = segment ? span->shape.segment.to : span->origin;
    return segment ? 2 : span->shape.kind != SHAPE_LINE;
}

/* Signed: positive in front. */
static inline double plane_height(Plane plane, Vector point) {
    return vector_dot(vector_subtract(point, plane.origin), plane.normal);
}

static inline Vector plane_foot(Plane plane, Vector point) {
    return vector_settle(point, vector_scale(plane.normal, -plane_height(plane, point)));
}

#endif
