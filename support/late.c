#include "support/late.h"

#include <dlfcn.h>
#include <stdio.h>
#include <unistd.h>

#include "support/symbol.h"

LateFunction *late_find(const char *const *files, const char *name) {
    void *library = NULL;
    char cause[512] = ""; /* The first file's, as the others are for other systems. */
    for (const char *const *file = files; *file && !library; file++) {
        library = dlopen(*file, RTLD_LAZY);
        if (!library && file == files) {
            snprintf(cause, sizeof cause, "%s", dlerror());
        }
    }
    LateFunction *function = NULL;
    if (!library || !symbol_find(library, name, &function)) {
        fprintf(stderr, "monge: a library that it needs did not load: %s\n",
                library ? dlerror() : cause);
        _exit(2); /* A fault of the machine. */
    }
    return function;
}
