/* What a script may use. Passing a limit ends the script with an error that names it. */
#ifndef MONGE_SCRIPT_LIMITS_H
#define MONGE_SCRIPT_LIMITS_H

#include <stdint.h>

enum { LIMIT_SOURCE_BYTES = 1 << 20, LIMIT_RESULT_DEPTH = 32, LIMIT_RESULT_VALUES = 200000 };

typedef struct {
    int64_t work;     /* steps of about one Lua instruction; a loop that may not end gets a third */
    int64_t memory;   /* bytes */
    int64_t printed;  /* bytes, in one case */
    int64_t elements; /* drawn, over all cases; a path counts once for each side */
    int64_t seconds;  /* the backstop, for work that cannot be counted */
} Limits;

static inline Limits limits_default(void) {
    return (Limits){.work = 60000000,
                    .memory = INT64_C(256) << 20,
                    .printed = INT64_C(64) << 10,
                    .elements = 1000000,
                    .seconds = 9};
}

#endif
