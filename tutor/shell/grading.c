#include "tutor/shell/grading.h"

#include <stdlib.h>
#include <string.h>

#include "support/file.h"
#include "tutor/shell/watch.h"

typedef struct {
    Job job;
    Tutor *tutor;
    const Exercise *exercise;
    Buffer name, bytes;
    bool of_starter;
    VerdictReceiver *receive;
    Verdict verdict;
} Grading;

static void run_grading(Job *job, const Tools *tools) {
    Grading *grading = (Grading *)job;
    WatchedFile starter = {0};
    watch_file(&starter, grading->exercise->starter);
    const Buffer *bytes = grading->of_starter ? &starter.bytes : &grading->bytes;
    grading->verdict.untouched =
        bytes->size == starter.bytes.size &&
        memcmp(buffer_text(bytes), buffer_text(&starter.bytes), bytes->size) == 0;
    judge_grade(tools->judge, grading->exercise, buffer_text(&grading->name), buffer_text(bytes),
                bytes->size, &grading->verdict.result);
    buffer_free(&starter.bytes);
}

static void deliver_grading(Job *job) {
    Grading *grading = (Grading *)job;
    Verdict *verdict = &grading->verdict;
    const char *id = grading->exercise->id;
    Progress before = workspace_progress(grading->tutor->workspace, id);
    bool passed = verdict->result.status == RESULT_PASS;
    verdict->first_pass = passed && !before.done;
    if (passed || (!verdict->untouched && verdict->result.status != RESULT_FAULT)) {
        tutor_record(grading->tutor, id, (Progress){.done = passed, .tried = true});
    }
    grading->tutor->changed = true;
    grading->receive(job->owner, verdict);
}

static void free_grading(Job *job) {
    Grading *grading = (Grading *)job;
    buffer_free(&grading->name);
    buffer_free(&grading->bytes);
    result_free(&grading->verdict.result);
    free(grading);
}

static Grading *create(Tutor *tutor, void *owner) {
    Grading *grading = calloc(1, sizeof *grading);
    if (!grading) {
        tutor_tell(tutor, INK_RED, "The machine is out of memory, so nothing was checked.");
        return NULL;
    }
    grading->job = (Job){run_grading, deliver_grading, free_grading, owner, NULL};
    grading->tutor = tutor;
    return grading;
}

void grading_start(Tutor *tutor, const Exercise *exercise, const char *path, const Buffer *bytes,
                   VerdictReceiver *receive, void *owner) {
    Grading *grading = create(tutor, owner);
    if (!grading) {
        return;
    }
    grading->exercise = exercise;
    grading->receive = receive;
    grading->of_starter = !bytes;
    buffer_add_text(&grading->name, file_name(path));
    if (bytes) {
        buffer_add(&grading->bytes, buffer_text(bytes), bytes->size);
    }
    background_add(tutor->background, &grading->job);
}

static void run_forgetting(Job *job, const Tools *tools) {
    (void)job;
    judge_forget(tools->judge);
}

void grading_forget(Tutor *tutor) {
    Grading *grading = create(tutor, tutor);
    if (grading) {
        grading->job.run = run_forgetting;
        grading->job.deliver = NULL;
        background_add(tutor->background, &grading->job);
    }
}

static void rebuild_next(Tutor *tutor);

static void receive_rebuilt(void *owner, Verdict *verdict) {
    Tutor *tutor = owner;
    tutor->rebuilding.faulted |= verdict->result.status == RESULT_FAULT;
    rebuild_next(tutor);
}

/* After a fault the workspace stays marked, so that the next start tries again. */
static void finish_rebuilding(Tutor *tutor) {
    Error error = {"Some answers could not be checked; Monge will try again next time."};
    if (tutor->rebuilding.faulted || !workspace_rebuilt(tutor->workspace, &error)) {
        tutor_tell(tutor, INK_RED, "Your progress is not fully rebuilt. %s", error.message);
    } else {
        tutor_tell(tutor, INK_PLAIN, "Progress is rebuilt from your answers: %d passed.",
                   tutor_tally(tutor, NULL).passed);
    }
}

static void rebuild_next(Tutor *tutor) {
    bool started = false;
    while (!started && tutor->rebuilding.next < tutor->course->exercise_count) {
        const Exercise *exercise = &tutor->course->exercises[tutor->rebuilding.next++];
        char *path = workspace_answer_path(tutor->workspace, exercise);
        WatchedFile answer = {0};
        started = path && watch_file(&answer, path) && answer.bytes.size > 0;
        if (started) {
            grading_start(tutor, exercise, path, &answer.bytes, receive_rebuilt, tutor);
        }
        buffer_free(&answer.bytes);
        free(path);
    }
    if (!started) {
        finish_rebuilding(tutor);
    }
}

void grading_rebuild(Tutor *tutor) {
    if (workspace_needs_rebuilding(tutor->workspace)) {
        tutor_tell(tutor, INK_PLAIN,
                   "Your record of progress was damaged or missing. Your answers are safe, and "
                   "are being checked again to rebuild it.");
        rebuild_next(tutor);
    }
}
