/* Inside the module: finding where curves come near each other, by boxes round runs of spans and
 * then by halving pieces. */
#ifndef MONGE_GEOMETRY_CURVE_SEARCH_H
#define MONGE_GEOMETRY_CURVE_SEARCH_H

#include "geometry/curve/piece.h"

/* A curve made ready to be searched many times. */
typedef struct {
    Curve curve;
    Bounds *boxes; /* a binary tree over the spans; the first holds them all */
    bool closed;
    Shape owned; /* the curve's block, if it was made from another kind */
} Tree;

/* Either fails with nothing to free. The second takes whatever curve_accepts. */
GeometryStatus tree_of_curve(const Curve *curve, Tree *tree);
GeometryStatus tree_of_shape(const Shape *shape, Work *work, Tree *tree);
void tree_free(Tree *tree);

/* A parameter on each of two curves, and the distance between the points there. */
typedef struct {
    double s, t, gap;
} Pairing;

/* Visits pairs of pieces that may be nearer than `cutoff`, the nearest first, and halves them for
 * as long as `visit` says so. It is given the nearest pair of their ends, and may lower `cutoff`.
 */
typedef struct Search Search;
struct Search {
    double cutoff;
    bool (*visit)(Search *search, const Piece *a, Pairing ends);
    void *context;
};
void search_pairs(Search *search, const Tree *a, const Tree *b);

/* The nearest pair. Of two separate places whose gaps agree to six digits, it may be either. */
Pairing search_closest(const Tree *a, const Tree *b);

/* The same from a point; the parameter on the curve is `t`. */
Pairing search_nearest(const Tree *tree, Vector point);

/* The distance from a point to the curve if that is within `limit`, and otherwise something
 * greater. It tries near `t` first, and moves that to the nearest place. With `thorough` false, a
 * nearest place that is found near `t` is trusted. */
double search_gap(const Tree *tree, Vector point, double limit, bool thorough, double *t);

#endif
