/* With MONGE_SCENES=N, tries N generated scenes and prints the margins in docs/comparison.md. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>

#include "grader/likeness.h"
#include "support/file.h"
#include "tests/unit/likeness_scenes.h"
#include "tests/unit/shared_files.h"

enum { SIDE = 100, USUAL_SCENES = 8 };
static const uint32_t BLACK = 0xFF000000, BLUE = 0xFF0072B2, VERMILION = 0xFFD55E00;

/* Every comparison is made both ways round, and must mirror itself. */
static Likeness compare(const Image *a, const Image *b) {
    Likeness forward, backward;
    assert_true(likeness_compare(a, b, &forward, NULL, NULL));
    assert_true(likeness_compare(b, a, &backward, NULL, NULL));
    assert_int_equal(forward.same, backward.same);
    assert_int_equal(forward.missing, backward.extra);
    assert_int_equal(forward.extra, backward.missing);
    assert_int_equal(forward.recoloured, backward.recoloured);
    return forward;
}

static void fill(Image *image, int left, int top, int width, int height, uint32_t colour) {
    for (int i = 0; i < width * height; i++) {
        image->pixels[(top + i / width) * image->width + left + i % width] = colour;
    }
}

static int lay_out_two_sheets(void **state) {
    Image *sheets = test_malloc(2 * sizeof *sheets);
    sheets[0] = paper_of(SIDE, SIDE);
    sheets[1] = paper_of(SIDE, SIDE);
    *state = sheets;
    return 0;
}

static int clear_away(void **state) {
    Image *sheets = *state;
    image_free(&sheets[0]);
    image_free(&sheets[1]);
    test_free(sheets);
    return 0;
}

static void generated_scenes_get_the_right_verdicts(void **state) {
    (void)state;
    const char *asked = getenv("MONGE_SCENES");
    unsigned scenes = asked ? (unsigned)strtoul(asked, NULL, 10) : USUAL_SCENES;
    double nearest[VARIANTS] = {0};
    int wrong[VARIANTS] = {0}, all_wrong = 0;
    for (unsigned seed = 1; seed <= scenes; seed++) {
        Drawing drawing = random_drawing(seed);
        Image original = render(&drawing, ORIGINAL);
        for (Variant variant = ORIGINAL; variant < VARIANTS; variant++) {
            Image image = render(&drawing, variant);
            Likeness likeness = compare(&original, &image);
            bool same = variant < FIRST_DIFFERENT;
            if (seed == 1 || same == (likeness.evidence > nearest[variant])) {
                nearest[variant] = likeness.evidence;
            }
            if (likeness.same != same) {
                print_message("scene %u, %s: wrong verdict\n", seed, VARIANT_NAMES[variant]);
                wrong[variant]++;
                all_wrong++;
            }
            image_free(&image);
        }
        image_free(&original);
    }
    for (Variant variant = ORIGINAL; asked && variant < VARIANTS; variant++) {
        print_message("%-32s %6.1f, %d wrong\n", VARIANT_NAMES[variant], nearest[variant],
                      wrong[variant]);
    }
    assert_int_equal(all_wrong, 0);
}

static Likeness compare_with_reference(const char *path) {
    Buffer beside = {0};
    buffer_format(&beside, "%.*sreference.png", (int)(file_name(path) - path), path);
    Image reference, other;
    assert_true(image_read(buffer_text(&beside), &reference, NULL, NULL));
    assert_true(image_read(path, &other, NULL, NULL));
    Likeness likeness = compare(&reference, &other);
    image_free(&reference);
    image_free(&other);
    buffer_free(&beside);
    return likeness;
}

static void sample_pairs_are_judged_with_room_to_spare(void **state) {
    (void)state;
    glob_t found = shared_files("diagram-pairs/*/*-*.png");
    double worst_same = 0, weakest_different = INFINITY;
    for (size_t i = 0; i < found.gl_pathc; i++) {
        bool same = strncmp(file_name(found.gl_pathv[i]), "same-", 5) == 0;
        Likeness likeness = compare_with_reference(found.gl_pathv[i]);
        assert_int_equal(likeness.same, same);
        if (same) {
            worst_same = fmax(worst_same, likeness.evidence);
        } else {
            weakest_different = fmin(weakest_different, likeness.evidence);
        }
    }
    print_message("%zu pairs: same up to %g, different from %g\n", found.gl_pathc, worst_same,
                  weakest_different);
    globfree(&found);
    assert_true(3 * worst_same < LIKENESS_THRESHOLD && weakest_different > 3 * LIKENESS_THRESHOLD);
}

static void a_missing_line_is_counted_and_located(void **state) {
    Image *sheets = *state;
    fill(&sheets[0], 10, 10, 80, 2, BLACK);
    fill(&sheets[1], 10, 10, 80, 2, BLACK);
    fill(&sheets[0], 60, 70, 11, 1, BLACK);
    Likeness likeness = compare(&sheets[0], &sheets[1]);
    assert_false(likeness.same);
    assert_int_equal(likeness.missing, 11);
    assert_int_equal(likeness.extra + likeness.recoloured, 0);
    assert_int_equal(likeness.x, 65);
    assert_int_equal(likeness.y, 70);
}

static void blank_differs_from_one_pixel_anywhere(void **state) {
    Image *sheets = *state;
    assert_true(compare(&sheets[0], &sheets[1]).same);
    const int places[] = {0, SIDE * SIDE / 2 + SIDE / 2, SIDE * SIDE - 1};
    for (int i = 0; i < 3; i++) {
        sheets[1].pixels[places[i]] = 0xFFE0E0E0;
        assert_int_equal(compare(&sheets[0], &sheets[1]).extra, 1);
        sheets[1].pixels[places[i]] = IMAGE_WHITE;
    }
}

static void flat_areas_differ(void **state) {
    Image *sheets = *state;
    const uint32_t pairs[][2] = {{IMAGE_WHITE, BLACK},     {IMAGE_WHITE, 0xFFF0F0F0},
                                 {BLUE, VERMILION},        {0xFF808080, 0xFF909090},
                                 {0xFFE6F1F7, 0xFFFBEFE6}, {BLACK, 0xFF202020}};
    for (int inset = 0; inset <= 40; inset += 20) {
        for (size_t pair = 0; pair < sizeof pairs / sizeof *pairs; pair++) {
            for (int i = 0, side = SIDE - 2 * inset; i < 2; i++) {
                fill(&sheets[i], 0, 0, SIDE, SIDE, IMAGE_WHITE);
                fill(&sheets[i], inset, inset, side, side, BLACK);
                int edge = inset > 0 ? 2 : 0;
                fill(&sheets[i], inset + edge, inset + edge, side - 2 * edge, side - 2 * edge,
                     pairs[pair][i]);
            }
            assert_false(compare(&sheets[0], &sheets[1]).same);
        }
    }
}

static void light_lines_on_dark_paper_are_ink(void **state) {
    Image *sheets = *state;
    for (int i = 0; i < 2; i++) {
        fill(&sheets[i], 0, 0, SIDE, SIDE, 0xFF102030);
        fill(&sheets[i], 10, 10 + i, 80, 1, IMAGE_WHITE);
    }
    assert_true(compare(&sheets[0], &sheets[1]).same);
    fill(&sheets[0], 50, 50, 1, 10, IMAGE_WHITE);
    assert_int_equal(compare(&sheets[0], &sheets[1]).missing, 10);
}

static void lines_may_cross_in_either_order(void **state) {
    Image *sheets = *state;
    for (int width = 1; width <= 10; width++) {
        fill(&sheets[0], 10, 45, 80, width, BLUE);
        fill(&sheets[0], 45, 10, width, 80, VERMILION);
        fill(&sheets[1], 45, 10, width, 80, VERMILION);
        fill(&sheets[1], 10, 45, 80, width, BLUE);
        assert_true(compare(&sheets[0], &sheets[1]).same);
    }
}

static void every_two_inks_differ(void **state) {
    Image *sheets = *state;
    for (int i = 0; i < 3 * INK_COUNT * INK_COUNT; i++) {
        int first = i % INK_COUNT, second = i / INK_COUNT % INK_COUNT;
        int width = 1 + i / INK_COUNT / INK_COUNT;
        fill(&sheets[0], 40, 50, 20, width, BLACK | INKS[first]);
        fill(&sheets[1], 40, 50, 20, width, BLACK | INKS[second]);
        assert_int_equal(compare(&sheets[0], &sheets[1]).same, first == second);
    }
}

static void noise_matches_only_itself(void **state) {
    Image *sheets = *state;
    uint64_t random = 1;
    const uint32_t kinds[][2] = {{1 << 24, 1}, {256, 0x010101}, {2, 0xFFFFFF}};
    for (int kind = 0; kind < 3; kind++) {
        for (int i = 0; i < 2 * SIDE * SIDE; i++) {
            sheets[i % 2].pixels[i / 2] =
                BLACK | (uint32_t)pick(&random, (int)kinds[kind][0]) * kinds[kind][1];
        }
        assert_true(compare(&sheets[0], &sheets[0]).same);
        assert_false(compare(&sheets[0], &sheets[1]).same);
    }
}

static void sizes_must_agree(void **state) {
    Image *sheets = *state;
    const int sizes[][2] = {{1, 1}, {SIDE + 1, 2}, {3, SIDE + 50}};
    for (int i = 0; i < 3; i++) {
        Image other = paper_of(sizes[i][0], sizes[i][1]), difference;
        other.pixels[0] = BLACK;
        Likeness likeness;
        assert_true(likeness_compare(&sheets[0], &other, &likeness, &difference, NULL));
        assert_true(likeness.sizes_differ && !likeness.same);
        assert_int_equal(difference.width, (int)fmax(SIDE, other.width));
        assert_int_equal(difference.height, (int)fmax(SIDE, other.height));
        image_free(&other);
        image_free(&difference);
    }
}

static void the_picture_fades_colours_and_rings(void **state) {
    Image *sheets = *state, difference;
    fill(&sheets[0], 10, 5, 80, 2, BLACK);
    fill(&sheets[1], 10, 5, 80, 2, BLACK);
    fill(&sheets[0], 20, 50, 9, 1, BLACK);
    fill(&sheets[1], 90, 95, 9, 1, BLACK);
    Likeness likeness;
    assert_true(likeness_compare(&sheets[0], &sheets[1], &likeness, &difference, NULL));
    assert_in_range(difference.pixels[5 * SIDE + 50] & 0xFF, 0xB0, 0xE0);
    assert_int_equal(difference.pixels[50 * SIDE + 24], BLUE);
    assert_int_equal(difference.pixels[95 * SIDE + 94], VERMILION);
    assert_int_equal(difference.pixels[57 * SIDE + 24], IMAGE_WHITE);
    assert_int_equal(difference.pixels[64 * SIDE + 24], BLACK);
    image_free(&difference);
}

#define ON_TWO_SHEETS(test) cmocka_unit_test_setup_teardown(test, lay_out_two_sheets, clear_away)

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(generated_scenes_get_the_right_verdicts),
        cmocka_unit_test(sample_pairs_are_judged_with_room_to_spare),
        ON_TWO_SHEETS(a_missing_line_is_counted_and_located),
        ON_TWO_SHEETS(blank_differs_from_one_pixel_anywhere),
        ON_TWO_SHEETS(flat_areas_differ),
        ON_TWO_SHEETS(light_lines_on_dark_paper_are_ink),
        ON_TWO_SHEETS(lines_may_cross_in_either_order),
        ON_TWO_SHEETS(every_two_inks_differ),
        ON_TWO_SHEETS(noise_matches_only_itself),
        ON_TWO_SHEETS(sizes_must_agree),
        ON_TWO_SHEETS(the_picture_fades_colours_and_rings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
