#include "geometry/frame.h"

#include "geometry/angle.h"
#include "geometry/tolerance.h"

Frame frame_identity(void) {
    return frame_scaling((Vector){1, 1, 1});
}

static GeometryStatus finish(Frame made, Frame *frame) {
    if (!frame_is_finite(&made)) {
        return GEOMETRY_NOT_FINITE;
    }
    *frame = made;
    return GEOMETRY_OK;
}

bool frame_is_finite(const Frame *frame) {
    return vector_is_finite(frame->origin) && vector_is_finite(frame->x) &&
           vector_is_finite(frame->y) && vector_is_finite(frame->z);
}

GeometryStatus frame_orthonormal(Vector origin, Vector x, Vector y, Frame *frame) {
    if (!vector_is_finite(x) || !vector_is_finite(y)) {
        return GEOMETRY_NOT_FINITE;
    }
    Frame made = {.origin = origin};
    if (!vector_unit(x, &made.x) || !vector_unit(y, &made.y)) {
        return GEOMETRY_ZERO_DIRECTION;
    }
    /* Crossing twice gives true right angles even when y starts very near x. */
    if (vector_sine(x, y) <= TOLERANCE_ANGLE ||
        !vector_unit(vector_cross(vector_cross(made.x, made.y), made.x), &made.y)) {
        return GEOMETRY_PARALLEL_AXES;
    }
    made.z = vector_add(vector_cross(made.x, made.y), (Vector){0, 0, 0});
    return finish(made, frame);
}

Frame frame_translation(Vector move) {
    Frame frame = frame_identity();
    frame.origin = move;
    return frame;
}

Frame frame_scaling(Vector factors) {
    return (Frame){.x = {factors.x, 0, 0}, .y = {0, factors.y, 0}, .z = {0, 0, factors.z}};
}

/* The move that keeps `pivot` still, scales what lies along `axis`, and turns the rest. */
static GeometryStatus turn_about(Vector pivot, Vector axis, double stretch, double degrees,
                                 Frame *frame) {
    Frame made = frame_identity();
    Vector unit;
    if (!vector_unit(axis, &unit)) {
        return vector_is_finite(axis) ? GEOMETRY_ZERO_DIRECTION : GEOMETRY_NOT_FINITE;
    }
    Vector *axes[] = {&made.x, &made.y, &made.z};
    for (int i = 0; i < 3; i++) {
        Vector v = *axes[i], along = {0, 0, 0};
        (void)vector_project(v, axis, &along);
        Vector turned =
            vector_settle(vector_scale(vector_subtract(v, along), angle_cosine(degrees)),
                          vector_scale(vector_cross(unit, v), angle_sine(degrees)));
        *axes[i] = vector_settle(vector_scale(along, stretch), turned);
    }
    made.origin = vector_settle(pivot, vector_scale(frame_vector(&made, pivot), -1));
    return finish(made, frame);
}

GeometryStatus frame_rotation(Vector pivot, Vector axis, double degrees, Frame *frame) {
    return turn_about(pivot, axis, 1, degrees, frame);
}

GeometryStatus frame_reflection(Vector origin, Vector normal, Frame *frame) {
    GeometryStatus status = turn_about(origin, normal, -1, 0, frame);
    return status == GEOMETRY_ZERO_DIRECTION ? GEOMETRY_ZERO_NORMAL : status;
}

Frame frame_shear(Vector slide, Vector across) {
    Frame frame = frame_identity();
    frame.x = vector_along(frame.x, slide, across.x);
    frame.y = vector_along(frame.y, slide, across.y);
    frame.z = vector_along(frame.z, slide, across.z);
    return frame;
}

Vector frame_point(const Frame *frame, Vector local) {
    return vector_settle(frame->origin, frame_vector(frame, local));
}

Vector frame_vector(const Frame *frame, Vector local) {
    Vector level = vector_settle(vector_scale(frame->x, local.x), vector_scale(frame->y, local.y));
    return vector_settle(level, vector_scale(frame->z, local.z));
}

Frame frame_compose(const Frame *second, const Frame *first) {
    return (Frame){frame_point(second, first->origin), frame_vector(second, first->x),
                   frame_vector(second, first->y), frame_vector(second, first->z)};
}

/* Each axis brought to a length near 1, so that their products cannot overflow. */
static Frame rescaled(const Frame *frame) {
    return (Frame){frame->origin, vector_rescale(frame->x), vector_rescale(frame->y),
                   vector_rescale(frame->z)};
}

int frame_handedness(const Frame *frame) {
    Frame axes = rescaled(frame);
    double volume = frame_determinant(&axes);
    double upright = vector_length(axes.x) * vector_length(axes.y) * vector_length(axes.z);
    return (volume > TOLERANCE_GAP * upright) - (volume < -TOLERANCE_GAP * upright);
}

GeometryStatus frame_inverse(const Frame *frame, Frame *inverse) {
    if (frame_handedness(frame) == 0) {
        return frame_is_finite(frame) ? GEOMETRY_SINGULAR : GEOMETRY_NOT_FINITE;
    }
    Frame axes = rescaled(frame);
    double volume = frame_determinant(&axes);
    Vector rows[] = {vector_cross(axes.y, axes.z), vector_cross(axes.z, axes.x),
                     vector_cross(axes.x, axes.y)};
    double orders[] = {vector_order(frame->x), vector_order(frame->y), vector_order(frame->z)};
    for (int i = 0; i < 3; i++) {
        rows[i] =
            vector_add(vector_divide(vector_divide(rows[i], volume), orders[i]), (Vector){0, 0, 0});
    }
    Frame made = {.x = {rows[0].x, rows[1].x, rows[2].x},
                  .y = {rows[0].y, rows[1].y, rows[2].y},
                  .z = {rows[0].z, rows[1].z, rows[2].z}};
    made.origin = frame_vector(&made, vector_scale(frame->origin, -1));
    return finish(made, inverse);
}

double frame_determinant(const Frame *frame) {
    return vector_dot(frame->x, vector_cross(frame->y, frame->z));
}
