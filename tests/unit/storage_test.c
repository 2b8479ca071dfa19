/* Saving from the editor: encodings and line ends, other writers, and a full disk. */
#include <sys/stat.h>

#include "tests/unit/scratch.h"
#include "tutor/shell/editor/storage.h"

typedef struct {
    Editor editor;
    Storage storage;
} Writer;

static Writer open_writer(const char *path) {
    Writer writer = {.storage.path = path};
    assert_true(storage_watch(&writer.storage, &writer.editor));
    return writer;
}

static void close_writer(Writer *writer) {
    storage_free(&writer->storage);
    editor_free(&writer->editor);
}

static void insert(Writer *writer, size_t at, const char *text) {
    assert_true(editor_replace(&writer->editor, (Span){at, at}, text, strlen(text), false));
}

static bool save(Writer *writer) {
    return storage_save(&writer->storage, &writer->editor, false);
}

#define BYTES(literal) (literal), sizeof(literal) - 1

static void a_file_keeps_its_encoding_and_line_ends(void **state) {
    (void)state;
    static const struct {
        const char *before;
        size_t before_size;
        const char *after;
        size_t after_size;
    } CASES[] = {{BYTES("a\nb"), BYTES("a\nx\xc3\xa9\nb")},
                 {BYTES("a\r\nb\r\n"), BYTES("a\r\nx\xc3\xa9\r\nb\r\n")},
                 {BYTES("a\rb\r"), BYTES("a\rx\xc3\xa9\rb\r")},
                 {BYTES("a\nb\r\nc\r\nd\n\r\n"), BYTES("a\nx\xc3\xa9\r\nb\r\nc\r\nd\n\r\n")},
                 {BYTES("\xef\xbb\xbfz\nb"), BYTES("\xef\xbb\xbfz\nx\xc3\xa9\nb")},
                 {BYTES("a\n\x80"), BYTES("a\nx\xe9\n\x80")},
                 {BYTES("\xff\xfez\0\r\0\n\0"), BYTES("\xff\xfez\0\r\0\n\0x\0\xe9\0\r\0\n\0")},
                 {BYTES("\0z\0\n"), BYTES("\0z\0\n\0x\0\xe9\0\n")},
                 {BYTES("\0\0\xfe\xff\0\0\0z\0\0\0\n"),
                  BYTES("\0\0\xfe\xff\0\0\0z\0\0\0\n\0\0\0x\0\0\0\xe9\0\0\0\n")}};
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        assert_true(file_write("a.lua", CASES[i].before, CASES[i].before_size, false, NULL));
        Writer writer = open_writer("a.lua");
        insert(&writer, 2, "xé\n");
        assert_true(save(&writer));
        assert_false(writer.storage.reworded || storage_watch(&writer.storage, &writer.editor));
        assert_int_equal(writer.storage.file.bytes.size, CASES[i].after_size);
        assert_memory_equal(writer.storage.file.bytes.data, CASES[i].after, CASES[i].after_size);
        editor_change(&writer.editor, COMMAND_UNDO);
        assert_true(save(&writer));
        assert_int_equal(writer.storage.file.bytes.size, CASES[i].before_size);
        assert_memory_equal(writer.storage.file.bytes.data, CASES[i].before, CASES[i].before_size);
        close_writer(&writer);
    }
}

static void what_the_encoding_cannot_hold_turns_the_file_into_utf8(void **state) {
    (void)state;
    scratch_write("a.lua", "\xe9\r\n");
    Writer writer = open_writer("a.lua");
    insert(&writer, 0, "門");
    assert_true(save(&writer) && writer.storage.reworded);
    assert_file_holds("a.lua", "門é\r\n");
    close_writer(&writer);
}

static void two_writers_lose_nothing(void **state) {
    (void)state;
    scratch_write("a.lua", "start");
    Writer first = open_writer("a.lua"), second = open_writer("a.lua");
    insert(&first, 0, "one ");
    insert(&second, 0, "two ");
    assert_true(save(&first));
    assert_false(storage_watch(&second.storage, &second.editor));
    assert_true(save(&second));
    assert_file_holds("a.lua", "two start");
    assert_string_equal(second.storage.copy.data, "a.lua.other-1.txt");
    assert_file_holds("a.lua.other-1.txt", "one start");
    assert_true(storage_watch(&first.storage, &first.editor));
    assert_string_equal(first.editor.document.text.data, "two start");
    editor_change(&first.editor, COMMAND_UNDO);
    assert_string_equal(first.editor.document.text.data, "one start");
    close_writer(&first);
    close_writer(&second);
}

static void a_file_that_goes_or_is_spoilt_leaves_the_text(void **state) {
    (void)state;
    scratch_write("a.lua", "mine");
    Writer writer = open_writer("a.lua");
    unlink("a.lua");
    assert_true(storage_watch(&writer.storage, &writer.editor) ||
                storage_watch(&writer.storage, &writer.editor));
    assert_string_equal(writer.storage.unreadable.message, "");
    scratch_write("a.lua", "{\\rtf1 theirs}");
    assert_true(storage_watch(&writer.storage, &writer.editor));
    assert_mentions(writer.storage.unreadable.message, "rich text");
    assert_true(save(&writer));
    assert_file_holds("a.lua", "mine");
    assert_file_holds("a.lua.other-1.txt", "{\\rtf1 theirs}");
    close_writer(&writer);
}

static void a_full_disk_spoils_nothing_and_saving_resumes(void **state) {
    setenv("HOME", ((Scratch *)*state)->path, 1);
    scratch_write("a.lua", "old");
    Writer writer = open_writer("a.lua");
    insert(&writer, 0, "a much longer text than the ");
    scratch_write("a.lua", "other");
    scratch_limit_files(8);
    bool saved = save(&writer);
    saved |= save(&writer);
    scratch_limit_files(RLIM_INFINITY);
    assert_false(saved || writer.storage.rescued);
    assert_true(storage_is_unsaved(&writer.storage, &writer.editor));
    assert_file_holds("a.lua", "other");
    assert_true(save(&writer));
    assert_file_holds("a.lua", "a much longer text than the old");
    assert_file_holds("a.lua.other-1.txt", "other");
    assert_false(file_exists("a.lua.other-2.txt"));
    close_writer(&writer);
}

static void text_that_cannot_be_saved_is_rescued_until_it_can(void **state) {
    setenv("HOME", ((Scratch *)*state)->path, 1);
    mkdir("stick", 0777);
    scratch_write("stick/a.lua", "old");
    Writer writer = open_writer("stick/a.lua");
    rename("stick", "pulled-out");
    scratch_write("stick", "in the way");
    for (int i = 0; i < 2; i++) {
        insert(&writer, 0, "new ");
        assert_false(save(&writer));
    }
    assert_file_holds("a.lua.rescued-1.txt", "new new old");
    unlink("stick");
    assert_true(save(&writer));
    assert_file_holds("stick/a.lua", "new new old");
    assert_false(file_exists("a.lua.rescued-1.txt"));
    close_writer(&writer);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_file_keeps_its_encoding_and_line_ends),
        SCRATCH_TEST(what_the_encoding_cannot_hold_turns_the_file_into_utf8),
        SCRATCH_TEST(two_writers_lose_nothing),
        SCRATCH_TEST(a_file_that_goes_or_is_spoilt_leaves_the_text),
        SCRATCH_TEST(a_full_disk_spoils_nothing_and_saving_resumes),
        SCRATCH_TEST(text_that_cannot_be_saved_is_rescued_until_it_can)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
