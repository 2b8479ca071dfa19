/* Scratch memory is a list of blocks, which the job frees however its task ends. */
#include "geometry/solid/kernel/job.h"

#include <stdlib.h>
#include <string.h>

#define BYTES_A_STEP 32

typedef struct Scratch {
    _Alignas(max_align_t) struct Scratch *next;
    struct Scratch **link; /* what points here */
    size_t bytes;
} Scratch;

/* Apart from job_run, so that no variable of the function that calls setjmp changes. */
static void attempt(Job *job, void (*task)(Job *, void *), void *data) {
    if (setjmp(job->escape) == 0) {
        task(job, data);
    }
}

GeometryStatus job_run(SolidContext *context, void (*task)(Job *, void *), void *data) {
    Job job = {.context = context};
    attempt(&job, task, data);
    while (job.blocks) {
        Scratch *block = job.blocks;
        job.blocks = block->next;
        free(block);
    }
    return job.status;
}

void job_fail(Job *job, GeometryStatus status) {
    job->status = status;
    longjmp(job->escape, 1);
}

static void *resize(Job *job, void *items, size_t count, size_t size) {
    Scratch *old = items ? (Scratch *)items - 1 : NULL;
    size_t others = job->bytes - (old ? old->bytes : 0);
    if (count > INT32_MAX || count * size > job->context->memory - others) {
        job_fail(job, GEOMETRY_NO_MEMORY);
    }
    job_spend(job, 8 + count * size / BYTES_A_STEP);
    Scratch *block = realloc(old, sizeof *block + count * size);
    if (!block) {
        job_fail(job, GEOMETRY_NO_MEMORY);
    }
    if (!items) {
        *block = (Scratch){.next = job->blocks, .link = &job->blocks};
    }
    *block->link = block;
    if (block->next) {
        block->next->link = &block->next;
    }
    block->bytes = count * size;
    job->bytes = others + block->bytes;
    return block + 1;
}

void *job_allocate(Job *job, size_t count, size_t size) {
    return memset(resize(job, NULL, count, size), 0, count * size);
}

uint32_t *job_indices(Job *job, size_t count) {
    return memset(resize(job, NULL, count, sizeof(uint32_t)), 0xff, count * sizeof(uint32_t));
}

void job_free(Job *job, void *items) {
    if (!items) {
        return;
    }
    Scratch *block = (Scratch *)items - 1;
    *block->link = block->next;
    if (block->next) {
        block->next->link = block->link;
    }
    job->bytes -= block->bytes;
    free(block);
}

void *job_grow(Job *job, void *items, uint32_t *capacity, size_t size) {
    size_t count = *capacity ? 2 * (size_t)*capacity : 32;
    items = resize(job, items, count, size);
    *capacity = (uint32_t)count;
    return items;
}

uint32_t sets_find(uint32_t *sets, uint32_t member) {
    uint32_t root = member;
    while (sets[root] != NO_INDEX) {
        root = sets[root];
    }
    while (member != root) {
        uint32_t next = sets[member];
        sets[member] = root;
        member = next;
    }
    return root;
}

void sets_join(uint32_t *sets, uint32_t a, uint32_t b) {
    a = sets_find(sets, a);
    b = sets_find(sets, b);
    if (a != b) {
        sets[a > b ? a : b] = a > b ? b : a;
    }
}
