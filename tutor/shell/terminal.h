/* The terminal: keys in, rows of glyphs out. This is the only module that calls curses. */
#ifndef MONGE_TUTOR_SHELL_TERMINAL_H
#define MONGE_TUTOR_SHELL_TERMINAL_H

#include "support/error.h"
#include "tutor/shell/input.h"
#include "tutor/shell/text/page.h"

typedef struct Terminal Terminal;

typedef struct {
    int left, top, width, height;
} Area;

/* Takes over the terminal and the signals. NULL on failure. */
Terminal *terminal_open(Error *error);
void terminal_close(Terminal *terminal);

/* True outside UTF-8 locales. */
bool terminal_is_ascii(void);

/* Gives the terminal back as it was, until the next terminal_show. */
void terminal_leave(void);

/* Takes up the terminal's present size, and makes the next terminal_show paint everything. */
void terminal_refit(void);

bool terminal_is_coloured(const Terminal *terminal);

/* The next input, without waiting; PRESS_NONE if there is none. Ctrl-C and Ctrl-Z are keys here. */
Input terminal_input(Terminal *terminal);

/* How many milliseconds to wait for the rest of an escape sequence; -1 if none has begun. */
int terminal_patience(const Terminal *terminal);

/* Offers text to the desktop's clipboard, which not every terminal passes on. */
void terminal_copy(const Buffer *text);

/* Starts a frame, and gives the whole of it. */
Area terminal_begin(Terminal *terminal);

/* The cursor is hidden in a frame that does not place it. */
void terminal_place_cursor(Terminal *terminal, int left, int top);

/* Paints a row from its column `skip` onwards, cut to `width` columns. */
void terminal_paint(const Terminal *terminal, int left, int top, int width, Row row, int skip);

/* While it has the mouse, the terminal selects text only with Shift held. */
void terminal_show(Terminal *terminal, bool with_mouse);

/* Milliseconds on a clock that never goes back. */
int64_t terminal_now(void);

#endif
