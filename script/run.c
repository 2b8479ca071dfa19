#include "script/run.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "script/excerpt.h"
#include "script/model/ask.h"
#include "script/trade.h"
#include "support/text.h"

bool run_has_parameter(const RunResult *result, const char *setting) {
    Buffer name = {0};
    buffer_format(&name, "\n%.*s\n", (int)strcspn(setting, "="), setting);
    bool known = strstr(buffer_text(&result->parameters), buffer_text(&name)) != NULL;
    buffer_free(&name);
    return known;
}

bool run_require_parameter(const char *name, const RunResult *result, const char *setting,
                           Error *error) {
    if (run_has_parameter(result, setting)) {
        return true;
    }
    char names[sizeof error->message];
    snprintf(names, sizeof names, "%s",
             result->parameters.size > 1 ? buffer_text(&result->parameters) : " none");
    for (char *at = names; (at = strchr(at, '\n'));) {
        *at = ' ';
    }
    return ERROR_SET(error, "%s: has no param called '%.*s'. It has:%s", name,
                     (int)strcspn(setting, "="), setting, names);
}

static void keep_outcome(const RunRequest *request, const Request *asked, const Session *session,
                         RunResult *result) {
    Outcome outcome = session->reply.outcomes[0];
    buffer_add(&result->printed, outcome.printed.data, outcome.printed.size);
    text_add_safe(&result->views, outcome.views.data, outcome.views.size);
    buffer_add_text(&result->parameters, "\n");
    text_add_safe(&result->parameters, outcome.parameters.data, outcome.parameters.size);
    if (!trade_get_scene(session, outcome.drawing, asked->limits.elements, &result->scene)) {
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

/* The one case holds the settings, and then the inputs. */
static bool put_parameters(const RunRequest *request, Buffer *cases, Error *error) {
    Buffer settings = {0}, values = {0};
    bool put = model_put_settings(request->settings, request->setting_count, &settings, error);
    Bytes given = wire_get_bytes(&(Reader){.rest = wire_bytes_of(&settings)});
    buffer_add(&values, given.data, given.size);
    if (request->inputs) {
        buffer_add(&values, request->inputs->values.data, request->inputs->values.size);
    }
    wire_put_bytes(cases, wire_bytes_of(&values));
    buffer_free(&settings);
    buffer_free(&values);
    return put;
}

bool run_script(Launcher *launcher, const RunRequest *request, RunResult *result, Error *error) {
    *result = (RunResult){0};
    Buffer cases = {0};
    Stock stock = {0};
    Session session = {.launcher = launcher, .cancel = request->cancel, .stock = &stock};
    bool ran = put_parameters(request, &cases, error);
    Request asked = {.limits = request->limits ? *request->limits : limits_default(),
                     .source = wire_text(request->source),
                     .cases = wire_bytes_of(&cases),
                     .case_count = 1};
    ran = ran && trade_ask(&session, &asked, error);
    if (ran) {
        Outcome outcome = session.reply.outcomes[0];
        result->filtered = session.reply.filtered;
        keep_outcome(request, &asked, &session, result);
        bool strict = outcome.kind == OUTCOME_DONE && !request->lenient;
        for (size_t i = 0; ran && strict && i < request->setting_count; i++) {
            ran = run_require_parameter(request->name, result, request->settings[i], error);
        }
        for (size_t i = 0; ran && strict && request->inputs && i < request->inputs->count; i++) {
            ran = run_require_parameter(request->name, result, request->inputs->given[i], error);
        }
        if (ran && request->model != MODEL_NOTHING && outcome.kind <= OUTCOME_RAISED) {
            ran = model_ask(&session, &asked, request->model, &result->model, error) ||
                  ERROR_SET(error, "%s: %s", request->name, error->message);
        }
        if (ran && request->schedule && outcome.kind == OUTCOME_DONE) {
            ran = schedule_ask(&session, &asked, &result->schedule, error) ||
                  ERROR_SET(error, "%s: %s", request->name, error->message);
        }
    }
    session_end(&session);
    trade_free(&stock);
    buffer_free(&cases);
    return ran;
}

void run_result_free(RunResult *result) {
    scene_free(&result->scene);
    buffer_free(&result->printed);
    buffer_free(&result->views);
    buffer_free(&result->problem);
    buffer_free(&result->parameters);
    model_free(&result->model);
    free(result->schedule.rows);
    *result = (RunResult){0};
}
