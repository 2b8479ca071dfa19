/* Nearest points and distances. */
#include "geometry/figure.h"
#include "geometry/flat.h"
#include "geometry/path.h"
#include "geometry/relation.h"
#include "geometry/round.h"

/* The nearest place is on the outline, or where the polygon is pierced, or under an end. */
static Segment bridge_to_path(const Shape *flat, const Figure *figure, const Tolerance *tolerance) {
    Segment best = bridge_none();
    for (size_t i = 0; i < path_side_count(figure->shape); i++) {
        Shape side = figure_side(figure, i);
        best = bridge_shorter(best, flat_bridge(flat, &side, tolerance));
    }
    if (!figure->filled || flat->kind == SHAPE_PLANE) {
        return best;
    }
    Vector point, ends[2];
    if (figure_pierced(figure, flat, tolerance, &point)) {
        return (Segment){point, point};
    }
    Span span = span_of(flat, tolerance->distance);
    for (int i = span_ends(&span, ends) - 1; i >= 0; i--) {
        Vector foot = plane_foot(figure->plane, ends[i]);
        if (figure_holds(figure, foot, tolerance)) {
            best = bridge_shorter(best, (Segment){ends[i], foot});
        }
    }
    return best;
}

static Segment bridge_to_skin(Vector point, Sphere sphere) {
    Vector outward = {1, 0, 0};
    (void)vector_unit(vector_subtract(point, sphere.centre), &outward);
    return (Segment){point, vector_settle(sphere.centre, vector_scale(outward, sphere.radius))};
}

static Segment bridge_to_sphere(const Shape *flat, Sphere sphere, const Tolerance *tolerance) {
    Shape through = *flat;
    if (flat->kind == SHAPE_PLANE) {
        /* Any line of the plane that passes under the centre comes as near as the plane does. */
        Line line = {plane_foot(flat->plane, sphere.centre),
                     vector_perpendicular(flat->plane.normal)};
        through = (Shape){.kind = SHAPE_LINE, .line = line};
    }
    Span span = span_of(&through, tolerance->distance);
    RoundHits hits = round_span_sphere(&span, sphere, tolerance);
    if (hits.count > 0) {
        return (Segment){hits.points[0], hits.points[0]};
    }
    /* From inside, it is an end that comes nearest the skin. */
    Segment best = bridge_to_skin(span_nearest(&span, sphere.centre), sphere);
    Vector ends[2];
    for (int i = span_ends(&span, ends) - 1; i >= 0; i--) {
        best = bridge_shorter(best, bridge_to_skin(ends[i], sphere));
    }
    return best;
}

static bool can_bridge(const Shape *from, const Shape *to) {
    if (to->kind == SHAPE_CIRCLE) {
        return from->kind == SHAPE_POINT;
    }
    return flat_accepts(from) &&
           (flat_accepts(to) || shape_has_path(to) || to->kind == SHAPE_SPHERE);
}

static Segment bridge_to(const Shape *flat, const Figure *figure, const Tolerance *tolerance) {
    const Shape *to = figure->shape;
    switch (to->kind) {
    case SHAPE_CIRCLE:
        return (Segment){flat->point, round_nearest(to->circle, flat->point)};
    case SHAPE_SPHERE:
        return bridge_to_sphere(flat, to->sphere, tolerance);
    case SHAPE_POLYLINE:
    case SHAPE_POLYGON:
        return bridge_to_path(flat, figure, tolerance);
    default:
        return flat_bridge(flat, to, tolerance);
    }
}

GeometryStatus relation_closest(const Shape *a, const Shape *b, Vector *on_a, Vector *on_b) {
    if (!can_bridge(a, b)) {
        return can_bridge(b, a) ? relation_closest(b, a, on_b, on_a) : GEOMETRY_UNSUPPORTED;
    }
    Tolerance tolerance;
    Figure figure;
    GeometryStatus status = tolerance_between(a, b, &tolerance);
    if (status == GEOMETRY_OK) {
        status = figure_of(b, &figure);
    }
    if (status != GEOMETRY_OK) {
        return status;
    }
    Segment bridge = bridge_to(a, &figure, &tolerance);
    double length = bridge_length(bridge);
    if (!isfinite(length)) {
        return GEOMETRY_NOT_FINITE;
    }
    *on_a = bridge.from;
    *on_b = length <= tolerance.distance ? bridge.from : bridge.to;
    return GEOMETRY_OK;
}

GeometryStatus relation_distance(const Shape *a, const Shape *b, double *distance) {
    Segment bridge;
    GeometryStatus status = relation_closest(a, b, &bridge.from, &bridge.to);
    if (status == GEOMETRY_OK) {
        *distance = bridge_length(bridge);
    }
    return status;
}
