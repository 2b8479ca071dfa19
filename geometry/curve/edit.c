/* Trimming, knot insertion and elevation are one operation: each new control is the curve's
 * blossom at a run of the new knots. */
#include "geometry/curve/edit.h"

#include <stdlib.h>

#include "geometry/curve/draft.h"
#include "geometry/curve/make.h"

/* Here a control's point is multiplied by its weight, so the mix is linear. */
static Control mix(Control a, Control b, double t) {
    Control from = t < 0.5 ? a : b;
    double step = t < 0.5 ? t : t - 1;
    return (Control){vector_along(from.point, vector_subtract(b.point, a.point), step),
                     from.weight + step * (b.weight - a.weight)};
}

/* At the knots of `run`, leaving out the one at `skipped`. Taking them from the last keeps every
 * mix that counts between its two ends. */
static Control blossom(const Curve *curve, size_t span, const double *run, size_t skipped) {
    size_t degree = curve->knots.degree;
    const double *u = curve->knots.values + span - degree;
    Control row[SPLINE_MOST_DEGREE + 1];
    work_add(curve->work, (int64_t)(8 + degree * degree));
    for (size_t i = 0; i <= degree; i++) {
        Control control = curve->controls[span - degree + i];
        row[i] = (Control){vector_scale(control.point, control.weight), control.weight};
    }
    for (size_t level = 1; level <= degree; level++) {
        double t = run[degree - level + (degree - level >= skipped)];
        for (size_t i = degree; i >= level; i--) {
            row[i] = mix(row[i - 1], row[i], (t - u[i]) / (u[i + degree + 1 - level] - u[i]));
        }
    }
    return row[degree];
}

/* One degree higher, the blossom is the mean of those that each leave out a knot. */
static Control control_for(const Curve *curve, Knots knots, size_t index) {
    size_t span = spline_span(curve->knots, knots.values[index], false);
    const double *run = knots.values + index + 1;
    Control mean = blossom(curve, span, run, curve->knots.degree);
    for (size_t i = 0; knots.degree > curve->knots.degree && i + 1 < knots.degree; i++) {
        mean = mix(mean, blossom(curve, span, run, i), 1 / (double)(i + 2));
    }
    return (Control){vector_divide(mean.point, mean.weight), mean.weight};
}

typedef struct {
    Domain range;
    bool raise;
    double knot;
    size_t times;
} Refinement;

static size_t refine_knots(const Curve *curve, Refinement change, double *values) {
    size_t degree = curve->knots.degree + change.raise, count = 0;
    while (count <= degree) {
        values[count++] = change.range.start;
    }
    for (size_t i = curve->knots.degree; i <= curve->knots.count; i++) {
        double u = curve->knots.values[i];
        for (; change.times > 0 && change.knot <= u; change.times--) {
            values[count++] = change.knot;
        }
        if (u > change.range.start && u < change.range.end) {
            if (change.raise && u > values[count - 1]) {
                values[count++] = u;
            }
            values[count++] = u;
        }
    }
    for (size_t i = 0; i <= degree; i++) {
        values[count + i] = change.range.end;
    }
    return count;
}

static GeometryStatus refine(const Curve *curve, Refinement change, Shape *made) {
    size_t degree = curve->knots.degree + change.raise, where = 0;
    size_t room = 2 * (curve->knots.count + degree + 1) + change.times;
    double *values = calloc(room, sizeof *values);
    Control *controls = calloc(room, sizeof *controls);
    GeometryStatus status = GEOMETRY_NO_MEMORY;
    *made = (Shape){.kind = SHAPE_CURVE};
    work_add(curve->work, (int64_t)room);
    if (values && controls) {
        Knots knots = {values, degree, refine_knots(curve, change, values)};
        status = spline_check(knots, &where) == KNOTS_VALID ? GEOMETRY_OK : GEOMETRY_BAD_SPLINE;
        for (size_t i = 0; status == GEOMETRY_OK && i < knots.count; i++) {
            controls[i] = control_for(curve, knots, i);
            status = work_exhausted(curve->work) ? GEOMETRY_TOO_MUCH_WORK : GEOMETRY_OK;
        }
        if (status == GEOMETRY_OK) {
            status = curve_make(&(Curve){knots, controls, false, curve->work}, made);
        }
    }
    free(values);
    free(controls);
    return status;
}

static GeometryStatus trim_arc(const Curve *curve, Domain range, Shape *made) {
    Domain first = curve_span(curve, 2);
    double rate = 2 * acos(curve->controls[1].weight) / (first.end - first.start);
    Vector at[3];
    curve_derivatives(curve, range.start, false, 2, at);
    Vector x = vector_divide(at[2], -rate * rate);
    GeometryStatus status =
        curve_arc((Ellipse){vector_subtract(at[0], x), x, vector_divide(at[1], rate)},
                  (Domain){0, fmin(360, (range.end - range.start) * rate * 180 / M_PI)}, made);
    if (status != GEOMETRY_OK) {
        return status;
    }
    Curve arc = curve_view(made->block);
    Control *controls = (Control *)arc.controls;
    double *knots = (double *)arc.knots.values;
    controls[0].point = at[0];
    controls[arc.knots.count - 1].point = curve_at(curve, range.end);
    for (size_t i = 0; i < arc.knots.count + 3; i++) {
        knots[i] = domain_at(range, knots[i]);
    }
    return GEOMETRY_OK;
}

GeometryStatus curve_trim(const Curve *curve, Domain range, Shape *made) {
    return curve->angular ? trim_arc(curve, range, made)
                          : refine(curve, (Refinement){.range = range}, made);
}

GeometryStatus curve_insert_knot(const Curve *curve, double t, size_t times, Shape *made) {
    return refine(curve, (Refinement){curve_domain(curve), false, t, times}, made);
}

GeometryStatus curve_elevate(const Curve *curve, size_t degree, Shape *made) {
    Refinement change = {.range = curve_domain(curve), .raise = degree > curve->knots.degree};
    GeometryStatus status = refine(curve, change, made);
    for (size_t reached = curve->knots.degree + 1; status == GEOMETRY_OK && reached < degree;
         reached++) {
        Shape lower = *made;
        Curve view = curve_view(lower.block);
        view.work = curve->work;
        status = refine(&view, change, made);
        curve_free(&lower);
    }
    return status;
}

static void reverse_in_place(Shape *made) {
    Curve curve = curve_view(made->block);
    Domain domain = curve_domain(&curve);
    Control *controls = (Control *)curve.controls;
    double *knots = (double *)curve.knots.values;
    for (size_t i = 0, j = curve.knots.count - 1; i < j; i++, j--) {
        Control kept = controls[i];
        controls[i] = controls[j];
        controls[j] = kept;
    }
    size_t last = curve.knots.count + curve.knots.degree;
    for (size_t i = 0; 2 * i <= last; i++) {
        double pair[] = {knots[last - i], knots[i]};
        for (size_t k = 0; k < 2; k++) {
            knots[k ? last - i : i] =
                pair[k] == domain.start ? domain.end : domain.start + (domain.end - pair[k]);
        }
    }
}

GeometryStatus curve_reverse(const Curve *curve, Shape *made) {
    GeometryStatus status = curve_make(curve, made);
    if (status == GEOMETRY_OK) {
        reverse_in_place(made);
    }
    return status;
}

static bool ends_near(const Curve *curve, bool last, Vector point, double gap) {
    return vector_distance(curve_end(curve, last), point) <= gap;
}

static bool has_end_near(const Curve *curve, Vector point, double gap) {
    return ends_near(curve, false, point, gap) || ends_near(curve, true, point, gap);
}

GeometryStatus curve_join(const Curve *parts, size_t count, size_t *apart, Shape *made) {
    Bounds hull = bounds_empty();
    size_t degree = 1;
    for (size_t i = 0; i < count; i++) {
        Bounds own = curve_hull(&parts[i]);
        hull = bounds_include(bounds_include(hull, own.low), own.high);
        degree = parts[i].knots.degree > degree ? parts[i].knots.degree : degree;
    }
    double gap = CURVE_JOINT_GAP * curve_size(hull) + curve_touching(hull);
    Draft draft = {.work = parts[0].work};
    Vector reached =
        curve_end(parts, count > 1 && !has_end_near(parts + 1, curve_end(parts, true), gap) &&
                             has_end_near(parts + 1, curve_end(parts, false), gap));
    for (size_t i = 0; i < count && draft.status == GEOMETRY_OK; i++) {
        Shape raised = {0};
        *apart = i;
        draft.status = has_end_near(&parts[i], reached, gap)
                           ? curve_elevate(&parts[i], degree, &raised)
                           : GEOMETRY_BROKEN;
        if (draft.status == GEOMETRY_OK) {
            if (!ends_near(&parts[i], false, reached, gap)) {
                reverse_in_place(&raised);
            }
            Curve part = curve_view(raised.block);
            draft_add(&draft, &part);
            reached = curve_end(&part, true);
            curve_free(&raised);
        }
    }
    return draft_to_curve(&draft, made);
}
