#include "geometry/span.h"

static Span span_of_point(Vector point) {
    return (Span){{.kind = SHAPE_POINT, .point = point}, point, {1, 0, 0}, 0, 0};
}

Span span_of_segment(Segment segment, double shortest) {
    Vector run = vector_subtract(segment.to, segment.from);
    if (vector_length(run) <= shortest) {
        return span_of_point(segment.from);
    }
    double order = vector_order(run);
    Shape shape = {.kind = SHAPE_SEGMENT, .segment = segment};
    return (Span){shape, segment.from, vector_divide(run, order), 0, order};
}

Span span_of(const Shape *shape, double shortest) {
    switch (shape->kind) {
    case SHAPE_POINT:
        return span_of_point(shape->point);
    case SHAPE_SEGMENT:
        return span_of_segment(shape->segment, shortest);
    default:
        return (Span){*shape, shape->line.origin, vector_rescale(shape->line.direction),
                      shape->kind == SHAPE_RAY ? 0 : -INFINITY, INFINITY};
    }
}

Vector span_at(const Span *span, double t) {
    if (t >= span->high && span->shape.kind == SHAPE_SEGMENT) {
        return span->shape.segment.to;
    }
    if (span->shape.kind == SHAPE_POINT || (t <= 0 && span->low == 0)) {
        return span->origin;
    }
    return vector_settle(span->origin, vector_scale(span->direction, t));
}

double span_parameter(const Span *span, Vector point) {
    return vector_dot(vector_subtract(point, span->origin), span->direction) /
           vector_dot(span->direction, span->direction);
}

double span_offset(const Span *span, Vector point) {
    return vector_length(vector_cross(vector_subtract(point, span->origin), span->direction)) /
           vector_length(span->direction);
}

Vector span_nearest(const Span *span, Vector point) {
    return span_at(span, span_parameter(span, point));
}
