#include "tutor/shell/terminal.h"

#include <curses.h>
#include <errno.h>
#include <langinfo.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "support/clock.h"
#include "tutor/shell/graphics/gallery.h"
#include "tutor/shell/graphics/patch.h"
#include "tutor/shell/graphics/probe.h"
#include "tutor/shell/graphics/terminfo.h"
#include "tutor/shell/signals.h"

enum {
    ESCAPE_MILLISECONDS = 40,
    PASTE_MILLISECONDS = 2000,
    SPLIT_REPLY_MILLISECONDS = 250,
    REPLY_MILLISECONDS = 1500,
    LARGEST_SIDE = 2000,
    LARGEST_COPY = 70000
};

struct Terminal {
    SCREEN *screen;
    attr_t attributes[INK_COUNT];
    short pairs[INK_COUNT];
    attr_t italic;
    Gallery *gallery;
    Plate *const *plates;
    size_t plate_count;
    InputQueue queue;
    int64_t opened;
    bool answers;  /* it has replied to something */
    int64_t heard; /* when the last bytes came */
    int cursor_left, cursor_top;
    bool cursor_placed, cursor_visible;
    int cell_width, cell_height; /* in pixels, by the driver; often 0 */
    bool shown, with_mouse, refitted;
};

/* The background is the user's own, so every ink is a middle tone that reads on black and on white.
 * Of the eight basic colours, blue is lost on black and yellow on white, so neither is used. */
static const struct {
    short of_256, of_8;
} INKS[INK_COUNT] = {[INK_PLAIN] = {-1, -1},
                     [INK_FAINT] = {244, -1},
                     [INK_BLUE] = {32, COLOR_CYAN},
                     [INK_ORANGE] = {166, COLOR_RED},
                     [INK_GREEN] = {29, COLOR_GREEN},
                     [INK_RED] = {167, COLOR_RED},
                     [INK_PURPLE] = {133, COLOR_MAGENTA},
                     [INK_SKY] = {31, COLOR_CYAN}};

#define PASTE_MODE(state) "\x1b[?2004" state
#define MOUSE_MODE(state) "\x1b[?1000" state "\x1b[?1002" state "\x1b[?1006" state

static void send(const char *text) {
    fputs(text, stdout);
    fflush(stdout);
}

static void mix_inks(Terminal *terminal) {
    const char *no_colour = getenv("NO_COLOR");
    bool coloured = !(no_colour && *no_colour) && has_colors() && start_color() == OK &&
                    use_default_colors() == OK && COLORS >= 8;
    for (int ink = 1; coloured && ink < INK_COUNT; ink++) {
        /* Direct-colour terminals read numbers past 7 as red, green and blue. */
        if (init_pair((short)ink, (short)(COLORS == 256 ? INKS[ink].of_256 : INKS[ink].of_8), -1) ==
            OK) {
            terminal->pairs[ink] = (short)ink;
        }
    }
    terminal->attributes[INK_FAINT] = coloured && COLORS == 256 ? A_NORMAL : A_DIM;
    /* GNU Screen shows italics as reverse video, and its descriptions rightly leave them out. */
    terminal->italic = termattrs() & A_ITALIC;
}

static const char *capability(const char *name) {
    const char *text = tigetstr(name);
    return text ? text : "";
}

static bool start_curses(Terminal *terminal, Protocol wish, Background *encoder, Error *error) {
    const char *name = getenv("TERM");
    terminal->screen = newterm(NULL, stdout, stdin);
    if (!terminal->screen || !*capability("cup")) {
        return ERROR_SET(error,
                         "the tutor cannot draw on this kind of terminal (TERM is \"%s\"). "
                         "Try: TERM=xterm-256color monge",
                         name ? name : "");
    }
    Buffer farewell = {0};
    buffer_format(&farewell, PASTE_MODE("l") MOUSE_MODE("l") "%s%s%s%s", capability("sgr0"),
                  capability("cnorm"), capability("rmkx"), capability("rmcup"));
    signals_set_farewell(buffer_text(&farewell));
    buffer_free(&farewell);
    raw();
    noecho();
    keypad(stdscr, TRUE);
    typeahead(-1);
    curs_set(0);
    mix_inks(terminal);
    /* The questions go to the screen that is ours, and the first frame wipes any trace of them. */
    refresh();
    terminal->opened = clock_milliseconds();
    terminal->gallery = gallery_open(wish, encoder);
    if (!terminal->gallery) {
        return ERROR_SET(error, "cannot start the tutor: out of memory");
    }
    terminal_refit(terminal);
    return true;
}

Terminal *terminal_open(Protocol wish, Background *encoder, Error *error) {
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO)) {
        error_format(error, "the tutor needs a terminal. Without one, use `monge list` and "
                            "`monge check`");
        return NULL;
    }
    Terminal *terminal = calloc(1, sizeof *terminal);
    if (!terminal) {
        error_format(error, "cannot start the tutor: out of memory");
        return NULL;
    }
    if (!signals_start(error)) {
        free(terminal);
        return NULL;
    }
    if (!start_curses(terminal, wish, encoder, error)) {
        terminal_close(terminal);
        return NULL;
    }
    return terminal;
}

void terminal_close(Terminal *terminal) {
    if (terminal->screen) {
        terminal_leave(terminal);
        delscreen(terminal->screen);
    }
    if (terminal->gallery) {
        gallery_close(terminal->gallery);
    }
    signals_stop();
    input_free(&terminal->queue);
    free(terminal);
}

bool terminal_is_ascii(void) {
    return strcmp(nl_langinfo(CODESET), "UTF-8") != 0;
}

/* Adds what the terminal sends within so many milliseconds to a queue. */
static bool receive(InputQueue *queue, int64_t wait) {
    char bytes[4096];
    bool ready = poll(&(struct pollfd){STDIN_FILENO, POLLIN, 0}, 1, wait > 0 ? (int)wait : 0) > 0;
    ssize_t size = ready ? read(STDIN_FILENO, bytes, sizeof bytes) : 0;
    if (size > 0) {
        buffer_add(&queue->waiting, bytes, (size_t)size);
    }
    return size > 0;
}

/* A terminal that has said nothing for so long is taken never to answer. */
static bool expects_reply(const Terminal *terminal) {
    return gallery_awaited(terminal->gallery) &&
           (terminal->answers || clock_milliseconds() < terminal->opened + REPLY_MILLISECONDS);
}

/* A reply that came after we left would be typed into the shell, or the student's editor. What is
 * read here stays in the queue for our return. */
static void await_replies(Terminal *terminal) {
    InputQueue *queue = &terminal->queue, copy = {.pasting = queue->pasting};
    int64_t end =
        (terminal->answers ? clock_milliseconds() : terminal->opened) + REPLY_MILLISECONDS;
    int awaited = gallery_awaited(terminal->gallery);
    for (size_t seen = queue->taken; awaited > 0 && clock_milliseconds() < end;) {
        buffer_add(&copy.waiting, buffer_text(&queue->waiting) + seen, queue->waiting.size - seen);
        seen = queue->waiting.size;
        for (Input input; (input = input_take(&copy, false)).key != PRESS_NONE;) {
            awaited -= input.key == PRESS_REPLY && probe_ends_round(buffer_text(input.pasted));
        }
        errno = 0;
        if (awaited > 0 && !receive(queue, end - clock_milliseconds()) && errno != EINTR) {
            break;
        }
    }
    input_free(&copy);
}

void terminal_leave(Terminal *terminal) {
    if (!isendwin()) {
        if (terminal->gallery) {
            await_replies(terminal);
            gallery_clear(terminal->gallery, true);
        }
        send(PASTE_MODE("l") MOUSE_MODE("l"));
        endwin();
    }
}

void terminal_refit(Terminal *terminal) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0) {
        resize_term(size.ws_row < LARGEST_SIDE ? size.ws_row : LARGEST_SIDE,
                    size.ws_col < LARGEST_SIDE ? size.ws_col : LARGEST_SIDE);
        terminal->cell_width = size.ws_xpixel / size.ws_col;
        terminal->cell_height = size.ws_ypixel / size.ws_row;
    }
    terminal->refitted = true;
    gallery_clear(terminal->gallery, false);
    clearok(curscr, TRUE);
}

Medium terminal_medium(const Terminal *terminal) {
    return gallery_medium(terminal->gallery);
}

bool terminal_take_change(Terminal *terminal) {
    return gallery_take_change(terminal->gallery);
}

bool terminal_is_coloured(const Terminal *terminal) {
    return terminal->pairs[INK_PURPLE] != 0;
}

int terminal_patience(const Terminal *terminal) {
    int64_t left = terminal->heard - clock_milliseconds() +
                   (input_is_long(&terminal->queue) ? PASTE_MILLISECONDS
                    : expects_reply(terminal)       ? SPLIT_REPLY_MILLISECONDS
                                                    : ESCAPE_MILLISECONDS);
    return !input_is_unfinished(&terminal->queue) ? -1 : left > 0 ? (int)left : 0;
}

/* Curses is not asked for keys: it knows neither pastes nor modifiers that terminfo leaves out. */
Input terminal_input(Terminal *terminal) {
    for (;;) {
        Input input = input_take(&terminal->queue, false);
        if (input.key == PRESS_NONE && receive(&terminal->queue, 0)) {
            terminal->heard = clock_milliseconds();
            continue;
        }
        if (input.key == PRESS_NONE && terminal_patience(terminal) == 0) {
            input = input_take(&terminal->queue, true);
        }
        if (input.key != PRESS_REPLY) {
            return input;
        }
        terminal->answers = true;
        gallery_hear(terminal->gallery, buffer_text(input.pasted));
    }
}

/* The Linux console would print the sequence. */
void terminal_copy(const Buffer *text) {
    if (text->size == 0 || text->size > LARGEST_COPY || strncmp(termname(), "linux", 5) == 0) {
        return;
    }
    Buffer digits = {0};
    patch_add_base64(&digits, text->data, text->size);
    printf("\x1b]52;c;%s", buffer_text(&digits));
    send("\a");
    buffer_free(&digits);
}

Area terminal_begin(Terminal *terminal) {
    erase();
    gallery_begin(terminal->gallery, getmaxx(stdscr), getmaxy(stdscr));
    terminal->plate_count = 0;
    terminal->cursor_placed = false;
    return (Area){0, 0, getmaxx(stdscr), getmaxy(stdscr)};
}

void terminal_place_cursor(Terminal *terminal, int left, int top) {
    terminal->cursor_left = left;
    terminal->cursor_top = top;
    terminal->cursor_placed = true;
}

/* Curses is given bold spaces, which it never takes for cells that it may clear in passing. */
static void paint_tile(const Terminal *terminal, int left, int top, Plate *plate, PlateCell cell) {
    mvaddch(top, left, ' ' | A_BOLD);
    gallery_set(terminal->gallery, left, top, plate, cell.column, cell.row);
}

void terminal_paint_plate(const Terminal *terminal, Plate *plate, Area area) {
    for (int row = 0; row < plate->rows && row < area.height; row++) {
        for (int column = 0; column < plate->columns && column < area.width; column++) {
            paint_tile(terminal, area.left + column, area.top + row, plate,
                       (PlateCell){0, column, row});
        }
    }
}

void terminal_lend_plates(Terminal *terminal, Plate *const *plates, size_t count) {
    terminal->plates = plates;
    terminal->plate_count = count;
}

/* Paints the first glyph, with the marks that combine with it. */
static void paint_glyph(const Terminal *terminal, int left, int top, Row row) {
    PlateCell tile;
    if (page_is_plate(row.glyphs[0], &tile)) {
        paint_tile(terminal, left, top,
                   tile.plate < terminal->plate_count ? terminal->plates[tile.plate] : NULL, tile);
        return;
    }
    for (int i = 0; i < row.glyphs[0].width; i++) {
        gallery_set(terminal->gallery, left + i, top, NULL, 0, 0);
    }
    wchar_t text[CCHARW_MAX + 1] = {(wchar_t)row.glyphs[0].character};
    for (size_t i = 1; i < row.count && i < CCHARW_MAX && row.glyphs[i].width == 0; i++) {
        text[i] = (wchar_t)row.glyphs[i].character;
    }
    Look look = row.glyphs[0].look;
    attr_t attributes = terminal->attributes[look & LOOK_INK] | (look & LOOK_BOLD ? A_BOLD : 0) |
                        (look & LOOK_ITALIC ? terminal->italic : 0) |
                        (look & LOOK_UNDERLINE ? A_UNDERLINE : 0) |
                        (look & LOOK_REVERSE ? A_REVERSE : 0);
    cchar_t cell;
    if (setcchar(&cell, text, attributes, terminal->pairs[look & LOOK_INK], NULL) == OK) {
        mvadd_wch(top, left, &cell);
    }
}

void terminal_paint(const Terminal *terminal, int left, int top, int width, Row row, int skip) {
    int column = -skip;
    for (size_t i = 0; i < row.count && column + row.glyphs[i].width <= width; i++) {
        if (column >= 0 && row.glyphs[i].width > 0) {
            paint_glyph(terminal, left + column, top, (Row){row.glyphs + i, row.count - i});
        }
        column += row.glyphs[i].width;
    }
}

void terminal_show(Terminal *terminal, bool with_mouse) {
    bool fresh = !terminal->shown || isendwin();
    if (terminal_medium(terminal).protocol != PROTOCOL_BRAILLE) {
        terminfo_forbid_moving_text();
    }
    gallery_end(terminal->gallery);
    if (terminal->cursor_placed) {
        move(terminal->cursor_top, terminal->cursor_left);
    }
    refresh();
    if (terminal->cursor_placed != terminal->cursor_visible) {
        curs_set(terminal->cursor_placed);
        refresh();
    }
    if (fresh || with_mouse != terminal->with_mouse) {
        send(with_mouse ? PASTE_MODE("h") MOUSE_MODE("h") : PASTE_MODE("h") MOUSE_MODE("l"));
    }
    /* Only now is it sure that the terminal does not echo what it answers. */
    if (terminal->refitted) {
        gallery_measure(terminal->gallery, terminal->cell_width, terminal->cell_height);
    }
    gallery_advance(terminal->gallery);
    terminal->refitted = false;
    terminal->shown = true;
    terminal->cursor_visible = terminal->cursor_placed;
    terminal->with_mouse = with_mouse;
}
