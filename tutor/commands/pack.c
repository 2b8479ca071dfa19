/* monge pack: writes the students' copy of a course, or an autograder. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "grader/audit.h"
#include "grader/course.h"
#include "grader/pack/gather.h"
#include "grader/pack/pack.h"
#include "tutor/commands/commands.h"
#include "tutor/output.h"

static void report(const Finding *finding, void *data) {
    *(size_t *)data += finding->fault_count;
    for (size_t i = 0; i < finding->fault_count; i++) {
        output_complaint("%s", finding->faults[i]);
    }
}

static bool is_sound(const Gathering *gathering, Error *error) {
    size_t faults = 0;
    Audit audit = {.root = gathering->root,
                   .ids = gathering->ids,
                   .id_count = gathering->id_count,
                   .seed = gathering->seed,
                   .report = report,
                   .data = &faults};
    output_text("Verifying the course first.\n"); /* A large one takes minutes. */
    fflush(stdout);
    return audit_run(gathering->launcher, &audit, error) &&
           (faults == 0 || ERROR_SET(error, "the course has faults, so nothing was written"));
}

static bool pack(const Gathering *gathering, const char *out, Error *error) {
    bool public = gathering->kind == GATHER_PUBLIC;
    Bundle bundle = {0};
    Buffer exercises = {0};
    bool written = (!public || pack_check_place(out, error)) && is_sound(gathering, error) &&
                   gather_files(gathering, &bundle, &exercises, error) &&
                   (public ? pack_write(&bundle, out, error)
                           : pack_write_gradescope(&bundle, gathering->seed, out, error));
    size_t count = 0;
    for (size_t i = 0; i < exercises.size; i++) {
        count += exercises.data[i] == '\n';
    }
    if (written) {
        output_text("Wrote %s, with %zu exercise%s.\n%s\n", out, count, count == 1 ? "" : "s",
                    public ? "It holds no solutions, hidden cases or mistakes: give it to students."
                           : "It holds the solutions: upload it to Gradescope, and keep it from "
                             "students.");
    }
    bundle_free(&bundle);
    buffer_free(&exercises);
    return written;
}

ExitStatus command_pack(const Invocation *invocation) {
    const char *out = options_value(invocation->options, "--out");
    const char *platform = options_value(invocation->options, "--for");
    bool public = !platform || strcmp(platform, "students") == 0;
    Error error;
    if (!out) {
        error_format(&error, "say where to write the pack, with --out PACK");
        return output_fault(&error);
    }
    if (!public && strcmp(platform, "gradescope") != 0) {
        error_format(&error, "--for takes students or gradescope, and not '%s'", platform);
        return output_fault(&error);
    }
    char *root = course_locate_authored(options_value(invocation->options, "--course"), &error);
    Gathering gathering = {.kind = public ? GATHER_PUBLIC : GATHER_WHOLE,
                           .root = root,
                           .ids = invocation->words,
                           .id_count = invocation->word_count,
                           .seed = invocation->seed,
                           .launcher = invocation->launcher};
    bool written = root && pack(&gathering, out, &error);
    free(root);
    return written ? EXIT_DONE : output_fault(&error);
}
