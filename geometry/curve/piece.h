/* Part of one span of a curve, as a rational Bézier curve. It lies within the hull of its controls,
 * and halving it closes that hull on it, which is how curves are drawn and searched. */
#ifndef MONGE_GEOMETRY_CURVE_PIECE_H
#define MONGE_GEOMETRY_CURVE_PIECE_H

#include "geometry/curve/curve.h"

/* More halvings than this could not be told apart by their parameters. */
enum { PIECE_DEEPEST = 50 };

typedef struct {
    const Curve *curve;
    size_t degree, span;
    Domain shares; /* which part of the span's Bézier curve it is, within 0 to 1 */
    Control controls[SPLINE_MOST_DEGREE + 1];
} Piece;

/* The whole of a span. False if the span is empty. */
bool piece_of_span(const Curve *curve, size_t span, Piece *piece);

/* Cuts at a share of the piece. Either result may be the piece itself. */
void piece_split(const Piece *piece, double share, Piece *first, Piece *second);

/* The curve's parameter at a share of the piece. */
double piece_parameter(const Piece *piece, double share);

static inline Segment piece_chord(const Piece *piece) {
    return (Segment){piece->controls[0].point, piece->controls[piece->degree].point};
}

/* The share of the way along a segment at which it is nearest a point. */
double piece_share_nearest(Segment chord, Vector point);

/* No point of the piece is further than this from its chord. */
double piece_bulge(const Piece *piece);

/* Like curve_facet, but halves each piece until `fine` accepts its chord. */
typedef bool PieceTest(const Piece *piece, const void *context);
GeometryStatus piece_facet(const Curve *curve, PieceTest *fine, const void *context,
                           Facets *facets);

/* The greatest dot product of a point of the curve with a unit direction, and its parameter. */
double piece_furthest(const Curve *curve, Vector direction, double *t);

#endif
