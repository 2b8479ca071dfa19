/* A solid's tree as bytes, for another process of the same program. Each shared subtree is written
 * once, and is shared again when it is read. */
#ifndef MONGE_GEOMETRY_SOLID_PACK_H
#define MONGE_GEOMETRY_SOLID_PACK_H

#include "geometry/solid/solid.h"

/* Free the bytes with free(). Fails with NO_MEMORY. */
GeometryStatus solid_pack(const Solid *solid, Block *packed);

/* The bytes are untrusted, and aligned for a double. Time and memory are linear in their size. */
GeometryStatus solid_unpack(Block packed, const Solid **solid);

/* Leaves that were read lately, so that the many copies of a brick share one. All zeros is none. */
typedef struct {
    const Solid *slots[64];
} SolidLeaves;

/* As solid_unpack, using and adding to the leaves, which may be NULL. */
GeometryStatus solid_unpack_among(SolidLeaves *leaves, Block packed, const Solid **solid);
void solid_leaves_free(SolidLeaves *leaves);

#endif
