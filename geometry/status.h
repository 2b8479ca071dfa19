/* Why a geometric operation has no answer. */
#ifndef MONGE_GEOMETRY_STATUS_H
#define MONGE_GEOMETRY_STATUS_H

typedef enum {
    GEOMETRY_OK,
    GEOMETRY_NOT_FINITE,
    GEOMETRY_ZERO_DIRECTION,
    GEOMETRY_ZERO_NORMAL,
    GEOMETRY_COLLINEAR,
    GEOMETRY_PARALLEL_AXES,
    GEOMETRY_BAD_RADIUS,
    GEOMETRY_TOO_FEW_POINTS,
    GEOMETRY_NOT_FLAT,
    GEOMETRY_SINGULAR,
    GEOMETRY_NOT_ROUND,
    GEOMETRY_OVERLAP,
    GEOMETRY_BAD_SPLINE,
    GEOMETRY_TOO_INTRICATE,
    GEOMETRY_TOO_MUCH_WORK,
    GEOMETRY_UNSUPPORTED,
    GEOMETRY_NO_MEMORY
} GeometryStatus;

/* A lower-case clause that a beginner can act on, to follow "plane: ". */
const char *geometry_status_message(GeometryStatus status);

#endif
