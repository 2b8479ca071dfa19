#include "script/protocol.h"

#include <stdlib.h>

#include "script/transfer.h"

enum { LONGEST_PROBLEM = 4096, NOTES_A_CASE = 1 << 17 };

void protocol_put_request(Buffer *message, const Request *request) {
    buffer_add(message, &request->limits, sizeof request->limits);
    wire_put_bytes(message, request->source);
    wire_put_bytes(message, request->function);
    wire_put_bytes(message, request->forbidden);
    wire_put_bytes(message, request->cases);
    wire_put_integer(message, request->case_count);
    wire_put_byte(message, (int)request->purpose);
    wire_put_bytes(message, request->turns);
    wire_put_bytes(message, request->probe);
}

bool protocol_get_request(Bytes message, Request *request) {
    Reader reader = {.rest = message};
    wire_get_raw(&reader, &request->limits, sizeof request->limits);
    request->source = wire_get_bytes(&reader);
    request->function = wire_get_bytes(&reader);
    request->forbidden = wire_get_bytes(&reader);
    request->cases = wire_get_bytes(&reader);
    request->case_count = (int)wire_get_count(&reader, PROTOCOL_CASE_LIMIT);
    request->purpose = (Purpose)wire_get_byte(&reader, PURPOSE_COUNT);
    request->turns = wire_get_bytes(&reader);
    request->probe = wire_get_bytes(&reader);
    return !reader.failed;
}

void protocol_put_outcome(Buffer *message, const Outcome *outcome) {
    wire_put_byte(message, (int)outcome->kind);
    wire_put_integer(message, outcome->index);
    wire_put_integer(message, outcome->line);
    const Bytes parts[] = {outcome->problem, outcome->values, outcome->drawing,
                           outcome->printed, outcome->views,  outcome->parameters};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        wire_put_bytes(message, parts[i]);
    }
}

static Outcome get_outcome(Reader *reader, int case_count) {
    Outcome outcome = {.kind = (OutcomeKind)wire_get_byte(reader, OUTCOME_COUNT)};
    outcome.index = (int)wire_get_count(reader, case_count - 1);
    outcome.line = (int)wire_get_count(reader, LIMIT_SOURCE_BYTES + 2);
    Bytes *const parts[] = {&outcome.problem,
                            &outcome.values,
                            &outcome.drawing,
                            &outcome.printed,
                            &outcome.views,
                            &outcome.parameters,
                            NULL};
    for (size_t i = 0; parts[i]; i++) {
        *parts[i] = wire_get_bytes(reader);
    }
    if (outcome.problem.size > LONGEST_PROBLEM) {
        outcome.problem.size = LONGEST_PROBLEM;
    }
    return outcome;
}

bool protocol_get_reply(Bytes message, int case_count, Reply *reply) {
    Reader reader = {.rest = message};
    *reply = (Reply){.filtered = wire_get_byte(&reader, 2)};
    reply->outcomes = calloc((size_t)case_count + 1, sizeof(Outcome));
    bool ended = false;
    while (reply->outcomes && !ended && reply->count < case_count) {
        Outcome outcome = get_outcome(&reader, case_count);
        ended = outcome.kind >= OUTCOME_REFUSED;
        if (reader.failed || (!ended && outcome.index != reply->count)) {
            return false;
        }
        reply->outcomes[reply->count++] = outcome;
    }
    return reply->count > 0 && reader.rest.size == 0;
}

int64_t protocol_reply_limit(const Request *request) {
    return 2 * (int64_t)TRANSFER_BYTES_LIMIT + request->limits.elements * WIRE_ELEMENT_BYTES +
           (request->limits.printed + NOTES_A_CASE) * request->case_count +
           (request->purpose == PURPOSE_TRADE ? PROTOCOL_TRADE_BYTES : 0);
}
