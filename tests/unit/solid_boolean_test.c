/* Booleans, against an independent oracle and against identities. MONGE_ROUNDS multiplies the
 * seeded cases, for a longer search. */
#include "tests/unit/solid_fixture.h"

#include <jansson.h>

#include "geometry/solid/shaping.h"
#include "tests/unit/shared_files.h"

static int rounds(int usual) {
    const char *factor = getenv("MONGE_ROUNDS");
    return usual * (factor ? (int)strtol(factor, NULL, 10) : 1);
}

static Vector json_vector(const json_t *list) {
    return V(json_number_value(json_array_get(list, 0)), json_number_value(json_array_get(list, 1)),
             json_number_value(json_array_get(list, 2)));
}

static const Solid *prism(Path outline, Vector move) {
    Block block;
    assert_ok(region_make(&context, &(Outline){outline, NULL}, 1, &block));
    Region region = region_view(block);
    const Solid *solid = keep(solid_extrude(&context, &region, move, 1, &made));
    free((void *)block.bytes);
    return solid;
}

static const Solid *oracle_part(const json_t *step) {
    const json_t *corners = json_object_get(step, "box"), *axis = json_object_get(step, "axis");
    const json_t *outline = json_object_get(step, "polygon");
    Vector points[64];
    assert_true(json_array_size(outline) <= COUNT(points));
    for (size_t i = 0; i < json_array_size(outline); i++) {
        points[i] = json_vector(json_array_get(outline, i));
    }
    const Solid *part =
        corners
            ? box(json_vector(json_array_get(corners, 0)), json_vector(json_array_get(corners, 1)))
            : prism((Path){points, json_array_size(outline)},
                    V(0, 0, json_number_value(json_object_get(step, "height"))));
    return axis
               ? moved(turning(json_vector(axis), json_number_value(json_object_get(step, "angle")),
                               json_vector(json_object_get(step, "move"))),
                       part)
               : part;
}

/* A move hides a chain from the kernel, which must then go on from its own result. */
static const Solid *settled(const Solid *solid) {
    return moved(frame_identity(), solid);
}

static void agrees_with_the_oracle(void **state) {
    (void)state;
    glob_t files = shared_files("oracles/solids.json");
    json_t *root = json_load_file(files.gl_pathv[0], 0, NULL);
    const json_t *cases = json_object_get(root, "cases");
    assert_int_equal(json_array_size(cases), 300);
    for (size_t i = 0; i < 2 * json_array_size(cases); i++) {
        const json_t *one = json_array_get(cases, i / 2), *steps = json_object_get(one, "steps");
        const Solid *solid = oracle_part(json_array_get(steps, 0));
        for (size_t k = 1; k < json_array_size(steps); k++) {
            const json_t *step = json_array_get(steps, k);
            char letter = json_string_value(json_object_get(step, "op"))[0];
            SolidKind kind = letter == 'u'   ? SOLID_UNION
                             : letter == 's' ? SOLID_SUBTRACT
                                             : SOLID_INTERSECT;
            solid = combined(kind, i % 2 ? settled(solid) : solid, oracle_part(step));
        }
        SolidMeasures measures;
        assert_ok(solid_measure(&context, solid, &measures));
        double filled = json_number_value(json_object_get(one, "volume"));
        double area = json_number_value(json_object_get(one, "area"));
        assert_near(measures.volume, filled, 1e-6 * fmax(1, filled));
        assert_near(measures.area, area, 1e-6 * fmax(1, area));
        assert_near(closed(solid)->area, area, 1e-6 * fmax(1, area));
    }
    json_decref(root);
    globfree(&files);
}

/* On a small lattice, so that most pairs are flush, touching or nested. */
static const Solid *lattice_part(uint64_t *seed, bool curved) {
    Vector p = random_lattice(seed, 1), size = vector_add(random_lattice(seed, 1), V(2, 2, 2));
    Vector q = vector_add(p, size), axes[] = {x, y, z}, axis = axes[random_whole(seed, 0, 2)];
    Vector end = vector_along(p, axis, size.x);
    switch (random_whole(seed, 0, curved ? 6 : 2)) {
    case 2:
        return keep(solid_wedge(p, q, &made));
    case 3:
        return cylinder(p, end, size.y / 2, 12);
    case 4:
        return keep(solid_frustum((Frustum){p, end, 1, 0, 8, 1}, &made));
    case 5:
        return ball(p, size.y / 2, 8);
    case 6:
        return keep(solid_torus((Circle){p, axis, 1}, 0.5, 8, &made));
    default:
        return box(p, q);
    }
}

static void assert_identities(const Solid *a, const Solid *b, double margin) {
    double both = volume(combined(SOLID_INTERSECT, a, b));
    assert_near(volume(combined(SOLID_UNION, a, b)) + both, volume(a) + volume(b), margin);
    assert_near(volume(combined(SOLID_SUBTRACT, a, b)) + both, volume(a), margin);
}

static void volumes_add_up_at_any_angle_scale_and_place(void **state) {
    (void)state;
    uint64_t seed = 1;
    for (int i = 0; i < rounds(210); i++, release_kept()) {
        Setting setting = random_setting(&seed, i % SETTING_SURVEY_DETAIL);
        const Solid *a = lattice_part(&seed, true);
        const Solid *b = i % 10 == 0 ? a : lattice_part(&seed, true);
        const Solid *placed_a = moved(setting.frame, a), *placed_b = moved(setting.frame, b);
        double square = setting.scale * setting.scale;
        assert_identities(placed_a, placed_b, 100 * setting.margin * square);
        /* A skin or an inner face would add area that the unturned pair does not have. */
        for (SolidKind kind = SOLID_UNION; kind <= SOLID_INTERSECT; kind++) {
            const Mesh *plain = closed(combined(kind, a, b));
            const Mesh *turned = closed(combined(kind, placed_a, placed_b));
            assert_near(turned->area, plain->area * square, 1000 * setting.margin * setting.scale);
        }
    }
}

static void volumes_add_up_in_general_position(void **state) {
    (void)state;
    uint64_t seed = 2;
    for (int i = 0; i < rounds(60); i++, release_kept()) {
        const Solid *a = lattice_part(&seed, true);
        assert_identities(a, moved(random_setting(&seed, 1).frame, lattice_part(&seed, true)),
                          1e-8);
    }
}

/* Every gap and tilt from rounding up to a plain feature, through the tolerance itself. */
static void nearly_flush_solids_still_close(void **state) {
    (void)state;
    uint64_t seed = 3;
    for (int i = 0; i < rounds(150); i++, release_kept()) {
        double slip = pow(10, random_between(&seed, -14, -4));
        Vector axis = i % 3 ? random_vector(&seed, 1) : z;
        Frame nudge = turning(axis, i % 2 ? 60 * slip : 0, random_vector(&seed, slip));
        const Solid *a = lattice_part(&seed, true);
        assert_identities(a, moved(nudge, i % 5 ? lattice_part(&seed, true) : a), 2e-3);
    }
}

static void long_chains_match_a_count_of_cells(void **state) {
    (void)state;
    uint64_t seed = 4;
    for (int round = 0; round < rounds(2); round++, release_kept()) {
        bool cells[8][8][8] = {0};
        Frame frame = random_setting(&seed, 1).frame;
        const Solid *chain = keep(solid_empty(&made)), *stepwise = chain;
        for (int step = 0; step < 100; step++) {
            Vector p = vector_add(random_lattice(&seed, 2), V(2, 2, 2));
            Vector q = vector_add(p, vector_add(random_lattice(&seed, 1), V(2, 2, 2)));
            SolidKind kind = random_whole(&seed, 0, 2) ? SOLID_UNION : SOLID_SUBTRACT;
            if (step % 30 == 20) {
                kind = SOLID_INTERSECT;
                q = V(6, 6, 6);
            }
            int count = 0;
            for (int i = 0; i < 512; i++) {
                int a = i / 64, b = i / 8 % 8, c = i % 8;
                bool in = a >= p.x && a < q.x && b >= p.y && b < q.y && c >= p.z && c < q.z;
                bool *cell = &cells[a][b][c];
                *cell =
                    kind == SOLID_UNION ? *cell || in : *cell && in == (kind == SOLID_INTERSECT);
                count += *cell;
            }
            const Solid *part = moved(frame, box(p, q));
            chain = combined(kind, chain, part);
            stepwise = combined(kind, settled(stepwise), part);
            assert_near(volume(stepwise), count, 1e-8);
        }
        assert_near(volume(chain), volume(stepwise), 1e-8);
        assert_near(closed(chain)->area, closed(stepwise)->area, 1e-8);
    }
}

static void long_curved_chains_keep_the_identities(void **state) {
    (void)state;
    uint64_t seed = 5;
    for (int round = 0; round < rounds(2); round++, release_kept()) {
        Frame frame = random_setting(&seed, round % 2).frame;
        const Solid *solid = moved(frame, lattice_part(&seed, false));
        for (int step = 0; step < 20; step++) {
            const Solid *part = moved(frame, lattice_part(&seed, true));
            assert_identities(solid, part, 1e-7);
            solid = settled(combined(step % 3 == 2 ? SOLID_SUBTRACT : SOLID_UNION, solid, part));
        }
    }
}

static const Solid *arcade(int columns) {
    const Solid *wall = box(zero, V(1 + 4 * columns, 0.4, 32));
    for (int i = 0; i < columns; i++) {
        for (int j = 0; j < 10; j++) {
            Vector centre = V(2.5 + 4 * i, -1, 2 + 3 * j);
            const Solid *opening = combined(
                SOLID_UNION, box(vector_add(centre, V(-1, 0, -1)), vector_add(centre, V(1, 3, 0))),
                cylinder(centre, vector_along(centre, y, 3), 1, 32));
            wall = combined(SOLID_SUBTRACT, wall, opening);
        }
    }
    return wall;
}

static void the_arcade_wall_is_right_and_scales(void **state) {
    (void)state;
    const Mesh *mesh = closed(arcade(10));
    uint64_t large = UINT64_MAX - context.work;
    assert_near(mesh->volume, 0.4 * (41 * 32 - 100 * (disc_area(1, 32) / 2 + 2)), 1e-9);
    assert_near(mesh->volume, 382.371097, 1e-6);
    assert_int_equal(mesh->face_count, 6 + 100 * 19);
    assert_int_equal(mesh->vertex_count, 8 + 100 * 38);
    tidy(state);
    prepare(state);
    closed(arcade(1));
    assert_true(large < 13 * (UINT64_MAX - context.work));
}

static void flush_seams_vanish(void **state) {
    (void)state;
    Frame frame = turning(z, 30, V(3, 4, 0));
    const Solid *left = moved(frame, box(zero, V(2, 0.3, 3)));
    const Solid *right = moved(frame, box(V(2, 0, 0), V(5, 0.3, 3)));
    const Solid *wall = combined(SOLID_UNION, left, right);
    assert_int_equal(closed(wall)->vertex_count, 8);
    assert_int_equal(creases(wall), 12);
    const Solid *door = moved(frame, box(V(1.5, 0, 0), V(2.5, 0.3, 2)));
    assert_int_equal(closed(combined(SOLID_SUBTRACT, wall, door))->face_count, 10);
    assert_int_equal(closed(combined(SOLID_INTERSECT, left, right))->face_count, 0);
}

static void only_real_edges_are_creases(void **state) {
    (void)state;
    const Solid *whole = cylinder(zero, V(0, 0, 2), 1, 32);
    assert_int_equal(creases(whole), 64);
    assert_int_equal(creases(cylinder(zero, z, 1, 6)), 18);
    assert_int_equal(creases(ball(zero, 1, 16)), 0);
    const Solid *stacked =
        combined(SOLID_UNION, cylinder(zero, z, 1, 32), cylinder(z, V(0, 0, 2), 1, 32));
    assert_int_equal(creases(stacked), 64);
    const Solid *side = box(V(0, -2, -2), V(2, 2, 3));
    assert_int_equal(creases(combined(SOLID_UNION, settled(combined(SOLID_INTERSECT, whole, side)),
                                      combined(SOLID_SUBTRACT, whole, side))),
                     64);
    /* The two groins of crossing barrels show all the way over the crown. */
    const Solid *cross = combined(SOLID_UNION, cylinder(V(-2, 0, 0), V(2, 0, 0), 1, 32),
                                  cylinder(V(0, -2, 0), V(0, 2, 0), 1, 32));
    assert_int_equal(creases(cross), 6 * 32);
}

static void copies_are_instances(void **state) {
    (void)state;
    static const Solid *columns[2500];
    for (int i = 0; i < 2500; i++) {
        Vector foot = V(i % 50, floor(i / 50.0), 0);
        columns[i] = cylinder(foot, vector_along(foot, z, 3), 0.3, 32);
    }
    const Solid *grid = keep(solid_combine(&context, SOLID_UNION, columns, 2500, &made));
    SolidParts parts = {0};
    assert_ok(solid_parts(&context, moved(turning(x, 10, y), grid), &parts));
    assert_int_equal(parts.count, 2500);
    assert_ptr_equal(parts.items[0].mesh, parts.items[2499].mesh);
    assert_true(solid_cache_bytes(context.cache) < 20000);
    solid_parts_free(&parts);
}

static void results_are_remembered_by_content_within_a_size(void **state) {
    (void)state;
    const Mesh *mesh = closed(arcade(1));
    release_kept();
    const Solid *again = arcade(1);
    context.work = 0;
    assert_ptr_equal(closed(again), mesh);
    tidy(state);
    context = (SolidContext){solid_cache_new(10000), UINT64_MAX, 1 << 30};
    for (int i = 1; i < 100; i++) {
        assert_near(volume(box(zero, V(1, 1, i))), i, 1e-12);
        assert_in_range(solid_cache_bytes(context.cache), 1, 10000);
    }
}

static void gives_up_cleanly(void **state) {
    (void)state;
    const Solid *wall = arcade(1);
    const Mesh *mesh = NULL;
    for (uint64_t limit = 1; limit < 100000; limit *= 3) {
        SolidMeasures measures;
        assert_int_equal(solid_measure(&(SolidContext){NULL, limit, 1 << 30}, wall, &measures),
                         GEOMETRY_TOO_MUCH_WORK);
        assert_int_equal(solid_mesh(&(SolidContext){NULL, UINT64_MAX, limit}, wall, &mesh),
                         GEOMETRY_NO_MEMORY);
    }
    assert_null(mesh);
}

static void very_tall_trees_need_no_stack(void **state) {
    (void)state;
    const Solid *unit = box(zero, V(1, 1, 1)), *far = box(V(5, 5, 5), V(6, 6, 6));
    const Solid *solid = solid_retain(unit);
    for (int i = 0; i < 100000; i++) {
        assert_ok(solid_combine(&context, SOLID_SUBTRACT, (const Solid *[]){solid, far}, 2, &made));
        solid_release(solid);
        solid = made;
    }
    assert_near(volume(solid), 1, 1e-12);
    solid_release(solid);
    for (solid = unit; solid->nesting + 2 <= SOLID_MOST_NESTING;) {
        solid = settled(combined(SOLID_SUBTRACT, solid, far));
    }
    assert_near(volume(solid), 1, 1e-12);
    assert_int_equal(solid_combine(&context, SOLID_UNION, (const Solid *[]){solid, far}, 2, &made),
                     GEOMETRY_TOO_DEEP);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        solid_test(agrees_with_the_oracle),
        solid_test(volumes_add_up_at_any_angle_scale_and_place),
        solid_test(volumes_add_up_in_general_position),
        solid_test(nearly_flush_solids_still_close),
        solid_test(long_chains_match_a_count_of_cells),
        solid_test(long_curved_chains_keep_the_identities),
        solid_test(the_arcade_wall_is_right_and_scales),
        solid_test(flush_seams_vanish),
        solid_test(only_real_edges_are_creases),
        solid_test(copies_are_instances),
        solid_test(results_are_remembered_by_content_within_a_size),
        solid_test(gives_up_cleanly),
        solid_test(very_tall_trees_need_no_stack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
