/* Remembers meshes by their solids' keys, and forgets the least recently used beyond a size.
 * It holds no solids, so it can outlast the script that filled it. For one thread at a time. */
#ifndef MONGE_GEOMETRY_SOLID_CACHE_H
#define MONGE_GEOMETRY_SOLID_CACHE_H

#include "geometry/solid/mesh.h"
#include "geometry/solid/solid.h"

/* NULL without memory, which every function here takes as a cache that keeps nothing. */
SolidCache *solid_cache_new(size_t most_bytes);
void solid_cache_free(SolidCache *cache);

typedef struct {
    SolidKey key;
    const Mesh *mesh;
    uint64_t work;       /* that it took, without that of its operands' meshes */
    bool owed;           /* it was made elsewhere, and its first use here is charged that work */
    uint64_t kept, used; /* when; the cache sets these */
} SolidResult;

/* NULL if there is none. It lasts until the next is kept. */
SolidResult *solid_cache_find(SolidCache *cache, SolidKey key);

/* Takes a reference of its own to the mesh, if there is room and the key is new. */
void solid_cache_keep(SolidCache *cache, SolidResult result);

/* The result that was used before another, or with NULL the latest. NULL after the oldest. */
const SolidResult *solid_cache_older(const SolidCache *cache, const SolidResult *result);

/* Time starts at 0, and passes with each use. */
uint64_t solid_cache_time(const SolidCache *cache);

/* Of all that it was ever given to keep, apart from what was owed. */
uint64_t solid_cache_work(const SolidCache *cache);

size_t solid_cache_bytes(const SolidCache *cache);

#endif
