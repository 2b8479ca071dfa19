#include "tests/unit/scratch.h"

#include <iconv.h>

#include "support/text.h"

#define BYTES(literal) literal, sizeof(literal) - 1

static void assert_decodes(const char *bytes, size_t size, const char *expected) {
    Buffer text = {0};
    Error error;
    if (!text_decode("a.lua", bytes, size, &text, &error)) {
        fail_msg("%s", error.message);
    }
    assert_string_equal(text.data, expected);
    buffer_free(&text);
}

static void assert_refused(const char *bytes, size_t size, const char *cause) {
    Buffer text = {0};
    Error error;
    buffer_add_text(&text, "before");
    assert_false(text_decode("a.lua", bytes, size, &text, &error));
    assert_mentions(error.message, "a.lua: is ");
    assert_mentions(error.message, cause);
    assert_mentions(error.message, "plain-text editor");
    assert_string_equal(text.data, "before");
    buffer_free(&text);
}

/* Returns the size, or 0 if the encoding cannot hold the text. */
static size_t encode(const char *encoding, const char *text, char *bytes, size_t capacity) {
    iconv_t converter = iconv_open(encoding, "UTF-8");
    size_t size = strlen(text), room = capacity;
    char *input = (char *)text;
    size_t result = iconv(converter, &input, &size, &bytes, &room);
    iconv_close(converter);
    return result == (size_t)-1 ? 0 : capacity - room;
}

static void every_encoding_mark_and_line_end_gives_the_clean_text(void **state) {
    (void)state;
    const char *encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "CP1252"};
    const char *lines[] = {"x = 1", "-- café “90°” – €", "-- 向量 📐 Ā"};
    const char *ends[] = {"\n", "\r\n", "\r"};
    int tried = 0;
    for (int i = 0; i < 6 * 3 * 3 * 2; i++) {
        const char *line = lines[i / 6 % 3], *end = ends[i / 18 % 3];
        char source[128], clean[128], bytes[512];
        snprintf(source, sizeof source, "%s%s%s%sy = 2", i < 54 ? "" : "\ufeff", line, end, end);
        snprintf(clean, sizeof clean, "%s\n\ny = 2", line);
        size_t size = encode(encodings[i % 6], source, bytes, sizeof bytes);
        if (size) {
            assert_decodes(bytes, size, clean);
            tried++;
        }
    }
    assert_int_equal(tried, 5 * 18 + 6);
}

static void muddled_files_read_as_they_were_meant(void **state) {
    (void)state;
    assert_decodes(NULL, 0, "");
    assert_decodes(BYTES("\xff\xfe"), "");
    assert_decodes(BYTES("a\r\nb\rc\nd\n\re\u2028f"), "a\nb\nc\nd\n\ne\nf");
    assert_decodes(BYTES("\ufeff\ufeffx\x1a"), "x");
    assert_decodes(BYTES("\ufeff90\xb0"), "90°");
    assert_decodes(BYTES("café 90\xb0"), "café 90°");
    assert_decodes(BYTES("\x93\x43\x41\x46\xc9\x94 90\xb0"), "“CAFÉ” 90°");
    assert_decodes(BYTES("x\x81"), "x\ufffd");
    assert_decodes(BYTES("\xff\xfex\0\0\xd8y\0"), "x\ufffdy");
    assert_decodes(BYTES("\xff\xfex\0\n"), "x\n");
    assert_decodes(BYTES("x\u00a0= −1 ‘a’"), "x\u00a0= −1 ‘a’");
    assert_decodes(BYTES("<!-- a note -->"), "<!-- a note -->");
}

static void other_formats_are_named(void **state) {
    (void)state;
    assert_refused(BYTES("{\\rtf1\\ansi x = 1}"), "rich text");
    assert_refused(BYTES("PK\3\4\24\0"), ".docx");
    assert_refused(BYTES("\xd0\xcf\x11\xe0\xa1\xb1"), "(.doc)");
    assert_refused(BYTES("%PDF-1.7\n"), "PDF");
    assert_refused(BYTES("\x1bLuaT\0"), "bytecode");
    assert_refused(BYTES("\ufeff\r\n<!DOCTYPE HTML PUBLIC>"), "HTML");
    assert_refused(BYTES("\xff\xfe<\0h\0t\0m\0l\0"), "HTML");
    assert_refused(BYTES("\177ELF\2\1\1\0\0\0\0\0"), "binary");
    assert_refused(BYTES("\0\0\0\0\0\0\0\0"), "binary");
    assert_refused(BYTES("\1\2\3\4\5 abc"), "binary");
}

static void every_character_survives_a_round_trip(void **state) {
    (void)state;
    Buffer text = {0};
    for (uint32_t character = 0; character <= 0x110000; character++) {
        buffer_truncate(&text, 0);
        text_add_character(&text, character);
        const char *cursor = text.data, *end = cursor + text.size;
        bool valid = character <= 0x10ffff && (character < 0xd800 || character > 0xdfff);
        assert_int_equal(text_next(&cursor, end), valid ? character : TEXT_REPLACEMENT);
        assert_ptr_equal(cursor, end);
    }
    buffer_free(&text);
}

static void unsafe_bytes_become_visible(void **state) {
    (void)state;
    Buffer text = {0};
    text_add_safe(&text, BYTES("\x1b[2J\r\0\x7f\té\n\xc2\x9b\xc0\x80\xed\xa0\x80\xe2\x82"));
    text_add_safe(&text, (char[]){'\xe2', '\x80', '\xae'}, 3);
    assert_string_equal(text.data, "\\x1b[2J\\x0d\\x00\\x7f\té\n\\u{9b}\\xc0\\x80\\xed\\xa0\\x80"
                                   "\\xe2\\x82\\u{202e}");
    buffer_free(&text);
}

static void any_bytes_give_valid_text_or_an_error(void **state) {
    (void)state;
    const char alphabet[] = "ab\r\n\0\x1b\xff\xfe\xef\xbb\xbf\xc3\xa9\xd8\xdc\x81\xf4\x90";
    unsigned seed = 1;
    for (int round = 0; round < 5000; round++) {
        char bytes[12], wide[512];
        size_t size = (size_t)rand_r(&seed) % sizeof bytes;
        for (size_t i = 0; i < size; i++) {
            bytes[i] = alphabet[(size_t)rand_r(&seed) % sizeof alphabet];
        }
        Buffer text = {0};
        buffer_add_text(&text, "-");
        text_decode("a", bytes, size, &text, NULL);
        text_add_safe(&text, bytes, size);
        assert_int_equal(strcspn(text.data, "\r"), text.size);
        assert_true(encode("UTF-16LE", text.data, wide, sizeof wide) > 0);
        buffer_free(&text);
    }
}

static void reading_decodes_and_names_the_file(void **state) {
    (void)state;
    scratch_write("a.lua", "90\xb0\r\n");
    scratch_write("b.lua", "{\\rtf1}");
    Buffer text = {0};
    Error error;
    assert_true(text_read("a.lua", 100, &text, &error));
    assert_false(text_read("b.lua", 100, &text, &error));
    assert_string_equal(text.data, "90°\n");
    assert_mentions(error.message, "b.lua: is rich text");
    buffer_free(&text);
}

static void slips_are_near_and_other_words_are_not(void **state) {
    (void)state;
    assert_int_equal(text_slip("Point", "point"), 0);
    assert_int_equal(text_slip("lenght", "length"), 1);
    assert_int_equal(text_slip("vecter", "vector"), 1);
    assert_int_equal(text_slip("cros", "cross"), 1);
    assert_int_equal(text_slip("vectör", "vector"), 1);
    assert_int_equal(text_slip("intrsct", "intersect"), 2);
    assert_int_equal(text_slip("u", "X"), -1);
    assert_int_equal(text_slip("", "dot"), -1);
    assert_int_equal(text_slip("plane", "frame"), -1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_mark_and_line_end_gives_the_clean_text),
        cmocka_unit_test(muddled_files_read_as_they_were_meant),
        cmocka_unit_test(other_formats_are_named),
        cmocka_unit_test(every_character_survives_a_round_trip),
        cmocka_unit_test(unsafe_bytes_become_visible),
        cmocka_unit_test(any_bytes_give_valid_text_or_an_error),
        SCRATCH_TEST(reading_decodes_and_names_the_file),
        cmocka_unit_test(slips_are_near_and_other_words_are_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
