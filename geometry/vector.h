/* Three coordinates, used for both points and vectors. Axes are right-handed with Z up. */
#ifndef MONGE_GEOMETRY_VECTOR_H
#define MONGE_GEOMETRY_VECTOR_H

#include <math.h>
#include <stdbool.h>

typedef struct {
    double x, y, z;
} Vector;

static inline Vector vector_add(Vector a, Vector b) {
    return (Vector){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline Vector vector_subtract(Vector a, Vector b) {
    return (Vector){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline Vector vector_scale(Vector v, double factor) {
    return (Vector){v.x * factor, v.y * factor, v.z * factor};
}

/* origin + t * direction */
static inline Vector vector_along(Vector origin, Vector direction, double t) {
    return vector_add(origin, vector_scale(direction, t));
}

static inline double vector_dot(Vector a, Vector b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline Vector vector_cross(Vector a, Vector b) {
    return (Vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline bool vector_is_finite(Vector v) {
    return isfinite(v.x) && isfinite(v.y) && isfinite(v.z);
}

/* The greatest of the coordinates, ignoring signs. */
static inline double vector_largest(Vector v) {
    double x = fabs(v.x), y = fabs(v.y), z = fabs(v.z);
    double larger = x > y ? x : y;
    return larger > z ? larger : z;
}

/* v / divisor, each coordinate rounded once. */
static inline Vector vector_divide(Vector v, double divisor) {
    return (Vector){v.x / divisor, v.y / divisor, v.z / divisor};
}

/* The power of two that divides v to a length near 1; 1 for the zero vector. */
double vector_order(Vector v);

/* v / vector_order(v): as safe to multiply as a unit vector, and not rounded at all. */
Vector vector_rescale(Vector v);

/* a + b, where a coordinate that cancels to rounding dust becomes exactly 0. */
Vector vector_settle(Vector a, Vector b);

/* The sine of the angle between two vectors that are not zero. */
double vector_sine(Vector a, Vector b);

/* Right even where the squares would overflow or underflow. */
double vector_length(Vector v);
double vector_distance(Vector a, Vector b);

/* False for the zero vector and for one that is not finite. */
bool vector_unit(Vector v, Vector *unit);

/* 0 to 180 degrees, accurate near both ends. False if either vector is zero. */
bool vector_angle(Vector a, Vector b, double *degrees);

/* The part of v along `onto`. False if `onto` is zero. */
bool vector_project(Vector v, Vector onto, Vector *part);

/* A unit vector at right angles to a unit vector; the same one for v and -v. */
Vector vector_perpendicular(Vector v);

/* Angles in degrees: azimuth anticlockwise from +X, zenith down from +Z. */
Vector vector_cylindrical(double radius, double azimuth, double z);
Vector vector_spherical(double radius, double azimuth, double zenith);

#endif
