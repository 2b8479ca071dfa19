/* One piece of the kernel's work, with its budget and scratch memory. Running out of either
 * leaves the task at once and frees all that it allocated, so tasks need no clean-up code. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_JOB_H
#define MONGE_GEOMETRY_SOLID_KERNEL_JOB_H

#include <setjmp.h>

#include "geometry/solid/solid.h"

#define NO_INDEX UINT32_MAX

typedef struct {
    SolidContext *context;
    struct Scratch *blocks;
    size_t bytes;
    GeometryStatus status;
    jmp_buf escape;
} Job;

GeometryStatus job_run(SolidContext *context, void (*task)(Job *, void *), void *data);

_Noreturn void job_fail(Job *job, GeometryStatus status);

static inline void job_require(Job *job, GeometryStatus status) {
    if (status != GEOMETRY_OK) {
        job_fail(job, status);
    }
}

static inline void job_spend(Job *job, size_t steps) {
    if (steps > job->context->work) {
        job->context->work = 0;
        job_fail(job, GEOMETRY_TOO_MUCH_WORK);
    }
    job->context->work -= steps;
}

/* Zeroed. */
void *job_allocate(Job *job, size_t count, size_t size);

/* All NO_INDEX. */
uint32_t *job_indices(Job *job, size_t count);

/* Frees a block, or NULL, before the job's end. */
void job_free(Job *job, void *items);

void *job_grow(Job *job, void *items, uint32_t *capacity, size_t size);

/* A growing array, empty when all zeros. Adding to it may move its items. */
#define ARRAY(Type)                                                                                \
    struct {                                                                                       \
        Type *items; /* NOLINT(bugprone-macro-parentheses): a type takes none */                   \
        uint32_t count, capacity;                                                                  \
    }

#define ARRAY_ADD(job, array, ...)                                                                 \
    do {                                                                                           \
        if ((array).count == (array).capacity) {                                                   \
            (array).items = job_grow(job, (array).items, &(array).capacity,                        \
                                     sizeof(__typeof__(*(array).items)));                          \
        }                                                                                          \
        (array).items[(array).count] = (__VA_ARGS__);                                              \
        (array).count++;                                                                           \
    } while (0)

typedef ARRAY(uint32_t) Indices;
typedef ARRAY(Vector) Points;

/* Disjoint sets over job_indices(): each is named by its least member. */
uint32_t sets_find(uint32_t *sets, uint32_t member);
void sets_join(uint32_t *sets, uint32_t a, uint32_t b);

#endif
