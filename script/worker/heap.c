#include "script/worker/heap.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "script/worker/filter.h"
#include "support/pages.h"

#if defined(__GLIBC__) && defined(MADV_POPULATE_WRITE)

#include <malloc.h>

/* glibc keeps a few freed blocks of each small size aside, and the rest in bins. */
enum { SMALLEST = 24, SIZE_STEP = 16, LARGEST_ASIDE = 1032, KEPT_ASIDE = 7 };
enum { USUAL_BYTES = 96 << 10 };

/* The blocks are chained from `*last`, so that the compiler keeps them. */
static void take_gaps(size_t size, size_t most, uintptr_t top, void *volatile *last) {
    for (size_t i = 0; i < most; i++) {
        void **block = (void **)malloc(size);
        if (!block) {
            return;
        }
        *block = *last;
        *last = (void *)block;
        if ((uintptr_t)block >= top) {
            return;
        }
    }
}

void heap_prepare(void) {
    if (FILTER_SANITIZED) {
        return;
    }
    struct mallinfo2 heap = mallinfo2();
    uintptr_t top = (uintptr_t)sbrk(0) - heap.keepcost;
    void *volatile last = NULL;
    take_gaps(SMALLEST, (heap.fordblks - heap.keepcost) / SMALLEST, top, &last);
    for (size_t size = SMALLEST; size <= LARGEST_ASIDE; size += SIZE_STEP) {
        take_gaps(size, KEPT_ASIDE, top, &last);
    }
    pages_reserve(SMALLEST, HEAP_RESERVED);
} /* NOLINT(clang-analyzer-unix.Malloc): they are meant to stay. */

void heap_prefault(void) {
    char *block = FILTER_SANITIZED ? NULL : malloc(USUAL_BYTES);
    if (block) {
        size_t page = (size_t)sysconf(_SC_PAGESIZE);
        madvise(block - (uintptr_t)block % page, USUAL_BYTES, MADV_POPULATE_WRITE);
    }
    free(block);
}

#else

void heap_prepare(void) {
}

void heap_prefault(void) {
}

#endif
