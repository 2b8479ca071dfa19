#include "geometry/path.h"
#include "tests/unit/geometry_fixture.h"

static bool contains(Path path, Vector at) {
    bool inside;
    assert_ok(path_contains(path, at, &inside));
    return inside;
}

static void a_concave_polygon_measures_alike_anywhere(void **state) {
    (void)state;
    uint64_t seed = 6;
    for (int i = 0; i < 5 * SETTING_COUNT; i++) {
        Setting setting = random_setting(&seed, i % SETTING_COUNT);
        Vector storage[8];
        Path path = placed(&setting.frame, courtyard(), storage).path;
        double area, scale = setting.scale;
        Plane found;
        assert_near(path_length(path, true) / scale, 24, 1e-4);
        assert_near(path_length(path, false) / scale, 20, 1e-4);
        assert_ok(path_area(path, &area));
        assert_near(area / scale / scale, 20, 1e-4);
        assert_ok(path_plane(path, &found));
        assert_at(found.normal, vector_divide(setting.frame.z, scale), 1e-5);
        for (int u = -1; u <= 7; u++) {
            for (int v = -1; v <= 5; v++) {
                bool within = u >= 0 && u <= 6 && v >= 0 && v <= 4 && !(u == 3 && v > 2);
                assert_int_equal(contains(path, frame_point(&setting.frame, V(u, v, 0))), within);
                assert_false(contains(path, frame_point(&setting.frame, V(u, v, 0.01))));
            }
        }
    }
}

static void awkward_polygons(void **state) {
    (void)state;
    Path eight = PATH(zero, {2, 2, 0}, {2, 0, 0}, {0, 2, 0});
    Path straight = PATH(zero, {0.1, 0.2, 0.3}, {0.3, 0.6, 0.9});
    Plane found;
    double area = 1;
    assert_true(contains(eight, V(0.2, 1, 0)));
    assert_false(contains(eight, V(1, 0.2, 0)));
    assert_int_equal(path_plane(straight, &found), GEOMETRY_COLLINEAR);
    assert_ok(path_area(straight, &area));
    assert_true(area == 0);
    assert_ok(path_plane(PATH(zero, zero, {0.5, 1e-10, 0}, x), &found));
    assert_at(found.normal, V(0, 0, -1), 0);
    assert_int_equal(path_area(PATH(zero, x, {1, 1, 1e-6}, y), &area), GEOMETRY_NOT_FLAT);
    assert_int_equal(path_area(PATH(zero, {1e200, 0, 0}, {0, 1e200, 0}), &area),
                     GEOMETRY_NOT_FINITE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_concave_polygon_measures_alike_anywhere),
        cmocka_unit_test(awkward_polygons),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
