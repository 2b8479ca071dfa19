#include "tutor/shell/screens/attempt.h"

#include <stdlib.h>

#include "support/clock.h"
#include "tutor/shell/drafts.h"
#include "tutor/shell/editor/encoding.h"

/* Grading waits for a pause this long, so that it neither slows the picture nor nags mid-word. */
enum { PAUSE_MILLISECONDS = 250 };

static void receive(void *owner, Verdict *verdict) {
    Attempt *attempt = owner;
    Result *result = &attempt->verdict.result;
    result_free(result);
    exhibit_drop(attempt->tutor, attempt->exhibit);
    attempt->verdict = *verdict;
    *verdict = (Verdict){0};
    attempt->exhibit = result->drawn ? malloc(sizeof(Exhibit)) : NULL;
    if (attempt->exhibit) {
        *attempt->exhibit = (Exhibit){.given = result->given,
                                      .expected = result->expected,
                                      .yours = result->yours,
                                      .views = result->views};
        result->given = result->expected = result->yours = (Scene){0};
    }
    attempt->graded = attempt->changed = attempt->judged = true;
    attempt->grading = false;
}

static bool watch_exercise(Attempt *attempt) {
    lookout_heed_folder(&attempt->tutor->lookout, attempt->original->folder);
    uint64_t stamp = watch_folder(attempt->original->folder);
    if (stamp == attempt->stamp) {
        return false;
    }
    attempt->stamp = stamp;
    attempt->fault = (Error){0};
    const Exercise *latest =
        drafts_latest(attempt->tutor, attempt->original, stamp, &attempt->fault);
    attempt->exercise = latest ? latest : attempt->exercise;
    return true;
}

static void grade(Attempt *attempt) {
    const Storage *storage = &attempt->code->storage;
    const Editor *editor = &attempt->code->editor;
    Buffer unsaved = {0};
    /* Without a file, grading the starter still gives a drawing of the goal. */
    const Buffer *bytes = storage->file.problem.message[0] ? NULL : &storage->file.bytes;
    if (storage_is_unsaved(storage, editor)) {
        encoding_imitate(&storage->model, &editor->document.text, &unsaved);
        bytes = &unsaved;
    }
    grading_start(attempt->tutor, attempt->exercise, attempt->path, bytes, receive, attempt);
    buffer_free(&unsaved);
    attempt->due = 0;
}

void attempt_watch(Attempt *attempt, bool reloaded, Edits edits) {
    uint64_t revision = attempt->code->editor.document.revision;
    bool revised = watch_exercise(attempt);
    if (revised || reloaded || (revision != attempt->revision && edits != EDITS_UNWATCHED)) {
        background_cancel(attempt->tutor->background, attempt);
        attempt->revision = revision;
        attempt->due = clock_milliseconds() + (revised || reloaded ? 0 : PAUSE_MILLISECONDS);
        attempt->tutor->changed |= revised || !attempt->grading;
        attempt->changed |= revised;
        attempt->grading = true;
    }
    if (attempt->due && (edits == EDITS_OVER || clock_milliseconds() >= attempt->due)) {
        grade(attempt);
    } else if (attempt->due) {
        tutor_wake(attempt->tutor, attempt->due);
    }
}

bool attempt_begin(Attempt *attempt) {
    Error error;
    if (!workspace_begin(attempt->tutor->workspace, attempt->original, &error)) {
        tutor_tell(attempt->tutor, INK_RED, "Your answer's file could not be made. %s",
                   error.message);
        return false;
    }
    return true;
}

bool attempt_open(Attempt *attempt, Tutor *tutor, const Exercise *exercise, const Code *code) {
    *attempt = (Attempt){.tutor = tutor, .original = exercise, .exercise = exercise, .code = code};
    attempt_begin(attempt);
    attempt->path = workspace_answer_path(tutor->workspace, exercise);
    return attempt->path != NULL;
}

void attempt_close(Attempt *attempt) {
    background_cancel(attempt->tutor->background, attempt);
    result_free(&attempt->verdict.result);
    exhibit_drop(attempt->tutor, attempt->exhibit);
    free(attempt->path);
}

bool attempt_passes(const Attempt *attempt) {
    return attempt->graded && !attempt->fault.message[0] &&
           attempt->verdict.result.status == RESULT_PASS;
}

Progress attempt_progress(const Attempt *attempt) {
    return workspace_progress(attempt->tutor->workspace, attempt->original->id);
}
