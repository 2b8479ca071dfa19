#include "tests/unit/scratch.h"

#include <locale.h>

#include "grader/course.h"
#include "support/text.h"
#include "tutor/shell/text/listing.h"
#include "tutor/shell/text/markdown.h"

static void assert_page(Page *page, const char *expected) {
    Buffer text = {0};
    for (int i = 0; i < page_height(page); i++) {
        Row row = page_row(page, i);
        for (size_t j = 0; j < row.count; j++) {
            text_add_character(&text, row.glyphs[j].character);
        }
        buffer_add_text(&text, "\n");
    }
    assert_string_equal(buffer_text(&text), expected);
    buffer_free(&text);
    page_clear(page);
}

static void assert_sets(const char *markdown, int width, const char *expected) {
    Page page = {0};
    markdown_add(&page, markdown, width, NULL);
    assert_page(&page, expected);
}

/* One letter for each glyph of a row: its ink, in capitals when it is bold. */
static void assert_inks(Row row, const char *expected) {
    char inks[80] = "";
    for (size_t i = 0; i < row.count; i++) {
        Look look = row.glyphs[i].look;
        inks[i] = (look & LOOK_BOLD ? "#FBOGRPS" : ".fbogrps")[look & LOOK_INK];
    }
    assert_string_equal(inks, expected);
}

static void paragraphs_are_wrapped_afresh(void **state) {
    (void)state;
    assert_sets("# Dot\n\none two\nthree four five\n\nsix\\\nseven\n\n---", 13,
                "Dot\n───\n\none two three\nfour five\n\nsix\nseven\n\n─────────────\n");
    assert_sets("abcdefghij", 4, "abcd\nefgh\nij\n");
    assert_sets("/home/ann/monge", 12, "/home/ann/\nmonge\n");
    assert_sets("", 10, "");
}

static void short_code_stays_on_one_row(void **state) {
    (void)state;
    assert_sets("call `point(1, 2)` now", 15, "call\npoint(1, 2) now\n");
    assert_sets("`point(1, 2)`", 9, "point(1,\n2)\n");
}

static void lists_and_quotes_hang(void **state) {
    (void)state;
    assert_sets("- one two three\n  - four\n- five\n\nsix", 10,
                "• one two\n  three\n  • four\n• five\n\nsix\n");
    assert_sets("9. a\n10. bb cc", 7, "9. a\n10. bb\n    cc\n");
    assert_sets("a\n\n> one two\n>\n> - three\n\nb", 8,
                "a\n\n▌ one\n▌ two\n▌ \n▌ • thre\n▌   e\n\nb\n");
}

static void emphasis_changes_only_the_look(void **state) {
    (void)state;
    Page page = {0};
    markdown_add(&page, "a **b** `c` *d*", 20, NULL);
    assert_inks(page_row(&page, 0), "..#.s..");
    assert_true(page_row(&page, 0).glyphs[6].look & LOOK_ITALIC);
    assert_page(&page, "a b c d\n");
}

static void formulas_keep_their_lines(void **state) {
    (void)state;
    assert_sets("```text\n  u · v\n  ─────  is the cosine\n```", 10,
                "  u · v\n  ─────  is the cosine\n");
    assert_sets("```text\na * b * c\n```", 40, "    a * b * c\n");
}

static void lua_is_highlighted_whatever_follows_the_language(void **state) {
    (void)state;
    Page page = {0};
    markdown_add(&page, "```lua error\nif f(1) then 'end' -- or\n```", 40, NULL);
    assert_inks(page_row(&page, 0), "ffPP.b.o..PPPP.ggggg.fffff");
    assert_page(&page, "│ if f(1) then 'end' -- or\n");
}

static void unfinished_lua_loses_no_text(void **state) {
    (void)state;
    Page page = {0};
    listing_highlight(&page, "--[=[ ]]\n]=] x \"a\\\"\ny [[ é \\");
    assert_inks(page_row(&page, 1), "fff...gggg");
    assert_inks(page_row(&page, 2), "..gggggg");
    assert_page(&page, "--[=[ ]]\n]=] x \"a\\\"\ny [[ é \\\n");
}

static void tables_align_and_give_way(void **state) {
    (void)state;
    const char *table = "| Name | Size |\n|---|---:|\n| a long first cell | 12 |\n| 門 | |";
    assert_sets(table, 40,
                "Name                Size\n─────────────────   ────\n"
                "a long first cell     12\n門\n");
    assert_sets(table, 17,
                "Name         Size\n──────────   ────\na long         12\nfirst cell\n門\n");
}

static void entities_are_read_and_markup_is_not(void **state) {
    (void)state;
    assert_sets("&lt;&times;&#65;&#x42;&#0;&nosuch; <id> [a](http://b.c)", 60,
                "<×AB\ufffd&nosuch; <id> a (http://b.c)\n");
}

static void wide_and_combining_characters_are_measured(void **state) {
    (void)state;
    assert_sets("門門門", 5, "門門\n門\n");
    assert_sets("e\u0301e\u0301e\u0301", 2, "e\u0301e\u0301\ne\u0301\n");
}

static void nothing_can_steer_the_terminal(void **state) {
    (void)state;
    assert_sets("a\033[2J &#27;\n\n```\n\033c\n```", 40, "a\\x1b[2J \\x1b\n\n    \\x1bc\n");
}

static void ascii_pages_spell_symbols_out(void **state) {
    (void)state;
    Page page = {.ascii = true};
    markdown_add(&page, "- a × b · √2 − 90° → é 門\n\n| θ |\n|---|", 60, NULL);
    assert_page(&page, "* a x b . sqrt2 - 90 deg -> e ?\n\ntheta\n-----\n");
}

static void add_name(void *context, Page *page, const char *name, int width) {
    (void)context;
    page_format(page, INK_PLAIN, "%s in %d\n", name, width);
}

static void figures_go_above_their_captions(void **state) {
    (void)state;
    Page page = {0};
    markdown_add(&page, "a\n\n![A *plan*](plan.lua)\nb", 16, &(Illustrator){add_name, NULL});
    assert_page(&page, "a\n\nplan.lua in 16\n     A plan\nb\n");
}

static size_t count_letters(const Page *page) {
    size_t count = 0;
    for (int i = 0; i < page_height(page); i++) {
        Row row = page_row(page, i);
        for (size_t j = 0; j < row.count; j++) {
            count += row.glyphs[j].character == 'w';
        }
    }
    return count;
}

/* Any jumble of markup keeps all its words, and without code or tables it fits. */
static void no_word_is_lost_at_any_width(void **state) {
    (void)state;
    static const char *const PIECES[] = {"w",   "www ", " ",  "\n", "\n\n", "- ",     "> ",
                                         "1. ", "# ",   "**", "`",  "門",   "\u0301", "![w](a)"};
    unsigned seed = 1;
    for (int trial = 0; trial < 500; trial++) {
        Buffer markdown = {0};
        for (int i = 0; i < 40; i++) {
            buffer_add_text(&markdown, PIECES[rand_r(&seed) % (sizeof PIECES / sizeof *PIECES)]);
        }
        Page source = {0}, page = {0};
        page_add(&source, INK_PLAIN, markdown.data);
        int width = 1 + rand_r(&seed) % 60;
        markdown_add(&page, markdown.data, width, NULL);
        bool has_code = strstr(markdown.data, "```") || strstr(markdown.data, "    ");
        if (!has_code) {
            assert_int_equal(count_letters(&page), count_letters(&source));
            assert_true(width < 24 || page_width(&page) <= width);
        }
        page_clear(&source);
        page_clear(&page);
        buffer_free(&markdown);
    }
}

/* The pane's size is that at 80 by 24. What is forbidden takes two rows or more below the task. */
static void the_tasks_of_the_course_fit_their_pane(void **state) {
    (void)state;
    enum { COLUMNS = 39, ROWS = 16 };
    Course course;
    Error error;
    Buffer too_long = {0};
    assert_true(course_open(".", NULL, &course, &error));
    for (size_t i = 0; i < course.exercise_count; i++) {
        const Exercise *exercise = &course.exercises[i];
        Page page = {0};
        markdown_add(&page, exercise->task, COLUMNS, NULL);
        if (page_height(&page) + (exercise->forbidden_count ? 2 : 0) > ROWS) {
            buffer_format(&too_long, "%s ", exercise->id);
        }
        page_clear(&page);
    }
    /* That one describes a whole building, and scrolls. */
    assert_string_equal(buffer_text(&too_long), "station-canopy ");
    buffer_free(&too_long);
    course_close(&course);
}

int main(void) {
    setlocale(LC_CTYPE, "C.UTF-8");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(paragraphs_are_wrapped_afresh),
        cmocka_unit_test(short_code_stays_on_one_row),
        cmocka_unit_test(lists_and_quotes_hang),
        cmocka_unit_test(emphasis_changes_only_the_look),
        cmocka_unit_test(formulas_keep_their_lines),
        cmocka_unit_test(lua_is_highlighted_whatever_follows_the_language),
        cmocka_unit_test(unfinished_lua_loses_no_text),
        cmocka_unit_test(tables_align_and_give_way),
        cmocka_unit_test(entities_are_read_and_markup_is_not),
        cmocka_unit_test(wide_and_combining_characters_are_measured),
        cmocka_unit_test(nothing_can_steer_the_terminal),
        cmocka_unit_test(ascii_pages_spell_symbols_out),
        cmocka_unit_test(figures_go_above_their_captions),
        cmocka_unit_test(no_word_is_lost_at_any_width),
        cmocka_unit_test(the_tasks_of_the_course_fit_their_pane),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
