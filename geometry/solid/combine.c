/* Makes Booleans. Half-spaces are turned into convex solids here, so no evaluation or export
 * ever meets an endless operand. */
#include <stdlib.h>

#include "geometry/solid/kernel/faces.h"
#include "geometry/solid/kernel/soup.h"
#include "geometry/solid/primitives.h"
#include "geometry/tolerance.h"

/* Planes that have not closed up within this many times their spread never do. */
#define HORIZON 1e6

typedef ARRAY(Plane) Planes;

static Level level_of(Plane plane) {
    return (Level){plane.normal, vector_dot(plane.normal, plane.origin)};
}

static void add_square(Job *job, Points *points, const Level *level, Bounds box) {
    Vector n = level->normal, middle = vector_scale(vector_add(box.low, box.high), 0.5);
    middle = vector_along(vector_along(middle, n, -vector_dot(n, middle)), n, level->offset);
    Vector u = vector_scale(vector_perpendicular(n), boxes_size(box)), v = vector_cross(n, u);
    for (int i = 0; i < 4; i++) {
        ARRAY_ADD(job, *points,
                  vector_along(vector_along(middle, u, i % 3 ? 1 : -1), v, i / 2 ? 1 : -1));
    }
}

/* Adds the face that the other planes leave of one. Of two in one place, the first has it. */
static void add_face(Job *job, Soup *soup, const Planes *planes, uint32_t index, Bounds box) {
    double tolerance = TOLERANCE_ROUNDING * boxes_magnitude(box);
    Level level = level_of(planes->items[index]);
    Points points = {0};
    add_square(job, &points, &level, box);
    uint32_t first = 0, count = 4;
    for (uint32_t i = 0; i < planes->count && count > 0; i++) {
        Level other = level_of(planes->items[i]);
        double least = INFINITY, most = -INFINITY;
        job_spend(job, 4 + count);
        for (uint32_t k = first; k < first + count; k++) {
            least = lesser(least, level_height(&other, points.items[k]));
            most = greater(most, level_height(&other, points.items[k]));
        }
        if (most > tolerance) {
            count = soup_clip(job, &points, first, count, &other, -1, tolerance);
            first = points.count - count;
        } else if (least >= -tolerance &&
                   (i < index || vector_dot(level.normal, other.normal) < 0)) {
            count = 0;
        }
    }
    for (uint32_t k = first; k < first + count; k++) {
        ARRAY_ADD(job, soup->points, points.items[k]);
    }
    if (count > 0) {
        soup_close(job, soup, (Facet){.level = level, .operand = index},
                   soup->points.count - count);
    }
    job_free(job, points.items);
}

/* The faces of what is behind the planes and inside a box. A facet's operand is its plane. */
static Soup enclose(Job *job, Planes *planes, Bounds box) {
    uint32_t count = planes->count;
    Frame axes = frame_identity();
    for (int i = 0; i < 6; i++) {
        Vector axis = i / 2 == 0 ? axes.x : i / 2 == 1 ? axes.y : axes.z;
        ARRAY_ADD(job, *planes,
                  (Plane){i % 2 ? box.high : box.low, vector_scale(axis, i % 2 ? 1 : -1)});
    }
    Soup soup = {0};
    for (uint32_t i = 0; i < planes->count; i++) {
        add_face(job, &soup, planes, i, box);
    }
    planes->count = count;
    return soup;
}

/* A convex solid that agrees with the planes all through a box. */
static const Solid *make_within(Job *job, Planes *planes, Bounds box) {
    FaceList faces = faces_begin(job, false);
    if (boxes_size(box) > 0) {
        Soup soup = enclose(job, planes, boxes_widen(box, boxes_size(box) / 8));
        for (uint32_t i = 0; i < soup.facets.count; i++) {
            const Facet *facet = &soup.facets.items[i];
            faces_add(job, &faces, (Path){soup.points.items + facet->first, facet->count}, 0,
                      false);
        }
    }
    return faces_finish(job, &faces);
}

/* A first look from afar finds where the solid is, and a second from close by keeps its digits. */
static const Solid *make_convex(Job *job, Planes *planes) {
    const Solid *made = NULL;
    job_require(job, solid_make(SOLID_ENDLESS, (const double *)planes->items,
                                6 * (size_t)planes->count, NULL, 0, NULL, &made));
    solid_release(made); /* It was made only to be checked. */
    Bounds spread = bounds_empty();
    for (uint32_t i = 0; i < planes->count; i++) {
        spread = boxes_include(spread, planes->items[i].origin);
    }
    double size = boxes_size(spread) > 0 ? boxes_size(spread) : 1 + boxes_magnitude(spread);
    Soup soup = enclose(job, planes, boxes_widen(spread, HORIZON * size));
    if (soup.facets.count == 0 ||
        soup.facets.items[soup.facets.count - 1].operand < planes->count) {
        return make_within(job, planes, boxes_around(soup.points.items, soup.points.count));
    }
    job_require(job, solid_make(SOLID_ENDLESS, (const double *)planes->items,
                                6 * (size_t)planes->count, NULL, 0, NULL, &made));
    return made;
}

static void add_planes(Job *job, Planes *planes, const Solid *endless, double side) {
    for (size_t at = 0; at < endless->number_count; at += 6) {
        ARRAY_ADD(
            job, *planes,
            (Plane){solid_vector(endless, at), vector_scale(solid_vector(endless, at + 3), side)});
    }
}

typedef struct {
    SolidKind kind;
    const Solid *const *operands;
    size_t count;
    const Plane *planes;
    const Solid **finite; /* references, of which there is room for `count` */
    size_t finite_count;
    const Solid *made;
} Combination;

static void keep(Combination *combination, const Solid *solid) {
    combination->finite[combination->finite_count++] = solid;
}

static void list_intersection(Job *job, Combination *combination) {
    Planes planes = {0};
    Bounds reach = bounds_empty();
    for (size_t i = 0; i < combination->count; i++) {
        const Solid *operand = combination->operands[i];
        if (operand->kind == SOLID_ENDLESS) {
            add_planes(job, &planes, operand, 1);
        } else {
            reach =
                combination->finite_count ? boxes_common(reach, operand->reach) : operand->reach;
            keep(combination, solid_retain(operand));
        }
    }
    if (planes.count > 0) {
        keep(combination, combination->finite_count ? make_within(job, &planes, reach)
                                                    : make_convex(job, &planes));
    }
}

/* Taking half-spaces from an endless solid is intersecting it with their opposites. */
static void list_endless_difference(Job *job, Combination *combination) {
    Planes planes = {0};
    for (size_t i = 0; i < combination->count; i++) {
        const Solid *operand = combination->operands[i];
        if (operand->kind != SOLID_ENDLESS || (i > 0 && operand->number_count > 6)) {
            job_fail(job, GEOMETRY_ENDLESS);
        }
        add_planes(job, &planes, operand, i == 0 ? 1 : -1);
    }
    keep(combination, make_convex(job, &planes));
}

static void list_others(Job *job, Combination *combination) {
    Planes planes = {0};
    for (size_t i = 0; i < combination->count; i++) {
        const Solid *operand = combination->operands[i];
        if (operand->kind == SOLID_ENDLESS && combination->kind == SOLID_SUBTRACT) {
            planes.count = 0;
            add_planes(job, &planes, operand, 1);
            keep(combination, make_within(job, &planes, combination->operands[0]->reach));
        } else {
            keep(combination, solid_retain(operand));
        }
    }
}

static void combine(Job *job, void *data) {
    Combination *combination = data;
    const Solid *first = combination->operands[0];
    job_spend(job, 20 * combination->count);
    if (combination->kind == SOLID_INTERSECT) {
        list_intersection(job, combination);
    } else if (combination->kind == SOLID_SUBTRACT && first->kind == SOLID_ENDLESS) {
        list_endless_difference(job, combination);
    } else {
        list_others(job, combination);
    }
    job_require(job,
                combination->finite_count == 1
                    ? solid_with_frame(combination->finite[0], &first->frame, &combination->made)
                    : solid_make(combination->kind, NULL, 0, combination->finite,
                                 combination->finite_count, NULL, &combination->made));
}

GeometryStatus solid_combine(SolidContext *context, SolidKind kind, const Solid *const *operands,
                             size_t count, const Solid **combined) {
    if (count == 0) {
        return solid_empty(combined);
    }
    if (count == 1) {
        *combined = solid_retain(operands[0]);
        return GEOMETRY_OK;
    }
    Combination combination = {kind, operands, count, .finite = calloc(count, sizeof(void *))};
    GeometryStatus status =
        combination.finite ? job_run(context, combine, &combination) : GEOMETRY_NO_MEMORY;
    for (size_t i = 0; i < combination.finite_count; i++) {
        solid_release(combination.finite[i]);
    }
    free(combination.finite);
    *combined = combination.made;
    return status;
}

static void intersect_planes(Job *job, void *data) {
    Combination *combination = data;
    Planes planes = {0};
    for (size_t i = 0; i < combination->count; i++) {
        ARRAY_ADD(job, planes, combination->planes[i]);
    }
    combination->made = planes.count ? make_convex(job, &planes) : NULL;
}

GeometryStatus solid_half_spaces(SolidContext *context, const Plane *planes, size_t count,
                                 const Solid **made) {
    Combination combination = {.planes = planes, .count = count};
    GeometryStatus status =
        count ? job_run(context, intersect_planes, &combination) : GEOMETRY_ENDLESS;
    *made = combination.made;
    return status;
}
