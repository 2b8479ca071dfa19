/* A lesson: Markdown with its figures, read again whenever its folder changes. */
#include <sys/param.h>

#include "support/file.h"
#include "support/text.h"
#include "tutor/shell/panel.h"
#include "tutor/shell/screens/figures.h"
#include "tutor/shell/screens/screens.h"
#include "tutor/shell/text/markdown.h"
#include "tutor/shell/watch.h"

enum { LONGEST_LESSON = 1 << 20, FIGURE_LEAST_ROWS = 6, FIGURE_MOST_ROWS = 20 };

static const char WELCOME[] =
    "**Welcome to Monge.** Read a short lesson, write a few lines of Lua, and see what they draw. "
    "You cannot break anything, and your work is kept.\\\n"
    "Scroll with **↓** or **Space**, then press **Enter** for your first exercise.";

typedef struct {
    Screen screen;
    const Lesson *lesson;
    Buffer folder, markdown;
    Error problem; /* an empty message if the lesson could be read */
    uint64_t stamp;
    Figures figures;
    Panel panel;
    int width; /* that the page was set to; 0 when it is out of date */
} Reading;

static void add_welcome(Page *page, int width) {
    Page words = {.ascii = page->ascii};
    markdown_add(&words, WELCOME, width - 4, NULL);
    page_add(page, INK_BLUE, "╭");
    page_repeat(page, INK_BLUE, "─", width - 2);
    page_add(page, INK_BLUE, "╮\n");
    for (int i = 0; i < page_height(&words); i++) {
        page_add(page, INK_BLUE, "│ ");
        page_add_row(page, page_row(&words, i));
        page_repeat(page, INK_PLAIN, " ", width - 4 - row_width(page_row(&words, i)));
        page_add(page, INK_BLUE, " │\n");
    }
    page_add(page, INK_BLUE, "╰");
    page_repeat(page, INK_BLUE, "─", width - 2);
    page_add(page, INK_BLUE, "╯\n\n");
    page_clear(&words);
}

static void add_way_on(Page *page, const Screen *screen, int width) {
    const Tutor *tutor = screen->tutor;
    Page words = {.ascii = page->ascii};
    page_add(&words, INK_PLAIN, "Press ");
    page_add(&words, LOOK_ACCENT, "Enter");
    if (screen->keys == KEYS_REVIEW) {
        page_add(&words, INK_PLAIN, " to return to the exercise.");
    } else if (screen->step + 1 < tutor->course->step_count) {
        page_format(&words, INK_PLAIN, " for the next %s: ",
                    tutor->course->steps[screen->step + 1].lesson ? "lesson" : "exercise");
        page_add(&words, LOOK_BOLD, tutor_step(tutor, screen->step + 1).title);
    } else {
        page_add(&words, INK_PLAIN, " to finish.");
    }
    page_gap(page);
    page_pour(page, &words, LOOK_ACCENT, "▸ ", width);
}

static void set_page(Reading *reading, int width) {
    Page *page = &reading->panel.page;
    const Screen *screen = &reading->screen;
    page_clear(page);
    if (screen->tutor->welcoming && screen->step == 0 && screen->keys == KEYS_LESSON) {
        add_welcome(page, width);
    }
    page_say(page, INK_RED, reading->problem.message, width);
    markdown_add(page, buffer_text(&reading->markdown), width,
                 &(Illustrator){figures_add, &reading->figures});
    add_way_on(page, screen, width);
}

static void draw(Screen *screen, Area area) {
    Reading *reading = (Reading *)screen;
    Area column = panel_column(area);
    int rows = MAX(FIGURE_LEAST_ROWS, MIN(area.height * 2 / 3, FIGURE_MOST_ROWS));
    Medium medium = terminal_medium(screen->tutor->terminal);
    bool recast = !medium_equals(medium, reading->figures.medium);
    rows =
        page_height(&screen->tutor->notice) && reading->figures.rows ? reading->figures.rows : rows;
    bool resized = reading->width != column.width || reading->figures.rows != rows;
    /* Figures in pixels are made for one size. */
    if (recast || (resized && medium.protocol != PROTOCOL_BRAILLE)) {
        figures_clear(&reading->figures);
        reading->figures.medium = medium;
    }
    if (recast || resized || reading->figures.arrived) {
        reading->width = column.width;
        reading->figures.rows = rows;
        reading->figures.arrived = false;
        set_page(reading, column.width);
    }
    figures_lend(&reading->figures);
    panel_paint(screen->tutor->terminal, &reading->panel, column, true);
}

static void obey(Screen *screen, Command command) {
    Reading *reading = (Reading *)screen;
    Tutor *tutor = screen->tutor;
    if (command == COMMAND_NEXT) {
        tutor_record(tutor, reading->lesson->id, (Progress){.done = true});
        screens_go(tutor, screen->step + 1);
    } else if (command == COMMAND_CLOSE) {
        tutor_pop(tutor);
    } else {
        panel_scroll(&reading->panel, command);
    }
}

static void watch(Screen *screen) {
    Reading *reading = (Reading *)screen;
    lookout_heed_folder(&screen->tutor->lookout, buffer_text(&reading->folder));
    uint64_t stamp = watch_folder(buffer_text(&reading->folder));
    if (stamp != reading->stamp) {
        reading->stamp = stamp;
        reading->problem = (Error){0};
        reading->width = 0;
        buffer_free(&reading->markdown);
        text_read(reading->lesson->path, LONGEST_LESSON, &reading->markdown, &reading->problem);
        figures_clear(&reading->figures);
        screen->tutor->changed = true;
    }
}

static void release(Screen *screen) {
    Reading *reading = (Reading *)screen;
    figures_clear(&reading->figures);
    page_clear(&reading->panel.page);
    buffer_free(&reading->markdown);
    buffer_free(&reading->folder);
}

static const ScreenKind LESSON = {.draw = draw, .obey = obey, .watch = watch, .release = release};

void lesson_open(Tutor *tutor, size_t step) {
    Reading *reading =
        tutor_push(tutor, &LESSON, sizeof *reading, tutor->top ? KEYS_REVIEW : KEYS_LESSON);
    if (!reading) {
        return;
    }
    reading->screen.step = step;
    reading->lesson = tutor->course->steps[step].lesson;
    const char *path = reading->lesson->path;
    buffer_format(&reading->folder, "%.*s", (int)(file_name(path) - path) - 1, path);
    reading->figures = (Figures){.tutor = tutor, .folder = buffer_text(&reading->folder)};
    reading->panel.page.ascii = tutor->ascii;
    watch(&reading->screen);
}
