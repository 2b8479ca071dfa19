/* Finds a course's folder. The built-in one is found from where the program itself is, so that it
 * works from any working directory and after its folder has been moved. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "grader/course.h"
#include "support/file.h"

/* From build/monge, and from build/sanitize/monge and the test programs below it. */
enum { MOST_LEVELS_UP = 5 };

static bool holds(const char *folder, const char *name) {
    char *path = file_join(folder, name);
    bool found = path && file_exists(path);
    free(path);
    return found;
}

/* Without /proc, the shell's record of the last command's path serves. */
static char *own_path(void) {
    char *path = realpath("/proc/self/exe", NULL);
    const char *command = getenv("_");
    return path || !command ? path : realpath(command, NULL);
}

static char *built_in(Error *error) {
    char *folder = own_path();
    char *slash = NULL;
    for (int i = 0; folder && i < MOST_LEVELS_UP && (slash = strrchr(folder, '/')); i++) {
        *slash = '\0';
        if (holds(folder, "exercises") && holds(folder, "course.lua")) {
            return folder;
        }
    }
    free(folder);
    error_format(error,
                 "the built-in course is not beside the program. Name a course with --course DIR.");
    return NULL;
}

char *course_locate(const char *root, Error *error) {
    if (!root) {
        return built_in(error);
    }
    char *folder = realpath(root, NULL);
    if (!folder) {
        error_format(error, "%s: cannot open the course: %s", root, strerror(errno));
    } else if (!holds(folder, "exercises") && !holds(folder, "course.lua")) {
        error_format(error, "%s: is not a course, as it has no exercises folder", root);
        free(folder);
        folder = NULL;
    }
    return folder;
}
