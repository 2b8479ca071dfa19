#include "grader/judge.h"

#include <stdlib.h>
#include <string.h>

#include "grader/native/native.h"
#include "support/file.h"
#include "support/text.h"

struct Judge {
    Host *host;
    Session pattern;
    int64_t seed;
};

typedef struct {
    const Judge *judge;
    const Exercise *exercise;
    const char *name;
    Bytes source;
    const char *unreadable; /* why there is no source, or NULL */
    Result *result;
} Grading;

Judge *judge_create(Launcher *launcher, int64_t seed, const atomic_bool *cancel, Error *error) {
    Judge *judge = calloc(1, sizeof *judge);
    if (!judge) {
        error_format(error, "out of memory");
        return NULL;
    }
    *judge = (Judge){.pattern = {.launcher = launcher, .cancel = cancel}, .seed = seed};
    judge->host = native_host_create(&judge->pattern, error);
    if (!judge->host) {
        free(judge);
        return NULL;
    }
    return judge;
}

void judge_free(Judge *judge) {
    if (judge) {
        host_free(judge->host);
        free(judge);
    }
}

void judge_share(Judge *judge, Memo *memo) {
    judge->pattern.memo = memo;
}

void judge_forget(Judge *judge) {
    native_call(judge->host, "grader.suite", "forget", NULL, NULL, NULL, NULL);
}

static void describe_grading(lua_State *lua, void *data) {
    const Grading *grading = data;
    native_set_text(lua, "folder", grading->exercise->folder);
    native_set_integer(lua, "seed", grading->judge->seed);
    native_set_text(lua, "file", grading->name);
    native_set_bytes(lua, "source", grading->source);
    native_set_text(lua, "unreadable", grading->unreadable);
}

static void read_words(lua_State *lua, const char *field, Buffer *words) {
    Bytes bytes = native_get_bytes(lua, 1, field);
    text_add_safe(words, bytes.data, bytes.size);
}

static bool read_scene(lua_State *lua, const char *field, Scene *scene) {
    return wire_get_scene(native_get_bytes(lua, 1, field), INT64_MAX, scene);
}

static void read_result(lua_State *lua, void *data) {
    Result *result = ((Grading *)data)->result;
    const char *status = native_get_bytes(lua, 1, "status").data;
    result->status = strcmp(status, "pass") == 0   ? RESULT_PASS
                     : strcmp(status, "fail") == 0 ? RESULT_FAIL
                                                   : RESULT_ERROR;
    result->score = native_get_number(lua, 1, "score");
    result->line = (int)native_get_number(lua, 1, "line");
    result->passed = (int)native_get_number(lua, 1, "passed");
    result->total = (int)native_get_number(lua, 1, "total");
    result->filtered = native_get_flag(lua, 1, "filtered");
    result->hidden = native_get_flag(lua, 1, "hidden");
    read_words(lua, "summary", &result->summary);
    read_words(lua, "details", &result->details);
    read_words(lua, "printed", &result->printed);
    read_words(lua, "cause", &result->cause);
    read_words(lua, "discreet", &result->discreet);
    result->drawn = sheet_from_text(native_get_bytes(lua, 1, "sheet").data, &result->sheet) &&
                    read_scene(lua, "given", &result->given) &&
                    read_scene(lua, "expected", &result->expected) &&
                    read_scene(lua, "yours", &result->yours);
    for (int i = 0; result->drawn && i < result->sheet.count; i++) {
        result->views.items[result->views.count++] = result->sheet.panes[i].view;
    }
}

static void grade(Judge *judge, Grading *grading) {
    Result *result = grading->result;
    Error error;
    *result = (Result){.status = RESULT_FAULT};
    bool graded = native_call(judge->host, "grader.grade", "answer", describe_grading, read_result,
                              grading, &error);
    /* Whatever was being compared at the time would have seemed to differ. */
    if (judge->host->went_short && result->status != RESULT_PASS) {
        graded = ERROR_SET(&error, "the machine ran out of memory while grading");
    }
    if (graded && judge->pattern.cancel && atomic_load(judge->pattern.cancel)) {
        graded = ERROR_SET(&error, "the run was cancelled");
    }
    if (!graded) {
        result_free(result);
        result->filtered = true;
        text_add_safe(&result->summary, error.message, strlen(error.message));
        buffer_add_text(&result->cause, "a fault in the course or the machine");
        buffer_add_text(&result->discreet,
                        "This could not be graded, through no fault of the answer.");
    }
}

void judge_grade(Judge *judge, const Exercise *exercise, const char *name, const void *bytes,
                 size_t size, Result *result) {
    Buffer text = {0};
    Error error;
    bool readable = size <= LIMIT_SOURCE_BYTES
                        ? text_decode(name, bytes, size, &text, &error)
                        : ERROR_SET(&error, "%s: is larger than the limit of 1 MB of source", name);
    grade(judge, &(Grading){judge, exercise, name, wire_bytes_of(&text),
                            readable ? NULL : error.message, result});
    buffer_free(&text);
}

void judge_grade_file(Judge *judge, const Exercise *exercise, const char *path, Result *result) {
    Buffer bytes = {0};
    Error error;
    if (file_read(path, LIMIT_SOURCE_BYTES, &bytes, &error)) {
        judge_grade(judge, exercise, file_name(path), buffer_text(&bytes), bytes.size, result);
    } else {
        grade(judge,
              &(Grading){judge, exercise, file_name(path), wire_text(NULL), error.message, result});
    }
    buffer_free(&bytes);
}
