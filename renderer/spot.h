/* Positions on paper: pixels from a pane's top left corner, with y downwards. */
#ifndef MONGE_RENDERER_SPOT_H
#define MONGE_RENDERER_SPOT_H

#include "renderer/sheet.h"

typedef struct {
    double x, y;
} Spot;

static inline Spot spot_along(Spot origin, Spot direction, double t) {
    return (Spot){origin.x + t * direction.x, origin.y + t * direction.y};
}

static inline Spot spot_add(Spot a, Spot b) {
    return spot_along(a, b, 1);
}

static inline Spot spot_subtract(Spot a, Spot b) {
    return spot_along(a, b, -1);
}

static inline Spot spot_scale(Spot a, double factor) {
    return (Spot){a.x * factor, a.y * factor};
}

static inline Spot spot_between(Spot a, Spot b, double t) {
    return spot_along(a, spot_subtract(b, a), t);
}

static inline double spot_dot(Spot a, Spot b) {
    return a.x * b.x + a.y * b.y;
}

/* A quarter turn, anticlockwise as seen. */
static inline Spot spot_turn(Spot a) {
    return (Spot){a.y, -a.x};
}

static inline double spot_length(Spot a) {
    double square = spot_dot(a, a);
    return square < 1e300 ? sqrt(square) : hypot(a.x, a.y);
}

static inline double spot_distance(Spot a, Spot b) {
    return spot_length(spot_subtract(a, b));
}

/* Zero stays zero. */
static inline Spot spot_unit(Spot a) {
    double length = spot_length(a);
    return length > 0 ? (Spot){a.x / length, a.y / length} : (Spot){0, 0};
}

/* In a pane of this size, or within `margin` of it. False for NaN. */
static inline bool spot_inside(Spot a, Spot size, double margin) {
    return a.x >= -margin && a.y >= -margin && a.x <= size.x + margin && a.y <= size.y + margin;
}

/* How a direction of the model looks, at one pixel to the unit. */
Spot spot_of_direction(const View *view, Vector direction);

/* Where a point of the model falls. The result is finite, and safe to add to another: a point too
 * far away for that is drawn in towards the pane's middle. */
Spot spot_of_point(const Pane *pane, double scale, Vector point);

/* Cuts a segment down to a pane and its margin. False, changing nothing, if it misses. */
bool spot_clip(Spot *a, Spot *b, Spot size, double margin);

/* The same for a filled outline, which is a buffer of Spots. */
void spot_clip_outline(Buffer *outline, Spot size, double margin);

#endif
