#include "support/pages.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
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
