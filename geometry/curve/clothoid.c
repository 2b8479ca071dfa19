/* Two tangents fix one span of clothoid. Newton's method then turns the tangents at all the posts
 * together, until the curvatures agree. */
#include "geometry/curve/clothoid.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/curve/draft.h"
#include "geometry/curve/numeric.h"

enum { MOST_ITERATIONS = 40, MOST_HALVINGS = 10, STEPS_A_PANEL = 24 };

/* A restart that is going nowhere is dropped early, so that more can be tried. */
enum {
    RESTART_ITERATIONS = 12,
    RESTART_HALVINGS = 3,
    RESTART_STEPS = 12000000,
    STEPS_A_RESTART = 100
};

#define WIDEST_ANGLE (1.2 * M_PI) /* from a chord: beyond it a span winds round its ends */
#define MOST_TWIST 40.0
#define MOST_DETOUR 5.0 /* the length of a restarted curve, over that of its chords */
#define LOOP_CHANCE 0.7 /* at a turn straight back */
#define NUDGE 1e-7
#define SOLVED 1e-13 /* radians */
#define NEARLY_SOLVED 1e-9

static Vector chord_of(const Clothoid *clothoid, size_t span) {
    return vector_subtract(clothoid->posts[(span + 1) % clothoid->count].point,
                           clothoid->posts[span].point);
}

static double heading_of(Vector v) {
    return atan2(v.y, v.x);
}

/* x and y: where a span of length 1 gets to, along and across its chord. z: y's slope by twist. */
static Vector travel(const Post *span, double share, Work *work) {
    double rate = span->angles[1] - span->angles[0] - span->twist;
    int panels = 1 + (int)(share * (fabs(rate) + 3 * fabs(span->twist)));
    Vector sum = {0, 0, 0};
    work_add(work, STEPS_A_PANEL * (int64_t)panels);
    for (int panel = 0; panel < panels; panel++) {
        for (int i = 0; i < NUMERIC_NODES; i++) {
            double s = share * (panel + numeric_nodes[i].at) / panels;
            double angle = span->angles[0] + s * (rate + s * span->twist), x = cos(angle);
            sum = vector_along(sum, (Vector){x, sin(angle), x * s * (s - 1)},
                               numeric_nodes[i].weight);
        }
    }
    return vector_scale(sum, share / panels);
}

static bool fit_span(Post *span, double chord, Work *work) {
    if (!(fabs(span->angles[0]) < WIDEST_ANGLE && fabs(span->angles[1]) < WIDEST_ANGLE)) {
        return false;
    }
    span->twist = 3 * (span->angles[0] + span->angles[1]);
    for (int i = 0; i < MOST_ITERATIONS && fabs(span->twist) < MOST_TWIST; i++) {
        Vector reached = travel(span, 1, work);
        if (fabs(reached.y) < 2e-15) {
            span->length = chord / reached.x;
            return reached.x > NEARLY_SOLVED;
        }
        span->twist -= reached.y / reached.z;
    }
    return false;
}

double clothoid_curvature(const Post *span, double share) {
    return (span->angles[1] - span->angles[0] + (2 * share - 1) * span->twist) / span->length;
}

Vector clothoid_point(const Clothoid *clothoid, size_t span, double share) {
    const Post *post = &clothoid->posts[span];
    if (share == 1) {
        return clothoid->posts[(span + 1) % clothoid->count].point;
    }
    Vector chord = chord_of(clothoid, span), gone = travel(post, share, clothoid->work);
    Vector step = {chord.x * gone.x - chord.y * gone.y, chord.y * gone.x + chord.x * gone.y, 0};
    return vector_along(post->point, step, post->length / vector_length(chord));
}

/* One unknown: the tangent that ends the span before a post, or starts the one after, or both. */
typedef struct {
    size_t post;
    Post *spans[2];
    double chords[2], headings[2];
    Flank held;
    int side; /* of what is held */
    double start[2];
} Hinge;

typedef struct {
    Clothoid *clothoid;
    Hinge *hinges;
    Equation *rows;
    size_t count;
} System;

static void add_hinge(System *system, size_t index, bool before, bool after) {
    const Clothoid *clothoid = system->clothoid;
    const Flank *flanks = clothoid->posts[index].flanks;
    Hinge hinge = {.post = index, .side = after && (!before || flanks[1].hold != HOLD_NOTHING)};
    for (size_t side = !before; side <= after; side++) {
        size_t span = (index + clothoid->count + side - 1) % clothoid->count;
        hinge.spans[side] = &clothoid->posts[span];
        hinge.chords[side] = vector_length(chord_of(clothoid, span));
        hinge.headings[side] = heading_of(chord_of(clothoid, span));
    }
    hinge.held = flanks[hinge.side];
    if (hinge.held.hold == HOLD_NOTHING && before != after) {
        hinge.held = (Flank){HOLD_CURVATURE, 0};
    }
    system->hinges[system->count++] = hinge;
}

static double turn_of(const Hinge *hinge) {
    return remainder(hinge->headings[1] - hinge->headings[0], 2 * M_PI);
}

/* The part of a turn that the span before makes, if the short chord is favoured only a little. */
static double eased_angle(const Hinge *hinge, double turn) {
    return turn * sqrt(hinge->chords[0]) / (sqrt(hinge->chords[0]) + sqrt(hinge->chords[1]));
}

static void set_angles(const Hinge *hinge, const double angles[2]) {
    for (int side = 0; side < 2; side++) {
        if (hinge->spans[side]) {
            hinge->spans[side]->angles[1 - side] = angles[side];
        }
    }
}

/* The first guess is the tangent of the circle through a post and its neighbours. The others
 * favour the short chord less, which suits sharp turns. */
static void guess(const Hinge *hinge, int attempt, bool warm) {
    double angles[2] = {0, 0};
    double turn = turn_of(hinge);
    if (hinge->held.hold == HOLD_TANGENT) {
        for (int side = 0; side < 2; side++) {
            angles[side] = remainder(hinge->held.value - hinge->headings[side], 2 * M_PI);
        }
    } else if (hinge->spans[0] && hinge->spans[1]) {
        double a = hinge->chords[0], b = hinge->chords[1];
        angles[0] = warm           ? hinge->spans[0]->angles[1]
                    : attempt == 0 ? atan2(a * sin(turn), b + a * cos(turn))
                    : attempt == 1 ? eased_angle(hinge, turn)
                                   : turn / 2;
        hinge->spans[1]->looped &= warm;
        if (hinge->spans[1]->looped) {
            double was = angles[0] - hinge->spans[1]->angles[0];
            turn = was + remainder(turn - was, 2 * M_PI);
        }
        angles[1] = angles[0] - turn;
    } else if (warm) {
        return;
    }
    set_angles(hinge, angles);
}

/* How much the curvature on one side of a hinge counts in its error, which is then an angle. */
static double share_of(const Hinge *hinge, int side) {
    if (hinge->held.hold == HOLD_NOTHING) {
        return (side ? -1 : 1) * fmin(hinge->chords[0], hinge->chords[1]);
    }
    return hinge->held.hold == HOLD_CURVATURE && side == hinge->side ? hinge->chords[side] : 0;
}

static double error_of(const Hinge *hinge) {
    double error = -share_of(hinge, hinge->side) * hinge->held.value;
    for (int side = 0; side < 2; side++) {
        error += hinge->spans[side]
                     ? share_of(hinge, side) * clothoid_curvature(hinge->spans[side], 1 - side)
                     : 0;
    }
    return error;
}

static double total_error(const System *system) {
    Clothoid *clothoid = system->clothoid;
    double sum = 0, worst = 0;
    for (size_t i = 0; i < clothoid_spans(clothoid); i++) {
        if (!fit_span(&clothoid->posts[i], vector_length(chord_of(clothoid, i)), clothoid->work)) {
            clothoid->fault = i;
            return INFINITY;
        }
    }
    for (size_t i = 0; i < system->count; i++) {
        double error = fabs(error_of(&system->hinges[i]));
        clothoid->fault = error > worst ? system->hinges[i].post : clothoid->fault;
        worst = fmax(worst, error);
        sum += error * error;
    }
    return sqrt(sum / (double)system->count);
}

static Equation equation_of(Hinge *hinge, Work *work) {
    Equation row = {.own = hinge->held.hold == HOLD_TANGENT, .value.x = -error_of(hinge)};
    for (int side = 0; side < 2; side++) {
        const Post *span = hinge->spans[side];
        hinge->start[side] = span ? span->angles[1 - side] : 0;
        for (int end = 0; span && end < 2; end++) {
            Post nudged = *span;
            nudged.angles[end] += NUDGE;
            (void)fit_span(&nudged, hinge->chords[side], work);
            double slope =
                (clothoid_curvature(&nudged, 1 - side) - clothoid_curvature(span, 1 - side)) /
                NUDGE;
            *(end != side ? &row.own
              : side      ? &row.after
                          : &row.before) += share_of(hinge, side) * slope;
        }
    }
    return row;
}

static double try_step(const System *system, double share) {
    for (size_t i = 0; i < system->count; i++) {
        const Hinge *hinge = &system->hinges[i];
        for (int side = 0; side < 2; side++) {
            if (hinge->spans[side]) {
                hinge->spans[side]->angles[1 - side] =
                    hinge->start[side] + share * system->rows[i].value.x;
            }
        }
    }
    return total_error(system);
}

/* Gives the error that is left. */
static double converge(const System *system, int iterations, int most_halvings) {
    Work *work = system->clothoid->work;
    double error = total_error(system);
    for (int i = 0; i < iterations && error > SOLVED && isfinite(error) && !work_exhausted(work);
         i++) {
        for (size_t k = 0; k < system->count; k++) {
            system->rows[k] = equation_of(&system->hinges[k], work);
        }
        numeric_solve(system->rows, system->count);
        double next = INFINITY;
        for (int halvings = 0; halvings < most_halvings && !(next < error); halvings++) {
            next = try_step(system, ldexp(1, -halvings));
        }
        if (!(next < error)) {
            return try_step(system, 0);
        }
        error = next;
    }
    return error;
}

/* Makes a turn the long way round by chance, and more often the sharper it is. The chances are the
 * same sequence for every curve. */
static void guess_afresh(const Hinge *hinge, uint32_t *chance) {
    guess(hinge, 1, false);
    if (hinge->held.hold == HOLD_TANGENT || !hinge->spans[0] || !hinge->spans[1]) {
        return;
    }
    double turn = turn_of(hinge), sharpness = fabs(turn) / M_PI;
    *chance = *chance * 1664525U + 1013904223U;
    if (ldexp(*chance, -32) < LOOP_CHANCE * sharpness * sharpness * sharpness) {
        double round = turn - copysign(2 * M_PI, turn), before = eased_angle(hinge, round);
        hinge->spans[1]->looped = true;
        set_angles(hinge, (double[]){before, before - round});
    }
}

static double detour_of(const Clothoid *clothoid) {
    double length = 0, chords = 0;
    for (size_t i = 0; i < clothoid_spans(clothoid); i++) {
        length += clothoid->posts[i].length;
        chords += vector_length(chord_of(clothoid, i));
    }
    return length / chords;
}

/* Where Newton's method fails, the curve nearly always needs a loop at some sharp turn. Each round
 * guesses again near the worst post of the best curve so far, and keeps what it gains. */
static GeometryStatus restart(const System *system) {
    Clothoid *clothoid = system->clothoid;
    size_t count = clothoid->count, fault = clothoid->fault;
    Post *best = malloc(count * sizeof *best);
    if (!best) {
        return GEOMETRY_NO_MEMORY;
    }
    memcpy(best, clothoid->posts, count * sizeof *best);
    Work *outer = clothoid->work, own = {0, RESTART_STEPS};
    clothoid->work = &own;
    uint32_t chance = 1;
    double least = INFINITY;
    for (size_t round = 0; least > NEARLY_SOLVED && !work_exhausted(&own); round++) {
        bool everywhere = isinf(least) && round % 4 == 3;
        for (size_t i = 0; i < system->count; i++) {
            size_t reach = 1 + round % 3, post = system->hinges[i].post;
            size_t ahead = post >= fault ? post - fault : post + count - fault;
            if (everywhere || ahead <= reach || count - ahead <= reach) {
                guess_afresh(&system->hinges[i], &chance);
            }
        }
        work_add(&own, STEPS_A_RESTART * (int64_t)count);
        double error = converge(system, RESTART_ITERATIONS, RESTART_HALVINGS);
        if (error < least && detour_of(clothoid) < MOST_DETOUR) {
            least = error;
            fault = clothoid->fault;
            memcpy(best, clothoid->posts, count * sizeof *best);
        }
        memcpy(clothoid->posts, best, count * sizeof *best);
    }
    free(best);
    work_add(outer, own.spent);
    clothoid->work = outer;
    clothoid->fault = fault;
    return least <= NEARLY_SOLVED ? GEOMETRY_OK : GEOMETRY_NO_SOLUTION;
}

static GeometryStatus solve(Clothoid *clothoid, bool warm, bool insist) {
    size_t count = clothoid->count;
    if (count < 2U + clothoid->closed) {
        return GEOMETRY_TOO_FEW_POINTS;
    }
    for (clothoid->fault = 0; clothoid->fault < clothoid_spans(clothoid); clothoid->fault++) {
        if (vector_largest(chord_of(clothoid, clothoid->fault)) == 0) {
            return GEOMETRY_ZERO_DIRECTION;
        }
    }
    System system = {clothoid, calloc(2 * count, sizeof(Hinge)),
                     calloc(2 * count, sizeof(Equation)), 0};
    GeometryStatus status =
        system.hinges && system.rows ? GEOMETRY_NO_SOLUTION : GEOMETRY_NO_MEMORY;
    for (size_t i = 0; status == GEOMETRY_NO_SOLUTION && i < count; i++) {
        const Flank *flanks = clothoid->posts[i].flanks;
        bool before = clothoid->closed || i > 0, after = i < clothoid_spans(clothoid);
        bool apart =
            before && after && flanks[0].hold != HOLD_NOTHING && flanks[1].hold != HOLD_NOTHING;
        add_hinge(&system, i, before, after && !apart);
        if (apart) {
            add_hinge(&system, i, false, true);
        }
    }
    for (int attempt = warm ? -1 : 0; status == GEOMETRY_NO_SOLUTION && attempt < 3; attempt++) {
        for (size_t i = 0; i < system.count; i++) {
            guess(&system.hinges[i], attempt, attempt < 0);
        }
        status = converge(&system, MOST_ITERATIONS, MOST_HALVINGS) <= NEARLY_SOLVED ? GEOMETRY_OK
                                                                                    : status;
    }
    status = status == GEOMETRY_NO_SOLUTION && insist && !work_exhausted(clothoid->work)
                 ? restart(&system)
                 : status;
    free(system.hinges);
    free(system.rows);
    return work_exhausted(clothoid->work) ? GEOMETRY_TOO_MUCH_WORK : status;
}

GeometryStatus clothoid_solve(Clothoid *clothoid, bool warm) {
    return solve(clothoid, warm, false);
}

GeometryStatus clothoid_search(Clothoid *clothoid) {
    return solve(clothoid, false, true);
}

typedef struct {
    const Clothoid *clothoid;
    size_t span;
    Domain domain;
} Stretch;

static Vector sample_span(void *context, double t) {
    const Stretch *stretch = context;
    Domain domain = stretch->domain;
    return clothoid_point(stretch->clothoid, stretch->span,
                          (t - domain.start) / (domain.end - domain.start));
}

GeometryStatus clothoid_curve(const Clothoid *clothoid, const Frame *frame, Shape *made) {
    size_t spans = clothoid_spans(clothoid);
    double whole = 0, gone = 0;
    for (size_t i = 0; i < spans; i++) {
        whole += clothoid->posts[i].length;
    }
    Draft draft = {.work = clothoid->work};
    for (size_t i = 0; i < spans; i++) {
        const Post *post = &clothoid->posts[i];
        Stretch stretch = {clothoid, i, {gone / whole, (gone + post->length) / whole}};
        Bounds extent = {post->point, vector_add(post->point, (Vector){post->length, 0, 0})};
        draft_add_sampled(&draft, sample_span, &stretch, stretch.domain, extent);
        gone += post->length;
    }
    for (size_t i = 0; i < draft.count; i++) {
        draft.controls[i].point = frame_point(frame, draft.controls[i].point);
    }
    return draft_to_curve(&draft, made);
}
