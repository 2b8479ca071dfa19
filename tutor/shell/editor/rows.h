/* A document set in rows of a given width: long lines wrap, and folded ones are left out. */
#ifndef MONGE_TUTOR_SHELL_EDITOR_ROWS_H
#define MONGE_TUTOR_SHELL_EDITOR_ROWS_H

#include "tutor/shell/editor/document.h"
#include "tutor/shell/text/page.h"

typedef struct {
    Span span;
    int line;    /* from 1 */
    int indent;  /* blank columns before a row that carries on a line */
    bool first;  /* of its line */
    bool folded; /* the lines after it are hidden */
} TextRow;

/* Start with all zeros. */
typedef struct {
    Buffer items;
    uint64_t revision;
    size_t folds;
    int width;
} Rows;

/* Does nothing if the rows are up to date. */
void rows_set(Rows *rows, const Document *document, int width);

int rows_count(const Rows *rows);

/* The nearest row, if there is none with that index. */
TextRow rows_get(const Rows *rows, int index);
int rows_index_of(const Rows *rows, size_t offset);

int rows_column_of(const Rows *rows, const Document *document, size_t offset);
size_t rows_offset_at(const Rows *rows, const Document *document, int index, int column);

/* How the character at `*offset` shows in a column, and moves past it. A tab is a wide space, and
 * whatever could steer a terminal is a question mark. */
Glyph rows_glyph(const Document *document, size_t *offset, int column);

/* The place after or before a character with the marks that combine with it. */
size_t rows_step_on(const Document *document, size_t offset);
size_t rows_step_back(const Document *document, size_t offset);

#endif
