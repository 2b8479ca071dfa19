/* How the studio's panes share the screen. While the student types, their sizes do not follow what
 * they hold, so that nothing jumps about; only the code grows, into the task. */
#include <string.h>
#include <sys/param.h>

#include "support/file.h"
#include "tutor/shell/studio/flow.h"
#include "tutor/shell/studio/studio.h"

enum {
    LEAST_WIDTH = 60, /* below these, one pane shows at a time */
    LEAST_HEIGHT = 14,
    WIDE = 110, /* from here, the result has room under the drawing */
    LEAST_TEXT_ROWS = 3,
    GLIMPSE_ROWS = 2, /* of code, when that lets the whole task show */
    SPARE_CODE_ROWS = 2,
    LEAST_DRAWING_ROWS = 7,
    STRIP_ROWS = 2,
    MOST_STRIP_ROWS = 4
};

static int inner_width(int box) {
    return panel_inside((Area){.width = box}).width;
}

/* These bring a pane's text up to date for a box this wide, and return its height. */
static int set_task(Studio *studio, int box) {
    if (studio->task_width != box) {
        studio->task_width = box;
        page_clear(&studio->task.page);
        studio->kind->task(studio, &studio->task, MIN(inner_width(box), PAGE_READABLE_WIDTH));
    }
    return page_height(&studio->task.page);
}

static int set_result(Studio *studio, int box) {
    if (studio->result_width != box) {
        studio->result_width = box;
        page_clear(&studio->result.page);
        studio->kind->result(studio, &studio->result.page, inner_width(box));
    }
    return page_height(&studio->result.page);
}

/* Puts a box of so many rows of text at the foot of the drawing, as far as that can spare them. */
static void take_from_drawing(Studio *studio, int pane, int rows) {
    Area *drawing = &studio->areas[PANE_DRAWING];
    rows = MIN(rows, drawing->height - LEAST_DRAWING_ROWS - 2);
    rows = pane == studio->focus ? MAX(rows, 1) : rows;
    if (rows > 0) {
        drawing->height -= rows + 2;
        studio->areas[pane] =
            (Area){drawing->left, drawing->top + drawing->height, drawing->width, rows + 2};
    }
}

static Seat seat_of_focus(const Studio *studio) {
    return studio->focus >= PANE_SIDE && !studio->kind->task
               ? SIDE_PANES[studio->focus - PANE_SIDE]->seat
               : SEAT_UNDER_DRAWING;
}

/* The pane in focus is served first. */
static void share_sides(Studio *studio) {
    Area drawing = studio->areas[PANE_DRAWING];
    for (int turn = 0; turn < 2 * SIDE_PANE_COUNT; turn++) {
        int i = turn % SIDE_PANE_COUNT;
        bool focused = studio->focus == PANE_SIDE + i;
        if (focused == (turn < SIDE_PANE_COUNT) && !studio->areas[PANE_SIDE + i].width) {
            int rows =
                SIDE_PANES[i]->rows(studio, studio->sides[i], inner_width(drawing.width), focused);
            take_from_drawing(studio, PANE_SIDE + i, MIN(rows, drawing.height / (focused ? 3 : 5)));
        }
    }
}

/* How many of the rows that the task and the code share go to the task. */
static int task_rows(const Studio *studio, int rows, int task, int code) {
    int least = MAX(LEAST_TEXT_ROWS, rows / 4);
    if (studio->typing && studio->focus != PANE_TASK) {
        return MAX(1, MIN(task, MAX(rows * 2 / 5, rows - studio->code_rows)));
    }
    if (studio->focus == PANE_TASK && task <= rows - GLIMPSE_ROWS) {
        return MAX(1, task);
    }
    int claim = studio->focus == PANE_TASK   ? rows - least
                : studio->focus == PANE_CODE ? least
                                             : rows / 2;
    return MAX(1, MIN(MIN(task, rows - 1), MAX(claim, rows - MAX(code, 1))));
}

static void share_with_task(Studio *studio, Area area) {
    bool wide = area.width >= WIDE;
    int left = MIN(area.width * (wide ? 50 : 54) / 100, PAGE_READABLE_WIDTH + 8);
    int right = area.width - left;
    int result = set_result(studio, wide ? right : area.width), task = set_task(studio, left);
    int code = editor_height(&studio->code.editor, inner_width(left));
    studio->code_rows = MAX(code + SPARE_CODE_ROWS, studio->typing ? studio->code_rows : 0);
    bool fixed = studio->typing || studio->focus >= PANE_SIDE;
    result = fixed && studio->focus != PANE_RESULT
                 ? area.height / 4 - !wide
                 : MIN(MAX(result, wide ? area.height / 4 : 1), area.height * 5 / 11);
    int upper = area.height - result, column = wide ? area.height : upper;
    task = task_rows(studio, column - 3, task, code);
    studio->areas[PANE_TASK] = (Area){area.left, area.top, left, task + 2};
    studio->areas[PANE_CODE] = (Area){area.left, area.top + task + 1, left, column - task - 1};
    studio->areas[PANE_DRAWING] = (Area){area.left + left, area.top, right, upper};
    /* The result has no box, so its edges lie outside the rows that it uses. */
    studio->areas[PANE_RESULT] = (Area){area.left + (wide ? left : 0), area.top + upper - 1,
                                        wide ? right : area.width, result + 2};
    share_sides(studio);
}

static void share_with_sliders(Studio *studio, Area area) {
    int side = studio->focus - PANE_SIDE, left = MIN(area.width * 9 / 20, PAGE_READABLE_WIDTH);
    int rows = SIDE_PANES[side]->rows(studio, studio->sides[side], inner_width(area.width), true);
    int upper = area.height - 2 - MAX(1, MIN(rows, area.height / 2 - 1));
    studio->areas[PANE_SIDE + SIDE_SLIDERS] = (Area){area.left, area.top, left, upper};
    studio->areas[PANE_DRAWING] = (Area){area.left + left, area.top, area.width - left, upper};
    studio->areas[studio->focus] =
        (Area){area.left, area.top + upper, area.width, area.height - upper};
    Area *sliders = &studio->areas[PANE_SIDE + SIDE_SLIDERS];
    int spare = upper - 4 - MAX((int)dials_count(&studio->runner.dials), 2);
    int result = MIN(set_result(studio, left), spare);
    if (result > 0) {
        sliders->height -= result + 2;
        studio->areas[PANE_RESULT] =
            (Area){area.left, area.top + sliders->height, left, result + 2};
    }
}

static void share_without_task(Studio *studio, Area area) {
    if (seat_of_focus(studio) == SEAT_ALONG_FOOT) {
        share_with_sliders(studio, area);
        return;
    }
    int left = MIN(area.width / 2 + 2, PAGE_READABLE_WIDTH + 12), right = area.width - left;
    int pane = seat_of_focus(studio) == SEAT_OVER_CODE ? studio->focus : PANE_CODE;
    studio->areas[pane] = (Area){area.left, area.top, left, area.height};
    studio->areas[PANE_DRAWING] = (Area){area.left + left, area.top, right, area.height};
    share_sides(studio);
    int most = area.height / (studio->focus == PANE_RESULT ? 2 : 5);
    take_from_drawing(studio, PANE_RESULT, MIN(set_result(studio, right), most));
}

static bool overflows(const Panel *panel, Area box) {
    Area inside = panel_inside(box);
    return inside.width > 0 &&
           (page_height(&panel->page) > inside.height || page_width(&panel->page) > inside.width);
}

/* The arrows act on the focus, unless that has nothing to scroll. */
static void choose_scrolled(Studio *studio) {
    bool task = overflows(&studio->task, studio->areas[PANE_TASK]);
    bool result = overflows(&studio->result, studio->areas[PANE_RESULT]);
    studio->scrolled =
        task && (studio->focus == PANE_TASK || !result) ? &studio->task : &studio->result;
}

static void paint_box(const Studio *studio, int pane, const char *title, Look look,
                      const char *state) {
    Page labels = {.ascii = studio->screen.tutor->ascii};
    page_add(&labels, studio->focus == pane ? LOOK_ACCENT : LOOK_BOLD, title);
    page_format(&labels, look, "%s\n", state);
    page_add(&labels, INK_PLAIN, studio->single && !studio->typing ? "Tab: next pane" : "");
    panel_paint_box(studio->screen.tutor->terminal, studio->areas[pane],
                    (Box){.title = page_row(&labels, 0),
                          .footer = page_row(&labels, 1),
                          .focused = studio->focus == pane,
                          .joined = pane == PANE_CODE && studio->areas[PANE_TASK].width > 0});
    page_clear(&labels);
}

static void paint_code(Studio *studio, int faulty) {
    Code *code = &studio->code;
    Terminal *terminal = studio->screen.tutor->terminal;
    bool failing = code->storage.failure.message[0];
    const char *state = failing                                             ? " NOT SAVED"
                        : storage_is_unsaved(&code->storage, &code->editor) ? " saving…"
                        : code->storage.file.problem.message[0]             ? " not on disk"
                        : studio->typing                                    ? " saved"
                                                                            : "";
    paint_box(studio, PANE_CODE, file_name(code->storage.path),
              failing ? INK_RED | LOOK_BOLD : INK_FAINT, state);
    editor_paint(&code->editor, terminal, panel_inside(studio->areas[PANE_CODE]), faulty);
    int left = 0, top = 0;
    if (studio->screen.tutor->top->keys == KEYS_TYPING &&
        editor_cursor_place(&code->editor, &left, &top)) {
        terminal_place_cursor(terminal, left, top);
    }
}

static void paint_pane(Studio *studio, int pane, int faulty) {
    Terminal *terminal = studio->screen.tutor->terminal;
    Panel *panel = pane == PANE_TASK ? &studio->task : &studio->result;
    Area box = studio->areas[pane];
    bool scrolled =
        studio->scrolled == panel && (studio->focus == PANE_TASK || studio->focus == PANE_RESULT);
    bool writing = studio->screen.keys & (KEYS_TYPING | KEYS_PROMPT);
    panel->leads = panel_leads(writing ? "Esc" : NULL);
    if (pane == PANE_CODE) {
        paint_code(studio, faulty);
    } else if (pane == PANE_DRAWING) {
        viewer_paint(&studio->viewer, box, studio->focus == pane,
                     studio->doing           ? studio->doing
                     : studio->runner.paused ? "paused"
                                             : NULL,
                     studio->single || writing ? "" : "d: enlarge");
    } else if (pane >= PANE_SIDE) {
        const SidePane *side = SIDE_PANES[pane - PANE_SIDE];
        paint_box(studio, pane, side->title, INK_PLAIN, "");
        side->paint(studio, studio->sides[pane - PANE_SIDE], panel_inside(box),
                    studio->focus == pane || seat_of_focus(studio) == SEAT_ALONG_FOOT);
    } else if (pane == PANE_RESULT && studio->kind->task && !studio->single) {
        panel_paint(terminal, panel, panel_inside(box), scrolled);
    } else {
        const char *title = pane == PANE_TASK ? "Task" : studio->kind->task ? "Result" : "Output";
        paint_box(studio, pane, title, INK_PLAIN, "");
        panel_paint_boxed(terminal, panel, box, scrolled);
    }
}

static void add_values(const Studio *studio, Page *words) {
    const Runner *runner = &studio->runner;
    int line = editor_line(&studio->code.editor);
    bool repeated = false;
    const char *note = live_note(&runner->report, line, &repeated);
    bool current = runner->revision == studio->code.editor.document.revision;
    if (note && current && (studio->focus == PANE_CODE || studio->tracking)) {
        page_format(words, INK_FAINT, "Line %d%s: ", line, repeated ? ", first time" : "");
        page_format(words, INK_PLAIN, "%s\n", note);
    } else if (!page_height(words) && studio->screen.keys == KEYS_TYPING &&
               !studio->code.editor.document.done) {
        page_add(words, INK_FAINT, "Type away. Below, ^ stands for the Ctrl key.");
    }
}

/* The most pressing comes first, as the strip is short. */
static void add_advice(const Studio *studio, Page *words) {
    const Storage *storage = &studio->code.storage;
    const Runner *runner = &studio->runner;
    if (storage->failure.message[0]) {
        page_format(words, INK_RED | LOOK_BOLD, "Not saved, and still trying. %s. ",
                    storage->failure.message);
        page_add(words, INK_PLAIN, storage->rescued ? "A copy is in " : "");
        tutor_add_path(words, INK_PLAIN, storage->rescued ? storage->rescue.data : "");
        page_add(words, INK_PLAIN, "\n");
    }
    int before = page_height(words);
    code_add_advice(&studio->code, words);
    if (page_height(words) > before) {
        return;
    }
    if (runner->caveat.size) {
        page_format(words, INK_ORANGE, "%s\n", runner->caveat.data);
    }
    /* In an exercise the verdict tells of errors, but it knows nothing of varied inputs. */
    if (runner->report.problem.size &&
        (!studio->kind->task ||
         (runner_is_varied(runner) && runner->report.kind != OUTCOME_REFUSED))) {
        page_add(words, INK_RED | LOOK_BOLD, "✗ ");
        if (runner->report.line) {
            page_format(words, INK_RED | LOOK_BOLD, "Line %d: ", runner->report.line);
        }
        page_format(words, INK_PLAIN, "%s\n", runner->report.problem.data);
    }
    if (runner->propagated) {
        flow_add_recomputed(words, &runner->model.network);
    }
    add_values(studio, words);
}

/* Advice that needs more rows than it was left covers the foot of the panes. */
static void paint_strip(const Studio *studio, Area area, int reserved) {
    const Tutor *tutor = studio->screen.tutor;
    Page words = {.ascii = tutor->ascii}, strip = words, blank = words;
    add_advice(studio, &words);
    page_pour(&strip, &words, INK_PLAIN, " ", area.width - 1);
    page_repeat(&blank, INK_PLAIN, " ", area.width);
    int rows = MAX(reserved, MIN(page_height(&strip), MIN(MOST_STRIP_ROWS, area.height / 4))),
        left = 0, cursor = 0;
    if (studio->areas[PANE_CODE].width &&
        editor_cursor_place(&studio->code.editor, &left, &cursor)) {
        rows = MIN(rows, MAX(reserved, area.top + area.height - cursor - 1));
    }
    for (int i = 0; i < rows; i++) {
        int top = area.top + area.height - rows + i;
        terminal_paint(tutor->terminal, area.left, top, area.width, page_row(&blank, 0), 0);
        terminal_paint(tutor->terminal, area.left, top, area.width, page_row(&strip, i), 0);
    }
    page_clear(&strip);
    page_clear(&blank);
}

void studio_lay_out(Studio *studio, Area area, int faulty) {
    memset(studio->areas, 0, sizeof studio->areas);
    studio->single = studio->zoomed || area.width < LEAST_WIDTH || area.height < LEAST_HEIGHT;
    bool advising = !studio->kind->task || studio->typing || studio->tracking ||
                    studio->focus == PANE_CODE || studio->focus >= PANE_SIDE;
    int strip = !advising                                       ? 0
                : area.height >= (studio->kind->task ? 26 : 16) ? STRIP_ROWS
                                                                : area.height > 5;
    Area panes = {area.left, area.top, area.width, area.height - strip};
    if (!studio->single) {
        (studio->kind->task ? share_with_task : share_without_task)(studio, panes);
    } else {
        studio->areas[studio->focus] = panes;
        if (studio->focus == PANE_TASK || studio->focus == PANE_RESULT) {
            (studio->focus == PANE_TASK ? set_task : set_result)(studio, area.width);
        }
    }
    studio->task.stacked = !studio->single;
    choose_scrolled(studio);
    for (int pane = 0; pane < PANE_COUNT; pane++) {
        if (studio->areas[pane].width) {
            paint_pane(studio, pane, faulty);
        }
    }
    code_paint_completion(&studio->code, panes);
    paint_strip(studio, area, strip);
}
