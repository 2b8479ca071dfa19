/* The separate points where two shapes cross. */
#include <stdlib.h>

#include "geometry/contact.h"
#include "geometry/relation.h"
#include "geometry/round.h"

/* Of a pair, the shape of lower rank is walked along and the other is met. */
typedef enum { RANK_STRAIGHT, RANK_POLYLINE, RANK_POLYGON, RANK_CIRCLE, RANK_MET, RANK_NONE } Rank;

static Rank rank_of(const Shape *shape) {
    switch (shape->kind) {
    case SHAPE_LINE:
    case SHAPE_RAY:
    case SHAPE_SEGMENT:
        return RANK_STRAIGHT;
    case SHAPE_POLYLINE:
        return RANK_POLYLINE;
    case SHAPE_POLYGON:
        return RANK_POLYGON;
    case SHAPE_CIRCLE:
        return RANK_CIRCLE;
    case SHAPE_PLANE:
    case SHAPE_SPHERE:
        return RANK_MET;
    default:
        return RANK_NONE;
    }
}

static bool can_cross(const Shape *walked, const Shape *met) {
    Rank highest = met->kind == SHAPE_SPHERE ? RANK_POLYLINE : RANK_CIRCLE;
    return rank_of(walked) <= highest && rank_of(met) != RANK_NONE;
}

static void add_circle(Contacts *contacts, Circle circle, const Shape *met,
                       const Tolerance *tolerance) {
    RoundHits hits = met->kind == SHAPE_PLANE ? round_circle_plane(circle, met->plane, tolerance)
                                              : round_circles(circle, met->circle, tolerance);
    if (hits.whole) {
        contacts->status = GEOMETRY_OVERLAP;
    }
    for (int i = 0; i < hits.count; i++) {
        contacts_add_point(contacts, hits.points[i]);
    }
}

/* A polygon has an inside too, which another outline may pierce. */
static void add_piercings(Contacts *contacts, const Figure *polygon, const Figure *met,
                          const Tolerance *tolerance) {
    if (met->shape->kind == SHAPE_POLYGON) {
        contacts_add_path(contacts, met, polygon, tolerance);
    } else if (met->shape->kind == SHAPE_CIRCLE) {
        RoundHits hits = round_circle_plane(met->shape->circle, polygon->plane, tolerance);
        for (int i = 0; i < hits.count; i++) {
            if (figure_holds(polygon, hits.points[i], tolerance)) {
                contacts_add_point(contacts, hits.points[i]);
            }
        }
    }
}

static void add_contacts(Contacts *contacts, const Figure *walked, const Figure *met,
                         const Tolerance *tolerance) {
    if (rank_of(walked->shape) == RANK_STRAIGHT) {
        contacts_add_span(contacts, walked->shape, met, tolerance);
    } else if (walked->shape->kind == SHAPE_CIRCLE) {
        add_circle(contacts, walked->shape->circle, met->shape, tolerance);
    } else {
        contacts_add_path(contacts, walked, met, tolerance);
    }
    if (walked->filled) {
        add_piercings(contacts, walked, met, tolerance);
    }
}

typedef struct {
    double key;
    size_t index;
} Entry;

static int compare_entries(const void *a, const void *b) {
    const Entry *first = a, *second = b;
    if (first->key != second->key) {
        return first->key < second->key ? -1 : 1;
    }
    return (first->index > second->index) - (first->index < second->index);
}

/* Keeps the first of each group of points that coincide. Sorting along a direction that no model
 * is likely to be square to brings each group together. */
static void drop_repeats(Crossings *crossings, Entry *entries, double distance) {
    const Vector askew = {0.5377, 0.6491, 0.4153}; /* shorter than 1, so it never widens a gap */
    Vector *points = crossings->points;
    for (size_t i = 0; i < crossings->count; i++) {
        entries[i] = (Entry){vector_dot(vector_subtract(points[i], points[0]), askew), i};
    }
    qsort(entries, crossings->count, sizeof *entries, compare_entries);
    size_t groups = 0;
    for (size_t i = 0; i < crossings->count; i++) {
        Entry entry = entries[i], *same = NULL;
        for (size_t j = groups; j > 0 && !same && entry.key - entries[j - 1].key <= distance; j--) {
            if (vector_distance(points[entry.index], points[entries[j - 1].index]) <= distance) {
                same = &entries[j - 1];
            }
        }
        if (!same) {
            entries[groups++] = entry;
        } else if (entry.index < same->index) {
            same->index = entry.index;
        }
    }
    for (size_t i = 0; i < groups; i++) {
        entries[i].key = 0;
    }
    qsort(entries, groups, sizeof *entries, compare_entries);
    for (size_t i = 0; i < groups; i++) {
        points[i] = points[entries[i].index];
    }
    crossings->count = groups;
}

static GeometryStatus list_ends(const Contacts *contacts, double distance, Crossings *crossings) {
    if (contacts->status != GEOMETRY_OK || contacts->count == 0) {
        return contacts->status;
    }
    Crossings ends = {calloc(2 * contacts->count, sizeof(Vector)), 0};
    Entry *entries = calloc(2 * contacts->count, sizeof *entries);
    if (!ends.points || !entries) {
        free(ends.points);
        free(entries);
        return GEOMETRY_NO_MEMORY;
    }
    for (size_t i = 0; i < contacts->count; i++) {
        ends.points[ends.count++] = contacts->items[i].from;
        if (contacts->items[i].stretch) {
            ends.points[ends.count++] = contacts->items[i].to;
        }
    }
    drop_repeats(&ends, entries, distance);
    free(entries);
    *crossings = ends;
    return GEOMETRY_OK;
}

GeometryStatus relation_crossings(const Shape *a, const Shape *b, Crossings *crossings) {
    if (rank_of(b) < rank_of(a)) {
        return relation_crossings(b, a, crossings);
    }
    *crossings = (Crossings){NULL, 0};
    if (!can_cross(a, b)) {
        return GEOMETRY_UNSUPPORTED;
    }
    Tolerance tolerance;
    Figure walked, met;
    GeometryStatus status = tolerance_between(a, b, &tolerance);
    if (status == GEOMETRY_OK) {
        status = figure_of(a, &walked);
    }
    if (status == GEOMETRY_OK) {
        status = figure_of(b, &met);
    }
    if (status != GEOMETRY_OK) {
        return status;
    }
    Contacts contacts = {.status = GEOMETRY_OK};
    add_contacts(&contacts, &walked, &met, &tolerance);
    status = list_ends(&contacts, tolerance.distance, crossings);
    free(contacts.items);
    return status;
}
