/* A side is one wall of a building and the roof above it. Buildings are lists of sides. */
#ifndef MONGE_GEOMETRY_ROOF_SIDE_H
#define MONGE_GEOMETRY_ROOF_SIDE_H

#include <stdint.h>

#include "geometry/shape.h"

enum { ROOF_MOST_PITCHES = 16, ROOF_MOST_SIDES = 64 };

/* One straight stretch of a profile. It starts this far in from the wall and at this z. */
typedef struct {
    double inset, height;
    double gradient; /* rise over run; not negative */
} RoofPitch;

typedef struct {
    Plane wall; /* its origin is on the ground, and its normal is level and outward */
    double overhang;
    RoofPitch pitches[ROOF_MOST_PITCHES]; /* from the eave up; the first and last never end */
    uint32_t pitch_count;                 /* 0 for a gable */
    uint32_t wing, structure;             /* see Roofscape */
} RoofSide;

/* A gable reaches the roof everywhere, so its eave counts as higher than any other. */
static inline double roof_side_eave(const RoofSide *side) {
    return side->pitch_count ? side->pitches[0].height : HUGE_VAL;
}

/* How far a point is behind the wall. */
static inline double roof_side_inset(const RoofSide *side, Vector point) {
    return vector_dot(vector_subtract(side->wall.origin, point), side->wall.normal);
}

/* The z of the roof at an inset, which is negative on the overhang. Infinite for a gable. */
double roof_side_height(const RoofSide *side, double inset);

/* The plane of one pitch, facing the sky. */
Plane roof_side_plane(const RoofSide *side, size_t pitch);

/* The same side on the right of a ground axis, seen from above, with the axis's start as its
 * ground. `section` has its heights from the ground. Fails with ZERO_DIRECTION. */
GeometryStatus roof_side_along(const RoofSide *section, Line axis, double distance, RoofSide *side);

/* Whether a frame keeps up up and level things level, as one that places sides must. */
bool roof_frame_is_upright(const Frame *frame);

RoofSide roof_side_place(const Frame *frame, const RoofSide *side);

#endif
