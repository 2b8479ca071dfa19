/* The facets of the leaves of a solid's tree. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_LEAF_H
#define MONGE_GEOMETRY_SOLID_KERNEL_LEAF_H

#include "geometry/solid/kernel/soup.h"

/* They face outward, unless the leaf passes through itself. Fails with ENDLESS. */
Soup leaf_facets(Job *job, const Solid *leaf, double tolerance);

#endif
