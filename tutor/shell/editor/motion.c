/* Moving about in the editor: the cursor, the selection, searching and folding. */
#include <ctype.h>
#include <string.h>
#include <strings.h>
#include <sys/param.h>

#include "tutor/shell/editor/editor.h"
#include "tutor/shell/editor/syntax.h"

enum { WIDTH_BEFORE_PAINTING = 80 };

static const Rows *fresh_rows(Editor *editor) {
    int width = editor->rows.width ? editor->rows.width : WIDTH_BEFORE_PAINTING;
    rows_set(&editor->rows, &editor->document, width);
    return &editor->rows;
}

/* Opens the folds that hide an offset, or with `heading` the one that starts there. */
static bool unfold(Editor *editor, size_t offset, bool heading) {
    Buffer *list = &editor->document.folds;
    Span *folds = (Span *)(void *)list->data;
    size_t kept = 0, count = list->size / sizeof(Span);
    for (size_t i = 0; i < count; i++) {
        if (heading ? folds[i].from != offset : offset <= folds[i].from || offset > folds[i].to) {
            folds[kept++] = folds[i];
        }
    }
    buffer_truncate(list, kept * sizeof(Span));
    if (kept < count) {
        buffer_truncate(&editor->rows.items, 0);
    }
    return kept < count;
}

void editor_move(Editor *editor, size_t offset, bool selecting) {
    editor->cursor = MIN(offset, editor->document.text.size);
    editor->anchor = selecting ? editor->anchor : editor->cursor;
    editor->goal = 0;
    editor->stroke = STROKE_OTHER;
    editor->roaming = false;
    unfold(editor, editor->cursor, false);
}

void editor_go_to_line(Editor *editor, int line) {
    const Document *document = &editor->document;
    editor_move(editor, document_after_indent(document, document_line(document, line)), false);
}

int editor_line(const Editor *editor) {
    return document_line_number(&editor->document, editor->cursor);
}

Span editor_selection(const Editor *editor) {
    return (Span){MIN(editor->cursor, editor->anchor), MAX(editor->cursor, editor->anchor)};
}

size_t editor_offset_at(Editor *editor, int left, int top) {
    return rows_offset_at(fresh_rows(editor), &editor->document,
                          editor->top + top - editor->area.top, left - editor->area.left);
}

static void move_by_rows(Editor *editor, int count, bool selecting) {
    const Rows *rows = fresh_rows(editor);
    const Document *document = &editor->document;
    int column = editor->goal ? editor->goal - 1 : rows_column_of(rows, document, editor->cursor);
    int index = rows_index_of(rows, editor->cursor) + count;
    size_t offset = index < 0                   ? 0
                    : index >= rows_count(rows) ? rows_get(rows, index).span.to
                                                : rows_offset_at(rows, document, index, column);
    editor_move(editor, offset, selecting);
    editor->goal = column + 1;
}

static bool in_word(char byte) {
    return syntax_is_word(byte) || (byte & 0x80);
}

static size_t word_start(const char *text, size_t at) {
    while (at > 0 && in_word(text[at - 1])) {
        at--;
    }
    return at;
}

static size_t word_end(const char *text, size_t at) {
    while (in_word(text[at])) {
        at++;
    }
    return at;
}

/* Passes spaces, and then a word or one other character. */
static size_t next_word(const char *text, size_t at, bool backwards) {
    if (!backwards) {
        at += strspn(text + at, " \t");
        return in_word(text[at]) ? word_end(text, at) : at + (text[at] != '\0');
    }
    while (at > 0 && (text[at - 1] == ' ' || text[at - 1] == '\t')) {
        at--;
    }
    return at > 0 && !in_word(text[at - 1]) ? at - 1 : word_start(text, at);
}

void editor_select_word(Editor *editor) {
    const char *text = buffer_text(&editor->document.text);
    editor_move(editor, word_start(text, editor->cursor), false);
    editor_move(editor, word_end(text, editor->cursor), true);
}

/* SIZE_MAX for a command that does not move along the text. */
static size_t destination(const Editor *editor, Command command, bool selecting) {
    const Document *document = &editor->document;
    Span line = document_line_at(document, editor->cursor), selection = editor_selection(editor);
    size_t indented = document_after_indent(document, line);
    bool collapses = !selecting && selection.from < selection.to;
    switch (command) {
    case COMMAND_LEFT:
        return collapses ? selection.from : rows_step_back(document, editor->cursor);
    case COMMAND_RIGHT:
        return collapses ? selection.to : rows_step_on(document, editor->cursor);
    case COMMAND_WORD_LEFT:
    case COMMAND_WORD_RIGHT:
        return next_word(buffer_text(&document->text), editor->cursor,
                         command == COMMAND_WORD_LEFT);
    case COMMAND_LINE_START:
        return editor->cursor == indented ? line.from : indented;
    case COMMAND_LINE_END:
        return line.to;
    case COMMAND_TOP:
        return 0;
    case COMMAND_BOTTOM:
        return document->text.size;
    default:
        return SIZE_MAX;
    }
}

bool editor_travel(Editor *editor, Command command, bool selecting) {
    size_t offset = destination(editor, command, selecting);
    if (offset != SIZE_MAX) {
        editor_move(editor, offset, selecting);
    } else if (command == COMMAND_UP || command == COMMAND_DOWN) {
        move_by_rows(editor, command == COMMAND_UP ? -1 : 1, selecting);
    } else if (command == COMMAND_PAGE_UP || command == COMMAND_PAGE_DOWN) {
        int leap = MAX(1, editor->area.height - 1) * (command == COMMAND_PAGE_UP ? -1 : 1);
        editor->top += leap;
        move_by_rows(editor, leap, selecting);
    } else if (command == COMMAND_SELECT_ALL) {
        editor->anchor = 0;
        editor_move(editor, editor->document.text.size, true);
    } else {
        return false;
    }
    return true;
}

bool editor_find(Editor *editor, const char *query, size_t from, bool backwards) {
    const char *text = buffer_text(&editor->document.text);
    size_t size = strlen(query), total = editor->document.text.size;
    bool exact = false;
    for (size_t i = 0; i < size; i++) {
        exact |= query[i] > 0 && isupper(query[i]);
    }
    for (size_t i = 0; size > 0 && i < total; i++) {
        size_t at = (backwards ? from + total - 1 - i : from + i) % total;
        if ((exact ? strncmp : strncasecmp)(text + at, query, size) == 0) {
            editor_move(editor, at, false);
            editor_move(editor, at + size, true);
            return true;
        }
    }
    return false;
}

bool editor_fold(Editor *editor) {
    Document *document = &editor->document;
    Span line = document_line_at(document, editor->cursor), body;
    if (unfold(editor, line.to, true)) {
        return true;
    }
    if (!syntax_function_around(document, line, &body)) {
        return false;
    }
    editor_move(editor, MIN(editor->cursor, body.from), false);
    buffer_add(&document->folds, &body, sizeof body);
    return true;
}
