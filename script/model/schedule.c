/* Reads what script/lua/schedule.lua packs. */
#include "script/model/schedule.h"

#include <stdlib.h>

#include "script/model/ask.h"
#include "script/transfer.h"
#include "support/text.h"

enum { LEAST_ROW_BYTES = 8 * (2 + SCHEDULE_FIGURES), MEASURING_WORK = 200000000 };

static bool get_rows(Bytes values, Schedule *schedule) {
    if (values.size == 0) {
        return false;
    }
    Reader outer = {.rest = {values.data + 1, values.size - 1}};
    Reader reader = {.rest = wire_get_bytes(&outer)};
    size_t count = (size_t)wire_get_count(&reader, (int64_t)(reader.rest.size / LEAST_ROW_BYTES));
    schedule->rows = calloc(count + 1, sizeof(ScheduleRow));
    while (schedule->rows && schedule->count < count && !reader.failed) {
        ScheduleRow *row = &schedule->rows[schedule->count++];
        Bytes name = wire_get_bytes(&reader), material = wire_get_bytes(&reader);
        text_copy_line(row->name, sizeof row->name, name.data, name.size);
        text_copy_line(row->material, sizeof row->material, material.data, material.size);
        wire_get_raw(&reader, row->figures, sizeof row->figures);
    }
    return schedule->rows && !reader.failed;
}

bool schedule_ask(Session *session, const Request *ran, Schedule *schedule, Error *error) {
    Buffer values = {0}, cases = {0};
    transfer_put_string(&values, wire_text("schedule"));
    wire_put_bytes(&cases, wire_bytes_of(&values));
    Request request = {.limits = ran->limits,
                       .source = wire_text(NULL),
                       .function = wire_text("(model)"),
                       .cases = wire_bytes_of(&cases),
                       .case_count = 1};
    request.limits.work += MEASURING_WORK;
    *schedule = (Schedule){0};
    bool asked = session_ask(session, &request, error) &&
                 ((session->reply.outcomes[0].kind == OUTCOME_DONE &&
                   get_rows(session->reply.outcomes[0].values, schedule)) ||
                  ERROR_SET(error, "its parts are too many to schedule within the limits"));
    buffer_free(&values);
    buffer_free(&cases);
    return asked;
}
