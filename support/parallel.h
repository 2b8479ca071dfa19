/* The same task for many items, on several threads. */
#ifndef MONGE_SUPPORT_PARALLEL_H
#define MONGE_SUPPORT_PARALLEL_H

#include <stddef.h>

enum { PARALLEL_JOB_LIMIT = 256 };

/* How many cores this process may use: a batch scheduler gives a job only some. At least 1. */
size_t parallel_cores(void);

/* Calls the task once for each index below `count`, and returns when all are done. The caller is
 * one of the jobs, so this works even where no thread can be started. */
void parallel_for(size_t count, size_t jobs, void (*task)(void *context, size_t index),
                  void *context);

#endif
