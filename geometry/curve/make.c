/* Arcs, and other kinds of shape as curves. */
#include "geometry/curve/make.h"

#include "geometry/curve/draft.h"
#include "geometry/path.h"
#include "geometry/tolerance.h"

enum { MOST_ARC_SPANS = 4 };

Ellipse curve_ellipse(Vector centre, double x_radius, double y_radius, Vector unit_normal) {
    Vector x = {1, 0, 0}, y = vector_cross(unit_normal, x);
    if (vector_length(y) < 1e-6) {
        y = vector_cross(unit_normal, (Vector){0, 1, 0});
    }
    (void)vector_unit(y, &y);
    x = vector_cross(y, unit_normal);
    return (Ellipse){centre, vector_scale(x, x_radius), vector_scale(y, y_radius)};
}

static Vector ellipse_at(Ellipse ellipse, double degrees, double radius) {
    Vector flat = vector_cylindrical(radius, degrees, 0);
    return vector_settle(ellipse.centre, vector_settle(vector_scale(ellipse.x, flat.x),
                                                       vector_scale(ellipse.y, flat.y)));
}

GeometryStatus curve_arc(Ellipse ellipse, Domain degrees, Shape *made) {
    double sweep = fabs(degrees.end - degrees.start), turns = sweep / 360 - TOLERANCE_GAP;
    *made = (Shape){.kind = SHAPE_CURVE};
    if (!(sweep > 0 && turns <= 1)) {
        return GEOMETRY_BAD_SPLINE;
    }
    size_t spans = (size_t)fmax(1, ceil(MOST_ARC_SPANS * turns)), count = 2 * spans + 1;
    double weight = vector_cylindrical(1, sweep / (double)(2 * spans), 0).x;
    Control controls[2 * MOST_ARC_SPANS + 1];
    double knots[2 * MOST_ARC_SPANS + 4] = {0};
    for (size_t i = 0; i < count; i++) {
        double own = i % 2 ? weight : 1, share = (double)i / (double)(count - 1);
        controls[i] = (Control){ellipse_at(ellipse, domain_at(degrees, share), 1 / own), own};
        knots[i + 2] = ceil((double)i / 2) / (double)spans;
    }
    knots[count + 2] = 1;
    /* The weight of a very flat arc does not tell its angle, and its parameter is even anyway. */
    return curve_make(&(Curve){{knots, 2, count}, controls, weight < 1 - 1e-7, NULL}, made);
}

GeometryStatus curve_arc_through(Vector a, Vector b, Vector c, Shape *made) {
    Plane plane;
    *made = (Shape){.kind = SHAPE_CURVE};
    GeometryStatus status = path_plane((Path){(Vector[]){a, b, c}, 3}, &plane);
    if (status != GEOMETRY_OK) {
        return status;
    }
    /* The path turns at b by half the arc's angle. */
    Vector chord = vector_subtract(c, a);
    double half = 0;
    (void)vector_angle(vector_subtract(b, a), vector_subtract(c, b), &half);
    Vector turn = vector_cylindrical(1, half, 0);
    Vector inward = vector_along(vector_scale(chord, 0.5), vector_cross(plane.normal, chord),
                                 turn.x / (2 * turn.y));
    Vector x = vector_scale(inward, -1);
    status = curve_arc((Ellipse){vector_add(a, inward), x, vector_cross(plane.normal, x)},
                       (Domain){0, 2 * half}, made);
    if (status == GEOMETRY_OK) {
        Curve arc = curve_view(made->block);
        Control *controls = (Control *)arc.controls;
        controls[0].point = a;
        controls[arc.knots.count - 1].point = c;
    }
    return status;
}

static GeometryStatus of_path(const Shape *shape, Shape *made) {
    Draft draft = {0};
    double whole = path_length(shape->path, shape->kind == SHAPE_POLYGON), gone = 0, start = 0;
    size_t sides = path_side_count(shape);
    for (size_t i = 0; i < sides; i++) {
        Segment side = path_side(shape->path, i);
        gone += vector_distance(side.from, side.to);
        double end = i + 1 == sides ? 1 : gone / whole;
        if (end > start) {
            draft_add_bezier(&draft, (Control[]){{side.from, 1}, {side.to, 1}}, 1,
                             (Domain){start, end});
            start = end;
        }
    }
    return draft_to_curve(&draft, made);
}

bool curve_accepts(const Shape *shape) {
    return shape->kind == SHAPE_CURVE || shape->kind == SHAPE_CIRCLE ||
           shape->kind == SHAPE_SEGMENT || shape_has_path(shape);
}

GeometryStatus curve_of_shape(const Shape *shape, Shape *made) {
    *made = (Shape){.kind = SHAPE_CURVE};
    if (shape->kind == SHAPE_CURVE) {
        Curve curve = curve_view(shape->block);
        return curve_make(&curve, made);
    }
    if (shape->kind == SHAPE_CIRCLE) {
        Circle circle = shape->circle;
        return curve_arc(curve_ellipse(circle.centre, circle.radius, circle.radius, circle.normal),
                         (Domain){0, 360}, made);
    }
    if (shape->kind == SHAPE_SEGMENT) {
        Vector ends[] = {shape->segment.from, shape->segment.to};
        return of_path(&(Shape){.kind = SHAPE_POLYLINE, .path = {ends, 2}}, made);
    }
    return shape_has_path(shape) ? of_path(shape, made) : GEOMETRY_UNSUPPORTED;
}
