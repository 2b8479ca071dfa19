/* A line sweeps the face from left to right. Each stretch of it that is inside keeps the chain of
 * corners behind it that still lack triangles, as two stacks that meet at the newest corner: one
 * leads down to the side below, and one up to the side above. */
#include "geometry/solid/kernel/triangulate.h"

#include <stdlib.h>
#include <string.h>

/* The sweep runs at an angle that no design has, so no row of corners is met all at once. */
#define SWEEP_COSINE 0.9210609940028851
#define SWEEP_SINE 0.3894183423086505

typedef struct {
    double x, y;
    uint32_t point;
} Stop;

typedef struct {
    uint32_t stop, below;
} Link;

typedef struct {
    uint32_t left, right; /* stops */
    double slope;
    bool floor;        /* the inside is above it */
    uint32_t down, up; /* a floor's stacks */
} Side;

typedef struct {
    Job *job;
    double tolerance;
    Stop *stops;
    ARRAY(Link) links;
    Side *open; /* those that the line crosses, from the bottom up */
    uint32_t open_count;
    Triangles *triangles;
    bool folded;
} Sweep;

static int by_place(const void *first, const void *second) {
    const Stop *a = first, *b = second;
    if (a->x != b->x) {
        return a->x < b->x ? -1 : 1;
    }
    if (a->y != b->y) {
        return a->y < b->y ? -1 : 1;
    }
    return (a->point > b->point) - (a->point < b->point);
}

static int by_start(const void *first, const void *second) {
    const Side *a = first, *b = second;
    if (a->left != b->left) {
        return a->left < b->left ? -1 : 1;
    }
    return a->slope != b->slope ? (a->slope < b->slope ? -1 : 1) : a->floor - b->floor;
}

static double turn(const Sweep *sweep, uint32_t a, uint32_t b, uint32_t c) {
    const Stop *p = &sweep->stops[a], *q = &sweep->stops[b], *r = &sweep->stops[c];
    return (q->x - p->x) * (r->y - p->y) - (q->y - p->y) * (r->x - p->x);
}

static uint32_t push(Sweep *sweep, uint32_t stop, uint32_t below) {
    ARRAY_ADD(sweep->job, sweep->links, (Link){stop, below});
    return sweep->links.count - 1;
}

/* Makes the triangles that a stop can see along a stack, or all of them when the stack's side
 * ends there. Gives the stack with the stop on top. */
static uint32_t advance(Sweep *sweep, uint32_t stack, uint32_t stop, bool down, bool all) {
    for (Link top = sweep->links.items[stack]; top.below != NO_INDEX;
         stack = top.below, top = sweep->links.items[stack]) {
        uint32_t next = sweep->links.items[top.below].stop;
        uint32_t a = down ? top.stop : next, b = down ? next : top.stop;
        const Stop *far = &sweep->stops[next], *here = &sweep->stops[stop];
        double least = sweep->tolerance * (fabs(far->x - here->x) + fabs(far->y - here->y));
        double area = turn(sweep, a, b, stop);
        if (!all && area <= least) {
            break;
        }
        sweep->folded |= area < -4 * least;
        ARRAY_ADD(sweep->job, *sweep->triangles,
                  (MeshTriangle){{sweep->stops[a].point, sweep->stops[b].point, here->point}});
    }
    return all ? NO_INDEX : push(sweep, stop, stack);
}

/* The first open side that does not pass below a stop. */
static uint32_t locate(const Sweep *sweep, uint32_t stop) {
    uint32_t low = 0, high = sweep->open_count;
    while (low < high) {
        uint32_t middle = (low + high) / 2;
        const Side *side = &sweep->open[middle];
        if (side->right != stop && turn(sweep, side->left, side->right, stop) > 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static bool pass(Sweep *sweep, uint32_t stop, const Side *starting, uint32_t count) {
    Side *open = sweep->open;
    uint32_t first = locate(sweep, stop), end = first;
    while (end < sweep->open_count && open[end].right == stop) {
        end++;
    }
    if ((end - first + count) % 2 != 0) {
        return false;
    }
    /* Floors are at even places, so an odd place is just above an inside stretch. */
    uint32_t alone = push(sweep, stop, NO_INDEX), upward = alone;
    for (uint32_t i = first - first % 2; i < end; i += 2) {
        uint32_t up = advance(sweep, open[i].up, stop, false, i + 1 < end);
        open[i].down = advance(sweep, open[i].down, stop, true, i >= first);
        upward = i + 1 < end ? upward : up;
    }
    if (first % 2 == 1) {
        open[first - 1].up = count == 0 ? upward : alone;
    }
    job_spend(sweep->job, 40 + (sweep->open_count - end) / 4);
    memmove(open + first + count, open + end, (sweep->open_count - end) * sizeof *open);
    sweep->open_count = sweep->open_count + count - (end - first);
    for (uint32_t i = 0; i < count; i++) {
        if (starting[i].floor != ((first + i) % 2 == 0)) {
            return false;
        }
        open[first + i] = starting[i];
        open[first + i].down = alone;
        open[first + i].up = i + 1 == count ? upward : alone;
    }
    return true;
}

/* Sorts the points, and gives each the number of its stop. Equal points share one. */
static uint32_t list_stops(Sweep *sweep, const Vector *points, uint32_t count, Vector normal,
                           uint32_t *stop_of) {
    Vector u = vector_perpendicular(normal);
    u = vector_along(vector_scale(u, SWEEP_COSINE), vector_cross(normal, u), SWEEP_SINE);
    Vector v = vector_cross(normal, u);
    Stop *stops = sweep->stops;
    for (uint32_t i = 0; i < count; i++) {
        Vector arm = vector_subtract(points[i], points[0]);
        stops[i] = (Stop){vector_dot(arm, u), vector_dot(arm, v), i};
    }
    qsort(stops, count, sizeof *stops, by_place);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (kept == 0 || stops[i].x != stops[kept - 1].x || stops[i].y != stops[kept - 1].y) {
            stops[kept++] = stops[i];
        }
        stop_of[stops[i].point] = kept - 1;
    }
    return kept;
}

bool triangulate_loops(Job *job, const Vector *points, const MeshLoop *loops, uint32_t loop_count,
                       Vector normal, double tolerance, Triangles *triangles) {
    uint32_t count = loops[loop_count - 1].first + loops[loop_count - 1].count;
    job_spend(job, 40 * (size_t)count);
    Sweep sweep = {.job = job,
                   .tolerance = tolerance,
                   .stops = job_allocate(job, count, sizeof(Stop)),
                   .open = job_allocate(job, count, sizeof(Side)),
                   .triangles = triangles};
    uint32_t *stop_of = job_indices(job, count);
    uint32_t stop_count = list_stops(&sweep, points, count, normal, stop_of), side_count = 0;
    Side *sides = job_allocate(job, count, sizeof *sides);
    for (const MeshLoop *loop = loops; loop < loops + loop_count; loop++) {
        for (uint32_t i = 0; i < loop->count; i++) {
            uint32_t a = stop_of[loop->first + i], b = stop_of[loop->first + (i + 1) % loop->count];
            if (a != b) {
                Side side = {.left = a < b ? a : b, .right = a < b ? b : a, .floor = a < b};
                const Stop *left = &sweep.stops[side.left], *right = &sweep.stops[side.right];
                side.slope = (right->y - left->y) / (right->x - left->x + 0.0);
                sides[side_count++] = side;
            }
        }
    }
    qsort(sides, side_count, sizeof *sides, by_start);
    bool sound = true;
    for (uint32_t stop = 0, end = 0; stop < stop_count && sound; stop++) {
        uint32_t first = end;
        while (end < side_count && sides[end].left == stop) {
            end++;
        }
        sound = pass(&sweep, stop, sides + first, end - first);
    }
    job_free(job, sides);
    job_free(job, stop_of);
    job_free(job, sweep.stops);
    job_free(job, sweep.open);
    job_free(job, sweep.links.items);
    return sound && !sweep.folded && sweep.open_count == 0;
}
