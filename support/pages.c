#include "support/pages.h"

#include <fcntl.h>
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#ifdef MADV_HUGEPAGE
#include <malloc.h>
#endif

void *pages_allocate(size_t size) {
#ifdef MADV_HUGEPAGE
    const size_t huge = PAGES_HUGE;
    if (size >= huge / 2 && size < SIZE_MAX - huge) {
        size_t whole = (size + huge - 1) / huge * huge;
        void *block = aligned_alloc(huge, whole);
        if (block) {
            madvise(block, whole, MADV_HUGEPAGE);
        }
        return block;
    }
#endif
    return malloc(size);
}

void *pages_resize(void *block, size_t size) {
    char *moved = realloc(block, size);
#ifdef MADV_HUGEPAGE
    /* Advice on less than the whole mapping would split it, and the next realloc would copy. */
    if (moved && size >= 2 * PAGES_HUGE) {
        size_t before = (uintptr_t)moved % (size_t)sysconf(_SC_PAGESIZE);
        madvise(moved - before, before + malloc_usable_size(moved), MADV_HUGEPAGE);
    }
#endif
    return moved;
}

#if defined(MADV_HUGEPAGE) && defined(__GLIBC__)

/* The heap's end is moved by taking a block, and stays there when the block is freed. */
static char *take_from_heap_end(size_t size) {
    enum { USUAL_MAPPINGS = 65536, LARGEST_THRESHOLD = 16 << 20 };
    uintptr_t end = (uintptr_t)sbrk(0);
    mallopt(M_TRIM_THRESHOLD, INT_MAX);
    mallopt(M_MMAP_THRESHOLD, LARGEST_THRESHOLD); /* Setting either stops it rising by itself. */
    mallopt(M_MMAP_MAX, 0);
    char *block = malloc(size);
    mallopt(M_MMAP_MAX, USUAL_MAPPINGS);
    if ((uintptr_t)block > end || (uintptr_t)sbrk(0) == end) { /* The allocator is another's. */
        free(block);
        return NULL;
    }
    return block;
}

/* Under a limit, or where the kernel counts strictly, room set aside is as dear as room in use. */
static bool room_is_free(void) {
    struct rlimit space, data;
    char policy = '0';
    int setting = open("/proc/sys/vm/overcommit_memory", O_RDONLY | O_CLOEXEC);
    bool strict = setting >= 0 && read(setting, &policy, 1) == 1 && policy == '2';
    if (setting >= 0) {
        close(setting);
    }
    return !strict && getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur == RLIM_INFINITY &&
           getrlimit(RLIMIT_DATA, &data) == 0 && data.rlim_cur == RLIM_INFINITY;
}

char *pages_reserve(size_t size) {
    if (!room_is_free()) {
        mallopt(M_ARENA_MAX, 1); /* Each thread would set aside 64 MB of its own. */
        return NULL;
    }
    char *block = take_from_heap_end(size + PAGES_HUGE);
    if (!block) {
        return NULL;
    }
    /* What comes before the first whole huge page is never used. */
    static char *volatile unused;
    size_t skipped = PAGES_HUGE - (uintptr_t)block % PAGES_HUGE;
    madvise(block + skipped, size, MADV_HUGEPAGE);
    unused = realloc(block, skipped);
    return unused ? unused + skipped : NULL;
}

#else

char *pages_reserve(size_t size) {
    (void)size;
    return NULL;
}

#endif
