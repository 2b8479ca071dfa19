/* Nearest places: halving finds the neighbourhood, and Newton's method the place itself. */
#include "geometry/curve/search.h"

#include "geometry/tolerance.h"

enum { MOST_ITERATIONS = 24 };

/* Halving stops when it could better a gap by no more than these shares of it and of the size. */
#define GAP_SLACK 1e-6
#define SIZE_SLACK 1e-10

static double within(const Curve *curve, double t) {
    return fmin(fmax(t, curve_domain(curve).start), curve_domain(curve).end);
}

static double dust_of(const Tree *tree) {
    return TOLERANCE_DUST *
           fmax(vector_largest(tree->boxes->low), vector_largest(tree->boxes->high));
}

/* Moves `t` downhill. True if it comes to rest where no nearby point is nearer. */
static bool slide(const Tree *tree, Vector point, double *t, double *gap) {
    const Curve *curve = &tree->curve;
    double dust = dust_of(tree);
    Vector at[3];
    curve_derivatives(curve, *t, false, 2, at);
    *gap = vector_distance(at[0], point);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
        Vector off = vector_subtract(at[0], point);
        double square = vector_dot(at[1], at[1]), rise = square + vector_dot(off, at[2]);
        if (!(rise > 0 && square > 0)) {
            return false;
        }
        double step = -vector_dot(off, at[1]) / rise, next = within(curve, *t + step);
        if (next == *t) {
            return !tree->closed || *t + step == *t;
        }
        curve_derivatives(curve, next, false, 2, at);
        double reached = vector_distance(at[0], point);
        if (!(reached <= *gap + dust)) {
            return false;
        }
        *t = next;
        *gap = reached;
        if (fabs(step) * sqrt(square) <= dust) {
            return true;
        }
    }
    return false;
}

static Pairing step_both(const Tree *a, const Tree *b, Pairing now) {
    Vector p[3], q[3];
    curve_derivatives(&a->curve, now.s, false, 2, p);
    curve_derivatives(&b->curve, now.t, false, 2, q);
    Vector off = vector_subtract(p[0], q[0]);
    double ss = vector_dot(p[1], p[1]) + vector_dot(off, p[2]), st = -vector_dot(p[1], q[1]);
    double tt = vector_dot(q[1], q[1]) - vector_dot(off, q[2]), determinant = ss * tt - st * st;
    double by_s = vector_dot(off, p[1]), by_t = -vector_dot(off, q[1]);
    if (!(determinant > TOLERANCE_GAP * ss * tt)) {
        return now;
    }
    Pairing next = {within(&a->curve, now.s - (tt * by_s - st * by_t) / determinant),
                    within(&b->curve, now.t - (ss * by_t - st * by_s) / determinant), 0};
    next.gap = vector_distance(curve_at(&a->curve, next.s), curve_at(&b->curve, next.t));
    return next.gap <= now.gap + dust_of(a) ? next : now;
}

typedef struct {
    Pairing best;
    double slack;
} Record;

static bool keep_best(Search *search, const Piece *a, Pairing ends) {
    Record *record = search->context;
    (void)a;
    if (ends.gap < record->best.gap) {
        record->best = ends;
        search->cutoff = fmin(search->cutoff, ends.gap * (1 - GAP_SLACK) - record->slack);
    }
    return true;
}

static Pairing search_below(const Tree *a, const Tree *b, double limit) {
    double size = fmax(curve_size(*a->boxes), curve_size(*b->boxes));
    Record record = {{curve_domain(&a->curve).start, curve_domain(&b->curve).start, INFINITY},
                     fmin(SIZE_SLACK * size, limit / 16) + dust_of(a) + dust_of(b)};
    search_pairs(&(Search){limit, keep_best, &record}, a, b);
    return record.best;
}

Pairing search_closest(const Tree *a, const Tree *b) {
    Pairing best = search_below(a, b, INFINITY);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
        Pairing last = best;
        best = step_both(a, b, best);
        (void)slide(a, curve_at(&b->curve, best.t), &best.s, &best.gap);
        (void)slide(b, curve_at(&a->curve, best.s), &best.t, &best.gap);
        if (fabs(best.s - last.s) <= TOLERANCE_DUST * fabs(best.s)) {
            break;
        }
    }
    return best;
}

/* A point is searched as a curve that goes nowhere. */
static Pairing nearest_below(const Tree *tree, Vector point, double limit) {
    Bounds box = {point, point};
    Tree still = {.curve = {{(double[]){0, 0, 1, 1}, 1, 2},
                            (Control[]){{point, 1}, {point, 1}},
                            false,
                            tree->curve.work},
                  .boxes = &box};
    Pairing best = search_below(&still, tree, limit);
    if (isfinite(best.gap)) {
        (void)slide(tree, point, &best.t, &best.gap);
    }
    return best;
}

Pairing search_nearest(const Tree *tree, Vector point) {
    return nearest_below(tree, point, INFINITY);
}

double search_gap(const Tree *tree, Vector point, double limit, bool thorough, double *t) {
    double gap = 0;
    bool rested = slide(tree, point, t, &gap);
    if (gap <= limit || (rested && !thorough)) {
        return gap;
    }
    Pairing found = nearest_below(tree, point, limit);
    *t = found.gap < gap ? found.t : *t;
    return fmin(gap, found.gap);
}
