/* A worker's time goes mostly on page faults: one for each page that it is the first to write.
 * These make them fewer under glibc on Linux. Elsewhere they do nothing, which costs only time. */
#ifndef MONGE_SCRIPT_WORKER_HEAP_H
#define MONGE_SCRIPT_WORKER_HEAP_H

/* For the server, once it is ready: uses up the gaps between its blocks for good, so that a worker
 * allocates from a few new pages and does not copy many old ones. */
void heap_fill_gaps(void);

/* For a new worker: asks in one call for the pages that even a small request needs. */
void heap_prefault(void);

#endif
