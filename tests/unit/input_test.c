/* Reading keys, the mouse and pastes from a terminal's bytes. */
#include "tests/unit/scratch.h"
#include "tutor/shell/input.h"

static void keys_are_the_same_however_the_bytes_are_split(void **state) {
    (void)state;
    static const struct {
        const char *bytes;
        Key key;
    } CASES[] = {{"a", 'a'},
                 {"\r", PRESS_ENTER},
                 {"門", 0x9580},
                 {"\x1b[A", PRESS_UP},
                 {"\x1bOD", PRESS_LEFT},
                 {"\x1b[1;6C", PRESS_RIGHT | WITH_SHIFT | WITH_CONTROL},
                 {"\x1b[1;3B", PRESS_DOWN | WITH_ALT},
                 {"\x1b[3~", PRESS_DELETE},
                 {"\x1b[7^", PRESS_HOME | WITH_CONTROL},
                 {"\x1b[c", PRESS_RIGHT | WITH_SHIFT},
                 {"\x1b[[A", PRESS_F1},
                 {"\x1b[Z", PRESS_BACK_TAB},
                 {"\x1b[?62;4c", PRESS_REPLY},
                 {"\x1b[6;20;10t", PRESS_REPLY},
                 {"\x1b]11;rgb:00/00/00\a", PRESS_REPLY},
                 {"\x1bP>|XTerm(379)\x1b\\", PRESS_REPLY},
                 {"\x1b_Gi=31;OK\x1b\\", PRESS_REPLY},
                 {"\x1b[99999999999~", PRESS_OTHER},
                 {"\x1b[<0;5;7M", PRESS_CLICK},
                 {"\x1b[<32;5;7M", PRESS_DRAG},
                 {"\x1b[<0;5;7m", PRESS_RELEASE},
                 {"\x1b[<65;5;7M", PRESS_WHEEL_DOWN},
                 {"\x1b[M %'", PRESS_CLICK},
                 {"\x1b[M`%'", PRESS_WHEEL_UP},
                 {"\x1b[200~q\x1b[A\r\x1b[201~", PRESS_PASTE}};
    InputQueue queue = {0};
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        const char *bytes = CASES[i].bytes;
        for (size_t split = 0; split < strlen(bytes); split++) {
            buffer_add(&queue.waiting, bytes, split);
            assert_int_equal(input_take(&queue, false).key, PRESS_NONE);
            buffer_add_text(&queue.waiting, bytes + split);
            Input input = input_take(&queue, false);
            assert_int_equal(input.key, CASES[i].key);
            assert_true(!input_is_mouse(input.key) || (input.left == 4 && input.top == 6));
            assert_true(input.key != PRESS_PASTE || strcmp(input.pasted->data, "q\x1b[A\r") == 0);
            assert_false(input_is_unfinished(&queue));
        }
    }
    input_free(&queue);
}

static void what_is_never_finished_ends_when_it_is_overdue(void **state) {
    (void)state;
    InputQueue queue = {0};
    buffer_add_text(&queue.waiting, "\x1bq\x1b");
    assert_int_equal(input_take(&queue, false).key, PRESS_ESCAPE);
    assert_int_equal(input_take(&queue, false).key, 'q');
    assert_int_equal(input_take(&queue, false).key, PRESS_NONE);
    assert_int_equal(input_take(&queue, true).key, PRESS_ESCAPE);
    buffer_add_text(&queue.waiting, "\x1b[200~half of it");
    assert_int_equal(input_take(&queue, false).key, PRESS_NONE);
    assert_string_equal(input_take(&queue, true).pasted->data, "half of it");
    assert_false(input_is_unfinished(&queue));
    input_free(&queue);
}

static void noise_is_always_used_up(void **state) {
    (void)state;
    static const char BYTES[] = "\x1b\x1b[[O<;;0129~M\0\xff\xe2";
    InputQueue queue = {0};
    unsigned seed = 1;
    for (int trial = 0; trial < 3000; trial++) {
        for (int i = 0; i < 12; i++) {
            buffer_add(&queue.waiting, BYTES + (size_t)rand_r(&seed) % (sizeof BYTES - 1), 1);
        }
        for (int i = 0; i <= 12; i++) {
            input_take(&queue, true);
        }
        assert_false(input_is_unfinished(&queue));
    }
    input_free(&queue);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_are_the_same_however_the_bytes_are_split),
        cmocka_unit_test(what_is_never_finished_ends_when_it_is_overdue),
        cmocka_unit_test(noise_is_always_used_up)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
