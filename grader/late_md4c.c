/* A stand-in for md4c. */
#include <md4c.h>
#include <stddef.h>

#include "support/late.h"

static const char *const LIBRARY_FILES[] = {"libmd4c.so.0", "libmd4c.0.dylib", NULL};

STAND_IN(int, md_parse,
         (const MD_CHAR *text, MD_SIZE size, const MD_PARSER *parser, void *userdata),
         return real(text, size, parser, userdata))
