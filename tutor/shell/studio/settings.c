#include "tutor/shell/studio/settings.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { AXES = 3, SUFFIX = sizeof ".x" - 1 };

/* How many dials make the param that starts at an index. */
static size_t span_at(const Buffer *dials, size_t index) {
    bool whole = index + AXES <= dials_count(dials);
    for (size_t i = 0; whole && i < AXES; i++) {
        const Dial *dial = dials_at(dials, index + i);
        size_t length = strlen(dial->name);
        whole = dial->is_coordinate && length > SUFFIX && dial->name[length - 1] == "xyz"[i];
    }
    return whole ? AXES : 1;
}

static size_t name_length(const Dial *first, size_t span) {
    return strlen(first->name) - (span == AXES ? SUFFIX : 0);
}

/* Lua prints 3 and 3.0 differently, so a param keeps to the kind of its default. */
static void add_value(Buffer *text, const Dial *dial) {
    char digits[32];
    for (int precision = DBL_DIG; precision <= DBL_DECIMAL_DIG; precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, dial->value + 0.0);
        if (strtod(digits, NULL) == dial->value) {
            break;
        }
    }
    if (dial->is_switch) {
        buffer_add_text(text, dial->value > 0 ? "true" : "false");
    } else {
        bool bare = dial->is_whole || dial->is_coordinate || strpbrk(digits, ".e");
        buffer_format(text, "%s%s", digits, bare ? "" : ".0");
    }
}

Settings settings_of(const Buffer *dials, const Buffer *before) {
    Settings settings = {0};
    for (size_t i = 0, span = 0; i < dials_count(dials); i += span) {
        const Dial *first = dials_at(dials, i);
        bool differs = !before;
        span = span_at(dials, i);
        for (size_t k = 0; before && k < span; k++) {
            const Dial *old = dials_find(before, first[k].name);
            differs |= !old || old->value != first[k].value;
        }
        if (differs) {
            buffer_add(&settings.text, first->name, name_length(first, span));
            for (size_t k = 0; k < span; k++) {
                buffer_add_text(&settings.text, k ? "," : "=");
                add_value(&settings.text, &first[k]);
            }
            buffer_add(&settings.text, "", 1);
        }
    }
    size_t size = settings.text.failed ? 0 : settings.text.size;
    for (size_t at = 0; at < size && settings.count < DIAL_LIMIT;
         at += strlen(settings.text.data + at) + 1) {
        settings.items[settings.count++] = settings.text.data + at;
    }
    return settings;
}

/* A point may leave out its z. */
static bool read_values(const Dial *first, size_t span, const char *text, double values[AXES]) {
    if (first->is_switch) {
        values[0] = strcmp(text, "true") == 0;
        return values[0] > 0 || strcmp(text, "false") == 0;
    }
    for (size_t k = 0; k < span; k++) {
        char *end = NULL;
        values[k] = strtod(text, &end);
        const char *next = end + strspn(end, " ");
        if (end == text || !isfinite(values[k]) || *next != ',') {
            return end != text && isfinite(values[k]) && !*next && (span == 1 || k > 0);
        }
        text = next + 1;
    }
    return false;
}

bool settings_apply(Buffer *dials, const char *setting) {
    for (size_t i = 0, span = 0; i < dials_count(dials); i += span) {
        Dial *first = dials_at(dials, i);
        span = span_at(dials, i);
        size_t length = name_length(first, span);
        double values[AXES] = {0};
        if (strncmp(setting, first->name, length) == 0 && setting[length] == '=' &&
            read_values(first, span, setting + length + 1, values)) {
            for (size_t k = 0; k < span; k++) {
                first[k].value = fmax(first[k].least, fmin(first[k].most, values[k]));
            }
            return true;
        }
    }
    return false;
}

Buffer settings_usual(const Buffer *dials) {
    Buffer usual = {0};
    buffer_add(&usual, dials->data, dials->size);
    for (size_t i = 0; i < dials_count(&usual); i++) {
        dials_at(&usual, i)->value = dials_at(&usual, i)->usual;
    }
    return usual;
}
