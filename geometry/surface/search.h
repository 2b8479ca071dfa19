/* Finding places on a surface. Each patch's box rules it out or in, and within a patch Newton's
 * method runs downhill from the promising ones among evenly spread starts. */
#ifndef MONGE_GEOMETRY_SURFACE_SEARCH_H
#define MONGE_GEOMETRY_SURFACE_SEARCH_H

#include "geometry/surface/surface.h"

typedef struct {
    Patch patch;
    Bounds box;
} BoxedPatch;

/* A surface made ready for any number of searches. */
typedef struct {
    const Surface *surface;
    BoxedPatch *patches;
    size_t count;
    double size, touching; /* of the whole surface; and a gap that is no gap */
} Finder;

typedef struct {
    Patch patch;
    Uv at;
    Vector point;
    double measure; /* a distance, or for a piercing the multiple of the line's direction */
} Found;

/* Fails with NO_MEMORY. Close it whatever the status. */
GeometryStatus finder_open(const Surface *surface, Finder *finder);
void finder_close(Finder *finder);

/* The nearest place. `measure` is infinite if the work runs out before any is found. */
Found finder_nearest(const Finder *finder, Vector point);

/* The same, but content with any place within `enough`, and looking first near `last`, which is an
 * earlier result or all zeros. */
Found finder_near_enough(const Finder *finder, Vector point, double enough, Found last);

/* The place whose dot product with a unit direction is greatest, which is its `measure`. */
Found finder_furthest(const Finder *finder, Vector direction);

/* The greater of that measure and `known`, which is quicker to find. */
double finder_reach(const Finder *finder, Vector direction, double known);

/* Reports every place where a line meets the surface, in no order and each perhaps many times. */
typedef void Piercing(void *context, Found found);
void finder_pierce(const Finder *finder, Line line, Piercing *report, void *context);

#endif
