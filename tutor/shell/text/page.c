#include "tutor/shell/text/page.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "support/text.h"
#include "tutor/shell/text/ascii.h"

enum { TAB_WIDTH = 4, NO_BREAK_SPACE = 0xa0, REPLACEMENT = 0xfffd };

/* A cell of a picture is a number beyond Unicode: this bit, then its plate, row and column. */
#define PLATE_BIT 0x80000000U
enum { SIDE_BITS = 10, SIDE_MASK = (1 << SIDE_BITS) - 1 };

static size_t glyph_count(const Page *page) {
    return page->glyphs.size / sizeof(Glyph);
}

static int ended_rows(const Page *page) {
    return (int)(page->ends.size / sizeof(size_t));
}

static size_t row_start(const Page *page, int index) {
    size_t start = 0;
    if (index > 0) {
        memcpy(&start, page->ends.data + (size_t)(index - 1) * sizeof start, sizeof start);
    }
    return start;
}

static void end_row(Page *page) {
    size_t end = glyph_count(page);
    buffer_add(&page->ends, &end, sizeof end);
}

static void add_glyph(Page *page, Look look, uint32_t character, int width) {
    Glyph glyph = {character, (uint8_t)look, (uint8_t)width};
    buffer_add(&page->glyphs, &glyph, sizeof glyph);
}

static void add_character(Page *page, Look look, uint32_t character) {
    if (character == '\n') {
        end_row(page);
    } else if (character == '\t') {
        size_t column = glyph_count(page) - row_start(page, ended_rows(page));
        for (size_t i = column % TAB_WIDTH; i < TAB_WIDTH; i++) {
            add_glyph(page, look, ' ', 1);
        }
    } else if (character == NO_BREAK_SPACE) {
        add_glyph(page, look | LOOK_JOINED, ' ', 1);
    } else if (character < 0x80) {
        add_glyph(page, look, character, 1);
    } else if (page->ascii) {
        for (const char *letter = ascii_spelling(character); *letter; letter++) {
            add_glyph(page, look, (uint32_t)*letter, 1);
        }
    } else {
        int width = wcwidth((wchar_t)character);
        add_glyph(page, look, width < 0 ? REPLACEMENT : character, width < 0 ? 1 : width);
    }
}

void page_add_bytes(Page *page, Look look, const char *bytes, size_t size) {
    Buffer safe = {0};
    text_add_safe(&safe, bytes, size);
    const char *cursor = buffer_text(&safe), *end = cursor + safe.size;
    while (cursor < end) {
        add_character(page, look, text_next(&cursor, end));
    }
    buffer_free(&safe);
}

void page_add(Page *page, Look look, const char *text) {
    page_add_bytes(page, look, text, strlen(text));
}

void page_format(Page *page, Look look, const char *format, ...) {
    char *text = NULL;
    va_list arguments;
    va_start(arguments, format);
    if (vasprintf(&text, format, arguments) >= 0) {
        page_add(page, look, text);
        free(text);
    }
    va_end(arguments);
}

void page_repeat(Page *page, Look look, const char *text, int count) {
    for (int i = 0; i < count; i++) {
        page_add(page, look, text);
    }
}

void page_add_row(Page *page, Row row) {
    if (row.count) {
        buffer_add(&page->glyphs, row.glyphs, row.count * sizeof(Glyph));
    }
}

void page_add_plate(Page *page, size_t plate, int columns, int rows) {
    for (int row = 0; row < rows; row++) {
        uint32_t start = PLATE_BIT | ((uint32_t)plate << SIDE_BITS | (uint32_t)row) << SIDE_BITS;
        for (int column = 0; column < columns; column++) {
            add_glyph(page, INK_PLAIN, start | (uint32_t)column, 1);
        }
        end_row(page);
    }
}

bool page_is_plate(Glyph glyph, PlateCell *cell) {
    uint32_t bits = glyph.character & ~PLATE_BIT;
    *cell = (PlateCell){bits >> 2 * SIDE_BITS, (int)(bits & SIDE_MASK),
                        (int)(bits >> SIDE_BITS & SIDE_MASK)};
    return bits != glyph.character;
}

void page_add_bar(Page *page, int done, int total, int width) {
    int filled = total > 0 ? done * width / total : 0;
    if (done > 0 && filled == 0) {
        filled = 1;
    }
    page_repeat(page, INK_GREEN, "█", filled);
    page_repeat(page, INK_FAINT, "░", width - filled);
}

void page_gap(Page *page) {
    while (page_row(page, page_height(page) - 1).count && !page->ends.failed) {
        end_row(page);
    }
}

/* How many glyphs of `text` go on a row with `room` columns: at least one, if there are any. */
static size_t fitting(Row text, int room) {
    size_t count = 0, space = 0, joined = 0, slash = 0;
    bool begun = false;
    for (int used = 0; count < text.count; count++) {
        const Glyph *glyph = &text.glyphs[count];
        if (glyph->character != ' ') {
            begun = true;
        } else if (begun) {
            *(glyph->look & LOOK_JOINED ? &joined : &space) = count;
        }
        used += glyph->width;
        if (used > room && count > 0 && glyph->width > 0) {
            return space ? space : slash ? slash : joined ? joined : count;
        }
        slash = glyph->character == '/' && count > 0 ? count + 1 : slash;
    }
    return count;
}

void page_wrap(Page *page, Row text, Row first, Row rest, int width) {
    Row lead = first;
    do {
        size_t count = fitting(text, width - row_width(lead));
        page_add_row(page, lead);
        page_add_row(page, (Row){text.glyphs, count});
        end_row(page);
        while (count < text.count && text.glyphs[count].character == ' ') {
            count++;
        }
        text = count < text.count ? (Row){text.glyphs + count, text.count - count} : (Row){0};
        lead = rest;
    } while (text.count);
}

void page_pour(Page *page, Page *text, Look mark_look, const char *mark, int width) {
    Page leads = {.ascii = page->ascii};
    page_format(&leads, mark_look, "%s\n", mark);
    page_repeat(&leads, INK_PLAIN, " ", page_width(&leads));
    for (int i = 0; i < page_height(text); i++) {
        page_wrap(page, page_row(text, i), page_row(&leads, i > 0), page_row(&leads, 1), width);
    }
    page_clear(&leads);
    page_clear(text);
}

void page_say(Page *page, Look look, const char *text, int width) {
    Page words = {.ascii = page->ascii};
    page_add(&words, look, text);
    page_pour(page, &words, INK_PLAIN, "", width);
}

int page_height(const Page *page) {
    int ended = ended_rows(page);
    return ended + (glyph_count(page) > row_start(page, ended));
}

int page_width(const Page *page) {
    int widest = 0;
    for (int i = 0; i < page_height(page); i++) {
        int width = row_width(page_row(page, i));
        widest = width > widest ? width : widest;
    }
    return widest;
}

Row page_row(const Page *page, int index) {
    if (index < 0 || index > ended_rows(page) || !page->glyphs.data) {
        return (Row){0};
    }
    size_t start = row_start(page, index);
    size_t end = index < ended_rows(page) ? row_start(page, index + 1) : glyph_count(page);
    return (Row){(const Glyph *)(const void *)page->glyphs.data + start, end - start};
}

int row_width(Row row) {
    int width = 0;
    for (size_t i = 0; i < row.count; i++) {
        width += row.glyphs[i].width;
    }
    return width;
}

void page_clear(Page *page) {
    buffer_free(&page->glyphs);
    buffer_free(&page->ends);
}
