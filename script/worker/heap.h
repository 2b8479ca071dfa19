/* A worker's time goes mostly on page faults: one for each page that it is the first to write.
 * These make them fewer under glibc on Linux. Elsewhere they do nothing, which costs only time. */
#ifndef MONGE_SCRIPT_WORKER_HEAP_H
#define MONGE_SCRIPT_WORKER_HEAP_H

/* Address space that is set aside for huge pages, and takes no memory until it is used. */
enum { HEAP_RESERVED = 320 << 20 };

/* For the server, once it is ready: uses up the gaps between its blocks for good, so that a worker
 * allocates from a few new pages and does not copy many old ones. One that needs more than a few
 * goes on to huge pages. */
void heap_prepare(void);

/* For a new worker: asks in one call for the pages that even a small request needs. */
void heap_prefault(void);

#endif
