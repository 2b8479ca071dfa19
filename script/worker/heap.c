#include "script/worker/heap.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "support/pages.h"

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)

#include <fcntl.h>
#include <link.h>
#include <malloc.h>

Heap heap_begin(void) {
    Heap heap = {.start = pages_reserve(HEAP_RESERVED)};
    char *room = heap.start ? mmap(NULL, 2 * PAGES_HUGE, PROT_READ | PROT_WRITE,
                                   MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)
                            : MAP_FAILED;
    if (room == MAP_FAILED) {
        return (Heap){0};
    }
    heap.spare = room + PAGES_HUGE - (uintptr_t)room % PAGES_HUGE;
    madvise(heap.spare, PAGES_HUGE, MADV_HUGEPAGE);
    return heap;
}

/* The free space at the heap's end holds nothing but its own size, at its start. */
void heap_finish(Heap *heap) {
    const char *free_space = (char *)sbrk(0) - mallinfo2().keepcost;
    heap->used = (size_t)(free_space - heap->start) + 2 * sizeof(max_align_t);
    if (!heap->start || heap->used > PAGES_HUGE) {
        *heap = (Heap){0};
    }
}

void heap_take_over(const Heap *heap) {
    Heap own = *heap;
    if (own.start) {
        memcpy(own.spare, own.start, own.used);
        mremap(own.spare, PAGES_HUGE, PAGES_HUGE, MREMAP_FIXED | MREMAP_MAYMOVE, own.start);
    }
}

/* A fork copies the page table of a mapped file only if one of its pages is private. Writing a byte
 * back through this file makes it so, and no page is ever writable. */
static int share_segments(struct dl_phdr_info *library, size_t size, void *memory) {
    (void)size;
    const char *name = library->dlpi_name;
    bool used = !*name || strstr(name, "lua") || strstr(name, "libc.") || strstr(name, "libm.");
    for (size_t i = 0; used && i < library->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &library->dlpi_phdr[i];
        off_t start = (off_t)(library->dlpi_addr + segment->p_vaddr);
        char byte = 0;
        if (segment->p_type == PT_LOAD && !(segment->p_flags & PF_W) && segment->p_vaddr) {
            used = pread(*(int *)memory, &byte, 1, start) == 1 &&
                   pwrite(*(int *)memory, &byte, 1, start) == 1;
        }
    }
    return 0;
}

void heap_share_code(void) {
    int memory = open("/proc/self/mem", O_RDWR | O_CLOEXEC);
    if (memory >= 0) {
        dl_iterate_phdr(share_segments, &memory);
        close(memory);
    }
}

#else

Heap heap_begin(void) {
    return (Heap){0};
}

void heap_finish(Heap *heap) {
    (void)heap;
}

void heap_take_over(const Heap *heap) {
    (void)heap;
}

void heap_share_code(void) {
}

#endif
