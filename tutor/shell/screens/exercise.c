/* The exercise screen's commands. The attempt holds its facts, and the desk draws them. */
#include <stdlib.h>

#include "script/limits.h"
#include "support/file.h"
#include "support/text.h"
#include "tutor/shell/external.h"
#include "tutor/shell/screens/desk.h"
#include "tutor/shell/screens/screens.h"

typedef struct {
    Screen screen;
    Attempt attempt;
    Desk desk;
} Work;

static void tell_path(Tutor *tutor, const char *words, const char *path) {
    page_add(&tutor->notice, INK_PLAIN, words);
    tutor_add_path(&tutor->notice, LOOK_BOLD, path);
    page_add(&tutor->notice, INK_PLAIN, "\n");
}

static void run_editor(Screen *screen) {
    Attempt *attempt = &((Work *)screen)->attempt;
    Tutor *tutor = screen->tutor;
    Error error;
    tutor->advised = true;
    if (!external_run(external_choose(), attempt->path, &tutor->ending, &error)) {
        tutor_tell(tutor, INK_RED, "%s", error.message);
        tell_path(tutor, "You can open your answer in any editor: ", attempt->path);
    }
    attempt_watch(attempt);
}

static void edit(Work *work) {
    Tutor *tutor = work->screen.tutor;
    External editor = external_choose();
    if (!attempt_begin(&work->attempt)) {
        return;
    }
    if (!editor.advice || tutor->advised) {
        run_editor(&work->screen);
        return;
    }
    Buffer text = {0};
    buffer_format(
        &text, "## Your answer opens in the editor %s\n\n%s\n\nPress **Enter** when you are ready.",
        editor.command, editor.advice);
    question_open(tutor, KEYS_PROCEED, buffer_text(&text), run_editor);
    buffer_free(&text);
}

static void show_hint(Work *work) {
    Tutor *tutor = work->screen.tutor;
    int count = (int)work->attempt.exercise->hint_count,
        shown = attempt_progress(&work->attempt).hints;
    if (shown < count) {
        tutor_record(tutor, work->attempt.original->id, (Progress){.hints = ++shown});
    } else {
        tutor_tell(tutor, INK_PLAIN, "%s Press l to look at the lesson again.",
                   count ? "That was the last hint." : "This exercise has no hints.");
    }
    work->desk.hint = shown < count ? shown : count;
    work->desk.focus = DESK_TASK;
}

static void show_lesson(Screen *screen) {
    for (size_t step = screen->step; step-- > 0;) {
        if (screen->tutor->course->steps[step].lesson) {
            lesson_open(screen->tutor, step);
            return;
        }
    }
    tutor_tell(screen->tutor, INK_PLAIN, "No lesson comes before this exercise.");
}

static void show_solution(Work *work) {
    Tutor *tutor = work->screen.tutor;
    const char *path = work->attempt.exercise->solution;
    Buffer source = {0}, text = {0};
    Error error;
    if (!file_exists(path)) {
        tutor_tell(tutor, INK_PLAIN, "This copy of the course has no model answers.");
    } else if (!attempt_progress(&work->attempt).done) {
        tutor_tell(tutor, INK_PLAIN,
                   "The model answer opens once you have passed. Press h for a hint.");
    } else if (!text_read(path, LIMIT_SOURCE_BYTES, &source, &error)) {
        tutor_tell(tutor, INK_RED, "%s", error.message);
    } else {
        /* A fence that is left open runs to the end, whether or not the last line is ended. */
        buffer_format(&text,
                      "# The model answer\n\nThis is one good way. Yours need not look like it.\n\n"
                      "~~~~~~~~~~~~lua\n%s",
                      buffer_text(&source));
        note_open(tutor, KEYS_NOTE, NULL, buffer_text(&text), work->screen.step + 1);
    }
    buffer_free(&source);
    buffer_free(&text);
}

static void write_pictures(const Attempt *attempt) {
    Tutor *tutor = attempt->tutor;
    char *folder = workspace_picture_folder(tutor->workspace, attempt->original);
    Error error = {"The machine is out of memory."};
    if (!attempt->verdict.result.drawn) {
        tutor_tell(tutor, INK_PLAIN, "There is no drawing to write yet.");
    } else if (folder && result_write_pictures(&attempt->verdict.result, folder, &error)) {
        tell_path(tutor, "Wrote yours.png, expected.png and difference.png in ", folder);
    } else {
        tutor_tell(tutor, INK_RED, "The pictures could not be written. %s", error.message);
    }
    free(folder);
}

static void reset(Screen *screen) {
    Attempt *attempt = &((Work *)screen)->attempt;
    Tutor *tutor = screen->tutor;
    Buffer kept = {0};
    Error error;
    if (!workspace_reset(tutor->workspace, attempt->original, &kept, &error)) {
        tutor_tell(tutor, INK_RED, "Your answer was not reset. %s", error.message);
    } else if (kept.size) {
        tell_path(tutor, "Back to the starter. A copy of your answer is in ", buffer_text(&kept));
    } else {
        tutor_tell(tutor, INK_PLAIN, "Back to the starter.");
    }
    buffer_free(&kept);
    attempt_watch(attempt);
}

static void arrange(Desk *desk, Command command) {
    switch (command) {
    case COMMAND_VIEW:
        viewer_turn(&desk->viewer);
        desk->focus = desk->single ? DESK_DRAWING : desk->focus;
        break;
    case COMMAND_DRAWING:
        desk->zoomed = !desk->zoomed || desk->focus != DESK_DRAWING;
        desk->focus = desk->zoomed ? DESK_DRAWING : DESK_RESULT;
        break;
    case COMMAND_NEXT_PANE:
    case COMMAND_PREVIOUS_PANE:
        desk->focus += command == COMMAND_NEXT_PANE ? 1 : DESK_PANE_COUNT - 1;
        desk->focus %= DESK_PANE_COUNT;
        break;
    case COMMAND_ZOOM:
    case COMMAND_CLOSE:
        desk->zoomed = command == COMMAND_ZOOM && !desk->zoomed;
        break;
    default:
        panel_scroll(&desk->panels[desk->scrolled], command);
    }
}

static void obey(Screen *screen, Command command) {
    Work *work = (Work *)screen;
    Tutor *tutor = screen->tutor;
    if (command == COMMAND_ACCEPT && !attempt_progress(&work->attempt).done) {
        tutor_tell(tutor, INK_PLAIN, "Press e to work on your answer, or n to leave it for later.");
        return;
    }
    switch (command) {
    case COMMAND_ACCEPT:
    case COMMAND_NEXT:
        screens_go(tutor, screen->step + 1);
        break;
    case COMMAND_EDIT:
        edit(work);
        break;
    case COMMAND_HINT:
        show_hint(work);
        break;
    case COMMAND_LESSON:
        show_lesson(screen);
        break;
    case COMMAND_SOLUTION:
        show_solution(work);
        break;
    case COMMAND_PICTURES:
        write_pictures(&work->attempt);
        break;
    case COMMAND_RESET:
        question_open(tutor, KEYS_CONFIRM,
                      "## Start this exercise again?\n\nYour answer goes back to the starter. A "
                      "copy of what you wrote is kept.\n\nPress **y** for yes, or **n** for no.",
                      reset);
        break;
    default:
        arrange(&work->desk, command);
    }
}

static bool offers(const Screen *screen, Command command) {
    const Work *work = (const Work *)screen;
    bool passes = attempt_passes(&work->attempt);
    switch (command) {
    case COMMAND_ACCEPT:
        return passes;
    case COMMAND_SOLUTION:
        return passes && file_exists(work->attempt.exercise->solution);
    case COMMAND_NEXT:
    case COMMAND_HINT:
    case COMMAND_LESSON:
        return !passes;
    case COMMAND_CLOSE:
        return work->desk.zoomed;
    default:
        return true;
    }
}

static void draw(Screen *screen, Area area) {
    Work *work = (Work *)screen;
    desk_draw(&work->desk, &work->attempt, area);
}

static void watch(Screen *screen) {
    attempt_watch(&((Work *)screen)->attempt);
}

static void release(Screen *screen) {
    Work *work = (Work *)screen;
    attempt_close(&work->attempt);
    desk_free(&work->desk);
}

static const ScreenKind EXERCISE = {
    .draw = draw, .obey = obey, .offers = offers, .watch = watch, .release = release};

void exercise_open(Tutor *tutor) {
    Work *work = tutor_push(tutor, &EXERCISE, sizeof *work, KEYS_EXERCISE);
    if (work) {
        work->desk = desk_create(tutor->ascii);
        if (!attempt_open(&work->attempt, tutor, tutor->course->steps[tutor->step].exercise)) {
            tutor_pop(tutor);
        }
    }
}
