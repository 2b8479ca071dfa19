/* Notes about handed-in files. */
#include "grader/class/intake/notes.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "support/text.h"

enum { MOST_NOTES = 10000, LONGEST_LINE = 1024 };

json_t *notes_name(const char *name) {
    Buffer safe = {0};
    text_add_safe(&safe, name, strnlen(name, LONGEST_LINE));
    for (size_t i = 0; i < safe.size; i++) {
        if (safe.data[i] == '\n' || safe.data[i] == '\t') {
            safe.data[i] = ' ';
        }
    }
    json_t *value = json_string(buffer_text(&safe));
    buffer_free(&safe);
    return value;
}

void notes_add(json_t *notes, const char *kind, const char *file, const char *format, ...) {
    if (json_array_size(notes) > MOST_NOTES) {
        return;
    }
    char text[LONGEST_LINE] = "the list stops here, at 10,000 files";
    if (json_array_size(notes) < MOST_NOTES) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(text, sizeof text, format, arguments);
        va_end(arguments);
    }
    json_array_append_new(notes, json_pack("{s:s, s:o, s:o}", "kind", kind, "file",
                                           notes_name(file), "text", notes_name(text)));
}
