#include "tutor/shell/grading.h"

#include <stdlib.h>
#include <string.h>

#include "support/file.h"
#include "tutor/shell/watch.h"

typedef struct {
    Job job;
    Session *session;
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
    Progress before = workspace_progress(grading->session->workspace, id);
    bool passed = verdict->result.status == RESULT_PASS;
    verdict->first_pass = passed && !before.done;
    if (passed || (!verdict->untouched && verdict->result.status != RESULT_FAULT)) {
        session_record(grading->session, id, (Progress){.done = passed, .tried = true});
    }
    grading->session->changed = true;
    grading->receive(job->owner, verdict);
}

static void free_grading(Job *job) {
    Grading *grading = (Grading *)job;
    buffer_free(&grading->name);
    buffer_free(&grading->bytes);
    result_free(&grading->verdict.result);
    free(grading);
}

static Grading *create(Session *session, void *owner) {
    Grading *grading = calloc(1, sizeof *grading);
    if (!grading) {
        session_tell(session, INK_RED, "The machine is out of memory, so nothing was checked.");
        return NULL;
    }
    grading->job = (Job){run_grading, deliver_grading, free_grading, owner, NULL};
    grading->session = session;
    return grading;
}

void grading_start(Session *session, const Exercise *exercise, const char *path,
                   const Buffer *bytes, VerdictReceiver *receive, void *owner) {
    Grading *grading = create(session, owner);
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
    background_add(session->background, &grading->job);
}

static void run_forgetting(Job *job, const Tools *tools) {
    (void)job;
    judge_forget(tools->judge);
}

void grading_forget(Session *session) {
    Grading *grading = create(session, session);
    if (grading) {
        grading->job.run = run_forgetting;
        grading->job.deliver = NULL;
        background_add(session->background, &grading->job);
    }
}

static void rebuild_next(Session *session);

static void receive_rebuilt(void *owner, Verdict *verdict) {
    Session *session = owner;
    session->rebuilding.faulted |= verdict->result.status == RESULT_FAULT;
    rebuild_next(session);
}

/* After a fault the workspace stays marked, so that the next start tries again. */
static void finish_rebuilding(Session *session) {
    Error error = {"Some answers could not be checked; Monge will try again next time."};
    if (session->rebuilding.faulted || !workspace_rebuilt(session->workspace, &error)) {
        session_tell(session, INK_RED, "Your progress is not fully rebuilt. %s", error.message);
    } else {
        session_tell(session, INK_PLAIN, "Progress is rebuilt from your answers: %d passed.",
                     session_tally(session, NULL).passed);
    }
}

static void rebuild_next(Session *session) {
    bool started = false;
    while (!started && session->rebuilding.next < session->course->exercise_count) {
        const Exercise *exercise = &session->course->exercises[session->rebuilding.next++];
        char *path = workspace_answer_path(session->workspace, exercise);
        WatchedFile answer = {0};
        started = path && watch_file(&answer, path) && answer.bytes.size > 0;
        if (started) {
            grading_start(session, exercise, path, &answer.bytes, receive_rebuilt, session);
        }
        buffer_free(&answer.bytes);
        free(path);
    }
    if (!started) {
        finish_rebuilding(session);
    }
}

void grading_rebuild(Session *session) {
    if (workspace_needs_rebuilding(session->workspace)) {
        session_tell(session, INK_PLAIN,
                     "Your record of progress was damaged or missing. Your answers are safe, and "
                     "are being checked again to rebuild it.");
        rebuild_next(session);
    }
}
