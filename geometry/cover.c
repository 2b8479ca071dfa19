/* Whether some segments cover another. Each covers the part of it that is within reach, which is
 * one interval because a segment thickened by a distance is convex. */
#include <stdlib.h>

#include "geometry/match.h"
#include "geometry/round.h"

/* Empty when low > high. */
typedef struct {
    double low, high;
} Interval;

static const Interval nowhere = {INFINITY, -INFINITY};

/* The values of t for which offset + t * rate is no longer than `reach`. */
static Interval within(Vector offset, Vector rate, double reach) {
    double speed = vector_length(rate);
    if (speed == 0) {
        return vector_length(offset) <= reach ? (Interval){-INFINITY, INFINITY} : nowhere;
    }
    Vector heading = vector_divide(rate, speed);
    double miss = vector_length(vector_cross(offset, heading));
    double middle = -vector_dot(offset, heading), half = round_half_chord(reach, miss);
    return miss <= reach ? (Interval){(middle - half) / speed, (middle + half) / speed} : nowhere;
}

static Interval hull(Interval a, Interval b) {
    return b.low <= b.high ? (Interval){fmin(a.low, b.low), fmax(a.high, b.high)} : a;
}

/* The part of an endless line within reach of a segment: of either end, or of its length. */
static Interval reached(Line line, Segment other, double reach) {
    Vector offset = vector_subtract(line.origin, other.from), axis;
    Interval ends = hull(within(offset, line.direction, reach),
                         within(vector_subtract(line.origin, other.to), line.direction, reach));
    if (!vector_unit(vector_subtract(other.to, other.from), &axis)) {
        return ends;
    }
    double half = vector_distance(other.from, other.to) / 2;
    Interval tube = within(vector_cross(offset, axis), vector_cross(line.direction, axis), reach);
    Interval slab = within((Vector){vector_dot(offset, axis) - half, 0, 0},
                           (Vector){vector_dot(line.direction, axis), 0, 0}, half);
    return hull(ends, (Interval){fmax(tube.low, slab.low), fmin(tube.high, slab.high)});
}

static bool apart_along(double a, double b, double c, double d, double reach) {
    return (a - c > reach && a - d > reach && b - c > reach && b - d > reach) ||
           (c - a > reach && d - a > reach && c - b > reach && d - b > reach);
}

static bool boxes_apart(Segment a, Segment b, double reach) {
    return apart_along(a.from.x, a.to.x, b.from.x, b.to.x, reach) ||
           apart_along(a.from.y, a.to.y, b.from.y, b.to.y, reach) ||
           apart_along(a.from.z, a.to.z, b.from.z, b.to.z, reach);
}

static int compare_lows(const void *a, const void *b) {
    double first = ((const Interval *)a)->low, second = ((const Interval *)b)->low;
    return (first > second) - (first < second);
}

GeometryStatus match_covered(Segment piece, const Segment *others, size_t count, double distance,
                             bool *covered) {
    *covered = false;
    double length = vector_distance(piece.from, piece.to);
    if (count == 0 || !isfinite(length)) {
        return GEOMETRY_OK;
    }
    Interval *parts = malloc(count * sizeof *parts);
    if (!parts) {
        return GEOMETRY_NO_MEMORY;
    }
    Line line = {piece.from, {1, 0, 0}};
    (void)vector_unit(vector_subtract(piece.to, piece.from), &line.direction);
    double reach =
        distance + TOLERANCE_DUST * fmax(vector_largest(piece.from), vector_largest(piece.to));
    size_t found = 0;
    for (size_t i = 0; i < count; i++) {
        Interval part =
            boxes_apart(piece, others[i], reach) ? nowhere : reached(line, others[i], reach);
        if (part.low <= part.high && part.high >= 0) {
            parts[found++] = part;
        }
    }
    qsort(parts, found, sizeof *parts, compare_lows);
    double done = 0;
    for (size_t i = 0; i < found && parts[i].low <= done && !*covered; i++) {
        done = fmax(done, parts[i].high);
        *covered = done >= length;
    }
    free(parts);
    return GEOMETRY_OK;
}
