#include "tutor/shell/screens/desk.h"

#include <string.h>
#include <sys/param.h>

#include "support/file.h"
#include "tutor/shell/screens/wording.h"
#include "tutor/shell/text/listing.h"

enum {
    LEAST_WIDTH = 60, /* below these, one pane shows at a time */
    LEAST_HEIGHT = 14,
    WIDE = 110, /* from here, the result has room under the drawing */
    LEAST_TEXT_ROWS = 3
};

/* A pane that does not show has no width. */
typedef struct {
    Area areas[DESK_PANE_COUNT];
    int wanted[DESK_DRAWING]; /* a row to bring into view, or -1 */
} Layout;

Desk desk_create(bool ascii) {
    Desk desk = {.viewer.page.ascii = ascii};
    for (int pane = 0; pane < DESK_DRAWING; pane++) {
        desk.panels[pane].page.ascii = ascii;
    }
    return desk;
}

void desk_free(Desk *desk) {
    for (int pane = 0; pane < DESK_DRAWING; pane++) {
        page_clear(&desk->panels[pane].page);
    }
    page_clear(&desk->viewer.page);
}

/* Brings a pane's text up to date for a box this wide, and returns its height. */
static int set_text(Desk *desk, const Attempt *attempt, Layout *layout, DeskPane pane, int box) {
    Page *page = &desk->panels[pane].page;
    int width = panel_inside((Area){.width = box}).width;
    if (desk->widths[pane] != width) {
        desk->widths[pane] = width;
        page_clear(page);
        if (pane == DESK_TASK) {
            wording_task(page, attempt, MIN(width, PAGE_READABLE_WIDTH), desk->hint,
                         &layout->wanted[pane]);
            desk->hint = 0;
        } else if (pane == DESK_CODE) {
            int line = attempt->grading ? 0 : attempt->verdict.result.line;
            layout->wanted[pane] = listing_add(page, buffer_text(&attempt->source), line, width);
        } else {
            wording_result(page, attempt, width);
        }
    }
    return page_height(page);
}

/* How many of the rows that the task and the code share go to the task. */
static int task_rows(DeskPane focus, int rows, int task, int code) {
    int least = MAX(LEAST_TEXT_ROWS, rows / 4);
    int claim = focus == DESK_TASK ? rows - least : focus == DESK_CODE ? least : rows / 2;
    return MAX(1, MIN(MIN(task, rows - 1), MAX(claim, rows - MAX(code, 1))));
}

static void share(Desk *desk, const Attempt *attempt, Layout *layout, Area area) {
    bool wide = area.width >= WIDE;
    int left = MIN(area.width * (wide ? 50 : 54) / 100, PAGE_READABLE_WIDTH + 8);
    int right = area.width - left;
    int result = set_text(desk, attempt, layout, DESK_RESULT, wide ? right : area.width);
    int task = set_text(desk, attempt, layout, DESK_TASK, left);
    int code = set_text(desk, attempt, layout, DESK_CODE, left);
    result = MIN(MAX(result, wide ? area.height / 4 : 1), area.height * 5 / 11);
    int upper = area.height - result, column = wide ? area.height : upper;
    task = task_rows(desk->focus, column - 3, task, code);
    layout->areas[DESK_TASK] = (Area){area.left, area.top, left, task + 2};
    layout->areas[DESK_CODE] = (Area){area.left, area.top + task + 1, left, column - task - 1};
    layout->areas[DESK_DRAWING] = (Area){area.left + left, area.top, right, upper};
    /* The result has no box, so its edges lie outside the rows that it uses. */
    layout->areas[DESK_RESULT] = (Area){area.left + (wide ? left : 0), area.top + upper - 1,
                                        wide ? right : area.width, result + 2};
}

static bool overflows(const Desk *desk, const Layout *layout, DeskPane pane) {
    Area inside = panel_inside(layout->areas[pane]);
    return pane < DESK_DRAWING && inside.width > 0 &&
           (page_height(&desk->panels[pane].page) > inside.height ||
            (pane == DESK_TASK && page_width(&desk->panels[pane].page) > inside.width));
}

static void choose_scrolled(Desk *desk, const Layout *layout) {
    const DeskPane order[] = {desk->focus, DESK_RESULT, DESK_TASK, DESK_CODE};
    desk->scrolled = DESK_TASK;
    for (int i = DESK_PANE_COUNT - 1; i >= 0; i--) {
        desk->scrolled = overflows(desk, layout, order[i]) ? order[i] : desk->scrolled;
    }
}

static void paint_box(const Desk *desk, const Attempt *attempt, const Layout *layout,
                      DeskPane pane) {
    Page labels = {.ascii = attempt->tutor->ascii};
    const char *const titles[] = {"Task", file_name(attempt->path), "Result"};
    page_add(&labels, desk->focus == pane ? LOOK_ACCENT : LOOK_BOLD, titles[pane]);
    page_add(&labels, INK_FAINT, pane != DESK_TASK && attempt->grading ? " checking…\n" : "\n");
    page_add(&labels, INK_PLAIN, desk->single ? "Tab: next pane" : "");
    panel_paint_box(attempt->tutor->terminal, layout->areas[pane],
                    (Box){.title = page_row(&labels, 0),
                          .footer = page_row(&labels, 1),
                          .focused = desk->focus == pane,
                          .joined = pane == DESK_CODE && !desk->single});
    page_clear(&labels);
}

static void paint(Desk *desk, const Attempt *attempt, const Layout *layout) {
    const Terminal *terminal = attempt->tutor->terminal;
    for (DeskPane pane = 0; pane < DESK_DRAWING; pane++) {
        Area box = layout->areas[pane];
        Panel *panel = &desk->panels[pane];
        if (layout->wanted[pane] >= 0 && pane == DESK_TASK) {
            panel->top = layout->wanted[pane];
        } else if (layout->wanted[pane] >= 0) {
            panel_reveal(panel, layout->wanted[pane], panel_inside(box).height);
        }
        if (pane == DESK_RESULT && !desk->single) {
            panel_paint(terminal, panel, panel_inside(box), desk->scrolled == pane);
        } else if (box.width) {
            paint_box(desk, attempt, layout, pane);
            panel_paint_boxed(terminal, panel, box, desk->scrolled == pane);
        }
    }
    if (layout->areas[DESK_DRAWING].width) {
        viewer_paint(&desk->viewer, terminal, &attempt->verdict, layout->areas[DESK_DRAWING],
                     desk->focus == DESK_DRAWING);
    }
}

static void catch_up(Desk *desk, Attempt *attempt) {
    if (attempt->changed || desk->hint) {
        memset(desk->widths, 0, sizeof desk->widths);
    }
    if (attempt->judged) {
        viewer_renew(&desk->viewer, &attempt->verdict);
        desk->panels[DESK_RESULT].top = 0;
        if (!desk->zoomed && !desk->hint && !attempt->verdict.untouched) {
            desk->focus = DESK_RESULT;
        }
    }
    attempt->changed = attempt->judged = false;
}

void desk_draw(Desk *desk, Attempt *attempt, Area area) {
    Layout layout = {.wanted = {-1, -1, -1}};
    desk->single = desk->zoomed || area.width < LEAST_WIDTH || area.height < LEAST_HEIGHT;
    catch_up(desk, attempt);
    if (desk->single) {
        layout.areas[desk->focus] = area;
        if (desk->focus != DESK_DRAWING) {
            set_text(desk, attempt, &layout, desk->focus, area.width);
        }
    } else {
        share(desk, attempt, &layout, area);
    }
    desk->panels[DESK_TASK].stacked = !desk->single;
    choose_scrolled(desk, &layout);
    paint(desk, attempt, &layout);
}
