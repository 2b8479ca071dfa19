/* The axes that DXF gives a flat entity, which follow from its normal alone. */
#ifndef MONGE_GEOMETRY_NORMAL_FRAME_H
#define MONGE_GEOMETRY_NORMAL_FRAME_H

#include "geometry/frame.h"

/* The normal has length 1. For Z this is the world's frame. */
static inline Frame frame_about_normal(Vector normal) {
    bool upright = fabs(normal.x) < 1.0 / 64 && fabs(normal.y) < 1.0 / 64;
    Frame frame = {.z = normal};
    (void)vector_unit(vector_cross((Vector){0, upright, !upright}, normal), &frame.x);
    frame.y = vector_cross(normal, frame.x);
    return frame;
}

#endif
