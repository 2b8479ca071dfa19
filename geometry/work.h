/* A count of the steps that an algorithm takes, for those whose cost cannot be told beforehand.
 * A step is about one Lua instruction. NULL counts nothing and has no limit. */
#ifndef MONGE_GEOMETRY_WORK_H
#define MONGE_GEOMETRY_WORK_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int64_t spent, limit;
} Work;

static inline void work_add(Work *work, int64_t steps) {
    if (work) {
        work->spent += steps;
    }
}

/* An algorithm that finds this true gives up soon, with TOO_MUCH_WORK if it has a status. */
static inline bool work_exhausted(const Work *work) {
    return work && work->spent > work->limit;
}

#endif
