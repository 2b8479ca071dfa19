#include "support/parallel.h"

#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

#ifdef CPU_COUNT

/* The cores that the caller may use, and those of them that it is not on. */
typedef struct {
    cpu_set_t all, others;
} Cores;

static Cores find_cores(void) {
    Cores cores = {0};
    int own = sched_getcpu();
    if (sched_getaffinity(0, sizeof cores.all, &cores.all) == 0 && own >= 0) {
        cores.others = cores.all;
        CPU_CLR((size_t)own, &cores.others);
    }
    return cores;
}

static void start_elsewhere(const Cores *cores, pthread_attr_t *attributes) {
    if (CPU_COUNT(&cores->others) > 0) {
        pthread_attr_setaffinity_np(attributes, sizeof cores->others, &cores->others);
    }
}

/* 0 is the calling thread. */
static void move_elsewhere(const Cores *cores, pid_t process) {
    if (CPU_COUNT(&cores->others) > 0) {
        sched_setaffinity(process, sizeof cores->others, &cores->others);
        sched_setaffinity(process, sizeof cores->all, &cores->all);
    }
}

static long count_cores(void) {
    Cores cores = find_cores();
    return CPU_COUNT(&cores.all);
}

void parallel_settle(size_t index, pid_t partner) {
    cpu_set_t allowed, one;
    CPU_ZERO(&one);
    bool known = sched_getaffinity(partner, sizeof allowed, &allowed) == 0;
    for (size_t core = 0; known && core < CPU_SETSIZE; core++) {
        if (CPU_ISSET(core, &allowed) && index-- == 0) {
            CPU_SET(core, &one);
            sched_setaffinity(0, sizeof one, &one);
            sched_setaffinity(partner, sizeof one, &one);
        }
    }
}

#else

void parallel_settle(size_t index, pid_t partner) {
    (void)index;
    (void)partner;
}

typedef int Cores;
#define find_cores() 0
#define start_elsewhere(cores, attributes) (void)(cores)
#define move_elsewhere(cores, process) (void)(cores)
#define count_cores() 0

#endif

size_t parallel_cores(void) {
    long cores = count_cores();
    cores = cores > 0 ? cores : sysconf(_SC_NPROCESSORS_ONLN);
    return cores > 0 ? (size_t)cores : 1;
}

/* Whichever of the two runs first moves the child. */
pid_t parallel_fork(void) {
    Cores cores = find_cores();
    pid_t process = fork();
    if (process >= 0) {
        move_elsewhere(&cores, process);
    }
    return process;
}

typedef struct {
    void (*task)(void *context);
    void *context;
    Cores cores;
} Start;

static void *run(void *data) {
    Start start = *(Start *)data;
    free(data);
    move_elsewhere(&start.cores, 0);
    start.task(start.context);
    return NULL;
}

Aside parallel_begin(void (*task)(void *context), void *context) {
    Aside aside = {0};
    pthread_attr_t attributes;
    Start *start = malloc(sizeof *start);
    if (start && pthread_attr_init(&attributes) == 0) {
        *start = (Start){task, context, find_cores()};
        start_elsewhere(&start->cores, &attributes);
        aside.started = pthread_create(&aside.thread, &attributes, run, start) == 0;
        pthread_attr_destroy(&attributes);
    }
    if (!aside.started) {
        free(start);
    }
    return aside;
}

void parallel_end(Aside aside) {
    if (aside.started) {
        pthread_join(aside.thread, NULL);
    }
}

typedef struct {
    void (*task)(void *context, size_t index);
    void *context;
    size_t count;
    atomic_size_t next;
} Queue;

static void drain(void *data) {
    Queue *queue = data;
    for (size_t index = 0; (index = atomic_fetch_add(&queue->next, 1)) < queue->count;) {
        queue->task(queue->context, index);
    }
}

void parallel_for(size_t count, size_t jobs, void (*task)(void *context, size_t index),
                  void *context) {
    Queue queue = {task, context, count, 0};
    Aside others[PARALLEL_JOB_LIMIT];
    size_t begun = 0;
    while (begun + 1 < jobs && begun + 1 < count && begun < PARALLEL_JOB_LIMIT) {
        others[begun++] = parallel_begin(drain, &queue);
    }
    drain(&queue);
    while (begun > 0) {
        parallel_end(others[--begun]);
    }
}
