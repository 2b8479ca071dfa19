#include "grader/report/json.h"

#include <string.h>

#include "support/text.h"

json_t *report_json_text(const char *text) {
    json_t *value = text ? json_string(text) : json_null();
    if (!value && text) {
        Buffer safe = {0};
        text_add_safe(&safe, text, strlen(text));
        value = json_string(buffer_text(&safe));
        buffer_free(&safe);
    }
    return value;
}

json_t *report_json_result(const Exercise *exercise, const Result *result) {
    Buffer message = {0};
    result_message(result, &message);
    json_t *object = json_pack("{s:s, s:s, s:f, s:f, s:f, s:s, s:s, s:s?, s:o, s:i, s:i, s:b, s:b}",
                               "id", exercise->id, "status", result_status_name(result->status),
                               "score", result->score, "points", result->score * exercise->points,
                               "max_points", exercise->points, "message", buffer_text(&message),
                               "summary", buffer_text(&result->summary), "cause",
                               result->cause.size ? result->cause.data : NULL, "line",
                               result->line ? json_integer(result->line) : json_null(),
                               "cases_passed", result->passed, "cases", result->total, "fault",
                               result->status == RESULT_FAULT, "filtered", result->filtered);
    buffer_free(&message);
    return object;
}
