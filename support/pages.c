#include "support/pages.h"

#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#ifdef MADV_HUGEPAGE
#include <malloc.h>
#define HUGE_PAGE ((size_t)2 << 20)
#endif

void *pages_allocate(size_t size) {
#ifdef MADV_HUGEPAGE
    const size_t huge = HUGE_PAGE;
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
    if (moved && size >= 2 * HUGE_PAGE) {
        size_t before = (uintptr_t)moved % (size_t)sysconf(_SC_PAGESIZE);
        madvise(moved - before, before + malloc_usable_size(moved), MADV_HUGEPAGE);
    }
#endif
    return moved;
}

#if defined(MADV_HUGEPAGE) && defined(__GLIBC__)

/* The heap's end is moved by taking a block, and stays there when the block is freed. */
static char *take_from_heap_end(size_t size) {
    enum { USUAL_MAPPINGS = 65536 };
    uintptr_t end = (uintptr_t)sbrk(0);
    mallopt(M_TRIM_THRESHOLD, INT_MAX);
    mallopt(M_MMAP_MAX, 0);
    char *block = malloc(size);
    mallopt(M_MMAP_MAX, USUAL_MAPPINGS);
    if ((uintptr_t)block > end || (uintptr_t)sbrk(0) == end) { /* The allocator is another's. */
        free(block);
        return NULL;
    }
    return block;
}

void pages_reserve(size_t small, size_t size) {
    struct rlimit space;
    bool unlimited = getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur == RLIM_INFINITY;
    char *block = unlimited ? take_from_heap_end(small + size + HUGE_PAGE) : NULL;
    if (block) {
        size_t skipped = HUGE_PAGE - ((uintptr_t)block + small) % HUGE_PAGE;
        madvise(block + skipped + small, size, MADV_HUGEPAGE);
        static void *volatile unused;
        unused = realloc(block, skipped);
        (void)unused;
    }
}

#else

void pages_reserve(size_t small, size_t size) {
    (void)small;
    (void)size;
}

#endif
