/* Results as JSON. A field, once released, keeps its name and meaning. */
#ifndef MONGE_GRADER_REPORT_JSON_H
#define MONGE_GRADER_REPORT_JSON_H

#include <jansson.h>

#include "grader/course.h"
#include "grader/result.h"

/* A string from any bytes at all; null for NULL. */
json_t *report_json_text(const char *text);

json_t *report_json_result(const Exercise *exercise, const Result *result);

#endif
