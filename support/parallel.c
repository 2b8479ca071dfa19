#include "support/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <unistd.h>

typedef struct {
    void (*task)(void *context, size_t index);
    void *context;
    size_t count;
    atomic_size_t next;
} Queue;

size_t parallel_cores(void) {
    long cores = sysconf(_SC_NPROCESSORS_ONLN);
#ifdef CPU_COUNT
    cpu_set_t allowed;
    cores = sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : cores;
#endif
    return cores > 0 ? (size_t)cores : 1;
}

static void *drain(void *data) {
    Queue *queue = data;
    for (size_t index = 0; (index = atomic_fetch_add(&queue->next, 1)) < queue->count;) {
        queue->task(queue->context, index);
    }
    return NULL;
}

void parallel_for(size_t count, size_t jobs, void (*task)(void *context, size_t index),
                  void *context) {
    Queue queue = {task, context, count, 0};
    pthread_t threads[PARALLEL_JOB_LIMIT];
    size_t started = 0;
    while (started + 1 < jobs && started + 1 < count && started < PARALLEL_JOB_LIMIT &&
           pthread_create(&threads[started], NULL, drain, &queue) == 0) {
        started++;
    }
    drain(&queue);
    while (started > 0) {
        pthread_join(threads[--started], NULL);
    }
}
