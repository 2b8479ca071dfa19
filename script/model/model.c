#include "script/model/ask.h"

#include <stdlib.h>
#include <string.h>

#include "script/trade.h"
#include "script/transfer.h"
#include "support/text.h"

/* Describing a graph can take more steps than running it did. */
enum { DESCRIBING_WORK = 200000000, LONGEST_PROBLEM = 1024 };

/* The least that each takes in an answer, which bounds what a false count can allocate. */
enum { NODE_BYTES = 27, LINK_BYTES = 16, REPORT_BYTES = 24 };

static bool put_case(const char *first, const char *const *settings, size_t count, Buffer *cases,
                     Error *error) {
    Buffer values = {0};
    if (first) {
        transfer_put_string(&values, wire_text(first));
    }
    for (size_t i = 0; i < count; i++) {
        size_t length = strcspn(settings[i], "=");
        if (length == 0 || !settings[i][length]) {
            buffer_free(&values);
            return ERROR_SET(error, "a setting is written NAME=VALUE, and not '%s'", settings[i]);
        }
        transfer_put_string(&values, (Bytes){settings[i], length});
        transfer_put_string(&values, wire_text(settings[i] + length + 1));
    }
    wire_put_bytes(cases, wire_bytes_of(&values));
    buffer_free(&values);
    return true;
}

bool model_put_settings(const char *const *settings, size_t count, Buffer *cases, Error *error) {
    return put_case(NULL, settings, count, cases, error);
}

static void get_text(Reader *reader, char *text, size_t room) {
    Bytes bytes = wire_get_bytes(reader);
    text_copy_line(text, room, bytes.data, bytes.size);
}

static void *get_room(Reader *reader, size_t count, size_t size) {
    void *room = calloc(count + 1, size);
    reader->failed |= !room;
    return room;
}

static size_t get_count(Reader *reader, size_t least_bytes) {
    return (size_t)wire_get_count(reader, (int64_t)(reader->rest.size / least_bytes));
}

static void get_reports(Reader *reader, Model *model) {
    size_t count = get_count(reader, REPORT_BYTES);
    model->reports =
        get_room(reader, count < MODEL_REPORT_LIMIT ? count : MODEL_REPORT_LIMIT, sizeof(Report));
    for (size_t i = 0; i < count && !reader->failed; i++) {
        Report *report = &model->reports[model->report_count];
        get_text(reader, report->name, sizeof report->name);
        get_text(reader, report->text, sizeof report->text);
        wire_get_raw(reader, &report->number, sizeof report->number);
        model->report_count += model->report_count < MODEL_REPORT_LIMIT;
    }
}

static void get_network(Reader *reader, Network *network) {
    size_t nodes = get_count(reader, NODE_BYTES), links = get_count(reader, LINK_BYTES);
    network->nodes = get_room(reader, nodes, sizeof(NetworkNode));
    network->links = get_room(reader, links, sizeof(NetworkLink));
    while (network->node_count < nodes && !reader->failed) {
        NetworkNode *node = &network->nodes[network->node_count++];
        get_text(reader, node->name, sizeof node->name);
        get_text(reader, node->value, sizeof node->value);
        node->line = (int)wire_get_count(reader, LIMIT_SOURCE_BYTES + 2);
        node->state = (NodeState)wire_get_byte(reader, NODE_STATE_COUNT);
        node->is_input = wire_get_byte(reader, 2);
        node->changed = wire_get_byte(reader, 2);
    }
    while (network->link_count < links && !reader->failed) {
        NetworkLink *link = &network->links[network->link_count++];
        link->from = (size_t)wire_get_count(reader, (int64_t)nodes - 1);
        link->to = (size_t)wire_get_count(reader, (int64_t)nodes - 1);
    }
}

/* The answer is one string, or nil from a script with no graphs and no reports. */
static bool get_answer(Bytes values, Model *model, bool *exact) {
    if (values.size <= 1) {
        return true;
    }
    Reader outer = {.rest = {values.data + 1, values.size - 1}};
    Reader reader = {.rest = wire_get_bytes(&outer)};
    char problem[LONGEST_PROBLEM];
    *exact = wire_get_byte(&reader, 2);
    get_text(&reader, problem, sizeof problem);
    buffer_add_text(&model->problem, problem);
    model->line = (int)wire_get_count(&reader, LIMIT_SOURCE_BYTES + 2);
    get_reports(&reader, model);
    get_network(&reader, &model->network);
    return !reader.failed;
}

static bool ask(Session *session, const Request *ran, const Buffer *cases, Model *model,
                bool *exact, Error *error) {
    Request request = {.limits = ran->limits,
                       .source = wire_text(NULL),
                       .function = wire_text("(model)"),
                       .forbidden = ran->forbidden,
                       .cases = wire_bytes_of(cases),
                       .case_count = 1};
    request.limits.work += exact ? 0 : DESCRIBING_WORK;
    if (!(exact ? trade_ask : session_ask)(session, &request, error)) {
        return false;
    }
    const Outcome *outcome = &session->reply.outcomes[0];
    bool ignored = false;
    if (outcome->kind == OUTCOME_DONE &&
        get_answer(outcome->values, model, exact ? exact : &ignored)) {
        return true;
    }
    model_free(model);
    return ERROR_SET(error, "its graphs and reports are too large to bring back");
}

bool model_ask(Session *session, const Request *ran, ModelDetail detail, Model *model,
               Error *error) {
    *model = (Model){0};
    Buffer cases = {0};
    put_case(detail == MODEL_NETWORK ? "network" : "reports", NULL, 0, &cases, NULL);
    bool asked = ask(session, ran, &cases, model, NULL, error);
    buffer_free(&cases);
    return asked;
}

bool model_set(Session *session, const Request *ran, const char *const *settings, size_t count,
               Model *model, Scene *scene) {
    *model = (Model){0};
    Buffer cases = {0};
    bool exact = false;
    bool asked = session->process && put_case("network", settings, count, &cases, NULL) &&
                 ask(session, ran, &cases, model, &exact, NULL);
    buffer_free(&cases);
    return asked && exact &&
           trade_get_scene(session, session->reply.outcomes[0].drawing, ran->limits.elements,
                           scene);
}

void model_free(Model *model) {
    free(model->reports);
    network_free(&model->network);
    buffer_free(&model->problem);
    *model = (Model){0};
}
