#include "tests/unit/scratch.h"

#include <glob.h>
#include <sys/stat.h>

static void reading_appends_up_to_the_limit(void **state) {
    (void)state;
    scratch_write("a", "12345");
    Buffer contents = {0};
    Error error;
    assert_true(file_read("a", 5, &contents, &error));
    assert_true(file_read("a", 5, &contents, &error));
    assert_false(file_read("a", 4, &contents, &error));
    assert_string_equal(error.message, "a: is larger than the limit of 4 bytes");
    assert_false(file_read("/dev/zero", (size_t)1 << 20, &contents, &error));
    assert_mentions(error.message, "limit of 1 MB");
    assert_string_equal(contents.data, "1234512345");
    assert_false(file_read("absent", 5, &contents, &error));
    assert_mentions(error.message, "absent: cannot be read: No such file");
    assert_false(file_read(".", 5, &contents, &error));
    assert_mentions(error.message, "is a folder");
    buffer_free(&contents);
}

static void a_pipe_is_awaited_only_if_it_has_a_writer(void **state) {
    (void)state;
    assert_int_equal(mkfifo("pipe", 0600), 0);
    assert_file_holds("pipe", "");

    int writer = open("pipe", O_RDWR);
    pid_t child = fork();
    if (child == 0) {
        usleep(200000);
        _exit(write(writer, "late", 4) != 4);
    }
    int keeper = open("pipe", O_RDONLY);
    close(writer);
    assert_file_holds("pipe", "late");
    assert_int_equal(scratch_wait(child), 0);
    close(keeper);
}

static void writing_follows_links_and_keeps_the_mode(void **state) {
    (void)state;
    assert_true(file_make_folder("folder", NULL));
    assert_int_equal(symlink("target", "folder/link"), 0);
    assert_true(file_write("folder/link", "one", 3, false, NULL));
    assert_int_equal(chmod("folder/target", 0751), 0);
    assert_true(file_write("folder/link", "two", 3, true, NULL));
    assert_file_holds("folder/target", "two");
    struct stat status;
    assert_int_equal(stat("folder/target", &status), 0);
    assert_int_equal(status.st_mode & 0777, 0751);

    assert_int_equal(symlink("loop", "loop"), 0);
    assert_false(file_write("loop", "x", 1, false, NULL));
    assert_false(file_write("folder", "x", 1, false, NULL));
}

static void a_full_disk_leaves_the_old_file_and_no_draft(void **state) {
    (void)state;
    scratch_write("a", "old");
    Error error;
    scratch_limit_files(4);
    bool written = file_write("a", "much longer", 11, true, &error);
    bool created = file_create("b", "much longer", 11, NULL, NULL);
    scratch_limit_files(RLIM_INFINITY);
    assert_false(written || created || file_exists("b"));
    assert_mentions(error.message, "a: cannot be written");
    assert_file_holds("a", "old");
    glob_t drafts;
    assert_int_equal(glob(".??*", 0, NULL, &drafts), GLOB_NOMATCH);
}

static void pipes_and_open_descriptors_are_written_in_place(void **state) {
    (void)state;
    assert_int_equal(mkfifo("pipe", 0600), 0);
    int reader = open("pipe", O_RDONLY | O_NONBLOCK);
    assert_true(file_write("pipe", "abc", 3, true, NULL));
    char text[32] = "";
    assert_int_equal(read(reader, text, sizeof text), 3);
    close(reader);

    int log = open("log", O_WRONLY | O_CREAT, 0600);
    snprintf(text, sizeof text, "/dev/fd/%d", log);
    assert_int_equal(write(log, "1", 1), 1);
    assert_true(file_write(text, "2", 1, true, NULL));
    assert_int_equal(write(log, "3", 1), 1);
    close(log);
    assert_file_holds("log", "123");
}

static void of_many_creators_exactly_one_wins(void **state) {
    (void)state;
    enum { CREATORS = 6 };
    pid_t children[CREATORS];
    for (int i = 0; i < CREATORS; i++) {
        children[i] = fork();
        if (children[i] == 0) {
            bool created;
            _exit(file_create("a", &"abcdef"[i], 1, &created, NULL) ? created : 100);
        }
    }
    int winners = 0;
    for (int i = 0; i < CREATORS; i++) {
        int created = scratch_wait(children[i]);
        winners += created;
        if (created) {
            assert_file_holds("a", (char[]){"abcdef"[i], 0});
        }
    }
    assert_int_equal(winners, 1);
}

static void folders_are_made_with_their_parents(void **state) {
    (void)state;
    Error error;
    assert_true(file_make_folder("a/b//c/", &error));
    assert_true(file_make_folder("a/b", &error));
    assert_true(file_is_folder("a/b/c"));
    scratch_write("a/file", "");
    assert_false(file_make_folder("a/file/d", &error));
    assert_string_equal(error.message,
                        "a/file: cannot make this folder: a file of that name is in the way");
}

static void names_are_listed_with_numbers_by_value(void **state) {
    (void)state;
    const char *names[] = {"02-b", "2-b", "2-c", "10-a", "99999999999999999999999",
                           "Z",    "a",   "a9",  "a10",  "é"};
    size_t count = sizeof names / sizeof *names;
    for (size_t i = 0; i < count; i++) {
        scratch_write(names[i * 7 % count], "");
    }
    scratch_write(".hidden", "");
    FileList list;
    assert_true(file_list(".", &list, NULL));
    assert_int_equal(list.count, count);
    for (size_t i = 0; i < count; i++) {
        assert_string_equal(list.names[i], names[i]);
    }
    file_list_free(&list);
    assert_false(file_list("absent", &list, NULL));
}

static void paths_join_with_one_slash(void **state) {
    (void)state;
    const char *cases[][2] = {{"a", "a/b"}, {"a/", "a/b"}, {"/", "/b"}, {"", "b"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char *path = file_join(cases[i][0], "b");
        assert_string_equal(path, cases[i][1]);
        assert_string_equal(file_name(path), "b");
        free(path);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(reading_appends_up_to_the_limit),
        SCRATCH_TEST(a_pipe_is_awaited_only_if_it_has_a_writer),
        SCRATCH_TEST(writing_follows_links_and_keeps_the_mode),
        SCRATCH_TEST(a_full_disk_leaves_the_old_file_and_no_draft),
        SCRATCH_TEST(pipes_and_open_descriptors_are_written_in_place),
        SCRATCH_TEST(of_many_creators_exactly_one_wins),
        SCRATCH_TEST(folders_are_made_with_their_parents),
        SCRATCH_TEST(names_are_listed_with_numbers_by_value),
        cmocka_unit_test(paths_join_with_one_slash),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
