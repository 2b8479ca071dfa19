/* Finds a course's folder. The built-in one is found from where the program itself is, so that it
 * works from any working directory and after its folder has been moved. */
#include <errno.h>
#include <limits.h>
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

/* Takes a path, and cuts it back to the nearest course above it; NULL if there is none. */
static char *course_above(char *path, int levels) {
    char *slash = NULL;
    for (int i = 0; path && i < levels && (slash = strrchr(path, '/')); i++) {
        *slash = '\0';
        if (holds(path, "exercises") && holds(path, "course.lua")) {
            return path;
        }
    }
    free(path);
    return NULL;
}

/* PREFIX/bin/monge has its course in PREFIX/share/monge. */
static char *installed_course(void) {
    char *program = own_path();
    char *slash = program ? strrchr(program, '/') : NULL;
    char *folder = NULL;
    if (slash) {
        *slash = '\0';
        char *wanted = file_join(program, "../share/monge");
        folder = wanted && holds(wanted, "course.lua") ? realpath(wanted, NULL) : NULL;
        free(wanted);
    }
    free(program);
    return folder;
}

static char *built_in(Error *error) {
    char *folder = installed_course();
    folder = folder ? folder : course_above(own_path(), MOST_LEVELS_UP);
    if (!folder) {
        error_format(
            error,
            "the built-in course is not beside the program. Name a course with --course DIR.");
    }
    return folder;
}

char *course_enclosing(void) {
    char *here = realpath(".", NULL);
    char *inside = here ? file_join(here, "course.lua") : NULL;
    free(here);
    return course_above(inside, INT_MAX);
}

char *course_locate_authored(const char *root, Error *error) {
    char *enclosing = root ? NULL : course_enclosing();
    return enclosing ? enclosing : course_locate(root, error);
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
