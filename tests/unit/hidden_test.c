/* Hidden lines and sections, against closed forms and against rays cast by the solid kernel. */
#include "geometry/solid/measure.h"
#include "geometry/surface/make.h"
#include "grader/likeness.h"
#include "renderer/cells.h"
#include "renderer/hidden/veil.h"
#include "renderer/layers.h"
#include "tests/unit/drawing_fixture.h"
#include "tests/unit/solid_fixture.h"

static Element drawn(const Solid *solid) {
    return (Element){.shape = {.kind = SHAPE_SOLID, .solid = {.tree = solid}}};
}

/* A scene of its own, in which the solids are evaluated. */
static Scene evaluated(const Scene *plain) {
    Scene scene = {0};
    assert_true(scene_append(&scene, plain));
    return scene;
}

static Linework traced(Layers layers, const Sheet *sheet) {
    Linework linework = {.size = {sheet->panes[0].width, sheet->panes[0].height}};
    layers_trace(&layers, sheet, sheet->panes, false, &linework);
    assert_false(linework.failed);
    return linework;
}

/* The length on paper of one sort and colour of line, in units of the model. */
static double length_of(const Scene *plain, const char *view, Sort sort, Colour colour) {
    Scene scene = evaluated(plain);
    Sheet sheet = fitted(view, &scene);
    Linework linework = traced((Layers){.yours = &scene}, &sheet);
    assert_false(linework.unhidden);
    double length = 0;
    for (size_t i = 0; i < linework_count(&linework); i++) {
        const Mark *mark = linework_mark(&linework, i);
        if (mark->kind == MARK_STROKE && mark->sort == sort && mark->colour == colour) {
            length += spot_distance(mark->a, mark->b) / sheet.scale;
        }
    }
    linework_free(&linework);
    scene_free(&scene);
    return length;
}

static void assert_length(const Scene *scene, const char *view, Sort sort, Colour colour,
                          double expected) {
    double length = length_of(scene, view, sort, colour);
    if (!(fabs(length - expected) < 0.02)) {
        fail_msg("%s: %g of line, and not %g", view, length, expected);
    }
}

static void a_cube_shows_nine_edges_and_hides_three(void **state) {
    (void)state;
    const Solid *cube = box(zero, V(1, 1, 1));
    const Solid *mirrored = moved(frame_scaling(V(-1, 1, 1)), cube);
    double edge = sqrt(2.0 / 3);
    assert_length(SCENE(drawn(cube)), "iso", SORT_SEEN, COLOUR_BLACK, 9 * edge);
    assert_length(SCENE(drawn(mirrored)), "iso", SORT_SEEN, COLOUR_BLACK, 9 * edge);
    assert_length(SCENE(drawn(cube)), "iso", SORT_HIDDEN, COLOUR_BLACK, 0);
    assert_length(SCENE(drawn(cube)), "iso dashed", SORT_HIDDEN, COLOUR_BLACK, 3 * edge);
    assert_length(SCENE(drawn(cube)), "iso wire", SORT_SEEN, COLOUR_BLACK, 12 * edge);
    assert_length(SCENE(drawn(cube)), "front", SORT_SEEN, COLOUR_BLACK, 4);
}

static void a_cylinder_shows_its_outline_and_no_facets(void **state) {
    (void)state;
    const Solid *post = cylinder(zero, V(0, 0, 3), 1, 32);
    assert_length(SCENE(drawn(post)), "front", SORT_SEEN, COLOUR_BLACK, 2 * 3 + 2 * 2);
}

static void what_is_opaque_hides_a_line(void **state) {
    (void)state;
    Element behind = {segment(V(-3, 0.5, -2), V(3, 0.5, -2)), .style.colour = COLOUR_RED};
    Element cube = drawn(box(zero, V(1, 1, 1))), phantom = cube;
    phantom.style.dash = DASH_DASHED;
    Element far = drawn(box(V(0, 3, 0), V(1, 4, 1)));
    const Vector notched[] = {{-2, 0, 0}, {2, 0, 0}, {2, 1, 0}, {0, 0.25, 0}, {-2, 1, 0}};
    Element filled = {{SHAPE_POLYGON, .path = {notched, 5}}, .style.fill = true};
    assert_length(SCENE(behind, cube), "plan", SORT_SEEN, COLOUR_RED, 5);
    assert_length(SCENE(behind, cube), "bottom", SORT_SEEN, COLOUR_RED, 6);
    assert_length(SCENE(behind, phantom, far), "plan", SORT_SEEN, COLOUR_RED, 6);
    assert_length(SCENE(behind, filled), "plan", SORT_SEEN, COLOUR_RED, 6);
    assert_length(SCENE(behind, filled, far), "plan", SORT_SEEN, COLOUR_RED, 2 + 4.0 / 3);
    Element ring = {circle(V(0, 0, -1), 1, V(0, 0, 1)), .style.colour = COLOUR_RED};
    assert_length(SCENE(ring, cube), "plan", SORT_SEEN, COLOUR_RED, 1.5 * M_PI);
    Element on_top = {segment(V(0, 0, 1), V(1, 1, 1)), .style.colour = COLOUR_RED};
    assert_length(SCENE(on_top, cube), "plan", SORT_SEEN, COLOUR_RED, sqrt(2));
}

static void a_surface_hides_what_is_behind_it_and_not_what_is_on_it(void **state) {
    (void)state;
    Shape globe;
    assert_ok(surface_sphere((Sphere){zero, 1}, &globe));
    Element behind = {segment(V(-3, 2, 0.6), V(3, 2, 0.6)), .style.colour = COLOUR_RED};
    Element equator = {circle(zero, 1, V(0, 0, 1)), .style.colour = COLOUR_BLUE};
    assert_length(SCENE({globe}, behind), "front", SORT_SEEN, COLOUR_RED, 6 - 1.6);
    assert_length(SCENE({globe}, equator), "front", SORT_SEEN, COLOUR_BLUE, 2);
    curve_free(&globe);
}

static bool is_inked(const Linework *linework, Spot at) {
    for (size_t i = 0; i < linework_count(linework); i++) {
        const Mark *mark = linework_mark(linework, i);
        if (mark->colour == COLOUR_RED &&
            spot_dot(spot_subtract(mark->a, at), spot_subtract(mark->b, at)) < 0) {
            return true;
        }
    }
    return false;
}

static bool is_shadowed(const Scene *scene, Vector from, Vector towards) {
    bool shadowed = false;
    for (size_t i = 1; i < scene->count && !shadowed; i++) {
        Shape sight = ray(from, towards);
        Crossings hits = {0};
        assert_ok(solid_hits(&context, scene->elements[i].shape.solid.tree, &sight, &hits));
        shadowed = hits.count > 0;
        free(hits.points);
    }
    return shadowed;
}

static void a_line_is_seen_where_rays_get_out(void **state) {
    (void)state;
    uint64_t seed = 7;
    int hidden = 0, seen = 0;
    for (int round = 0; round < 12; round++) {
        Vector a = random_vector(&seed, 4), b = random_vector(&seed, 4);
        Scene scene = evaluated(SCENE({segment(a, b), .style.colour = COLOUR_RED}));
        const Solid *bored = combined(SOLID_SUBTRACT, box(V(-1, -1, -1), V(1, 1, 1)),
                                      cylinder(V(0, 0, -2), V(0, 0, 2), 0.7, 16));
        for (int i = 0; i < 8; i++) {
            Frame move = turning(random_vector(&seed, 1), 40.0 * i, random_vector(&seed, 3));
            Element element = drawn(moved(move, i % 2 ? bored : ball(zero, 1, 16)));
            assert_true(scene_add(&scene, &element));
        }
        Sheet sheet = fitted(round % 2 ? "iso" : "200/-25", &scene);
        const Pane *pane = sheet.panes;
        Vector towards = vector_cross(pane->view.right, pane->view.up);
        Linework linework = traced((Layers){.yours = &scene}, &sheet);
        for (int i = 1; i < 40; i++) {
            bool shadowed = is_shadowed(&scene, veil_between(a, b, (i - 0.15) / 40), towards);
            if (shadowed == is_shadowed(&scene, veil_between(a, b, (i + 0.15) / 40), towards)) {
                Spot at = spot_of_point(pane, sheet.scale, veil_between(a, b, i / 40.0));
                assert_int_equal(is_inked(&linework, at), !shadowed);
                (*(shadowed ? &hidden : &seen))++;
            }
        }
        linework_free(&linework);
        scene_free(&scene);
    }
    assert_true(hidden > 50 && seen > 50);
}

static void assert_alike(const Scene *first, const Scene *second, const char *views, bool same) {
    Scene scenes[] = {evaluated(first), evaluated(second)};
    Sheet sheet = fitted(views, &scenes[0]);
    Image images[2];
    Likeness likeness;
    for (int i = 0; i < 2; i++) {
        assert_true(
            diagram_linework(&(Layers){.yours = &scenes[i]}, &sheet, &images[i], NULL, NULL));
        scene_free(&scenes[i]);
    }
    assert_true(likeness_compare(&images[0], &images[1], &likeness, NULL, NULL));
    assert_int_equal(likeness.same, same);
    image_free(&images[0]);
    image_free(&images[1]);
}

static void one_solid_built_two_ways_draws_alike(void **state) {
    (void)state;
    const Solid *block = box(zero, V(4, 2, 3)), *bore = cylinder(V(1, -1, 1), V(1, 3, 1), 0.6, 32);
    const Solid *carved = combined(SOLID_SUBTRACT, block, box(V(2, 0, 1), V(4, 2, 3)));
    const Solid *joined = combined(SOLID_UNION, box(zero, V(4, 2, 1)), box(V(0, 0, 1), V(2, 2, 3)));
    carved = combined(SOLID_SUBTRACT, carved, bore);
    const char *views[] = {"sheet section", "sheet dashed", "iso:z=1 section:x=2 section:z=1"};
    for (size_t i = 0; i < COUNT(views); i++) {
        assert_alike(SCENE(drawn(carved)), SCENE(drawn(combined(SOLID_SUBTRACT, joined, bore))),
                     views[i], true);
        assert_alike(SCENE(drawn(carved)), SCENE(drawn(joined)), views[i], false);
    }
}

static void solids_that_pass_through_each_other_draw_as_their_union(void **state) {
    (void)state;
    const Solid *slab = box(V(-2, -2, -1), V(2, 2, 0));
    const Solid *others[] = {cylinder(V(-1, 0, -2), V(1, 0.5, 2), 0.7, 32), ball(zero, 0.9, 32)};
    for (size_t i = 0; i < 2; i++) {
        assert_alike(SCENE(drawn(slab), drawn(others[i])),
                     SCENE(drawn(combined(SOLID_UNION, slab, others[i]))), "iso 70/20", true);
    }
}

static void a_section_is_outlined_and_hatched(void **state) {
    (void)state;
    Element hollow =
        drawn(combined(SOLID_SUBTRACT, box(zero, V(4, 4, 4)), box(V(1, 1, 1), V(3, 3, 3))));
    assert_length(SCENE(hollow), "section", SORT_CUT, COLOUR_BLACK, 16 + 8);
    assert_length(SCENE(hollow), "section:z=0.5", SORT_CUT, COLOUR_BLACK, 16);
    assert_length(SCENE(hollow), "section:x=4", SORT_CUT, COLOUR_BLACK, 16);
    assert_length(SCENE(hollow), "section:x=5", SORT_CUT, COLOUR_BLACK, 0);
    assert_length(SCENE(hollow), "section:x=-1", SORT_SEEN, COLOUR_BLACK, 0);
    Scene scene = evaluated(SCENE(hollow));
    double gap = LINEWORK_HATCH_PITCH / sqrt(2) / fitted("section", &scene).scale;
    double area = gap * length_of(&scene, "section", SORT_HATCHING, COLOUR_BLACK);
    assert_true(fabs(area - 12) < 0.05);
    scene_free(&scene);
}

static void the_expected_solid_does_not_hide_yours(void **state) {
    (void)state;
    Scene expected = evaluated(SCENE(drawn(box(zero, V(4, 4, 4)))));
    Scene yours = evaluated(SCENE(drawn(box(V(1, 1.3, 1), V(2, 2.3, 2)))));
    Sheet sheet = fitted("front", &expected);
    Linework linework = traced((Layers){.expected = &expected, .yours = &yours}, &sheet);
    double lengths[TONE_COUNT] = {0};
    for (size_t i = 0; i < linework_count(&linework); i++) {
        const Mark *mark = linework_mark(&linework, i);
        lengths[mark->tone] += spot_distance(mark->a, mark->b) / sheet.scale;
    }
    assert_true(fabs(lengths[TONE_EXTRA] - 4) < 0.01 && fabs(lengths[TONE_MISSING] - 16) < 0.01);
    linework_free(&linework);
    scene_free(&expected);
    scene_free(&yours);
}

static void a_tangle_is_drawn_see_through(void **state) {
    (void)state;
    uint64_t seed = 3;
    Scene scene = {0};
    const Solid *plate = box(V(-1, -1, -0.001), V(1, 1, 0.001));
    for (int i = 0; i < 3000; i++) {
        Element element = drawn(moved(turning(random_vector(&seed, 1), i, zero), plate));
        assert_true(scene_add(&scene, &element));
    }
    Sheet sheet = fitted("iso", &scene);
    Linework linework = traced((Layers){.yours = &scene}, &sheet);
    assert_true(linework.unhidden);
    assert_true(linework_count(&linework) > 20000);
    linework_free(&linework);
    scene_free(&scene);
}

static void a_lent_cache_outlasts_its_scenes(void **state) {
    (void)state;
    SolidCache *cache = solid_cache_new(1 << 20);
    Element element = drawn(combined(SOLID_SUBTRACT, box(zero, V(2, 2, 2)), ball(zero, 1, 16)));
    uint64_t work[2];
    for (int i = 0; i < 2; i++) {
        Scene scene = {0};
        scene_lend_cache(&scene, cache);
        assert_true(scene_add(&scene, &element));
        scene_return_cache(&scene, cache);
        work[i] = scene.work;
        scene_free(&scene);
    }
    assert_true(work[1] < work[0] / 2);
    solid_cache_free(cache);
}

static void looks_and_cuts_are_read_and_kept(void **state) {
    (void)state;
    const char *bad[] = {
        "section:", "section:w=1", "iso:z=", "iso:z=nan", "30/20:y=1x", "dashed:y"};
    Views views;
    for (size_t i = 0; i < COUNT(bad); i++) {
        assert_false(views_parse(bad[i], &views, NULL));
    }
    Sheet sheet =
        fitted("dashed section:z 30/20:x=-1.5, shaded", SCENE({segment(zero, V(2, 4, 6))}));
    Sheet read;
    Buffer text = {0};
    char title[VIEW_TITLE_SIZE];
    sheet_to_text(&sheet, &text);
    assert_true(sheet_from_text(buffer_text(&text), &read));
    assert_true(read.count == 2 && read.panes[1].view.shaded);
    assert_int_equal(read.panes[0].view.hidden, HIDDEN_DASHED);
    views_title(&read.panes[0].view, false, title);
    assert_string_equal(title, "Section at z = 3");
    views_title(&read.panes[1].view, false, title);
    assert_string_equal(title, "Back-right (30° round, 20° up), cut at x = -1.5");
    buffer_free(&text);
}

static void views_are_titled_in_words(void **state) {
    (void)state;
    static const char *const TITLES[][3] = {
        {"plan", "Plan", "Plan"},
        {"iso", "Isometric", "Isometric"},
        {"290/20", "Front-right", "Front-right (290° round, 20° up)"},
        {"-100/35", "Front-left", "Front-left (-100° round, 35° up)"},
        {"135/0", "Back-left", "Back-left (135° round, 0° up)"},
        {"30/-10", "Below back-right", "Below back-right (30° round, 10° down)"},
        {"270/30", "Above front", "Above front (270° round, 30° up)"},
        {"0/0", "Right", "Right (0° round, 0° up)"},
        {"15/90", "Top", "Top (15° round, 90° up)"},
        {"section:y=2", "Section", "Section at y = 2"},
        {"iso:y=2", "Cutaway", "Isometric, cut at y = 2"},
    };
    for (size_t i = 0; i < COUNT(TITLES); i++) {
        Views views;
        char title[VIEW_TITLE_SIZE];
        assert_true(views_parse(TITLES[i][0], &views, NULL));
        views_title(&views.items[0], true, title);
        assert_string_equal(title, TITLES[i][1]);
        views_title(&views.items[0], false, title);
        assert_string_equal(title, TITLES[i][2]);
    }
}

static size_t inked_cells(const Scene *scene, const char *names) {
    Views views = views_of(names);
    Sheet sheet = sheet_fit(&views, &scene, 1, 72 * CELL_WIDTH, 24 * CELL_HEIGHT);
    Cells cells;
    size_t count = 0;
    assert_true(cells_draw_sheet(&(Layers){.yours = scene}, &sheet, false, &cells, NULL));
    for (int i = 0; i < cells.columns * cells.rows; i++) {
        count += cells.cells[i].character != ' ';
    }
    cells_free(&cells);
    return count;
}

static void every_look_shows_in_the_terminal(void **state) {
    (void)state;
    Scene scene = evaluated(SCENE(drawn(box(zero, V(3, 2, 1)))));
    assert_true(inked_cells(&scene, "iso dashed") > inked_cells(&scene, "iso"));
    assert_true(inked_cells(&scene, "iso shaded") > inked_cells(&scene, "iso") + 100);
    assert_true(inked_cells(&scene, "section") > inked_cells(&scene, "front") + 100);
    assert_true(inked_cells(&scene, "sheet section") > 100);
    scene_free(&scene);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cube_shows_nine_edges_and_hides_three),
        cmocka_unit_test(a_cylinder_shows_its_outline_and_no_facets),
        cmocka_unit_test(what_is_opaque_hides_a_line),
        cmocka_unit_test(a_surface_hides_what_is_behind_it_and_not_what_is_on_it),
        cmocka_unit_test(a_line_is_seen_where_rays_get_out),
        cmocka_unit_test(one_solid_built_two_ways_draws_alike),
        cmocka_unit_test(solids_that_pass_through_each_other_draw_as_their_union),
        cmocka_unit_test(a_section_is_outlined_and_hatched),
        cmocka_unit_test(the_expected_solid_does_not_hide_yours),
        cmocka_unit_test(a_tangle_is_drawn_see_through),
        cmocka_unit_test(a_lent_cache_outlasts_its_scenes),
        cmocka_unit_test(looks_and_cuts_are_read_and_kept),
        cmocka_unit_test(views_are_titled_in_words),
        cmocka_unit_test(every_look_shows_in_the_terminal),
    };
    return cmocka_run_group_tests(tests, prepare, tidy);
}
