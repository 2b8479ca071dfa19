/* Reading the JSON records of a class (docs/grading.md lists their fields). A record may come from
 * a file, so a field that is absent or of another type reads as empty. */
#ifndef MONGE_GRADER_CLASS_FIELDS_H
#define MONGE_GRADER_CLASS_FIELDS_H

#include <jansson.h>
#include <stdbool.h>
#include <string.h>

enum { CLASS_FORMAT_VERSION = 1 };

static inline const char *field_text(const json_t *object, const char *name) {
    const char *text = json_string_value(json_object_get(object, name));
    return text ? text : "";
}

static inline double field_number(const json_t *object, const char *name) {
    return json_number_value(json_object_get(object, name));
}

static inline size_t field_count(const json_t *object, const char *name) {
    json_int_t count = json_integer_value(json_object_get(object, name));
    return count > 0 ? (size_t)count : 0;
}

static inline bool field_flag(const json_t *object, const char *name) {
    return json_is_true(json_object_get(object, name));
}

static inline bool field_is(const json_t *object, const char *name, const char *text) {
    return strcmp(field_text(object, name), text) == 0;
}

typedef enum {
    STANDING_PASS,
    STANDING_FAIL,
    STANDING_ERROR,
    STANDING_MISSING,
    STANDING_FAULT, /* not graded, which is not a zero */
    STANDING_COUNT
} Standing;

static inline Standing field_standing(const json_t *answer) {
    return field_flag(answer, "fault")             ? STANDING_FAULT
           : field_is(answer, "status", "pass")    ? STANDING_PASS
           : field_is(answer, "status", "fail")    ? STANDING_FAIL
           : field_is(answer, "status", "missing") ? STANDING_MISSING
                                                   : STANDING_ERROR;
}

#endif
