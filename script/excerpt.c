#include "script/excerpt.h"

#include <string.h>

#include "support/text.h"

enum { LONGEST_LINE = 200 };

void excerpt_add_problem(Buffer *text, const char *file, int line, Bytes problem) {
    size_t start = text->size;
    text_add_safe(text, file, strlen(file));
    if (line > 0) {
        buffer_format(text, ":%d", line);
    }
    buffer_add_text(text, ": ");
    text_add_safe(text, problem.data, problem.size);
    /* On a line of its own, a script's words could pass for ours. */
    for (size_t i = start; i < text->size; i++) {
        if (text->data[i] == '\n') {
            text->data[i] = ' ';
        }
    }
}

void excerpt_add_line(Buffer *text, Bytes source, int line) {
    const char *at = source.data;
    const char *end = at + source.size;
    for (int number = 1; at && number < line; number++) {
        at = memchr(at, '\n', (size_t)(end - at));
        at = at ? at + 1 : NULL;
    }
    if (!at || line < 1) {
        return;
    }
    while (at < end && (*at == ' ' || *at == '\t')) {
        at++;
    }
    const char *stop = at;
    while (stop < end && *stop != '\n' && stop - at < LONGEST_LINE) {
        text_next(&stop, end);
    }
    if (stop > at) {
        buffer_format(text, "%5d | ", line);
        text_add_safe(text, at, (size_t)(stop - at));
        buffer_add_text(text, stop < end && *stop != '\n' ? " ..." : "");
    }
}
