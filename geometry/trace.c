#include "geometry/trace.h"

#include "geometry/round.h"

/* A way through a path: from `start`, by `stops` of its points in turn, to `finish`. */
typedef struct {
    Path path;
    bool backwards;
    Vector start, finish;
    size_t first, stops;
} Route;

/* A pen on a route. It has passed `done` stops, and is at `t` on the leg to the next. */
typedef struct {
    const Route *route;
    size_t done;
    Vector target;
    Span leg;
    double t;
} Pen;

static Vector corner(const Route *route, size_t index) {
    index %= route->path.count;
    return route->path.points[route->backwards ? route->path.count - 1 - index : index];
}

static void pen_aim(Pen *pen) {
    const Route *route = pen->route;
    Vector from = pen->target;
    pen->target =
        pen->done < route->stops ? corner(route, route->first + pen->done) : route->finish;
    pen->leg = span_of_segment((Segment){from, pen->target}, 0);
    pen->t = 0;
}

static bool pen_finished(const Pen *pen) {
    return pen->done > pen->route->stops;
}

/* How near the follower can come to the leader's next stop, on the rest of its own leg. */
static double gap_if_led(const Pen *leader, const Pen *follower) {
    double t = fmax(follower->t, span_parameter(&follower->leg, leader->target));
    double gap = vector_distance(leader->target, span_at(&follower->leg, t));
    return pen_finished(leader) || isnan(gap) ? INFINITY : gap;
}

/* A pen cannot go back, so it goes no further than it must to be near enough. */
static void pen_follow(Pen *pen, Vector leader, double distance) {
    double slack = round_half_chord(distance, span_offset(&pen->leg, leader)) /
                   vector_length(pen->leg.direction);
    pen->t = fmax(pen->t, span_parameter(&pen->leg, leader) - slack);
}

/* Each step takes one pen to its next stop: whichever leaves the pens nearer each other. Both move
 * in straight lines within a step, so they are never further apart than at its ends. */
static bool drawn_together(const Route *first, const Route *second, double distance) {
    if (!(vector_distance(first->start, second->start) <= distance)) {
        return false;
    }
    Pen pens[] = {{.route = first, .target = first->start},
                  {.route = second, .target = second->start}};
    pen_aim(&pens[0]);
    pen_aim(&pens[1]);
    while (!pen_finished(&pens[0]) || !pen_finished(&pens[1])) {
        double gaps[] = {gap_if_led(&pens[0], &pens[1]), gap_if_led(&pens[1], &pens[0])};
        int leader = gaps[1] < gaps[0];
        if (isinf(gaps[leader]) || gaps[leader] > distance) {
            return false;
        }
        pen_follow(&pens[!leader], pens[leader].target, distance);
        pens[leader].done++;
        pen_aim(&pens[leader]);
    }
    return true;
}

static Route route_through(const Shape *shape, Vector ends[2], bool backwards) {
    Route route = {.path = {ends, 2}, .backwards = backwards};
    if (shape->kind == SHAPE_SEGMENT) {
        ends[0] = shape->segment.from;
        ends[1] = shape->segment.to;
    } else {
        route.path = shape->path;
    }
    route.stops = route.path.count;
    route.start = corner(&route, 0);
    route.finish = corner(&route, shape->kind == SHAPE_POLYGON ? 0 : route.path.count - 1);
    return route;
}

/* Tries `loop` from each place where it passes the start of `expected`. A pass lasts until the loop
 * is well clear again, so that a crowd of points there costs one try, not one each. */
static bool drawn_from_any_corner(const Route *expected, Route loop, double distance) {
    const double clear = 3 * distance;
    double nearest = INFINITY;
    for (size_t i = 0; i < loop.path.count; i++) {
        Vector next = corner(&loop, i + 1);
        Span side = span_of_segment((Segment){corner(&loop, i), next}, 0);
        Vector foot = span_nearest(&side, expected->start);
        double gap = vector_distance(foot, expected->start);
        if (gap < nearest) {
            nearest = gap;
            loop.start = loop.finish = foot;
            loop.first = i + 1;
        }
        if (i + 1 == loop.path.count || vector_distance(next, expected->start) > clear) {
            if (nearest <= distance && drawn_together(expected, &loop, distance)) {
                return true;
            }
            nearest = INFINITY;
        }
    }
    return false;
}

static bool is_closed(const Route *route, double distance) {
    return vector_distance(route->start, route->finish) <= distance;
}

bool trace_match(const Shape *expected, const Shape *actual, MatchRule rule) {
    Vector expected_ends[2], actual_ends[2];
    Route model = route_through(expected, expected_ends, false);
    for (int way = 0; way < (rule.directed ? 1 : 2); way++) {
        Route route = route_through(actual, actual_ends, way == 1);
        /* The two ends of a closed copy may each be off by the distance. */
        bool closed = is_closed(&model, rule.distance) && is_closed(&route, 2 * rule.distance);
        if (drawn_together(&model, &route, rule.distance) ||
            (closed && drawn_from_any_corner(&model, route, rule.distance))) {
            return true;
        }
    }
    return false;
}
