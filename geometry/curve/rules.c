/* The curve as a kind of shape. */
#include <stdio.h>

#include "geometry/curve/meet.h"
#include "geometry/kind.h"

static GeometryStatus check(Block block) {
    const CurveHeader *header = block.bytes;
    if (block.size < sizeof *header ||
        block.size - sizeof *header !=
            (uint64_t)header->count * sizeof(Control) +
                ((uint64_t)header->count + header->degree + 1) * sizeof(double)) {
        return GEOMETRY_BAD_SPLINE;
    }
    Curve curve = curve_view(block);
    return curve_check(&curve);
}

static GeometryStatus place(const Frame *frame, void *bytes, size_t size) {
    size_t count = curve_view((Block){bytes, size}).knots.count;
    Control *controls = (void *)((CurveHeader *)bytes + 1);
    for (size_t i = 0; i < count; i++) {
        controls[i].point = frame_point(frame, controls[i].point);
    }
    return GEOMETRY_OK;
}

static void reach(Block block, Vector direction, Work *work, double *low, double *high) {
    (void)work;
    Curve curve = curve_view(block);
    double t = 0;
    *high = fmax(*high, piece_furthest(&curve, direction, &t));
    *low = fmin(*low, -piece_furthest(&curve, vector_scale(direction, -1), &t));
}

/* A span of high degree has more bends, and each of its sides costs more. */
static size_t weight(Block block) {
    Curve curve = curve_view(block);
    size_t degree = curve.knots.degree, spans = 0;
    for (size_t span = degree; span < curve.knots.count; span++) {
        spans += curve.knots.values[span] < curve.knots.values[span + 1];
    }
    return degree == 1 ? 2 * spans : 30 + spans * (degree * degree * degree / 32 + 2 * degree);
}

static void describe(Block block, char text[KIND_DESCRIPTION_SIZE]) {
    Curve curve = curve_view(block);
    Vector from = curve_end(&curve, false);
    Vector to = curve_end(&curve, true);
    int size =
        snprintf(text, KIND_DESCRIPTION_SIZE, "degree %zu, %zu points, from (%g, %g, %g)",
                 curve.knots.degree, curve.knots.count, from.x + 0.0, from.y + 0.0, from.z + 0.0);
    size_t room = KIND_DESCRIPTION_SIZE - (size_t)size;
    if (curve_is_closed(&curve)) {
        snprintf(text + size, room, ", closed");
    } else {
        snprintf(text + size, room, " to (%g, %g, %g)", to.x + 0.0, to.y + 0.0, to.z + 0.0);
    }
}

const KindRules curve_rules = {
    .check = check,
    .place = place,
    .reach = reach,
    .weight = weight,
    .describe = describe,
    .match = curve_match,
    .closest = curve_closest,
    .crossings = curve_crossings,
};
