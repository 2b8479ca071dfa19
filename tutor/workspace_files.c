/* Where the workspace is, and the student's files in it. */
#include "tutor/workspace_files.h"

#include <errno.h>
#include <limits.h>
#include <pwd.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "support/file.h"

#define PICTURE_FOLDER "pictures"
#define GALLERY_FOLDER "gallery"
#define COPY_FOLDER "earlier-answers"

static char *absolute(const char *path, Error *error) {
    char *result = realpath(path, NULL);
    if (!result) {
        char here[PATH_MAX] = "";
        result = path[0] == '/' || getcwd(here, sizeof here) ? file_join(here, path) : NULL;
    }
    if (!result) {
        error_format(error, "%s: cannot be found: %s", path, strerror(errno));
    }
    return result;
}

static char *in_home(const char *name, Error *error) {
    const char *home = getenv("HOME");
    struct passwd entry, *found = NULL;
    char room[4096];
    if (!home || !*home) {
        getpwuid_r(getuid(), &entry, room, sizeof room, &found);
        home = found ? found->pw_dir : NULL;
    }
    char *path = home ? file_join(home, name) : NULL;
    if (!path) {
        error_format(error, "cannot find your home folder. Choose a folder with --workspace");
        return NULL;
    }
    char *result = absolute(path, error);
    free(path);
    return result;
}

static char *enclosing_workspace(void) {
    char *folder = realpath(".", NULL);
    for (char *slash; folder && (slash = strrchr(folder, '/')); *slash = '\0') {
        char *mark = file_join(folder, WORKSPACE_OWN_FOLDER);
        bool marked = mark && file_is_folder(mark);
        free(mark);
        if (marked) {
            return folder;
        }
    }
    free(folder);
    return NULL;
}

char *workspace_locate(const char *given, Error *error) {
    if (!given) {
        char *enclosing = enclosing_workspace();
        return enclosing ? enclosing : in_home("monge", error);
    }
    if (!*given) {
        error_format(error, "--workspace needs the name of a folder");
        return NULL;
    }
    /* The shell leaves the tilde alone in --workspace=~/work, and inside quotes. */
    return strncmp(given, "~/", 2) == 0 ? in_home(given + 2, error) : absolute(given, error);
}

static char *path_in(const Workspace *workspace, const char *folder, const char *name,
                     const char *ending) {
    Buffer path = {0};
    buffer_format(&path, "%s/%s/%s%s", workspace_root(workspace), folder, name, ending);
    return buffer_take(&path);
}

static bool holds_lua(const char *folder) {
    FileList files;
    bool found = false;
    if (folder && file_list(folder, &files, NULL)) {
        for (size_t i = 0; i < files.count && !found; i++) {
            const char *ending = strrchr(files.names[i], '.');
            found = ending && strcmp(ending, ".lua") == 0;
        }
        file_list_free(&files);
    }
    return found;
}

/* The names in the root that may be the folders of units. */
static FileList list_units(const Workspace *workspace) {
    FileList list;
    file_list(workspace_root(workspace), &list, NULL);
    size_t kept = 0;
    for (size_t i = 0; i < list.count; i++) {
        char *name = list.names[i];
        if (strcmp(name, PICTURE_FOLDER) == 0 || strcmp(name, COPY_FOLDER) == 0 ||
            strcmp(name, GALLERY_FOLDER) == 0) {
            free(name);
        } else {
            list.names[kept++] = name;
        }
    }
    list.count = kept;
    return list;
}

bool workspace_has_answers(const Workspace *workspace) {
    FileList units = list_units(workspace);
    bool found = false;
    for (size_t i = 0; i < units.count && !found; i++) {
        char *folder = file_join(workspace_root(workspace), units.names[i]);
        found = holds_lua(folder);
        free(folder);
    }
    file_list_free(&units);
    return found;
}

char *workspace_gallery_path(const Workspace *workspace, const char *name) {
    return path_in(workspace, GALLERY_FOLDER, "my-", name);
}

char *workspace_answer_path(const Workspace *workspace, const Exercise *exercise) {
    char *best = path_in(workspace, exercise->unit->folder, exercise->id, ".lua");
    if (!best || file_exists(best)) {
        return best;
    }
    /* Of several answers in other folders, the one saved last is the one being worked on. */
    FileList units = list_units(workspace);
    bool found = false;
    time_t latest = 0;
    for (size_t i = 0; i < units.count; i++) {
        char *path = path_in(workspace, units.names[i], exercise->id, ".lua");
        struct stat status;
        if (path && stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
            (!found || status.st_mtime > latest)) {
            found = true;
            latest = status.st_mtime;
            free(best);
            best = path;
        } else {
            free(path);
        }
    }
    file_list_free(&units);
    return best;
}

char *workspace_picture_folder(const Workspace *workspace, const Exercise *exercise) {
    return path_in(workspace, PICTURE_FOLDER, exercise->id, "");
}

static bool make_subfolder(const Workspace *workspace, const char *name, Error *error) {
    char *folder = file_join(workspace_root(workspace), name);
    bool made = folder ? file_make_folder(folder, error) : ERROR_SET(error, "out of memory");
    free(folder);
    return made;
}

/* The time in the name keeps it from being used again after a copy is deleted. The ending lets a
 * double click open the copy, and keeps anything that gathers .lua files from taking it. */
static bool keep_copy(const Workspace *workspace, const Exercise *exercise, const char *answer,
                      Buffer *kept, Error *error) {
    char stamp[64] = "";
    struct tm now;
    if (localtime_r(&(time_t){time(NULL)}, &now)) {
        strftime(stamp, sizeof stamp, "%Y-%m-%d-%H%M%S", &now);
    }
    Buffer work = {0}, copy = {0};
    bool created = false;
    bool good =
        file_read(answer, SIZE_MAX, &work, error) && make_subfolder(workspace, COPY_FOLDER, error);
    for (int number = 1; good && !created; number++) {
        buffer_truncate(&copy, 0);
        buffer_format(&copy, "%s/" COPY_FOLDER "/%s-%s-%d.txt", workspace_root(workspace),
                      exercise->id, stamp, number);
        good = copy.failed ? ERROR_SET(error, "out of memory")
                           : file_create(copy.data, work.data, work.size, &created, error);
    }
    if (good) {
        buffer_add(kept, copy.data, copy.size);
    }
    buffer_free(&work);
    buffer_free(&copy);
    return good;
}

/* With `kept`, an answer that is there is copied and replaced; without, it is left alone. */
static bool put_starter(const Workspace *workspace, const Exercise *exercise, Buffer *kept,
                        Error *error) {
    char *answer = workspace_answer_path(workspace, exercise);
    if (!answer) {
        return ERROR_SET(error, "out of memory");
    }
    Buffer starter = {0};
    bool exists = file_exists(answer), good;
    if (exists && !kept) {
        good = true;
    } else if (!workspace_is_writable(workspace)) {
        good = ERROR_SET(error, "%s: this workspace is open only for reading", answer);
    } else if (!file_read(exercise->starter, SIZE_MAX, &starter, error)) {
        good = false;
    } else if (exists) {
        good = keep_copy(workspace, exercise, answer, kept, error) &&
               file_write(answer, starter.data, starter.size, true, error);
    } else {
        good = make_subfolder(workspace, exercise->unit->folder, error) &&
               file_create(answer, starter.data, starter.size, NULL, error);
    }
    buffer_free(&starter);
    free(answer);
    return good;
}

bool workspace_begin(Workspace *workspace, const Exercise *exercise, Error *error) {
    return put_starter(workspace, exercise, NULL, error);
}

bool workspace_reset(Workspace *workspace, const Exercise *exercise, Buffer *kept, Error *error) {
    return put_starter(workspace, exercise, kept, error);
}
