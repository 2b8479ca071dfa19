#include "tutor/shell/chrome.h"

#include <sys/param.h>

enum { LEAST_WIDTH = 30, LEAST_HEIGHT = 8, BAR_WIDTH = 12, ROOMY_WIDTH = 60 };

static void paint_page(const Tutor *tutor, Area area, Page *page) {
    for (int i = 0; i < area.height; i++) {
        terminal_paint(tutor->terminal, area.left, area.top + i, area.width, page_row(page, i), 0);
    }
    page_clear(page);
}

static void draw_heading(const Tutor *tutor, int width) {
    const Screen *screen = tutor->top;
    StepName step = screen->title ? (StepName){0} : tutor_step(tutor, screen->step);
    Tally tally = tutor->course ? tutor_tally(tutor, step.unit) : (Tally){0};
    Page left = {.ascii = tutor->ascii}, right = left, whole = left;
    if (tally.total > 0) {
        page_format(&right, INK_PLAIN, " %d/%d ", tally.passed, tally.total);
        if (width >= ROOMY_WIDTH) {
            page_add_bar(&right, tally.passed, tally.total, BAR_WIDTH);
            page_add(&right, INK_PLAIN, " ");
        }
    }
    int room = width - page_width(&right);
    page_add(&left, LOOK_ACCENT | LOOK_REVERSE, " Monge ");
    page_add(&left, INK_PLAIN, "  ");
    if (step.unit) {
        page_format(&whole, INK_PLAIN, "%s › %s", step.unit->title, step.title);
    }
    if (step.unit && page_width(&left) + page_width(&whole) <= room) {
        page_add(&left, INK_PLAIN, step.unit->title);
        page_add(&left, INK_FAINT, " › ");
    }
    page_clear(&whole);
    page_add(&left, LOOK_BOLD, screen->title ? screen->title : step.title);
    paint_page(tutor, (Area){0, 0, room, 1}, &left);
    paint_page(tutor, (Area){room, 0, width - room, 1}, &right);
}

static void add_binding(Page *bar, const Binding *binding) {
    page_format(bar, LOOK_ACCENT, " %s", binding->name);
    page_format(bar, INK_PLAIN, " %s ", binding->word);
}

/* Help and quit always show; the rest do for as long as there is room. */
static void draw_key_bar(const Tutor *tutor, Area area) {
    const Screen *screen = tutor->top;
    Page bar = {.ascii = tutor->ascii}, always = bar, item = bar;
    for (const Binding *key = keys_next(screen->keys, NULL); key;
         key = keys_next(screen->keys, key)) {
        if (key->word && (key->command == COMMAND_HELP || key->command == COMMAND_QUIT)) {
            add_binding(&always, key);
        }
    }
    int room = area.width - page_width(&always);
    for (const Binding *key = keys_next(screen->keys, NULL); key;
         key = keys_next(screen->keys, key)) {
        if (!key->word || key->command == COMMAND_HELP || key->command == COMMAND_QUIT ||
            !keys_in_force(screen->keys, key) ||
            (screen->kind->offers && !screen->kind->offers(screen, key->command))) {
            continue;
        }
        add_binding(&item, key);
        if (page_width(&bar) + page_width(&item) <= room) {
            page_add_row(&bar, page_row(&item, 0));
        }
        page_clear(&item);
    }
    paint_page(tutor, (Area){0, area.top, room, 1}, &bar);
    paint_page(tutor, (Area){room, area.top, area.width - room, 1}, &always);
}

/* Draws the notice at the foot of `body`, and returns how many rows it took. */
static int draw_notice(const Tutor *tutor, Area body) {
    Page notice = {.ascii = tutor->ascii}, lead = notice;
    page_add(&lead, LOOK_ACCENT, " ▌ ");
    for (int i = 0; i < page_height(&tutor->notice); i++) {
        page_wrap(&notice, page_row(&tutor->notice, i), page_row(&lead, 0), page_row(&lead, 0),
                  body.width - 1);
    }
    page_clear(&lead);
    int height = MIN(page_height(&notice), body.height - 3);
    paint_page(tutor, (Area){0, body.top + body.height - height, body.width, height}, &notice);
    return height;
}

void chrome_draw(Tutor *tutor) {
    Area whole = terminal_begin(tutor->terminal);
    if (whole.width < LEAST_WIDTH || whole.height < LEAST_HEIGHT) {
        Page plea = {.ascii = tutor->ascii};
        page_say(&plea, INK_PLAIN, "Too small. Please enlarge the window, or press Ctrl-Q to quit.",
                 whole.width);
        paint_page(tutor, whole, &plea);
    } else {
        Area body = {0, 1, whole.width, whole.height - 2};
        body.height -= draw_notice(tutor, body);
        tutor->top->kind->draw(tutor->top, body);
        draw_heading(tutor, whole.width);
        draw_key_bar(tutor, (Area){0, whole.height - 1, whole.width, 1});
    }
}
