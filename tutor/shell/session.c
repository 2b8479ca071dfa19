#include "tutor/shell/session.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void *session_push(Session *session, const ScreenKind *kind, size_t size, KeySet keys) {
    Screen *screen = calloc(1, size);
    if (!screen) {
        session_tell(session, INK_RED, "The machine is out of memory.");
        return NULL;
    }
    *screen = (Screen){kind, session, session->top, keys, session->step, NULL};
    session->top = screen;
    session->changed = true;
    return screen;
}

void session_pop(Session *session) {
    Screen *screen = session->top;
    session->top = screen->below;
    session->changed = true;
    background_cancel(session->background, screen);
    if (screen->kind->release) {
        screen->kind->release(screen);
    }
    free(screen);
}

void session_tell(Session *session, Look look, const char *format, ...) {
    char text[2 * sizeof(Error)];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    page_format(&session->notice, look, "%s\n", text);
    session->changed = true;
}

/* A full disk fails every write, and one complaint at a time is enough. */
static void complain(Session *session, const Error *error) {
    page_clear(&session->notice);
    session_tell(session, INK_RED, "Your progress could not be saved, but you can carry on. %s",
                 error->message);
}

void session_record(Session *session, const char *id, Progress progress) {
    Error error;
    if (!workspace_record(session->workspace, id, progress, &error)) {
        complain(session, &error);
    }
}

void session_set_place(Session *session, size_t step) {
    Error error;
    session->step = step;
    if (!workspace_set_place(session->workspace, session_step(session, step).id, &error)) {
        complain(session, &error);
    }
}

Tally session_tally(const Session *session, const Unit *unit) {
    Tally tally = {0};
    for (size_t i = 0; i < session->course->exercise_count; i++) {
        const Exercise *exercise = &session->course->exercises[i];
        if (!unit || exercise->unit == unit) {
            tally.total++;
            tally.passed += workspace_progress(session->workspace, exercise->id).done;
        }
    }
    return tally;
}

StepName session_step(const Session *session, size_t step) {
    const Lesson *lesson = session->course->steps[step].lesson;
    const Exercise *exercise = session->course->steps[step].exercise;
    return lesson ? (StepName){lesson->id, lesson->title, lesson->unit}
                  : (StepName){exercise->id, exercise->title, exercise->unit};
}

void session_add_path(Page *page, Look look, const char *path) {
    const char *home = getenv("HOME");
    size_t size = home ? strlen(home) : 0;
    bool inside = size > 1 && strncmp(path, home, size) == 0 && path[size] == '/';
    page_format(page, look | LOOK_JOINED, "%s%s", inside ? "~" : "", inside ? path + size : path);
}
