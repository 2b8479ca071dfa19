/* Divides one facet into convex pieces that no other facet passes through. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_DIVIDE_H
#define MONGE_GEOMETRY_SOLID_KERNEL_DIVIDE_H

#include "geometry/solid/kernel/soup.h"

/* Set the first five members and zero the rest; one divider serves facet after facet. */
typedef struct {
    Job *job;
    const Soup *soup;
    double tolerance;
    void (*take)(void *data, Path piece);
    void *data;
    const Facet *facet;
    Points points;
    ARRAY(Level) walls;
    ARRAY(struct Cut) cuts;
} Divider;

void divide_begin(Divider *divider, const Facet *facet);

/* Notes where another facet meets this one. True if the two are flush. */
bool divide_by(Divider *divider, const Facet *other);

/* Hands each piece to `take`. */
void divide_finish(Divider *divider);

#endif
