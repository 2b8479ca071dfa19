/* A frame is an origin and three axes: equally a coordinate system and an affine move. */
#ifndef MONGE_GEOMETRY_FRAME_H
#define MONGE_GEOMETRY_FRAME_H

#include "geometry/status.h"
#include "geometry/vector.h"

/* The axes may have any length and direction, so a frame can scale, shear, mirror or flatten. */
typedef struct {
    Vector origin, x, y, z;
} Frame;

Frame frame_identity(void);

/* Right-handed and orthonormal: x keeps its direction and y stays on its side of x.
 * Fails with ZERO_DIRECTION or PARALLEL_AXES. */
GeometryStatus frame_orthonormal(Vector origin, Vector x, Vector y, Frame *frame);

Frame frame_translation(Vector move);
Frame frame_scaling(Vector factors);

/* Anticlockwise when `axis` points at the viewer. Fails with ZERO_DIRECTION. */
GeometryStatus frame_rotation(Vector pivot, Vector axis, double degrees, Frame *frame);

/* Fails with ZERO_NORMAL. */
GeometryStatus frame_reflection(Vector origin, Vector normal, Frame *frame);

/* Moves every point p by slide * (p . across). */
Frame frame_shear(Vector slide, Vector across);

Vector frame_point(const Frame *frame, Vector local);
Vector frame_vector(const Frame *frame, Vector local);

/* The move that does `second` after `first`. */
Frame frame_compose(const Frame *second, const Frame *first);

/* Fails with SINGULAR when the axes lie in one plane, whatever their lengths. */
GeometryStatus frame_inverse(const Frame *frame, Frame *inverse);

/* The signed volume of the axes' box: negative for a left-handed frame. */
double frame_determinant(const Frame *frame);

/* 1 for right-handed axes, -1 for left-handed, and 0 for axes in one plane. */
int frame_handedness(const Frame *frame);

bool frame_is_finite(const Frame *frame);

#endif
