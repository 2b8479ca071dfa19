/* Styled text in rows, measured in columns and ready to paint. It knows nothing of curses.
 *
 * Whatever is added is made safe for a terminal first. When memory runs out a page stops growing,
 * so the worst outcome is text cut short. */
#ifndef MONGE_TUTOR_SHELL_TEXT_PAGE_H
#define MONGE_TUTOR_SHELL_TEXT_PAGE_H

#include <stdint.h>

#include "support/buffer.h"

/* One ink, with any of the flags. */
typedef int Look;
enum { INK_PLAIN, INK_FAINT, INK_BLUE, INK_ORANGE, INK_GREEN, INK_RED, INK_PURPLE, INK_SKY };
enum {
    INK_COUNT = 8,
    LOOK_INK = INK_COUNT - 1, /* the bits that hold the ink */
    LOOK_BOLD = 8,
    LOOK_ITALIC = 16,
    LOOK_UNDERLINE = 32,
    LOOK_REVERSE = 64,
    LOOK_JOINED = 128, /* a row breaks at such a space only as a last resort */
    LOOK_ACCENT = INK_BLUE | LOOK_BOLD
};

/* The widest that prose is set, however wide the terminal. */
enum { PAGE_READABLE_WIDTH = 76 };

typedef struct {
    uint32_t character;
    uint8_t look;
    uint8_t width; /* 0 for a mark that combines with the glyph before it */
} Glyph;

/* A view into a page, good until that page changes. All zeros is an empty row. */
typedef struct {
    const Glyph *glyphs;
    size_t count;
} Row;

/* Start one as `(Page){.ascii = ...}`. An ASCII page spells other characters in ASCII. */
typedef struct {
    Buffer glyphs, ends;
    bool ascii;
} Page;

/* These add to the last row. A newline ends it, and a tab becomes spaces. */
void page_add(Page *page, Look look, const char *text);
void page_add_bytes(Page *page, Look look, const char *bytes, size_t size);
void page_format(Page *page, Look look, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void page_repeat(Page *page, Look look, const char *text, int count);
void page_add_row(Page *page, Row row);

/* A glyph can stand for one cell of a picture, which then wraps, scrolls and is cut as text is. */
typedef struct {
    size_t plate;    /* which picture, below 2048: see terminal_lend_plates */
    int column, row; /* below 1024 */
} PlateCell;

/* Adds the whole rows of a picture. */
void page_add_plate(Page *page, size_t plate, int columns, int rows);
bool page_is_plate(Glyph glyph, PlateCell *cell);

/* Adds a bar `width` columns long, filled in proportion. It is full only when all is done. */
void page_add_bar(Page *page, int done, int total, int width);

/* Leaves one empty row after whatever the page holds. */
void page_gap(Page *page);

/* Adds `text` as whole rows of at most `width` columns, broken at a space or else after a slash.
 * The first starts with `first` and the others with `rest`. */
void page_wrap(Page *page, Row text, Row first, Row rest, int width);

/* Wraps every row of `text`, which is then emptied. `mark` hangs in front of it all. */
void page_pour(Page *page, Page *text, Look mark_look, const char *mark, int width);

/* Wraps plain text. */
void page_say(Page *page, Look look, const char *text, int width);

/* A last row that has not been ended counts if it holds anything. */
int page_height(const Page *page);
int page_width(const Page *page);

/* An empty row if there is no such row. */
Row page_row(const Page *page, int index);
int row_width(Row row);

/* Leaves the page empty and usable. */
void page_clear(Page *page);

#endif
