/* Functions of a library that is loaded only when it is needed, to keep start-up short. */
#ifndef MONGE_SUPPORT_SYMBOL_H
#define MONGE_SUPPORT_SYMBOL_H

#include <dlfcn.h>
#include <stdbool.h>
#include <string.h>

/* Sets the function pointer at `function` from a library that dlopen gave; false if it lacks the
 * name. C has no cast from dlsym's result to a function. */
static inline bool symbol_find(void *library, const char *name, void *function) {
    void *address = dlsym(library, name);
    memcpy(function, &address, sizeof address);
    return address != NULL;
}

#endif
