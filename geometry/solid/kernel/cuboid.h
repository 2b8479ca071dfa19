/* The mesh of a box, written down at once. Big models are mostly boxes, and the general route takes
 * twenty times as long to reach the very same mesh. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_CUBOID_H
#define MONGE_GEOMETRY_SOLID_KERNEL_CUBOID_H

#include "geometry/solid/kernel/job.h"
#include "geometry/solid/mesh.h"

enum { CUBOID_EDGES = 12, CUBOID_STEPS = 600 };

/* Whether this is a box too thick for any of its corners to be welded together. */
bool cuboid_is_plain(const Solid *solid);

/* For such a box. */
const Mesh *cuboid_mesh(Job *job, Bounds box);

#endif
