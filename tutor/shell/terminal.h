/* The terminal: keys in, rows of glyphs out. This is the only module that calls curses. */
#ifndef MONGE_TUTOR_SHELL_TERMINAL_H
#define MONGE_TUTOR_SHELL_TERMINAL_H

#include "support/error.h"
#include "tutor/shell/text/page.h"

typedef struct Terminal Terminal;

typedef struct {
    int left, top, width, height;
} Area;

/* A character, or one of these. */
typedef int Key;
enum {
    PRESS_NONE = 0,
    PRESS_TAB = '\t',
    PRESS_ENTER = '\n',
    PRESS_CONTROL_L = 12,
    PRESS_ESCAPE = 27,
    PRESS_BACKSPACE = 127,
    PRESS_OTHER = 0x110000,
    PRESS_UP,
    PRESS_DOWN,
    PRESS_LEFT,
    PRESS_RIGHT,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_HOME,
    PRESS_END,
    PRESS_BACK_TAB
};

/* Takes over the terminal and the signals. NULL on failure. */
Terminal *terminal_open(Error *error);
void terminal_close(Terminal *terminal);

/* True outside UTF-8 locales. */
bool terminal_is_ascii(void);

/* Gives the terminal back as it was, until the next terminal_show. */
void terminal_leave(void);

/* Takes up the terminal's present size, and makes the next terminal_show paint everything. */
void terminal_refit(void);

/* The next key, without waiting. */
Key terminal_key(void);

/* Starts a frame, and gives the whole of it. */
Area terminal_begin(void);

/* Paints a row from its column `skip` onwards, cut to `width` columns. */
void terminal_paint(const Terminal *terminal, int left, int top, int width, Row row, int skip);
void terminal_show(void);

#endif
