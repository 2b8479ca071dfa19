#include "geometry/curve/spline.h"

KnotFault spline_check(Knots knots, size_t *where) {
    *where = 0;
    if (knots.degree < 1 || knots.degree > SPLINE_MOST_DEGREE || knots.degree >= knots.count) {
        return KNOTS_BAD_DEGREE;
    }
    const double *u = knots.values;
    size_t last = knots.count + knots.degree;
    for (*where = 0; *where <= last; ++*where) {
        if (!isfinite(u[*where] - u[0])) {
            return KNOTS_NOT_FINITE;
        }
        if (*where > 0 && u[*where] < u[*where - 1]) {
            return KNOTS_DECREASING;
        }
    }
    *where = knots.degree;
    if (u[knots.degree] == u[knots.count]) {
        return KNOTS_NO_DOMAIN;
    }
    for (*where = 0; *where <= last; ++*where) {
        bool inside = u[*where] > u[knots.degree] && u[*where] < u[knots.count];
        size_t too_far = *where + knots.degree + !inside;
        if (too_far <= last && u[too_far] == u[*where]) {
            return KNOTS_REPEATED;
        }
    }
    return KNOTS_VALID;
}

void spline_uniform(size_t degree, size_t count, double *values) {
    for (size_t i = 0; i <= count + degree; i++) {
        values[i] = i <= degree ? 0 : fmin(1, (double)(i - degree) / (double)(count - degree));
    }
}

size_t spline_span(Knots knots, double t, bool before) {
    const double *u = knots.values;
    size_t low = knots.degree, high = knots.count;
    t = fmin(fmax(t, u[low]), u[high]);
    before = t == u[high] || (before && t > u[low]);
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (before ? u[middle] < t : u[middle] <= t) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return low;
}

/* Each degree's functions come from the last's: by Cox and de Boor's rule, or for the final
 * `order` degrees by the rule for a derivative. */
void spline_basis(Knots knots, size_t span, double t, size_t order, double *values) {
    values[0] = order <= knots.degree;
    for (size_t degree = 1; degree <= knots.degree; degree++) {
        bool derive = degree + order > knots.degree;
        double carried = 0;
        for (size_t i = 0; i < degree; i++) {
            double low = knots.values[span + 1 + i - degree], high = knots.values[span + 1 + i];
            double rising = values[i] * ((derive ? (double)degree : t - low) / (high - low));
            values[i] = carried + (derive ? -rising : values[i] - rising);
            carried = rising;
        }
        values[degree] = carried;
    }
}

Control spline_blend(Control a, Control b, double t) {
    double weight = a.weight, share = t, rest = 1 - t;
    if (a.weight != b.weight) {
        weight = rest * a.weight + t * b.weight;
        share *= b.weight / weight;
        rest *= a.weight / weight;
    }
    /* Stepping from the nearer end gives both ends exactly. */
    Vector step = vector_subtract(b.point, a.point);
    return (Control){share < 0.5 ? vector_along(a.point, step, share)
                                 : vector_along(b.point, step, -rest),
                     weight};
}

/* De Boor's triangle at the span's start has a clamped start along one edge; then likewise at
 * its end. */
void spline_to_bezier(Knots knots, size_t span, Control *controls) {
    size_t degree = knots.degree;
    const double *u = knots.values + span - degree;
    double start = u[degree], end = u[degree + 1];
    for (size_t level = 1; level < degree && u[1] < start; level++) {
        for (size_t i = 0; i + level < degree; i++) {
            double low = u[i + level], high = u[i + degree + 1];
            controls[i] = spline_blend(controls[i], controls[i + 1], (start - low) / (high - low));
        }
    }
    for (size_t level = 1; level < degree && u[2 * degree] > end; level++) {
        for (size_t i = degree; i > level; i--) {
            double high = u[i + degree + 1 - level];
            controls[i] =
                spline_blend(controls[i - 1], controls[i], (end - start) / (high - start));
        }
    }
}
