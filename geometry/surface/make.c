/* Surfaces of revolution, which are exact. */
#include "geometry/surface/make.h"

#include <stdlib.h>

#include "geometry/curve/make.h"

GeometryStatus surface_revolve(const Curve *profile, Line axis, double degrees, Shape *made) {
    *made = (Shape){.kind = SHAPE_SURFACE};
    Shape turn;
    if (!vector_unit(axis.direction, &axis.direction)) {
        return GEOMETRY_ZERO_DIRECTION;
    }
    GeometryStatus status =
        curve_arc((Ellipse){{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}, (Domain){0, degrees}, &turn);
    if (status != GEOMETRY_OK) {
        return status;
    }
    Curve arc = curve_view(turn.block);
    size_t count = profile->knots.count;
    Control *controls = calloc(arc.knots.count * count, sizeof *controls);
    for (size_t j = 0; controls && j < count; j++) {
        Control own = profile->controls[j];
        Vector side = vector_cross(axis.direction, vector_subtract(own.point, axis.origin));
        Vector out = vector_cross(side, axis.direction);
        for (size_t i = 0; i < arc.knots.count; i++) {
            Control round = arc.controls[i];
            Vector move = vector_along(vector_scale(out, round.point.x - 1), side, round.point.y);
            controls[i * count + j] =
                (Control){vector_settle(own.point, move), own.weight * round.weight};
        }
    }
    Surface surface = {
        {arc.knots, profile->knots}, controls, {arc.angular, profile->angular}, profile->work};
    status = controls ? surface_make(&surface, made) : GEOMETRY_NO_MEMORY;
    free(controls);
    curve_free(&turn);
    return status;
}

/* The profile is an arc in the plane of the ring's normal and its first radius. */
static GeometryStatus revolve_arc(Circle ring, double radius, Domain degrees, Shape *made) {
    Vector out = curve_ellipse(ring.centre, 1, 1, ring.normal).x;
    Shape arc;
    GeometryStatus status =
        curve_arc((Ellipse){vector_along(ring.centre, out, ring.radius), vector_scale(out, radius),
                            vector_scale(ring.normal, radius)},
                  degrees, &arc);
    *made = (Shape){.kind = SHAPE_SURFACE};
    if (status == GEOMETRY_OK) {
        Curve profile = curve_view(arc.block);
        status = surface_revolve(&profile, (Line){ring.centre, ring.normal}, 360, made);
        curve_free(&arc);
    }
    return status;
}

GeometryStatus surface_sphere(Sphere sphere, Shape *made) {
    return revolve_arc((Circle){sphere.centre, {0, 0, 1}, 0}, sphere.radius, (Domain){-90, 90},
                       made);
}

GeometryStatus surface_torus(Circle ring, double tube, Shape *made) {
    return revolve_arc(ring, tube, (Domain){0, 360}, made);
}

/* The tangents at the waist and at a rim meet at the shoulder. Each half is a span of its own,
 * which keeps the parameter from crowding at the waist. */
GeometryStatus surface_hyperboloid(Circle waist, double rim, double height, Shape *made) {
    static const double knots[] = {0, 0, 0, 0.5, 0.5, 1, 1, 1};
    Vector out = curve_ellipse(waist.centre, 1, 1, waist.normal).x;
    double shoulder = height / 2 * waist.radius / (waist.radius + rim);
    double weight = sqrt((1 + rim / waist.radius) / 2);
    const double heights[] = {-height / 2, -shoulder, 0, shoulder, height / 2};
    Control controls[5];
    for (int i = 0; i < 5; i++) {
        Vector level = vector_along(waist.centre, waist.normal, heights[i]);
        controls[i] =
            (Control){vector_along(level, out, i % 4 ? waist.radius : rim), i % 2 ? weight : 1};
    }
    return surface_revolve(&(Curve){{knots, 2, 5}, controls, false, NULL},
                           (Line){waist.centre, waist.normal}, 360, made);
}
