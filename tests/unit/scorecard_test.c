/* Reports stay within the platforms' limit; and base64, in which they carry pictures. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <jansson.h>
#include <string.h>

#include "grader/report/scorecard.h"
#include "support/base64.h"

enum { MARKS = 150 };

static size_t occurrences(const Buffer *text, const char *part) {
    size_t count = 0, length = strlen(part);
    const char *end = text->data + text->size;
    for (const char *at = text->data; at + length <= end; at++) {
        count += *at == *part && memcmp(at, part, length) == 0;
    }
    return count;
}

static void fill(Scorecard *card, const Exercise *exercise, int repeats, size_t picture_size) {
    Result result = {.status = RESULT_FAIL, .score = 0.5};
    for (int i = 0; i < repeats; i++) {
        buffer_add_text(&result.summary, "\"\"\"\xe2\x82\xac\"\"\"\"\"\"\"");
    }
    for (size_t i = 0; i < MARKS; i++) {
        assert_true(scorecard_add(card, exercise, &result, "a.lua", NULL, NULL));
        memset(buffer_extend(&card->marks[i].picture, picture_size), '@', picture_size);
        card->picture_bytes += picture_size;
    }
    result_free(&result);
}

static const Unit unit = {.id = "unit", .title = "Unit"};
static const Exercise exercise = {.id = "task", .title = "Task", .unit = &unit, .points = 2};

static void long_messages_are_cut_and_no_result_is_lost(void **state) {
    (void)state;
    const struct {
        ScorecardWriter *write;
        const char *each;
        size_t count;
    } reports[] = {{scorecard_junit, "<failure", MARKS},
                   {scorecard_tap, "not ok", MARKS},
                   {scorecard_github, "::error", 10},
                   {scorecard_github_summary, "1 of 2", MARKS},
                   {scorecard_gradescope, "\"score\":1.0,", MARKS},
                   {scorecard_prairielearn, "\"points\":1.0,", MARKS}};
    Scorecard card = {.title = "Course"};
    fill(&card, &exercise, 1000, 0);
    for (size_t i = 0; i < sizeof reports / sizeof *reports; i++) {
        Buffer text = {0};
        assert_true(scorecard_write(&card, reports[i].write, &text, NULL));
        assert_true(text.size <= 1000000);
        assert_int_equal(occurrences(&text, reports[i].each), reports[i].count);
        assert_true(occurrences(&text, "(cut short)") >= reports[i].count);
        json_t *valid_utf8 = json_string(text.data);
        assert_non_null(valid_utf8);
        json_decref(valid_utf8);
        buffer_free(&text);
    }
    scorecard_free(&card);
}

static void pictures_go_before_words(void **state) {
    (void)state;
    Scorecard card = {.title = "Course"};
    Buffer text = {0};
    fill(&card, &exercise, 10, 10000);
    assert_true(scorecard_write(&card, scorecard_prairielearn, &text, NULL));
    assert_true(text.size <= 1000000);
    assert_in_range(occurrences(&text, "\"url\""), 50, 99);
    assert_int_equal(occurrences(&text, "(cut short)"), 0);
    buffer_free(&text);
    scorecard_free(&card);
}

static void base64_agrees_with_rfc_4648(void **state) {
    (void)state;
    const char *const texts[] = {"", "Zg==", "Zm8=", "Zm9v", "Zm9vYg==", "Zm9vYmE=", "Zm9vYmFy"};
    for (size_t size = 0; size <= 6; size++) {
        Buffer text = {0}, bytes = {0};
        base64_encode(&text, "foobar", size);
        assert_string_equal(buffer_text(&text), texts[size]);
        assert_true(base64_decode(&bytes, texts[size], text.size));
        assert_int_equal(bytes.size, size);
        assert_memory_equal(buffer_text(&bytes), "foobar", size);
        assert_false(base64_decode(&bytes, size % 2 ? "Z===" : "Z\0==", 4));
        buffer_free(&text);
        buffer_free(&bytes);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(long_messages_are_cut_and_no_result_is_lost),
        cmocka_unit_test(pictures_go_before_words),
        cmocka_unit_test(base64_agrees_with_rfc_4648),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
