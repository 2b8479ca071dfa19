#include "geometry/vector.h"

#include "geometry/angle.h"
#include "geometry/tolerance.h"

double vector_order(Vector v) {
    double largest = vector_largest(v);
    return largest > 0 && isfinite(largest) ? ldexp(1, ilogb(largest)) : 1;
}

Vector vector_rescale(Vector v) {
    return vector_divide(v, vector_order(v));
}

static double settle(double a, double b) {
    double sum = a + b;
    return fabs(sum) < TOLERANCE_DUST * fabs(a) ? 0 : sum + 0.0; /* adding 0 clears a -0 */
}

Vector vector_settle(Vector a, Vector b) {
    return (Vector){settle(a.x, b.x), settle(a.y, b.y), settle(a.z, b.z)};
}

double vector_length(Vector v) {
    double square = vector_dot(v, v);
    if (square > DBL_MIN / DBL_EPSILON && square <= DBL_MAX) {
        return sqrt(square);
    }
    double order = vector_order(v);
    Vector scaled = vector_divide(v, order);
    return order * sqrt(vector_dot(scaled, scaled));
}

double vector_distance(Vector a, Vector b) {
    return vector_length(vector_subtract(a, b));
}

static bool has_direction(Vector v) {
    return vector_is_finite(v) && vector_largest(v) > 0;
}

bool vector_unit(Vector v, Vector *unit) {
    if (!has_direction(v)) {
        return false;
    }
    v = vector_rescale(v);
    *unit = vector_add(vector_divide(v, vector_length(v)), (Vector){0, 0, 0});
    return true;
}

double vector_sine(Vector a, Vector b) {
    a = vector_rescale(a);
    b = vector_rescale(b);
    return vector_length(vector_cross(a, b)) / (vector_length(a) * vector_length(b));
}

bool vector_angle(Vector a, Vector b, double *degrees) {
    if (!has_direction(a) || !has_direction(b)) {
        return false;
    }
    a = vector_rescale(a);
    b = vector_rescale(b);
    *degrees = angle_from_radians(atan2(vector_length(vector_cross(a, b)), vector_dot(a, b)));
    return true;
}

bool vector_project(Vector v, Vector onto, Vector *part) {
    if (!has_direction(onto)) {
        return false;
    }
    onto = vector_rescale(onto);
    double order = vector_order(v);
    Vector scaled = vector_scale(onto, vector_dot(vector_divide(v, order), onto));
    *part = vector_along((Vector){0, 0, 0}, vector_divide(scaled, vector_dot(onto, onto)), order);
    return true;
}

Vector vector_perpendicular(Vector v) {
    /* Staying clear of the axis nearest v keeps the result well defined. */
    bool upright = fabs(v.z) > fabs(v.x) && fabs(v.z) > fabs(v.y);
    Vector across = upright ? (Vector){v.z, 0, -v.x} : (Vector){-v.y, v.x, 0};
    double leading = across.x != 0 ? across.x : across.y;
    Vector unit = {1, 0, 0};
    (void)vector_unit(vector_scale(across, leading < 0 ? -1 : 1), &unit);
    return unit;
}

Vector vector_cylindrical(double radius, double azimuth, double z) {
    Vector outward = {angle_cosine(azimuth), angle_sine(azimuth), 0};
    return vector_along((Vector){0, 0, z}, outward, radius);
}

Vector vector_spherical(double radius, double azimuth, double zenith) {
    return vector_cylindrical(radius * angle_sine(zenith), azimuth,
                              radius * angle_cosine(zenith) + 0.0);
}
