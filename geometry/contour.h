/* The lines along which a field over the ground plane has one level, by marching squares. */
#ifndef MONGE_GEOMETRY_CONTOUR_H
#define MONGE_GEOMETRY_CONTOUR_H

#include "geometry/shape.h"

/* The field is read at the corners of a grid, and then a few times for each point of a contour, to
 * find it along its edge. What is smaller than a cell may be missed. */
typedef struct {
    double (*value)(void *context, Vector place); /* may be infinite, but never NaN */
    void *context;
    Vector low, high;     /* corners, low in both x and y; contours lie at the height of `low` */
    size_t columns, rows; /* of cells, at least 1 */
    double level;
} Field;

typedef struct {
    Field field;
    double *heights; /* above the level */
    Vector *points;
    bool *crossed;
    size_t next;
} Contours;

/* The tracer allocates nothing, so the field's function is free never to return. `room` has
 * contours_room bytes, aligned for a double, and lasts as long as the tracer. */
size_t contours_room(const Field *field);
Contours contours_start(const Field *field, void *room);

/* Gives the next contour, which has the higher ground on its left: a polygon, or a polyline if it
 * runs off the grid. Its points last until the next call. False when there are no more. */
bool contours_next(Contours *contours, Shape *contour);

#endif
