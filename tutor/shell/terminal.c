#include "tutor/shell/terminal.h"

#include <curses.h>
#include <langinfo.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "tutor/shell/signals.h"

enum { ESCAPE_MILLISECONDS = 50, LARGEST_SIDE = 2000 };

struct Terminal {
    SCREEN *screen;
    attr_t attributes[INK_COUNT];
    short pairs[INK_COUNT];
    attr_t italic;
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

static const int SPECIAL_KEYS[][2] = {{KEY_UP, PRESS_UP},
                                      {KEY_DOWN, PRESS_DOWN},
                                      {KEY_LEFT, PRESS_LEFT},
                                      {KEY_RIGHT, PRESS_RIGHT},
                                      {KEY_PPAGE, PRESS_PAGE_UP},
                                      {KEY_NPAGE, PRESS_PAGE_DOWN},
                                      {KEY_HOME, PRESS_HOME},
                                      {KEY_END, PRESS_END},
                                      {KEY_BTAB, PRESS_BACK_TAB},
                                      {KEY_ENTER, PRESS_ENTER},
                                      {KEY_BACKSPACE, PRESS_BACKSPACE}};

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

static bool start_curses(Terminal *terminal, Error *error) {
    const char *name = getenv("TERM");
    terminal->screen = newterm(NULL, stdout, stdin);
    if (!terminal->screen || !*capability("cup")) {
        return ERROR_SET(error,
                         "the tutor cannot draw on this kind of terminal (TERM is \"%s\"). "
                         "Try: TERM=xterm-256color monge",
                         name ? name : "");
    }
    Buffer farewell = {0};
    buffer_format(&farewell, "%s%s%s%s", capability("sgr0"), capability("cnorm"),
                  capability("rmkx"), capability("rmcup"));
    signals_set_farewell(buffer_text(&farewell));
    buffer_free(&farewell);
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    typeahead(-1);
    set_escdelay(ESCAPE_MILLISECONDS);
    curs_set(0);
    mix_inks(terminal);
    terminal_refit();
    return true;
}

Terminal *terminal_open(Error *error) {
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
    if (!start_curses(terminal, error)) {
        terminal_close(terminal);
        return NULL;
    }
    return terminal;
}

void terminal_close(Terminal *terminal) {
    if (terminal->screen) {
        terminal_leave();
        delscreen(terminal->screen);
    }
    signals_stop();
    free(terminal);
}

bool terminal_is_ascii(void) {
    return strcmp(nl_langinfo(CODESET), "UTF-8") != 0;
}

void terminal_leave(void) {
    if (!isendwin()) {
        endwin();
    }
}

void terminal_refit(void) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0) {
        resize_term(size.ws_row < LARGEST_SIDE ? size.ws_row : LARGEST_SIDE,
                    size.ws_col < LARGEST_SIDE ? size.ws_col : LARGEST_SIDE);
    }
    clearok(curscr, TRUE);
}

Key terminal_key(void) {
    wint_t code;
    int kind = get_wch(&code);
    if (kind == ERR) {
        return PRESS_NONE;
    }
    if (kind != KEY_CODE_YES) {
        return code == '\r'   ? PRESS_ENTER
               : code == '\b' ? PRESS_BACKSPACE
               : code         ? (Key)code
                              : PRESS_OTHER;
    }
    for (size_t i = 0; i < sizeof SPECIAL_KEYS / sizeof *SPECIAL_KEYS; i++) {
        if (SPECIAL_KEYS[i][0] == (int)code) {
            return SPECIAL_KEYS[i][1];
        }
    }
    return PRESS_OTHER;
}

Area terminal_begin(void) {
    erase();
    return (Area){0, 0, getmaxx(stdscr), getmaxy(stdscr)};
}

/* Paints the first glyph, with the marks that combine with it. */
static void paint_glyph(const Terminal *terminal, int left, int top, Row row) {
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

void terminal_show(void) {
    refresh();
}
