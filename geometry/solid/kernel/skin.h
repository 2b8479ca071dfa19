/* Stretches faces over a row of rings, each with the same loops of points. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_SKIN_H
#define MONGE_GEOMETRY_SOLID_KERNEL_SKIN_H

#include "geometry/solid/kernel/faces.h"
#include "geometry/solid/kernel/soup.h"
#include "geometry/solid/region.h"

typedef struct {
    Region pattern; /* says what loops a ring has, and which of its points are smooth */
    Points points;
    ARRAY(bool) smooth; /* for each ring, whether the surface runs on through it */
    bool closed;        /* the last ring is the first again, so there are no ends to cap */
    double stray;       /* the leaf's FACES_STRAY */
} Skin;

/* Adds the pattern's own points, moved, as a ring. */
void skin_add_ring(Job *job, Skin *skin, const Frame *move, bool smooth);

/* A solid to release. */
const Solid *skin_finish(Job *job, const Skin *skin, bool tangled);

#endif
