/* A curve as strokes too short to be told from it, at whatever scale it is seen. */
#include <stdlib.h>

#include "geometry/curve/piece.h"
#include "renderer/tracer.h"

#define FLAT_ENOUGH 0.083 /* pixels */
#define BUSY 2e5 /* marks: past this many, curves are coarser, so their number is bounded */

static double tolerance_of(const Tracer *tracer) {
    double load = tracer->linework ? (double)linework_count(tracer->linework) / BUSY : 0;
    return FLAT_ENOUGH * (load > 1 ? exp(2 * (load - 1)) : 1);
}

/* A piece that cannot show needs no more than its chord. */
static bool looks_straight(const Piece *piece, const void *context) {
    const Tracer *tracer = context;
    bool veiled = tracer_is_veiled(tracer);
    Piece seen;
    Spot low = {INFINITY, INFINITY}, high = {-INFINITY, -INFINITY};
    seen.degree = piece->degree;
    for (size_t i = 0; i <= piece->degree; i++) {
        Spot at = tracer_spot(tracer, piece->controls[i].point);
        seen.controls[i].point =
            (Vector){at.x, at.y, veiled ? veil_point(tracer->veil, piece->controls[i].point).z : 0};
        low = (Spot){fmin(low.x, at.x), fmin(low.y, at.y)};
        high = (Spot){fmax(high.x, at.x), fmax(high.y, at.y)};
    }
    if (!tracer->linework && spot_inside(low, tracer->size, 0) &&
        spot_inside(high, tracer->size, 0)) {
        return true; /* It is only asked whether the curve shows and leaves. */
    }
    return high.x < -LINEWORK_BLEED || low.x > tracer->size.x + LINEWORK_BLEED ||
           high.y < -LINEWORK_BLEED || low.y > tracer->size.y + LINEWORK_BLEED ||
           !(piece_bulge(&seen) > tolerance_of(tracer));
}

void tracer_curve(Tracer *tracer, const Curve *curve) {
    Facets facets;
    if (piece_facet(curve, looks_straight, tracer, &facets) == GEOMETRY_OK) {
        tracer_path(tracer, (Path){facets.points, facets.count}, curve_is_closed(curve));
        free(facets.points);
    } else if (tracer->linework) {
        tracer->linework->failed = true;
    }
}
