/* Curves as figures: samples from every span of each must lie on the other. */
#include <stdlib.h>

#include "geometry/curve/make.h"
#include "geometry/curve/measure.h"
#include "geometry/curve/meet.h"

enum { FEWEST_SAMPLES = 48, STEPS_ALLOWED = 20000000, STEPS_A_WEIGHT = 2000 };

/* Lengths are compared only to catch a figure that is drawn twice, or doubles back. */
#define LENGTH_SLACK 0.02

typedef struct {
    const Tree *trees;
    size_t count, last; /* the one that held the last sample */
    double distance, t;
} Cover;

static bool holds(Cover *cover, Vector point) {
    for (size_t i = 0; i < cover->count; i++) {
        size_t index = (cover->last + i) % cover->count;
        const Tree *tree = &cover->trees[index];
        Domain domain = curve_domain(&tree->curve);
        double t = fmin(fmax(cover->t, domain.start), domain.end);
        if (search_gap(tree, point, cover->distance, true, &t) <= cover->distance) {
            cover->last = index;
            cover->t = t;
            return true;
        }
    }
    return false;
}

/* With `accord`, sums how well the tangents agree, weighted by length. */
static bool lies_on(const Curve *curve, Cover *cover, double *accord) {
    size_t degree = curve->knots.degree;
    size_t samples = 2 * degree + FEWEST_SAMPLES / (curve->knots.count - degree);
    Vector last = curve_end(curve, false), tangent;
    bool lies = holds(cover, last);
    for (size_t span = degree; lies && span < curve->knots.count; span++) {
        Domain domain = curve_span(curve, span);
        for (size_t i = 1; lies && i <= samples && domain.start < domain.end; i++) {
            Vector point = curve_at(curve, domain_at(domain, (double)i / (double)samples));
            lies = holds(cover, point) && !work_exhausted(curve->work);
            if (accord && curve_tangent(&cover->trees->curve, cover->t, false, &tangent)) {
                *accord += vector_dot(vector_subtract(point, last), tangent);
            }
            last = point;
        }
    }
    return lies;
}

/* A gap between samples would be missed, but it must begin where one of the covering curves ends.
 * So the curve is tried just either side of each such place. */
static bool has_no_gap(const Tree *tree, Cover *cover) {
    const Curve *curve = &tree->curve;
    Domain domain = curve_domain(curve);
    for (size_t i = 0; i < 2 * cover->count; i++) {
        Vector end = curve_end(&cover->trees[i / 2].curve, i % 2);
        double t = domain.start;
        bool on = search_gap(tree, end, cover->distance, true, &t) <= cover->distance;
        for (int side = 0; on && side < 2; side++) {
            /* From one end of a closed curve, the way out is at its other. */
            double from =
                tree->closed && vector_distance(end, curve_end(curve, side)) <= cover->distance
                    ? domain_at(domain, !side)
                    : t;
            Vector beyond = end;
            for (int power = -PIECE_DEEPEST;
                 power <= 0 && vector_distance(beyond, end) <= 2 * cover->distance; power++) {
                beyond = curve_at(curve, from + ldexp(domain_at(domain, side) - from, power));
            }
            if (!holds(cover, beyond) || work_exhausted(curve->work)) {
                return false;
            }
        }
    }
    return true;
}

static bool ends_meet(const Curve *a, bool last, const Curve *b, bool other, double distance) {
    return vector_distance(curve_end(a, last), curve_end(b, other)) <= distance;
}

static bool same_figure(const Tree *expected, const Tree *actual, MatchRule rule) {
    const Curve *a = &expected->curve, *b = &actual->curve;
    double near = rule.distance, accord = 0;
    bool loops = ends_meet(a, false, a, true, 2 * near) && ends_meet(b, false, b, true, 2 * near);
    bool forwards = ends_meet(a, false, b, false, near) && ends_meet(a, true, b, true, near);
    bool backwards = ends_meet(a, false, b, true, near) && ends_meet(a, true, b, false, near);
    if (!(loops || forwards || (backwards && !rule.directed)) ||
        !lies_on(a, &(Cover){actual, 1, 0, near, 0}, loops && rule.directed ? &accord : NULL) ||
        !lies_on(b, &(Cover){expected, 1, 0, near, 0}, NULL)) {
        return false;
    }
    double length = curve_length(a, curve_domain(a));
    return accord >= -length / 2 &&
           fabs(curve_length(b, curve_domain(b)) - length) <= LENGTH_SLACK * length + 10 * near;
}

bool curve_match(const Shape *expected, const Shape *actual, MatchRule rule) {
    Work work = {0, STEPS_ALLOWED + STEPS_A_WEIGHT * (int64_t)shape_weight(expected)};
    Tree a = {0}, b = {0};
    bool same = tree_of_shape(expected, &work, &a) == GEOMETRY_OK &&
                tree_of_shape(actual, &work, &b) == GEOMETRY_OK && same_figure(&a, &b, rule);
    tree_free(&a);
    tree_free(&b);
    return same && !work_exhausted(&work);
}

GeometryStatus curve_mark_covered(const Shape *these, size_t count, const Shape *those,
                                  size_t others, double distance, Work *work, bool *covered) {
    Tree *trees = calloc(others + 1, sizeof *trees);
    if (!trees) {
        return GEOMETRY_NO_MEMORY;
    }
    Cover cover = {.trees = trees, .distance = distance};
    for (size_t i = 0; i < others; i++) {
        cover.count += tree_of_shape(&those[i], work, &trees[cover.count]) == GEOMETRY_OK;
    }
    for (size_t i = 0; i < count && !work_exhausted(work); i++) {
        Tree tree;
        if (!covered[i] && tree_of_shape(&these[i], work, &tree) == GEOMETRY_OK) {
            covered[i] = lies_on(&tree.curve, &cover, NULL) && has_no_gap(&tree, &cover);
            tree_free(&tree);
        }
    }
    for (size_t i = 0; i < cover.count; i++) {
        tree_free(&trees[i]);
    }
    free(trees);
    return work_exhausted(work) ? GEOMETRY_TOO_MUCH_WORK : GEOMETRY_OK;
}
