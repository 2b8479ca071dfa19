/* Clothoid curves: flat curves through control points, whose curvature changes evenly with length
 * from each to the next. docs/curves.md gives the methods. */
#ifndef MONGE_GEOMETRY_CURVE_CLOTHOID_H
#define MONGE_GEOMETRY_CURVE_CLOTHOID_H

#include "geometry/curve/curve.h"

enum { CLOTHOID_MOST_POSTS = 5000 };

typedef enum { HOLD_NOTHING, HOLD_TANGENT, HOLD_CURVATURE } Hold;

/* A heading is in radians from the x axis. Curvature is positive in a turn to the left. */
typedef struct {
    Hold hold;
    double value;
} Flank;

/* A control point, with what is fixed on the side before it and the side after. The two sides
 * share a tangent unless both are held. An end has one side, which by default does not bend. */
typedef struct {
    Vector point; /* z is 0 */
    Flank flanks[2];
    bool aimed; /* to be moved until the curvature there is `target` */
    double target;
    /* The solution for the span that starts here: the angles from its chord to its two ends'
     * tangents, how much its curvature grows times half its length squared, and its length. */
    double angles[2], twist, length;
    bool looped; /* the curve turns the long way round here */
} Post;

typedef struct {
    Post *posts; /* with room for those to be added, up to CLOTHOID_MOST_POSTS */
    size_t count;
    bool closed;
    Work *work;
    size_t fault; /* the post near which a solution failed */
} Clothoid;

static inline size_t clothoid_spans(const Clothoid *clothoid) {
    return clothoid->count - !clothoid->closed;
}

/* Fails with TOO_FEW_POINTS, ZERO_DIRECTION if neighbours coincide, or NO_SOLUTION. With `warm` it
 * starts from the last solution. What follows takes a solved curve, and leaves one. */
GeometryStatus clothoid_solve(Clothoid *clothoid, bool warm);

/* As clothoid_solve from cold, and gives the same curve if that finds one. Otherwise it tries
 * loops at the sharp turns, for a bounded amount of work. */
GeometryStatus clothoid_search(Clothoid *clothoid);

/* At a share of a span's length. */
Vector clothoid_point(const Clothoid *clothoid, size_t span, double share);
double clothoid_curvature(const Post *span, double share);

/* Moves the aimed posts across their neighbours' chords. With `g2`, it also adds a post after each
 * one that has a single fixed tangent, and moves it until the curvature has no jump there. */
GeometryStatus clothoid_adjust(Clothoid *clothoid, bool g2);

/* Replaces the free posts by the points a quarter and three quarters along each span. */
GeometryStatus clothoid_approximate(Clothoid *clothoid);

/* Takes unsolved posts as a traced line, and keeps few that bring the curve within a distance of
 * them all. */
GeometryStatus clothoid_fit(Clothoid *clothoid, double tolerance);

/* The curve placed by a frame, on 0 to 1 in proportion to length. */
GeometryStatus clothoid_curve(const Clothoid *clothoid, const Frame *frame, Shape *made);

#endif
