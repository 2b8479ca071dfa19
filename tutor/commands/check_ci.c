/* Grades one student's files into a scorecard, and prints it for a service to read. */
#include "tutor/commands/check_ci.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "grader/class/intake/handin.h"
#include "grader/judge.h"
#include "grader/report/scorecard.h"
#include "support/file.h"
#include "tutor/output.h"
#include "tutor/workspace.h"

typedef struct {
    const char *name;
    ScorecardWriter *write;
    bool embeds; /* pictures */
} Format;

static const Format formats[] = {{"junit", scorecard_junit, false},
                                 {"tap", scorecard_tap, false},
                                 {"github", scorecard_github, false},
                                 {"gradescope", scorecard_gradescope, true},
                                 {"prairielearn", scorecard_prairielearn, true}};

typedef struct {
    const Options *options;
    Course course;
    Judge *judge;
    Scorecard card;
    bool unfiltered;
} Run;

/* Takes the result. */
static bool record(Run *run, const Exercise *exercise, Result *result, const char *file,
                   Error *error) {
    const char *out = options_value(run->options, "--out");
    bool pictured = out && result->drawn && (run->card.reveal || !result->hidden);
    char *folder = pictured ? file_join(out, exercise->id) : NULL;
    char *picture = folder ? file_join(folder, "difference.png") : NULL;
    bool recorded = (!folder || result_write_pictures(result, folder, error)) &&
                    scorecard_add(&run->card, exercise, result, file, picture, error);
    if (result->status == RESULT_FAULT) {
        output_complaint("%s", buffer_text(&result->summary));
    }
    run->unfiltered = run->unfiltered || !result->filtered;
    result_free(result);
    free(picture);
    free(folder);
    return recorded;
}

static bool is_begun(const Answer *answer, const Buffer *starter) {
    return answer->bytes.size != starter->size ||
           memcmp(buffer_text(&answer->bytes), buffer_text(starter), starter->size) != 0;
}

/* Each path starts with this, which stands for the workspace. */
#define TOP "./"

static bool grade_answer(Run *run, const Assigned *assigned, const Answer *answer, Error *error) {
    const Exercise *exercise = assigned->exercise;
    Result result = {.status = RESULT_FAIL, .filtered = true};
    if (!answer->path || !is_begun(answer, &assigned->starter)) {
        buffer_format(&result.summary, "There is no answer yet. It belongs in a file named %s.lua.",
                      exercise->id);
        return record(run, exercise, &result, NULL, error);
    }
    judge_grade(run->judge, exercise, answer->name, buffer_text(&answer->bytes), answer->bytes.size,
                &result);
    return record(run, exercise, &result, answer->path + strlen(TOP), error);
}

static bool gather(char *root, const Syllabus *syllabus, Handin *handin, Error *error) {
    if (!file_is_folder(root)) {
        return ERROR_SET(error, "%s: there is no such folder. Name one with --workspace DIR.",
                         root);
    }
    const char *scratch = getenv("TMPDIR");
    char top[] = TOP;
    Item item = {.path = top, .owner.rest = top + strlen(top)};
    if (!handin_gather(&(Roster){.folder = root}, &(Student){.items = &item, .item_count = 1},
                       syllabus, scratch && *scratch ? scratch : "/tmp", handin)) {
        return ERROR_SET(error, "out of memory");
    }
    return !handin->troubled || ERROR_SET(error, "%s", handin->trouble.message);
}

static bool grade_workspace(Run *run, Error *error) {
    char *root = workspace_locate(options_value(run->options, "--workspace"), error);
    Syllabus syllabus = {.course = &run->course};
    Handin handin = {0};
    bool graded =
        root && syllabus_choose(&syllabus, NULL, error) && gather(root, &syllabus, &handin, error);
    for (size_t i = 0; graded && i < syllabus.count; i++) {
        graded = grade_answer(run, &syllabus.assigned[i], &handin.answers[i], error);
    }
    handin_free(&handin);
    syllabus_free(&syllabus);
    free(root);
    return graded;
}

bool check_file_is_there(const char *path, Error *error) {
    if (file_is_folder(path)) {
        return ERROR_SET(error, "%s: is a folder, not a file", path);
    }
    return file_exists(path) || ERROR_SET(error, "%s: there is no such file", path);
}

static bool grade_file(Run *run, const char *path, Error *error) {
    if (!check_file_is_there(path, error)) {
        return false;
    }
    Result result;
    judge_grade_file(run->judge, run->course.exercises, path, &result);
    return record(run, run->course.exercises, &result, path, error);
}

/* Other commands of the same step may have written there first. */
static bool append_summary(const Scorecard *card, const char *path, Error *error) {
    Buffer text = {0};
    bool written = scorecard_write(card, scorecard_github_summary, &text, error);
    if (written) {
        FILE *file = fopen(path, "a");
        written = file && fwrite(text.data, 1, text.size, file) == text.size;
        written = (file && fclose(file) == 0 && written) ||
                  ERROR_SET(error, "%s: cannot write the job summary: %s", path, strerror(errno));
    }
    buffer_free(&text);
    return written;
}

static bool print(const Scorecard *card, const Format *format, Error *error) {
    Buffer text = {0};
    bool made = scorecard_write(card, format->write, &text, error);
    if (made) {
        fwrite(text.data, 1, text.size, stdout);
    }
    buffer_free(&text);
    const char *summary = format->write == scorecard_github ? getenv("GITHUB_STEP_SUMMARY") : NULL;
    return made && (!summary || !*summary || append_summary(card, summary, error));
}

ExitStatus check_for_ci(const Invocation *invocation) {
    Run run = {.options = invocation->options};
    Error error;
    if (!course_open(options_value(run.options, "--course"), invocation->words[0], &run.course,
                     &error)) {
        return output_fault(&error);
    }
    const Format *format = formats;
    while (!options_format_is(run.options, format->name)) {
        format++;
    }
    run.card = (Scorecard){.title = run.course.title,
                           .reveal = options_value(run.options, "--reveal") != NULL,
                           .embed = format->embeds};
    run.judge = judge_create(invocation->launcher, invocation->seed, NULL, &error);
    bool done = run.judge &&
                (invocation->word_count == 2 ? grade_file(&run, invocation->words[1], &error)
                                             : grade_workspace(&run, &error)) &&
                print(&run.card, format, &error);
    ScorecardTotal total = scorecard_total(&run.card);
    ExitStatus status = !done                           ? output_fault(&error)
                        : total.faults                  ? EXIT_FAULT
                        : total.passed < run.card.count ? EXIT_FAILED
                                                        : EXIT_DONE;
    output_filter_warning(!run.unfiltered);
    scorecard_free(&run.card);
    judge_free(run.judge);
    course_close(&run.course);
    return status;
}
