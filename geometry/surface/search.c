#include "geometry/surface/search.h"

#include <stdlib.h>

#include "geometry/tolerance.h"

enum { MOST_STARTS = 24, MOST_STEPS = 60, MOST_HALVINGS = 12, MOST_SLOW_STEPS = 2 };

/* Of a span. A step this short is taken on trust, because rounding hides what it gains. */
#define SHORT_STEP 1e-6

typedef enum { GOAL_POINT, GOAL_LINE, GOAL_FURTHEST } GoalKind;

typedef struct {
    GoalKind kind;
    Vector point, direction; /* the direction is unit, or zero for a point */
} Goal;

GeometryStatus finder_open(const Surface *surface, Finder *finder) {
    Bounds hull = surface_hull(surface);
    size_t count = 1, p = surface->knots[0].degree, q = surface->knots[1].degree;
    for (Patch patch = {0}; surface_next_patch(surface, &patch);) {
        count++;
    }
    *finder = (Finder){surface, calloc(count, sizeof(BoxedPatch)), 0, curve_size(hull),
                       curve_touching(hull)};
    if (!finder->patches) {
        return GEOMETRY_NO_MEMORY;
    }
    for (Patch patch = {0};
         !work_exhausted(surface->work) && surface_next_patch(surface, &patch);) {
        Bounds box = bounds_empty();
        for (size_t i = patch.span[0] - p; i <= patch.span[0]; i++) {
            for (size_t j = patch.span[1] - q; j <= patch.span[1]; j++) {
                box = bounds_include(box, surface->controls[i * surface->knots[1].count + j].point);
            }
        }
        work_add(surface->work, (int64_t)(2 * (p + 1) * (q + 1)));
        finder->patches[finder->count++] = (BoxedPatch){patch, box};
    }
    return GEOMETRY_OK;
}

void finder_close(Finder *finder) {
    free(finder->patches);
    *finder = (Finder){0};
}

static Vector across(const Goal *goal, Vector v) {
    return vector_along(v, goal->direction, -vector_dot(v, goal->direction));
}

/* What a search makes small. */
static double cost(const Goal *goal, Vector point) {
    return goal->kind == GOAL_FURTHEST
               ? -vector_dot(point, goal->direction)
               : vector_length(across(goal, vector_subtract(point, goal->point)));
}

/* No point of the box costs less. */
static double least_cost(const Goal *goal, Bounds box) {
    Vector half = vector_scale(vector_subtract(box.high, box.low), 0.5), d = goal->direction;
    Vector middle = vector_add(box.low, half), gap = vector_subtract(middle, goal->point);
    if (goal->kind == GOAL_POINT) {
        return vector_length((Vector){fmax(0, fabs(gap.x) - half.x), fmax(0, fabs(gap.y) - half.y),
                                      fmax(0, fabs(gap.z) - half.z)});
    }
    if (goal->kind == GOAL_LINE && !vector_unit(across(goal, gap), &d)) {
        return 0;
    }
    return cost(goal, middle) - vector_dot(half, (Vector){fabs(d.x), fabs(d.y), fabs(d.z)});
}

/* Newton's step, with the matrix's eigenvalues made positive so that it always leads down. */
static void solve_downhill(const double bend[3], const double slope[2], double step[2]) {
    double turn = atan2(2 * bend[1], bend[0] - bend[2]) / 2, c = cos(turn), s = sin(turn);
    double axes[2][2] = {{c, s}, {-s, c}};
    double least = TOLERANCE_DUST * (fabs(bend[0]) + fabs(bend[1]) + fabs(bend[2])) + DBL_MIN;
    step[0] = step[1] = 0;
    for (int k = 0; k < 2; k++) {
        double x = axes[k][0], y = axes[k][1];
        double value = fabs(bend[0] * x * x + 2 * bend[1] * x * y + bend[2] * y * y);
        double length = fmin(fmax(-(slope[0] * x + slope[1] * y) / fmax(value, least), -1), 1);
        step[0] += length * x;
        step[1] += length * y;
    }
}

/* In shares of the patch's spans. A parameter that is pressed against an edge stays there. */
static void find_step(const Surface *surface, const Goal *goal, const Found *from, double step[2]) {
    Jet jet = surface_derive(surface, from->patch, from->at, goal->kind == GOAL_LINE ? 1 : 2);
    bool furthest = goal->kind == GOAL_FURTHEST, held[2];
    Vector pull = furthest ? vector_scale(goal->direction, -1)
                           : across(goal, vector_subtract(jet.point, goal->point));
    double slope[2], bend[3], widths[2];
    for (int way = 0; way < 2; way++) {
        Domain span = surface_span(surface, way, from->patch.span[way]);
        widths[way] = surface_width(span);
        slope[way] = vector_dot(pull, jet.first[way]) * widths[way];
        held[way] = slope[way] > 0 ? from->at.t[way] <= span.start
                                   : slope[way] < 0 && from->at.t[way] >= span.end;
        slope[way] = held[way] ? 0 : slope[way];
    }
    for (int k = 0; k < 3; k++) {
        int a = k / 2, b = (k + 1) / 2;
        double stretch = furthest ? 0 : vector_dot(across(goal, jet.first[a]), jet.first[b]);
        bend[k] = held[a] || held[b]
                      ? 0
                      : (stretch + vector_dot(pull, jet.second[k])) * widths[a] * widths[b];
    }
    solve_downhill(bend, slope, step);
    step[0] = held[0] ? 0 : step[0];
    step[1] = held[1] ? 0 : step[1];
    work_add(surface->work, 60);
}

static Found found_at(const Surface *surface, const Goal *goal, Patch patch, Uv at) {
    Vector point = surface_derive(surface, patch, at, 0).point;
    return (Found){patch, at, point, cost(goal, point)};
}

static Found descend(const Finder *finder, const Goal *goal, Found best) {
    const Surface *surface = finder->surface;
    int slow = 0; /* a line that hits is closed in on quickly, and one that misses is not */
    for (int i = 0; i < MOST_STEPS && !work_exhausted(surface->work); i++) {
        double step[2], share = 2;
        find_step(surface, goal, &best, step);
        double length = fabs(step[0]) + fabs(step[1]);
        Found next = best;
        bool taken = false;
        for (int k = 0; k < MOST_HALVINGS && !taken; k++) {
            share /= 2;
            for (int way = 0; way < 2; way++) {
                Domain span = surface_span(surface, way, best.patch.span[way]);
                double t = best.at.t[way] + share * step[way] * surface_width(span);
                next.at.t[way] = fmin(fmax(t, span.start), span.end);
            }
            next = found_at(surface, goal, best.patch, next.at);
            taken = next.measure < best.measure + (length < SHORT_STEP ? finder->touching : 0);
        }
        slow += goal->kind == GOAL_LINE && next.measure >= 0.9 * best.measure;
        best = taken ? next : best;
        if (!taken || slow == MOST_SLOW_STEPS || length < TOLERANCE_GAP) {
            break;
        }
    }
    return best;
}

/* Starts keep off the patch's edges, where a pole would give them no direction. */
static void search_patch(const Finder *finder, const Goal *goal, Patch patch, Piercing *report,
                         void *context) {
    const Surface *surface = finder->surface;
    int rows = (int)fmin((double)surface->knots[0].degree + 3, MOST_STARTS);
    int columns = (int)fmin((double)surface->knots[1].degree + 3, MOST_STARTS);
    Found starts[MOST_STARTS][MOST_STARTS];
    for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
            Uv at = surface_within(surface, patch, (i + 0.01) / (rows - 0.98),
                                   (j + 0.01) / (columns - 0.98));
            starts[i][j] = found_at(surface, goal, patch, at);
        }
    }
    for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
            const Found *start = &starts[i][j];
            bool lowest = true, close = false;
            for (int k = 0; k < 4; k++) {
                int a = i + (k == 0) - (k == 1), b = j + (k == 2) - (k == 3);
                if (a >= 0 && a < rows && b >= 0 && b < columns) {
                    Vector side = vector_subtract(starts[a][b].point, start->point);
                    lowest &= start->measure <= starts[a][b].measure;
                    close |= goal->kind == GOAL_LINE &&
                             start->measure < vector_length(across(goal, side));
                }
            }
            if (lowest || close) {
                report(context, descend(finder, goal, *start));
            }
        }
    }
}

static void keep_least(void *context, Found found) {
    Found *best = context;
    *best = found.measure < best->measure ? found : *best;
}

/* The most promising patch goes first, so that it rules out most of the others. */
static Found minimise(const Finder *finder, const Goal *goal, double enough, Found best) {
    size_t first = 0;
    double least = INFINITY;
    work_add(finder->surface->work, 12 * (int64_t)finder->count);
    for (size_t i = 0; i < finder->count; i++) {
        double bound = least_cost(goal, finder->patches[i].box);
        first = bound < least ? i : first;
        least = fmin(bound, least);
    }
    for (size_t i = 0; i < finder->count && best.measure > enough; i++) {
        const BoxedPatch *boxed = &finder->patches[(first + i) % finder->count];
        if (least_cost(goal, boxed->box) < best.measure && !work_exhausted(finder->surface->work)) {
            search_patch(finder, goal, boxed->patch, keep_least, &best);
        }
    }
    return best;
}

Found finder_near_enough(const Finder *finder, Vector point, double enough, Found last) {
    Goal goal = {GOAL_POINT, point, {0, 0, 0}};
    Found best = {.measure = INFINITY};
    if (last.patch.span[0]) {
        last.measure = cost(&goal, last.point);
        best = descend(finder, &goal, last);
    }
    return best.measure <= enough ? best : minimise(finder, &goal, enough, best);
}

Found finder_nearest(const Finder *finder, Vector point) {
    return finder_near_enough(finder, point, 0, (Found){0});
}

Found finder_furthest(const Finder *finder, Vector direction) {
    Goal goal = {GOAL_FURTHEST, {0, 0, 0}, direction};
    Found found = minimise(finder, &goal, -INFINITY, (Found){.measure = INFINITY});
    found.measure = -found.measure;
    return found;
}

double finder_reach(const Finder *finder, Vector direction, double known) {
    Goal goal = {GOAL_FURTHEST, {0, 0, 0}, direction};
    return -minimise(finder, &goal, -INFINITY, (Found){.measure = -known}).measure;
}

typedef struct {
    Line line;
    double gap;
    Piercing *report;
    void *context;
} Sieve;

static void pass_on_hits(void *context, Found found) {
    const Sieve *sieve = context;
    Vector direction = sieve->line.direction;
    if (found.measure <= sieve->gap) {
        found.measure = vector_dot(vector_subtract(found.point, sieve->line.origin), direction) /
                        vector_dot(direction, direction);
        sieve->report(sieve->context, found);
    }
}

void finder_pierce(const Finder *finder, Line line, Piercing *report, void *context) {
    Goal goal = {GOAL_LINE, line.origin, {0, 0, 0}};
    Sieve sieve = {line, 4 * finder->touching + TOLERANCE_DUST * vector_largest(line.origin),
                   report, context};
    bool aimed = vector_unit(line.direction, &goal.direction);
    work_add(finder->surface->work, 12 * (int64_t)finder->count);
    for (size_t i = 0; aimed && i < finder->count && !work_exhausted(finder->surface->work); i++) {
        if (least_cost(&goal, finder->patches[i].box) <= sieve.gap) {
            search_patch(finder, &goal, finder->patches[i].patch, pass_on_hits, &sieve);
        }
    }
}
