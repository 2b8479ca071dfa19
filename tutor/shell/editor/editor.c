/* Changing the text: typing, indenting, erasing, the clipboard and nudging. */
#include "tutor/shell/editor/editor.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "script/limits.h"
#include "support/text.h"
#include "tutor/shell/editor/syntax.h"

enum { LONGEST_NUMBER = 15 };

bool editor_replace(Editor *editor, Span span, const char *bytes, size_t size, bool joined) {
    size_t removed = span.to - span.from;
    bool fits =
        size <= removed || editor->document.text.size - removed + size <= LIMIT_SOURCE_BYTES;
    if (!fits || !document_replace(&editor->document, span, bytes, size, joined)) {
        editor->full = true;
        return false;
    }
    editor_move(editor, span.from + size, false);
    return true;
}

/* Where an offset is once a span has been given another size. */
static size_t shifted(size_t offset, Span span, size_t size) {
    return offset >= span.to ? offset - (span.to - span.from) + size : MIN(offset, span.from);
}

/* Replaces a span, and leaves the cursor and the anchor with the text that they were at. */
static bool replace_aside(Editor *editor, Span span, const char *bytes, size_t size, bool joined) {
    size_t cursor = shifted(editor->cursor, span, size);
    size_t anchor = shifted(editor->anchor, span, size);
    if (!editor_replace(editor, span, bytes, size, joined)) {
        return false;
    }
    editor->anchor = anchor;
    editor_move(editor, cursor, true);
    return true;
}

void editor_adopt(Editor *editor, const Buffer *text) {
    Span removed, added;
    document_difference(&editor->document.text, text, &removed, &added);
    size_t size = added.to - added.from;
    size_t cursor = editor->cursor ? shifted(editor->cursor, removed, size) : 0;
    if (document_replace(&editor->document, removed, buffer_text(text) + added.from, size, false)) {
        editor_move(editor, cursor, false);
    }
}

static const char *indent_unit(const Document *document) {
    return strstr(buffer_text(&document->text), "\n\t") ? "\t" : "  ";
}

/* Appends the indentation of the line that holds an offset, as far as that offset. */
static void add_indent_of(const Document *document, size_t offset, Buffer *indent) {
    Span line = document_line_at(document, offset);
    size_t end = MIN(document_after_indent(document, line), offset);
    buffer_add(indent, buffer_text(&document->text) + line.from, end - line.from);
}

static bool line_closes(const Editor *editor) {
    const Document *document = &editor->document;
    size_t start = document_after_indent(document, document_line_at(document, editor->cursor));
    return syntax_closes(buffer_text(&document->text) + start);
}

/* Lines up the cursor's line with the block that it is in, or that it closes. */
static void reindent(Editor *editor) {
    const Document *document = &editor->document;
    Span line = document_line_at(document, editor->cursor);
    size_t opener = 0;
    if (!syntax_is_prose(document, editor->cursor) && syntax_opener(document, line.from, &opener)) {
        Buffer indent = {0};
        add_indent_of(document, opener, &indent);
        buffer_add_text(&indent, line_closes(editor) ? "" : indent_unit(document));
        replace_aside(editor, (Span){line.from, document_after_indent(document, line)},
                      buffer_text(&indent), indent.size, true);
        buffer_free(&indent);
    }
}

void editor_type(Editor *editor, uint32_t character) {
    Buffer bytes = {0};
    text_add_character(&bytes, character);
    bool closed = line_closes(editor);
    bool joined = editor->stroke == STROKE_TYPING &&
                  (character == ' ' || editor->document.text.data[editor->cursor - 1] != ' ');
    if (editor_replace(editor, editor_selection(editor), buffer_text(&bytes), bytes.size, joined)) {
        if (closed != line_closes(editor)) {
            reindent(editor);
        }
        editor->stroke = STROKE_TYPING;
    }
    buffer_free(&bytes);
}

static void break_line(Editor *editor) {
    const Document *document = &editor->document;
    const char *text = buffer_text(&document->text);
    Span span = editor_selection(editor), line = document_line_at(document, span.from);
    size_t opener = 0, start = document_after_indent(document, line);
    Buffer bytes = {0};
    buffer_add_text(&bytes, "\n");
    if (start < span.from) {
        span.to += strspn(text + span.to, " \t");
        bool inside = syntax_opener(document, span.from, &opener);
        bool branches = syntax_closes(text + start) && strncmp(text + start, "else", 4) == 0;
        bool deeper =
            ((inside && opener >= line.from) || branches) && !syntax_closes(text + span.to);
        add_indent_of(document, inside && syntax_closes(text + span.to) ? opener : start, &bytes);
        buffer_add_text(&bytes, deeper ? indent_unit(document) : "");
    } else {
        /* The indentation moves down, and leaves no spaces on an empty line. */
        add_indent_of(document, span.from, &bytes);
        span.from = line.from;
    }
    editor_replace(editor, span, buffer_text(&bytes), bytes.size, false);
    buffer_free(&bytes);
}

static void erase(Editor *editor, Command motion) {
    const Document *document = &editor->document;
    bool joined = editor->stroke == STROKE_ERASING;
    if (editor->cursor == editor->anchor) {
        Span line = document_line_at(document, editor->cursor);
        size_t depth = editor->cursor - line.from;
        bool level = motion == COMMAND_LEFT && depth > 0 && depth % 2 == 0 &&
                     strspn(buffer_text(&document->text) + line.from, " ") >= depth;
        for (int i = 0; i <= level; i++) {
            editor_travel(editor, motion, true);
        }
    }
    if (editor->cursor != editor->anchor &&
        editor_replace(editor, editor_selection(editor), "", 0, joined)) {
        editor->stroke = STROKE_ERASING;
    }
}

/* Indents, outdents or comments every line of the selection, as one change. */
static void change_lines(Editor *editor, Command command) {
    const Document *document = &editor->document;
    const char *text = buffer_text(&document->text), *unit = indent_unit(document);
    Span selection = editor_selection(editor);
    bool selected = selection.to > selection.from;
    Span all = {document_line_at(document, selection.from).from,
                document_line_at(document, selection.to - selected).to};
    bool commented = strncmp(text + document_after_indent(document, all), "--", 2) == 0;
    Buffer lines = {0};
    for (size_t at = all.from; at <= all.to;) {
        Span line = document_line_at(document, at);
        size_t start = document_after_indent(document, line);
        if (command == COMMAND_OUTDENT) {
            at += text[at] == '\t' ? 1 : MIN(strspn(text + at, " "), 2);
        } else if (command == COMMAND_INDENT) {
            buffer_add_text(&lines, start < line.to ? unit : "");
        } else if (start < line.to) {
            buffer_add(&lines, text + at, start - at);
            buffer_add_text(&lines, commented ? "" : "-- ");
            bool marked = commented && strncmp(text + start, "--", 2) == 0;
            at = start + (marked ? 2u + (text[start + 2] == ' ') : 0);
        }
        buffer_add(&lines, text + at, line.to - at + (line.to < all.to));
        at = line.to + 1;
    }
    size_t after = all.to - MIN(editor->cursor, all.to);
    if (!lines.failed && editor_replace(editor, all, buffer_text(&lines), lines.size, false)) {
        editor->anchor = all.from;
        editor_move(editor, editor->cursor - (selected ? 0 : MIN(after, lines.size)), selected);
    }
    buffer_free(&lines);
}

bool editor_change(Editor *editor, Command command) {
    size_t place = editor->cursor;
    const char *unit = NULL;
    switch (command) {
    case COMMAND_NEW_LINE:
        break_line(editor);
        return true;
    case COMMAND_ERASE_LEFT:
    case COMMAND_ERASE_RIGHT:
        erase(editor, command == COMMAND_ERASE_LEFT ? COMMAND_LEFT : COMMAND_RIGHT);
        return true;
    case COMMAND_ERASE_WORD:
        erase(editor, COMMAND_WORD_LEFT);
        return true;
    case COMMAND_INDENT:
    case COMMAND_OUTDENT:
    case COMMAND_COMMENT:
        if (command == COMMAND_INDENT && editor->cursor == editor->anchor) {
            unit = indent_unit(&editor->document);
            editor_replace(editor, editor_selection(editor), unit, strlen(unit), false);
        } else {
            change_lines(editor, command);
        }
        return true;
    case COMMAND_UNDO:
    case COMMAND_REDO:
        (command == COMMAND_UNDO ? document_undo : document_redo)(&editor->document, &place);
        editor_move(editor, place, false);
        return true;
    default:
        return false;
    }
}

void editor_paste(Editor *editor, const Buffer *bytes) {
    Buffer text = {0};
    const char *cursor = buffer_text(bytes), *end = cursor + bytes->size;
    for (uint32_t previous = 0; cursor < end;) {
        uint32_t character = text_next(&cursor, end);
        if (character == '\r' || character == 0x2028 || character == 0x2029 ||
            (character == '\n' && previous != '\r')) {
            buffer_add_text(&text, "\n");
        } else if (character == '\t' ||
                   (character >= ' ' && character != 0x7f && character != 0xfeff)) {
            text_add_character(&text, character);
        }
        previous = character;
    }
    editor->full |= text.failed;
    if (!text.failed && text.size) {
        editor_replace(editor, editor_selection(editor), text.data, text.size, false);
    }
    buffer_free(&text);
}

void editor_copy(Editor *editor, Buffer *clipboard, bool cutting) {
    const Document *document = &editor->document;
    Span span = editor_selection(editor);
    if (span.from == span.to) {
        span = document_line_at(document, editor->cursor);
        span.to += span.to < document->text.size;
    }
    if (span.from < span.to) {
        buffer_free(clipboard);
        buffer_add(clipboard, buffer_text(&document->text) + span.from, span.to - span.from);
    }
    if (cutting && !clipboard->failed) {
        editor_replace(editor, span, "", 0, false);
    }
}

bool editor_nudge(Editor *editor, int units) {
    Span span;
    if (!syntax_number_at(&editor->document, editor->cursor, &span)) {
        return false;
    }
    /* The digits are counted as a whole number, so that no rounding creeps in. */
    const char *text = buffer_text(&editor->document.text);
    long long value = 0, scale = 0;
    int decimals = 0;
    for (size_t i = span.from + (text[span.from] == '-'); i < span.to; i++) {
        if (text[i] == '.' && !scale) {
            scale = 1;
        } else if (text[i] < '0' || text[i] > '9' || i - span.from > LONGEST_NUMBER) {
            return false;
        } else {
            value = value * 10 + (text[i] - '0');
            decimals += scale > 0;
            scale *= 10;
        }
    }
    value = (text[span.from] == '-' ? -value : value) + units;
    /* Two minus signs together would start a comment. */
    const char *sign = value >= 0 ? "" : span.from > 0 && text[span.from - 1] == '-' ? " -" : "-";
    char digits[64];
    int size = decimals ? snprintf(digits, sizeof digits, "%s%lld.%0*lld", sign,
                                   llabs(value) / scale, decimals, llabs(value) % scale)
                        : snprintf(digits, sizeof digits, "%s%lld", sign, llabs(value));
    if (editor_replace(editor, span, digits, (size_t)size, editor->stroke == STROKE_NUDGING)) {
        editor->stroke = STROKE_NUDGING;
    }
    return true;
}

void editor_free(Editor *editor) {
    document_free(&editor->document);
    buffer_free(&editor->rows.items);
    buffer_free(&editor->looks);
}
