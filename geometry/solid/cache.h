/* Remembers meshes by their solids' keys, and forgets the least recently used beyond a size.
 * It holds no solids, so it can outlast the script that filled it. For one thread at a time. */
#ifndef MONGE_GEOMETRY_SOLID_CACHE_H
#define MONGE_GEOMETRY_SOLID_CACHE_H

#include "geometry/solid/mesh.h"
#include "geometry/solid/solid.h"

/* NULL without memory, which every function here takes as a cache that keeps nothing. */
SolidCache *solid_cache_new(size_t most_bytes);
void solid_cache_free(SolidCache *cache);

/* A reference to release, or NULL. */
const Mesh *solid_cache_find(SolidCache *cache, SolidKey key);

/* Takes a reference of its own, if there is room. The key is not in the cache yet. */
void solid_cache_keep(SolidCache *cache, SolidKey key, const Mesh *mesh);

size_t solid_cache_bytes(const SolidCache *cache);

#endif
