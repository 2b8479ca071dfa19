#include "tutor/shell/tutor.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void *tutor_push(Tutor *tutor, const ScreenKind *kind, size_t size, KeySet keys) {
    Screen *screen = calloc(1, size);
    if (!screen) {
        tutor_tell(tutor, INK_RED, "The machine is out of memory.");
        return NULL;
    }
    *screen = (Screen){kind, tutor, tutor->top, keys, tutor->step, NULL};
    tutor->top = screen;
    tutor->changed = true;
    return screen;
}

void tutor_pop(Tutor *tutor) {
    Screen *screen = tutor->top;
    tutor->top = screen->below;
    tutor->changed = true;
    background_cancel(tutor->background, screen);
    if (screen->kind->release) {
        screen->kind->release(screen);
    }
    free(screen);
}

void tutor_tell(Tutor *tutor, Look look, const char *format, ...) {
    char text[2 * sizeof(Error)];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    page_format(&tutor->notice, look, "%s\n", text);
    tutor->changed = true;
}

void tutor_tell_path(Tutor *tutor, const char *words, const char *path) {
    page_add(&tutor->notice, INK_PLAIN, words);
    tutor_add_path(&tutor->notice, LOOK_BOLD, path);
    page_add(&tutor->notice, INK_PLAIN, "\n");
    tutor->changed = true;
}

void tutor_wake(Tutor *tutor, int64_t time) {
    tutor->next_watch = time < tutor->next_watch ? time : tutor->next_watch;
}

/* A full disk fails every write, and one complaint at a time is enough. */
static void complain(Tutor *tutor, const Error *error) {
    page_clear(&tutor->notice);
    tutor_tell(tutor, INK_RED, "Your progress could not be saved, but you can carry on. %s",
               error->message);
}

void tutor_record(Tutor *tutor, const char *id, Progress progress) {
    Error error;
    if (!workspace_record(tutor->workspace, id, progress, &error)) {
        complain(tutor, &error);
    }
}

void tutor_set_place(Tutor *tutor, size_t step) {
    Error error;
    tutor->step = step;
    if (!workspace_set_place(tutor->workspace, tutor_step(tutor, step).id, &error)) {
        complain(tutor, &error);
    }
}

Tally tutor_tally(const Tutor *tutor, const Unit *unit) {
    Tally tally = {0};
    for (size_t i = 0; i < tutor->course->exercise_count; i++) {
        const Exercise *exercise = &tutor->course->exercises[i];
        if (!unit || exercise->unit == unit) {
            tally.total++;
            tally.passed += workspace_progress(tutor->workspace, exercise->id).done;
        }
    }
    return tally;
}

StepName tutor_step(const Tutor *tutor, size_t step) {
    const Lesson *lesson = tutor->course->steps[step].lesson;
    const Exercise *exercise = tutor->course->steps[step].exercise;
    return lesson ? (StepName){lesson->id, lesson->title, lesson->unit}
                  : (StepName){exercise->id, exercise->title, exercise->unit};
}

void tutor_add_path(Page *page, Look look, const char *path) {
    const char *home = getenv("HOME");
    size_t size = home ? strlen(home) : 0;
    bool inside = size > 1 && strncmp(path, home, size) == 0 && path[size] == '/';
    page_format(page, look | LOOK_JOINED, "%s%s", inside ? "~" : "", inside ? path + size : path);
}
