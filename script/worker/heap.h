/* A worker's time goes mostly on page faults: one for each page that it is the first to touch.
 * These make them fewer under glibc on Linux. Elsewhere they do nothing, which costs only time. */
#ifndef MONGE_SCRIPT_WORKER_HEAP_H
#define MONGE_SCRIPT_WORKER_HEAP_H

#include <stddef.h>

/* Address space that is set aside for huge pages, and takes no memory until it is used. */
enum { HEAP_RESERVED = 320 << 20 };

/* The huge page at the start of the heap, and room for another. All zeros if there is none. */
typedef struct {
    char *start, *spare;
    size_t used;
} Heap;

/* For the server, before and after it makes what its workers start from. */
Heap heap_begin(void);
void heap_finish(Heap *heap);

/* For a new worker: copies all that at once, and not a page at a time as it writes. */
void heap_take_over(const Heap *heap);

/* For a server that will fork many workers: has them inherit its code ready to run. */
void heap_share_code(void);

#endif
