#include "tutor/shell/editor/rows.h"

#include <sys/param.h>
#include <wchar.h>

#include "support/text.h"

enum { TAB_WIDTH = 4, HANGING = 2 };

static bool turns_text_round(uint32_t character) {
    return character == 0x200e || character == 0x200f || character == 0x61c ||
           (character >= 0x202a && character <= 0x202e) ||
           (character >= 0x2066 && character <= 0x2069);
}

Glyph rows_glyph(const Document *document, size_t *offset, int column) {
    const char *text = buffer_text(&document->text), *cursor = text + *offset;
    if (*cursor >= ' ' && *cursor < 0x7f) {
        ++*offset;
        return (Glyph){(uint32_t)*cursor, INK_PLAIN, 1};
    }
    bool opens_line = *offset == 0 || cursor[-1] == '\n';
    uint32_t character = text_next(&cursor, text + document->text.size);
    *offset = (size_t)(cursor - text);
    if (character == '\t') {
        return (Glyph){' ', INK_PLAIN, (uint8_t)(TAB_WIDTH - column % TAB_WIDTH)};
    }
    int width = character < 0xa0 || turns_text_round(character) ? -1 : wcwidth((wchar_t)character);
    if (width < 0 || (width == 0 && opens_line)) {
        return (Glyph){'?', LOOK_REVERSE, 1};
    }
    return (Glyph){character, INK_PLAIN, (uint8_t)width};
}

size_t rows_step_on(const Document *document, size_t offset) {
    if (offset < document->text.size) {
        rows_glyph(document, &offset, 0);
    }
    for (size_t next = offset; next < document->text.size; offset = next) {
        if (rows_glyph(document, &next, 0).width > 0) {
            break;
        }
    }
    return offset;
}

size_t rows_step_back(const Document *document, size_t offset) {
    const char *text = buffer_text(&document->text);
    while (offset > 0) {
        size_t probe = --offset;
        if ((text[offset] & 0xc0) != 0x80 && rows_glyph(document, &probe, 0).width > 0) {
            break;
        }
    }
    return offset;
}

/* Where a row that starts in a column ends: after a space, if that leaves it half full. */
static size_t row_end(const Document *document, Span rest, int column, int width) {
    size_t space = 0;
    for (size_t at = rest.from, next = at; at < rest.to; at = next) {
        Glyph glyph = rows_glyph(document, &next, column);
        column += glyph.width;
        if (column > width && glyph.width > 0 && at > rest.from) {
            return space ? space : at;
        }
        space = glyph.character == ' ' && column > width / 2 ? next : space;
    }
    return rest.to;
}

/* The end of what is hidden after a line, or of the line itself. */
static size_t fold_end(const Document *document, size_t line_end) {
    const Span *folds = (const Span *)(const void *)document->folds.data;
    for (size_t i = 0; i < document->folds.size / sizeof(Span); i++) {
        if (folds[i].from == line_end) {
            return folds[i].to;
        }
    }
    return line_end;
}

void rows_set(Rows *rows, const Document *document, int width) {
    if (rows->items.size && rows->revision == document->revision && rows->width == width &&
        rows->folds == document->folds.size) {
        return;
    }
    *rows = (Rows){rows->items, document->revision, document->folds.size, width};
    buffer_truncate(&rows->items, 0);
    const char *text = buffer_text(&document->text);
    int number = 1;
    for (size_t start = 0; start <= document->text.size; number++) {
        Span line = document_line_at(document, start);
        size_t end = fold_end(document, line.to);
        size_t indent = document_after_indent(document, line) - start;
        TextRow row = {{start, start}, number, .first = true};
        do {
            row.span.from = row.span.to;
            row.span.to = row_end(document, (Span){row.span.from, line.to}, row.indent, width);
            row.folded = row.span.to == line.to && end > line.to;
            buffer_add(&rows->items, &row, sizeof row);
            row.first = false;
            row.indent = (int)MIN(indent + HANGING, (size_t)width / 3);
        } while (row.span.to < line.to);
        for (size_t i = line.to; i < end; i++) {
            number += text[i] == '\n';
        }
        start = end + 1;
    }
}

int rows_count(const Rows *rows) {
    return (int)(rows->items.size / sizeof(TextRow));
}

TextRow rows_get(const Rows *rows, int index) {
    const TextRow *items = (const TextRow *)(const void *)rows->items.data;
    return rows_count(rows) ? items[MAX(0, MIN(index, rows_count(rows) - 1))] : (TextRow){0};
}

int rows_index_of(const Rows *rows, size_t offset) {
    int low = 0;
    for (int high = rows_count(rows); high - low > 1;) {
        int middle = low + (high - low) / 2;
        *(rows_get(rows, middle).span.from <= offset ? &low : &high) = middle;
    }
    return low;
}

int rows_column_of(const Rows *rows, const Document *document, size_t offset) {
    TextRow row = rows_get(rows, rows_index_of(rows, offset));
    int column = row.indent;
    for (size_t at = row.span.from; at < MIN(offset, row.span.to);) {
        column += rows_glyph(document, &at, column).width;
    }
    return column;
}

size_t rows_offset_at(const Rows *rows, const Document *document, int index, int column) {
    TextRow row = rows_get(rows, index);
    size_t at = row.span.from;
    for (int reached = row.indent; at < row.span.to; at = rows_step_on(document, at)) {
        reached += rows_glyph(document, &(size_t){at}, reached).width;
        if (reached > column) {
            return at;
        }
    }
    /* The end of a row that wraps is the start of the next. */
    bool wraps = at < document->text.size && document->text.data[at] != '\n';
    return wraps ? rows_step_back(document, at) : at;
}
