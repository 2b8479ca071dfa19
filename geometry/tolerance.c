#include "geometry/tolerance.h"

static double sway(double magnitude, double reach) {
    return fmin(TOLERANCE_SWAY * magnitude, TOLERANCE_SWAY_LIMIT * reach);
}

GeometryStatus tolerance_within(Bounds model, Tolerance *tolerance) {
    double magnitude = fmax(vector_largest(model.low), vector_largest(model.high));
    double size = vector_distance(model.low, model.high);
    double swing = sway(magnitude, size);
    *tolerance = (Tolerance){
        .distance = TOLERANCE_ROUNDING * magnitude + TOLERANCE_GAP * size + swing,
        .angle = TOLERANCE_ANGLE + (size > 0 ? swing / size : 0),
        .magnitude = magnitude,
        .size = size,
    };
    if (size == 0 && magnitude > 0) {
        tolerance->angle += TOLERANCE_SWAY_LIMIT;
    }
    return magnitude <= TOLERANCE_LARGEST ? GEOMETRY_OK : GEOMETRY_NOT_FINITE;
}

static Bounds anchors(const Shape *shape) {
    switch (shape->kind) {
    case SHAPE_LINE:
        return (Bounds){shape->line.origin, shape->line.origin};
    case SHAPE_PLANE:
        return (Bounds){shape->plane.origin, shape->plane.origin};
    default:
        return shape_bounds(shape);
    }
}

GeometryStatus tolerance_between(const Shape *a, const Shape *b, Tolerance *tolerance) {
    Bounds other = anchors(b);
    return tolerance_within(bounds_include(bounds_include(anchors(a), other.low), other.high),
                            tolerance);
}

double tolerance_at_reach(const Tolerance *tolerance, double reach) {
    double further =
        sway(tolerance->magnitude, reach) - sway(tolerance->magnitude, tolerance->size);
    return tolerance->distance + TOLERANCE_ROUNDING * reach + fmax(further, 0);
}
