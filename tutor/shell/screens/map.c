/* The map: units on the left, and on the right the steps of one unit or what a search found. */
#include <sys/param.h>

#include "support/text.h"
#include "tutor/shell/panel.h"
#include "tutor/shell/screens/screens.h"
#include "tutor/shell/screens/search.h"

enum { TWO_COLUMNS = 70, WIDEST = 120, BAR_WIDTH = 6, LONGEST_QUERY = 60 };

typedef struct {
    Screen screen;
    Buffer query;
    Panel units, steps;
    size_t cursor, count;
    size_t listed[]; /* the steps that match the query: all of them when it is empty */
} Map;

static const Unit *unit_at(const Map *map, size_t index) {
    return tutor_step(map->screen.tutor, map->listed[index]).unit;
}

/* Adds `text` cut or padded to `width` columns, and empties it. */
static void add_fitted(Page *page, Page *text, Look look, int width) {
    Row row = page_row(text, 0);
    Page dots = {.ascii = page->ascii};
    if (row_width(row) > width) {
        page_add(&dots, look, "…");
    }
    while (row.count && row_width(row) + page_width(&dots) > width) {
        row.count--;
    }
    page_add_row(page, row);
    page_add_row(page, page_row(&dots, 0));
    page_repeat(page, look, " ", width - row_width(row) - page_width(&dots));
    page_clear(&dots);
    page_clear(text);
}

static void draw_units(Map *map, Area box) {
    const Tutor *tutor = map->screen.tutor;
    Page *page = &map->units.page, text = {.ascii = page->ascii};
    page_clear(page);
    for (size_t i = 0; i < tutor->course->unit_count; i++) {
        const Unit *unit = &tutor->course->units[i];
        Tally tally = tutor_tally(tutor, unit);
        bool chosen = map->count && unit_at(map, map->cursor) == unit;
        page_format(&text, chosen ? LOOK_ACCENT : INK_PLAIN, "%s%2zu %s", chosen ? "▸" : " ", i + 1,
                    unit->title);
        add_fitted(page, &text, INK_PLAIN, panel_inside(box).width - BAR_WIDTH - 7);
        page_format(page, INK_PLAIN, " %2d/%-2d ", tally.passed, tally.total);
        page_add_bar(page, tally.passed, tally.total, BAR_WIDTH);
        page_add(page, INK_PLAIN, "\n");
        if (chosen) {
            panel_reveal(&map->units, (int)i, panel_inside(box).height);
        }
    }
    page_add(&text, LOOK_BOLD, "Units\n");
    page_add(&text, INK_GREEN | LOOK_BOLD, "✓");
    page_add(&text, INK_PLAIN, " done  ");
    page_add(&text, INK_ORANGE, "◐");
    page_add(&text, INK_PLAIN, " begun  ○ to do");
    panel_paint_box(tutor->terminal, box,
                    (Box){.title = page_row(&text, 0), .footer = page_row(&text, 1)});
    panel_paint_boxed(tutor->terminal, &map->units, box, true);
    page_clear(&text);
}

static void add_step(Map *map, size_t index, int width) {
    const Tutor *tutor = map->screen.tutor;
    size_t step = map->listed[index];
    StepName name = tutor_step(tutor, step);
    Progress progress = workspace_progress(tutor->workspace, name.id);
    bool lesson = tutor->course->steps[step].lesson, chosen = index == map->cursor;
    Look look = (chosen ? LOOK_REVERSE : 0) | (lesson ? LOOK_BOLD : 0);
    Page *page = &map->steps.page, text = {.ascii = page->ascii};
    page_add(page, LOOK_ACCENT, chosen ? "▸" : " ");
    if (progress.done) {
        page_add(page, INK_GREEN | LOOK_BOLD, "✓ ");
    } else {
        page_add(page, progress.tried ? INK_ORANGE : INK_FAINT, progress.tried ? "◐ " : "○ ");
    }
    page_format(&text, look, "%s%s", lesson ? "Lesson: " : "  ", name.title);
    add_fitted(page, &text, look, width - 3);
    page_add(page, INK_PLAIN, "\n");
}

static void draw_steps(Map *map, Area box) {
    const Terminal *terminal = map->screen.tutor->terminal;
    Page *page = &map->steps.page, title = {.ascii = page->ascii};
    Area inside = panel_inside(box);
    bool searching = map->screen.keys == KEYS_SEARCH;
    page_clear(page);
    for (size_t i = 0; i < map->count; i++) {
        if (searching || unit_at(map, i) == unit_at(map, map->cursor)) {
            if (i == map->cursor) {
                panel_reveal(&map->steps, page_height(page), inside.height);
            }
            add_step(map, i, inside.width);
        }
    }
    if (searching) {
        page_format(&title, LOOK_BOLD, "Search: %s", buffer_text(&map->query));
        page_add(&title, LOOK_REVERSE, " ");
    } else {
        page_add(&title, LOOK_BOLD, unit_at(map, map->cursor)->title);
    }
    if (!map->count) {
        page_say(page, INK_PLAIN, "Nothing matches. Backspace takes a letter away.", inside.width);
    }
    panel_paint_box(terminal, box, (Box){.title = page_row(&title, 0)});
    panel_paint_boxed(terminal, &map->steps, box, true);
    page_clear(&title);
}

static void draw(Screen *screen, Area area) {
    int width = MIN(area.width, WIDEST), units = width >= TWO_COLUMNS ? width * 46 / 100 : 0;
    int left = area.left + (area.width - width) / 2;
    if (units) {
        draw_units((Map *)screen, (Area){left, area.top, units, area.height});
    }
    draw_steps((Map *)screen, (Area){left + units, area.top, width - units, area.height});
}

/* The first step of the unit that holds `index`. */
static size_t unit_start(const Map *map, size_t index) {
    while (index > 0 && unit_at(map, index - 1) == unit_at(map, index)) {
        index--;
    }
    return index;
}

static size_t moved(const Map *map, Command command) {
    size_t cursor = map->cursor, last = map->count - 1,
           leap = (size_t)MAX(1, map->steps.height - 1);
    switch (command) {
    case COMMAND_UP:
        return cursor - (cursor > 0);
    case COMMAND_DOWN:
        return MIN(cursor + 1, last);
    case COMMAND_PAGE_UP:
        return cursor - MIN(cursor, leap);
    case COMMAND_PAGE_DOWN:
        return MIN(cursor + leap, last);
    case COMMAND_TOP:
        return 0;
    case COMMAND_BOTTOM:
        return last;
    case COMMAND_LEFT:
        cursor = unit_start(map, cursor);
        return unit_start(map, cursor - (cursor > 0));
    case COMMAND_RIGHT:
        while (cursor <= last && unit_at(map, cursor) == unit_at(map, map->cursor)) {
            cursor++;
        }
        return cursor <= last ? cursor : map->cursor;
    default:
        return cursor;
    }
}

static void list(Map *map, size_t cursor) {
    map->count = search_course(map->screen.tutor, buffer_text(&map->query), map->listed);
    map->cursor = cursor;
}

static void obey(Screen *screen, Command command) {
    Map *map = (Map *)screen;
    if (command == COMMAND_CLOSE && screen->keys == KEYS_SEARCH) {
        screen->keys = KEYS_MAP;
        buffer_free(&map->query);
        list(map, map->count ? map->listed[map->cursor] : screen->step);
    } else if (command == COMMAND_CLOSE) {
        tutor_pop(screen->tutor);
    } else if (command == COMMAND_GALLERY) {
        showcase_open(screen->tutor);
    } else if (map->count && command == COMMAND_ACCEPT) {
        screens_go(screen->tutor, map->listed[map->cursor]);
    } else if (map->count) {
        map->cursor = moved(map, command);
    }
}

static bool take(Screen *screen, const Input *input) {
    Key key = input->key;
    Map *map = (Map *)screen;
    if (screen->keys != KEYS_SEARCH) {
        bool begins = keys_command(screen->keys, key) == COMMAND_SEARCH;
        screen->keys = begins ? KEYS_SEARCH : screen->keys;
        return begins;
    }
    if (key == PRESS_BACKSPACE) {
        size_t size = map->query.size;
        while (size > 0 && (map->query.data[--size] & 0xc0) == 0x80) {
        }
        buffer_truncate(&map->query, size);
    } else if (key < ' ' || key >= PRESS_OTHER) {
        return false;
    } else if (map->query.size < LONGEST_QUERY) {
        text_add_character(&map->query, (uint32_t)key);
    }
    list(map, 0);
    return true;
}

static void release(Screen *screen) {
    Map *map = (Map *)screen;
    buffer_free(&map->query);
    page_clear(&map->units.page);
    page_clear(&map->steps.page);
}

static const ScreenKind MAP = {.draw = draw, .obey = obey, .take = take, .release = release};

void map_open(Tutor *tutor, bool searching) {
    Map *map = tutor_push(tutor, &MAP, sizeof *map + tutor->course->step_count * sizeof(size_t),
                          searching ? KEYS_SEARCH : KEYS_MAP);
    if (map) {
        map->screen.title = "Map of the course";
        map->units.page.ascii = map->steps.page.ascii = tutor->ascii;
        list(map, tutor->step);
    }
}
