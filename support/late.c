#include "support/late.h"

#include <dlfcn.h>
#include <stdio.h>
#include <unistd.h>

#include "support/symbol.h"

LateFunction *late_find(const char *const *files, const char *name) {
    void *library = NULL;
    for (const char *const *file = files; *file && !library; file++) {
        library = dlopen(*file, RTLD_LAZY);
    }
    LateFunction *function = NULL;
    if (!library || !symbol_find(library, name, &function)) {
        fprintf(stderr, "monge: a library that it needs did not load: %s\n", dlerror());
        _exit(2); /* A fault of the machine. */
    }
    return function;
}
