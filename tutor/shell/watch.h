/* Notices changes by looking, which works on every file system and with every way of saving. */
#ifndef MONGE_TUTOR_SHELL_WATCH_H
#define MONGE_TUTOR_SHELL_WATCH_H

#include <stdint.h>

#include "support/buffer.h"
#include "support/error.h"

/* All zeros before the first look. */
typedef struct {
    Buffer bytes;
    Error problem; /* why the file cannot be read; an empty message if it can */
    bool looked, doubting;
} WatchedFile;

/* Reads the file, and says whether it differs from last time. Editors empty or remove a file for a
 * moment as they save it, so that has to be seen twice running to count. */
bool watch_file(WatchedFile *file, const char *path);

/* A number, never 0, that changes when any file directly in the folder does. */
uint64_t watch_folder(const char *folder);

#endif
