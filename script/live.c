#include "script/live.h"

#include "script/model/ask.h"
#include "script/trade.h"
#include "script/worker/witness.h"
#include "support/text.h"

/* The text is at an offset of the report's words; SIZE_MAX marks a line that ran again. */
typedef struct {
    int line;
    size_t text;
} Note;

/* Our modules are compiled at first use, so a prepared worker has used the usual ones. */
static const char REHEARSAL[] = "local g = graph() g:input('length', remap(1, 0, 1, 0, 2))\n"
                                "g:node('side', {'length'}, function(length)\n"
                                "  return segment(ORIGIN, ORIGIN + X * report('length', length))\n"
                                "end, {replicate = 'paired'})\n"
                                "g:show('side')";

static int get_line(Reader *reader) {
    return (int)wire_get_count(reader, LIMIT_SOURCE_BYTES + 2);
}

static void read_record(Reader *reader, Buffer *scratch, LiveReport *report) {
    WitnessTag tag = (WitnessTag)wire_get_byte(reader, WITNESS_TAG_COUNT);
    if (tag == WITNESS_SHAPE) {
        Element element = wire_get_element(reader, scratch);
        reader->failed = reader->failed || !scene_add(&report->made, &element);
    } else if (tag == WITNESS_DIALS) {
        reader->failed |= !dials_get(wire_get_bytes(reader), &report->dials);
    } else if (tag == WITNESS_RETURN) {
        report->returned = get_line(reader);
    } else {
        Note note = {get_line(reader), tag == WITNESS_NOTE ? report->words.size : SIZE_MAX};
        if (tag == WITNESS_NOTE) {
            Bytes words = wire_get_bytes(reader);
            text_add_safe(&report->words, words.data, words.size);
            buffer_add(&report->words, "", 1);
        }
        buffer_add(&report->notes, &note, report->words.failed ? 0 : sizeof note);
    }
}

static bool ask(Session *session, const Request *request, LiveReport *report, Error *error) {
    *report = (LiveReport){0};
    if (!trade_ask(session, request, error)) {
        return false;
    }
    Outcome outcome = session->reply.outcomes[0];
    scene_lend_cache(&report->made, session->solids);
    scene_lend_cache(&report->drawn, session->solids);
    Reader reader = {.rest = outcome.report};
    Buffer scratch = {0};
    trade_attach(session, &report->made);
    while (reader.rest.size > 0 && !reader.failed) {
        read_record(&reader, &scratch, report);
    }
    trade_detach(session, &report->made);
    buffer_free(&scratch);
    if (reader.failed ||
        !trade_get_scene(session, outcome.drawing, request->limits.elements, &report->drawn)) {
        outcome = (Outcome){.kind = OUTCOME_STOPPED,
                            .problem = wire_text("the script's drawing could not be read back.")};
    }
    scene_return_cache(&report->made, session->solids);
    scene_return_cache(&report->drawn, session->solids);
    report->kind = outcome.kind;
    report->line = outcome.line;
    text_add_safe(&report->problem, outcome.problem.data, outcome.problem.size);
    text_add_safe(&report->printed, outcome.printed.data, outcome.printed.size);
    text_add_safe(&report->views, outcome.views.data, outcome.views.size);
    return true;
}

bool live_run(Session *session, Request request, const Buffer *turns, LiveReport *report,
              Error *error) {
    request.purpose = PURPOSE_WATCH;
    request.turns = wire_bytes_of(turns);
    request.case_count = 1;
    return ask(session, &request, report, error);
}

void live_prepare(Session *session, Limits limits) {
    Buffer cases = {0};
    wire_put_bytes(&cases, wire_text(NULL));
    session_end(session);
    Request request = {limits, wire_text(REHEARSAL), .cases = wire_bytes_of(&cases),
                       .case_count = 1};
    Model model = {0};
    if (session_ask(session, &request, NULL) && live_is_alive(session)) {
        model_ask(session, &request, MODEL_REPORTS, &model, NULL);
    }
    model_free(&model);
    trade_lend(session, limits);
    buffer_free(&cases);
}

bool live_is_alive(const Session *session) {
    return session->process != 0;
}

bool live_errand(Session *session, Request request, const char *name, const char *text,
                 LiveReport *report, Error *error) {
    request.purpose = PURPOSE_ERRAND;
    request.function = wire_text(name);
    request.source = wire_text(text);
    request.case_count = 1;
    return ask(session, &request, report, error);
}

const char *live_note(const LiveReport *report, int line, bool *repeated) {
    const Note *notes = (const Note *)(const void *)report->notes.data;
    const char *text = NULL;
    bool again = false;
    for (size_t i = 0; i < report->notes.size / sizeof(Note); i++) {
        if (notes[i].line == line) {
            again |= notes[i].text == SIZE_MAX;
            text = text || notes[i].text == SIZE_MAX ? text : report->words.data + notes[i].text;
        }
    }
    if (repeated) {
        *repeated = again;
    }
    return text;
}

void live_report_free(LiveReport *report) {
    buffer_free(&report->problem);
    buffer_free(&report->printed);
    buffer_free(&report->views);
    buffer_free(&report->dials);
    buffer_free(&report->notes);
    buffer_free(&report->words);
    scene_free(&report->drawn);
    scene_free(&report->made);
    *report = (LiveReport){0};
}
