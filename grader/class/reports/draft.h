/* A report that is written a little at a time, and takes its name only when it is whole. */
#ifndef MONGE_GRADER_CLASS_REPORTS_DRAFT_H
#define MONGE_GRADER_CLASS_REPORTS_DRAFT_H

#include <stdio.h>

#include "support/buffer.h"
#include "support/error.h"

/* Add to `text`. A failure is remembered until draft_finish. */
typedef struct {
    Buffer text;
    Buffer path, hidden;
    FILE *file;
    int fault;
} Draft;

Draft draft_begin(const char *folder, const char *name);

/* Moves `text` to the disk if there is much of it. */
void draft_flush(Draft *draft);

/* Frees the draft. With `keep` it first becomes the file; the result is whether it did. */
bool draft_finish(Draft *draft, bool keep, Error *error);

/* Removes what file_write left in a folder when a run was killed. */
void draft_sweep(const char *folder);

#endif
