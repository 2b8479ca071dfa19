#include "geometry/flat.h"

static bool share_point(Vector point, Shape *shared) {
    *shared = (Shape){.kind = SHAPE_POINT, .point = point};
    return true;
}

static bool is_endless(const Span *span) {
    return isinf(span->high);
}

/* Whether parallel endless things coincide. Being parallel only within the tolerance, they drift
 * apart across the model, and that much more is forgiven. */
static bool coincide(double gap, double sine, const Tolerance *tolerance) {
    return fabs(gap) <= tolerance->distance + sine * tolerance->size;
}

/* A segment is judged by its ends, since a short one has no reliable direction. */
static bool collinear(const Span *a, const Span *b, const Tolerance *tolerance) {
    if (a->shape.kind == SHAPE_POINT || b->shape.kind == SHAPE_POINT) {
        return false;
    }
    if (is_endless(a) && is_endless(b)) {
        double sine = vector_sine(a->direction, b->direction);
        return sine <= tolerance->angle && coincide(span_offset(a, b->origin), sine, tolerance);
    }
    bool a_longer = a->high * vector_length(a->direction) >= b->high * vector_length(b->direction);
    const Span *longer = a_longer ? a : b;
    Segment shorter = (a_longer ? b : a)->shape.segment;
    return span_offset(longer, shorter.from) <= tolerance->distance &&
           span_offset(longer, shorter.to) <= tolerance->distance;
}

/* An end of a span, and where it lies along a common axis: at infinity if there is no end. */
typedef struct {
    double position;
    Vector point;
} Limit;

static void limits_along(const Span *span, Vector origin, Vector axis, Limit *start, Limit *stop) {
    bool forwards = vector_dot(span->direction, axis) > 0;
    *start = (Limit){.position = -INFINITY};
    *stop = (Limit){.position = INFINITY};
    Vector ends[2];
    int count = span_ends(span, ends);
    for (int i = 0; i < count; i++) {
        Limit *limit = forwards == (i == 0) ? start : stop;
        *limit = (Limit){vector_dot(vector_subtract(ends[i], origin), axis), ends[i]};
    }
}

static bool overlap(const Span *a, const Span *b, const Tolerance *tolerance, Shape *shared) {
    Vector axis = vector_divide(a->direction, vector_length(a->direction));
    Limit a_start, a_stop, b_start, b_stop;
    limits_along(a, a->origin, axis, &a_start, &a_stop);
    limits_along(b, a->origin, axis, &b_start, &b_stop);
    Limit start = b_start.position > a_start.position ? b_start : a_start;
    Limit stop = b_stop.position < a_stop.position ? b_stop : a_stop;
    double length = stop.position - start.position;
    if (isinf(length)) {
        bool b_limits = b_start.position > a_start.position || b_stop.position < a_stop.position;
        *shared = b_limits ? b->shape : a->shape;
        return true;
    }
    if (length <= tolerance->distance) {
        return length >= -tolerance->distance && share_point(start.point, shared);
    }
    *shared = (Shape){.kind = SHAPE_SEGMENT, .segment = {start.point, stop.point}};
    return true;
}

/* From where `a` passes nearest the endless line of `b`. Only one parameter is solved for and the
 * other point is its foot: the gap then stays accurate however shallow the angle. */
static Segment bridge_at_crossing(const Span *a, const Span *b) {
    Vector normal = vector_cross(a->direction, b->direction);
    Vector lever = vector_cross(vector_subtract(b->origin, a->origin), b->direction);
    Vector on_a = span_at(a, vector_dot(lever, normal) / vector_dot(normal, normal));
    return (Segment){on_a, span_nearest(b, on_a)};
}

static Segment bridge_from_ends(const Span *a, const Span *b) {
    Vector ends[2];
    Segment best = bridge_none();
    int count = span_ends(a, ends);
    for (int i = 0; i < count; i++) {
        best = bridge_shorter(best, (Segment){ends[i], span_nearest(b, ends[i])});
    }
    return best;
}

/* An end that touches is preferred to a computed crossing, and is given exactly. */
static Segment bridge_spans(const Span *a, const Span *b, const Tolerance *tolerance) {
    Segment from_a = bridge_from_ends(a, b), from_b = bridge_from_ends(b, a);
    Segment from_end = bridge_shorter(from_a, from_b);
    if (bridge_length(from_end) <= tolerance->distance) {
        return (Segment){from_end.from, from_end.from};
    }
    Segment best = bridge_shorter(from_a, bridge_reversed(from_b));
    if (a->shape.kind == SHAPE_POINT || b->shape.kind == SHAPE_POINT) {
        return best;
    }
    bool endless = is_endless(a) && is_endless(b);
    if (vector_sine(a->direction, b->direction) <= (endless ? tolerance->angle : TOLERANCE_DUST)) {
        bool lines = a->shape.kind == SHAPE_LINE && b->shape.kind == SHAPE_LINE;
        return lines ? (Segment){a->origin, span_nearest(b, a->origin)} : best;
    }
    /* Solving on the segment, if there is one, keeps the answer inside the model. */
    Segment across = is_endless(a) && !is_endless(b) ? bridge_reversed(bridge_at_crossing(b, a))
                                                     : bridge_at_crossing(a, b);
    double reach = endless ? vector_distance(across.from, a->origin) : 0;
    if (!(bridge_length(across) > tolerance_at_reach(tolerance, reach))) {
        return (Segment){across.from, across.from};
    }
    return bridge_shorter(best, across);
}

static bool meet_spans(const Span *a, const Span *b, const Tolerance *tolerance, Shape *shared) {
    if (collinear(a, b, tolerance)) {
        return overlap(a, b, tolerance, shared);
    }
    Segment bridge = bridge_spans(a, b, tolerance);
    return !(bridge_length(bridge) > 0) && share_point(bridge.from, shared);
}

static bool meet_span_plane(const Span *span, Plane plane, const Tolerance *tolerance,
                            Shape *shared) {
    Vector ends[2];
    int count = span_ends(span, ends), touching = 0;
    double height = plane_height(plane, span->origin);
    double climb = vector_dot(span->direction, plane.normal);
    double sine = fabs(climb) / vector_length(span->direction);
    if (is_endless(span) && sine <= tolerance->angle) {
        *shared = span->shape;
        return coincide(height, sine, tolerance);
    }
    for (int i = 0; i < count; i++) {
        if (fabs(plane_height(plane, ends[i])) <= tolerance->distance) {
            touching += share_point(ends[i], shared);
        }
    }
    if (touching == 2) {
        *shared = span->shape;
    }
    if (touching > 0 || climb == 0) {
        return touching > 0;
    }
    double t = -height / climb;
    return t >= span->low && t <= span->high && share_point(span_at(span, t), shared);
}

static bool meet_planes(Plane a, Plane b, const Tolerance *tolerance, Shape *shared) {
    Vector along = vector_cross(a.normal, b.normal);
    double sine = vector_length(along), height = plane_height(b, a.origin);
    if (sine <= tolerance->angle) {
        *shared = (Shape){.kind = SHAPE_PLANE, .plane = a};
        return coincide(height, sine, tolerance);
    }
    /* Crossing twice more removes the tilt that rounding gives `along` at a shallow angle. */
    Vector uphill = vector_cross(along, a.normal);
    (void)vector_unit(vector_cross(a.normal, uphill), &along);
    Vector move = vector_scale(uphill, -height / vector_dot(uphill, b.normal));
    *shared = (Shape){.kind = SHAPE_LINE, .line = {vector_settle(a.origin, move), along}};
    return true;
}

bool flat_meet(const Shape *a, const Shape *b, const Tolerance *tolerance, Shape *shared) {
    if (a->kind == SHAPE_PLANE) {
        if (b->kind == SHAPE_PLANE) {
            return meet_planes(a->plane, b->plane, tolerance, shared);
        }
        return flat_meet(b, a, tolerance, shared);
    }
    Span first = span_of(a, tolerance->distance);
    if (b->kind == SHAPE_PLANE) {
        return meet_span_plane(&first, b->plane, tolerance, shared);
    }
    Span second = span_of(b, tolerance->distance);
    return meet_spans(&first, &second, tolerance, shared);
}

static Vector any_point(const Shape *flat) {
    return flat->kind == SHAPE_PLANE ? flat->plane.origin : span_of(flat, 0).origin;
}

Segment flat_bridge(const Shape *a, const Shape *b, const Tolerance *tolerance) {
    Shape shared;
    if (flat_meet(a, b, tolerance, &shared)) {
        return (Segment){any_point(&shared), any_point(&shared)};
    }
    if (b->kind == SHAPE_PLANE) {
        Vector from = any_point(a), to = a->kind == SHAPE_SEGMENT ? a->segment.to : from;
        return bridge_shorter((Segment){from, plane_foot(b->plane, from)},
                              (Segment){to, plane_foot(b->plane, to)});
    }
    if (a->kind == SHAPE_PLANE) {
        return bridge_reversed(flat_bridge(b, a, tolerance));
    }
    Span first = span_of(a, tolerance->distance), second = span_of(b, tolerance->distance);
    return bridge_spans(&first, &second, tolerance);
}
