/* What the names of handed-in files are taken to mean. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <stdio.h>

#include "grader/class/intake/names.h"

static void files_are_matched_to_exercises(void **state) {
    (void)state;
    Exercise exercises[] = {{.id = "dot"}, {.id = "dot-product"}, {.id = "dot-2"}, {.id = "2d"}};
    Course course = {.exercises = exercises, .exercise_count = 4};
    static const struct {
        const char *path, *id;
        Fit fit;
        int version;
    } cases[] = {
        {"dot.lua", "dot", FIT_SCRIPT, 0},
        {"a/b/Dot_Product.LUA", "dot-product", FIT_SCRIPT, 0},
        {"dot-product-3.lua.txt", "dot-product", FIT_SCRIPT, 3},
        {"dot-product.lua (1).txt", "dot-product", FIT_SCRIPT, 1},
        {"dot product (12).lua.lua", "dot-product", FIT_SCRIPT, 12},
        {"09-dot_v4.lua", "dot", FIT_SCRIPT, 4},
        {"dot - Copy (3).lua", "dot", FIT_SCRIPT, -1},
        {"dot-2.lua", "dot-2", FIT_SCRIPT, 0},
        {"dot-2-1.lua", "dot-2", FIT_SCRIPT, 1},
        {"2d.lua", "2d", FIT_SCRIPT, 0},
        {"dot.txt", "dot", FIT_TEXT, 0},
        {"dot.lua.rtf", "dot", FIT_DOCUMENT, 0},
        {"my dot-product final.lua", "dot-product", FIT_GUESSED, 0},
        {"05-dot/answer.lua", "dot", FIT_GUESSED, 0},
        {"dots.lua", NULL},
        {"dot.png", NULL},
        {"dot.lua.bak", NULL},
        {"about dot.txt", NULL},
        {"", NULL},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Match match = names_match(&course, cases[i].path);
        assert_string_equal(match.exercise ? match.exercise->id : cases[i].path,
                            cases[i].id ? cases[i].id : cases[i].path);
        if (cases[i].id) {
            assert_int_equal(match.fit, cases[i].fit);
            assert_int_equal(match.version, cases[i].version);
        }
    }
}

static void platforms_name_their_students(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"a_b_12_34_09_dot.lua", "a_b|12|09_dot.lua"},
        {"a_LATE_12_34_1_2_x.lua", "a|12|1_2_x.lua late"},
        {"LATE_anon_Xy3z_34_x.lua", "anon_Xy3z|Xy3z|x.lua late"},
        {"A_1 B_56_assignsubmission_file/a/x.lua", "A_1 B|56|a/x.lua"},
        {"A_56_assignsubmission_file_/x.lua", "A|56|x.lua"},
        {"A_56_assignsubmission_file_x_y.lua", "A|56|x_y.lua"},
        {"a_12_34_folder/x.lua", ""},
        {"a/A_56_assignsubmission_file/x.lua", ""},
        {"_56_assignsubmission_", ""},
        {"a_12_x.lua", ""},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Owner owner;
        char read[100] = "";
        if (names_platform_owner(cases[i][0], &owner)) {
            snprintf(read, sizeof read, "%.*s|%.*s|%s%s", (int)owner.name.size, owner.name.data,
                     (int)owner.id.size, owner.id.data, owner.rest, owner.late ? " late" : "");
        }
        assert_string_equal(read, cases[i][1]);
    }
}

static void paths_that_climb_are_known(void **state) {
    (void)state;
    static const char *const outside[] = {"/a", "../a", "a/../../b", "a/..", "..", "C:/a"};
    for (size_t i = 0; i < sizeof outside / sizeof *outside; i++) {
        assert_true(names_leads_outside(outside[i]));
    }
    assert_false(names_leads_outside("a../..b/c"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(files_are_matched_to_exercises),
        cmocka_unit_test(platforms_name_their_students),
        cmocka_unit_test(paths_that_climb_are_known),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
