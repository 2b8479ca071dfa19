#include "geometry/round.h"

#include "geometry/flat.h"

double round_half_chord(double radius, double offset) {
    double order = vector_order((Vector){radius, 0, 0});
    double square = (radius - offset) / order * ((radius + offset) / order);
    return square > 0 ? order * sqrt(square) : 0;
}

/* The unit vector in a circle's plane that leans most towards `lean`. */
static Vector spoke_towards(Circle circle, Vector lean) {
    Vector sideways = vector_cross(circle.normal, vector_rescale(lean));
    Vector spoke = vector_perpendicular(circle.normal);
    if (vector_length(sideways) > TOLERANCE_DUST) {
        (void)vector_unit(vector_cross(sideways, circle.normal), &spoke);
    }
    return spoke;
}

Vector round_nearest(Circle circle, Vector point) {
    Vector spoke = spoke_towards(circle, vector_subtract(point, circle.centre));
    return vector_settle(circle.centre, vector_scale(spoke, circle.radius));
}

static bool on_sphere(Sphere sphere, Vector point, const Tolerance *tolerance) {
    return fabs(vector_distance(sphere.centre, point) - sphere.radius) <= tolerance->distance;
}

static RoundHits keep_on_circle(RoundHits hits, Circle circle, const Tolerance *tolerance) {
    RoundHits kept = {.count = 0};
    for (int i = 0; i < hits.count; i++) {
        Vector point = hits.points[i];
        if (vector_distance(point, round_nearest(circle, point)) <= tolerance->distance) {
            kept.points[kept.count++] = point;
        }
    }
    return kept;
}

RoundHits round_span_sphere(const Span *span, Sphere sphere, const Tolerance *tolerance) {
    RoundHits hits = {.count = 0};
    double middle = span_parameter(span, sphere.centre);
    Vector nearest = span_at(span, middle);
    if (on_sphere(sphere, nearest, tolerance)) {
        return (RoundHits){.points = {nearest}, .count = 1};
    }
    if (vector_distance(nearest, sphere.centre) > sphere.radius) {
        return hits;
    }
    /* The span gets inside, so it crosses once towards each end that is not inside. */
    double half = round_half_chord(sphere.radius, span_offset(span, sphere.centre)) /
                  vector_length(span->direction);
    double limits[] = {span->low, span->high}, roots[] = {middle - half, middle + half};
    for (int i = 0; i < 2; i++) {
        bool near_side = i == 0 ? limits[i] < middle : limits[i] > middle;
        if (near_side && isfinite(limits[i]) &&
            on_sphere(sphere, span_at(span, limits[i]), tolerance)) {
            hits.points[hits.count++] = span_at(span, limits[i]);
        } else if (roots[i] >= span->low && roots[i] <= span->high) {
            hits.points[hits.count++] = span_at(span, roots[i]);
        }
    }
    return hits;
}

/* The circle is where its sphere and its plane meet. A span that grazes one of them, and so meets
 * it at no sure place, crosses the other cleanly. */
RoundHits round_span_circle(const Span *span, Circle circle, const Tolerance *tolerance) {
    RoundHits hits = round_span_sphere(span, (Sphere){circle.centre, circle.radius}, tolerance);
    hits = keep_on_circle(hits, circle, tolerance);
    Shape plane = {.kind = SHAPE_PLANE, .plane = {circle.centre, circle.normal}}, shared;
    if (hits.count == 0 && flat_meet(&span->shape, &plane, tolerance, &shared) &&
        shared.kind == SHAPE_POINT) {
        hits = keep_on_circle((RoundHits){.points = {shared.point}, .count = 1}, circle, tolerance);
    }
    return hits;
}

/* The ends of the chord square to a spoke, `offset` along it: one point if the chord has none. */
static RoundHits chord_ends(Circle circle, Vector spoke, double offset) {
    double half = round_half_chord(circle.radius, offset);
    Vector middle = vector_settle(circle.centre, vector_scale(spoke, offset));
    Vector across = vector_cross(circle.normal, spoke);
    return (RoundHits){.points = {vector_settle(middle, vector_scale(across, half)),
                                  vector_settle(middle, vector_scale(across, -half))},
                       .count = half > 0 ? 2 : 1};
}

RoundHits round_circle_plane(Circle circle, Plane plane, const Tolerance *tolerance) {
    double sine = vector_sine(circle.normal, plane.normal), tilt = circle.radius * sine;
    double height = plane_height(plane, circle.centre), clearance = fabs(height) - tilt;
    if (clearance > tolerance->distance || tilt <= tolerance->distance) {
        return (RoundHits){.whole = clearance <= tolerance->distance};
    }
    bool tangent = clearance >= -tolerance->distance;
    return chord_ends(circle, spoke_towards(circle, plane.normal),
                      tangent ? copysign(circle.radius, -height) : -height / sine);
}

/* For a sphere whose centre is on the circle's axis, this gives one point at most. */
static RoundHits circle_sphere(Circle circle, Sphere sphere, const Tolerance *tolerance) {
    Vector between = vector_subtract(sphere.centre, circle.centre);
    Vector spoke = spoke_towards(circle, between);
    for (int side = 1; side >= -1; side -= 2) {
        RoundHits tangent = chord_ends(circle, spoke, side * circle.radius);
        if (on_sphere(sphere, tangent.points[0], tolerance)) {
            return tangent;
        }
    }
    double apart = vector_length(between), level = vector_dot(between, spoke);
    if (level <= 0) {
        return (RoundHits){.count = 0};
    }
    double offset = (apart / level * apart +
                     (circle.radius - sphere.radius) / level * (circle.radius + sphere.radius)) /
                    2;
    return fabs(offset) < circle.radius ? chord_ends(circle, spoke, offset)
                                        : (RoundHits){.count = 0};
}

RoundHits round_circles(Circle a, Circle b, const Tolerance *tolerance) {
    RoundHits by_plane = round_circle_plane(a, (Plane){b.centre, b.normal}, tolerance);
    if (by_plane.whole && vector_distance(a.centre, b.centre) <= tolerance->distance) {
        return (RoundHits){.whole = fabs(a.radius - b.radius) <= tolerance->distance};
    }
    by_plane = keep_on_circle(by_plane, b, tolerance);
    RoundHits by_sphere = circle_sphere(a, (Sphere){b.centre, b.radius}, tolerance);
    by_sphere = keep_on_circle(by_sphere, b, tolerance);
    return by_sphere.count > by_plane.count ? by_sphere : by_plane;
}
