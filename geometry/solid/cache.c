/* A hash table whose entries also queue by last use. */
#include "geometry/solid/cache.h"

#include <stdlib.h>
#include <string.h>
#include <sys/queue.h>

/* A mesh takes a kilobyte or more, so chains stay short in a cache of any likely size. */
#define BUCKETS 16384

typedef struct Kept {
    SolidResult result;
    LIST_ENTRY(Kept) in_bucket;
    TAILQ_ENTRY(Kept) in_queue;
} Kept;

struct SolidCache {
    size_t bytes, most_bytes;
    uint64_t time, work;
    TAILQ_HEAD(Queue, Kept) queue;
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
        cache->bytes -= oldest->result.mesh->bytes + sizeof *oldest;
        mesh_release(oldest->result.mesh);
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

SolidResult *solid_cache_find(SolidCache *cache, SolidKey key) {
    Kept *kept = cache ? LIST_FIRST(&cache->buckets[key.words[0] % BUCKETS]) : NULL;
    while (kept && memcmp(&kept->result.key, &key, sizeof key) != 0) {
        kept = LIST_NEXT(kept, in_bucket);
    }
    if (!kept) {
        return NULL;
    }
    TAILQ_REMOVE(&cache->queue, kept, in_queue);
    TAILQ_INSERT_TAIL(&cache->queue, kept, in_queue);
    kept->result.used = ++cache->time;
    return &kept->result;
}

void solid_cache_keep(SolidCache *cache, SolidResult result) {
    if (!cache) {
        return;
    }
    cache->work += result.owed ? 0 : result.work;
    size_t bytes = result.mesh->bytes + sizeof(Kept);
    bool wanted = bytes <= cache->most_bytes && !solid_cache_find(cache, result.key);
    Kept *kept = wanted ? malloc(sizeof *kept) : NULL;
    if (!kept) {
        return;
    }
    result.mesh = mesh_retain(result.mesh);
    result.kept = result.used = ++cache->time;
    *kept = (Kept){.result = result};
    LIST_INSERT_HEAD(&cache->buckets[result.key.words[0] % BUCKETS], kept, in_bucket);
    TAILQ_INSERT_TAIL(&cache->queue, kept, in_queue);
    cache->bytes += bytes;
    shrink_to(cache, cache->most_bytes);
}

const SolidResult *solid_cache_older(const SolidCache *cache, const SolidResult *result) {
    const Kept *kept = result  ? TAILQ_PREV((const Kept *)result, Queue, in_queue)
                       : cache ? TAILQ_LAST(&cache->queue, Queue)
                               : NULL;
    return kept ? &kept->result : NULL;
}

uint64_t solid_cache_time(const SolidCache *cache) {
    return cache ? cache->time : 0;
}

uint64_t solid_cache_work(const SolidCache *cache) {
    return cache ? cache->work : 0;
}

size_t solid_cache_bytes(const SolidCache *cache) {
    return cache ? cache->bytes : 0;
}
