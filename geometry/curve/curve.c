/* A curve's bytes, and its points and derivatives. */
#include "geometry/curve/curve.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/tolerance.h"

Curve curve_view(Block block) {
    const CurveHeader *header = block.bytes;
    const Control *controls = (const void *)(header + 1);
    return (Curve){{(const void *)(controls + header->count), header->degree, header->count},
                   controls,
                   header->angular != 0,
                   NULL};
}

static bool is_angular(const Curve *curve) {
    const double *u = curve->knots.values;
    bool fits = curve->knots.degree == 2 && curve->knots.count % 2 == 1 && u[0] == u[2];
    for (size_t i = 0; fits && i < curve->knots.count; i++) {
        double weight = curve->controls[i].weight;
        fits = i % 2 ? weight >= 0.5 && weight < 1 : weight == 1 && u[i + 1] == u[i + 2];
    }
    return fits;
}

GeometryStatus curve_check(const Curve *curve) {
    size_t where = 0;
    if (curve->knots.count > CURVE_MOST_POINTS) {
        return GEOMETRY_TOO_INTRICATE;
    }
    if (spline_check(curve->knots, &where) != KNOTS_VALID) {
        return GEOMETRY_BAD_SPLINE;
    }
    for (size_t i = 0; i < curve->knots.count; i++) {
        Control control = curve->controls[i];
        if (!vector_is_finite(control.point) || vector_largest(control.point) > CURVE_LARGEST) {
            return GEOMETRY_NOT_FINITE;
        }
        if (!(control.weight >= SPLINE_LEAST_WEIGHT && control.weight <= 1 / SPLINE_LEAST_WEIGHT)) {
            return GEOMETRY_BAD_SPLINE;
        }
    }
    return !curve->angular || is_angular(curve) ? GEOMETRY_OK : GEOMETRY_BAD_SPLINE;
}

GeometryStatus curve_make(const Curve *curve, Shape *made) {
    *made = (Shape){.kind = SHAPE_CURVE};
    GeometryStatus status = curve_check(curve);
    if (status != GEOMETRY_OK) {
        return status;
    }
    Knots knots = curve->knots;
    size_t controls = knots.count * sizeof(Control);
    size_t values = (knots.count + knots.degree + 1) * sizeof(double);
    CurveHeader *header = malloc(sizeof *header + controls + values);
    if (!header) {
        return GEOMETRY_NO_MEMORY;
    }
    work_add(curve->work, 4 * (int64_t)knots.count);
    *header = (CurveHeader){(uint32_t)knots.degree, (uint32_t)knots.count, curve->angular};
    memcpy(header + 1, curve->controls, controls);
    memcpy((char *)(header + 1) + controls, knots.values, values);
    made->block = (Block){header, sizeof *header + controls + values};
    return GEOMETRY_OK;
}

void curve_free(Shape *made) {
    free((void *)made->block.bytes);
    made->block = (Block){NULL, 0};
}

/* The span is middle + bulge (cos a - 1) + across sin a, for angles a either side of 0. */
static void derive_angular(const Curve *curve, size_t span, double t, size_t order,
                           Vector *values) {
    const Control *c = curve->controls + span - 2;
    Domain domain = curve_span(curve, span);
    double weight = c[1].weight, half = acos(weight), rate = 2 * half / (domain.end - domain.start);
    double angle = (t - domain.start) * rate - half, sine = sin(half);
    Vector chord = vector_scale(vector_subtract(c[2].point, c[0].point), 0.5);
    Vector rise = vector_subtract(vector_subtract(c[1].point, c[0].point), chord);
    Vector bulge = vector_scale(rise, weight / (sine * sine)), across = vector_divide(chord, sine);
    double x = cos(angle), y = sin(angle);
    double lift = 2 * sin((half + angle) / 2) * sin((half - angle) / 2);
    Vector step = vector_along(vector_scale(bulge, lift), across, y + sine);
    values[0] = t == domain.end ? c[2].point : vector_settle(c[0].point, step);
    for (size_t k = 1; k <= order; k++) {
        double turned = x * rate;
        x = -y * rate;
        y = turned;
        values[k] = vector_settle(vector_scale(bulge, x), vector_scale(across, y));
    }
}

/* Positions are taken from the control that counts most, which keeps far-off curves accurate. */
static void derive_spline(const Curve *curve, size_t span, double t, size_t order, Vector *values) {
    size_t degree = curve->knots.degree, heaviest = 0;
    const Control *controls = curve->controls + span - degree;
    double basis[SPLINE_MOST_DEGREE + 1], weights[CURVE_MOST_ORDER + 1];
    bool rational = false;
    for (size_t k = 0; k <= order; k++) {
        spline_basis(curve->knots, span, t, k, basis);
        for (size_t i = 0; k == 0 && i <= degree; i++) {
            bool more = basis[i] * controls[i].weight > basis[heaviest] * controls[heaviest].weight;
            heaviest = more ? i : heaviest;
            rational |= controls[i].weight != controls[0].weight;
        }
        Vector sum = {0, 0, 0};
        weights[k] = 0;
        for (size_t i = 0; i <= degree; i++) {
            double share = rational ? basis[i] * controls[i].weight : basis[i];
            sum = vector_along(sum, vector_subtract(controls[i].point, controls[heaviest].point),
                               share);
            weights[k] += share;
        }
        double binomial = 1; /* Leibniz's rule, solved for the quotient's highest derivative */
        for (size_t j = 1; rational && j <= k; j++) {
            binomial = binomial * (double)(k + 1 - j) / (double)j;
            sum = vector_along(sum, values[k - j], -binomial * weights[j]);
        }
        values[k] = rational ? vector_divide(sum, weights[0]) : sum;
    }
    values[0] = vector_settle(controls[heaviest].point, values[0]);
}

void curve_derivatives(const Curve *curve, double t, bool before, size_t order, Vector *values) {
    Domain domain = curve_domain(curve);
    size_t degree = curve->knots.degree, span = spline_span(curve->knots, t, before);
    t = fmin(fmax(t, domain.start), domain.end);
    work_add(curve->work, (int64_t)(10 + (order + 1) * (4 + order + degree * (degree + 4) / 4)));
    if (curve->angular) {
        derive_angular(curve, span, t, order, values);
    } else {
        derive_spline(curve, span, t, order, values);
    }
}

Vector curve_at(const Curve *curve, double t) {
    Vector point;
    curve_derivatives(curve, t, false, 0, &point);
    return point;
}

static Bounds hull_of(const Curve *curve, size_t first, size_t count) {
    Bounds hull = bounds_empty();
    work_add(curve->work, 2 * (int64_t)count);
    for (size_t i = first; i < first + count; i++) {
        hull = bounds_include(hull, curve->controls[i].point);
    }
    return hull;
}

Bounds curve_hull(const Curve *curve) {
    return hull_of(curve, 0, curve->knots.count);
}

Bounds curve_span_hull(const Curve *curve, size_t span) {
    return hull_of(curve, span - curve->knots.degree, curve->knots.degree + 1);
}

double curve_touching(Bounds hull) {
    Tolerance tolerance;
    return tolerance_within(hull, &tolerance) == GEOMETRY_OK ? tolerance.distance : 0;
}

bool curve_is_closed(const Curve *curve) {
    Bounds hull = curve_hull(curve);
    return vector_distance(curve_end(curve, false), curve_end(curve, true)) <=
           CURVE_MEETING * curve_size(hull) + curve_touching(hull);
}
