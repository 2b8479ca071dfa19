/* Recordings, and the combinations of their values. */
#include "tests/unit/scratch.h"

#include "support/parallel.h"
#include "tutor/variations/combinations.h"

static const char *const FIRST[] = {"a=1", "b=2", "c=0,0,1", "d=\"x\" é"};
static const char *const SECOND[] = {"a=5", "b=6", "c=7,7", "d=y=z"};

static void two_recordings_of_four_params_give_sixteen(void **state) {
    (void)state;
    Recordings recordings;
    assert_true(recordings_add("roof.lua", NULL, FIRST, 4, NULL));
    assert_true(recordings_add("./roof.lua", "best", SECOND, 4, NULL));
    assert_true(recordings_add("roof.lua", NULL, FIRST, 2, NULL));
    assert_true(file_exists("roof.recordings.json"));
    assert_true(recordings_read("roof.lua", &recordings, NULL));
    assert_string_equal(recordings.items[1].name, "best");
    assert_string_equal(recordings.items[2].name, "3");
    Combinations combinations = {0};
    assert_true(combinations_add_recordings(&combinations, &recordings, NULL));
    assert_int_equal(combinations_count(&combinations), 16);
    for (uint64_t number = 0; number < 16; number++) {
        const char *settings[4];
        combinations_at(&combinations, number, settings);
        for (int i = 0; i < 4; i++) {
            assert_string_equal(settings[i], number >> (3 - i) & 1 ? SECOND[i] : FIRST[i]);
        }
    }
    assert_true(combinations_add_list(&combinations, "c=7,7; 1,2 ;", NULL));
    assert_int_equal(combinations_count(&combinations), 24);
    combinations_free(&combinations);
    recordings_free(&recordings);
}

static void a_file_that_cannot_be_read_or_written_is_left_alone(void **state) {
    (void)state;
    const char *const texts[] = {
        "{\"version\": 1, \"recordings\": [", "[]", "{\"version\": 2, \"recordings\": []}",
        "{\"version\": 1, \"recordings\": [3]}", "{\"version\": 1, \"recordings\": []}"};
    for (size_t i = 0; i < 5; i++) {
        Error error;
        Buffer after = {0};
        assert_true(file_write("s.recordings.json", texts[i], strlen(texts[i]), false, NULL));
        scratch_limit_files(i == 4 ? 50 : RLIM_INFINITY);
        bool added = recordings_add("s.lua", NULL, FIRST, 4, &error);
        scratch_limit_files(RLIM_INFINITY);
        assert_false(added);
        assert_non_null(strstr(error.message, "s.recordings.json"));
        assert_true(file_read("s.recordings.json", 1000, &after, NULL));
        assert_string_equal(buffer_text(&after), texts[i]);
        buffer_free(&after);
    }
}

static void add_one(void *context, size_t index) {
    (void)context;
    (void)index;
    recordings_add("s.lua", NULL, FIRST, 1, NULL);
}

static void writers_at_the_same_time_lose_nothing(void **state) {
    (void)state;
    Recordings recordings;
    parallel_for(12, 4, add_one, NULL);
    assert_true(recordings_read("s.lua", &recordings, NULL));
    assert_int_equal(recordings.count, 12);
    recordings_free(&recordings);
}

static void a_sample_is_even_and_has_no_repeats(void **state) {
    (void)state;
    int chosen[10] = {0};
    for (uint64_t seed = 0; seed < 2000; seed++) {
        uint64_t numbers[3];
        combinations_sample(10, seed, numbers, 3);
        assert_true(numbers[0] < numbers[1] && numbers[1] < numbers[2] && numbers[2] < 10);
        for (int i = 0; i < 3; i++) {
            chosen[numbers[i]]++;
        }
    }
    for (int i = 0; i < 10; i++) {
        assert_in_range(chosen[i], 520, 680);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(two_recordings_of_four_params_give_sixteen),
        SCRATCH_TEST(a_file_that_cannot_be_read_or_written_is_left_alone),
        SCRATCH_TEST(writers_at_the_same_time_lose_nothing),
        cmocka_unit_test(a_sample_is_even_and_has_no_repeats)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
