/* Placing a shape by a frame. */
#include <string.h>

#include "geometry/kind.h"
#include "geometry/tolerance.h"

/* A normal does not move as a vector does: it must stay square to the moved plane. */
static GeometryStatus place_normal(const Frame *frame, Vector *normal) {
    double order = vector_order(
        (Vector){vector_largest(frame->x), vector_largest(frame->y), vector_largest(frame->z)});
    Vector x = vector_divide(frame->x, order), y = vector_divide(frame->y, order),
           z = vector_divide(frame->z, order);
    Frame faces = {.x = vector_cross(y, z), .y = vector_cross(z, x), .z = vector_cross(x, y)};
    Vector moved = frame_vector(&faces, *normal);
    double upright = fabs(normal->x) * vector_length(y) * vector_length(z) +
                     fabs(normal->y) * vector_length(z) * vector_length(x) +
                     fabs(normal->z) * vector_length(x) * vector_length(y);
    bool kept = vector_length(moved) > TOLERANCE_GAP * upright &&
                vector_unit(vector_scale(moved, frame_handedness(frame) < 0 ? -1 : 1), normal);
    return kept ? GEOMETRY_OK : GEOMETRY_SINGULAR;
}

static GeometryStatus place_line(const Frame *frame, Line *line) {
    Vector before = vector_rescale(line->direction);
    double uncancelled = fabs(before.x) * vector_largest(frame->x) +
                         fabs(before.y) * vector_largest(frame->y) +
                         fabs(before.z) * vector_largest(frame->z);
    *line = (Line){frame_point(frame, line->origin), frame_vector(frame, line->direction)};
    if (!isfinite(uncancelled)) {
        return GEOMETRY_NOT_FINITE;
    }
    bool kept = vector_largest(frame_vector(frame, before)) > TOLERANCE_GAP * uncancelled;
    return kept ? GEOMETRY_OK : GEOMETRY_SINGULAR;
}

/* Scales a radius, if the placed images of unit axes are still equal and square to each other. */
static GeometryStatus place_radius(const Vector *images, int count, double *radius) {
    double factor = vector_length(images[0]);
    if (!isfinite(factor)) {
        return GEOMETRY_NOT_FINITE;
    }
    for (int i = 0; i < count; i++) {
        Vector axis = vector_rescale(images[i]), next = vector_rescale(images[(i + 1) % count]);
        if (fabs(vector_length(images[i]) - factor) > TOLERANCE_ANGLE * factor ||
            fabs(vector_dot(axis, next)) > TOLERANCE_ANGLE * vector_dot(axis, axis)) {
            return GEOMETRY_NOT_ROUND;
        }
    }
    /* A turn must not wear the radius away. */
    *radius *= fabs(factor - 1) <= TOLERANCE_DUST ? 1 : factor;
    return factor > 0 ? GEOMETRY_OK : GEOMETRY_SINGULAR;
}

static GeometryStatus place_circle(const Frame *frame, Circle *circle) {
    Vector across = vector_perpendicular(circle->normal);
    Vector images[] = {frame_vector(frame, across),
                       frame_vector(frame, vector_cross(circle->normal, across))};
    circle->centre = frame_point(frame, circle->centre);
    GeometryStatus status = place_radius(images, 2, &circle->radius);
    return status == GEOMETRY_OK ? place_normal(frame, &circle->normal) : status;
}

static GeometryStatus place_in_situ(const Frame *frame, Shape *shape, Vector *storage) {
    const KindRules *rules = kind_rules(shape->kind);
    if (rules) {
        shape->block.bytes = memcpy(storage, shape->block.bytes, shape->block.size);
        return rules->place(frame, storage, shape->block.size);
    }
    switch (shape->kind) {
    case SHAPE_POINT:
        shape->point = frame_point(frame, shape->point);
        return GEOMETRY_OK;
    case SHAPE_VECTOR:
        shape->vector = frame_vector(frame, shape->vector);
        return GEOMETRY_OK;
    case SHAPE_LINE:
    case SHAPE_RAY:
        return place_line(frame, &shape->line);
    case SHAPE_SEGMENT:
        shape->segment = (Segment){frame_point(frame, shape->segment.from),
                                   frame_point(frame, shape->segment.to)};
        return GEOMETRY_OK;
    case SHAPE_PLANE:
        shape->plane.origin = frame_point(frame, shape->plane.origin);
        return place_normal(frame, &shape->plane.normal);
    case SHAPE_POLYLINE:
    case SHAPE_POLYGON:
        for (size_t i = 0; i < shape->path.count; i++) {
            storage[i] = frame_point(frame, shape->path.points[i]);
        }
        shape->path.points = storage;
        return GEOMETRY_OK;
    case SHAPE_CIRCLE:
        return place_circle(frame, &shape->circle);
    case SHAPE_SPHERE:
        shape->sphere.centre = frame_point(frame, shape->sphere.centre);
        return place_radius((Vector[]){frame->x, frame->y, frame->z}, 3, &shape->sphere.radius);
    case SHAPE_FRAME:
        shape->frame = frame_compose(frame, &shape->frame);
        return GEOMETRY_OK;
    default:
        return GEOMETRY_UNSUPPORTED;
    }
}

GeometryStatus shape_place(const Frame *frame, const Shape *shape, void *storage, Shape *placed) {
    Shape moved = *shape;
    GeometryStatus status = place_in_situ(frame, &moved, storage);
    if (status == GEOMETRY_OK) {
        status = shape_check(&moved);
    }
    if (status == GEOMETRY_OK) {
        *placed = moved;
    }
    return status;
}
