/* monge new: starts a course or an exercise from a small working example. */
#include <stdlib.h>
#include <string.h>

#include "grader/course.h"
#include "grader/pack/gather.h"
#include "support/file.h"
#include "tutor/commands/commands.h"
#include "tutor/output.h"

/* So that the commands shown can be pasted. */
static void add_quoted(Buffer *text, const char *word) {
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_./";
    const char *quote = word[strspn(word, plain)] ? "'" : "";
    buffer_add_text(text, quote);
    for (const char *at = word; *at; at++) {
        buffer_add(text, *at == '\'' ? "'\\''" : at, *at == '\'' ? 4 : 1);
    }
    buffer_add_text(text, quote);
}

static void show_next_steps(const Bundle *bundle, const char *folder, const char *id) {
    Buffer quoted = {0};
    add_quoted(&quoted, folder);
    const char *course = buffer_text(&quoted);
    output_text("Made in %s:\n", folder);
    for (size_t i = 0; i < bundle->count; i++) {
        output_text("  %s\n", bundle->files[i].path);
    }
    output_text("\nThese hold a working example. Edit them, then draw the reference picture,\n"
                "check the course, and preview it:\n"
                "  monge bless --course %s\n  monge verify --course %s\n"
                "  monge open %s --course %s --workspace %s/.preview\n",
                course, course, id, course, course);
    buffer_free(&quoted);
}

static bool make(const Gathering *gathering, const char *folder, Error *error) {
    Bundle bundle = {0};
    Buffer id = {0};
    bool made = gather_files(gathering, &bundle, &id, error) &&
                bundle_write_folder(&bundle, folder, false, error);
    if (made) {
        buffer_truncate(&id, id.size - 1);
        show_next_steps(&bundle, folder, buffer_text(&id));
    }
    bundle_free(&bundle);
    buffer_free(&id);
    return made;
}

/* Unlike other commands, this does not fall back on the built-in course. */
static bool make_exercise(const Invocation *invocation, Error *error) {
    const char *given = options_value(invocation->options, "--course");
    char *root = given ? course_locate(given, error) : course_enclosing();
    if (!root) {
        return given ? false : ERROR_SET(error, "say which course, with --course DIR");
    }
    Gathering gathering = {
        .kind = GATHER_NEW_EXERCISE, .root = root, .ids = &invocation->words[1], .id_count = 1};
    bool made = make(&gathering, given ? given : root, error);
    free(root);
    return made;
}

static bool make_course(const char *folder, Error *error) {
    char *root = course_locate(folder, NULL);
    bool taken = root != NULL;
    free(root);
    if (taken) {
        return ERROR_SET(error, "%s: is a course already; monge new exercise adds to it", folder);
    }
    if (!file_make_folder(folder, error)) {
        return false;
    }
    root = realpath(folder, NULL);
    bool made =
        make(&(Gathering){.kind = GATHER_NEW_COURSE, .root = root ? root : folder}, folder, error);
    free(root);
    return made;
}

ExitStatus command_new(const Invocation *invocation) {
    const char *what = invocation->words[0];
    bool complete = invocation->word_count == 2 && *invocation->words[1];
    Error error = {"the usage is monge new course DIR, or monge new exercise UNIT/ID --course DIR"};
    bool made = complete && (strcmp(what, "course") == 0 ? make_course(invocation->words[1], &error)
                                                         : strcmp(what, "exercise") == 0 &&
                                                               make_exercise(invocation, &error));
    return made ? EXIT_DONE : output_fault(&error);
}
