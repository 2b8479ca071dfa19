#include "tutor/shell/screens/wording.h"

#include "support/file.h"
#include "tutor/shell/text/markdown.h"

enum { ROOMY_WIDTH = 48, SHORT_TASK_ROWS = 8 };

void wording_task(Page *page, const Attempt *attempt, int width, int hint, int *hint_row) {
    const Exercise *exercise = attempt->exercise;
    Page words = {.ascii = page->ascii};
    markdown_add(page, exercise->task, width, NULL);
    /* In a narrow pane the path takes up to four rows, which a long task cannot spare. */
    bool with_path = width >= ROOMY_WIDTH || page_height(page) <= SHORT_TASK_ROWS;
    for (size_t i = 0; i < exercise->forbidden_count; i++) {
        page_add(&words, i ? INK_PLAIN : LOOK_BOLD, i ? ", " : "Do it without: ");
        page_add(&words, INK_SKY, exercise->forbidden[i]);
    }
    if (with_path) {
        page_add(&words, INK_FAINT, exercise->forbidden_count ? "\nFile: " : "File: ");
        tutor_add_path(&words, INK_FAINT, attempt->path);
    }
    if (with_path || exercise->forbidden_count) {
        page_gap(page);
        page_pour(page, &words, INK_PLAIN, "", width);
    }

    int shown = attempt_progress(attempt).hints;
    for (int i = 1; i <= shown && (size_t)i <= exercise->hint_count; i++) {
        page_gap(page);
        *hint_row = i == hint ? page_height(page) : *hint_row;
        page_format(page, INK_ORANGE | LOOK_BOLD, "Hint %d of %zu\n", i, exercise->hint_count);
        markdown_add(page, exercise->hints[i - 1], width, NULL);
    }
}

/* Adds "Press KEY" and the rest of the sentence. */
static void add_press(Page *words, const char *key, const char *rest) {
    page_add(words, INK_PLAIN, "Press ");
    page_add(words, LOOK_ACCENT, key);
    page_add(words, INK_PLAIN, rest);
}

/* Lines whose spacing matters. One that is too long carries on further in. */
static void add_lines(Page *page, const char *text, const char *leads, int width) {
    Page lines = {.ascii = page->ascii}, lead = lines;
    page_add(&lines, INK_PLAIN, text);
    page_add(&lead, INK_FAINT, leads);
    for (int i = 0; i < page_height(&lines); i++) {
        page_wrap(page, page_row(&lines, i), page_row(&lead, 0), page_row(&lead, 1), width);
    }
    page_clear(&lines);
    page_clear(&lead);
}

static void add_summary(Page *page, const Result *result, Look look, const char *mark, int width) {
    Page words = {.ascii = page->ascii};
    page_add(&words, look & LOOK_BOLD, buffer_text(&result->summary));
    page_pour(page, &words, look, mark, width);
    add_lines(page, buffer_text(&result->details), "  \n      ", width);
}

static void add_fault(Page *page, const Attempt *attempt, int width) {
    Page words = {.ascii = page->ascii};
    page_add(&words, LOOK_BOLD,
             "Your answer could not be checked. The fault is in the course or the machine, and "
             "not in your work.\n");
    page_add(&words, INK_PLAIN, attempt->fault.message);
    page_pour(page, &words, INK_ORANGE | LOOK_BOLD, "! ", width);
    if (!attempt->fault.message[0]) {
        add_summary(page, &attempt->verdict.result, INK_PLAIN, "  ", width);
    }
}

static void add_missing(Page *page, const Attempt *attempt, int width) {
    Page words = {.ascii = page->ascii};
    page_format(&words, INK_PLAIN, "Your answer cannot be read. %s\n",
                attempt->code->storage.file.problem.message);
    if (!file_exists(attempt->path)) {
        bool kept = attempt->code->editor.document.text.size > 0;
        add_press(&words, "e", kept ? " to bring it back." : " to begin again from the starter.");
    }
    page_pour(page, &words, INK_ORANGE | LOOK_BOLD, "! ", width);
}

static void add_invitation(Page *page, const Attempt *attempt, int width, bool typing) {
    const Result *result = &attempt->verdict.result;
    Page words = {.ascii = page->ascii};
    if (typing) {
        page_add(&words, INK_PLAIN, "Your answer is drawn, checked and saved as you type.");
    } else {
        add_press(&words, "e", " to write your answer. It is checked as you type.");
    }
    page_pour(page, &words, LOOK_ACCENT, "▸ ", width);
    /* Some starters are broken on purpose, and reading the error is the exercise. */
    if (result->status == RESULT_ERROR && result->line > 0) {
        page_add(page, INK_FAINT, "  As it stands:\n");
        add_summary(page, result, INK_PLAIN, "  ", width);
    }
}

static void add_pass(Page *page, const Attempt *attempt, int width, bool typing) {
    const Unit *unit = attempt->original->unit;
    Page words = {.ascii = page->ascii};
    add_summary(page, &attempt->verdict.result, INK_GREEN | LOOK_BOLD, "✓ ", width);
    if (attempt->verdict.first_pass) {
        Tally tally = tutor_tally(attempt->tutor, unit);
        page_add(&words, INK_GREEN | LOOK_BOLD | LOOK_REVERSE, " ★ Well done ");
        if (tally.passed == tally.total) {
            page_format(&words, INK_PLAIN, " That completes %s.\n", unit->title);
        } else {
            page_format(&words, INK_PLAIN, " That is %d of %d in %s.\n", tally.passed, tally.total,
                        unit->title);
        }
    }
    if (typing) {
        add_press(&words, "Esc", ", then ");
        page_add(&words, LOOK_ACCENT, "Enter");
        page_add(&words, INK_PLAIN, " to go on");
    } else {
        add_press(&words, "Enter", " to go on");
    }
    if (file_exists(attempt->exercise->solution)) {
        page_add(&words, INK_PLAIN, ", or ");
        page_add(&words, LOOK_ACCENT, "s");
        page_add(&words, INK_PLAIN, " to see the model answer");
    }
    page_add(&words, INK_PLAIN, ".");
    page_pour(page, &words, INK_PLAIN, "  ", width);
}

void wording_result(Page *page, const Attempt *attempt, int width, bool typing) {
    const Result *result = &attempt->verdict.result;
    if (!attempt->graded) {
        page_add(page, INK_FAINT, "Checking…\n");
    } else if (attempt->fault.message[0] || result->status == RESULT_FAULT) {
        add_fault(page, attempt, width);
    } else if (attempt->code->storage.file.problem.message[0]) {
        add_missing(page, attempt, width);
    } else if (result->status == RESULT_PASS) {
        add_pass(page, attempt, width, typing);
    } else if (attempt->verdict.untouched) {
        add_invitation(page, attempt, width, typing);
    } else {
        add_summary(page, result, INK_RED | LOOK_BOLD, "✗ ", width);
    }
    if (result->printed.size) {
        page_add(page, INK_FAINT, "  Your script printed:\n");
        add_lines(page, buffer_text(&result->printed), "  │ \n  ┆ ", width);
    }
}
