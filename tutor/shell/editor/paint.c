/* The editor on the screen. */
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "tutor/shell/editor/editor.h"
#include "tutor/shell/text/listing.h"

static void colour(Editor *editor) {
    const Buffer *text = &editor->document.text;
    if (editor->seen == editor->document.revision) {
        return;
    }
    editor->seen = editor->document.revision;
    buffer_truncate(&editor->looks, 0);
    char *looks = buffer_extend(&editor->looks, text->size);
    for (size_t at = 0, size = 0; looks && at < text->size; at += size) {
        Look look = INK_PLAIN;
        size = listing_token(text->data + at, &look);
        memset(looks + at, look, size);
    }
}

/* Sets the rows, leaving a column for the cursor after the longest. Returns the gutter's width. */
static int set_rows(Editor *editor, int width) {
    const Document *document = &editor->document;
    int gutter = snprintf(NULL, 0, "%d ", document_line_number(document, document->text.size));
    rows_set(&editor->rows, document, MAX(1, width - gutter - 1));
    return gutter;
}

int editor_height(Editor *editor, int width) {
    set_rows(editor, width);
    return rows_count(&editor->rows);
}

static void add_text(const Editor *editor, TextRow row, Page *page) {
    const Document *document = &editor->document;
    Span selection = editor_selection(editor);
    int column = row.indent;
    page_repeat(page, INK_PLAIN, " ", column);
    for (size_t at = row.span.from, next = at; at < row.span.to; at = next) {
        Glyph glyph = rows_glyph(document, &next, column);
        glyph.look |= at < editor->looks.size ? (uint8_t)editor->looks.data[at] : 0;
        glyph.look ^= at >= selection.from && at < selection.to ? LOOK_REVERSE : 0;
        column += glyph.width;
        if (glyph.character == ' ') {
            page_repeat(page, glyph.look, " ", glyph.width);
        } else {
            page_add_row(page, (Row){&glyph, 1});
        }
    }
    if (row.folded) {
        page_add(page, INK_FAINT, " … end");
    } else if (row.span.to >= selection.from && row.span.to < selection.to &&
               document->text.data[row.span.to] == '\n') {
        page_add(page, LOOK_REVERSE, " ");
    }
}

void editor_paint(Editor *editor, Terminal *terminal, Area area, int faulty) {
    const Rows *rows = &editor->rows;
    int gutter = set_rows(editor, area.width), here = rows_index_of(rows, editor->cursor);
    colour(editor);
    if (!editor->roaming) {
        int around = MIN(1, (area.height - 1) / 2);
        editor->top = MIN(MAX(editor->top, here + around + 1 - area.height), here - around);
    }
    editor->top = MAX(0, MIN(editor->top, rows_count(rows) - area.height));
    editor->area = (Area){area.left + gutter, area.top, area.width - gutter, area.height};
    /* Lua puts a missing `end` on the line after the last. */
    faulty = MIN(faulty, rows_get(rows, rows_count(rows) - 1).line);
    for (int i = 0; i < area.height && editor->top + i < rows_count(rows); i++) {
        TextRow row = rows_get(rows, editor->top + i);
        Page page = {.ascii = terminal_is_ascii()};
        int last = row.folded ? rows_get(rows, editor->top + i + 1).line - 1 : row.line;
        if ((row.first && faulty == row.line) || (faulty > row.line && faulty <= last)) {
            page_format(&page, INK_RED | LOOK_BOLD | LOOK_REVERSE, "%*d", gutter - 1, row.line);
            page_add(&page, INK_RED | LOOK_BOLD, "▸");
        } else if (row.first) {
            page_format(&page, row.line == rows_get(rows, here).line ? LOOK_BOLD : INK_FAINT,
                        "%*d ", gutter - 1, row.line);
        } else {
            page_repeat(&page, INK_PLAIN, " ", gutter);
        }
        add_text(editor, row, &page);
        terminal_paint(terminal, area.left, area.top + i, area.width, page_row(&page, 0), 0);
        page_clear(&page);
    }
}

bool editor_cursor_place(const Editor *editor, int *left, int *top) {
    int row = rows_index_of(&editor->rows, editor->cursor) - editor->top;
    *left = editor->area.left + rows_column_of(&editor->rows, &editor->document, editor->cursor);
    *top = editor->area.top + row;
    return row >= 0 && row < editor->area.height;
}
