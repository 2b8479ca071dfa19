#include "geometry/contact.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/flat.h"
#include "geometry/path.h"
#include "geometry/round.h"

static void add(Contacts *contacts, Contact contact) {
    if (contacts->status != GEOMETRY_OK) {
        return;
    }
    if (!vector_is_finite(contact.from) || !vector_is_finite(contact.to)) {
        contacts->status = GEOMETRY_NOT_FINITE;
        return;
    }
    if (contacts->count == contacts->capacity) {
        size_t capacity = 2 * contacts->capacity + 4;
        Contact *items = realloc(contacts->items, capacity * sizeof *items);
        if (!items) {
            contacts->status = GEOMETRY_NO_MEMORY;
            return;
        }
        contacts->items = items;
        contacts->capacity = capacity;
    }
    contacts->items[contacts->count++] = contact;
}

void contacts_add_point(Contacts *contacts, Vector point) {
    add(contacts, (Contact){.from = point, .to = point});
}

static void add_flat(Contacts *contacts, const Shape *a, const Shape *b,
                     const Tolerance *tolerance) {
    Shape shared;
    if (!flat_meet(a, b, tolerance, &shared)) {
        return;
    }
    if (shared.kind == SHAPE_POINT) {
        contacts_add_point(contacts, shared.point);
    } else if (shared.kind == SHAPE_SEGMENT) {
        add(contacts,
            (Contact){.from = shared.segment.from, .to = shared.segment.to, .stretch = true});
    } else {
        contacts->status = GEOMETRY_OVERLAP;
    }
}

/* The outline comes first: what runs through a polygon in its plane is found there, with no need
 * to decide whether it lies in that plane. */
static void add_sides(Contacts *contacts, const Shape *straight, const Figure *other,
                      const Tolerance *tolerance) {
    size_t before = contacts->count;
    for (size_t i = 0; i < path_side_count(other->shape); i++) {
        Shape side = figure_side(other, i);
        add_flat(contacts, straight, &side, tolerance);
    }
    Vector point;
    if (contacts->count == before && figure_pierced(other, straight, tolerance, &point)) {
        contacts_add_point(contacts, point);
    }
}

static int compare_starts(const void *a, const void *b) {
    double first = ((const Contact *)a)->start, second = ((const Contact *)b)->start;
    return (first > second) - (first < second);
}

/* Puts the contacts from `first` on in the span's order, and joins those that touch. */
static void merge_along(Contacts *contacts, size_t first, const Span *span, double distance) {
    if (contacts->count < first + 2) {
        return;
    }
    Contact *items = contacts->items;
    double step = vector_length(span->direction);
    for (size_t i = first; i < contacts->count; i++) {
        items[i].start = span_parameter(span, items[i].from) * step;
        items[i].stop = span_parameter(span, items[i].to) * step;
    }
    qsort(items + first, contacts->count - first, sizeof *items, compare_starts);
    size_t last = first;
    for (size_t i = first + 1; i < contacts->count; i++) {
        if (items[i].start > items[last].stop + distance) {
            items[++last] = items[i];
        } else if (items[i].stretch && items[i].stop > items[last].stop) {
            items[last].to = items[i].to;
            items[last].stop = items[i].stop;
            items[last].stretch = true;
        }
    }
    contacts->count = last + 1;
}

void contacts_add_span(Contacts *contacts, const Shape *straight, const Figure *other,
                       const Tolerance *tolerance) {
    const Shape *shape = other->shape;
    Span span = span_of(straight, tolerance->distance);
    size_t first = contacts->count;
    if (flat_accepts(shape)) {
        add_flat(contacts, straight, shape, tolerance);
    } else if (shape_has_path(shape)) {
        add_sides(contacts, straight, other, tolerance);
    } else {
        RoundHits hits = shape->kind == SHAPE_CIRCLE
                             ? round_span_circle(&span, shape->circle, tolerance)
                             : round_span_sphere(&span, shape->sphere, tolerance);
        for (int i = 0; i < hits.count; i++) {
            contacts_add_point(contacts, hits.points[i]);
        }
    }
    merge_along(contacts, first, &span, tolerance->distance);
}

/* Carries `earlier` on through `later`, if one ends and the other starts at the corner. */
static bool join_at(Vector corner, Contact *earlier, const Contact *later, double distance) {
    if (vector_distance(earlier->to, corner) > distance ||
        vector_distance(later->from, corner) > distance) {
        return false;
    }
    earlier->to = later->to;
    earlier->stretch |= later->stretch;
    return true;
}

static void remove_contact(Contacts *contacts, size_t index) {
    contacts->count--;
    memmove(contacts->items + index, contacts->items + index + 1,
            (contacts->count - index) * sizeof *contacts->items);
}

void contacts_add_path(Contacts *contacts, const Figure *path, const Figure *other,
                       const Tolerance *tolerance) {
    size_t first = contacts->count;
    double distance = tolerance->distance;
    for (size_t i = 0; i < path_side_count(path->shape); i++) {
        Shape side = figure_side(path, i);
        size_t next = contacts->count;
        contacts_add_span(contacts, &side, other, tolerance);
        if (next > first && contacts->count > next &&
            join_at(side.segment.from, &contacts->items[next - 1], &contacts->items[next],
                    distance)) {
            remove_contact(contacts, next);
        }
    }
    Segment closing = path_side(path->shape->path, path->shape->path.count - 1);
    bool closed = path->shape->kind == SHAPE_POLYGON || bridge_length(closing) <= distance;
    if (!closed || contacts->count == first) {
        return;
    }
    Contact last = contacts->items[contacts->count - 1];
    if (!join_at(closing.to, &last, &contacts->items[first], distance)) {
        return;
    }
    if (contacts->count > first + 1) {
        contacts->items[first] = last;
        contacts->count--;
    } else if (last.stretch) {
        contacts->status = GEOMETRY_OVERLAP;
    }
}
