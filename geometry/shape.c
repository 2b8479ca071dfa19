/* Naming, checking and making shapes. */
#include "geometry/shape.h"

#include "geometry/kind.h"
#include "geometry/path.h"
#include "geometry/solid/figure.h"
#include "geometry/tolerance.h"

const char *shape_kind_name(ShapeKind kind) {
    static const char *const names[SHAPE_KIND_COUNT] = {
        "point",  "vector", "line",  "ray",   "segment", "plane",  "polyline", "polygon",
        "circle", "sphere", "frame", "solid", "curve",   "region", "surface",
    };
    return (unsigned)kind < SHAPE_KIND_COUNT ? names[kind] : "shape";
}

static GeometryStatus check_points(const Vector *points, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!vector_is_finite(points[i])) {
            return GEOMETRY_NOT_FINITE;
        }
    }
    return GEOMETRY_OK;
}

/* A position and a direction are finite, or else the verdict on the rest stands. */
static GeometryStatus check_pair(Vector a, Vector b, GeometryStatus rest) {
    return vector_is_finite(a) && vector_is_finite(b) ? rest : GEOMETRY_NOT_FINITE;
}

static GeometryStatus check_facing(Vector origin, Vector normal, GeometryStatus rest) {
    bool unit = fabs(vector_length(normal) - 1) <= TOLERANCE_ANGLE;
    return check_pair(origin, normal, unit ? rest : GEOMETRY_ZERO_NORMAL);
}

static GeometryStatus check_round(Vector centre, double radius) {
    if (!vector_is_finite(centre) || !isfinite(vector_largest(centre) + radius)) {
        return GEOMETRY_NOT_FINITE;
    }
    return radius > 0 ? GEOMETRY_OK : GEOMETRY_BAD_RADIUS;
}

GeometryStatus shape_check(const Shape *shape) {
    switch (shape->kind) {
    case SHAPE_POINT:
    case SHAPE_VECTOR:
        return check_points(&shape->point, 1);
    case SHAPE_LINE:
    case SHAPE_RAY:
        return check_pair(shape->line.origin, shape->line.direction,
                          vector_largest(shape->line.direction) > 0 ? GEOMETRY_OK
                                                                    : GEOMETRY_ZERO_DIRECTION);
    case SHAPE_SEGMENT:
        return check_pair(shape->segment.from, shape->segment.to, GEOMETRY_OK);
    case SHAPE_PLANE:
        return check_facing(shape->plane.origin, shape->plane.normal, GEOMETRY_OK);
    case SHAPE_POLYLINE:
    case SHAPE_POLYGON:
        if (!shape->path.points || shape->path.count < (shape->kind == SHAPE_POLYGON ? 3U : 2U)) {
            return GEOMETRY_TOO_FEW_POINTS;
        }
        return check_points(shape->path.points, shape->path.count);
    case SHAPE_CIRCLE:
        return check_facing(shape->circle.centre, shape->circle.normal,
                            check_round(shape->circle.centre, shape->circle.radius));
    case SHAPE_SPHERE:
        return check_round(shape->sphere.centre, shape->sphere.radius);
    case SHAPE_FRAME:
        return frame_is_finite(&shape->frame) ? GEOMETRY_OK : GEOMETRY_NOT_FINITE;
    case SHAPE_SOLID: {
        const Solid *tree = NULL;
        GeometryStatus status = solid_figure_tree(&shape->solid, &tree);
        solid_release(tree);
        return status;
    }
    default:
        return kind_rules(shape->kind) ? kind_rules(shape->kind)->check(shape->block)
                                       : GEOMETRY_UNSUPPORTED;
    }
}

/* A normal with no direction is left as it is, for shape_check to name the fault. */
static Vector unit_normal(Vector normal) {
    (void)vector_unit(normal, &normal);
    return normal;
}

GeometryStatus shape_plane(Vector origin, Vector normal, Shape *plane) {
    *plane = (Shape){.kind = SHAPE_PLANE, .plane = {origin, unit_normal(normal)}};
    return shape_check(plane);
}

GeometryStatus shape_plane_through(Vector a, Vector b, Vector c, Shape *plane) {
    Vector corners[] = {a, b, c};
    *plane = (Shape){.kind = SHAPE_PLANE};
    GeometryStatus status = check_points(corners, 3);
    return status == GEOMETRY_OK ? path_plane((Path){corners, 3}, &plane->plane) : status;
}

GeometryStatus shape_circle(Vector centre, double radius, Vector normal, Shape *circle) {
    *circle = (Shape){.kind = SHAPE_CIRCLE, .circle = {centre, unit_normal(normal), radius}};
    return shape_check(circle);
}
