/* Escaping for XML and HTML. */
#include "support/markup.h"

#include <string.h>

#include "support/text.h"

static const char *reference_for(uint32_t character, bool attribute) {
    switch (character) {
    case '&':
        return "&amp;";
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '"':
        return "&quot;";
    case '\'':
        return "&#39;";
    case '\n':
        return attribute ? "&#10;" : NULL;
    case '\t':
        return attribute ? "&#9;" : NULL;
    /* These two are valid UTF-8, but not characters of XML. */
    case 0xfffe:
        return "\\u{fffe}";
    case 0xffff:
        return "\\u{ffff}";
    default:
        return NULL;
    }
}

static void escape(Buffer *buffer, const char *bytes, size_t size, bool attribute) {
    Buffer safe = {0};
    text_add_safe(&safe, bytes, size);
    const char *plain = buffer_text(&safe), *end = plain + safe.size;
    for (const char *cursor = plain; cursor < end;) {
        const char *start = cursor;
        const char *reference = reference_for(text_next(&cursor, end), attribute);
        if (reference) {
            buffer_add(buffer, plain, (size_t)(start - plain));
            buffer_add_text(buffer, reference);
            plain = cursor;
        }
    }
    buffer_add(buffer, plain, (size_t)(end - plain));
    buffer->failed = buffer->failed || safe.failed;
    buffer_free(&safe);
}

void markup_add_bytes(Buffer *buffer, const char *bytes, size_t size) {
    escape(buffer, bytes, size, false);
}

void markup_add_text(Buffer *buffer, const char *text) {
    if (text) {
        escape(buffer, text, strlen(text), false);
    }
}

void markup_add_attribute(Buffer *buffer, const char *name, const char *value) {
    if (value) {
        buffer_format(buffer, " %s=\"", name);
        escape(buffer, value, strlen(value), true);
        buffer_add_text(buffer, "\"");
    }
}
