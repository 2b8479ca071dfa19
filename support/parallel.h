/* Work on several cores.
 *
 * Linux may leave a new thread or process waiting behind its parent for longer than a short command
 * takes. So those started here begin on another core, and are then free to move. */
#ifndef MONGE_SUPPORT_PARALLEL_H
#define MONGE_SUPPORT_PARALLEL_H

#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

enum { PARALLEL_JOB_LIMIT = 256 };

/* How many cores this process may use: a batch scheduler gives a job only some. At least 1. */
size_t parallel_cores(void);

/* Calls the task once for each index below `count`, and returns when all are done. The caller is
 * one of the jobs, so this works even where no thread can be started. */
void parallel_for(size_t count, size_t jobs, void (*task)(void *context, size_t index),
                  void *context);

/* A task beside the caller's own work, which must do no harm if it never runs. */
typedef struct {
    pthread_t thread;
    bool started;
} Aside;

Aside parallel_begin(void (*task)(void *context), void *context);

/* Waits for it. An Aside of all zeros was never begun. */
void parallel_end(Aside aside);

/* Keeps the calling thread, and a process with all that it forks from now on, to the core that is
 * `index` among those allowed. Messages between them then need not wake another core. */
void parallel_settle(size_t index, pid_t partner);

/* As fork. */
pid_t parallel_fork(void);

#endif
