/* Scenes as terminal text. */
#include "renderer/cells.h"
#include "tests/unit/drawing_fixture.h"

static Cells drawn(Layers layers, int columns, int rows, bool ascii) {
    Cells cells;
    Sheet sheet = cells_fit(&layers, views_of("plan").items, columns, rows);
    assert_true(cells_draw_sheet(&layers, &sheet, ascii, &cells, NULL));
    return cells;
}

/* The first cell that has a character in a tone, or -1. */
static int find(const Cells *cells, uint32_t character, CellTone tone) {
    for (int i = 0; i < cells->columns * cells->rows; i++) {
        if (cells->cells[i].character == character && cells->cells[i].tone == tone) {
            return i;
        }
    }
    return -1;
}

static int count_of(const Cells *cells, uint32_t character) {
    int count = 0;
    for (int i = 0; i < cells->columns * cells->rows; i++) {
        count += cells->cells[i].character == character;
    }
    return count;
}

static void a_square_is_twice_as_many_columns_as_rows(void **state) {
    (void)state;
    Cells cells =
        drawn((Layers){.given = SCENE({polygon(PATH(x, V(3, 0, 0), V(3, 2, 0), V(1, 2, 0)))})}, 60,
              20, true);
    assert_true(count_of(&cells, '|') > 20);
    assert_true(abs(count_of(&cells, '-') - 2 * count_of(&cells, '|')) <= 10);
    cells_free(&cells);
}

static void arrows_point_their_way(void **state) {
    (void)state;
    const Scene *scene = SCENE({arrow(x), .style = {COLOUR_BLUE}}, {arrow(y)});
    Cells cells = drawn((Layers){.yours = scene}, 38, 10, false);
    int east = find(&cells, U'►', CELL_PLAIN), north = find(&cells, U'▲', CELL_PLAIN);
    assert_true(north >= 0 && north / 38 < east / 38 && north % 38 < east % 38);
    assert_int_equal(cells.cells[east].colour, COLOUR_BLUE);
    assert_in_range(cells.cells[east - 1].character, 0x2801, 0x28FF);
    cells_free(&cells);
}

static void labels_leave_points_and_each_other_whole(void **state) {
    (void)state;
    const Scene *scene =
        SCENE({point(x), .label = "AA"}, {point(V(1.3, 0, 0)), .label = "BB"},
              {point(V(1, 0.4, 0)), .label = "CC"}, {segment(V(-1, -1, 0), y), .label = "DD"});
    Cells cells = drawn((Layers){.given = scene}, 38, 10, false);
    assert_int_equal(count_of(&cells, U'●'), 3);
    for (uint32_t letter = 'A'; letter <= 'D'; letter++) {
        assert_int_equal(count_of(&cells, letter), 2);
    }
    cells_free(&cells);
}

static void a_comparison_reads_without_colour(void **state) {
    (void)state;
    Layers layers = {NULL, SCENE({point(x)}, {point(y)}),
                     SCENE({point(x)}, {point(V(1, 1, 0))}, {point(V(99, 1, 0))})};
    for (int ascii = 0; ascii < 2; ascii++) {
        const uint32_t *symbols = ascii ? U"o?x>" : U"●○◆⇒";
        Cells cells = drawn(layers, 38, 10, ascii);
        assert_true(find(&cells, symbols[0], CELL_AGREED) >= 0);
        assert_true(find(&cells, symbols[1], CELL_MISSING) >= 0);
        assert_true(find(&cells, symbols[2], CELL_EXTRA) >= 0);
        assert_int_equal(find(&cells, symbols[3], CELL_EXTRA) % 38, 37);
        cells_free(&cells);
    }
}

static void every_size_gives_only_narrow_printable_characters(void **state) {
    (void)state;
    uint64_t seed = 9;
    for (int i = 0; i < 300; i++) {
        Element elements[] = {random_element(&seed, 3), random_element(&seed, 3),
                              random_element(&seed, i % 3 ? 3 : 1e300)};
        elements[0].label = "\x1b\t\xff\xe6\xbc\xa2\xcc\x81";
        Layers layers = {&(Scene){elements, 1, 0}, &(Scene){elements + 1, 1, 0},
                         &(Scene){elements + 2, 1, 0}};
        Cells cells = drawn(layers, 1 + i % 47, 1 + i % 13, i % 2);
        for (int k = 0; k < cells.columns * cells.rows; k++) {
            uint32_t character = cells.cells[k].character;
            assert_true((character >= ' ' && character <= '~') ||
                        (i % 2 == 0 && character >= 0x2190 && character <= 0x28FF));
        }
        cells_free(&cells);
    }
    Cells cells;
    assert_false(
        cells_draw_sheet(&(Layers){0}, &(Sheet){.height = 5 * CELL_HEIGHT}, false, &cells, NULL));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_square_is_twice_as_many_columns_as_rows),
        cmocka_unit_test(arrows_point_their_way),
        cmocka_unit_test(labels_leave_points_and_each_other_whole),
        cmocka_unit_test(a_comparison_reads_without_colour),
        cmocka_unit_test(every_size_gives_only_narrow_printable_characters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
