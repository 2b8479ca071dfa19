#include "geometry/match.h"

#include <string.h>

#include "geometry/curve/curve.h"
#include "geometry/kind.h"
#include "geometry/solid/solid.h"
#include "geometry/tolerance.h"
#include "geometry/trace.h"

static bool same_place(Vector a, Vector b, MatchRule rule) {
    return vector_distance(a, b) <= rule.distance;
}

static bool same_direction(Vector a, Vector b, double angle, bool directed) {
    double along = vector_dot(vector_rescale(a), vector_rescale(b));
    return asin(fmin(vector_sine(a, b), 1)) <= angle + TOLERANCE_DUST && (along > 0 || !directed);
}

/* A dot product worked in twice the precision, so that large terms may cancel. */
static double exact_dot(Vector a, Vector b) {
    double left[] = {a.x, a.y, a.z}, right[] = {b.x, b.y, b.z}, sum = 0, error = 0;
    for (int i = 0; i < 3; i++) {
        double term = left[i] * right[i], total = sum + term, taken = total - sum;
        error += fma(left[i], right[i], -term) + ((sum - (total - taken)) + (term - taken));
        sum = total;
    }
    return sum + error;
}

/* How far apart two points are along `across`, times its length, less what the rounding of a
 * far-away `origin` explains. They are never subtracted, which would lose the nearer one. */
static double offset_across(Vector anchor, Vector origin, Vector across, double distance) {
    double terms =
        fabs(origin.x * across.x) + fabs(origin.y * across.y) + fabs(origin.z * across.z);
    double excess = fabs(exact_dot(origin, across) - exact_dot(anchor, across)) -
                    fmin(TOLERANCE_DUST * terms, TOLERANCE_FAR_ORIGIN * distance);
    return excess < 0 ? 0 : excess;
}

static bool same_line(Line expected, Line actual, MatchRule rule) {
    Vector d = vector_rescale(actual.direction), from = expected.origin, to = actual.origin;
    Vector moment = {offset_across(from, to, (Vector){0, d.z, -d.y}, rule.distance),
                     offset_across(from, to, (Vector){-d.z, 0, d.x}, rule.distance),
                     offset_across(from, to, (Vector){d.y, -d.x, 0}, rule.distance)};
    return same_direction(expected.direction, d, rule.angle, rule.directed) &&
           vector_length(moment) <= rule.distance * vector_length(d);
}

static bool same_plane(Plane expected, Plane actual, MatchRule rule) {
    return same_direction(expected.normal, actual.normal, rule.angle, rule.directed) &&
           offset_across(expected.origin, actual.origin, actual.normal, rule.distance) <=
               rule.distance;
}

static bool same_sphere(Sphere expected, Sphere actual, MatchRule rule) {
    return same_place(expected.centre, actual.centre, rule) &&
           fabs(expected.radius - actual.radius) <= rule.distance;
}

static bool same_circle(Circle expected, Circle actual, MatchRule rule) {
    return same_sphere((Sphere){expected.centre, expected.radius},
                       (Sphere){actual.centre, actual.radius}, rule) &&
           same_direction(expected.normal, actual.normal, rule.angle, rule.directed);
}

static bool same_frame(const Frame *expected, const Frame *actual, MatchRule rule) {
    Vector wanted[] = {expected->x, expected->y, expected->z};
    Vector given[] = {actual->x, actual->y, actual->z};
    /* A flattening frame has an axis of no length, which rounding fills from the others. */
    double dust = TOLERANCE_DUST *
                  vector_largest((Vector){vector_largest(wanted[0]), vector_largest(wanted[1]),
                                          vector_largest(wanted[2])});
    bool same = same_place(expected->origin, actual->origin, rule);
    for (int i = 0; i < 3; i++) {
        same &=
            vector_distance(wanted[i], given[i]) <= rule.angle * vector_length(wanted[i]) + dust;
    }
    return same;
}

static bool same_bytes(const Shape *a, const Shape *b) {
    return a->kind == b->kind && a->block.size == b->block.size &&
           memcmp(a->block.bytes, b->block.bytes, a->block.size) == 0;
}

bool match_shapes(const Shape *expected, const Shape *actual, MatchRule rule) {
    if (shape_check(expected) != GEOMETRY_OK || shape_check(actual) != GEOMETRY_OK) {
        return false;
    }
    const KindRules *rules = kind_rules_between(expected, actual);
    if (rules) {
        return same_bytes(expected, actual) ||
               (rules->match && rules->match(expected, actual, rule));
    }
    if (expected->kind == SHAPE_SOLID || actual->kind == SHAPE_SOLID) {
        return expected->kind == actual->kind && expected->solid.tree && actual->solid.tree &&
               memcmp(&expected->solid.tree->key, &actual->solid.tree->key, sizeof(SolidKey)) == 0;
    }
    if (trace_accepts(expected) && trace_accepts(actual)) {
        return trace_match(expected, actual, rule);
    }
    if (expected->kind != actual->kind) {
        return false;
    }
    switch (expected->kind) {
    case SHAPE_LINE:
        return same_line(expected->line, actual->line, rule);
    case SHAPE_RAY:
        return same_place(expected->line.origin, actual->line.origin, rule) &&
               same_direction(expected->line.direction, actual->line.direction, rule.angle, true);
    case SHAPE_PLANE:
        return same_plane(expected->plane, actual->plane, rule);
    case SHAPE_CIRCLE:
        return same_circle(expected->circle, actual->circle, rule);
    case SHAPE_SPHERE:
        return same_sphere(expected->sphere, actual->sphere, rule);
    case SHAPE_FRAME:
        return same_frame(&expected->frame, &actual->frame, rule);
    default:
        return same_place(expected->point, actual->point, rule);
    }
}

bool match_equal(const Shape *a, const Shape *b) {
    Tolerance tolerance;
    if (shape_check(a) != GEOMETRY_OK || shape_check(b) != GEOMETRY_OK) {
        return false;
    }
    if (tolerance_between(a, b, &tolerance) != GEOMETRY_OK) {
        tolerance = (Tolerance){.distance = 0, .angle = TOLERANCE_ANGLE};
    }
    if (a->kind == SHAPE_CURVE || b->kind == SHAPE_CURVE) {
        tolerance.distance += CURVE_MEETING * tolerance.size; /* Some are approximations. */
    }
    MatchRule rule = {tolerance.distance, tolerance.angle, false};
    return match_shapes(a, b, rule) || match_shapes(b, a, rule);
}
