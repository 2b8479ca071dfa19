#include "script/run.h"

#include <string.h>

#include "script/excerpt.h"
#include "script/session.h"
#include "script/transfer.h"
#include "support/text.h"

static bool put_settings(const RunRequest *request, Buffer *cases, Error *error) {
    Buffer values = {0};
    for (size_t i = 0; i < request->setting_count; i++) {
        const char *setting = request->settings[i];
        size_t length = strcspn(setting, "=");
        if (length == 0 || !setting[length]) {
            buffer_free(&values);
            return ERROR_SET(error, "a setting is written NAME=VALUE, and not '%s'", setting);
        }
        transfer_put_string(&values, (Bytes){setting, length});
        transfer_put_string(&values, wire_text(setting + length + 1));
    }
    wire_put_bytes(cases, wire_bytes_of(&values));
    buffer_free(&values);
    return true;
}

static bool check_settings(const RunRequest *request, Bytes declared, Error *error) {
    Buffer names = {0};
    buffer_add_text(&names, "\n");
    text_add_safe(&names, declared.data, declared.size);
    bool known = true;
    for (size_t i = 0; known && i < request->setting_count; i++) {
        int length = (int)strcspn(request->settings[i], "=");
        Buffer name = {0};
        buffer_format(&name, "\n%.*s\n", length, request->settings[i]);
        known = strstr(buffer_text(&names), buffer_text(&name)) != NULL;
        buffer_free(&name);
        if (!known) {
            for (char *at = names.data; at && (at = strchr(at, '\n'));) {
                *at = ' ';
            }
            error_format(error, "%s: has no param called '%.*s'. It has:%s", request->name, length,
                         request->settings[i], declared.size ? buffer_text(&names) : " none");
        }
    }
    buffer_free(&names);
    return known;
}

static void keep_outcome(const RunRequest *request, const Request *asked, Outcome outcome,
                         RunResult *result) {
    buffer_add(&result->printed, outcome.printed.data, outcome.printed.size);
    text_add_safe(&result->views, outcome.views.data, outcome.views.size);
    if (!wire_get_scene(outcome.drawing, asked->limits.elements, &result->scene)) {
        outcome = (Outcome){.kind = OUTCOME_STOPPED,
                            .problem = wire_text("the script's drawing could not be read back.")};
    }
    if (outcome.kind != OUTCOME_DONE) {
        result->line = outcome.line;
        excerpt_add_problem(&result->problem, request->name, outcome.line, outcome.problem);
        size_t size = result->problem.size;
        buffer_add_text(&result->problem, "\n");
        excerpt_add_line(&result->problem, asked->source, outcome.line);
        if (result->problem.size == size + 1) {
            buffer_truncate(&result->problem, size);
        }
    }
}

bool run_script(Launcher *launcher, const RunRequest *request, RunResult *result, Error *error) {
    *result = (RunResult){0};
    Buffer cases = {0};
    Session session = {.launcher = launcher, .cancel = request->cancel};
    bool ran = put_settings(request, &cases, error);
    Request asked = {.limits = request->limits ? *request->limits : limits_default(),
                     .source = wire_text(request->source),
                     .cases = wire_bytes_of(&cases),
                     .case_count = 1};
    ran = ran && session_ask(&session, &asked, error);
    if (ran) {
        Outcome outcome = session.reply.outcomes[0];
        result->filtered = session.reply.filtered;
        keep_outcome(request, &asked, outcome, result);
        ran = outcome.kind != OUTCOME_DONE || check_settings(request, outcome.parameters, error);
    }
    session_end(&session);
    buffer_free(&cases);
    return ran;
}

void run_result_free(RunResult *result) {
    scene_free(&result->scene);
    buffer_free(&result->printed);
    buffer_free(&result->views);
    buffer_free(&result->problem);
    *result = (RunResult){0};
}
