/* Text with a history. It knows nothing of cursors, screens or files.
 *
 * The text is one run of bytes: at the largest that a script may be, moving them all takes a few
 * hundredths of a millisecond, and everything that reads the text can treat it as a string. */
#ifndef MONGE_TUTOR_SHELL_EDITOR_DOCUMENT_H
#define MONGE_TUTOR_SHELL_EDITOR_DOCUMENT_H

#include <stdint.h>

#include "support/buffer.h"

/* The oldest steps are forgotten once the history holds more than this. */
enum { DOCUMENT_HISTORY_BYTES = 32 << 20 };

/* The bytes from one offset up to another. */
typedef struct {
    size_t from, to;
} Span;

/* All zeros is an empty document. */
typedef struct {
    Buffer text;
    uint64_t revision; /* grows with every change, undoing included */
    Buffer folds;      /* Spans, which move with their text and go when an edit touches them */
    Buffer changes;
    size_t done, history_bytes;
} Document;

/* Puts bytes in place of a span. With `joined`, this is undone together with the change before.
 * False, changing nothing, when memory runs out. */
bool document_replace(Document *document, Span span, const char *bytes, size_t size, bool joined);

/* The least change that turns one text into another: a span of the first, and of the second. */
void document_difference(const Buffer *before, const Buffer *after, Span *removed, Span *added);

/* Each takes one step, and gives the place where it ended. False if there is none to take. */
bool document_undo(Document *document, size_t *place);
bool document_redo(Document *document, size_t *place);
void document_forget_history(Document *document);

/* The line around an offset, without its line end. */
Span document_line_at(const Document *document, size_t offset);

/* Lines count from 1. One past the last is taken as the last. */
int document_line_number(const Document *document, size_t offset);
Span document_line(const Document *document, int number);

/* The offset of the first character of a line that is not a space or a tab. */
size_t document_after_indent(const Document *document, Span line);

void document_free(Document *document);

#endif
