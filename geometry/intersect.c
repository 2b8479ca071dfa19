/* The one shape that two things share. */
#include <stdlib.h>

#include "geometry/contact.h"
#include "geometry/flat.h"
#include "geometry/relation.h"

static GeometryStatus meet_polygon(const Shape *straight, const Shape *polygon,
                                   const Tolerance *tolerance, bool *meet, Shape *shared) {
    Figure figure;
    Contacts contacts = {.status = figure_of(polygon, &figure)};
    contacts_add_span(&contacts, straight, &figure, tolerance);
    size_t count = contacts.count;
    Contact only = count > 0 ? contacts.items[0] : (Contact){.stretch = false};
    free(contacts.items);
    if (contacts.status != GEOMETRY_OK) {
        return contacts.status;
    }
    bool runs_through = count > 1 || only.stretch;
    /* An end in the polygon, away from any crossing, means that it lies there. */
    Span span = span_of(straight, tolerance->distance);
    Vector ends[2];
    for (int i = span_ends(&span, ends) - 1; i >= 0; i--) {
        runs_through |= figure_holds(&figure, ends[i], tolerance) &&
                        (count == 0 || vector_distance(ends[i], only.from) > tolerance->distance);
    }
    *meet = count > 0 && !runs_through;
    *shared = (Shape){.kind = SHAPE_POINT, .point = only.from};
    return runs_through ? GEOMETRY_OVERLAP : GEOMETRY_OK;
}

GeometryStatus relation_intersect(const Shape *a, const Shape *b, bool *meet, Shape *shared) {
    if (a->kind == SHAPE_POLYGON && span_accepts(b)) {
        return relation_intersect(b, a, meet, shared);
    }
    *meet = false;
    bool polygon = span_accepts(a) && b->kind == SHAPE_POLYGON;
    if (!polygon && !(flat_accepts(a) && flat_accepts(b))) {
        return GEOMETRY_UNSUPPORTED;
    }
    Tolerance tolerance;
    GeometryStatus status = tolerance_between(a, b, &tolerance);
    if (status != GEOMETRY_OK) {
        return status;
    }
    if (polygon) {
        return meet_polygon(a, b, &tolerance, meet, shared);
    }
    Shape found;
    if (flat_meet(a, b, &tolerance, &found)) {
        status = shape_check(&found);
        *meet = status == GEOMETRY_OK;
    }
    if (*meet) {
        *shared = found;
    }
    return status;
}
