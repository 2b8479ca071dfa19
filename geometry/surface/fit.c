/* A surface is fitted as a grid of Bézier patches. Each round measures the error along u and along
 * v apart, and raises the degree or halves the spans of whichever strays. */
#include "geometry/surface/fit.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/tolerance.h"

enum { HIGH_DEGREE = 11, CURVE_DEGREE = 7, SCANS = 600, ENOUGH_POINTS = 50000, MOST_ROUNDS = 40 };

/* Shares of a span that are far from every node. */
static const double TRIALS[] = {0.4621, 0.9537};

static double node(size_t index, size_t degree) {
    return index == degree ? 1 : (1 - cos(M_PI * (double)index / (double)degree)) / 2;
}

/* Turns points at the nodes into the controls of the Bézier curve through them: divided
 * differences, then Horner's rule in Bernstein's basis. The two ends stay as they are. */
static void interpolate(Control *controls, size_t stride, size_t degree, const double *nodes) {
    Vector terms[SPLINE_MOST_DEGREE + 1], sum[SPLINE_MOST_DEGREE + 2] = {{0}};
    for (size_t i = 0; i <= degree; i++) {
        Vector term = controls[i * stride].point;
        for (size_t k = 0; k < i; k++) {
            term = vector_divide(vector_subtract(term, terms[k]), nodes[i] - nodes[k]);
        }
        terms[i] = term;
    }
    for (size_t order = 0; order <= degree; order++) {
        double root = nodes[degree - order];
        Vector before = {0, 0, 0};
        for (size_t i = 0; i <= order; i++) {
            double share = order ? (double)i / (double)order : 0;
            Vector next = vector_along(terms[degree - order], before, (1 - root) * share);
            before = sum[i];
            sum[i] = vector_along(next, before, -root * (1 - share));
        }
    }
    for (size_t i = 1; i < degree; i++) {
        controls[i * stride].point = sum[i];
    }
}

static void list_nodes(size_t degree, double *nodes) {
    for (size_t i = 0; i <= degree; i++) {
        nodes[i] = node(i, degree);
    }
}

void fit_curve(Draft *draft, Sampler *sample, void *context, Domain domain, double tolerance,
               int depth) {
    if (draft->status != GEOMETRY_OK || work_exhausted(draft->work)) {
        return;
    }
    Control controls[CURVE_DEGREE + 1];
    double nodes[CURVE_DEGREE + 1], knots[2 * CURVE_DEGREE + 2];
    list_nodes(CURVE_DEGREE, nodes);
    for (size_t i = 0; i <= CURVE_DEGREE; i++) {
        controls[i] = (Control){sample(context, domain_at(domain, nodes[i])), 1};
    }
    interpolate(controls, 1, CURVE_DEGREE, nodes);
    spline_uniform(CURVE_DEGREE, CURVE_DEGREE + 1, knots);
    Curve span = {{knots, CURVE_DEGREE, CURVE_DEGREE + 1}, controls, false, draft->work};
    bool near = true;
    for (int k = 0; near && k < 2; k++) {
        near = vector_distance(curve_at(&span, TRIALS[k]),
                               sample(context, domain_at(domain, TRIALS[k]))) <= tolerance;
    }
    double middle = domain_at(domain, 0.5);
    if (!near && depth > 0 && surface_width(domain) > TOLERANCE_GAP * fabs(middle)) {
        fit_curve(draft, sample, context, (Domain){domain.start, middle}, tolerance, depth - 1);
        fit_curve(draft, sample, context, (Domain){middle, domain.end}, tolerance, depth - 1);
        return;
    }
    for (size_t i = 1; !near && i < CURVE_DEGREE; i++) {
        controls[i] = spline_blend(controls[0], controls[CURVE_DEGREE], (double)i / CURVE_DEGREE);
    }
    draft_add_bezier(draft, controls, CURVE_DEGREE, domain);
}

bool fit_begin(Fit *fit, int way, size_t degree, const double *breaks, size_t count) {
    fit->degree[way] = degree < HIGH_DEGREE ? degree : HIGH_DEGREE;
    fit->spans[way] = count - 1;
    fit->breaks[way] = malloc(count * sizeof *breaks);
    return fit->breaks[way] && memcpy(fit->breaks[way], breaks, count * sizeof *breaks);
}

static void free_round(Fit *fit) {
    for (int way = 0; way < 2; way++) {
        free(fit->errors[way]);
        free(fit->knots[way]);
        fit->errors[way] = fit->knots[way] = NULL;
    }
    free(fit->controls);
    fit->controls = NULL;
}

void fit_free(Fit *fit) {
    free_round(fit);
    free(fit->breaks[0]);
    free(fit->breaks[1]);
    fit->breaks[0] = fit->breaks[1] = NULL;
}

static size_t line_count(const Fit *fit, int way) {
    return fit->spans[way] * fit->degree[way] + 1;
}

static Domain span_of(const Fit *fit, int way, size_t span) {
    return (Domain){fit->breaks[way][span], fit->breaks[way][span + 1]};
}

/* The parameter at which a row or column of controls is sampled. */
static double line_at(const Fit *fit, int way, size_t line) {
    size_t degree = fit->degree[way];
    return line % degree ? domain_at(span_of(fit, way, line / degree), node(line % degree, degree))
                         : fit->breaks[way][line / degree];
}

static GeometryStatus fit_round(Fit *fit, Surface *surface) {
    size_t counts[2] = {line_count(fit, 0), line_count(fit, 1)}, strides[2] = {counts[1], 1};
    free_round(fit);
    if (counts[0] * counts[1] > SURFACE_MOST_POINTS) {
        return GEOMETRY_TOO_INTRICATE;
    }
    fit->controls = calloc(counts[0] * counts[1], sizeof(Control));
    *surface = (Surface){.controls = fit->controls, .work = fit->work};
    for (int way = 0; way < 2; way++) {
        size_t degree = fit->degree[way];
        fit->errors[way] = calloc(fit->spans[way], sizeof(double));
        fit->knots[way] = calloc(counts[way] + degree + 1, sizeof(double));
        if (!fit->controls || !fit->errors[way] || !fit->knots[way]) {
            return GEOMETRY_NO_MEMORY;
        }
        for (size_t i = 0; i <= counts[way] + degree; i++) {
            size_t index = i ? (i - 1) / degree : 0;
            fit->knots[way][i] = fit->breaks[way][index - (index > fit->spans[way])];
        }
        surface->knots[way] = (Knots){fit->knots[way], degree, counts[way]};
    }
    for (size_t i = 0; i < counts[0] * counts[1] && !work_exhausted(fit->work); i++) {
        Uv at = {{line_at(fit, 0, i / counts[1]), line_at(fit, 1, i % counts[1])}};
        fit->controls[i] = (Control){fit->sample(fit->context, at), 1};
        work_add(fit->work, 20 + 2 * (int64_t)(fit->degree[0] + fit->degree[1]));
    }
    for (int way = 0; way < 2; way++) {
        double nodes[HIGH_DEGREE + 1];
        list_nodes(fit->degree[way], nodes);
        for (size_t k = 0; k < fit->spans[way] * counts[!way]; k++) {
            size_t first = k / counts[!way] * fit->degree[way] * strides[way];
            interpolate(fit->controls + first + k % counts[!way] * strides[!way], strides[way],
                        fit->degree[way], nodes);
        }
    }
    return work_exhausted(fit->work) ? GEOMETRY_TOO_MUCH_WORK : surface_check(surface);
}

/* Holds the error at a place against the span there of one parameter, or with -1 of both. */
static void judge(Fit *fit, const Surface *surface, Uv at, Vector truth, int blamed,
                  double *worst) {
    Patch patch = surface_patch_at(surface, at);
    double error = vector_distance(surface_derive(surface, patch, at, 0).point, truth);
    for (int way = 0; way < 2; way++) {
        double *kept = &fit->errors[way][patch.span[way] / fit->degree[way] - 1];
        *kept = blamed == !way ? *kept : fmax(*kept, error);
    }
    if (error > *worst) {
        *worst = error;
        fit->worst = at;
    }
}

/* On a line of nodes, all of the error is the other parameter's. */
static void judge_along(Fit *fit, const Surface *surface, int way, double *worst) {
    size_t lines = line_count(fit, !way), step = fit->degree[!way] > 3 ? 3 : 1;
    for (size_t k = 0; k < 2 * fit->spans[way] && !work_exhausted(fit->work); k++) {
        for (size_t line = 0; line < lines; line += step) {
            Uv at;
            at.t[way] = domain_at(span_of(fit, way, k / 2), TRIALS[k % 2]);
            at.t[!way] = line_at(fit, !way, line);
            judge(fit, surface, at, fit->sample(fit->context, at), way, worst);
        }
    }
}

/* False when memory runs out. */
static bool refine(Fit *fit, int way, double allowed) {
    double *breaks = calloc(2 * fit->spans[way] + 1, sizeof *breaks);
    size_t count = 0, degree = fit->degree[way];
    for (size_t span = 0; breaks && span < fit->spans[way]; span++) {
        Domain domain = span_of(fit, way, span);
        double middle = domain_at(domain, 0.5);
        breaks[count++] = domain.start;
        if (fit->errors[way][span] > allowed && degree < HIGH_DEGREE) {
            fit->degree[way] = degree < 3 ? 3 : HIGH_DEGREE;
        } else if (fit->errors[way][span] > allowed && domain.start < middle &&
                   middle < domain.end) {
            breaks[count++] = middle;
        }
        breaks[count] = domain.end;
    }
    free(fit->breaks[way]);
    fit->breaks[way] = breaks;
    fit->spans[way] = count;
    return breaks;
}

/* Spread evenly but in no rows, so that no periodic function looks constant. */
static Uv scan_place(const Fit *fit, int index) {
    static const double steps[2] = {0.7548776662466927, 0.5698402909980532};
    Uv at;
    for (int way = 0; way < 2; way++) {
        at.t[way] = domain_at((Domain){fit->breaks[way][0], fit->breaks[way][fit->spans[way]]},
                              fmod(0.5 + index * steps[way], 1));
    }
    return at;
}

GeometryStatus fit_surface(Fit *fit, Shape *made) {
    *made = (Shape){.kind = SHAPE_SURFACE};
    Vector scanned[SCANS];
    Bounds box = bounds_empty();
    for (int i = 0; i < SCANS; i++) {
        scanned[i] = fit->sample(fit->context, scan_place(fit, i));
        box = bounds_include(box, scanned[i]);
    }
    double magnitude = fmax(vector_largest(box.low), vector_largest(box.high));
    double tolerance = FIT_TOLERANCE * curve_size(box) + TOLERANCE_ROUNDING * magnitude;
    for (int round = 1;; round++) {
        Surface surface;
        GeometryStatus status = fit_round(fit, &surface);
        if (status != GEOMETRY_OK) {
            return status;
        }
        double worst = 0;
        judge_along(fit, &surface, 0, &worst);
        judge_along(fit, &surface, 1, &worst);
        bool lines_fit = worst <= tolerance;
        for (int i = 0; lines_fit && i < SCANS; i++) {
            judge(fit, &surface, scan_place(fit, i), scanned[i], -1, &worst);
        }
        bool last = round == MOST_ROUNDS ||
                    (round > 3 && line_count(fit, 0) * line_count(fit, 1) > ENOUGH_POINTS);
        if (work_exhausted(fit->work)) {
            return GEOMETRY_TOO_MUCH_WORK;
        }
        if (worst <= tolerance || last) {
            return worst <= tolerance + FIT_LAST_RESORT * curve_size(box)
                       ? surface_make(&surface, made)
                       : GEOMETRY_BROKEN;
        }
        if (!refine(fit, 0, tolerance) || !refine(fit, 1, tolerance)) {
            return GEOMETRY_NO_MEMORY;
        }
    }
}
