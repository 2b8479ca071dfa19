/* A scorecard for GitHub Actions: workflow commands for the log, and a job summary. */
#include <string.h>

#include "grader/report/scorecard.h"
#include "support/markup.h"
#include "support/text.h"

/* GitHub shows no more than this many errors from one step. */
enum { MOST_ANNOTATIONS = 10 };

#define IN_MESSAGE "%\n"
#define IN_PROPERTY "%\n:,"

/* With its line breaks escaped, nothing that a script printed can start a command of its own. */
static void add_escaped(Buffer *text, const char *value, const char *special) {
    Buffer safe = {0};
    text_add_safe(&safe, value, strlen(value));
    for (const char *at = buffer_text(&safe); *at; at++) {
        if (strchr(special, *at)) {
            buffer_format(text, "%%%02X", (unsigned char)*at);
        } else {
            buffer_add(text, at, 1);
        }
    }
    buffer_free(&safe);
}

static void add_annotation(Buffer *text, const Mark *mark, const char *message) {
    buffer_add_text(text, "::error ");
    if (mark->status != RESULT_FAULT) {
        buffer_add_text(text, "file=");
        add_escaped(text, mark->file, IN_PROPERTY);
        buffer_format(text, ",line=%d,", mark->line ? mark->line : 1);
    }
    buffer_add_text(text, "title=");
    add_escaped(text, mark->exercise->title, IN_PROPERTY);
    buffer_add_text(text, "::");
    add_escaped(text, message, IN_MESSAGE);
    buffer_add_text(text, "\n");
}

static const char *verdict_of(const Mark *mark) {
    static const char *const verdicts[] = {"pass", "fail", "error", "not graded"};
    return mark->file || mark->status == RESULT_FAULT ? verdicts[mark->status] : "no answer";
}

static void add_total(const Scorecard *card, Buffer *text) {
    ScorecardTotal total = scorecard_total(card);
    buffer_format(text, "%zu of %zu exercises pass, for %g of %g points.\n", total.passed,
                  card->count - total.faults, total.points, total.possible);
}

void scorecard_github(const Scorecard *card, Room room, Buffer *text) {
    Buffer scratch = {0};
    int annotations = 0;
    for (size_t i = 0; i < card->count; i++) {
        const Mark *mark = &card->marks[i];
        buffer_format(text, "%s: %s\n", mark->exercise->id, verdict_of(mark));
        bool wanted = mark->status == RESULT_FAULT || (mark->status != RESULT_PASS && mark->file);
        if (wanted && annotations++ < MOST_ANNOTATIONS) {
            add_annotation(text, mark, scorecard_message(mark, room, &scratch));
        }
    }
    add_total(card, text);
    buffer_free(&scratch);
}

/* Markdown reads nothing inside <pre>, so all that a student or an author wrote goes there. */
void scorecard_github_summary(const Scorecard *card, Room room, Buffer *text) {
    Buffer scratch = {0};
    buffer_add_text(text, "## Monge\n\n");
    add_total(card, text);
    buffer_add_text(text, "\n| Exercise | Result | Points |\n|---|---|--:|\n");
    for (size_t i = 0; i < card->count; i++) {
        const Mark *mark = &card->marks[i];
        buffer_format(text, "| `%s` | %s | ", mark->exercise->id, verdict_of(mark));
        if (mark->status != RESULT_FAULT) {
            buffer_format(text, "%g of %g", mark->score * mark->exercise->points,
                          mark->exercise->points);
        }
        buffer_add_text(text, " |\n");
    }
    for (size_t i = 0; i < card->count; i++) {
        const Mark *mark = &card->marks[i];
        if (mark->status != RESULT_PASS && mark->file) {
            buffer_format(text, "\n### `%s`\n\n<pre>", mark->exercise->id);
            markup_add_text(text, scorecard_message(mark, room, &scratch));
            buffer_add_text(text, "</pre>\n");
        }
    }
    buffer_free(&scratch);
}
