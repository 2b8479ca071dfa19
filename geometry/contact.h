/* Inside the core: the places where something straight, or a path of straight sides, is in contact
 * with a figure. Each is a point or a stretch, and contacts that join are merged. */
#ifndef MONGE_GEOMETRY_CONTACT_H
#define MONGE_GEOMETRY_CONTACT_H

#include "geometry/figure.h"

typedef struct {
    Vector from, to;
    double start, stop; /* how far along the straight thing that made it */
    bool stretch;       /* more than a point, even if it runs round to where it began */
} Contact;

/* Starts as all zeros. The first failure stays in `status`. Free `items` with free(). */
typedef struct {
    Contact *items;
    size_t count, capacity;
    GeometryStatus status;
} Contacts;

void contacts_add_point(Contacts *contacts, Vector point);

/* Adds those of a point, line, ray or segment, in its order. An endless one is OVERLAP. */
void contacts_add_span(Contacts *contacts, const Shape *straight, const Figure *other,
                       const Tolerance *tolerance);

/* Adds those of a polyline or a polygon's outline, in its order. A whole loop is OVERLAP. */
void contacts_add_path(Contacts *contacts, const Figure *path, const Figure *other,
                       const Tolerance *tolerance);

#endif
