/* The students' pack on disk, and the Gradescope autograder. */
#include "grader/pack/pack.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "grader/course.h"
#include "support/file.h"
#include "support/text.h"

/* The heading, then the path of each of the pack's files on a line of its own. */
#define CONTENTS "contents.txt"
#define HEADING "Monge pack, format 1\n"

static bool is_zip(const char *path) {
    const char *ending = strrchr(file_name(path), '.');
    return ending && strcasecmp(ending, ".zip") == 0;
}

static bool read_contents(const char *folder, Buffer *contents) {
    char *path = file_join(folder, CONTENTS);
    bool read = path && text_read(path, 16 << 20, contents, NULL) &&
                strncmp(buffer_text(contents), HEADING, strlen(HEADING)) == 0;
    free(path);
    return read;
}

bool pack_check_place(const char *out, Error *error) {
    if (is_zip(out) || !file_exists(out)) {
        return true;
    }
    FileList list = {0};
    Buffer contents = {0};
    bool free_to_use =
        file_list(out, &list, NULL) && (list.count == 0 || read_contents(out, &contents));
    file_list_free(&list);
    buffer_free(&contents);
    return free_to_use ||
           ERROR_SET(error, "%s: is there already and is not a pack. Name a new folder.", out);
}

/* Takes away a file, and then each folder above it that this leaves empty. */
static void remove_file(const char *folder, const char *name) {
    char *path = file_join(folder, name);
    if (path && unlink(path) == 0) {
        for (char *slash; (slash = strrchr(path + strlen(folder) + 1, '/'));) {
            *slash = '\0';
            rmdir(path);
        }
    }
    free(path);
}

/* An exercise that was renumbered would otherwise be in the pack twice. */
static void remove_outdated(const char *folder, Buffer *earlier, const Buffer *present) {
    char *rest = NULL;
    Buffer line = {0};
    for (char *name = strtok_r(earlier->data + strlen(HEADING), "\n", &rest); name;
         name = strtok_r(NULL, "\n", &rest)) {
        buffer_truncate(&line, 0);
        buffer_format(&line, "\n%s\n", name);
        bool inside = strncmp(name, "exercises/", 10) == 0 || strncmp(name, "lessons/", 8) == 0;
        if (inside && !strstr(name, "/../") && !strstr(buffer_text(present), buffer_text(&line))) {
            remove_file(folder, name);
        }
    }
    buffer_free(&line);
}

bool pack_write(Bundle *bundle, const char *out, Error *error) {
    Buffer present = {0}, earlier = {0};
    buffer_add_text(&present, HEADING);
    for (size_t i = 0; i < bundle->count; i++) {
        buffer_format(&present, "%s\n", bundle->files[i].path);
    }
    bool written = (!present.failed || ERROR_SET(error, "out of memory")) &&
                   bundle_add(bundle, CONTENTS, present.data, present.size, error);
    if (written && is_zip(out)) {
        written = bundle_write_zip(bundle, out, error);
    } else if (written) {
        if (read_contents(out, &earlier)) {
            remove_outdated(out, &earlier, &present);
        }
        /* The list goes first, so that a pack that was cut short can be written again. */
        Bundle list = {&bundle->files[bundle->count - 1], 1};
        Bundle files = {bundle->files, bundle->count - 1};
        written = bundle_write_folder(&list, out, true, error) &&
                  bundle_write_folder(&files, out, true, error);
    }
    buffer_free(&present);
    buffer_free(&earlier);
    return written;
}

static bool add_own(Bundle *bundle, const char *path, const char *root, const char *name,
                    Error *error) {
    char *from = file_join(root, name);
    bool added = from ? bundle_add_copy(bundle, path, from, error) : ERROR_SET(error, "no memory");
    free(from);
    return added || ERROR_SET(error,
                              "%s. The autograder is built from Monge's source, so run "
                              "this with a monge that stands in its source folder.",
                              error->message);
}

/* The platform builds Monge for itself: a program from here might need a newer C library than it
 * has, or another processor. */
static bool add_source(Bundle *bundle, const char *root, Error *error) {
    static const char *const sources[] = {"Makefile", "geometry", "support", "script",
                                          "renderer", "grader",   "tutor",   "packaging"};
    static const char *const scripts[][2] = {
        {"setup.sh", "packaging/gradescope/setup.sh"},
        {"run_autograder", "packaging/gradescope/run_autograder.sh"}};
    for (size_t i = 0; i < sizeof scripts / sizeof *scripts; i++) {
        if (!add_own(bundle, scripts[i][0], root, scripts[i][1], error)) {
            return false;
        }
        bundle->files[bundle->count - 1].executable = true;
    }
    bool added = true;
    for (size_t i = 0; added && i < sizeof sources / sizeof *sources; i++) {
        char path[32];
        snprintf(path, sizeof path, "monge/%s", sources[i]);
        added = add_own(bundle, path, root, sources[i], error);
    }
    return added;
}

bool pack_write_gradescope(Bundle *bundle, long long seed, const char *out, Error *error) {
    if (!is_zip(out)) {
        return ERROR_SET(error, "%s: Gradescope takes a zip, so end the name in .zip", out);
    }
    char text[32];
    snprintf(text, sizeof text, "%lld\n", seed);
    char *root = course_locate(NULL, error);
    bool written = root && bundle_add(bundle, "seed", text, strlen(text), error) &&
                   add_source(bundle, root, error) && bundle_write_zip(bundle, out, error);
    free(root);
    return written;
}
