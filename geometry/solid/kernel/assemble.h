/* From loose facets to a mesh. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_ASSEMBLE_H
#define MONGE_GEOMETRY_SOLID_KERNEL_ASSEMBLE_H

#include "geometry/solid/kernel/soup.h"

/* A mesh to release. Fails with UNRESOLVED unless the facets close up into sound faces. */
const Mesh *assemble_mesh(Job *job, const Soup *soup, double tolerance);

#endif
