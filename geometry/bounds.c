/* The boxes that hold shapes. */
#include "geometry/kind.h"
#include "geometry/solid/figure.h"

Bounds bounds_empty(void) {
    return (Bounds){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
}

Bounds bounds_include(Bounds bounds, Vector point) {
    Vector low = bounds.low, high = bounds.high;
    return (Bounds){{fmin(low.x, point.x), fmin(low.y, point.y), fmin(low.z, point.z)},
                    {fmax(high.x, point.x), fmax(high.y, point.y), fmax(high.z, point.z)}};
}

static Bounds around_points(const Vector *points, size_t count) {
    Bounds bounds = bounds_empty();
    for (size_t i = 0; i < count; i++) {
        bounds = bounds_include(bounds, points[i]);
    }
    return bounds;
}

static Bounds around_centre(Vector centre, Vector reach, double radius) {
    return (Bounds){vector_along(centre, reach, -radius), vector_along(centre, reach, radius)};
}

static Bounds around_block(const KindRules *rules, Block block, Work *work) {
    Bounds bounds = bounds_empty();
    rules->reach(block, (Vector){1, 0, 0}, work, &bounds.low.x, &bounds.high.x);
    rules->reach(block, (Vector){0, 1, 0}, work, &bounds.low.y, &bounds.high.y);
    rules->reach(block, (Vector){0, 0, 1}, work, &bounds.low.z, &bounds.high.z);
    return bounds;
}

Bounds shape_bounds(const Shape *shape) {
    return shape_bounds_within(shape, NULL);
}

Bounds shape_bounds_within(const Shape *shape, Work *work) {
    switch (shape->kind) {
    case SHAPE_POINT:
        return around_points(&shape->point, 1);
    case SHAPE_VECTOR:
        return around_points((Vector[]){{0, 0, 0}, shape->vector}, 2);
    case SHAPE_RAY:
        return around_points(&shape->line.origin, 1);
    case SHAPE_SEGMENT:
        return around_points((Vector[]){shape->segment.from, shape->segment.to}, 2);
    case SHAPE_POLYLINE:
    case SHAPE_POLYGON:
        return around_points(shape->path.points, shape->path.count);
    case SHAPE_CIRCLE: {
        Vector n = shape->circle.normal;
        Vector reach = {hypot(n.y, n.z), hypot(n.z, n.x), hypot(n.x, n.y)};
        return around_centre(shape->circle.centre, reach, shape->circle.radius);
    }
    case SHAPE_SPHERE:
        return around_centre(shape->sphere.centre, (Vector){1, 1, 1}, shape->sphere.radius);
    case SHAPE_FRAME: {
        const Frame *frame = &shape->frame;
        Vector origin = frame->origin;
        return around_points((Vector[]){origin, vector_add(origin, frame->x),
                                        vector_add(origin, frame->y), vector_add(origin, frame->z)},
                             4);
    }
    case SHAPE_SOLID:
        return solid_figure_bounds(&shape->solid);
    default:
        return kind_rules(shape->kind) ? around_block(kind_rules(shape->kind), shape->block, work)
                                       : bounds_empty();
    }
}
