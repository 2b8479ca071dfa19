/* monge verify and monge bless. */
#include <stdio.h>

#include "grader/audit.h"
#include "grader/report/json.h"
#include "tutor/commands/commands.h"
#include "tutor/output.h"

typedef struct {
    json_t *list; /* NULL when printing text */
    size_t sound, faulty;
} Tally;

static json_t *finding_as_json(const Finding *finding) {
    json_t *faults = json_array();
    for (size_t i = 0; i < finding->fault_count; i++) {
        json_array_append_new(faults, report_json_text(finding->faults[i]));
    }
    json_t *object = json_pack("{s:o, s:s, s:o, s:o}", "id", report_json_text(finding->id),
                               "status", finding->fault_count ? "fail" : "pass", "note",
                               report_json_text(finding->note), "faults", faults);
    if (finding->hints >= 0) {
        json_object_update_new(object,
                               json_pack("{s:i, s:i, s:i, s:i}", "hints", finding->hints,
                                         "edge_cases", finding->edge_cases, "mistakes",
                                         finding->mistakes, "alternatives", finding->alternatives));
    }
    return object;
}

static void report(const Finding *finding, void *data) {
    Tally *tally = data;
    bool sound = finding->fault_count == 0;
    *(sound ? &tally->sound : &tally->faulty) += 1;
    if (tally->list) {
        json_array_append_new(tally->list, finding_as_json(finding));
        return;
    }
    output_verdict(sound, sound ? "ok   " : "FAULT");
    output_text(" %s%s%s\n", finding->id, *finding->note ? ": " : "", finding->note);
    for (size_t i = 0; i < finding->fault_count; i++) {
        output_complaint("%s", finding->faults[i]);
    }
    fflush(stdout);
}

static ExitStatus audit_course(const Invocation *invocation, bool bless) {
    const Options *options = invocation->options;
    Tally tally = {.list = options_format_is(options, "json") ? json_array() : NULL};
    Audit audit = {.root = options_value(options, "--course"),
                   .ids = invocation->words,
                   .id_count = invocation->word_count,
                   .seed = invocation->seed,
                   .bless = bless,
                   .mutate = options_value(options, "--mutate") != NULL,
                   .report = report,
                   .data = &tally};
    Error error;
    if (!audit_run(invocation->launcher, &audit, &error)) {
        json_decref(tally.list);
        return output_fault(&error);
    }
    if (tally.list) {
        output_json(tally.list);
    } else {
        output_text("%zu sound, %zu with faults.\n", tally.sound, tally.faulty);
    }
    return tally.faulty ? EXIT_FAULT : EXIT_DONE;
}

ExitStatus command_verify(const Invocation *invocation) {
    return audit_course(invocation, false);
}

ExitStatus command_bless(const Invocation *invocation) {
    return audit_course(invocation, true);
}
