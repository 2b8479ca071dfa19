/* Follows a function with polynomials through Chebyshev's points, halving where one strays. */
#include "geometry/curve/draft.h"
#include "geometry/tolerance.h"

enum { DEGREE = DRAFT_SAMPLED_DEGREE, SCANS = 128, DEEPEST = 40, STEPS_A_FIT = 200 };

/* Of the size. Across the narrowest span, a steep function moves less than this and a jump more. */
#define JUMP 1e-3

typedef struct {
    Draft *draft;
    Sampler *sample;
    void *context;
    double tolerance, size;
    /* Samples from all over the domain, so that a narrow feature is not stepped over. */
    size_t scans;
    double scanned_at[SCANS];
    Vector scanned[SCANS];
} Sampling;

/* Newton's divided differences, multiplied out in Bernstein's basis. */
static void fit(const Sampling *sampling, Domain domain, Control *controls) {
    double nodes[DEGREE + 1];
    Vector values[DEGREE + 1], sum[DEGREE + 1] = {{0}};
    for (int i = 0; i <= DEGREE; i++) {
        nodes[i] = (1 - cos(M_PI * i / DEGREE)) / 2;
        values[i] = sampling->sample(sampling->context, domain_at(domain, nodes[i]));
    }
    Vector last = values[DEGREE];
    for (int level = 1; level <= DEGREE; level++) {
        for (int i = DEGREE; i >= level; i--) {
            values[i] = vector_divide(vector_subtract(values[i], values[i - 1]),
                                      nodes[i] - nodes[i - level]);
        }
    }
    sum[0] = values[DEGREE];
    for (int degree = 1; degree <= DEGREE; degree++) {
        int k = DEGREE - degree;
        for (int i = degree; i >= 0; i--) {
            double share = (double)i / degree;
            Vector product = vector_scale(sum[i], -nodes[k] * (1 - share));
            product = i ? vector_along(product, sum[i - 1], (1 - nodes[k]) * share) : product;
            sum[i] = vector_add(product, values[k]);
        }
    }
    for (int i = 0; i <= DEGREE; i++) {
        controls[i] = (Control){i < DEGREE ? sum[i] : last, 1};
    }
}

static bool passes(const Sampling *sampling, const Control *controls, double share, Vector point) {
    double knots[2 * DEGREE + 2];
    spline_uniform(DEGREE, DEGREE + 1, knots);
    Curve span = {{knots, DEGREE, DEGREE + 1}, controls, false, sampling->draft->work};
    return vector_distance(curve_at(&span, share), point) <= sampling->tolerance;
}

static bool follows(const Sampling *sampling, Domain domain, const Control *controls) {
    static const double shares[] = {0.5, 0.0713, 0.9287, 0.3291, 0.8214};
    bool near = true;
    for (size_t i = 0; near && i < sizeof shares / sizeof *shares; i++) {
        near = passes(sampling, controls, shares[i],
                      sampling->sample(sampling->context, domain_at(domain, shares[i])));
    }
    for (size_t i = 0; near && i < sampling->scans; i++) {
        double share = (sampling->scanned_at[i] - domain.start) / (domain.end - domain.start);
        near = share < 0 || share > 1 || passes(sampling, controls, share, sampling->scanned[i]);
    }
    return near;
}

static void add_spans(const Sampling *sampling, Domain domain, int depth) {
    Draft *draft = sampling->draft;
    if (draft->status != GEOMETRY_OK) {
        return;
    }
    Control controls[DEGREE + 1];
    work_add(draft->work, STEPS_A_FIT);
    fit(sampling, domain, controls);
    if (!follows(sampling, domain, controls)) {
        double middle = domain_at(domain, 0.5);
        if (depth < DEEPEST && domain.end - domain.start > TOLERANCE_ROUNDING * fabs(middle)) {
            add_spans(sampling, (Domain){domain.start, middle}, depth + 1);
            add_spans(sampling, (Domain){middle, domain.end}, depth + 1);
            return;
        }
        if (vector_distance(controls[0].point, controls[DEGREE].point) > JUMP * sampling->size) {
            draft->status = GEOMETRY_BROKEN;
            draft->broken_at = middle;
        }
        for (int i = 1; i < DEGREE; i++) {
            controls[i] = spline_blend(controls[0], controls[DEGREE], (double)i / DEGREE);
        }
    }
    draft_add_bezier(draft, controls, DEGREE, domain);
}

void draft_add_sampled(Draft *draft, Sampler *sample, void *context, Domain domain, Bounds extent) {
    Sampling sampling = {.draft = draft, .sample = sample, .context = context};
    sampling.scans = extent.low.x > extent.high.x ? SCANS : 0;
    for (size_t i = 0; i < sampling.scans; i++) {
        /* Uneven, so that no periodic function looks constant. */
        double share = i == SCANS - 1 ? 1 : ((double)i + 0.4 * sin((double)(i * i))) / (SCANS - 1);
        sampling.scanned_at[i] = domain_at(domain, share);
        sampling.scanned[i] = sample(context, sampling.scanned_at[i]);
        extent = bounds_include(extent, sampling.scanned[i]);
    }
    double magnitude = fmax(vector_largest(extent.low), vector_largest(extent.high));
    sampling.size = vector_distance(extent.low, extent.high);
    sampling.tolerance = DRAFT_TOLERANCE * sampling.size + TOLERANCE_ROUNDING * magnitude;
    if (!(magnitude <= CURVE_LARGEST)) {
        draft->status = GEOMETRY_NOT_FINITE;
    }
    add_spans(&sampling, domain, 0);
}
