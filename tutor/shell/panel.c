#include "tutor/shell/panel.h"

#include <sys/param.h>

enum { SIDEWAYS_STEP = 8, WORDY_WIDTH = 38 };

Leads panel_leads(const char *key) {
    return (Leads){key, key, key};
}

void panel_scroll(Panel *panel, Command command) {
    int leap = MAX(1, panel->height - 2);
    switch (command) {
    case COMMAND_UP:
    case COMMAND_DOWN:
        panel->top += command == COMMAND_UP ? -1 : 1;
        break;
    case COMMAND_PAGE_UP:
    case COMMAND_PAGE_DOWN:
        panel->top += command == COMMAND_PAGE_UP ? -leap : leap;
        break;
    case COMMAND_TOP:
    case COMMAND_BOTTOM:
        panel->top = command == COMMAND_TOP ? 0 : page_height(&panel->page);
        break;
    case COMMAND_LEFT:
    case COMMAND_RIGHT:
        panel->left += command == COMMAND_LEFT ? -SIDEWAYS_STEP : SIDEWAYS_STEP;
        break;
    default:
        break;
    }
}

void panel_reveal(Panel *panel, int row, int height) {
    int around = MIN(2, (height - 1) / 2);
    panel->top = MIN(MAX(panel->top, row + around + 1 - height), row - around);
}

/* The widest row on show. */
static int shown_width(const Panel *panel) {
    int widest = 0;
    for (int i = 0; i < panel->height; i++) {
        int width = row_width(page_row(&panel->page, panel->top + i));
        widest = MAX(widest, width);
    }
    return widest;
}

static void paint_text(const Terminal *terminal, int left, int top, Look look, const char *text) {
    Page page = {.ascii = terminal_is_ascii()};
    page_add(&page, look, text);
    terminal_paint(terminal, left, top, page_width(&page), page_row(&page, 0), 0);
    page_clear(&page);
}

/* Paints the rows on show, and a thumb in column `edge` for how far down they are. */
static void paint_rows(const Terminal *terminal, Panel *panel, Area area, int edge, bool focused) {
    int total = page_height(&panel->page);
    panel->height = area.height;
    panel->top = MAX(0, MIN(panel->top, total - area.height));
    int spare = shown_width(panel) - area.width;
    panel->left = MAX(0, MIN(panel->left, spare));
    for (int i = 0; i < area.height; i++) {
        Row row = page_row(&panel->page, panel->top + i);
        terminal_paint(terminal, area.left, area.top + i, area.width, row, panel->left);
        if (row_width(row) - panel->left > area.width) {
            paint_text(terminal, area.left + area.width, area.top + i, LOOK_ACCENT, "›");
        }
    }
    if (total > area.height && area.height > 0) {
        int length = MAX(1, area.height * area.height / total);
        int start = (area.height - length) * panel->top / (total - area.height);
        for (int i = start; i < start + length; i++) {
            paint_text(terminal, edge, area.top + i, focused ? INK_BLUE : INK_FAINT, "┃");
        }
    }
}

/* Says what does not show in `area`, at the right of row `top`. */
static void paint_more(const Terminal *terminal, const Panel *panel, Area area, int top,
                       bool focused) {
    int below = page_height(&panel->page) - panel->top - area.height;
    Page sign = {.ascii = panel->page.ascii};
    Look look = focused ? LOOK_ACCENT : INK_PLAIN;
    Leads leads = panel->leads.down ? panel->leads
                  : focused         ? (Leads){"↓", "→", "↑"}
                                    : panel_leads("Tab");
    int count = below > 0 ? below : panel->top;
    const char *unit = area.width < WORDY_WIDTH ? "" : count == 1 ? " line" : " lines";
    if (below > 0) {
        page_format(&sign, look, " %s for %d more%s ", leads.down, count, unit);
    } else if (shown_width(panel) - panel->left > area.width) {
        page_format(&sign, look, " %s for more ", leads.right);
    } else if (panel->top > 0) {
        page_format(&sign, INK_FAINT, " %s for %d%s above ", leads.up, count, unit);
    }
    int width = MIN(page_width(&sign), area.width);
    terminal_paint(terminal, area.left + area.width - width, top, width, page_row(&sign, 0), 0);
    page_clear(&sign);
}

void panel_paint(const Terminal *terminal, Panel *panel, Area area, bool focused) {
    bool overflows = page_height(&panel->page) > area.height && area.height > 1;
    area.height -= overflows;
    paint_rows(terminal, panel, area, area.left + area.width + 1, focused);
    if (overflows) {
        paint_more(terminal, panel, area, area.top + area.height, focused);
    }
}

void panel_paint_boxed(const Terminal *terminal, Panel *panel, Area area, bool focused) {
    paint_rows(terminal, panel, panel_inside(area), area.left + area.width - 1, focused);
    paint_more(terminal, panel, panel_inside(area),
               panel->stacked ? area.top : area.top + area.height - 1, focused);
}

static void paint_edge(const Terminal *terminal, Area area, int top, const char *const corners[2],
                       Row label, bool marked) {
    Page edge = {.ascii = terminal_is_ascii()};
    page_add(&edge, INK_FAINT, corners[0]);
    if (label.count) {
        page_add(&edge, LOOK_ACCENT, marked ? "▸" : " ");
        page_add_row(&edge, label);
        page_add(&edge, INK_PLAIN, " ");
    }
    page_repeat(&edge, INK_FAINT, "─", area.width);
    terminal_paint(terminal, area.left, top, area.width - 1, page_row(&edge, 0), 0);
    paint_text(terminal, area.left + area.width - 1, top, INK_FAINT, corners[1]);
    page_clear(&edge);
}

void panel_paint_box(const Terminal *terminal, Area area, Box box) {
    static const char *const TOP[] = {"╭", "╮"}, *const JOINT[] = {"├", "┤"},
                             *const BOTTOM[] = {"╰", "╯"};
    paint_edge(terminal, area, area.top, box.joined ? JOINT : TOP, box.title, box.focused);
    for (int i = 1; i < area.height - 1; i++) {
        paint_text(terminal, area.left, area.top + i, INK_FAINT, "│");
        paint_text(terminal, area.left + area.width - 1, area.top + i, INK_FAINT, "│");
    }
    paint_edge(terminal, area, area.top + area.height - 1, BOTTOM, box.footer, false);
}

Area panel_inside(Area box) {
    return (Area){box.left + 2, box.top + 1, box.width - 4, box.height - 2};
}

bool panel_holds(Area area, int left, int top) {
    return left >= area.left && left < area.left + area.width && top >= area.top &&
           top < area.top + area.height;
}

Area panel_column(Area area) {
    int width = MIN(area.width - 4, PAGE_READABLE_WIDTH);
    return (Area){area.left + (area.width - width) / 2, area.top + 1, width, area.height - 1};
}
