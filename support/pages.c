#include "support/pages.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

void *pages_allocate(size_t size) {
#ifdef MADV_HUGEPAGE
    const size_t huge = (size_t)2 << 20;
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
