/* Pixels: equal geometry draws equally, and no scene upsets the painter. */
#include <float.h>
#include <pthread.h>

#include "tests/unit/drawing_fixture.h"

/* Out of 255: what soft edges may differ by, and the least that a visible change makes. */
enum { SOFT = 64, VISIBLE = 128 };

static Image inked(const Scene *scene, const Sheet *sheet) {
    Image image;
    assert_true(diagram_linework(&(Layers){.yours = scene}, sheet, &image, NULL, NULL));
    return image;
}

/* The greatest difference in any channel. Frees both images. */
static int gap_between(Image a, Image b) {
    const uint8_t *first = (const void *)a.pixels, *second = (const void *)b.pixels;
    int gap = 0;
    for (int row = 0, size = 4 * a.width; row < a.height; row++, first += size, second += size) {
        for (int i = memcmp(first, second, size) != 0 ? 0 : size; i < size; i++) {
            gap = abs(first[i] - second[i]) > gap ? abs(first[i] - second[i]) : gap;
        }
    }
    image_free(&a);
    image_free(&b);
    return gap;
}

static int gap(const Sheet *sheet, const Scene *a, const Scene *b) {
    return gap_between(inked(a, sheet), inked(b, sheet));
}

static void a_point_is_inked_where_it_is(void **state) {
    (void)state;
    Sheet sheet = room("plan");
    Image image = inked(SCENE({point(V(2, 1, 7)), .style = {COLOUR_BLUE}}), &sheet);
    int index = (int)(300 - sheet.scale) * SHEET_WIDTH + (int)(400 + 2 * sheet.scale);
    assert_int_equal(image.pixels[index], 0xFF0072B2);
    assert_int_equal(image.pixels[index + 8], 0xFFFFFFFF);
    image_free(&image);
}

static void endless_shapes_forget_how_they_were_built(void **state) {
    (void)state;
    uint64_t seed = 5;
    Sheet sheet = room("sheet");
    for (int i = 0; i < 26; i++) {
        int n = i + (i >= 13), column = n / 3 % 3, layer = n / 9;
        Vector way = V(n % 3 - 1, column - 1, layer - 1), at = random_lattice(&seed, 2);
        Vector back = vector_scale(vector_add(way, random_vector(&seed, 1e-9)), -7);
        Style style = {.dash = i % DASH_COUNT};
        assert_in_range(
            gap(&sheet,
                SCENE({line(at, way), .style = style}, {plane(at, way), .style = style},
                      {circle(at, 2, way), .style = style}),
                SCENE({circle(at, 2, back), .style = style},
                      {plane(vector_add(at, vector_cross(way, V(3, 1, 7))), back), .style = style},
                      {line(vector_along(at, way, 40), back), .style = style})),
            0, SOFT);
    }
}

static void splitting_reversing_and_repeating_change_nothing(void **state) {
    (void)state;
    uint64_t seed = 6;
    Sheet sheet = room("iso");
    for (int i = 0; i < 24; i++) {
        Vector a = random_lattice(&seed, 4), b = random_lattice(&seed, 4),
               c = random_vector(&seed, 4);
        Vector side = vector_subtract(b, a), near = vector_along(a, side, 0.3),
               far = vector_along(a, side, 0.6);
        Style style = {.dash = i % DASH_COUNT, .weight = i % WEIGHT_COUNT};
        assert_in_range(
            gap(&sheet, SCENE({polygon(PATH(a, b, c)), .style = style}),
                SCENE({segment(far, a), .style = style},
                      {polyline(PATH(a, c, c, b)), .style = style},
                      {segment(near, b), .style = style}, {segment(b, c), .style = style})),
            0, SOFT);
    }
}

static void order_changes_nothing(void **state) {
    (void)state;
    uint64_t seed = 7;
    Sheet sheet = room("iso");
    Element *forwards = (Element[30]){0}, *backwards = (Element[30]){0};
    for (int i = 0; i < 30; i++) {
        forwards[i] = backwards[29 - i] = random_element(&seed, 4);
    }
    assert_in_range(gap(&sheet, &(Scene){forwards, 30, 0}, &(Scene){backwards, 30, 0}), 0, SOFT);
}

static void different_geometry_draws_differently(void **state) {
    (void)state;
    Sheet sheet = room("iso");
    const Shape pairs[][2] = {{arrow(x), segment(zero, x)},
                              {line(zero, x), ray(zero, x)},
                              {plane(zero, z), plane(V(0, 0, 0.1), z)},
                              {point(zero), arrow(zero)}};
    for (size_t i = 0; i < COUNT(pairs); i++) {
        assert_in_range(gap(&sheet, SCENE({pairs[i][0]}), SCENE({pairs[i][1]})), VISIBLE, 255);
    }
}

static void the_overlay_is_not_compared(void **state) {
    (void)state;
    Sheet sheet = room("plan");
    const Scene *bare = SCENE({circle(x, 2, z)});
    const Scene *noted = SCENE({circle(x, 2, z), .style = {.fill = true}, .label = "c"},
                               {segment(x, y), .role = ROLE_DIMENSION},
                               {polyline(PATH(x, zero, y)), .role = ROLE_ANGLE});
    assert_int_equal(gap(&sheet, bare, noted), 0);
    Image plain, lettered;
    assert_true(diagram_picture(&(Layers){.given = bare}, &sheet, &plain, NULL));
    assert_true(diagram_picture(&(Layers){.given = noted}, &sheet, &lettered, NULL));
    assert_in_range(gap_between(plain, lettered), VISIBLE, 255);
}

static void dense_linework_looks_the_same(void **state) {
    (void)state;
    enum { PIECES = 30000 };
    Sheet sheet = room("plan");
    Vector *points = calloc(PIECES + 1, sizeof *points);
    assert_non_null(points);
    for (int i = 0; i <= PIECES; i++) {
        points[i] = vector_cylindrical(4, 360.0 * i / PIECES, 0);
    }
    Element thin = {line(x, V(1, 3, 0))};
    assert_in_range(gap(&sheet, SCENE({circle(zero, 4, z)}, thin),
                        SCENE({polyline((Path){points, PIECES + 1})}, thin)),
                    0, SOFT);
    free(points);
}

static void wild_scenes_draw(void **state) {
    (void)state;
    const double reaches[] = {1e-300, 1, 1e12, 1e17, 1e300, DBL_MAX / 2};
    uint64_t seed = 8;
    for (size_t i = 0; i < 2 * COUNT(reaches); i++) {
        Element *elements = (Element[40]){0};
        double reach = reaches[i / 2];
        Vector corners[] = {random_vector(&seed, reach), zero, random_vector(&seed, reach)};
        for (int k = 0; k < 40; k++) {
            elements[k] = random_element(&seed, reach);
            elements[k].label = "\xff\xef\xbf\xbf\x1b[2J \xe6\xbc\xa2";
        }
        elements[0].shape = polygon((Path){corners, 3});
        elements[1] = (Element){polyline((Path){corners, 3}), .role = ROLE_ANGLE};
        elements[2] = (Element){segment(zero, corners[0]), corners[2], .role = ROLE_DIMENSION};
        Scene scene = {elements, 40, 0};
        Sheet sheet = i % 2 ? room("plan,iso") : fitted("plan,iso", &scene);
        Image image;
        assert_true(
            diagram_picture(&(Layers){&scene, SCENE({point(x)}), &scene}, &sheet, &image, NULL));
        assert_in_range(gap_between(image, inked(NULL, &sheet)), VISIBLE, 255);
    }
}

static void *draw_picture(void *image) {
    Sheet sheet = room("sheet");
    return diagram_picture(&(Layers){.given = SCENE({arrow(x), .label = "u"})}, &sheet, image, NULL)
               ? image
               : NULL;
}

static void threads_draw_alike(void **state) {
    (void)state;
    Image images[2];
    pthread_t thread;
    void *drawn;
    assert_int_equal(pthread_create(&thread, NULL, draw_picture, &images[0]), 0);
    assert_non_null(draw_picture(&images[1]));
    assert_int_equal(pthread_join(thread, &drawn), 0);
    assert_non_null(drawn);
    assert_int_equal(gap_between(images[0], images[1]), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_point_is_inked_where_it_is),
        cmocka_unit_test(endless_shapes_forget_how_they_were_built),
        cmocka_unit_test(splitting_reversing_and_repeating_change_nothing),
        cmocka_unit_test(order_changes_nothing),
        cmocka_unit_test(different_geometry_draws_differently),
        cmocka_unit_test(the_overlay_is_not_compared),
        cmocka_unit_test(dense_linework_looks_the_same),
        cmocka_unit_test(wild_scenes_draw),
        cmocka_unit_test(threads_draw_alike),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
