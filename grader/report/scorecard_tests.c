/* A scorecard as test results: JUnit XML and TAP. */
#include <stdlib.h>
#include <string.h>

#include "grader/report/junit.h"
#include "grader/report/scorecard.h"
#include "support/text.h"

/* An answer that does not run is a failure too: an error is kept for what is not the student's. */
static void add_case(Junit *junit, const Mark *mark, const char *message) {
    char *first_line = strndup(message, strcspn(message, "\n"));
    junit_add_case(junit, &(JunitCase){.name = mark->exercise->id,
                                       .classname = mark->exercise->unit->id,
                                       .file = mark->file,
                                       .line = mark->line,
                                       .outcome = mark->status == RESULT_PASS    ? JUNIT_PASS
                                                  : mark->status == RESULT_FAULT ? JUNIT_ERROR
                                                                                 : JUNIT_FAILURE,
                                       .message = first_line,
                                       .details = message,
                                       .attachment = mark->attachment});
    free(first_line);
}

void scorecard_junit(const Scorecard *card, Room room, Buffer *text) {
    Junit junit = {.text = *text};
    Buffer scratch = {0};
    junit_begin(&junit, card->title);
    for (size_t i = 0; i < card->count; i++) {
        const Mark *mark = &card->marks[i];
        add_case(&junit, mark, scorecard_message(mark, room, &scratch));
        if (i + 1 == card->count || mark[1].exercise->unit != mark->exercise->unit) {
            junit_end_suite(&junit, mark->exercise->unit->title);
        }
    }
    junit_end(&junit);
    *text = junit.text;
    junit.text = (Buffer){0};
    junit_free(&junit);
    buffer_free(&scratch);
}

/* One quoted line, which both full YAML and the subset in Perl's harness read. */
static void add_yaml(Buffer *text, const char *key, const char *value) {
    Buffer safe = {0};
    text_add_safe(&safe, value, strlen(value));
    buffer_format(text, "  %s: \"", key);
    for (const char *at = buffer_text(&safe); *at; at++) {
        if (strchr("\"\\\n\t", *at)) {
            buffer_format(text, "\\%c", *at == '\n' ? 'n' : *at == '\t' ? 't' : *at);
        } else {
            buffer_add(text, at, 1);
        }
    }
    buffer_add_text(text, "\"\n");
    buffer_free(&safe);
}

/* A test's description is the exercise's id, in which nothing needs escaping. */
void scorecard_tap(const Scorecard *card, Room room, Buffer *text) {
    Buffer scratch = {0};
    buffer_format(text, "TAP version 13\n1..%zu\n", card->count);
    for (size_t i = 0; i < card->count; i++) {
        const Mark *mark = &card->marks[i];
        bool passed = mark->status == RESULT_PASS;
        buffer_format(text, "%sok %zu - %s\n", passed ? "" : "not ", i + 1, mark->exercise->id);
        if (passed) {
            continue;
        }
        buffer_add_text(text, "  ---\n");
        add_yaml(text, "message", scorecard_message(mark, room, &scratch));
        if (mark->file) {
            add_yaml(text, "file", mark->file);
        }
        if (mark->line) {
            buffer_format(text, "  line: %d\n", mark->line);
        }
        if (mark->status != RESULT_FAULT) {
            buffer_format(text, "  score: %g\n", mark->score);
        }
        buffer_add_text(text, "  ...\n");
    }
    if (scorecard_total(card).faults) {
        buffer_add_text(text, "Bail out! The course or the machine is at fault.\n");
    }
    buffer_free(&scratch);
}
