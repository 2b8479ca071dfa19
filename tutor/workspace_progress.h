/* The file .monge/progress.json, for the workspace alone:
 *
 *   {"version": 1, "place": ID, "rebuild": true, "steps": {ID: {"done":, "tried":, "hints":}}}
 *
 * Only "version" and "steps" must be there. Fields that this release does not know are kept. */
#ifndef MONGE_TUTOR_WORKSPACE_PROGRESS_H
#define MONGE_TUTOR_WORKSPACE_PROGRESS_H

#include <jansson.h>

#include "tutor/workspace.h"

typedef enum {
    PROGRESS_SOUND,
    PROGRESS_MISSING,
    PROGRESS_DAMAGED,
    PROGRESS_REFUSED, /* unreadable, or from a newer release: it must be left as it is */
} ProgressState;

/* A record of no progress; NULL when memory runs out. */
json_t *progress_new(void);

/* Sets `record` when the file is sound, and `error` when it is refused. */
ProgressState progress_load(const char *path, json_t **record, Error *error);
bool progress_save(const char *path, const json_t *record, Error *error);

/* Renames the file to PATH.damaged-N, with the first N that is free. */
bool progress_set_aside(const char *path, Error *error);

Progress progress_get(const json_t *record, const char *id);

/* These only ever add to `record`. They fail when memory runs out or an id is not UTF-8. */
bool progress_add(json_t *record, const char *id, Progress progress);
bool progress_add_all(json_t *record, const json_t *other);

/* Waits a few seconds at most for the lock file. Returns a descriptor to unlock, or -1. */
int progress_lock(const char *path, Error *error);
void progress_unlock(int descriptor);

#endif
