#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <stdlib.h>
#include <string.h>

#include "support/buffer.h"
#include "support/error.h"

static void an_empty_buffer_is_an_empty_string(void **state) {
    (void)state;
    Buffer buffer = {0};
    buffer_truncate(&buffer, 0);
    assert_string_equal(buffer_text(&buffer), "");
    char *taken = buffer_take(&buffer);
    assert_string_equal(taken, "");
    free(taken);
}

static void growing_keeps_every_byte_and_the_final_nul(void **state) {
    (void)state;
    Buffer buffer = {0};
    for (size_t i = 0; i < 5000; i++) {
        buffer_add(&buffer, &(unsigned char){i % 251}, 1);
        assert_int_equal(buffer.data[i + 1], 0);
    }
    assert_int_equal(buffer.size, 5000);
    for (size_t i = 0; i < 5000; i++) {
        assert_int_equal((unsigned char)buffer.data[i], i % 251);
    }
    buffer_free(&buffer);
    assert_null(buffer.data);
}

static void formatting_appends_and_truncating_only_shortens(void **state) {
    (void)state;
    Buffer buffer = {0};
    buffer_add_text(&buffer, "x");
    buffer_format(&buffer, "=%d%3000s", 42, "");
    buffer_truncate(&buffer, 9999);
    assert_int_equal(buffer.size, 3004);
    buffer_truncate(&buffer, 4);
    assert_string_equal(buffer_text(&buffer), "x=42");
    buffer_free(&buffer);
}

static void a_failure_lasts(void **state) {
    (void)state;
    Buffer buffer = {0};
    buffer_add_text(&buffer, "kept");
    assert_null(buffer_extend(&buffer, SIZE_MAX));
    buffer_add_text(&buffer, "dropped");
    assert_true(buffer.failed);
    assert_string_equal(buffer_text(&buffer), "kept");
    assert_null(buffer_take(&buffer));
}

static void an_error_can_wrap_its_own_message(void **state) {
    (void)state;
    Error error;
    assert_false(ERROR_SET(&error, "is empty"));
    error_format(&error, "a.lua: %s", error.message);
    assert_string_equal(error.message, "a.lua: is empty");
    error_format(&error, "%5000s", "");
    assert_int_equal(strlen(error.message), sizeof error.message - 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_empty_buffer_is_an_empty_string),
        cmocka_unit_test(growing_keeps_every_byte_and_the_final_nul),
        cmocka_unit_test(formatting_appends_and_truncating_only_shortens),
        cmocka_unit_test(a_failure_lasts),
        cmocka_unit_test(an_error_can_wrap_its_own_message),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
