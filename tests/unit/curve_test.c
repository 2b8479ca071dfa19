/* Curves against independent tables of splines and of Bézier crossings, and as untrusted bytes. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <jansson.h>
#include <string.h>

#include "geometry/curve/make.h"
#include "geometry/curve/measure.h"
#include "geometry/curve/meet.h"
#include "tests/unit/shared_files.h"

enum { ROOM = 64 };

static json_t *load(const char *name) {
    glob_t found = shared_files(name);
    json_t *root = json_load_file(found.gl_pathv[0], 0, NULL);
    globfree(&found);
    assert_non_null(root);
    return root;
}

/* A number, or text holding a fraction or a hexadecimal number. */
static double number_at(const json_t *list, size_t index) {
    const json_t *item = json_array_get(list, index);
    if (!json_is_string(item)) {
        return json_number_value(item);
    }
    char *rest = NULL;
    double number = strtod(json_string_value(item), &rest);
    return *rest == '/' ? number / strtod(rest + 1, NULL) : number;
}

static Vector vector_of(const json_t *list) {
    return (Vector){number_at(list, 0), number_at(list, 1), number_at(list, 2)};
}

static void splines_agree_with_the_oracle(void **state) {
    (void)state;
    json_t *root = load("oracles/splines.json"), *entry = NULL, *sample = NULL;
    size_t index = 0, other = 0;
    json_array_foreach(json_object_get(root, "cases"), index, entry) {
        const json_t *points = json_object_get(entry, "points"),
                     *weights = json_object_get(entry, "weights");
        Control controls[ROOM];
        double knots[ROOM];
        for (size_t i = 0; i < ROOM; i++) {
            controls[i] = (Control){vector_of(json_array_get(points, i)),
                                    json_is_array(weights) ? number_at(weights, i) : 1};
            knots[i] = number_at(json_object_get(entry, "knots"), i);
        }
        size_t degree = (size_t)json_integer_value(json_object_get(entry, "degree"));
        Curve curve = {.knots = {knots, degree, json_array_size(points)}, .controls = controls};
        assert_int_equal(curve_check(&curve), GEOMETRY_OK);
        json_array_foreach(json_object_get(entry, "samples"), other, sample) {
            Vector at[2];
            curve_derivatives(&curve, json_number_value(json_object_get(sample, "t")), false, 1,
                              at);
            assert_true(vector_distance(at[0], vector_of(json_object_get(sample, "point"))) < 1e-9);
            assert_true(vector_distance(at[1], vector_of(json_object_get(sample, "derivative"))) <
                        1e-9);
        }
        assert_true(fabs(curve_length(&curve, curve_domain(&curve)) -
                         json_number_value(json_object_get(entry, "length"))) < 1e-7);
    }
    assert_true(index > 0);
    json_decref(root);
}

static Vector column_of(const json_t *rows, size_t index) {
    return (Vector){number_at(json_array_get(rows, 0), index),
                    number_at(json_array_get(rows, 1), index), 0};
}

static Shape bezier_named(const json_t *curves, const json_t *name) {
    const json_t *rows =
        json_object_get(json_object_get(curves, json_string_value(name)), "control_points");
    size_t count = json_array_size(json_array_get(rows, 0));
    Control controls[ROOM];
    double knots[ROOM];
    for (size_t i = 0; i < count; i++) {
        controls[i] = (Control){column_of(rows, i), 1};
    }
    spline_uniform(count - 1, count, knots);
    Shape made;
    assert_int_equal(
        curve_make(&(Curve){.knots = {knots, count - 1, count}, .controls = controls}, &made),
        GEOMETRY_OK);
    return made;
}

static bool finds(const Shape *a, const Shape *b, const json_t *rows, bool overlap) {
    Crossings found;
    GeometryStatus status = curve_crossings(a, b, NULL, &found);
    size_t wanted = overlap ? 0 : json_array_size(json_array_get(rows, 0)), seen = 0;
    for (size_t i = 0; i < wanted; i++) {
        for (size_t j = 0; j < found.count; j++) {
            seen += vector_distance(found.points[j], column_of(rows, i)) < 1e-7;
        }
    }
    free(found.points);
    return status == (overlap ? GEOMETRY_OVERLAP : GEOMETRY_OK) && found.count == wanted &&
           seen == wanted;
}

/* Of the coincident cases, 20 shares a stretch. In the others, one part starts where the other
 * ends. */
static void crossings_agree_with_the_table(void **state) {
    (void)state;
    json_t *cases = load("public/bezier-intersections/curve_intersections.json");
    json_t *curves = load("public/bezier-intersections/curves.json"), *entry = NULL;
    size_t index = 0, wrong = 0;
    json_array_foreach(cases, index, entry) {
        Shape a = bezier_named(curves, json_object_get(entry, "curve1"));
        Shape b = bezier_named(curves, json_object_get(entry, "curve2"));
        const json_t *rows = json_object_get(entry, "intersections");
        int id = (int)json_integer_value(json_object_get(entry, "id"));
        bool overlap = strcmp(json_string_value(json_object_get(entry, "type")), "coincident") == 0;
        if (!finds(&a, &b, rows, overlap) || !finds(&b, &a, rows, overlap)) {
            print_message("case %d is wrong\n", id);
            wrong++;
        }
        curve_free(&a);
        curve_free(&b);
    }
    json_decref(cases);
    json_decref(curves);
    assert_int_equal(index, 53);
    assert_int_equal(wrong, 0);
}

static Shape unit_ring(void) {
    Shape ring;
    assert_int_equal(curve_arc((Ellipse){.x = {1, 0, 0}, .y = {0, 1, 0}}, (Domain){0, 360}, &ring),
                     GEOMETRY_OK);
    return ring;
}

static void facets_keep_within_the_tolerance(void **state) {
    (void)state;
    Shape ring = unit_ring();
    Curve curve = curve_view(ring.block);
    Facets facets;
    assert_int_equal(curve_facet(&curve, 1e-4, &facets), GEOMETRY_OK);
    assert_in_range(facets.count, 223, 600);
    for (size_t i = 1; i < facets.count; i++) {
        assert_true(fabs(vector_length(facets.points[i]) - 1) < 1e-14);
        assert_true(vector_length(vector_add(facets.points[i - 1], facets.points[i])) / 2 >
                    1 - 1e-4);
    }
    free(facets.points);
    curve_free(&ring);
}

static void damaged_bytes_are_refused_or_harmless(void **state) {
    (void)state;
    Shape ring = unit_ring();
    double copy[ROOM];
    size_t refused = 0;
    for (size_t i = 0; i < ring.block.size; i++) {
        Shape damaged = {.kind = SHAPE_CURVE,
                         .block = {memcpy(copy, ring.block.bytes, ring.block.size), i}};
        assert_int_not_equal(shape_check(&damaged), GEOMETRY_OK);
        damaged.block.size = ring.block.size;
        ((unsigned char *)copy)[i] ^= 0x55;
        if (shape_check(&damaged) != GEOMETRY_OK) {
            refused++;
        } else if (i % 8 >= 6) {
            assert_true(vector_is_finite(shape_bounds(&damaged).high));
            (void)match_shapes(&ring, &damaged, (MatchRule){1e-6, 1e-6, true});
        }
    }
    assert_true(refused > 100);
    curve_free(&ring);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(splines_agree_with_the_oracle),
        cmocka_unit_test(crossings_agree_with_the_table),
        cmocka_unit_test(facets_keep_within_the_tolerance),
        cmocka_unit_test(damaged_bytes_are_refused_or_harmless),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
