/* The text buffer and its history against a plain string, and the editor's commands. */
#include <locale.h>

#include "support/text.h"
#include "tests/unit/scratch.h"
#include "tutor/shell/editor/completion.h"
#include "tutor/shell/editor/editor.h"

enum { STEPS = 400, ROOM = 4096 };

static const char *const PIECES[] = {"a", "end", " ",  "\n",  "\t", "é",  "e\xcc\x81",     "門",
                                     "😀", "--",  "\"", "1.5", "(",  "[[", "function f()\n"};

static size_t below(uint64_t *seed, size_t bound) {
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (size_t)(*seed >> 33) % bound;
}

static const char *text_of(const Editor *editor) {
    return buffer_text(&editor->document.text);
}

/* The model keeps the whole string as it was after each step. */
static void history_agrees_with_a_list_of_strings(void **state) {
    (void)state;
    static char strings[STEPS + 1][ROOM];
    for (uint64_t trial = 1; trial <= 60; trial++) {
        uint64_t seed = trial;
        Document document = {0};
        size_t now = 0, newest = 0, place = 0;
        strings[0][0] = '\0';
        for (int step = 0; step < STEPS; step++) {
            size_t choice = below(&seed, 10), size = strlen(strings[now]);
            if (choice < 2) {
                assert_int_equal(document_undo(&document, &place), now > 0);
                now -= now > 0;
            } else if (choice < 4) {
                assert_int_equal(document_redo(&document, &place), now < newest);
                now += now < newest;
            } else {
                size_t from = below(&seed, size + 1), to = from + below(&seed, size - from + 1) % 7;
                const char *piece = PIECES[below(&seed, sizeof PIECES / sizeof *PIECES)];
                piece = choice == 4 && to > from ? "" : piece;
                bool joined = now > 0 && below(&seed, 3) == 0;
                char next[ROOM];
                snprintf(next, ROOM, "%.*s%s%s", (int)from, strings[now], piece, strings[now] + to);
                assert_true(
                    document_replace(&document, (Span){from, to}, piece, strlen(piece), joined));
                newest = now += !joined;
                memcpy(strings[now], next, ROOM);
                place = 0;
            }
            assert_string_equal(buffer_text(&document.text), strings[now]);
            assert_int_equal(document.text.size, strlen(strings[now]));
            assert_true(place <= document.text.size);
        }
        document_free(&document);
    }
}

static void assert_sound(Editor *editor, int width) {
    const char *text = text_of(editor), *end = text + editor->document.text.size;
    for (const char *cursor = text; cursor < end;) {
        uint32_t character = text_next(&cursor, end);
        assert_true(character != TEXT_REPLACEMENT && character != 0);
    }
    assert_true(text + editor->cursor <= end && (text[editor->cursor] & 0xc0) != 0x80);
    assert_true(text + editor->anchor <= end && (text[editor->anchor] & 0xc0) != 0x80);
    editor_height(editor, width);
    TextRow row = rows_get(&editor->rows, rows_index_of(&editor->rows, editor->cursor));
    assert_in_range(editor->cursor, row.span.from, row.span.to);
    assert_int_equal(row.line, editor_line(editor));
    assert_true(rows_column_of(&editor->rows, &editor->document, editor->cursor) < width);
}

static void act_at_random(Editor *editor, uint64_t *seed, Buffer *clipboard) {
    Command command = (Command)below(seed, COMMAND_SAVE);
    const char *piece = PIECES[below(seed, sizeof PIECES / sizeof *PIECES)];
    Completion completion;
    switch (below(seed, 12)) {
    case 0:
        editor_copy(editor, clipboard, below(seed, 2));
        break;
    case 1:
        editor_paste(editor, editor->document.text.size < ROOM ? clipboard : &(Buffer){0});
        break;
    case 2:
        editor_nudge(editor, (int)below(seed, 41) - 20);
        editor_fold(editor);
        break;
    case 3:
        editor_find(editor, piece, editor->cursor, below(seed, 2));
        completion_find(&completion, &editor->document, editor->cursor);
        break;
    case 4:
    case 5:
    case 6:
        for (const char *end = piece + strlen(piece); piece < end;) {
            editor_type(editor, text_next(&piece, end));
        }
        break;
    default:
        if (!editor_travel(editor, command, below(seed, 3) == 0)) {
            editor_change(editor, command);
        }
    }
}

static void any_editing_can_be_undone_and_redone(void **state) {
    (void)state;
    for (uint64_t trial = 1; trial <= 60; trial++) {
        uint64_t seed = trial;
        Editor editor = {0};
        Buffer clipboard = {0};
        for (int step = 0; step < STEPS; step++) {
            act_at_random(&editor, &seed, &clipboard);
            assert_sound(&editor, 16 + (int)trial % 20);
        }
        editor_type(&editor, '.');
        char *last = strdup(text_of(&editor));
        while (document_undo(&editor.document, &editor.cursor)) {
        }
        assert_string_equal(text_of(&editor), "");
        while (document_redo(&editor.document, &editor.cursor)) {
        }
        assert_string_equal(text_of(&editor), last);
        free(last);
        buffer_free(&clipboard);
        editor_free(&editor);
    }
}

static void a_long_history_forgets_only_its_oldest_steps(void **state) {
    (void)state;
    static char block[1 << 20];
    Document document = {0};
    for (int letter = 'A'; letter <= 'Z'; letter++) {
        memset(block, letter, sizeof block);
        document_replace(&document, (Span){0, document.text.size}, block, sizeof block, false);
        assert_true(document.history_bytes <= DOCUMENT_HISTORY_BYTES);
    }
    int letter = 'Z';
    for (size_t place = 0; document_undo(&document, &place);) {
        assert_int_equal(document.text.data[0], --letter);
    }
    assert_in_range(letter, 'B', 'T');
    document_free(&document);
}

/* The text has a bar where the cursor is. */
static Editor editor_on(const char *text) {
    Editor editor = {0};
    size_t cursor = strcspn(text, "|");
    Buffer plain = {0};
    buffer_format(&plain, "%.*s%s", (int)cursor, text, text + cursor + (text[cursor] != '\0'));
    editor_adopt(&editor, &plain);
    editor_move(&editor, cursor, false);
    buffer_free(&plain);
    return editor;
}

static void expect(Editor *editor, const char *expected) {
    Buffer shown = {0};
    buffer_format(&shown, "%.*s|%s", (int)editor->cursor, text_of(editor),
                  text_of(editor) + editor->cursor);
    assert_string_equal(shown.data, expected);
    buffer_free(&shown);
}

static void type(Editor *editor, const char *keys) {
    for (; *keys; keys++) {
        *keys == '\n' ? (void)editor_change(editor, COMMAND_NEW_LINE)
                      : editor_type(editor, (uint32_t)*keys);
    }
}

static void typing_indents_by_itself(void **state) {
    (void)state;
    Editor editor = editor_on("");
    type(&editor,
         "function f(a)\nif a then -- do\nendpoint = {\n1,\n}\nelse\n\nx = 'if'\nend\nend\n");
    expect(&editor,
           "function f(a)\n  if a then -- do\n    endpoint = {\n      1,\n    }\n  else\n\n"
           "    x = 'if'\n  end\nend\n|");
    editor_free(&editor);
    editor = editor_on("do\n\tfor i = 1, 2 do|\nend");
    type(&editor, "\nx");
    expect(&editor, "do\n\tfor i = 1, 2 do\n\t\tx|\nend");
    editor_free(&editor);
}

static void undo_takes_a_word_at_a_time(void **state) {
    (void)state;
    Editor editor = editor_on("");
    type(&editor, "local width");
    editor_change(&editor, COMMAND_UNDO);
    expect(&editor, "local |");
    editor_change(&editor, COMMAND_REDO);
    expect(&editor, "local width|");
    editor_free(&editor);
}

static void wide_and_combining_characters_are_single_steps(void **state) {
    (void)state;
    Editor editor = editor_on("門門e\xcc\x81|x\nabcdefg");
    editor_travel(&editor, COMMAND_DOWN, false);
    expect(&editor, "門門e\xcc\x81x\nabcde|fg");
    editor_travel(&editor, COMMAND_UP, false);
    editor_change(&editor, COMMAND_ERASE_LEFT);
    editor_change(&editor, COMMAND_ERASE_LEFT);
    expect(&editor, "門|x\nabcdefg");
    editor_free(&editor);
}

static void lines_are_indented_commented_cut_and_pasted(void **state) {
    (void)state;
    Editor editor = editor_on("|a\n\n  b\nc");
    Buffer clipboard = {0};
    editor_move(&editor, 7, true);
    editor_change(&editor, COMMAND_INDENT);
    editor_change(&editor, COMMAND_COMMENT);
    expect(&editor, "  -- a\n\n    -- b|\nc");
    editor_change(&editor, COMMAND_COMMENT);
    editor_change(&editor, COMMAND_OUTDENT);
    editor_move(&editor, 0, false);
    editor_copy(&editor, &clipboard, true);
    buffer_add_text(&clipboard, "x\r\n\x1b[2J\ry");
    editor_paste(&editor, &clipboard);
    expect(&editor, "a\nx\n[2J\ny|\n  b\nc");
    buffer_free(&clipboard);
    editor_free(&editor);
}

static void numbers_are_nudged_by_their_last_digit(void **state) {
    (void)state;
    static const struct {
        const char *before;
        int units;
        const char *after;
    } CASES[] = {{"f(|9)", 1, "f(10|)"},
                 {"x = 0.|1", -2, "x = -0.1|"},
                 {"x = -0.05|", 10, "x = 0.05|"},
                 {"a-|0", -1, "a- -1|"},
                 {"a -|1", 1, "a -2|"},
                 {"return |-1", 1, "return 0|"},
                 {".5|", 1, "0.6|"},
                 {"p|2", 1, NULL},
                 {"1e-|3", 1, NULL},
                 {"'|3'", 1, NULL},
                 {"0x|10", 1, NULL},
                 {"99999999999999999999|", 1, NULL}};
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        Editor editor = editor_on(CASES[i].before);
        assert_int_equal(editor_nudge(&editor, CASES[i].units), CASES[i].after != NULL);
        expect(&editor, CASES[i].after ? CASES[i].after : CASES[i].before);
        editor_free(&editor);
    }
}

static void a_fold_is_skipped_and_opens_for_a_search(void **state) {
    (void)state;
    Editor editor = editor_on("function f()\n  if a then\n    |b('end')\n  end\nend\nlast");
    assert_true(editor_fold(&editor));
    assert_int_equal(editor_height(&editor, 40), 2);
    editor_travel(&editor, COMMAND_DOWN, false);
    assert_int_equal(editor_line(&editor), 6);
    assert_false(editor_fold(&editor));
    editor_move(&editor, 0, false);
    type(&editor, "x = 1\n");
    assert_int_equal(editor_height(&editor, 40), 3);
    assert_false(editor_find(&editor, "THEN", 0, false));
    assert_true(editor_find(&editor, "then", editor.document.text.size, false));
    assert_int_equal(editor_height(&editor, 40), 7);
    editor_free(&editor);
}

static void expect_offer(const char *text, const char *first, const char *described) {
    Editor editor = editor_on(text);
    Completion completion;
    completion_find(&completion, &editor.document, editor.cursor);
    assert_string_equal(completion.count ? completion.candidates[0].name : "", first);
    Buffer words = {0};
    if (completion.count) {
        completion_describe(&completion.candidates[0], &editor.document, &words);
    }
    assert_mentions(buffer_text(&words), described);
    buffer_free(&words);
    editor_free(&editor);
}

static void completion_knows_our_names_and_the_scripts(void **state) {
    (void)state;
    expect_offer("cylindri|", "cylindrical", "cylindrical(r: number");
    expect_offer("u:cro|", "cross", "vector:cross(");
    expect_offer("c.radi|", "radius", ".radius -> number");
    expect_offer("math.sq|", "sqrt", "Lua's own");
    expect_offer("-- Its roof.\nlocal function pitch(a)\nend\npi|", "pitch",
                 "pitch(a)\nYours, from line 2. Its roof.");
    expect_offer("function f(first, second) return sec|", "second", "line 1");
    expect_offer("t = {eaves_height = 2}\nt.eaves_|", "eaves_height", "line 1");
    expect_offer("-- poi|", "", "");
    expect_offer("x = 'poi|", "", "");
    expect_offer("x = 1.|", "", "");
}

int main(void) {
    setlocale(LC_CTYPE, "C.UTF-8");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(history_agrees_with_a_list_of_strings),
        cmocka_unit_test(any_editing_can_be_undone_and_redone),
        cmocka_unit_test(a_long_history_forgets_only_its_oldest_steps),
        cmocka_unit_test(typing_indents_by_itself),
        cmocka_unit_test(undo_takes_a_word_at_a_time),
        cmocka_unit_test(wide_and_combining_characters_are_single_steps),
        cmocka_unit_test(lines_are_indented_commented_cut_and_pasted),
        cmocka_unit_test(numbers_are_nudged_by_their_last_digit),
        cmocka_unit_test(a_fold_is_skipped_and_opens_for_a_search),
        cmocka_unit_test(completion_knows_our_names_and_the_scripts)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
