#include "geometry/roof/side.h"

#include "geometry/solid/mesh.h"
#include "geometry/tolerance.h"

double roof_side_height(const RoofSide *side, double inset) {
    if (!side->pitch_count) {
        return HUGE_VAL;
    }
    const RoofPitch *pitch = &side->pitches[side->pitch_count - 1];
    while (pitch > side->pitches && pitch->inset > inset) {
        pitch--;
    }
    return pitch->height + pitch->gradient * (inset - pitch->inset);
}

Plane roof_side_plane(const RoofSide *side, size_t pitch) {
    RoofPitch own = side->pitches[pitch];
    Vector origin = vector_along(side->wall.origin, side->wall.normal, -own.inset);
    Vector normal = vector_along((Vector){0, 0, 1}, side->wall.normal, own.gradient);
    origin.z = own.height;
    return (Plane){origin, vector_divide(normal, vector_length(normal))};
}

GeometryStatus roof_side_along(const RoofSide *section, Line axis, double distance,
                               RoofSide *side) {
    *side = *section;
    if (!vector_unit((Vector){axis.direction.y, -axis.direction.x, 0}, &side->wall.normal)) {
        return GEOMETRY_ZERO_DIRECTION;
    }
    side->wall.origin = vector_along(axis.origin, side->wall.normal, distance);
    for (size_t i = 0; i < side->pitch_count; i++) {
        side->pitches[i].height += axis.origin.z;
    }
    return GEOMETRY_OK;
}

bool roof_frame_is_upright(const Frame *frame) {
    return frame_handedness(frame) != 0 &&
           hypot(frame->z.x, frame->z.y) < TOLERANCE_ANGLE * frame->z.z &&
           fabs(frame->x.z) < TOLERANCE_ANGLE * vector_length(frame->x) &&
           fabs(frame->y.z) < TOLERANCE_ANGLE * vector_length(frame->y);
}

RoofSide roof_side_place(const Frame *frame, const RoofSide *side) {
    RoofSide placed = *side;
    Vector normal = mesh_placed_normal(frame, side->wall.normal);
    (void)vector_unit((Vector){normal.x, normal.y, 0}, &placed.wall.normal);
    placed.wall.origin = frame_point(frame, side->wall.origin);
    double stretch = vector_dot(frame_vector(frame, side->wall.normal), placed.wall.normal);
    placed.overhang *= stretch;
    for (size_t i = 0; i < side->pitch_count; i++) {
        RoofPitch *pitch = &placed.pitches[i];
        *pitch = (RoofPitch){pitch->inset * stretch, frame->origin.z + frame->z.z * pitch->height,
                             pitch->gradient * frame->z.z / stretch};
    }
    return placed;
}
