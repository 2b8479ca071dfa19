/* Scenes as marks: where they fall, what is out of frame, and how a comparison tones them. */
#include "renderer/layers.h"
#include "renderer/pen.h"
#include "renderer/placer.h"
#include "renderer/stage.h"
#include "renderer/trace.h"
#include "tests/unit/drawing_fixture.h"

static Linework traced(Layers layers, const Sheet *sheet) {
    Linework linework = {.size = {sheet->panes[0].width, sheet->panes[0].height}};
    layers_trace(&layers, sheet, sheet->panes, true, &linework);
    assert_false(linework.failed);
    return linework;
}

static int count_of(const Linework *linework, MarkKind kind, Tone tone) {
    int count = 0;
    for (size_t i = 0; i < linework_count(linework); i++) {
        count +=
            linework_mark(linework, i)->kind == kind && linework_mark(linework, i)->tone == tone;
    }
    return count;
}

static void add_length(void *total, Spot a, Spot b) {
    *(double *)total += spot_distance(a, b);
}

static double length_of(const Linework *linework, Tone tone) {
    double total = 0;
    Pen pen = {add_length, &total, linework->size, 0.01, false};
    for (size_t i = 0; i < linework_count(linework); i++) {
        const Mark *mark = linework_mark(linework, i);
        if (mark_is_line(mark) && mark->tone == tone) {
            pen_draw(&pen, mark);
        }
    }
    return total;
}

static void curves_and_far_lines_have_their_true_length(void **state) {
    (void)state;
    Sheet sheet = room("plan");
    double across = SHEET_WIDTH + 2 * LINEWORK_BLEED;
    const struct {
        Shape shape;
        double length;
    } cases[] = {{circle(x, 2, z), 4 * M_PI * sheet.scale},
                 {circle(x, 2, y), 4 * sheet.scale},
                 {circle(V(0, 1e12, 0), 1e12, z), across},
                 {circle(zero, 1e12, z), 0},
                 {segment(V(-1e300, 1, 0), V(1e300, 1, 0)), across},
                 {line(V(1e300, 1, 0), V(1e-300, 0, 0)), across},
                 {ray(zero, x), across / 2},
                 {plane(y, y), across}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        Linework linework = traced((Layers){.given = SCENE({cases[i].shape})}, &sheet);
        assert_near(length_of(&linework, TONE_PLAIN), cases[i].length, 0.1);
        linework_free(&linework);
    }
}

static void what_has_no_length_on_paper_is_a_ring(void **state) {
    (void)state;
    Sheet sheet = room("plan");
    Linework linework =
        traced((Layers){.given = SCENE({arrow(zero)}, {arrow(z), x}, {line(y, z)})}, &sheet);
    assert_int_equal(count_of(&linework, MARK_RING, TONE_PLAIN), 3);
    assert_int_equal(linework_count(&linework), 3);
    linework_free(&linework);
}

static void a_patch_holds_all_of_the_plane_on_stage(void **state) {
    (void)state;
    uint64_t seed = 3;
    Bounds box = {{-1, 2, 0}, {5, 3, 2}};
    for (int i = 0; i < 200; i++) {
        Vector corners[4], at = vector_add(V(2, 2.5, 1), random_vector(&seed, 0.5));
        at.x += random_between(&seed, -2.5, 2.5);
        Plane flat = plane(at, random_vector(&seed, 1)).plane;
        stage_patch(box, flat, corners);
        assert_near(corners[0].z, corners[1].z, 1e-12);
        for (int k = 0; k < 4; k++) {
            Vector offset = vector_subtract(at, corners[k]);
            assert_near(vector_dot(offset, flat.normal), 0, 1e-12);
            assert_true(vector_dot(offset, vector_subtract(corners[(k + 1) % 4], corners[k])) > 0);
        }
    }
}

static void outside_means_out_of_frame(void **state) {
    (void)state;
    Sheet sheet = room("plan,front");
    Vector far = V(99, 0, 0);
    const Shape inside[] = {point(x),      line(far, x), line(V(0, 0, 99), x), ray(x, x),
                            plane(far, y), plane(z, z),  sphere(zero, 5)};
    const Shape outside[] = {point(far),
                             point(V(0, 0, 99)),
                             segment(zero, far),
                             arrow(far),
                             line(far, y),
                             ray(far, V(-1, 0, 0)),
                             plane(far, x),
                             plane(far, V(1, 1, 1)),
                             circle(zero, 1e12, z),
                             sphere(zero, 7),
                             polygon(PATH(x, far, y))};
    for (size_t i = 0; i < COUNT(inside); i++) {
        assert_false(trace_outside(SCENE({inside[i]}), &sheet));
    }
    for (size_t i = 0; i < COUNT(outside); i++) {
        assert_true(trace_outside(SCENE({outside[i]}), &sheet));
    }
    assert_false(trace_outside(SCENE({point(far), .role = ROLE_LABEL, .label = "note"}), &sheet));
}

static void a_comparison_splits_lines_where_they_part(void **state) {
    (void)state;
    Sheet sheet = room("plan");
    const Scene *expected = SCENE({segment(V(-3, 0, 0), x)}, {point(y)}, {point(V(2, 0, 0))});
    const Scene *yours =
        SCENE({segment(V(4, 0, 0), zero)}, {segment(V(-2, -1, 0), V(-2, 1, 0))}, {point(y)});
    Linework linework = traced((Layers){NULL, expected, yours}, &sheet);
    assert_near(length_of(&linework, TONE_MISSING), 3 * sheet.scale, 3);
    assert_near(length_of(&linework, TONE_AGREED), 1 * sheet.scale, 6);
    assert_near(length_of(&linework, TONE_EXTRA), 5 * sheet.scale, 3);
    assert_int_equal(count_of(&linework, MARK_DOT, TONE_AGREED), 1);
    assert_int_equal(count_of(&linework, MARK_DOT, TONE_MISSING), 1);
    linework_free(&linework);
}

static void a_scene_agrees_with_itself(void **state) {
    (void)state;
    uint64_t seed = 4;
    Sheet sheet = room("iso");
    for (int i = 0; i < 100; i++) {
        const Scene *scene =
            &(Scene){(Element[]){random_element(&seed, 2), random_element(&seed, 4)}, 2, 0};
        Linework linework = traced((Layers){NULL, scene, scene}, &sheet);
        for (size_t k = 0; k < linework_count(&linework) && !trace_outside(scene, &sheet); k++) {
            assert_int_equal(linework_mark(&linework, k)->tone, TONE_AGREED);
        }
        linework_free(&linework);
    }
}

static void notes_show_their_measure(void **state) {
    (void)state;
    Sheet sheet = room("plan");
    const struct {
        Element note;
        const char *text;
    } cases[] = {{{polyline(PATH(x, zero, V(1, sqrt(3), 0))), .role = ROLE_ANGLE}, "60\u00B0"},
                 {{segment(zero, V(3, 4, 0)), .role = ROLE_DIMENSION}, "5"},
                 {{point(x), .role = ROLE_LABEL, .label = "a\n\x1b"}, "a \\x1b"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        Linework linework = traced((Layers){.given = SCENE(cases[i].note)}, &sheet);
        assert_string_equal(
            linework_text(&linework, linework_mark(&linework, linework_count(&linework) - 1)),
            cases[i].text);
        linework_free(&linework);
    }
}

static void labels_avoid_each_other_and_the_edge(void **state) {
    (void)state;
    Linework linework = {.size = {200, 100}};
    Placer placer;
    Spot size = {30, 12}, corners[40];
    int count = 0;
    assert_true(placer_create(&linework, (Spot){2, 2}, 4, &placer));
    while (count < 40 &&
           placer_place(&placer, &(Mark){.kind = MARK_LABEL, .a = {190, 30}, .b = {1, 0}}, size,
                        &corners[count])) {
        Spot corner = corners[count];
        assert_true(spot_inside(corner, spot_subtract(linework.size, size), 0));
        for (int i = 0; i < count; i++) {
            assert_true(fabs(corner.x - corners[i].x) >= size.x ||
                        fabs(corner.y - corners[i].y) >= size.y);
        }
        count++;
    }
    assert_in_range(count, 3, 39);
    placer_free(&placer);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(curves_and_far_lines_have_their_true_length),
        cmocka_unit_test(what_has_no_length_on_paper_is_a_ring),
        cmocka_unit_test(a_patch_holds_all_of_the_plane_on_stage),
        cmocka_unit_test(outside_means_out_of_frame),
        cmocka_unit_test(a_comparison_splits_lines_where_they_part),
        cmocka_unit_test(a_scene_agrees_with_itself),
        cmocka_unit_test(notes_show_their_measure),
        cmocka_unit_test(labels_avoid_each_other_and_the_edge),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
