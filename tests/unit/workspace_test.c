#include "tests/unit/scratch.h"

#include <sys/file.h>
#include <sys/stat.h>
#include <utime.h>

#include "tutor/workspace.h"

#define PROGRESS "work/.monge/progress.json"
#define ANSWER "work/02-vectors/project-vector.lua"
#define STARTER "-- start here\n"

static const Unit unit = {.id = "vectors", .folder = "02-vectors"};
static const Exercise exercise = {.id = "project-vector", .unit = &unit, .starter = "starter.lua"};
static const Progress passed = {.done = true, .tried = true};

static Workspace *open_work(bool writable) {
    Error error;
    Workspace *workspace = workspace_open("work", writable, &error);
    if (!workspace) {
        fail_msg("%s", error.message);
    }
    return workspace;
}

static Workspace *open_with_answer(const char *answer) {
    scratch_write("starter.lua", STARTER);
    Workspace *workspace = open_work(true);
    assert_true(workspace_begin(workspace, &exercise, NULL));
    scratch_write(ANSWER, answer);
    return workspace;
}

static Progress stored_progress(const char *id) {
    Workspace *workspace = open_work(false);
    Progress progress = workspace_progress(workspace, id);
    workspace_close(workspace);
    return progress;
}

static void assert_path(char *path, const char *folder, const char *rest) {
    char *expected = file_join(folder, rest);
    assert_string_equal(path, expected);
    free(expected);
    free(path);
}

static void it_is_the_given_folder_or_the_enclosing_one_or_at_home(void **state) {
    const char *here = ((Scratch *)*state)->path;
    setenv("HOME", here, 1);
    assert_path(workspace_locate(NULL, NULL), here, "monge");
    assert_path(workspace_locate("new", NULL), here, "new");
    assert_null(workspace_locate("", NULL));
    workspace_close(open_with_answer("mine"));
    assert_int_equal(chdir("work/02-vectors"), 0);
    assert_path(workspace_locate(NULL, NULL), here, "work");
    assert_path(workspace_locate("~/other", NULL), here, "other");
}

static void progress_only_grows_and_outlasts_a_restart(void **state) {
    (void)state;
    Workspace *workspace = open_work(true);
    assert_null(workspace_place(workspace));
    assert_true(workspace_record(workspace, "a", (Progress){.done = true, .hints = 2}, NULL));
    assert_true(workspace_record(workspace, "a", (Progress){.tried = true, .hints = 1}, NULL));
    assert_true(workspace_set_place(workspace, "vectors/dot", NULL));
    assert_true(workspace_set_place(workspace, workspace_place(workspace), NULL));
    assert_false(workspace_set_place(workspace, "\xff", NULL));
    assert_false(workspace_record(workspace, "\xff", passed, NULL));
    workspace_close(workspace);

    workspace = open_work(true);
    Progress progress = workspace_progress(workspace, "a");
    assert_true(progress.done && progress.tried && progress.hints == 2);
    assert_false(workspace_progress(workspace, "b").done);
    assert_string_equal(workspace_place(workspace), "vectors/dot");
    assert_false(workspace_needs_rebuilding(workspace));
    workspace_close(workspace);
}

static void reading_writes_nothing(void **state) {
    (void)state;
    scratch_write("starter.lua", STARTER);
    Workspace *workspace = open_work(false);
    assert_true(workspace_record(workspace, "a", passed, NULL));
    assert_false(workspace_begin(workspace, &exercise, NULL));
    workspace_close(workspace);
    assert_false(file_exists("work"));

    workspace_close(open_with_answer("mine"));
    scratch_write(PROGRESS, "garbage");
    workspace = open_work(false);
    assert_true(workspace_needs_rebuilding(workspace));
    workspace_close(workspace);
    assert_file_holds(PROGRESS, "garbage");
    assert_null(workspace_open("starter.lua", false, NULL));
}

static void unknown_fields_are_kept(void **state) {
    (void)state;
    Workspace *workspace = open_work(true);
    scratch_write(PROGRESS, "\ufeff{\"version\":1,\"theme\":7,\"steps\":{\"a\":{\"stars\":3}}}");
    assert_true(workspace_record(workspace, "a", passed, NULL));
    workspace_close(workspace);
    Buffer text = {0};
    assert_true(file_read(PROGRESS, SIZE_MAX, &text, NULL));
    assert_mentions(buffer_text(&text), "\"theme\": 7");
    assert_mentions(buffer_text(&text), "\"stars\": 3");
    assert_mentions(buffer_text(&text), "\"done\": true");
    buffer_free(&text);
}

static void a_newer_format_is_left_untouched(void **state) {
    (void)state;
    const char *newer = "{\"version\": 2, \"steps\": []}";
    Workspace *workspace = open_work(true);
    scratch_write(PROGRESS, newer);
    assert_false(workspace_record(workspace, "a", passed, NULL));
    workspace_close(workspace);
    Error error;
    assert_null(workspace_open("work", true, &error));
    assert_mentions(error.message, "newer release");
    assert_file_holds(PROGRESS, newer);
}

static void damaged_progress_is_set_aside_and_rebuilt(void **state) {
    (void)state;
    const char *damages[] = {"\1\2\3\4\xff",
                             "",
                             "{\"version\": 1, \"ste",
                             "[]",
                             "{}",
                             "{\"version\": \"1\", \"steps\": {}}",
                             "{\"version\": 1, \"steps\": []}",
                             "{\"version\": 1, \"steps\": {}, \"place\": 3}",
                             "{\"version\": 1, \"steps\": {\"a\": true}}",
                             "{\"version\": 1, \"steps\": {\"a\": {\"hints\": -1}}}"};
    workspace_close(open_with_answer("mine"));
    for (size_t i = 0; i < sizeof damages / sizeof *damages; i++) {
        scratch_write(PROGRESS, damages[i]);
        workspace_close(open_work(true));
        char aside[64];
        snprintf(aside, sizeof aside, PROGRESS ".damaged-%zu", i + 1);
        assert_file_holds(aside, damages[i]);

        Workspace *workspace = open_work(true);
        assert_true(workspace_record(workspace, "a", passed, NULL));
        assert_true(workspace_needs_rebuilding(workspace));
        assert_true(workspace_rebuilt(workspace, NULL));
        workspace_close(workspace);
        workspace = open_work(true);
        assert_false(workspace_needs_rebuilding(workspace));
        workspace_close(workspace);
    }
    assert_file_holds(ANSWER, "mine");
}

static void damage_or_loss_while_running_is_mended_from_memory(void **state) {
    (void)state;
    Workspace *workspace = open_with_answer("mine");
    assert_true(workspace_record(workspace, "a", passed, NULL));
    scratch_write(PROGRESS, "garbage");
    assert_true(workspace_record(workspace, "b", passed, NULL));
    assert_file_holds(PROGRESS ".damaged-1", "garbage");
    assert_true(stored_progress("a").done);
    assert_int_equal(rename("work/.monge", "gone"), 0);
    assert_true(workspace_set_place(workspace, "c", NULL));
    assert_true(stored_progress("a").done && stored_progress("b").done);
    assert_true(workspace_needs_rebuilding(workspace));
    workspace_close(workspace);
}

static void an_answer_is_never_overwritten_and_is_found_after_a_move(void **state) {
    (void)state;
    Workspace *workspace = open_with_answer("mine");
    assert_true(workspace_begin(workspace, &exercise, NULL));
    assert_file_holds(ANSWER, "mine");
    assert_true(file_make_folder("work/01-old", NULL));
    scratch_write("work/01-old/project-vector.lua", "stale");
    assert_int_equal(utime("work/01-old/project-vector.lua", &(struct utimbuf){1, 1}), 0);

    Exercise moved = exercise;
    moved.unit = &(Unit){.id = "frames", .folder = "07-frames"};
    assert_true(workspace_begin(workspace, &moved, NULL));
    assert_path(workspace_answer_path(workspace, &moved), "", ANSWER);
    assert_false(file_exists("work/07-frames"));
    assert_path(workspace_picture_folder(workspace, &moved), "work/pictures", "project-vector");
    workspace_close(workspace);
}

static void every_reset_keeps_its_own_copy(void **state) {
    (void)state;
    Workspace *workspace = open_with_answer("first");
    Buffer first = {0}, second = {0};
    assert_true(workspace_reset(workspace, &exercise, &first, NULL));
    scratch_write(ANSWER, "second");
    assert_true(workspace_reset(workspace, &exercise, &second, NULL));
    assert_file_holds(first.data, "first");
    assert_file_holds(second.data, "second");
    assert_file_holds(ANSWER, STARTER);
    assert_null(strstr(buffer_text(&first), ".lua"));
    buffer_free(&first);
    buffer_free(&second);
    workspace_close(workspace);
}

static void a_full_disk_loses_nothing(void **state) {
    (void)state;
    const char *answer = "an answer that is longer than the starter";
    Workspace *workspace = open_with_answer(answer);
    assert_true(workspace_record(workspace, "a", passed, NULL));
    Buffer kept = {0};
    Error error;
    scratch_limit_files(sizeof STARTER);
    bool wrote = workspace_record(workspace, "b", passed, &error);
    wrote = workspace_set_place(workspace, "b", NULL) || wrote;
    wrote = workspace_reset(workspace, &exercise, &kept, NULL) || wrote;
    Workspace *second = workspace_open("work", true, NULL);
    scratch_limit_files(RLIM_INFINITY);

    assert_false(wrote);
    assert_mentions(error.message, PROGRESS ": cannot be written");
    assert_file_holds(ANSWER, answer);
    assert_true(stored_progress("a").done && !stored_progress("b").done);
    assert_true(workspace_progress(workspace, "b").done);
    assert_true(second && workspace_record(second, "c", passed, NULL));
    workspace_close(second);
    workspace_close(workspace);
    workspace = open_work(false);
    assert_true(workspace_progress(workspace, "b").done && workspace_progress(workspace, "c").done);
    assert_string_equal(workspace_place(workspace), "b");
    workspace_close(workspace);
}

static void a_suspended_tutor_does_not_hang_another(void **state) {
    (void)state;
    Workspace *workspace = open_work(true);
    int lock = open("work/.monge/lock", O_RDWR);
    assert_int_equal(flock(lock, LOCK_EX), 0);
    Error error;
    assert_false(workspace_record(workspace, "a", passed, &error));
    assert_mentions(error.message, "another Monge");
    close(lock);
    assert_true(workspace_record(workspace, "b", passed, NULL));
    assert_true(stored_progress("a").done);
    workspace_close(workspace);
}

/* Each change comes from a new tutor, so that no later merge can hide a lost one. */
static void tutors_at_once_keep_each_others_progress(void **state) {
    (void)state;
    enum { TUTORS = 4, STEPS = 60 };
    pid_t children[TUTORS];
    char id[16];
    for (int tutor = 0; tutor < TUTORS; tutor++) {
        children[tutor] = fork();
        if (children[tutor] == 0) {
            for (int step = tutor; step < STEPS; step += TUTORS) {
                snprintf(id, sizeof id, "%d", step);
                Workspace *workspace = workspace_open("work", true, NULL);
                if (!workspace || !workspace_record(workspace, id, passed, NULL)) {
                    _exit(1);
                }
                workspace_close(workspace);
            }
            _exit(0);
        }
    }
    for (int tutor = 0; tutor < TUTORS; tutor++) {
        assert_int_equal(scratch_wait(children[tutor]), 0);
    }
    for (int step = 0; step < STEPS; step++) {
        snprintf(id, sizeof id, "%d", step);
        assert_true(stored_progress(id).done);
    }
}

/* Resets, then records without end, sending each count that it was told is safe. */
static void work_until_killed(Workspace *workspace, int count, int channel) {
    Buffer kept = {0};
    bool good = write(channel, &count, sizeof count) > 0 &&
                workspace_reset(workspace, &exercise, &kept, NULL);
    while (good) {
        good = workspace_record(workspace, "a", (Progress){.hints = ++count}, NULL) &&
               write(channel, &count, sizeof count) > 0;
    }
    _exit(1);
}

static bool holds(const char *path, const char *text) {
    Buffer contents = {0};
    bool same = file_read(path, SIZE_MAX, &contents, NULL) && strcmp(contents.data, text) == 0;
    buffer_free(&contents);
    return same;
}

static bool was_kept(const char *answer) {
    FileList copies;
    file_list("work/earlier-answers", &copies, NULL);
    bool found = false;
    for (size_t i = 0; i < copies.count && !found; i++) {
        char *path = file_join("work/earlier-answers", copies.names[i]);
        found = holds(path, answer);
        free(path);
    }
    file_list_free(&copies);
    return found;
}

static void a_kill_at_any_moment_loses_nothing(void **state) {
    (void)state;
    int safe = 0;
    for (unsigned round = 0; round < 80; round++) {
        char answer[32];
        snprintf(answer, sizeof answer, "answer %u", round);
        Workspace *workspace = open_with_answer(answer);
        int channel[2];
        assert_int_equal(pipe(channel), 0);
        pid_t child = fork();
        assert_true(child >= 0);
        if (child == 0) {
            work_until_killed(workspace, safe, channel[1]);
        }
        close(channel[1]);
        assert_int_equal(read(channel[0], &safe, sizeof safe), sizeof safe);
        usleep(round * round * 2);
        kill(child, SIGKILL);
        assert_int_equal(scratch_wait(child), -SIGKILL);
        while (read(channel[0], &safe, sizeof safe) > 0) {
        }
        close(channel[0]);
        workspace_close(workspace);

        assert_true(stored_progress("a").hints >= safe);
        assert_true(holds(ANSWER, answer) || (holds(ANSWER, STARTER) && was_kept(answer)));
    }
    assert_false(file_exists(PROGRESS ".damaged-1"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(it_is_the_given_folder_or_the_enclosing_one_or_at_home),
        SCRATCH_TEST(progress_only_grows_and_outlasts_a_restart),
        SCRATCH_TEST(reading_writes_nothing),
        SCRATCH_TEST(unknown_fields_are_kept),
        SCRATCH_TEST(a_newer_format_is_left_untouched),
        SCRATCH_TEST(damaged_progress_is_set_aside_and_rebuilt),
        SCRATCH_TEST(damage_or_loss_while_running_is_mended_from_memory),
        SCRATCH_TEST(an_answer_is_never_overwritten_and_is_found_after_a_move),
        SCRATCH_TEST(every_reset_keeps_its_own_copy),
        SCRATCH_TEST(a_full_disk_loses_nothing),
        SCRATCH_TEST(a_suspended_tutor_does_not_hang_another),
        SCRATCH_TEST(tutors_at_once_keep_each_others_progress),
        SCRATCH_TEST(a_kill_at_any_moment_loses_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
