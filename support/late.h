/* Libraries that are loaded at their first call, and not as the program starts. cairo brings the X
 * libraries with it and libzip brings OpenSSL: together they would double the start of every
 * command, and be copied into every script's process.
 *
 * A file named late_LIBRARY.c defines stand-ins under a library's own names. A function that has
 * none still works, as the linker then adds its library in the usual way. */
#ifndef MONGE_SUPPORT_LATE_H
#define MONGE_SUPPORT_LATE_H

#include <stdatomic.h>

typedef void LateFunction(void);

/* Looks in the first of `files` that loads; they end in NULL. As the system's loader would, this
 * ends the program if none does: a zip that seemed unreadable could cost a student their mark. */
LateFunction *late_find(const char *const *files, const char *name);

/* Needs a list LIBRARY_FILES. In `call`, `real` is the library's function.
 * NOLINTBEGIN(bugprone-macro-parentheses): the arguments are parts of declarations. */
#define STAND_IN(result, name, parameters, call)                                                   \
    result name parameters {                                                                       \
        static _Atomic(LateFunction *) found;                                                      \
        if (!found) {                                                                              \
            found = late_find(LIBRARY_FILES, #name);                                               \
        }                                                                                          \
        result(*real) parameters = (result(*) parameters)found;                                    \
        call;                                                                                      \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

#endif
