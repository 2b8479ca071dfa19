/* Clothoid curves that choose or move their own posts. */
#include <stdlib.h>
#include <string.h>

#include "geometry/curve/clothoid.h"

enum { MOST_ROUNDS = 80 };

#define REACHED 1e-9 /* a curvature's error, times the chord */
#define NUDGE 1e-6   /* of the chord */
#define STRIDE 0.08  /* likewise: the longest move in one round */

/* A post that moves to mend the curvature at another, or at itself. */
typedef struct {
    size_t moved, watched;
    Vector across; /* as long as the chord of its neighbours */
} Lever;

static size_t before_of(const Clothoid *clothoid, size_t index) {
    return (index + clothoid->count - 1) % clothoid->count;
}

static Lever lever_of(const Clothoid *clothoid, size_t moved, size_t watched) {
    Vector chord = vector_subtract(clothoid->posts[(moved + 1) % clothoid->count].point,
                                   clothoid->posts[before_of(clothoid, moved)].point);
    return (Lever){moved, watched, {-chord.y, chord.x, 0}};
}

static double miss_of(const Clothoid *clothoid, Lever lever) {
    const Post *post = &clothoid->posts[lever.watched];
    double wanted =
        lever.moved == lever.watched
            ? post->target
            : clothoid_curvature(&clothoid->posts[before_of(clothoid, lever.watched)], 1);
    return (clothoid_curvature(post, 0) - wanted) * vector_length(lever.across);
}

static GeometryStatus push(Clothoid *clothoid, Lever lever, double amount) {
    Post *post = &clothoid->posts[lever.moved];
    post->point = vector_along(post->point, lever.across, amount);
    return clothoid_solve(clothoid, true);
}

/* Each lever in turn takes one step of Newton's method. */
static GeometryStatus work_levers(Clothoid *clothoid, const Lever *levers, size_t count) {
    GeometryStatus status = GEOMETRY_OK;
    for (int round = 0; round < MOST_ROUNDS && status == GEOMETRY_OK; round++) {
        bool reached = true;
        for (size_t i = 0; i < count && status == GEOMETRY_OK; i++) {
            double miss = miss_of(clothoid, levers[i]);
            if (fabs(miss) > REACHED) {
                reached = false;
                status = push(clothoid, levers[i], NUDGE);
                double step = NUDGE * miss / (miss - miss_of(clothoid, levers[i]));
                if (status == GEOMETRY_OK) {
                    status = push(clothoid, levers[i], fmax(-STRIDE, fmin(STRIDE, step)) - NUDGE);
                }
                clothoid->fault = levers[i].watched;
            }
        }
        if (reached) {
            return GEOMETRY_OK;
        }
    }
    return status == GEOMETRY_OK ? GEOMETRY_NO_SOLUTION : status;
}

static bool is_inner(const Clothoid *clothoid, size_t index) {
    return clothoid->closed || (index > 0 && index + 1 < clothoid->count);
}

static bool has_one_tangent(const Clothoid *clothoid, size_t index) {
    const Flank *flanks = clothoid->posts[index].flanks;
    if (flanks[0].hold == HOLD_TANGENT && flanks[1].hold == HOLD_TANGENT) {
        return is_inner(clothoid, index) &&
               fabs(remainder(flanks[0].value - flanks[1].value, 2 * M_PI)) < REACHED;
    }
    return is_inner(clothoid, index) && flanks[0].hold + flanks[1].hold == HOLD_TANGENT;
}

static GeometryStatus replace_posts(Clothoid *clothoid, const Post *posts, size_t count) {
    if (count > CLOTHOID_MOST_POSTS) {
        return GEOMETRY_TOO_INTRICATE;
    }
    memcpy(clothoid->posts, posts, count * sizeof *posts);
    clothoid->count = count;
    return clothoid_search(clothoid);
}

/* An added post is nearer the tangent that it serves than the next, so levers seldom fight. */
GeometryStatus clothoid_adjust(Clothoid *clothoid, bool g2) {
    Post *posts = calloc(2 * clothoid->count, sizeof *posts);
    Lever *levers = calloc(2 * clothoid->count, sizeof *levers);
    GeometryStatus status = posts && levers ? GEOMETRY_OK : GEOMETRY_NO_MEMORY;
    size_t count = 0, moving = 0;
    for (size_t i = 0; status == GEOMETRY_OK && i < clothoid->count; i++) {
        if (clothoid->posts[i].aimed && is_inner(clothoid, i)) {
            levers[moving++] = (Lever){.moved = count, .watched = count};
        }
        posts[count++] = clothoid->posts[i];
        if (g2 && has_one_tangent(clothoid, i)) {
            levers[moving++] = (Lever){.moved = count, .watched = count - 1};
            posts[count++] = (Post){.point = clothoid_point(clothoid, i, 0.4)};
        }
    }
    if (status == GEOMETRY_OK && count > clothoid->count) {
        status = replace_posts(clothoid, posts, count);
    }
    if (status == GEOMETRY_OK) {
        for (size_t i = 0; i < moving; i++) {
            levers[i] = lever_of(clothoid, levers[i].moved, levers[i].watched);
        }
        status = work_levers(clothoid, levers, moving);
    }
    free(posts);
    free(levers);
    return status;
}

GeometryStatus clothoid_approximate(Clothoid *clothoid) {
    Post *posts = calloc(3 * clothoid->count, sizeof *posts);
    if (!posts) {
        return GEOMETRY_NO_MEMORY;
    }
    size_t count = 0;
    for (size_t i = 0; i < clothoid->count; i++) {
        const Post *post = &clothoid->posts[i];
        if (!is_inner(clothoid, i) || post->flanks[0].hold != HOLD_NOTHING ||
            post->flanks[1].hold != HOLD_NOTHING) {
            posts[count++] = *post;
        }
        for (int quarter = 1; quarter < 4 && i < clothoid_spans(clothoid); quarter += 2) {
            posts[count++] = (Post){.point = clothoid_point(clothoid, i, quarter / 4.0)};
        }
    }
    GeometryStatus status = replace_posts(clothoid, posts, count);
    free(posts);
    return status;
}
