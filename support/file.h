/* Files and folders. Every error names the path and the cause. */
#ifndef MONGE_SUPPORT_FILE_H
#define MONGE_SUPPORT_FILE_H

#include "support/buffer.h"
#include "support/error.h"

/* Appends a file's bytes. Fails past `limit` bytes, naming the limit, and on a folder. It reads
 * pipes too, but never waits for a named pipe that nobody writes to. */
bool file_read(const char *path, size_t limit, Buffer *contents, Error *error);

/* Replaces a file atomically: after a kill or on a full disk it holds the old bytes or the new.
 * It follows a symbolic link and keeps the mode. With `durable` it outlasts a power cut too.
 * What is not a regular file, such as /dev/null or /dev/stdout, is written in place. */
bool file_write(const char *path, const void *bytes, size_t size, bool durable, Error *error);

/* Creates a file, whole and durably, only if there is none; `created` (may be NULL) says which. */
bool file_create(const char *path, const void *bytes, size_t size, bool *created, Error *error);

bool file_exists(const char *path);
bool file_is_folder(const char *path);

/* Makes a folder and its parents, if they are missing. */
bool file_make_folder(const char *path, Error *error);

/* "folder/name", to free(); NULL when memory runs out. */
char *file_join(const char *folder, const char *name);

/* The part of a path after its last slash. */
const char *file_name(const char *path);

typedef struct {
    char **names;
    size_t count;
} FileList;

/* The names in a folder that do not start with a dot. Runs of digits sort by value and the rest
 * by byte, whatever the locale. */
bool file_list(const char *folder, FileList *list, Error *error);
void file_list_free(FileList *list);

#endif
