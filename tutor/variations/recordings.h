/* Settings that a designer liked, kept beside the script: those of roof.lua are in
 * roof.recordings.json. They hold names and values only, so they outlast edits to the script.
 * docs/parametric.md has the format. */
#ifndef MONGE_TUTOR_VARIATIONS_RECORDINGS_H
#define MONGE_TUTOR_VARIATIONS_RECORDINGS_H

#include <stddef.h>

#include "support/error.h"

typedef struct {
    char *name;
    char **settings; /* "NAME=VALUE", as run_script takes them; any of them restores a part */
    size_t setting_count;
} Recording;

/* Oldest first. The text is as it was in the file, and not yet safe to show. */
typedef struct {
    Recording *items;
    size_t count;
} Recordings;

/* To free(); NULL when memory runs out. */
char *recordings_path(const char *script);

/* A missing file is no recordings. Free them either way. */
bool recordings_read(const char *script, Recordings *recordings, Error *error);
void recordings_free(Recordings *recordings);

/* Adds one to the file, atomically and durably; with no name (NULL) it is numbered. Programs that
 * add at the same time take turns. A file that cannot be read is an error, and is left as it is. */
bool recordings_add(const char *script, const char *name, const char *const *settings, size_t count,
                    Error *error);

#endif
