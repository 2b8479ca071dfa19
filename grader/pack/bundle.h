/* Files gathered in memory, so that nothing is written until all of them are known to be good. */
#ifndef MONGE_GRADER_PACK_BUNDLE_H
#define MONGE_GRADER_PACK_BUNDLE_H

#include "support/buffer.h"
#include "support/error.h"

typedef struct {
    char *path; /* relative, with slashes */
    Buffer bytes;
    bool executable;
} BundleFile;

/* All zeros is empty. */
typedef struct {
    BundleFile *files;
    size_t count;
} Bundle;

bool bundle_add(Bundle *bundle, const char *path, const void *bytes, size_t size, Error *error);

/* Adds a copy of a file, or of a folder with all but the hidden files in it. */
bool bundle_add_copy(Bundle *bundle, const char *path, const char *from, Error *error);

/* Writes every file under a folder. Without `replace`, it writes none if any is there already. */
bool bundle_write_folder(const Bundle *bundle, const char *folder, bool replace, Error *error);

/* Replaces a zip file atomically. The same files give the same bytes. */
bool bundle_write_zip(const Bundle *bundle, const char *path, Error *error);

void bundle_free(Bundle *bundle);

#endif
