/* Round primitives are made at the origin and moved, so that equal ones share an evaluation. */
#include "geometry/solid/primitives.h"

#include "geometry/solid/kernel/boxes.h"
#include "geometry/tolerance.h"

GeometryStatus solid_empty(const Solid **made) {
    return solid_make(SOLID_EMPTY, NULL, 0, NULL, 0, NULL, made);
}

GeometryStatus solid_box(Vector p, Vector q, const Solid **made) {
    Vector low = least_of(p, q), high = greatest_of(p, q);
    const double numbers[] = {low.x, low.y, low.z, high.x, high.y, high.z};
    return solid_make(SOLID_BOX, numbers, 6, NULL, 0, NULL, made);
}

static GeometryStatus make_moved(SolidKind kind, const double *numbers, size_t count, Frame move,
                                 const Solid **made) {
    const Solid *leaf = NULL;
    *made = NULL;
    GeometryStatus status = solid_make(kind, numbers, count, NULL, 0, NULL, &leaf);
    if (status == GEOMETRY_OK) {
        Frame world = frame_identity();
        status = solid_make(SOLID_PLACED, (const double *)&move, 12, &leaf, 1, &world, made);
    }
    solid_release(leaf);
    return status == GEOMETRY_SINGULAR ? GEOMETRY_NO_VOLUME : status;
}

GeometryStatus solid_wedge(Vector p, Vector q, const Solid **made) {
    static const double unit[] = {
        0, 0, 0, 0,                               /* neither tangled nor round */
        3, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1,          /* the near end */
        3, 0, 0, 1, 0, 0, 1, 1, 1, 1, 0,          /* the far end */
        4, 0, 0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 0, 0, /* the base */
        4, 0, 0, 0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 0, /* the back */
        4, 0, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, /* the slope */
    };
    Frame move = frame_scaling(vector_subtract(q, p));
    move.origin = p;
    return make_moved(SOLID_FACES, unit, sizeof unit / sizeof *unit, move, made);
}

Frame solid_axis_frame(Vector origin, Vector axis) {
    Frame frame = {.origin = origin, .x = {1, 0, 0}, .z = axis};
    Vector level = {-axis.y, axis.x, 0};
    if (vector_largest(level) > TOLERANCE_ANGLE) {
        bool backward = fabs(level.x) > TOLERANCE_ANGLE ? level.x < 0 : level.y < 0;
        (void)vector_unit(vector_scale(level, backward ? -1 : 1), &frame.x);
    }
    frame.y = vector_cross(axis, frame.x);
    return frame;
}

GeometryStatus solid_frustum(Frustum frustum, const Solid **made) {
    Vector run = vector_subtract(frustum.to, frustum.from), axis = {0, 0, 1};
    (void)vector_unit(run, &axis);
    Frame move = solid_axis_frame(frustum.from, axis);
    move.y = vector_scale(move.y, greater(frustum.aspect, 0));
    const double numbers[] = {frustum.from_radius, frustum.to_radius, vector_length(run),
                              frustum.sides};
    return make_moved(SOLID_FRUSTUM, numbers, 4, move, made);
}

GeometryStatus solid_superellipsoid(Vector centre, Vector radii, double around, double upward,
                                    double sides, const Solid **made) {
    Frame move = frame_scaling(greatest_of(radii, (Vector){0, 0, 0}));
    move.origin = centre;
    return make_moved(SOLID_BALL, (const double[]){around, upward, sides}, 3, move, made);
}

GeometryStatus solid_torus(Circle ring, double tube_radius, double sides, const Solid **made) {
    return make_moved(SOLID_TORUS, (const double[]){ring.radius, tube_radius, sides, sides}, 4,
                      solid_axis_frame(ring.centre, ring.normal), made);
}
