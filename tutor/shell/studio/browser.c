/* The screen that shows every combination of the recorded values, a page at a time and at one
 * scale. Only the page on show is computed, one thumbnail after another. */
#include <inttypes.h>
#include <string.h>
#include <sys/param.h>

#include "tutor/shell/studio/settings.h"
#include "tutor/shell/studio/studio.h"
#include "tutor/shell/studio/thumbnail.h"
#include "tutor/variations/combinations.h"

enum { MOST_ACROSS = 4, MOST_DOWN = 3, LEAST_WIDTH = 26, LEAST_HEIGHT = 9, STRIP_ROWS = 3 };
enum { KEPT = 3 * MOST_ACROSS * MOST_DOWN };

typedef struct {
    Screen screen;
    Studio *studio; /* the screen below */
    Buffer source, usual;
    Combinations combinations;
    uint64_t total, chosen;
    uint64_t across, page; /* how many to a row and to a page, as last laid out */
    Thumbnail kept[KEPT];  /* each at its number's remainder */
    bool busy;
    uint64_t awaited; /* the one being made */
} Browser;

/* A list of dials, to free. */
static Buffer dials_of(const Browser *browser, uint64_t number) {
    const char *settings[COMBINATIONS_AXIS_LIMIT];
    Buffer dials = settings_usual(&browser->usual);
    combinations_at(&browser->combinations, number, settings);
    for (size_t i = 0; i < browser->combinations.count; i++) {
        settings_apply(&dials, settings[i]);
    }
    return dials;
}

/* Only those that vary. */
static void add_settings(const Browser *browser, uint64_t number, bool named, Page *page) {
    const char *settings[COMBINATIONS_AXIS_LIMIT], *gap = "";
    combinations_at(&browser->combinations, number, settings);
    for (size_t i = 0; i < browser->combinations.count; i++) {
        if (browser->combinations.axes[i].count > 1 || browser->total == 1) {
            page_format(page, number == browser->chosen ? LOOK_ACCENT : INK_PLAIN, "%s%s", gap,
                        named ? settings[i] : strrchr(settings[i], '=') + 1);
            gap = named ? " " : " · ";
        }
    }
}

static Thumbnail *thumbnail_of(Browser *browser, uint64_t number) {
    Thumbnail *thumbnail = &browser->kept[number % KEPT];
    if (thumbnail->number != number) {
        thumbnail_free(browser->screen.tutor, thumbnail);
        thumbnail->number = number;
    }
    return thumbnail;
}

static void receive(Screen *screen, Thumbnail *made) {
    Browser *browser = (Browser *)screen;
    Thumbnail *place = thumbnail_of(browser, made->number);
    thumbnail_free(screen->tutor, place);
    *place = *made;
    browser->busy = false;
}

/* All are run before any is drawn again to the scale of a larger one. */
static void make_next(Browser *browser, uint64_t first, uint64_t end, Framing framing) {
    if (browser->busy && browser->awaited >= first && browser->awaited < end) {
        return;
    }
    background_cancel(browser->screen.tutor->background, browser);
    const Thumbnail *next = NULL;
    for (uint64_t number = end; number-- > first;) {
        const Thumbnail *thumbnail = thumbnail_of(browser, number);
        framing.size = fmax(framing.size, thumbnail->own_size);
        next = thumbnail->exhibit ? next : thumbnail;
    }
    for (uint64_t number = first; !next && number < end; number++) {
        const Framing *drawn = &thumbnail_of(browser, number)->framing;
        if (drawn->size != framing.size || drawn->columns != framing.columns ||
            drawn->rows != framing.rows ||
            picture_is_stale(browser->screen.tutor->terminal,
                             &thumbnail_of(browser, number)->picture)) {
            next = thumbnail_of(browser, number);
        }
    }
    Buffer dials = next ? dials_of(browser, next->number) : (Buffer){0};
    browser->awaited = next ? next->number : 0;
    browser->busy = next && thumbnail_start(&browser->screen, next, buffer_text(&browser->source),
                                            &dials, framing, receive);
    buffer_free(&dials);
}

static void add_caption(Page *page, const Thumbnail *thumbnail) {
    page_add(page, INK_RED | LOOK_BOLD, thumbnail->failed ? "✗ " : "");
    page_add(page, INK_PLAIN, thumbnail->exhibit ? buffer_text(&thumbnail->caption) : "running…");
}

static void paint_thumbnail(Browser *browser, uint64_t number, Area box) {
    const Tutor *tutor = browser->screen.tutor;
    const Thumbnail *thumbnail = thumbnail_of(browser, number);
    Page title = {.ascii = tutor->ascii}, footer = title;
    add_settings(browser, number, true, &title);
    if (page_width(&title) > box.width - 3) {
        page_clear(&title);
        add_settings(browser, number, false, &title);
    }
    add_caption(&footer, thumbnail);
    picture_put(tutor->terminal, &thumbnail->picture,
                (Area){box.left + 1, box.top + 1, box.width - 2, box.height - 2});
    panel_paint_box(
        tutor->terminal, box,
        (Box){page_row(&title, 0), page_row(&footer, 0), .focused = number == browser->chosen});
    page_clear(&title);
    page_clear(&footer);
}

static void paint_strip(Browser *browser, Area area) {
    const Tutor *tutor = browser->screen.tutor;
    Page words = {.ascii = tutor->ascii}, strip = words;
    page_format(&words, LOOK_BOLD, "%" PRIu64 " of %" PRIu64 "%s: ", browser->chosen + 1,
                browser->total, browser->total == INT64_MAX ? " or more" : "");
    add_settings(browser, browser->chosen, true, &words);
    page_add(&words, INK_PLAIN, "\n");
    add_caption(&words, thumbnail_of(browser, browser->chosen));
    page_pour(&strip, &words, INK_PLAIN, " ", area.width - 1);
    for (int i = 0; i < area.height; i++) {
        terminal_paint(tutor->terminal, area.left, area.top + i, area.width, page_row(&strip, i),
                       0);
    }
    page_clear(&strip);
}

static void draw(Screen *screen, Area area) {
    Browser *browser = (Browser *)screen;
    int room = MAX(3, area.height - STRIP_ROWS), few = (int)MIN(browser->total, KEPT);
    int down = MAX(1, MIN(room / LEAST_HEIGHT, MOST_DOWN));
    int across = MAX(1, MIN(area.width / LEAST_WIDTH, MOST_ACROSS));
    while (down > 1 && (down - 1) * across >= few) {
        down--;
    }
    across = MIN(across, (few + down - 1) / down);
    browser->across = (uint64_t)across;
    browser->page = browser->across * (uint64_t)down;
    uint64_t first = browser->chosen - browser->chosen % browser->page;
    uint64_t end = MIN(first + browser->page, browser->total);
    int width = area.width / across, height = room / down;
    make_next(browser, first, end,
              (Framing){browser->studio->viewer.camera.view, width - 2, height - 2, 0});
    for (int i = 0; i < (int)(end - first); i++) {
        paint_thumbnail(
            browser, first + (uint64_t)i,
            (Area){area.left + i % across * width, area.top + i / across * height, width, height});
    }
    paint_strip(browser, (Area){area.left, area.top + room, area.width, area.height - room});
}

static void obey(Screen *screen, Command command) {
    Browser *browser = (Browser *)screen;
    Tutor *tutor = screen->tutor;
    uint64_t step = command == COMMAND_UP || command == COMMAND_DOWN             ? browser->across
                    : command == COMMAND_PAGE_UP || command == COMMAND_PAGE_DOWN ? browser->page
                    : command == COMMAND_TOP || command == COMMAND_BOTTOM        ? browser->total
                                                                                 : 1;
    switch (command) {
    case COMMAND_LEFT:
    case COMMAND_UP:
    case COMMAND_PAGE_UP:
    case COMMAND_TOP:
        browser->chosen -= MIN(step, browser->chosen);
        break;
    case COMMAND_RIGHT:
    case COMMAND_DOWN:
    case COMMAND_PAGE_DOWN:
    case COMMAND_BOTTOM:
        browser->chosen = MIN(browser->chosen + step, browser->total - 1);
        break;
    case COMMAND_ACCEPT: {
        Buffer dials = dials_of(browser, browser->chosen);
        runner_adopt(&browser->studio->runner, &dials);
        buffer_free(&dials);
        tutor_pop(tutor);
        break;
    }
    case COMMAND_CLOSE:
        tutor_pop(tutor);
        break;
    default:
        break;
    }
}

static void release(Screen *screen) {
    Browser *browser = (Browser *)screen;
    for (int i = 0; i < KEPT; i++) {
        thumbnail_free(screen->tutor, &browser->kept[i]);
    }
    combinations_free(&browser->combinations);
    buffer_free(&browser->source);
    buffer_free(&browser->usual);
}

/* Values go by way of the sliders, so that each is one that the script can have now. */
static bool add_recording(Browser *browser, const Recording *recording, Error *error) {
    Buffer dials = settings_usual(&browser->usual);
    for (size_t i = 0; i < recording->setting_count; i++) {
        settings_apply(&dials, recording->settings[i]);
    }
    Settings settings = settings_of(&dials, NULL);
    bool added = true;
    for (size_t i = 0; added && i < settings.count; i++) {
        added = combinations_add(&browser->combinations, settings.items[i], error);
    }
    buffer_free(&settings.text);
    buffer_free(&dials);
    return added;
}

static bool load(Browser *browser, Error *error) {
    const Studio *studio = browser->studio;
    Recordings recordings;
    browser->usual = settings_usual(&studio->runner.dials);
    buffer_add_text(&browser->source, buffer_text(&studio->code.editor.document.text));
    bool loaded = recordings_read(studio->code.storage.path, &recordings, error);
    for (size_t i = 0; loaded && i < recordings.count; i++) {
        loaded = add_recording(browser, &recordings.items[i], error);
    }
    recordings_free(&recordings);
    uint64_t total = combinations_count(&browser->combinations);
    browser->total = total && total < INT64_MAX ? total : INT64_MAX;
    return loaded && (browser->combinations.count ||
                      ERROR_SET(error, "Press r to record the sliders, move some, and record "
                                       "them again."));
}

static const ScreenKind BROWSER = {.draw = draw, .obey = obey, .release = release};

void browser_open(Studio *studio) {
    Tutor *tutor = studio->screen.tutor;
    Browser *browser = tutor_push(tutor, &BROWSER, sizeof *browser, KEYS_VARIATIONS);
    Error error;
    if (browser) {
        browser->screen.title = "Variations";
        browser->studio = studio;
        if (!load(browser, &error)) {
            tutor_pop(tutor);
            tutor_tell(tutor, INK_PLAIN, "There is nothing to browse. %s", error.message);
        }
    }
}
