/* Reads handed-in files, from the disk or from a zip. Nothing is ever unpacked under its own name,
 * so no entry can write outside a folder or through a link. */
#ifndef MONGE_GRADER_CLASS_INTAKE_ARCHIVE_H
#define MONGE_GRADER_CLASS_INTAKE_ARCHIVE_H

#include <stdint.h>

#include "support/buffer.h"
#include "support/error.h"

#define ARCHIVE_BYTE_LIMIT (UINT64_C(2) << 30)
enum { ARCHIVE_ENTRY_LIMIT = 500000 };

/* Several threads may read one archive. */
typedef struct Archive Archive;

typedef enum { ENTRY_FILE, ENTRY_FOLDER, ENTRY_OTHER /* a link, pipe or device */ } EntryKind;

/* An entry of `archive`, or without one the file at `disk`. */
typedef struct {
    Archive *archive;
    uint64_t index;
    const char *disk;
    EntryKind kind;
    uint64_t size; /* as it is declared; no more than this is ever read */
} Entry;

/* What one student's zips may still unpack to. */
typedef struct {
    uint64_t bytes, entries;
} Allowance;

typedef enum {
    UNPACK_DONE,
    UNPACK_REFUSED, /* the zip is damaged or too large */
    UNPACK_UNREAD,  /* the entry that holds it could not be read */
    UNPACK_FAULT    /* the machine failed */
} Unpacking;

/* NULL on failure, and past ARCHIVE_ENTRY_LIMIT. */
Archive *archive_open(const char *path, Error *error);

/* Opens the zip that an entry holds, by way of a nameless file in the folder `scratch`, and takes
 * its size from the allowance. The error does not name the file. */
Unpacking archive_open_inner(const Entry *entry, const char *scratch, Allowance *allowance,
                             Archive **inner, Error *error);
void archive_close(Archive *archive);

uint64_t archive_count(const Archive *archive);

/* Also sets `path` to the entry's, with forward slashes. A folder's ends in one. */
Entry archive_entry(Archive *archive, uint64_t index, Buffer *path);

/* Looks at a path without following a link. The errors of these two do not name the file. */
bool archive_entry_on_disk(const char *path, Entry *entry, Error *error);

/* Appends an entry's first `most` bytes. */
bool archive_read(const Entry *entry, size_t most, Buffer *bytes, Error *error);

#endif
