/* monge check: grades a file, one answer of the workspace, or all of them. */
#include <stdlib.h>
#include <string.h>

#include "grader/judge.h"
#include "grader/report/json.h"
#include "support/file.h"
#include "tutor/commands/check_ci.h"
#include "tutor/commands/commands.h"
#include "tutor/commands/places.h"
#include "tutor/output.h"

typedef struct {
    const Invocation *invocation;
    Places places;
    Judge *judge;
    json_t *results; /* NULL when printing text */
    size_t passed, unanswered;
    bool unfiltered;
    ExitStatus status;
} Checking;

static void worsen(Checking *checking, ExitStatus status) {
    checking->status = status > checking->status ? status : checking->status;
}

static bool same_contents(const char *path, const char *other) {
    Buffer first = {0};
    Buffer second = {0};
    bool same = file_read(path, 1 << 20, &first, NULL) &&
                file_read(other, 1 << 20, &second, NULL) && first.size == second.size &&
                memcmp(buffer_text(&first), buffer_text(&second), first.size) == 0;
    buffer_free(&first);
    buffer_free(&second);
    return same;
}

/* The folder for the pictures, to free(); NULL if there are to be none. */
static char *picture_folder(const Checking *checking, const Exercise *exercise,
                            const Result *result) {
    const char *out = options_value(checking->invocation->options, "--out");
    bool single = checking->invocation->word_count > 0;
    if (!result->drawn) {
        return NULL;
    }
    if (out) {
        return single ? strdup(out) : file_join(out, exercise->id);
    }
    bool wanted = single && checking->places.workspace;
    return wanted ? workspace_picture_folder(checking->places.workspace, exercise) : NULL;
}

static void print_result(const Checking *checking, const Exercise *exercise, const Result *result,
                         const char *path, const char *pictures) {
    static const char *const verdicts[] = {"PASS", "FAIL", "ERROR"};
    Buffer message = {0};
    result_message(result, &message);
    output_verdict(result->status == RESULT_PASS, verdicts[result->status]);
    if (checking->invocation->word_count == 0 && result->status == RESULT_PASS) {
        output_text(" %s\n", exercise->id);
    } else {
        output_text(" %s (%s)\n%s\n", exercise->id, path, buffer_text(&message));
    }
    if (pictures) {
        output_text("Pictures: yours.png, expected.png and difference.png in %s\n", pictures);
    }
    buffer_free(&message);
}

static void report(Checking *checking, const Exercise *exercise, const Result *result,
                   const char *path) {
    Error error;
    char *pictures = picture_folder(checking, exercise, result);
    if (pictures && !result_write_pictures(result, pictures, &error)) {
        output_fault(&error);
        worsen(checking,
               options_value(checking->invocation->options, "--out") ? EXIT_FAULT : EXIT_DONE);
        free(pictures);
        pictures = NULL;
    }
    if (checking->results) {
        json_t *object = report_json_result(exercise, result);
        json_object_set_new(object, "file", report_json_text(path));
        json_object_set_new(object, "pictures", report_json_text(pictures));
        json_array_append_new(checking->results, object);
    }
    if (result->status == RESULT_FAULT) {
        output_complaint("%s", buffer_text(&result->summary));
    } else if (!checking->results && path) {
        print_result(checking, exercise, result, path, pictures);
    }
    free(pictures);
    checking->passed += result->status == RESULT_PASS;
    checking->unfiltered = checking->unfiltered || !result->filtered;
    worsen(checking, result->status == RESULT_PASS    ? EXIT_DONE
                     : result->status == RESULT_FAULT ? EXIT_FAULT
                                                      : EXIT_FAILED);
}

static void check_answer(Checking *checking, const Exercise *exercise) {
    Workspace *workspace = checking->places.workspace;
    Error error;
    bool single = checking->invocation->word_count > 0;
    if (single && !workspace_begin(workspace, exercise, &error)) {
        worsen(checking, output_fault(&error));
        return;
    }
    char *path = workspace_answer_path(workspace, exercise);
    bool started = path && file_exists(path) && !same_contents(path, exercise->starter);
    Result result = {.status = RESULT_FAIL, .filtered = true};
    if (path && (started || single)) {
        judge_grade_file(checking->judge, exercise, path, &result);
    } else {
        buffer_add_text(&result.summary, "There is no answer yet.");
        buffer_add_text(&result.cause, "no answer");
        checking->unanswered++;
    }
    Progress progress = {.done = result.status == RESULT_PASS, .tried = started};
    if (started && !workspace_record(workspace, exercise->id, progress, &error)) {
        output_fault(&error);
    }
    report(checking, exercise, &result, started || single ? path : NULL);
    result_free(&result);
    free(path);
}

static void check_workspace(Checking *checking) {
    const Course *course = &checking->places.course;
    Workspace *workspace = checking->places.workspace;
    for (size_t i = 0; i < course->exercise_count; i++) {
        check_answer(checking, &course->exercises[i]);
    }
    if (workspace_needs_rebuilding(workspace) && checking->status != EXIT_FAULT) {
        workspace_rebuilt(workspace, NULL);
    }
    if (!checking->results) {
        output_text("%zu of %zu exercises pass; %zu not started.\n", checking->passed,
                    course->exercise_count, checking->unanswered);
    }
}

static void check_file(Checking *checking, const char *path) {
    const Exercise *exercise = checking->places.course.exercises;
    Error error;
    if (!check_file_is_there(path, &error)) {
        worsen(checking, output_fault(&error));
        return;
    }
    Result result;
    judge_grade_file(checking->judge, exercise, path, &result);
    report(checking, exercise, &result, path);
    result_free(&result);
}

ExitStatus command_check(const Invocation *invocation) {
    static const Access access[] = {ACCESS_EXISTING, ACCESS_CREATE, ACCESS_NONE};
    const char *file = invocation->word_count == 2 ? invocation->words[1] : NULL;
    if (!options_format_is(invocation->options, "text") &&
        !options_format_is(invocation->options, "json")) {
        return check_for_ci(invocation);
    }
    Checking checking = {.invocation = invocation};
    Error error;
    if (!places_open(invocation->options, invocation->words[0], access[invocation->word_count],
                     &checking.places, &error)) {
        return output_fault(&error);
    }
    checking.judge = judge_create(invocation->launcher, invocation->seed, NULL, &error);
    bool pictured = invocation->word_count == 1 || options_value(invocation->options, "--out");
    Aside loading = pictured ? diagram_prepare() : (Aside){0};
    checking.results = options_format_is(invocation->options, "json") ? json_array() : NULL;
    if (!checking.judge) {
        checking.status = output_fault(&error);
    } else if (file) {
        check_file(&checking, file);
    } else if (invocation->word_count == 1) {
        check_answer(&checking, checking.places.course.exercises);
    } else {
        check_workspace(&checking);
    }
    json_t *printed =
        invocation->word_count ? json_array_get(checking.results, 0) : checking.results;
    if (printed) {
        output_json(json_incref(printed));
    }
    output_filter_warning(!checking.unfiltered);
    json_decref(checking.results);
    judge_free(checking.judge);
    places_close(&checking.places);
    parallel_end(loading);
    return checking.status;
}
