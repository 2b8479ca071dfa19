/* Joins loose facets along their edges, and finds which of them make one face. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_STITCH_H
#define MONGE_GEOMETRY_SOLID_KERNEL_STITCH_H

#include "geometry/solid/kernel/soup.h"

/* One side of an edge, with its owner (a facet or a face) on its left. */
typedef struct {
    uint32_t from, to, owner;
} Seam;

typedef ARRAY(Seam) Seams;

typedef struct {
    Points vertices;
    Seams seams;     /* around the faces and not within them; no vertex lies along one */
    uint32_t *faces; /* sets of facets */
} Stitching;

Stitching stitch_soup(Job *job, const Soup *soup, double tolerance);

/* For each seam, one that runs the other way. NULL if any lacks one, so that a hole is left. */
uint32_t *stitch_partners(Job *job, const Seams *seams);

/* Gives each point the index of the first within the tolerance, among those added to `vertices`. */
uint32_t *stitch_weld(Job *job, const Points *points, double tolerance, Points *vertices);

#endif
