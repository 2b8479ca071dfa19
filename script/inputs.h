/* Files that a command line gives to a script's params. They are read once, however often the
 * script is run. */
#ifndef MONGE_SCRIPT_INPUTS_H
#define MONGE_SCRIPT_INPUTS_H

#include "support/buffer.h"

/* All zeros is none. import_inputs (import.h) fills in the values. */
typedef struct {
    const char **given; /* "NAME=FILE" */
    size_t count;
    Buffer values; /* each name and then its file's value, as a run of values (transfer.h) */
} Inputs;

#endif
