/* A hash table whose entries also queue by last use. */
#include "geometry/solid/cache.h"

#include <stdlib.h>
#include <string.h>
#include <sys/queue.h>

/* A mesh takes a kilobyte or more, so chains stay short in a cache of any likely size. */
#define BUCKETS 16384

typedef struct Kept {
    SolidKey key;
    const Mesh *mesh;
    LIST_ENTRY(Kept) in_bucket;
    TAILQ_ENTRY(Kept) in_queue;
} Kept;

struct SolidCache {
    size_t bytes, most_bytes;
    TAILQ_HEAD(, Kept) queue;
    LIST_HEAD(, Kept) buckets[BUCKETS];
};

SolidCache *solid_cache_new(size_t most_bytes) {
    SolidCache *cache = calloc(1, sizeof *cache);
    if (cache) {
        cache->most_bytes = most_bytes;
        TAILQ_INIT(&cache->queue);
    }
    return cache;
}

static void shrink_to(SolidCache *cache, size_t bytes) {
    Kept *oldest = TAILQ_FIRST(&cache->queue);
    while (oldest && cache->bytes > bytes) {
        Kept *next = TAILQ_NEXT(oldest, in_queue);
        TAILQ_REMOVE(&cache->queue, oldest, in_queue);
        LIST_REMOVE(oldest, in_bucket);
        cache->bytes -= oldest->mesh->bytes + sizeof *oldest;
        mesh_release(oldest->mesh);
        free(oldest);
        oldest = next;
    }
}

void solid_cache_free(SolidCache *cache) {
    if (cache) {
        shrink_to(cache, 0);
        free(cache);
    }
}

const Mesh *solid_cache_find(SolidCache *cache, SolidKey key) {
    Kept *kept = cache ? LIST_FIRST(&cache->buckets[key.words[0] % BUCKETS]) : NULL;
    while (kept && memcmp(&kept->key, &key, sizeof key) != 0) {
        kept = LIST_NEXT(kept, in_bucket);
    }
    if (!kept) {
        return NULL;
    }
    TAILQ_REMOVE(&cache->queue, kept, in_queue);
    TAILQ_INSERT_TAIL(&cache->queue, kept, in_queue);
    return mesh_retain(kept->mesh);
}

void solid_cache_keep(SolidCache *cache, SolidKey key, const Mesh *mesh) {
    size_t bytes = mesh->bytes + sizeof(Kept);
    Kept *kept = cache && bytes <= cache->most_bytes ? malloc(sizeof *kept) : NULL;
    if (!kept) {
        return;
    }
    *kept = (Kept){.key = key, .mesh = mesh_retain(mesh)};
    LIST_INSERT_HEAD(&cache->buckets[key.words[0] % BUCKETS], kept, in_bucket);
    TAILQ_INSERT_TAIL(&cache->queue, kept, in_queue);
    cache->bytes += bytes;
    shrink_to(cache, cache->most_bytes);
}

size_t solid_cache_bytes(const SolidCache *cache) {
    return cache ? cache->bytes : 0;
}
