/* The studio's focus and commands. */
#include "tutor/shell/studio/studio.h"

#include <stdlib.h>

#include "support/clock.h"
#include "tutor/shell/external.h"
#include "tutor/shell/screens/screens.h"

enum { SLOW_MILLISECONDS = 150 };

const SidePane *const SIDE_PANES[SIDE_PANE_COUNT] = {&SLIDERS_PANE, &GRAPH_PANE, &RECORDINGS_PANE,
                                                     &PROMPT_PANE, &PARTS_PANE};

static bool is_editing(const Studio *studio) {
    return studio->typing && studio->focus == PANE_CODE;
}

static const SidePane *side_of(int pane) {
    return pane >= PANE_SIDE ? SIDE_PANES[pane - PANE_SIDE] : NULL;
}

static void choose_keys(Studio *studio) {
    const SidePane *side = side_of(studio->focus);
    KeySet keys = studio->kind->keys;
    if (is_editing(studio)) {
        keys = studio->code.finding ? KEYS_FINDING | KEYS_TYPING : KEYS_TYPING;
    } else if (side) {
        keys = side->takes_text ? side->keys : side->keys | keys;
    } else if (studio->focus == PANE_DRAWING) {
        keys |= KEYS_DRAWING;
    }
    studio->screen.keys = keys;
}

void studio_focus(Studio *studio, int pane) {
    studio->focus = pane;
    studio->tracking = false;
    exhibit_drop(studio->screen.tutor, studio->marked);
    studio->marked = NULL;
    studio->result_width = 0;
    studio->code.completion.count = 0;
    studio->code.finding = studio->code.writing = false;
    choose_keys(studio);
}

void studio_edit(Studio *studio) {
    const Error *unreadable = &studio->code.storage.unreadable;
    if (unreadable->message[0]) {
        tutor_tell(studio->screen.tutor, INK_RED, "This cannot be edited here. %s",
                   unreadable->message);
        return;
    }
    studio->zoomed &= studio->focus == PANE_CODE;
    studio->typing = true;
    studio_focus(studio, PANE_CODE);
}

bool studio_open(Studio *studio, const StudioKind *kind, const char *path,
                 const Exercise *exercise) {
    Tutor *tutor = studio->screen.tutor;
    studio->kind = kind;
    studio->code.tutor = studio->viewer.tutor = tutor;
    studio->code.storage.path = path;
    studio->runner = (Runner){.tutor = tutor, .exercise = exercise, .wanted = true};
    studio->task.page.ascii = studio->result.page.ascii = tutor->ascii;
    studio->scrolled = &studio->result;
    studio_focus(studio, kind->task ? PANE_TASK : PANE_CODE);
    bool made = true;
    for (int i = 0; i < SIDE_PANE_COUNT; i++) {
        studio->sides[i] = calloc(1, SIDE_PANES[i]->size);
        made &= studio->sides[i] != NULL;
    }
    return made;
}

void studio_close(Studio *studio) {
    code_close(&studio->code);
    runner_close(&studio->runner);
    viewer_close(&studio->viewer);
    exhibit_drop(studio->screen.tutor, studio->marked);
    for (int i = 0; i < SIDE_PANE_COUNT; i++) {
        if (studio->sides[i] && SIDE_PANES[i]->release) {
            SIDE_PANES[i]->release(studio->sides[i]);
        }
        free(studio->sides[i]);
    }
    page_clear(&studio->task.page);
    page_clear(&studio->result.page);
}

void studio_mark(Studio *studio, Scene *scene) {
    exhibit_drop(studio->screen.tutor, studio->marked);
    studio->marked = calloc(1, sizeof(Exhibit));
    if (studio->marked) {
        studio->marked->made = *scene;
        *scene = (Scene){0};
    }
}

bool studio_watch(Studio *studio) {
    bool changed = code_watch(&studio->code);
    const char *doing = studio->runner.running ? "running…"
                        : studio->viewer.busy  ? "drawing…"
                                               : NULL;
    int64_t now = clock_milliseconds();
    studio->busy_since = !doing ? 0 : studio->busy_since ? studio->busy_since : now;
    if (doing && !studio->doing) {
        tutor_wake(studio->screen.tutor, studio->busy_since + SLOW_MILLISECONDS);
    }
    doing = now - studio->busy_since >= SLOW_MILLISECONDS ? doing : NULL;
    studio->screen.tutor->changed |= doing != studio->doing;
    studio->doing = doing;
    if (changed) {
        studio->reloaded = true;
        studio->result_width = 0;
        if (studio->code.storage.unreadable.message[0] && studio->typing) {
            studio->typing = false;
            studio_focus(studio, studio->focus);
        }
    }
    return changed;
}

static void run_external(Screen *screen) {
    Studio *studio = (Studio *)screen;
    Tutor *tutor = screen->tutor;
    const char *path = studio->code.storage.path;
    Error error;
    tutor->advised = true;
    if (!external_run(tutor->terminal, external_choose(), path, &tutor->ending, &error)) {
        tutor_tell(tutor, INK_RED, "%s", error.message);
        tutor_tell_path(tutor, "You can open the file in any editor: ", path);
    }
    screen->kind->watch(screen);
}

static void offer_external(Studio *studio) {
    Tutor *tutor = studio->screen.tutor;
    External editor = external_choose();
    if (!code_save(&studio->code)) {
        return;
    }
    if (!editor.advice || tutor->advised) {
        run_external(&studio->screen);
        return;
    }
    Buffer text = {0};
    buffer_format(
        &text, "## Your file opens in the editor %s\n\n%s\n\nPress **Enter** when you are ready.",
        editor.command, editor.advice);
    question_open(tutor, KEYS_PROCEED, buffer_text(&text), run_external);
    buffer_free(&text);
}

/* Each press of Esc undoes one thing: a visit from the editor, the editor, a zoom, or a side pane.
 */
static void step_back(Studio *studio) {
    if (is_editing(studio)) {
        studio->typing = false;
        studio_focus(studio, studio->single || !studio->kind->task ? PANE_CODE : PANE_RESULT);
        code_save(&studio->code);
        tutor_wake(studio->screen.tutor, 0);
    } else if (studio->typing) {
        studio_edit(studio);
    } else {
        bool aside = studio->focus >= PANE_DRAWING;
        studio->zoomed = false;
        studio_focus(studio, aside ? PANE_RESULT : studio->focus);
    }
}

static void visit_next(Studio *studio, int step) {
    int pane = studio->focus;
    bool hidden = true;
    while (hidden) {
        pane = (pane + step + PANE_COUNT) % PANE_COUNT;
        const SidePane *side = side_of(pane);
        hidden = side ? !side->rows(studio, studio->sides[pane - PANE_SIDE], 1, false)
                      : pane == PANE_TASK && !studio->kind->task;
    }
    studio_focus(studio, pane);
}

static void visit(Studio *studio, int pane, bool zoomed) {
    if (studio->focus == pane && (studio->zoomed || !zoomed)) {
        step_back(studio);
    } else {
        studio->zoomed = zoomed;
        studio_focus(studio, pane);
    }
}

static void pick_next(Studio *studio, bool backwards) {
    Editor *editor = &studio->code.editor;
    const Exhibit *exhibit = studio->runner.exhibit;
    int line = exhibit ? exhibit_next_line(exhibit, editor_line(editor), backwards) : 0;
    if (line) {
        editor_go_to_line(editor, line);
        studio->tracking = true;
    }
}

static void move(Studio *studio, Command command) {
    for (int i = 0; i < SIDE_PANE_COUNT; i++) {
        if (command == SIDE_PANES[i]->command) {
            visit(studio, PANE_SIDE + i, false);
            return;
        }
    }
    if (studio->focus == PANE_DRAWING) {
        viewer_obey(&studio->viewer, command);
    } else if (studio->focus == PANE_CODE) {
        editor_travel(&studio->code.editor, command, false);
    } else {
        panel_scroll(studio->scrolled, command);
    }
}

void studio_obey(Screen *screen, Command command) {
    Studio *studio = (Studio *)screen;
    Buffer stem = {0};
    switch (command) {
    case COMMAND_EDIT:
        studio_edit(studio);
        break;
    case COMMAND_EXTERNAL:
        offer_external(studio);
        break;
    case COMMAND_SAVE:
        if (code_save(&studio->code)) {
            tutor_tell(screen->tutor, INK_PLAIN, "Saved. Monge also saves by itself as you type.");
        }
        break;
    case COMMAND_PAUSE:
        studio->runner.paused = !studio->runner.paused;
        if (studio->runner.paused) {
            tutor_tell(screen->tutor, INK_PLAIN,
                       "Paused. Ctrl-R runs the script once, and Ctrl-U goes live again.");
        }
        break;
    case COMMAND_RUN:
        studio->runner.wanted = true;
        tutor_wake(screen->tutor, clock_milliseconds() + SLOW_MILLISECONDS);
        break;
    case COMMAND_FORMAT:
        viewer_next_format(&studio->viewer);
        break;
    case COMMAND_EXPORT:
        studio->kind->export_stem(studio, &stem);
        viewer_export(&studio->viewer, buffer_text(&stem));
        buffer_free(&stem);
        break;
    case COMMAND_CLOSE:
        step_back(studio);
        break;
    case COMMAND_VIEW:
        viewer_obey(&studio->viewer, command);
        if (studio->single && !is_editing(studio)) {
            studio_focus(studio, PANE_DRAWING);
        }
        break;
    case COMMAND_DRAWING:
        visit(studio, PANE_DRAWING, true);
        break;
    case COMMAND_NEXT_PANE:
    case COMMAND_PREVIOUS_PANE:
        visit_next(studio, command == COMMAND_NEXT_PANE ? 1 : -1);
        break;
    case COMMAND_ZOOM:
        studio->zoomed = !studio->zoomed;
        break;
    case COMMAND_NEXT_THING:
    case COMMAND_PREVIOUS_THING:
        pick_next(studio, command == COMMAND_PREVIOUS_THING);
        break;
    default:
        move(studio, command);
    }
}

static void point(Studio *studio, const Input *input) {
    int pane = studio->gripped;
    if (input->key != PRESS_DRAG && input->key != PRESS_RELEASE) {
        for (pane = PANE_COUNT - 1; pane >= 0; pane--) {
            if (panel_holds(panel_inside(studio->areas[pane]), input->left, input->top)) {
                break;
            }
        }
        studio->gripped = pane;
    }
    const SidePane *side = side_of(pane);
    if (pane == PANE_CODE) {
        code_point(&studio->code, input);
    } else if (pane == PANE_DRAWING) {
        viewer_point(&studio->viewer, input);
    } else if (side) {
        side->take(studio, studio->sides[pane - PANE_SIDE], input, COMMAND_NONE);
    } else if (pane >= 0 && (input->key == PRESS_WHEEL_UP || input->key == PRESS_WHEEL_DOWN)) {
        panel_scroll(pane == PANE_TASK ? &studio->task : &studio->result,
                     input->key == PRESS_WHEEL_UP ? COMMAND_UP : COMMAND_DOWN);
    }
    /* Nothing else takes the focus, or the next letters typed would be taken for commands. */
    if (input->key == PRESS_CLICK && pane == PANE_CODE) {
        studio_edit(studio);
        studio->code.editor.roaming = true;
    } else if (input->key == PRESS_CLICK && side && (side->takes_text || !studio->typing) &&
               studio->focus != PANE_SIDE + SIDE_GRAPH) {
        studio_focus(studio, pane);
    }
}

static bool take_key(Studio *studio, const Input *input) {
    KeySet keys = studio->screen.keys;
    const SidePane *side = side_of(studio->focus);
    Command command = keys_command(keys, input->key);
    bool shifted = command == COMMAND_NONE && (input->key & WITH_SHIFT);
    command = shifted ? keys_command(keys, input->key & ~WITH_SHIFT) : command;
    if (is_editing(studio)) {
        return code_take(&studio->code, input, command, shifted);
    }
    if (side && side->take(studio, studio->sides[studio->focus - PANE_SIDE], input, command)) {
        return true;
    }
    if (input->key == PRESS_PASTE) {
        tutor_tell(studio->screen.tutor, INK_PLAIN,
                   "Press e to enter the editor, then paste again.");
    }
    return false;
}

bool studio_take(Screen *screen, const Input *input) {
    Studio *studio = (Studio *)screen;
    uint64_t revision = studio->code.editor.document.revision;
    bool taken = input_is_mouse(input->key);
    if (taken) {
        point(studio, input);
    } else {
        studio->gripped = -1;
        taken = take_key(studio, input);
    }
    choose_keys(studio);
    if (revision != studio->code.editor.document.revision) {
        studio->reloaded = false;
        tutor_wake(screen->tutor, 0);
    }
    runner_update(&studio->runner, &studio->code.editor.document);
    return taken;
}

bool studio_offers(const Screen *screen, Command command) {
    const Studio *studio = (const Studio *)screen;
    switch (command) {
    case COMMAND_CLOSE:
        return studio->typing || studio->zoomed || studio->focus >= PANE_SIDE;
    case COMMAND_RUN:
        return studio->runner.paused;
    case COMMAND_SLIDERS:
        return dials_count(&studio->runner.dials) > 0 && studio->focus < PANE_SIDE;
    case COMMAND_GRAPH:
        return studio->runner.model.network.node_count > 0 &&
               studio->focus != PANE_SIDE + SIDE_GRAPH;
    case COMMAND_RECORD:
    case COMMAND_RECORDINGS:
    case COMMAND_BROWSE:
        return dials_count(&studio->runner.dials) > 0;
    default:
        return true;
    }
}

static void catch_up(Studio *studio) {
    Runner *runner = &studio->runner;
    Editor *editor = &studio->code.editor;
    /* The values and shapes of lines take a whole run, which waits until they are looked at. */
    bool reading =
        studio->focus > PANE_SIDE + SIDE_RECORDINGS ||
        ((studio->focus == PANE_CODE || studio->tracking) && studio->gripped < PANE_SIDE);
    runner->wanted |= reading && runner->propagated && !runner->running &&
                      runner->revision == editor->document.revision;
    runner_update(runner, &editor->document);
    if (studio->arrivals != runner->arrivals) {
        studio->arrivals = runner->arrivals;
        studio->result_width = 0;
        if (studio->reloaded && !runner->running && !studio->typing && runner->report.line) {
            editor_go_to_line(editor, runner->report.line);
        }
        studio->reloaded &= runner->running;
    }
    if (studio->viewer.picked && studio->screen.tutor->top == &studio->screen) {
        editor_go_to_line(editor, studio->viewer.picked);
        studio_edit(studio);
    }
    studio->viewer.picked = 0;
}

void studio_draw(Screen *screen, Area area) {
    Studio *studio = (Studio *)screen;
    const Runner *runner = &studio->runner;
    catch_up(studio);
    if (!runner->running && !studio->viewer.busy) {
        studio->doing = NULL;
        studio->busy_since = 0;
    }
    bool marking = (studio->focus == PANE_CODE || studio->tracking) && !runner->dimmed;
    Display display = {runner->exhibit,
                       SHOW_SCRIPT,
                       runner->dimmed ? "last good picture" : NULL,
                       runner->dimmed,
                       marking ? editor_line(&studio->code.editor) : 0,
                       .marked = studio->focus >= PANE_SIDE ? studio->marked : NULL};
    int faulty = runner->report.line;
    if (studio->kind->adjust) {
        studio->kind->adjust(studio, &display, &faulty);
    }
    viewer_show(&studio->viewer, display);
    studio_lay_out(studio, area, faulty);
    if (!studio->viewer.busy) {
        runner_rest(&studio->runner);
    }
    if (runner->running || studio->viewer.busy) {
        tutor_wake(screen->tutor, clock_milliseconds() + SLOW_MILLISECONDS);
    }
}
