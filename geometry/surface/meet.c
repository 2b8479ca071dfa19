/* A surface against points, lines and other surfaces. */
#include "geometry/surface/meet.h"

#include <stdlib.h>

#include "support/buffer.h"

/* Of the size. The hits of a line that only touches scatter this far, and are one. */
#define SAME_HIT 1e-6

/* Of the size: hits further apart than this, with the surface between them, are a stretch. */
#define STRETCH 1e-3

enum { FEWEST_SAMPLES = 12 };

GeometryStatus surface_closest(const Shape *a, const Shape *b, Work *work, Segment *bridge) {
    bool first = a->kind == SHAPE_SURFACE;
    const Shape *other = first ? b : a;
    if (other->kind != SHAPE_POINT) {
        return GEOMETRY_UNSUPPORTED;
    }
    Surface surface = surface_view((first ? a : b)->block);
    surface.work = work;
    Finder finder;
    GeometryStatus status = finder_open(&surface, &finder);
    Found found = finder_nearest(&finder, other->point);
    Vector foot = found.measure <= finder.touching ? other->point : found.point;
    *bridge = first ? (Segment){foot, other->point} : (Segment){other->point, foot};
    finder_close(&finder);
    if (status == GEOMETRY_OK && !isfinite(found.measure)) {
        status = GEOMETRY_NOT_FINITE;
    }
    return work_exhausted(work) ? GEOMETRY_TOO_MUCH_WORK : status;
}

static void keep_hit(void *context, Found found) {
    buffer_add(context, &found, sizeof found);
}

static int compare_hits(const void *a, const void *b) {
    double first = ((const Found *)a)->measure, second = ((const Found *)b)->measure;
    return (first > second) - (first < second);
}

static bool runs_along(const Finder *finder, const Found *from, const Found *to, Domain range) {
    Vector step = vector_subtract(to->point, from->point);
    double gap = 4 * finder->touching;
    bool along = vector_length(step) > STRETCH * finder->size && to->measure > range.start &&
                 from->measure < range.end;
    for (int i = 1; along && i <= 2; i++) {
        Vector between = vector_along(from->point, step, 0.382 * i);
        along = finder_near_enough(finder, between, gap, *from).measure <= gap;
    }
    return along;
}

static GeometryStatus sort_hits(const Finder *finder, Found *hits, size_t count, Domain range,
                                Crossings *crossings) {
    crossings->points = calloc(count, sizeof(Vector));
    if (!crossings->points) {
        return GEOMETRY_NO_MEMORY;
    }
    qsort(hits, count, sizeof *hits, compare_hits);
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && runs_along(finder, &hits[i - 1], &hits[i], range)) {
            return GEOMETRY_OVERLAP;
        }
        bool fresh = crossings->count == 0 ||
                     vector_distance(crossings->points[crossings->count - 1], hits[i].point) >
                         SAME_HIT * finder->size;
        if (fresh && hits[i].measure >= range.start && hits[i].measure <= range.end) {
            crossings->points[crossings->count++] = hits[i].point;
        }
    }
    return GEOMETRY_OK;
}

GeometryStatus surface_crossings(const Shape *a, const Shape *b, Work *work, Crossings *crossings) {
    const Shape *other = a->kind == SHAPE_SURFACE ? b : a;
    if (other->kind != SHAPE_LINE && other->kind != SHAPE_RAY && other->kind != SHAPE_SEGMENT) {
        return GEOMETRY_UNSUPPORTED;
    }
    Line line = other->line;
    Domain range = {other->kind == SHAPE_LINE ? -INFINITY : 0, INFINITY};
    if (other->kind == SHAPE_SEGMENT) {
        line = (Line){other->segment.from, vector_subtract(other->segment.to, other->segment.from)};
        range.end = vector_length(line.direction);
    }
    if (!vector_unit(line.direction, &line.direction)) {
        return GEOMETRY_ZERO_DIRECTION;
    }
    Surface surface = surface_view((other == a ? b : a)->block);
    surface.work = work;
    Finder finder;
    Buffer hits = {0};
    GeometryStatus status = finder_open(&surface, &finder);
    finder_pierce(&finder, line, keep_hit, &hits);
    range = (Domain){range.start - 4 * finder.touching, range.end + 4 * finder.touching};
    if (hits.failed) {
        status = GEOMETRY_NO_MEMORY;
    } else if (hits.size > 0) {
        status = sort_hits(&finder, (void *)hits.data, hits.size / sizeof(Found), range, crossings);
    }
    buffer_free(&hits);
    finder_close(&finder);
    return work_exhausted(work) ? GEOMETRY_TOO_MUCH_WORK : status;
}

/* One surface's samples on their way to another. */
typedef struct {
    const Finder *own, *other;
    double distance;
    Found last;
    int64_t facing; /* how many more normals agree than disagree */
} Covering;

/* Samples could straddle a narrow slit, so just beyond an edge the other must be absent too. */
static bool ends_alike(Covering *covering, Patch patch, Uv at, int way, Vector normal) {
    const Surface *surface = covering->own->surface;
    Domain domain = surface_domain(surface, way);
    if (at.t[way] != domain.start && at.t[way] != domain.end) {
        return true;
    }
    Jet jet = surface_derive(surface, patch, at, 1);
    Vector outward;
    if (!vector_unit(vector_cross(jet.first[!way], normal), &outward)) {
        return true;
    }
    double distance = covering->distance, side = (at.t[way] == domain.end) == !way ? 1 : -1;
    Vector beyond = vector_along(jet.point, outward, 4 * side * distance);
    Found here = {patch, at, jet.point, 0};
    return finder_near_enough(covering->own, beyond, 3 * distance, here).measure <= 3 * distance ||
           finder_near_enough(covering->other, beyond, distance, covering->last).measure > distance;
}

static bool sample_is_covered(Covering *covering, Patch patch, Uv at) {
    const Surface *surface = covering->own->surface;
    Vector point = surface_derive(surface, patch, at, 0).point, normal, theirs;
    Found found = finder_near_enough(covering->other, point, covering->distance, covering->last);
    covering->last = found;
    if (!(found.measure <= covering->distance) || work_exhausted(surface->work)) {
        return false;
    }
    if (!surface_normal(surface, patch, at, &normal)) {
        return true;
    }
    if (surface_normal(covering->other->surface, found.patch, found.at, &theirs)) {
        covering->facing += vector_dot(normal, theirs) > 0 ? 1 : -1;
    }
    return ends_alike(covering, patch, at, 0, normal) && ends_alike(covering, patch, at, 1, normal);
}

static bool is_covered(const Finder *own, const Finder *other, MatchRule rule) {
    Covering covering = {.own = own, .other = other, .distance = rule.distance};
    const Surface *surface = own->surface;
    for (size_t k = 0; k < own->count; k++) {
        Patch patch = own->patches[k].patch;
        int parts[2];
        for (int way = 0; way < 2; way++) {
            double share = surface_width(surface_span(surface, way, patch.span[way])) /
                           surface_width(surface_domain(surface, way));
            parts[way] =
                (int)fmax(FEWEST_SAMPLES * share, 2 + (double)surface->knots[way].degree / 3);
        }
        for (int i = 0; i <= parts[0]; i++) {
            for (int j = 0; j <= parts[1]; j++) {
                double u = (double)i / parts[0], v = (double)j / parts[1];
                if (!sample_is_covered(&covering, patch, surface_within(surface, patch, u, v))) {
                    return false;
                }
            }
        }
    }
    return !rule.directed || covering.facing >= 0;
}

bool surface_match(const Shape *expected, const Shape *actual, MatchRule rule) {
    if (expected->kind != actual->kind) {
        return false;
    }
    Surface surfaces[2] = {surface_view(expected->block), surface_view(actual->block)};
    Work work = surface_allowance(&surfaces[0]);
    work.limit = 4 * work.limit + surface_allowance(&surfaces[1]).limit;
    surfaces[0].work = surfaces[1].work = &work;
    Finder right, given;
    bool same = finder_open(&surfaces[0], &right) == GEOMETRY_OK;
    same &= finder_open(&surfaces[1], &given) == GEOMETRY_OK;
    rule.distance = fmax(rule.distance, CURVE_MEETING * right.size);
    same = same && is_covered(&given, &right, rule) && is_covered(&right, &given, rule) &&
           !work_exhausted(&work);
    finder_close(&right);
    finder_close(&given);
    return same;
}
