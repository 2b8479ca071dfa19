/* Views, their layout on a sheet, and the sheet's text. */
#include "renderer/spot.h"
#include "renderer/trace.h"
#include "tests/unit/drawing_fixture.h"

static Spot on_sheet(const Sheet *sheet, int index, Vector at) {
    const Pane *pane = &sheet->panes[index];
    return spot_add(spot_of_point(pane, sheet->scale, at), (Spot){pane->left, pane->top});
}

static bool shows(const Sheet *sheet, Vector at) {
    return !trace_outside(SCENE({point(at)}), sheet);
}

static void assert_same_sheet(Sheet a, Sheet b) {
    assert_near(a.scale / b.scale, 1, 1e-6);
    assert_at(a.stage.low, b.stage.low, 1e-6);
    assert_at(a.stage.high, b.stage.high, 1e-6);
    for (int i = 0; i < a.count; i++) {
        assert_true(spot_distance(on_sheet(&a, i, x), on_sheet(&b, i, x)) < 1e-3);
    }
}

static void views_look_from_where_they_say(void **state) {
    (void)state;
    const struct {
        const char *text;
        Vector right, towards;
    } cases[] = {{"plan", x, z},
                 {"TOP", x, z},
                 {"front", x, V(0, -1, 0)},
                 {"side", y, x},
                 {"back", V(-1, 0, 0), y},
                 {"bottom", x, V(0, 0, -1)},
                 {"0/0", y, x},
                 {"-90, 90", x, z},
                 {"iso", V(sqrt(0.5), sqrt(0.5), 0), vector_scale(V(1, -1, 1), 1 / sqrt(3))}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        Views views = views_of(cases[i].text);
        assert_int_equal(views.count, 1);
        assert_at(views.items[0].right, cases[i].right, 1e-12);
        assert_at(vector_cross(views.items[0].right, views.items[0].up), cases[i].towards, 1e-12);
    }
    assert_int_equal(views_of("sheet, top 30/20").count, 5);
    assert_string_equal(views_of("30,20").items[0].name, "30/20");
}

static void bad_views_are_refused(void **state) {
    (void)state;
    const char *texts[] = {
        "", "30", "30/", "30/91", "nan/0", "1/2/3", "30-20", "sheet left back bottom", "iso,plna"};
    Views views;
    Error error;
    for (size_t i = 0; i < COUNT(texts); i++) {
        assert_false(views_parse(texts[i], &views, &error));
    }
    assert_non_null(strstr(error.message, "\"plna\""));
}

static void flat_scenes_are_seen_in_plan(void **state) {
    (void)state;
    Shape world = {.kind = SHAPE_FRAME, .frame = frame_identity()};
    assert_string_equal(
        views_suited_to(SCENE({world}, {line(x, y)}, {circle(x, 2, z)})).items[0].name, "plan");
    const Shape raised[] = {point(z), line(x, z), circle(x, 2, x), sphere(x, 1), plane(x, x)};
    for (size_t i = 0; i < COUNT(raised); i++) {
        assert_string_equal(views_suited_to(SCENE({raised[i]})).items[0].name, "iso");
    }
}

static void panes_tile_and_align(void **state) {
    (void)state;
    const Scene *scene = SCENE({segment(V(1, 2, 0), V(9, 3, 4))}, {plane(z, V(1, 0, 1))});
    const char *texts[] = {"sheet", "plan,front,side", "plan,front,side,left,back,bottom",
                           "plan,front,side,iso,30/20"};
    for (size_t t = 0; t < COUNT(texts); t++) {
        Sheet sheet = fitted(texts[t], scene);
        Spot plan = on_sheet(&sheet, 0, z), front = on_sheet(&sheet, 1, z),
             side = on_sheet(&sheet, 2, z);
        assert_near(plan.x, front.x, 1e-9);
        assert_near(front.y, side.y, 1e-9);
        assert_true(plan.y < front.y && front.x < side.x);
        for (int i = 0; i < sheet.count; i++) {
            for (int k = 0; k < i; k++) {
                const Pane *a = &sheet.panes[i], *b = &sheet.panes[k];
                assert_true(a->left >= b->left + b->width || b->left >= a->left + a->width ||
                            a->top >= b->top + b->height || b->top >= a->top + a->height);
            }
        }
    }
}

static void a_fitted_scene_is_in_frame_at_any_scale(void **state) {
    (void)state;
    const char *texts[] = {"plan", "iso", "sheet", "plan,side,10/5"};
    const double reaches[] = {1e-6, 1, 1e6, 1e200, 3};
    uint64_t seed = 1;
    for (size_t i = 0; i < 1000; i++) {
        Element elements[3];
        Scene scene = {elements, 1 + i % 3, 0};
        for (size_t k = 0; k < scene.count; k++) {
            elements[k] = random_element(&seed, reaches[i % COUNT(reaches)]);
        }
        Sheet sheet = fitted(texts[i % COUNT(texts)], &scene);
        assert_false(trace_outside(&scene, &sheet));
        assert_in_range(lround(sheet.scale * vector_distance(sheet.stage.low, sheet.stage.high)),
                        40, 4000);
    }
}

static void the_origin_is_shown_when_near(void **state) {
    (void)state;
    Sheet lone = fitted("plan", SCENE({point(V(30, 40, 0))})), empty = fitted("iso", NULL);
    Sheet near = fitted("plan", SCENE({segment(V(2, 2, 0), V(5, 4, 0))}));
    Sheet far = fitted("plan", SCENE({segment(V(1e6, 2, 0), V(1e6 + 3, 4, 0))}));
    assert_true(shows(&lone, zero) && shows(&near, zero) && shows(&empty, x));
    assert_false(shows(&far, zero));
    assert_true(far.scale > 100);
}

static void equal_geometry_fits_equally(void **state) {
    (void)state;
    uint64_t seed = 2;
    for (int i = 0; i < 500; i++) {
        Vector at = random_lattice(&seed, 2),
               way = vector_add(random_lattice(&seed, 1), V(0, 0, i % 2 ? 2 : 0));
        way = vector_length(way) > 0 ? way : x;
        Vector noisy = vector_add(at, random_vector(&seed, 1e-9));
        Vector back = vector_scale(vector_add(way, random_vector(&seed, 1e-9)), -3);
        assert_same_sheet(fitted("sheet", SCENE({point(at)})),
                          fitted("sheet", SCENE({point(noisy)})));
        assert_same_sheet(fitted("sheet", SCENE({line(at, way)})),
                          fitted("sheet", SCENE({line(vector_add(noisy, way), back)})));
        assert_same_sheet(
            fitted("sheet", SCENE({plane(at, way)}, {point(x)})),
            fitted("sheet",
                   SCENE({point(x)}, {plane(vector_add(noisy, vector_cross(way, y)), back)})));
    }
}

static void text_gives_back_the_sheet_or_nothing(void **state) {
    (void)state;
    Sheet sheet = room("plan,front,30/-20.5"), read;
    Buffer text = {0}, again = {0};
    sheet_to_text(&sheet, &text);
    assert_true(sheet_from_text(text.data, &read));
    sheet_to_text(&read, &again);
    assert_string_equal(text.data, again.data);
    assert_true(read.scale == sheet.scale && read.count == 3);
    for (buffer_truncate(&text, (size_t)(strrchr(text.data, ' ') - text.data)); text.size > 0;
         buffer_truncate(&text, text.size - 1)) {
        assert_false(sheet_from_text(text.data, &read));
    }
    Sheet bad[] = {sheet, sheet, sheet, sheet, sheet};
    bad[0].scale = NAN;
    bad[1].width = 100000;
    bad[2].panes[1].height = 601;
    bad[3].panes[0].view.up = x;
    bad[4].stage.low.y = 99;
    for (size_t i = 0; i < COUNT(bad); i++) {
        buffer_truncate(&text, 0);
        sheet_to_text(&bad[i], &text);
        assert_false(sheet_from_text(text.data, &read));
    }
    buffer_free(&text);
    buffer_free(&again);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(views_look_from_where_they_say),
        cmocka_unit_test(bad_views_are_refused),
        cmocka_unit_test(flat_scenes_are_seen_in_plan),
        cmocka_unit_test(panes_tile_and_align),
        cmocka_unit_test(a_fitted_scene_is_in_frame_at_any_scale),
        cmocka_unit_test(the_origin_is_shown_when_near),
        cmocka_unit_test(equal_geometry_fits_equally),
        cmocka_unit_test(text_gives_back_the_sheet_or_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
