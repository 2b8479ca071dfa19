/* Sample files that are kept outside the project. Include it after cmocka.h. */
#ifndef MONGE_TESTS_UNIT_SHARED_FILES_H
#define MONGE_TESTS_UNIT_SHARED_FILES_H

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

/* The files under $MONGE_SHARED that match, to globfree(). Skips the test if there are none. */
static glob_t shared_files(const char *pattern) {
    const char *folder = getenv("MONGE_SHARED");
    char path[4096];
    snprintf(path, sizeof path, "%s/%s", folder ? folder : "../shared", pattern);
    glob_t found = {0};
    if (glob(path, 0, NULL, &found) != 0) {
        print_message("skipped: there is no %s\n", path);
        skip();
    }
    return found;
}

#endif
