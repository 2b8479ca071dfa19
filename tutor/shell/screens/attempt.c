#include "tutor/shell/screens/attempt.h"

#include <stdlib.h>

#include "support/text.h"
#include "tutor/shell/drafts.h"

static void receive(void *owner, Verdict *verdict) {
    Attempt *attempt = owner;
    result_free(&attempt->verdict.result);
    attempt->verdict = *verdict;
    *verdict = (Verdict){0};
    attempt->graded = attempt->changed = attempt->judged = true;
    attempt->grading = false;
}

static bool watch_exercise(Attempt *attempt) {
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

void attempt_watch(Attempt *attempt) {
    bool revised = watch_exercise(attempt), saved = watch_file(&attempt->file, attempt->path);
    if (!revised && !saved) {
        return;
    }
    const Buffer *bytes = &attempt->file.bytes;
    buffer_free(&attempt->source);
    /* If this fails, the verdict will say why. */
    text_decode(attempt->path, buffer_text(bytes), bytes->size, &attempt->source, NULL);
    background_cancel(attempt->tutor->background, attempt);
    /* Without a file, grading the starter still gives a drawing of the goal. */
    grading_start(attempt->tutor, attempt->exercise, attempt->path,
                  attempt->file.problem.message[0] ? NULL : bytes, receive, attempt);
    attempt->grading = attempt->changed = attempt->tutor->changed = true;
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

bool attempt_open(Attempt *attempt, Tutor *tutor, const Exercise *exercise) {
    *attempt = (Attempt){.tutor = tutor, .original = exercise, .exercise = exercise};
    attempt_begin(attempt);
    attempt->path = workspace_answer_path(tutor->workspace, exercise);
    if (attempt->path) {
        attempt_watch(attempt);
    }
    return attempt->path != NULL;
}

void attempt_close(Attempt *attempt) {
    background_cancel(attempt->tutor->background, attempt);
    result_free(&attempt->verdict.result);
    buffer_free(&attempt->file.bytes);
    buffer_free(&attempt->source);
    free(attempt->path);
}

bool attempt_passes(const Attempt *attempt) {
    return attempt->graded && !attempt->fault.message[0] &&
           attempt->verdict.result.status == RESULT_PASS;
}

Progress attempt_progress(const Attempt *attempt) {
    return workspace_progress(attempt->tutor->workspace, attempt->original->id);
}
