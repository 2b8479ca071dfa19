/* A surface's bytes, its points and derivatives, and its isocurves. */
#include "geometry/surface/surface.h"

#include <stdlib.h>
#include <string.h>

static size_t knot_count(Knots knots) {
    return knots.count + knots.degree + 1;
}

static size_t control_count(const Surface *surface) {
    return surface->knots[0].count * surface->knots[1].count;
}

/* How far apart the controls lie that are neighbours along a parameter. */
static size_t stride(const Surface *surface, int way) {
    return way ? 1 : surface->knots[1].count;
}

Surface surface_view(Block block) {
    const SurfaceHeader *header = block.bytes;
    const Control *controls = (const void *)(header + 1);
    Knots u = {(const void *)(controls + (size_t)header->count[0] * header->count[1]),
               header->degree[0], header->count[0]};
    Knots v = {u.values + knot_count(u), header->degree[1], header->count[1]};
    return (Surface){{u, v}, controls, {header->angular[0] != 0, header->angular[1] != 0}, NULL};
}

GeometryStatus surface_check(const Surface *surface) {
    size_t where = 0;
    if (control_count(surface) > SURFACE_MOST_POINTS) {
        return GEOMETRY_TOO_INTRICATE;
    }
    GeometryStatus status =
        spline_check(surface->knots[0], &where) == KNOTS_VALID ? GEOMETRY_OK : GEOMETRY_BAD_SPLINE;
    for (size_t i = 0; status == GEOMETRY_OK && i < surface->knots[0].count; i++) {
        status = curve_check(
            &(Curve){surface->knots[1], surface->controls + i * stride(surface, 0), false, NULL});
    }
    return status;
}

GeometryStatus surface_make(const Surface *surface, Shape *made) {
    *made = (Shape){.kind = SHAPE_SURFACE};
    GeometryStatus status = surface_check(surface);
    if (status != GEOMETRY_OK) {
        return status;
    }
    size_t count = control_count(surface);
    size_t size = sizeof(SurfaceHeader) + count * sizeof(Control) +
                  (knot_count(surface->knots[0]) + knot_count(surface->knots[1])) * sizeof(double);
    SurfaceHeader *header = malloc(size);
    if (!header) {
        return GEOMETRY_NO_MEMORY;
    }
    work_add(surface->work, 4 * (int64_t)count);
    Control *controls = memcpy(header + 1, surface->controls, count * sizeof(Control));
    double *values = (void *)(controls + count);
    for (int way = 0; way < 2; way++) {
        Knots knots = surface->knots[way];
        header->degree[way] = (uint32_t)knots.degree;
        header->count[way] = (uint32_t)knots.count;
        header->angular[way] = surface->angular[way];
        memcpy(values, knots.values, knot_count(knots) * sizeof(double));
        values += knot_count(knots);
    }
    made->block = (Block){header, size};
    return GEOMETRY_OK;
}

/* Moves on to the next span that is not empty, or past the last. */
static bool next_span(Knots knots, size_t *span) {
    *span = *span < knots.degree ? knots.degree : *span + 1;
    while (*span < knots.count && knots.values[*span] == knots.values[*span + 1]) {
        ++*span;
    }
    return *span < knots.count;
}

bool surface_next_patch(const Surface *surface, Patch *patch) {
    if (patch->span[0] && next_span(surface->knots[1], &patch->span[1])) {
        return true;
    }
    patch->span[1] = 0;
    return next_span(surface->knots[1], &patch->span[1]) &&
           next_span(surface->knots[0], &patch->span[0]);
}

Patch surface_patch_at(const Surface *surface, Uv at) {
    return (Patch){{spline_span(surface->knots[0], at.t[0], false),
                    spline_span(surface->knots[1], at.t[1], false)}};
}

typedef double Basis[3][SPLINE_MOST_DEGREE + 1];

/* A span's basis functions and their derivatives. On an angular span, the NURBS's own parameter
 * goes as the tangent of half the angle. */
static void find_basis(const Surface *surface, int way, size_t span, double t, size_t order,
                       Basis basis) {
    Knots knots = surface->knots[way];
    Domain domain = surface_span(surface, way, span);
    double rate = 1, gain = 0, width = surface_width(domain), cosine = 1;
    t = fmin(fmax(t, domain.start), domain.end);
    if (surface->angular[way] && knots.degree == 2) {
        const Control *first = surface->controls + (span - 2) * stride(surface, way);
        cosine = first[stride(surface, way)].weight / first->weight;
    }
    if (cosine < 1) {
        double half = acos(cosine), reach = sqrt((1 - cosine) / (1 + cosine));
        double tangent = tan(half * ((t - domain.start) / width - 0.5));
        rate = half * (1 + tangent * tangent) / (2 * reach);
        gain = 2 * tangent * rate * half / width;
        t = t > domain.start && t < domain.end ? domain_at(domain, (1 + tangent / reach) / 2) : t;
    }
    for (size_t k = 0; k <= order; k++) {
        spline_basis(knots, span, t, k, basis[k]);
    }
    for (size_t i = 0; cosine < 1 && order > 0 && i <= knots.degree; i++) {
        basis[2][i] = order > 1 ? basis[2][i] * rate * rate + basis[1][i] * gain : 0;
        basis[1][i] *= rate;
    }
}

/* Here a Control holds a sum of points multiplied by their weights. */
static inline void accumulate(Control *sum, Control term, double share) {
    sum->point = vector_along(sum->point, term.point, share);
    sum->weight += term.weight * share;
}

/* The quotient rule, for sums[a][b] derived a times by u and b times by v. */
static Jet divide_by_weight(Control sums[3][3], size_t order) {
    double weight = sums[0][0].weight;
    Jet jet = {.point = vector_divide(sums[0][0].point, weight)};
    const Control first[2] = {sums[1][0], sums[0][1]};
    for (int way = 0; order > 0 && way < 2; way++) {
        jet.first[way] =
            vector_divide(vector_along(first[way].point, jet.point, -first[way].weight), weight);
    }
    for (int k = 0; order > 1 && k < 3; k++) {
        int one = k / 2, other = (k + 1) / 2;
        Vector sum = vector_along(sums[2 - k][k].point, jet.point, -sums[2 - k][k].weight);
        sum = vector_along(sum, jet.first[one], -first[other].weight);
        sum = vector_along(sum, jet.first[other], -first[one].weight);
        jet.second[k] = vector_divide(sum, weight);
    }
    return jet;
}

/* Positions are taken from the nearest corner's control, which keeps far-off surfaces accurate
 * and makes a pole's derivative along its edge exactly zero. */
Jet surface_derive(const Surface *surface, Patch patch, Uv at, size_t order) {
    Basis basis[2];
    size_t p = surface->knots[0].degree, q = surface->knots[1].degree, row = stride(surface, 0);
    const Control *controls = surface->controls + (patch.span[0] - p) * row + patch.span[1] - q;
    find_basis(surface, 0, patch.span[0], at.t[0], order, basis[0]);
    find_basis(surface, 1, patch.span[1], at.t[1], order, basis[1]);
    work_add(surface->work, (int64_t)(20 + (order + 2) * (12 + (p + q) * (p + q) / 6)));
    Vector base = controls[(basis[0][0][p] > basis[0][0][0] ? p * row : 0) +
                           (basis[1][0][q] > basis[1][0][0] ? q : 0)]
                      .point;
    Control sums[3][3] = {0};
    for (size_t i = 0; i <= p; i++) {
        Control along[3] = {0};
        for (size_t j = 0; j <= q; j++) {
            Control term = controls[i * row + j];
            term.point = vector_scale(vector_subtract(term.point, base), term.weight);
            for (size_t b = 0; b <= order; b++) {
                accumulate(&along[b], term, basis[1][b][j]);
            }
        }
        for (size_t a = 0; a <= order; a++) {
            for (size_t b = 0; a + b <= order; b++) {
                accumulate(&sums[a][b], along[b], basis[0][a][i]);
            }
        }
    }
    Jet jet = divide_by_weight(sums, order);
    jet.point = vector_settle(base, jet.point);
    return jet;
}

Vector surface_at(const Surface *surface, Uv at) {
    return surface_derive(surface, surface_patch_at(surface, at), at, 0).point;
}

Bounds surface_hull(const Surface *surface) {
    return curve_hull(
        &(Curve){{NULL, 0, control_count(surface)}, surface->controls, false, surface->work});
}

/* One control of an isocurve. */
static Control blend_across(const Surface *surface, int fixed, size_t span, const double *basis,
                            size_t index) {
    size_t degree = surface->knots[fixed].degree, step = stride(surface, fixed);
    const Control *line =
        surface->controls + (span - degree) * step + index * stride(surface, !fixed);
    Vector base = line[basis[degree] > basis[0] ? degree * step : 0].point;
    Control sum = {0};
    for (size_t k = 0; k <= degree; k++) {
        accumulate(&sum, (Control){vector_subtract(line[k * step].point, base), 1},
                   basis[k] * line[k * step].weight);
    }
    work_add(surface->work, 4 * (int64_t)degree);
    return (Control){vector_settle(base, vector_divide(sum.point, sum.weight)), sum.weight};
}

GeometryStatus surface_isocurve(const Surface *surface, int fixed, double t, Shape *made) {
    Knots knots = surface->knots[!fixed];
    Control *controls = calloc(knots.count, sizeof *controls);
    if (!controls) {
        *made = (Shape){.kind = SHAPE_CURVE};
        return GEOMETRY_NO_MEMORY;
    }
    Basis basis;
    size_t span = spline_span(surface->knots[fixed], t, false);
    find_basis(surface, fixed, span, t, 0, basis);
    double unit = blend_across(surface, fixed, span, basis[0], 0).weight;
    for (size_t i = 0; i < knots.count; i++) {
        controls[i] = blend_across(surface, fixed, span, basis[0], i);
        controls[i].weight /= unit;
    }
    Curve curve = {knots, controls, surface->angular[!fixed], surface->work};
    curve.angular = curve.angular && curve_check(&curve) == GEOMETRY_OK;
    GeometryStatus status = curve_make(&curve, made);
    free(controls);
    return status;
}

bool surface_is_closed(const Surface *surface, int way) {
    Basis basis[2];
    size_t spans[2];
    for (int end = 0; end < 2; end++) {
        double t = domain_at(surface_domain(surface, way), end);
        spans[end] = spline_span(surface->knots[way], t, false);
        find_basis(surface, way, spans[end], t, 0, basis[end]);
    }
    Bounds hull = surface_hull(surface);
    double gap = CURVE_MEETING * curve_size(hull) + curve_touching(hull);
    bool closed = true;
    for (size_t i = 0; closed && i < surface->knots[!way].count; i++) {
        closed = vector_distance(blend_across(surface, way, spans[0], basis[0][0], i).point,
                                 blend_across(surface, way, spans[1], basis[1][0], i).point) <= gap;
    }
    return closed;
}

size_t surface_weight(const Surface *surface) {
    size_t degrees = surface->knots[0].degree + surface->knots[1].degree;
    return 2000 + 2 * control_count(surface) + 8 * degrees * degrees;
}

Work surface_allowance(const Surface *surface) {
    return (Work){0, 1500 * (int64_t)surface_weight(surface)};
}
