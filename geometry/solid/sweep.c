/* Extrusions, solids of revolution and sweeps: each ring is the profile under an affine move. */
#include "geometry/angle.h"
#include "geometry/solid/kernel/skin.h"
#include "geometry/solid/shaping.h"
#include "geometry/tolerance.h"

#define TWIST_A_RING 5.0 /* degrees */

typedef struct {
    Skin skin;
    Line axis;
    double amount, sides;
    Route route;
    const Solid *made;
} Shaping;

static GeometryStatus shape(SolidContext *context, void (*task)(Job *, void *), Shaping shaping,
                            const Solid **made) {
    GeometryStatus status = job_run(context, task, &shaping);
    *made = shaping.made;
    return status;
}

/* Scales about one point, and takes that point to another. */
static Frame scaling_from(Vector from, Vector to, double factor) {
    Frame frame = frame_scaling((Vector){factor, factor, factor});
    frame.origin = vector_along(to, from, -factor);
    return frame;
}

static void require_leaving(Job *job, const Region *profile, Vector direction) {
    if (!(fabs(vector_dot(profile->normal, direction)) >
          TOLERANCE_ANGLE * vector_length(direction))) {
        job_fail(job, GEOMETRY_NO_VOLUME);
    }
}

static void extrude(Job *job, void *data) {
    Shaping *shaping = data;
    Skin *skin = &shaping->skin;
    require_leaving(job, &skin->pattern, shaping->axis.direction);
    job_require(job, shaping->amount >= 0 ? GEOMETRY_OK : GEOMETRY_NO_VOLUME);
    Vector pivot = shaping->amount == 1 ? (Vector){0, 0, 0} : region_centroid(&skin->pattern);
    Frame start = frame_identity();
    Frame end = scaling_from(pivot, vector_add(pivot, shaping->axis.direction), shaping->amount);
    skin_add_ring(job, skin, &start, false);
    skin_add_ring(job, skin, &end, false);
    shaping->made = skin_finish(job, skin, false);
}

GeometryStatus solid_extrude(SolidContext *context, const Region *profile, Vector move,
                             double taper, const Solid **made) {
    return shape(context, extrude,
                 (Shaping){.skin.pattern = *profile, .axis.direction = move, .amount = taper},
                 made);
}

/* Whether the profile's plane holds the axis. If it does, the profile must keep to one side. */
static bool check_meridian(Job *job, const Region *profile, Line axis) {
    double tolerance = boxes_tolerance(
        boxes_include(boxes_around(profile->points, profile->point_count), axis.origin));
    double slant = fabs(vector_dot(profile->normal, axis.direction));
    job_require(job, slant < 1 - TOLERANCE_ANGLE ? GEOMETRY_OK : GEOMETRY_NO_VOLUME);
    Vector outward = vector_cross(profile->normal, axis.direction);
    double least = INFINITY, most = -INFINITY;
    for (uint32_t i = 0; i < profile->point_count; i++) {
        double radius = vector_dot(vector_subtract(profile->points[i], axis.origin), outward);
        least = lesser(least, radius);
        most = greater(most, radius);
    }
    job_require(job, least < -tolerance && most > tolerance ? GEOMETRY_CROSSES_AXIS : GEOMETRY_OK);
    return slant <= TOLERANCE_ANGLE &&
           fabs(vector_dot(profile->normal, vector_subtract(profile->points[0], axis.origin))) <=
               tolerance;
}

static void revolve(Job *job, void *data) {
    Shaping *shaping = data;
    Skin *skin = &shaping->skin;
    Line axis = shaping->axis;
    double sides = shaping->sides, degrees = greater(lesser(shaping->amount, 360), -360);
    job_require(job, vector_unit(axis.direction, &axis.direction) ? GEOMETRY_OK
                                                                  : GEOMETRY_ZERO_DIRECTION);
    job_require(job, sides >= 3 && sides <= SOLID_MOST_SIDES && sides == floor(sides)
                         ? GEOMETRY_OK
                         : GEOMETRY_BAD_SIDES);
    job_require(job, fabs(degrees) > TOLERANCE_ANGLE ? GEOMETRY_OK : GEOMETRY_NO_VOLUME);
    bool meridian = check_meridian(job, &skin->pattern, axis);
    int bands = (int)greater(ceil(sides * fabs(degrees) / 360 - TOLERANCE_ANGLE), 1);
    skin->closed = fabs(degrees) == 360;
    for (int i = 0; i <= bands; i++) {
        Frame turn;
        job_require(job, frame_rotation(axis.origin, axis.direction, degrees * i / bands, &turn));
        skin_add_ring(job, skin, &turn, 360 / sides <= SOLID_SMOOTH_TURN);
    }
    shaping->made = skin_finish(job, skin, !meridian);
}

GeometryStatus solid_revolve(SolidContext *context, const Region *profile, Line axis,
                             double degrees, double sides, const Solid **made) {
    return shape(
        context, revolve,
        (Shaping){.skin.pattern = *profile, .axis = axis, .amount = degrees, .sides = sides}, made);
}

/* A straight stretch of the path. */
typedef struct {
    Vector from, direction;
    double start, length;
    bool smooth; /* where it starts */
    Frame turn;  /* from the path's first direction to this one */
} Leg;

typedef ARRAY(Leg) Legs;

/* The least turn from one unit direction to another is two reflections. */
static Frame least_turn(Job *job, Vector from, Vector to) {
    Frame first, second;
    Vector between = vector_add(from, to);
    job_require(job, vector_length(between) > 1e-6 ? GEOMETRY_OK : GEOMETRY_NO_VOLUME);
    job_require(job, frame_reflection((Vector){0, 0, 0}, between, &first));
    job_require(job, frame_reflection((Vector){0, 0, 0}, to, &second));
    return frame_compose(&second, &first);
}

static Legs list_legs(Job *job, const Route *route) {
    Path path = route->path.path;
    double tolerance = 4 * boxes_tolerance(boxes_around(path.points, path.count)), start = 0;
    Legs legs = {0};
    job_spend(job, 200 * path.count);
    for (size_t i = 0; i + !route->closed < path.count; i++) {
        Leg leg = {.from = path.points[i], .start = start, .turn = frame_identity()};
        Vector run = vector_subtract(path.points[(i + 1) % path.count], leg.from);
        leg.length = vector_length(run);
        leg.smooth = route->path.smooth && route->path.smooth[i];
        if (leg.length <= tolerance || !vector_unit(run, &leg.direction)) {
            continue;
        }
        const Leg *last = legs.count ? &legs.items[legs.count - 1] : NULL;
        if (!route->parallel && (last || route->start)) {
            leg.turn = least_turn(job, last ? last->direction : *route->start, leg.direction);
            leg.turn = last ? frame_compose(&leg.turn, &last->turn) : leg.turn;
        }
        ARRAY_ADD(job, legs, leg);
        start += leg.length;
    }
    if (legs.count == 0) {
        job_fail(job, GEOMETRY_NO_VOLUME);
    }
    return legs;
}

/* The twist that brings a profile back to itself after a closed path. */
static double closing_twist(Job *job, const Legs *legs) {
    const Leg *first = &legs->items[0], *last = &legs->items[legs->count - 1];
    Frame home = least_turn(job, last->direction, first->direction), undo;
    job_require(job, frame_inverse(&first->turn, &undo));
    Vector mark = vector_perpendicular(first->direction);
    Vector back = frame_vector(&home, frame_vector(&last->turn, frame_vector(&undo, mark)));
    return angle_from_radians(
        atan2(vector_dot(vector_cross(back, mark), first->direction), vector_dot(back, mark)));
}

/* Adds the ring a distance along a leg. With `mitre`, it is slid along the leg into the plane
 * with that normal. */
static void add_station(Job *job, Shaping *shaping, const Leg *leg, double distance,
                        const Vector *mitre, bool smooth) {
    const Route *route = &shaping->route;
    double share = (leg->start + distance) / shaping->amount;
    Frame move =
        scaling_from(shaping->axis.origin, (Vector){0, 0, 0}, 1 + (route->scale - 1) * share);
    Frame twist;
    job_require(job, frame_rotation((Vector){0, 0, 0}, shaping->axis.direction,
                                    route->twist * share, &twist));
    move = frame_compose(&twist, &move);
    move = frame_compose(&leg->turn, &move);
    if (mitre && !route->parallel) {
        Frame slide =
            frame_shear(leg->direction, vector_divide(*mitre, -vector_dot(*mitre, leg->direction)));
        move = frame_compose(&slide, &move);
    }
    move.origin = vector_add(move.origin, vector_along(leg->from, leg->direction, distance));
    skin_add_ring(job, &shaping->skin, &move, smooth);
}

/* How far the legs stray from the curve that they stand for. At an end, the curve's own direction
 * is half a turn from the leg's. */
static double stray_of(const Route *route, const Legs *legs) {
    double most = 0;
    for (uint32_t i = 0; i < legs->count; i++) {
        const Leg *leg = &legs->items[i];
        double turn = 0;
        if (i > 0 && leg->smooth) {
            turn = vector_distance(leg[-1].direction, leg->direction);
        } else if (i == 0 && route->start) {
            turn = 2 * vector_distance(*route->start, leg->direction);
        }
        most = greater(most, turn * leg->length / 8);
    }
    return most;
}

static void sweep(Job *job, void *data) {
    Shaping *shaping = data;
    Route *route = &shaping->route;
    Skin *skin = &shaping->skin;
    Legs legs = list_legs(job, route);
    Leg last = legs.items[legs.count - 1];
    Vector heading = route->start ? *route->start : legs.items[0].direction;
    require_leaving(job, &skin->pattern, heading);
    job_require(job, route->scale >= 0 ? GEOMETRY_OK : GEOMETRY_NO_VOLUME);
    shaping->axis = (Line){legs.items[0].from, route->parallel ? skin->pattern.normal : heading};
    shaping->amount = last.start + last.length;
    /* A twist cuts each leg into rings, which hides how long the path's own facets are. */
    skin->stray = route->twist != 0 ? stray_of(route, &legs) : 0;
    route->twist += route->closed && !route->parallel ? closing_twist(job, &legs) : 0;
    skin->closed = route->closed;
    Frame still = frame_identity();
    for (uint32_t i = 0; i < legs.count; i++) {
        const Leg *leg = &legs.items[i];
        Vector mitre = vector_add(leg->direction, i ? leg[-1].direction : last.direction);
        if (i == 0 && !route->closed) {
            skin_add_ring(job, skin, &still, false);
        } else {
            add_station(job, shaping, leg, 0, &mitre, leg->smooth);
        }
        double rings = ceil(fabs(route->twist) * leg->length / shaping->amount / TWIST_A_RING -
                            TOLERANCE_ANGLE);
        job_spend(job, rings < 1e6 ? 200 * (size_t)greater(rings, 0) : SIZE_MAX);
        for (int k = 1; k < (int)rings; k++) {
            add_station(job, shaping, leg, leg->length * k / rings,
                        legs.count > 1 ? &leg->direction : NULL, true);
        }
    }
    if (route->closed) {
        Vector mitre = vector_add(last.direction, legs.items[0].direction);
        add_station(job, shaping, &last, last.length, &mitre, false);
        /* Unless a twist has brought the profile back onto itself, the ends need their caps. */
        const Vector *end = skin->points.items + skin->points.count - skin->pattern.point_count;
        double tolerance = boxes_tolerance(boxes_around(skin->points.items, skin->points.count));
        for (uint32_t i = 0; i < skin->pattern.point_count; i++) {
            skin->closed &= vector_distance(end[i], skin->points.items[i]) <= tolerance;
        }
    } else {
        if (route->end && !route->parallel) {
            Frame turn = least_turn(job, last.direction, *route->end);
            last.turn = frame_compose(&turn, &last.turn);
        }
        add_station(job, shaping, &last, last.length, NULL, false);
    }
    shaping->made = skin_finish(job, skin, legs.count > 1);
}

GeometryStatus solid_sweep(SolidContext *context, const Region *profile, Route route,
                           const Solid **made) {
    return shape(context, sweep, (Shaping){.skin.pattern = *profile, .route = route}, made);
}
