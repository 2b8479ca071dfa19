/* Stand-ins for libmd. */
#include <sha2.h>
#include <stddef.h>

#include "support/late.h"

static const char *const LIBRARY_FILES[] = {"libmd.so.0", "libmd.0.dylib", NULL};

STAND_IN(void, SHA256Init, (SHA2_CTX * a), real(a))
STAND_IN(void, SHA256Update, (SHA2_CTX * a, const uint8_t *b, size_t c), real(a, b, c))
STAND_IN(char *, SHA256End, (SHA2_CTX * a, char *b), return real(a, b))
