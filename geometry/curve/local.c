/* Tangents, bending, frames and joints. */
#include "geometry/curve/edit.h"
#include "geometry/curve/measure.h"
#include "geometry/tolerance.h"

enum { MOST_STILL_ORDERS = 8, FEWEST_HALVINGS = 2, MOST_HALVINGS = 24 };

#define STILL 1e-11      /* of a span's size: a derivative across it that counts as none */
#define STRAIGHT 1e-10   /* likewise, its bending */
#define FLATNESS 1e-8    /* of a curve's size: how far from its plane it may lie */
#define STEADY_TURN 0.02 /* radians in one step of a frame, whose error is of the fifth order */

/* How far first and second derivatives may differ at a joint: more than sampling disturbs them. */
static const double JOINT_SLACK[] = {1e-6, 1e-4};

typedef struct {
    double size, width;
} Scale;

static Scale scale_at(const Curve *curve, double t, bool before) {
    size_t span = spline_span(curve->knots, t, before);
    Domain domain = curve_span(curve, span);
    return (Scale){curve_size(curve_span_hull(curve, span)), domain.end - domain.start};
}

bool curve_tangent(const Curve *curve, double t, bool before, Vector *tangent) {
    Scale scale = scale_at(curve, t, before);
    Vector at[MOST_STILL_ORDERS + 1];
    bool arriving = t >= curve_domain(curve).end || (before && t > curve_domain(curve).start);
    double least = STILL * scale.size;
    for (size_t order = 1; order <= MOST_STILL_ORDERS; order++) {
        curve_derivatives(curve, t, before, order, at);
        least /= scale.width;
        if (vector_length(at[order]) > least) {
            return vector_unit(vector_scale(at[order], arriving && order % 2 == 0 ? -1 : 1),
                               tangent);
        }
    }
    return false;
}

/* The control that is furthest from the first, or with a unit direction from the line that way. */
static Vector widest_offset(const Control *controls, size_t count, Vector direction) {
    Vector widest = {0, 0, 0};
    for (size_t i = 1; i < count; i++) {
        Vector offset = vector_subtract(controls[i].point, controls[0].point);
        offset = vector_along(offset, direction, -vector_dot(offset, direction));
        widest = vector_dot(offset, offset) > vector_dot(widest, widest) ? offset : widest;
    }
    return widest;
}

bool curve_bend(const Curve *curve, double t, bool before, Vector *bend) {
    Scale scale = scale_at(curve, t, before);
    Vector at[3], tangent;
    *bend = (Vector){0, 0, 0};
    if (!curve_tangent(curve, t, before, &tangent)) {
        return false;
    }
    size_t degree = curve->knots.degree, span = spline_span(curve->knots, t, before);
    const Control *controls = curve->controls + span - degree;
    double dust = STRAIGHT * scale.size + TOLERANCE_ROUNDING * vector_largest(controls->point);
    if (vector_length(widest_offset(controls, degree + 1, tangent)) <= dust) {
        return true;
    }
    curve_derivatives(curve, t, before, 2, at);
    double speed = vector_length(at[1]);
    Vector across = vector_settle(at[2], vector_scale(tangent, -vector_dot(at[2], tangent)));
    if (vector_length(across) * scale.width * scale.width > dust) {
        *bend = vector_divide(vector_divide(across, speed), speed);
    }
    return speed * scale.width > STILL * scale.size;
}

/* The unit vector square to a unit direction that is nearest `up`. */
static Vector upright(Vector direction, Vector up) {
    Vector across = vector_cross(direction, vector_rescale(up));
    if (vector_length(across) <= TOLERANCE_ANGLE) {
        return vector_perpendicular(direction);
    }
    (void)vector_unit(vector_cross(across, direction), &up);
    return up;
}

bool curve_plane_normal(const Curve *curve, Vector *normal) {
    const Control *controls = curve->controls;
    size_t count = curve->knots.count;
    Bounds hull = curve_hull(curve);
    double slack = FLATNESS * curve_size(hull) + curve_touching(hull);
    Vector along = {1, 0, 0};
    work_add(curve->work, 4 * (int64_t)count);
    (void)vector_unit(widest_offset(controls, count, (Vector){0, 0, 0}), &along);
    Vector across = widest_offset(controls, count, along);
    if (hull.high.z - hull.low.z <= slack) {
        *normal = (Vector){0, 0, 1};
    } else if (vector_length(across) <= slack ||
               !vector_unit(vector_cross(along, across), normal)) {
        *normal = upright(along, (Vector){0, 0, 1});
    }
    double lead = fabs(normal->z) > FLATNESS   ? normal->z
                  : fabs(normal->y) > FLATNESS ? normal->y
                                               : normal->x;
    *normal = vector_scale(*normal, lead < 0 ? -1 : 1);
    for (size_t i = 1; i < count; i++) {
        if (fabs(vector_dot(vector_subtract(controls[i].point, controls[0].point), *normal)) >
            slack) {
            return false;
        }
    }
    return true;
}

bool curve_start_frame(const Curve *curve, Vector up, Frame *frame) {
    frame->origin = curve_end(curve, false);
    for (size_t span = curve->knots.degree; span < curve->knots.count; span++) {
        if (curve_tangent(curve, curve_span(curve, span).start, false, &frame->x)) {
            frame->z = upright(frame->x, up);
            frame->y = vector_cross(frame->z, frame->x);
            return true;
        }
    }
    return false;
}

static Vector mirrored(Vector v, Vector normal) {
    return vector_unit(normal, &normal) ? vector_along(v, normal, -2 * vector_dot(v, normal)) : v;
}

/* Two reflections make a turn with no twist: across the chord, then onto the new tangent. With no
 * chord to speak of, the first is across the old tangent, which gives the least turn. */
static void step_frame(Frame *frame, Vector origin, Vector tangent) {
    Vector chord = vector_subtract(origin, frame->origin);
    if (vector_length(chord) <= TOLERANCE_SWAY_LIMIT * vector_largest(origin)) {
        chord = frame->x;
    }
    Vector between = vector_subtract(tangent, mirrored(frame->x, chord));
    Vector z = mirrored(frame->z, chord);
    z = upright(tangent, vector_length(between) > TOLERANCE_SWAY_LIMIT ? mirrored(z, between) : z);
    *frame = (Frame){origin, tangent, vector_cross(z, tangent), z};
}

static void carry(const Curve *curve, Domain range, int depth, Frame *frame) {
    Vector tangent = frame->x, origin = curve_at(curve, range.end), chord;
    (void)curve_tangent(curve, range.end, true, &tangent);
    bool turns = vector_distance(tangent, frame->x) > STEADY_TURN ||
                 (vector_unit(vector_subtract(origin, frame->origin), &chord) &&
                  vector_distance(chord, tangent) > STEADY_TURN);
    if ((depth < FEWEST_HALVINGS || (turns && depth < MOST_HALVINGS)) &&
        !work_exhausted(curve->work)) {
        double middle = domain_at(range, 0.5);
        carry(curve, (Domain){range.start, middle}, depth + 1, frame);
        carry(curve, (Domain){middle, range.end}, depth + 1, frame);
    } else {
        work_add(curve->work, 30);
        step_frame(frame, origin, tangent);
    }
}

void curve_carry_frame(const Curve *curve, Domain range, Frame *frame) {
    for (double t = range.start; t < range.end && !work_exhausted(curve->work);) {
        double end = fmin(range.end, curve_span(curve, spline_span(curve->knots, t, false)).end);
        carry(curve, (Domain){t, end}, 0, frame);
        Vector tangent;
        if (curve_tangent(curve, end, false, &tangent)) {
            step_frame(frame, frame->origin, tangent);
        }
        t = end;
    }
}

static bool agree(Vector a, Vector b, double usual, int order) {
    return vector_distance(a, b) <=
           JOINT_SLACK[order - 1] * fmax(usual, fmax(vector_length(a), vector_length(b)));
}

Continuity curve_continuity(const Curve *arriving, double s, const Curve *leaving, double t) {
    Bounds hull = curve_hull(arriving), other = curve_hull(leaving);
    hull = bounds_include(bounds_include(hull, other.low), other.high);
    double size = curve_size(hull);
    Vector in[3], out[3], a, b;
    curve_derivatives(arriving, s, true, 2, in);
    curve_derivatives(leaving, t, false, 2, out);
    if (vector_distance(in[0], out[0]) > CURVE_JOINT_GAP * size + curve_touching(hull)) {
        return (Continuity){-1, -1};
    }
    Continuity found = {0, 0};
    double speed = vector_length(in[1]);
    if (agree(in[1], out[1], 0, 1)) {
        found.parametric = 1 + agree(in[2], out[2], speed * speed / size, 2);
    }
    if (curve_tangent(arriving, s, true, &a) && curve_tangent(leaving, t, false, &b) &&
        agree(a, b, 1, 1)) {
        found.geometric = 1 + (curve_bend(arriving, s, true, &a) &&
                               curve_bend(leaving, t, false, &b) && agree(a, b, 1 / size, 2));
    }
    return found;
}
