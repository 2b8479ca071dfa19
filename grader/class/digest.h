/* Names for contents. They are SHA-256, so that no student can make one file pass for another. */
#ifndef MONGE_GRADER_CLASS_DIGEST_H
#define MONGE_GRADER_CLASS_DIGEST_H

#include <sha2.h>

#include "support/error.h"

enum { DIGEST_LENGTH = 32 };

typedef struct {
    char text[DIGEST_LENGTH + 1]; /* hexadecimal */
} Digest;

typedef struct {
    SHA2_CTX state;
} Digester;

Digester digest_begin(void);

/* Each part is counted, so "ab" then "c" differs from "a" then "bc". */
void digest_add(Digester *digester, const void *bytes, size_t size);
void digest_add_text(Digester *digester, const char *text);

/* Adds the names and bytes of the files that lie directly in a folder. */
bool digest_add_folder(Digester *digester, const char *folder, Error *error);

Digest digest_end(Digester *digester);

#endif
