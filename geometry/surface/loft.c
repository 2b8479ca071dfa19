/* Ruled and lofted surfaces. The sections keep their own parameters, whatever kinds of curve they
 * are, so the surface is fitted; between polynomial sections the fit is exact. */
#include <stdlib.h>

#include "geometry/curve/numeric.h"
#include "geometry/surface/fit.h"
#include "geometry/surface/make.h"
#include "geometry/tolerance.h"

enum { SPACING_SAMPLES = 16 };

typedef struct {
    const Curve *sections;
    size_t count;
    double *levels; /* the v of each section */
    double u;       /* where the sections' points, and the second derivatives there, were found */
    Vector *points;
    Equation *rows;
} Loft;

static Vector section_at(const Curve *section, double share) {
    return curve_at(section, domain_at(curve_domain(section), share));
}

static void solve_spline(Loft *loft, double u) {
    const double *v = loft->levels;
    Vector *p = loft->points;
    loft->u = u;
    for (size_t k = 0; k < loft->count; k++) {
        p[k] = section_at(&loft->sections[k], u);
        loft->rows[k] = (Equation){.own = 1};
    }
    for (size_t k = 1; k + 1 < loft->count; k++) {
        double before = v[k] - v[k - 1], after = v[k + 1] - v[k];
        Vector turn = vector_subtract(vector_divide(vector_subtract(p[k + 1], p[k]), after),
                                      vector_divide(vector_subtract(p[k], p[k - 1]), before));
        loft->rows[k] = (Equation){before, 2 * (before + after), after, vector_scale(turn, 6), 0};
    }
    if (loft->count > 2) {
        numeric_solve(loft->rows, loft->count);
    }
}

static Vector loft_at(void *context, Uv at) {
    Loft *loft = context;
    if (at.t[0] != loft->u) {
        solve_spline(loft, at.t[0]);
    }
    size_t k = spline_span((Knots){loft->levels, 0, loft->count - 1}, at.t[1], false);
    double width = loft->levels[k + 1] - loft->levels[k], b = (at.t[1] - loft->levels[k]) / width;
    double a = 1 - b, sag = width * width / 6;
    Vector point =
        spline_blend((Control){loft->points[k], 1}, (Control){loft->points[k + 1], 1}, b).point;
    point = vector_along(point, loft->rows[k].value, (a * a * a - a) * sag);
    return vector_along(point, loft->rows[k + 1].value, (b * b * b - b) * sag);
}

static bool space_sections(Loft *loft) {
    double *levels = loft->levels;
    for (size_t k = 1; k < loft->count; k++) {
        levels[k] = levels[k - 1];
        for (int i = 0; i <= SPACING_SAMPLES; i++) {
            double share = (double)i / SPACING_SAMPLES;
            levels[k] += vector_distance(section_at(&loft->sections[k - 1], share),
                                         section_at(&loft->sections[k], share));
        }
    }
    bool apart = true;
    for (size_t k = 1; k < loft->count; k++) {
        levels[k] /= levels[loft->count - 1];
        apart &= levels[k] - levels[k - 1] > TOLERANCE_GAP;
    }
    return apart;
}

static int compare_numbers(const void *a, const void *b) {
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

/* u breaks wherever any section has a knot. */
static bool begin_along(const Loft *loft, Fit *fit) {
    size_t room = 1, count = 0, degree = 1, kept = 1;
    for (size_t k = 0; k < loft->count; k++) {
        room += loft->sections[k].knots.count;
    }
    double *breaks = calloc(room, sizeof *breaks);
    if (!breaks) {
        return false;
    }
    for (size_t k = 0; k < loft->count; k++) {
        Knots knots = loft->sections[k].knots;
        Domain domain = curve_domain(&loft->sections[k]);
        degree = knots.degree > degree ? knots.degree : degree;
        for (size_t i = knots.degree; i <= knots.count; i++) {
            breaks[count++] = (knots.values[i] - domain.start) / surface_width(domain);
        }
    }
    work_add(fit->work, 30 * (int64_t)count);
    qsort(breaks, count, sizeof *breaks, compare_numbers);
    for (size_t i = 1; i < count; i++) {
        if (breaks[i] - breaks[kept - 1] > TOLERANCE_ROUNDING) {
            breaks[kept++] = breaks[i];
        }
    }
    breaks[kept - 1] = 1;
    bool begun = fit_begin(fit, 0, degree, breaks, kept);
    free(breaks);
    return begun;
}

GeometryStatus surface_loft(const Curve *sections, size_t count, Work *work, Shape *made) {
    *made = (Shape){.kind = SHAPE_SURFACE};
    Loft loft = {sections,
                 count,
                 calloc(count, sizeof(double)),
                 NAN,
                 calloc(count, sizeof(Vector)),
                 calloc(count, sizeof(Equation))};
    Fit fit = {.sample = loft_at, .context = &loft, .work = work};
    GeometryStatus status = GEOMETRY_NO_MEMORY;
    if (loft.levels && loft.points && loft.rows && begin_along(&loft, &fit)) {
        if (!space_sections(&loft)) {
            status = GEOMETRY_ZERO_DIRECTION;
        } else if (fit_begin(&fit, 1, count > 2 ? 3 : 1, loft.levels, count)) {
            status = fit_surface(&fit, made);
        }
    }
    fit_free(&fit);
    free(loft.levels);
    free(loft.points);
    free(loft.rows);
    return status;
}
