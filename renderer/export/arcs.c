/* A curve that is all lines and circular arcs stays so. Any other is faceted. */
#include <stdlib.h>

#include "geometry/curve/curve.h"
#include "renderer/export/backend.h"

enum { SAMPLES = 8 };

/* A radius of 0 means that the span is straight. */
static bool read_span(const Curve *curve, Domain span, double tolerance, Arc *arc) {
    *arc = (Arc){.from = curve_at(curve, span.start), .to = curve_at(curve, span.end)};
    Vector u = vector_subtract(curve_at(curve, domain_at(span, 0.5)), arc->from);
    Vector v = vector_subtract(arc->to, arc->from), across = vector_cross(u, v);
    Circle *circle = &arc->circle;
    if (vector_length(across) > tolerance * vector_length(v)) {
        Vector lean =
            vector_subtract(vector_scale(v, vector_dot(u, u)), vector_scale(u, vector_dot(v, v)));
        Vector arm = vector_divide(vector_cross(lean, across), 2 * vector_dot(across, across));
        *circle = (Circle){.centre = vector_add(arc->from, arm), .radius = vector_length(arm)};
        (void)vector_unit(across, &circle->normal);
    }
    for (int i = 1; i < SAMPLES; i++) {
        Vector at = curve_at(curve, domain_at(span, (double)i / SAMPLES));
        Vector arm = vector_subtract(at, circle->radius > 0 ? circle->centre : arc->from);
        double stray = circle->radius > 0 ? hypot(vector_length(arm) - circle->radius,
                                                  vector_dot(arm, circle->normal))
                                          : vector_length(vector_cross(arm, v)) / vector_length(v);
        if (!(stray <= tolerance)) {
            return false;
        }
    }
    return true;
}

static void give(Export *export, Arc arc) {
    if (arc.circle.radius > 0) {
        export->backend->arc(export, arc);
    } else {
        export->backend->path(export, (Path){(Vector[]){arc.from, arc.to}, 2}, false);
    }
}

static bool carries_on(Arc run, Arc next, double tolerance) {
    return run.circle.radius > 0 && next.circle.radius > 0 &&
           vector_distance(run.from, run.to) > 0 &&
           vector_distance(run.circle.centre, next.circle.centre) <= 100 * tolerance &&
           vector_distance(run.circle.normal, next.circle.normal) <= 1e-6;
}

/* Without `export` it only says whether the curve has an arc and nothing but arcs and lines. */
static bool give_spans(Export *export, const Curve *curve) {
    double tolerance = curve_touching(curve_hull(curve));
    bool started = false, round = false;
    Arc run = {0}, next;
    for (size_t i = curve->knots.degree; i < curve->knots.count; i++) {
        Domain span = curve_span(curve, i);
        if (span.end <= span.start) {
            continue;
        }
        if (!read_span(curve, span, tolerance, &next)) {
            return false;
        }
        round |= next.circle.radius > 0;
        if (carries_on(run, next, tolerance)) {
            run.to = vector_distance(run.from, next.to) <= tolerance ? run.from : next.to;
            continue;
        }
        if (started && export) {
            give(export, run);
        }
        run = next;
        started = true;
    }
    if (export) {
        give(export, run);
    }
    return round;
}

void export_curve(Export *export, Block curve) {
    Curve view = curve_view(curve);
    if (export->backend->arc && give_spans(NULL, &view)) {
        give_spans(export, &view);
        return;
    }
    Facets facets;
    double tolerance = EXPORT_FINENESS * curve_size(curve_hull(&view));
    if (export_require(export, curve_facet(&view, tolerance, &facets))) {
        bool closed = facets.count > 3 && curve_is_closed(&view);
        export->backend->path(export, (Path){facets.points, facets.count - closed}, closed);
        free(facets.points);
    }
}
