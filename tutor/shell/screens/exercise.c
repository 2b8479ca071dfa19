/* The exercise screen: a studio with a task and a verdict. The attempt holds its facts. */
#include <stdlib.h>
#include <string.h>

#include "script/limits.h"
#include "support/file.h"
#include "support/text.h"
#include "tutor/shell/editor/syntax.h"
#include "tutor/shell/screens/screens.h"
#include "tutor/shell/screens/wording.h"
#include "tutor/shell/studio/studio.h"

typedef struct {
    Studio studio;
    Attempt attempt;
    int hint;           /* the number of a hint to bring into view, or 0 */
    int fresh_hint;     /* the one that the last command showed, or 0 */
    bool example_right; /* the picture of the answer as it stands showed no mistake */
} Work;

static void watch(Screen *screen) {
    Work *work = (Work *)screen;
    Runner *runner = &work->studio.runner;
    bool reloaded = studio_watch(&work->studio);
    bool held = runner->paused && runner->revision != work->studio.code.editor.document.revision;
    attempt_watch(&work->attempt, reloaded,
                  held                  ? EDITS_UNWATCHED
                  : work->studio.typing ? EDITS_GOING_ON
                                        : EDITS_OVER);
    runner->wanted |= runner->exercise != work->attempt.exercise;
    runner->exercise = work->attempt.exercise;
}

/* An answer whose file has gone is still in the editor, and comes back from there. */
static bool restore_file(Work *work) {
    Code *code = &work->studio.code;
    if (file_exists(work->attempt.path)) {
        return true;
    }
    bool restored =
        code->editor.document.text.size && storage_save(&code->storage, &code->editor, true);
    restored = restored || attempt_begin(&work->attempt);
    watch(&work->studio.screen);
    attempt_watch(&work->attempt, true, EDITS_OVER);
    return restored;
}

/* An answer is usually written on the last line inside its function. What is typed at the end of a
 * comment would do nothing, so an empty line below one is taken instead. */
static void find_place_to_write(Editor *editor) {
    const Document *document = &editor->document;
    if (editor->cursor > 0 || document->done > 0) {
        return;
    }
    for (size_t end = document->text.size; end > 0 && editor->cursor == 0;) {
        Span line = document_line_at(document, end);
        size_t start = document_after_indent(document, line);
        if (start < line.to && !syntax_closes(document->text.data + start)) {
            const char *text = buffer_text(&document->text);
            bool below = strncmp(text + start, "--", 2) == 0 && line.to < document->text.size &&
                         (line.to + 1 == document->text.size || text[line.to + 1] == '\n');
            editor_move(editor, line.to + below, false);
        }
        end = line.from - (line.from > 0);
    }
}

static void show_hint(Work *work) {
    Tutor *tutor = work->studio.screen.tutor;
    int count = (int)work->attempt.exercise->hint_count,
        shown = attempt_progress(&work->attempt).hints;
    if (shown < count) {
        tutor_record(tutor, work->attempt.original->id, (Progress){.hints = ++shown});
    } else {
        tutor_tell(tutor, INK_PLAIN, "%s Press l to look at the lesson again.",
                   count ? "That was the last hint." : "This exercise has no hints.");
    }
    work->hint = work->fresh_hint = shown < count ? shown : count;
    work->studio.task_width = 0;
    work->studio.typing = false;
    studio_focus(&work->studio, PANE_TASK);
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
    Tutor *tutor = work->studio.screen.tutor;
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
        note_open(tutor, KEYS_NOTE, NULL, buffer_text(&text), work->studio.screen.step + 1);
    }
    buffer_free(&source);
    buffer_free(&text);
}

static void write_pictures(const Attempt *attempt) {
    Tutor *tutor = attempt->tutor;
    char *folder = workspace_picture_folder(tutor->workspace, attempt->original);
    Error error = {"The machine is out of memory."};
    Result result = attempt->verdict.result;
    if (attempt->exhibit) {
        result.given = attempt->exhibit->given;
        result.expected = attempt->exhibit->expected;
        result.yours = attempt->exhibit->yours;
    }
    if (!attempt->exhibit) {
        tutor_tell(tutor, INK_PLAIN, "There is no drawing to write yet.");
    } else if (folder && result_write_pictures(&result, folder, &error)) {
        tutor_tell_path(tutor, "Wrote yours.png, expected.png and difference.png in ", folder);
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
    if (!code_save(&((Work *)screen)->studio.code)) {
        tutor_tell(tutor, INK_RED, "Your answer was not reset.");
    } else if (!workspace_reset(tutor->workspace, attempt->original, &kept, &error)) {
        tutor_tell(tutor, INK_RED, "Your answer was not reset. %s", error.message);
    } else if (kept.size) {
        tutor_tell_path(tutor, "Back to the starter. A copy of your answer is in ",
                        buffer_text(&kept));
    } else {
        tutor_tell(tutor, INK_PLAIN, "Back to the starter.");
    }
    buffer_free(&kept);
    watch(screen);
}

static void obey(Screen *screen, Command command) {
    Work *work = (Work *)screen;
    Tutor *tutor = screen->tutor;
    /* The task shrinks for the editor, and the hint that led there should stay in sight. */
    if (command == COMMAND_EDIT && work->fresh_hint) {
        work->hint = work->fresh_hint;
        work->studio.task_width = 0;
    }
    work->fresh_hint = 0;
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
    case COMMAND_EXTERNAL:
        if (restore_file(work)) {
            find_place_to_write(&work->studio.code.editor);
            studio_obey(screen, command);
        }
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
        studio_obey(screen, command);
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
    default:
        return studio_offers(screen, command);
    }
}

static void add_task(Studio *studio, Panel *panel, int width) {
    Work *work = (Work *)studio;
    wording_task(&panel->page, &work->attempt, width, work->hint, &panel->top);
    work->hint = 0;
}

static void add_result(Studio *studio, Page *page, int width) {
    bool typing = studio->screen.keys & (KEYS_TYPING | KEYS_PROMPT);
    wording_result(page, &((Work *)studio)->attempt, width, typing);
}

static void add_stem(Studio *studio, Buffer *stem) {
    char *folder = workspace_picture_folder(studio->screen.tutor->workspace,
                                            ((Work *)studio)->attempt.original);
    if (folder) {
        file_make_folder(folder, NULL);
        buffer_format(stem, "%s/drawing", folder);
    }
    free(folder);
}

/* The drawing follows the example as the student types. It gives way to the case that the verdict
 * speaks of once they leave the editor, or when the example shows nothing wrong. */
static void adjust(Studio *studio, Display *display, int *faulty) {
    Work *work = (Work *)studio;
    const Attempt *attempt = &work->attempt;
    const Runner *runner = &studio->runner;
    const Viewer *viewer = &studio->viewer;
    bool current = attempt->graded && !attempt->grading, varied = runner_is_varied(runner);
    bool untouched = current && attempt->verdict.untouched;
    ResultStatus status = current ? attempt->verdict.result.status : RESULT_FAULT;
    if (viewer->shown.exhibit == runner->exhibit) {
        work->example_right = viewer->shown.showing == SHOW_COMPARISON && !viewer->picture.differs;
    }
    *faulty = *faulty || !current ? *faulty : attempt->verdict.result.line;
    bool aside = studio->focus >= PANE_SIDE || studio->tracking;
    if (status == RESULT_FAIL && !untouched && !varied && !aside && attempt->exhibit &&
        (!studio->typing || work->example_right) && !runner->paused) {
        display->stand_in =
            runner->exhibit && runner->exhibit->foreign ? runner->exhibit->returned : 0;
        *display =
            (Display){attempt->exhibit, .stand_in = display->stand_in, .showing = SHOW_COMPARISON,
                      .caption = studio->typing ? "a case that fails" : "yours over expected"};
    } else if (display->dimmed) {
        display->showing = SHOW_COMPARISON;
    } else if (status == RESULT_PASS || runner->caveat.size) {
        display->showing = SHOW_ANSWER;
        display->caption = varied ? "yours, other inputs" : "your answer";
    } else if (untouched || !attempt->graded ||
               (runner->report.kind != OUTCOME_DONE && display->exhibit &&
                !display->exhibit->yours.count)) {
        display->showing = SHOW_AIM;
        display->caption = varied ? "aim, other inputs" : "what to aim for";
    } else {
        display->showing = SHOW_COMPARISON;
        display->caption = varied ? "with other inputs" : "yours over expected";
    }
}

static void draw(Screen *screen, Area area) {
    Studio *studio = (Studio *)screen;
    Attempt *attempt = &((Work *)screen)->attempt;
    if (attempt->changed) {
        studio->task_width = studio->result_width = 0;
    }
    if (attempt->judged) {
        studio->result.top = 0;
        if (studio->focus == PANE_TASK && !studio->zoomed && !studio->typing &&
            !((Work *)screen)->hint && !attempt->verdict.untouched) {
            studio_focus(studio, PANE_RESULT);
        }
    }
    attempt->changed = attempt->judged = false;
    studio_draw(screen, area);
}

static void release(Screen *screen) {
    Work *work = (Work *)screen;
    studio_close(&work->studio);
    attempt_close(&work->attempt);
}

static const StudioKind WORDS = {.keys = KEYS_EXERCISE,
                                 .task = add_task,
                                 .result = add_result,
                                 .adjust = adjust,
                                 .export_stem = add_stem};

static const ScreenKind EXERCISE = {.draw = draw,
                                    .obey = obey,
                                    .take = studio_take,
                                    .offers = offers,
                                    .watch = watch,
                                    .release = release,
                                    .uses_mouse = true};

void exercise_open(Tutor *tutor) {
    Work *work = tutor_push(tutor, &EXERCISE, sizeof *work, KEYS_EXERCISE);
    if (work) {
        const Exercise *exercise = tutor->course->steps[tutor->step].exercise;
        bool opened = attempt_open(&work->attempt, tutor, exercise, &work->studio.code);
        if (studio_open(&work->studio, &WORDS, work->attempt.path, exercise) && opened) {
            watch(&work->studio.screen);
        } else {
            tutor_pop(tutor);
        }
    }
}
