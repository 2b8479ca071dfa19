#include "tutor/shell/editor/document.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    size_t at, removed, added;
    char *bytes; /* those removed, then those added */
    bool joined;
} Change;

static Change *changes_of(const Document *document) {
    return (Change *)(void *)document->changes.data;
}

static size_t change_count(const Document *document) {
    return document->changes.size / sizeof(Change);
}

static void move_folds(Document *document, Span span, size_t size) {
    Span *folds = (Span *)(void *)document->folds.data;
    size_t kept = 0, removed = span.to - span.from;
    for (size_t i = 0; i < document->folds.size / sizeof(Span); i++) {
        if (span.to < folds[i].from) {
            folds[kept++] = (Span){folds[i].from - removed + size, folds[i].to - removed + size};
        } else if (span.from > folds[i].to) {
            folds[kept++] = folds[i];
        }
    }
    buffer_truncate(&document->folds, kept * sizeof(Span));
}

static bool splice(Document *document, Span span, const char *bytes, size_t size) {
    Buffer *text = &document->text;
    size_t tail = text->size - span.to;
    if (!buffer_extend(text, size)) {
        text->failed = false; /* The text is as it was, and a smaller change may yet fit. */
        return false;
    }
    memmove(text->data + span.from + size, text->data + span.to, tail);
    memcpy(text->data + span.from, bytes, size);
    buffer_truncate(text, span.from + size + tail);
    move_folds(document, span, size);
    document->revision++;
    return true;
}

static void forget(Document *document, size_t first, size_t end) {
    Change *changes = changes_of(document);
    size_t count = change_count(document);
    for (size_t i = first; i < end; i++) {
        document->history_bytes -= sizeof(Change) + changes[i].removed + changes[i].added;
        free(changes[i].bytes);
    }
    if (first < end) {
        memmove(changes + first, changes + end, (count - end) * sizeof(Change));
        buffer_truncate(&document->changes, (count - (end - first)) * sizeof(Change));
    }
}

static void trim_history(Document *document) {
    size_t end = document->done / 2;
    if (document->history_bytes > DOCUMENT_HISTORY_BYTES) {
        while (end > 0 && changes_of(document)[end].joined) {
            end--;
        }
        forget(document, 0, end);
        document->done -= end;
    }
}

bool document_replace(Document *document, Span span, const char *bytes, size_t size, bool joined) {
    size_t removed = span.to - span.from;
    if (removed == 0 && size == 0) {
        return true;
    }
    Change change = {span.from, removed, size, malloc(removed + size), joined};
    if (!change.bytes) {
        return false;
    }
    /* The new bytes may be part of the text, so they are read from this copy. */
    memcpy(change.bytes, buffer_text(&document->text) + span.from, removed);
    memcpy(change.bytes + removed, bytes, size);
    forget(document, document->done, change_count(document));
    Change *slot = buffer_extend(&document->changes, sizeof change);
    if (!slot || !splice(document, span, change.bytes + removed, size)) {
        document->changes.failed = false;
        buffer_truncate(&document->changes, document->done * sizeof change);
        free(change.bytes);
        return false;
    }
    *slot = change;
    document->done++;
    document->history_bytes += sizeof change + removed + size;
    trim_history(document);
    return true;
}

static bool is_continuation(char byte) {
    return (byte & 0xc0) == 0x80;
}

void document_difference(const Buffer *before, const Buffer *after, Span *removed, Span *added) {
    const char *old = buffer_text(before), *new = buffer_text(after);
    size_t shorter = before->size < after->size ? before->size : after->size, head = 0, tail = 0;
    while (head < shorter && old[head] == new[head]) {
        head++;
    }
    while (head > 0 && is_continuation(old[head])) {
        head--;
    }
    while (head + tail < shorter && old[before->size - tail - 1] == new[after->size - tail - 1]) {
        tail++;
    }
    while (tail > 0 && is_continuation(old[before->size - tail])) {
        tail--;
    }
    *removed = (Span){head, before->size - tail};
    *added = (Span){head, after->size - tail};
}

bool document_undo(Document *document, size_t *place) {
    bool moved = false;
    for (bool more = true; more && document->done > 0; moved = true) {
        const Change *change = &changes_of(document)[document->done - 1];
        if (!splice(document, (Span){change->at, change->at + change->added}, change->bytes,
                    change->removed)) {
            break;
        }
        document->done--;
        *place = change->at + change->removed;
        more = change->joined;
    }
    return moved;
}

bool document_redo(Document *document, size_t *place) {
    bool moved = false;
    for (; document->done < change_count(document); moved = true) {
        const Change *change = &changes_of(document)[document->done];
        if ((moved && !change->joined) ||
            !splice(document, (Span){change->at, change->at + change->removed},
                    change->bytes + change->removed, change->added)) {
            break;
        }
        document->done++;
        *place = change->at + change->added;
    }
    return moved;
}

void document_forget_history(Document *document) {
    forget(document, 0, change_count(document));
    document->done = 0;
}

Span document_line_at(const Document *document, size_t offset) {
    const char *text = buffer_text(&document->text);
    size_t from = offset;
    while (from > 0 && text[from - 1] != '\n') {
        from--;
    }
    return (Span){from, offset + strcspn(text + offset, "\n")};
}

int document_line_number(const Document *document, size_t offset) {
    const char *text = buffer_text(&document->text);
    int number = 1;
    for (size_t i = 0; i < offset; i++) {
        number += text[i] == '\n';
    }
    return number;
}

Span document_line(const Document *document, int number) {
    const char *text = buffer_text(&document->text), *start = text;
    for (const char *end; number > 1 && (end = strchr(start, '\n')); number--) {
        start = end + 1;
    }
    return document_line_at(document, (size_t)(start - text));
}

size_t document_after_indent(const Document *document, Span line) {
    return line.from + strspn(buffer_text(&document->text) + line.from, " \t");
}

void document_free(Document *document) {
    document_forget_history(document);
    buffer_free(&document->text);
    buffer_free(&document->folds);
    buffer_free(&document->changes);
}
