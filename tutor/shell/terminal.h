/* The terminal: keys in, rows of glyphs out. This is the only module that calls curses. */
#ifndef MONGE_TUTOR_SHELL_TERMINAL_H
#define MONGE_TUTOR_SHELL_TERMINAL_H

#include "support/error.h"
#include "tutor/shell/background.h"
#include "tutor/shell/graphics/plate.h"
#include "tutor/shell/input.h"
#include "tutor/shell/text/page.h"

typedef struct Terminal Terminal;

typedef struct {
    int left, top, width, height;
} Area;

/* Takes over the terminal and the signals. `encoder` prepares pictures for it, and is to be
 * stopped between terminal_leave and terminal_close. NULL on failure. */
Terminal *terminal_open(Protocol wish, Background *encoder, Error *error);
void terminal_close(Terminal *terminal);

/* True outside UTF-8 locales. */
bool terminal_is_ascii(void);

/* Gives the terminal back as it was, until the next terminal_show. */
void terminal_leave(Terminal *terminal);

/* Takes up the terminal's present size, and makes the next terminal_show paint everything. */
void terminal_refit(Terminal *terminal);

bool terminal_is_coloured(const Terminal *terminal);

/* How it shows pictures, as far as it has told. Any thread may ask. */
Medium terminal_medium(const Terminal *terminal);

/* Whether that has changed since this was last asked. */
bool terminal_take_change(Terminal *terminal);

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

/* Paints a plate, cut to an area. Whatever is painted later covers it. */
void terminal_paint_plate(const Terminal *terminal, Plate *plate, Area area);

/* Says which plates the glyphs from page_add_plate stand for, in the rest of this frame. */
void terminal_lend_plates(Terminal *terminal, Plate *const *plates, size_t count);

/* While it has the mouse, the terminal selects text only with Shift held. */
void terminal_show(Terminal *terminal, bool with_mouse);

#endif
