/* Lengths, and places at given lengths or chords. */
#include "geometry/curve/measure.h"
#include "geometry/curve/numeric.h"
#include "geometry/curve/piece.h"
#include "geometry/tolerance.h"

enum { DEEPEST = 44, MOST_ITERATIONS = 60 };

#define ACCURACY 1e-12

typedef struct {
    const Curve *curve;
    double tolerance, gone;
    double *wanted; /* lengths still to be turned into parameters */
    size_t count;
} Tape;

static double speed_at(const Curve *curve, double t, bool before) {
    Vector at[2];
    curve_derivatives(curve, t, before, 1, at);
    return vector_length(at[1]);
}

static double estimate(const Curve *curve, Domain range) {
    double sum = 0;
    for (int i = 0; i < NUMERIC_NODES; i++) {
        sum +=
            numeric_nodes[i].weight * speed_at(curve, domain_at(range, numeric_nodes[i].at), i > 0);
    }
    return sum * (range.end - range.start);
}

/* Newton's method, falling back on halving. */
static double parameter_at(const Curve *curve, Domain range, double whole, double length) {
    Domain bracket = range;
    double t = domain_at(range, whole > 0 ? fmax(0, length / whole) : 0);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
        double excess = estimate(curve, (Domain){range.start, t}) - length;
        if (fabs(excess) <= TOLERANCE_ROUNDING * whole || work_exhausted(curve->work)) {
            break;
        }
        *(excess > 0 ? &bracket.end : &bracket.start) = t;
        double next = t - excess / speed_at(curve, t, t == range.end);
        if (next == t) {
            break;
        }
        t = next > bracket.start && next < bracket.end ? next : domain_at(bracket, 0.5);
    }
    return t;
}

static void lay(Tape *tape, Domain range, double length) {
    for (; tape->count > 0 && *tape->wanted <= tape->gone + length; tape->count--, tape->wanted++) {
        *tape->wanted = parameter_at(tape->curve, range, length, *tape->wanted - tape->gone);
    }
    tape->gone += length;
}

static void measure(Tape *tape, Domain range, double rough, int depth) {
    const Curve *curve = tape->curve;
    Domain first = {range.start, domain_at(range, 0.5)}, second = {first.end, range.end};
    if (depth == DEEPEST || first.end == range.start || first.end == range.end ||
        work_exhausted(curve->work)) {
        lay(tape, range, vector_distance(curve_at(curve, range.start), curve_at(curve, range.end)));
        return;
    }
    double halves[] = {estimate(curve, first), estimate(curve, second)};
    if (fabs(halves[0] + halves[1] - rough) <= tape->tolerance) {
        lay(tape, first, halves[0]);
        lay(tape, second, halves[1]);
    } else {
        measure(tape, first, halves[0], depth + 1);
        measure(tape, second, halves[1], depth + 1);
    }
}

static double run_tape(Tape *tape, Domain range) {
    const Curve *curve = tape->curve;
    size_t last = spline_span(curve->knots, range.end, true);
    for (size_t span = spline_span(curve->knots, range.start, false); span <= last; span++) {
        Domain part = curve_span(curve, span);
        part = (Domain){fmax(part.start, range.start), fmin(part.end, range.end)};
        if (part.start < part.end && curve->knots.degree == 1 &&
            curve->controls[span].weight == curve->controls[span - 1].weight) {
            lay(tape, part,
                vector_distance(curve_at(curve, part.start), curve_at(curve, part.end)));
        } else if (part.start < part.end) {
            tape->tolerance = ACCURACY * curve_size(curve_span_hull(curve, span));
            measure(tape, part, estimate(curve, part), 0);
        }
    }
    return tape->gone;
}

double curve_length(const Curve *curve, Domain range) {
    return run_tape(&(Tape){.curve = curve}, range);
}

void curve_find_lengths(const Curve *curve, double *values, size_t count) {
    Tape tape = {.curve = curve, .wanted = values, .count = count};
    run_tape(&tape, curve_domain(curve));
    for (size_t i = count - tape.count; i < count; i++) {
        values[i] = curve_domain(curve).end;
    }
}

static bool leaves_ball(Piece *piece, double radius, int depth, Pace *pace) {
    bool inside = true;
    for (size_t i = 0; inside && i <= piece->degree; i++) {
        inside = vector_distance(piece->controls[i].point, pace->point) < radius;
    }
    if (inside || work_exhausted(piece->curve->work)) {
        return false;
    }
    if (depth == PIECE_DEEPEST) {
        *pace = (Pace){piece_chord(piece).to, piece->span, piece->shares.end};
        return true;
    }
    Piece second;
    piece_split(piece, 0.5, piece, &second);
    return leaves_ball(piece, radius, depth + 1, pace) ||
           leaves_ball(&second, radius, depth + 1, pace);
}

bool curve_step_chord(const Curve *curve, double chord, Pace *pace) {
    size_t first = pace->span > 0 ? pace->span : curve->knots.degree;
    for (size_t span = first; span < curve->knots.count; span++) {
        Piece passed, piece;
        if (piece_of_span(curve, span, &piece)) {
            piece_split(&piece, span == first ? pace->share : 0, &passed, &piece);
            if (leaves_ball(&piece, chord, 0, pace)) {
                return true;
            }
        }
    }
    /* Rounding must not lose the last of a whole number of chords. */
    Vector end = curve_end(curve, true);
    if (vector_distance(pace->point, end) >= chord * (1 - TOLERANCE_ANGLE)) {
        *pace = (Pace){end, curve->knots.count, 0};
        return true;
    }
    return false;
}
