/* Hearing of changes to files, and knowing when none would be heard. */
#include <sys/stat.h>

#include "tests/unit/scratch.h"
#include "tutor/shell/lookout.h"

static bool hears(Lookout *lookout, const char *path) {
    bool heard = lookout_begin(lookout);
    lookout_heed_file(lookout, path);
    return heard;
}

static void every_way_of_saving_is_heard_and_reading_is_not(void **state) {
    (void)state;
    Lookout lookout = lookout_open();
    assert_int_equal(mkdir("far", 0700) | mkdir("near", 0700), 0);
    scratch_write("far/a.lua", "1");
    assert_int_equal(symlink("../far/a.lua", "near/a.lua"), 0);
    assert_false(hears(&lookout, "near/a.lua"));
    assert_file_holds("near/a.lua", "1");
    assert_false(hears(&lookout, "near/a.lua"));
    const char *paths[] = {"far/a.lua", "far/a.lua", "near/a.lua"};
    for (int i = 0; i < 3; i++) {
        scratch_write(paths[i], "2");
        assert_true(hears(&lookout, "near/a.lua"));
        scratch_write("new", "3");
        assert_int_equal(rename("new", paths[i]), 0);
        assert_true(hears(&lookout, "near/a.lua"));
    }
    lookout_close(&lookout);
}

static void what_may_send_no_events_is_to_be_polled(void **state) {
    (void)state;
    Lookout lookout = lookout_open();
    hears(&lookout, "gone/a.lua");
    assert_true(lookout.deaf);
    lookout_begin(&lookout);
    assert_false(lookout.deaf);
    lookout_heed_folder(&lookout, "/proc");
    assert_true(lookout.deaf);
    lookout_close(&lookout);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(every_way_of_saving_is_heard_and_reading_is_not),
        SCRATCH_TEST(what_may_send_no_events_is_to_be_polled)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
