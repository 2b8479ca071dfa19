/* A scorecard as the results.json of Gradescope or of PrairieLearn. */
#include <stdlib.h>

#include "grader/report/json.h"
#include "grader/report/scorecard.h"
#include "support/markup.h"

#define FAULT_NOTICE                                                                               \
    "This could not be graded because of a fault in the course or the machine, and not in your "   \
    "answer. Please tell your instructor."

/* Takes the value. */
static void add_json(Buffer *text, json_t *value) {
    char *dumped = value ? json_dumps(value, JSON_COMPACT | JSON_REAL_PRECISION(15)) : NULL;
    if (dumped) {
        buffer_format(text, "%s\n", dumped);
    }
    text->failed = text->failed || !dumped;
    free(dumped);
    json_decref(value);
}

static const char *picture_of(const Scorecard *card, size_t index, Room room) {
    const Buffer *picture = &card->marks[index].picture;
    return index < room.marks && picture->size ? picture->data : NULL;
}

static json_t *gradescope_test(const Scorecard *card, size_t index, Room room) {
    const Mark *mark = &card->marks[index];
    const char *picture = picture_of(card, index, room);
    Buffer html = {0}, scratch = {0};
    if (mark->file) {
        /* An upload may hold several files for one exercise. */
        buffer_add_text(&html, "<p>Graded: <code>");
        markup_add_text(&html, mark->file);
        buffer_add_text(&html, "</code></p>");
    }
    buffer_add_text(&html, "<pre>");
    markup_add_text(&html, scorecard_message(mark, room, &scratch));
    buffer_add_text(&html, "</pre>");
    if (picture) {
        buffer_format(&html, "<img alt=\"Yours over expected\" src=\"%s\">", picture);
    }
    json_t *test =
        json_pack("{s:s, s:s, s:o, s:s, s:s, s:s}", "name", mark->exercise->title, "name_format",
                  "text", "number", json_sprintf("%zu", index + 1), "output", buffer_text(&html),
                  "output_format", "html", "visibility", "visible");
    if (mark->status != RESULT_FAULT) {
        json_object_update_new(test, json_pack("{s:f, s:f, s:s}", "score",
                                               mark->score * mark->exercise->points, "max_score",
                                               mark->exercise->points, "status",
                                               mark->status == RESULT_PASS ? "passed" : "failed"));
    }
    buffer_free(&html);
    buffer_free(&scratch);
    return test;
}

void scorecard_gradescope(const Scorecard *card, Room room, Buffer *text) {
    ScorecardTotal total = scorecard_total(card);
    json_t *tests = json_array();
    for (size_t i = 0; i < card->count; i++) {
        text->failed |= json_array_append_new(tests, gradescope_test(card, i, room)) != 0;
    }
    json_t *output = total.faults
                         ? json_string(FAULT_NOTICE)
                         : json_sprintf("%zu of %zu exercises pass.", total.passed, card->count);
    add_json(text, json_pack("{s:o*, s:o, s:s, s:s, s:s, s:o}", "score",
                             total.faults ? NULL : json_real(total.points), "output", output,
                             "output_format", "text", "visibility", "visible", "stdout_visibility",
                             "hidden", "tests", tests));
}

static json_t *prairielearn_test(const Scorecard *card, size_t index, Room room) {
    const Mark *mark = &card->marks[index];
    const char *picture = picture_of(card, index, room);
    Buffer scratch = {0};
    json_t *images =
        picture ? json_pack("[{s:s, s:s}]", "label", "Yours over expected", "url", picture) : NULL;
    json_t *test = json_pack(
        "{s:s, s:f, s:f, s:o, s:o*}", "name", mark->exercise->title, "points",
        mark->score * mark->exercise->points, "max_points", mark->exercise->points, "output",
        report_json_text(scorecard_message(mark, room, &scratch)), "images", images);
    buffer_free(&scratch);
    return test;
}

/* A result that is not gradable costs the student no attempt. */
void scorecard_prairielearn(const Scorecard *card, Room room, Buffer *text) {
    ScorecardTotal total = scorecard_total(card);
    size_t answers = 0;
    for (size_t i = 0; i < card->count; i++) {
        answers += card->marks[i].file != NULL;
    }
    if (total.faults || answers == 0) {
        const char *reason = total.faults ? FAULT_NOTICE : "There is no answer to grade yet.";
        add_json(text, json_pack("{s:b, s:[s]}", "gradable", false, "format_errors", reason));
        return;
    }
    json_t *tests = json_array();
    for (size_t i = 0; i < card->count; i++) {
        text->failed |= json_array_append_new(tests, prairielearn_test(card, i, room)) != 0;
    }
    double score = total.possible > 0 ? total.points / total.possible
                                      : (double)total.passed / (double)card->count;
    add_json(text, json_pack("{s:b, s:f, s:o}", "gradable", true, "score", score, "tests", tests));
}
