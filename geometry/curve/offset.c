/* The offset of a flat curve. Each smooth run is sampled, and then the runs are joined. */
#include <stdlib.h>

#include "geometry/curve/draft.h"
#include "geometry/curve/edit.h"
#include "geometry/curve/measure.h"
#include "geometry/curve/meet.h"

#define CORNER 1e-6 /* radians */

typedef struct {
    Shape shape;
    Domain kept;
    Vector corner, arriving, leaving; /* the curve's last point, and the tangents either side */
    bool cut_back;
} Run;

typedef struct {
    const Curve *curve;
    double distance;
    Vector normal;
    Bounds extent;
    Domain span;
    Run *runs;
    size_t count;
} Offset;

static Vector beside(const Offset *offset, Vector point, Vector tangent) {
    return vector_settle(point,
                         vector_scale(vector_cross(offset->normal, tangent), offset->distance));
}

static Vector sample_span(void *context, double t) {
    const Offset *offset = context;
    Vector tangent = {0, 0, 0};
    (void)curve_tangent(offset->curve, t, t == offset->span.end, &tangent);
    return beside(offset, curve_at(offset->curve, t), tangent);
}

static GeometryStatus end_run(Offset *offset, Draft *draft, Vector leaving) {
    Run *run = &offset->runs[offset->count++];
    run->leaving = leaving;
    GeometryStatus status = draft_to_curve(draft, &run->shape);
    if (status == GEOMETRY_OK) {
        Curve curve = curve_view(run->shape.block);
        run->kept = curve_domain(&curve);
    }
    return status;
}

/* A span too short to have a direction of its own is passed over. */
static GeometryStatus sample_runs(Offset *offset) {
    const Curve *curve = offset->curve;
    Draft draft = {.work = curve->work};
    Vector first = {0, 0, 0}, tangent;
    double shortest = CURVE_JOINT_GAP * curve_size(curve_hull(curve));
    for (size_t span = curve->knots.degree;
         span < curve->knots.count && draft.status == GEOMETRY_OK; span++) {
        Domain domain = curve_span(curve, span);
        if (domain.start == domain.end || curve_size(curve_span_hull(curve, span)) <= shortest ||
            !curve_tangent(curve, domain.start, false, &tangent)) {
            continue;
        }
        if (draft.count == 0) {
            first = tangent;
        } else if (vector_distance(tangent, offset->runs[offset->count].arriving) > CORNER) {
            draft.status = end_run(offset, &draft, tangent);
        }
        Run *run = &offset->runs[offset->count];
        offset->span = domain;
        draft_add_sampled(&draft, sample_span, offset, domain, offset->extent);
        run->corner = curve_at(curve, domain.end);
        (void)curve_tangent(curve, domain.end, true, &run->arriving);
    }
    if (draft.count == 0 && draft.status == GEOMETRY_OK) {
        return GEOMETRY_ZERO_DIRECTION;
    }
    return end_run(offset, &draft,
                   curve_is_closed(curve) ? first : offset->runs[offset->count].arriving);
}

static double turn_at(const Offset *offset, const Run *run) {
    double sine = vector_dot(vector_cross(run->arriving, run->leaving), offset->normal);
    double turn = atan2(sine, vector_dot(run->arriving, run->leaving));
    return fabs(turn) > M_PI - CORNER ? copysign(M_PI, -offset->distance) : turn;
}

/* Cuts two runs back to their crossing nearest the corner. One run may be both: then its halves
 * are crossed. */
static void cut_back(const Offset *offset, Run *run, Run *next) {
    Shape parts[2] = {{0}};
    Tree trees[2] = {0};
    bool made = true;
    for (int i = 0; i < 2; i++) {
        Curve curve = curve_view((i ? next : run)->shape.block);
        Domain range = (i ? next : run)->kept;
        curve.work = offset->curve->work;
        if (run == next) {
            range = (Domain){domain_at(range, i ? 0 : 0.51), domain_at(range, i ? 0.49 : 1)};
        }
        made = made && curve_trim(&curve, range, &parts[i]) == GEOMETRY_OK &&
               tree_of_shape(&parts[i], curve.work, &trees[i]) == GEOMETRY_OK;
    }
    Touches touches = made ? touches_of_curves(&trees[0], &trees[1]) : (Touches){0};
    if (touches.count > 0) {
        double s = touches.items[touches.count - 1].t;
        double t = search_nearest(&trees[1], curve_at(&trees[0].curve, s)).t;
        run->cut_back = s > run->kept.start && t < next->kept.end;
        run->kept.end = run->cut_back ? s : run->kept.end;
        next->kept.start = run->cut_back ? t : next->kept.start;
    }
    free(touches.items);
    for (int i = 0; i < 2; i++) {
        tree_free(&trees[i]);
        curve_free(&parts[i]);
    }
}

typedef struct {
    const Offset *offset;
    const Run *run;
    double rate;
} Rounding;

static Vector sample_corner(void *context, double t) {
    const Rounding *rounding = context;
    Vector along = rounding->run->arriving, left = vector_cross(rounding->offset->normal, along);
    double angle = t * rounding->rate;
    return beside(rounding->offset, rounding->run->corner,
                  vector_along(vector_scale(along, cos(angle)), left, sin(angle)));
}

static void add_run(const Offset *offset, const Run *run, Draft *draft) {
    Curve curve = curve_view(run->shape.block);
    Shape kept;
    curve.work = draft->work;
    draft->status = curve_trim(&curve, run->kept, &kept);
    if (draft->status == GEOMETRY_OK) {
        Curve part = curve_view(kept.block);
        draft_add(draft, &part);
        curve_free(&kept);
    }
    double turn = turn_at(offset, run);
    if (fabs(turn) > CORNER && !run->cut_back) {
        Domain domain = curve_domain(offset->curve);
        double width = (domain.end - domain.start) * fabs(turn * offset->distance) /
                       curve_size(offset->extent) / 2;
        draft_add_sampled(draft, sample_corner, &(Rounding){offset, run, turn / width},
                          (Domain){0, width}, offset->extent);
    }
}

GeometryStatus curve_offset(const Curve *curve, double distance, Vector normal, Shape *made) {
    if (distance == 0) {
        return curve_make(curve, made);
    }
    Bounds hull = curve_hull(curve);
    Vector margin = {fabs(distance), fabs(distance), fabs(distance)};
    Offset offset = {.curve = curve,
                     .distance = distance,
                     .normal = normal,
                     .extent = {vector_subtract(hull.low, margin), vector_add(hull.high, margin)},
                     .runs = calloc(curve->knots.count, sizeof(Run))};
    Draft draft = {.work = curve->work,
                   .status = offset.runs ? sample_runs(&offset) : GEOMETRY_NO_MEMORY};
    for (size_t i = 0; i < offset.count && draft.status == GEOMETRY_OK; i++) {
        double turn = turn_at(&offset, &offset.runs[i]);
        if (fabs(turn) > CORNER && turn * distance > 0) {
            cut_back(&offset, &offset.runs[i], &offset.runs[(i + 1) % offset.count]);
        }
    }
    for (size_t i = 0; i < offset.count; i++) {
        if (draft.status == GEOMETRY_OK) {
            add_run(&offset, &offset.runs[i], &draft);
        }
        curve_free(&offset.runs[i].shape);
    }
    free(offset.runs);
    /* The domain stays as it was, whatever the corners add or take. */
    Domain domain = curve_domain(curve);
    if (draft.status == GEOMETRY_OK && draft.count > 0) {
        Domain reached = {draft.knots[0], draft.knots[draft.count]};
        for (size_t i = 0; i <= draft.count + draft.degree; i++) {
            draft.knots[i] =
                domain_at(domain, (draft.knots[i] - reached.start) / (reached.end - reached.start));
        }
    }
    return draft_to_curve(&draft, made);
}
