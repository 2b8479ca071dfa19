/* Solids as bytes, and in scenes. */
#include "tests/unit/solid_fixture.h"

#include <string.h>

#include "geometry/solid/kernel/assemble.h"
#include "geometry/solid/kernel/boxes.h"
#include "geometry/solid/kernel/cuboid.h"
#include "geometry/solid/kernel/leaf.h"
#include "geometry/solid/pack.h"
#include "script/wire.h"

static const Solid *sample(void) {
    const Solid *block = combined(SOLID_SUBTRACT, keep(solid_wedge(zero, V(2, 2, 2), &made)),
                                  cylinder(V(0.5, 1, -1), V(0.5, 1, 3), 0.25, 5));
    return moved(turning(z, 30, y), combined(SOLID_UNION, block, ball(z, 0.5, 4)));
}

static void sharing_survives_packing(void **state) {
    (void)state;
    const Solid *row = box(zero, V(1, 1, 1));
    for (int i = 1; i <= 30; i++) {
        row = combined(SOLID_UNION, row, moved(frame_translation(V(ldexp(1, i), 0, 0)), row));
    }
    row = moved(turning(x, 20, z), row);
    Block packed;
    assert_ok(solid_pack(row, &packed));
    assert_true(packed.size < 6000); /* for a thousand million boxes */
    const Solid *read = keep(solid_unpack(packed, &made));
    free((void *)packed.bytes);
    assert_memory_equal(&read->key, &row->key, sizeof row->key);
    assert_memory_equal(&read->frame, &row->frame, sizeof row->frame);
    const Solid *top = read->operands[0];
    assert_ptr_equal(top->operands[0], top->operands[1]->operands[0]);
    SolidMeasures measures;
    context.work = 100000;
    assert_int_equal(solid_measure(&context, read, &measures), GEOMETRY_TOO_MUCH_WORK);
}

static void damaged_bytes_are_refused_or_harmless(void **state) {
    (void)state;
    static const double junk[] = {0, 1, -1, 2, 3, 6, 7, 9, 0.5, 1e-300, 1e9, 1e49, 1e300, NAN};
    Block packed;
    assert_ok(solid_pack(sample(), &packed));
    double *numbers = (double *)packed.bytes;
    size_t refused = 0, evaluated = 0;
    for (size_t i = 0; i < packed.size / sizeof(double); i++, release_kept()) {
        double sound = numbers[i];
        for (size_t k = 0; k < COUNT(junk); k++) {
            numbers[i] = junk[k];
            if (solid_unpack(packed, &made) != GEOMETRY_OK) {
                assert_null(made);
                refused++;
                continue;
            }
            const Mesh *mesh = NULL;
            context.work = 300000;
            evaluated += solid_mesh(&context, keep(GEOMETRY_OK), &mesh) == GEOMETRY_OK;
            assert_true(!mesh || (isfinite(mesh->volume) && mesh->volume >= 0));
            mesh_release(mesh);
        }
        numbers[i] = sound;
    }
    assert_true(refused > 500 && evaluated > 500);
    for (size_t size = 0; size < packed.size; size++) {
        if (solid_unpack((Block){numbers, size}, &made) == GEOMETRY_OK) {
            assert_true(keep(GEOMETRY_OK)->height < sample()->height);
        }
    }
    free(numbers);
}

static void a_scene_evaluates_equal_solids_once_and_keeps_them(void **state) {
    (void)state;
    Buffer drawing = {0};
    for (int i = 0; i < 2; i++) {
        const Solid *solid = moved(frame_translation(V(5 * i, 0, 0)), sample());
        wire_put_element(&drawing,
                         &(Element){.shape = {SHAPE_SOLID, .solid.tree = solid}, .label = "block"});
    }
    double filled = volume(sample());
    release_kept();
    Scene scene = {0}, copy = {0};
    assert_true(wire_get_scene(wire_bytes_of(&drawing), 1000, &scene));
    assert_true(scene_append(&copy, &scene));
    scene_free(&scene);
    const SolidFigure *first = &copy.elements[0].shape.solid,
                      *second = &copy.elements[1].shape.solid;
    assert_int_equal(first->part_count, 1);
    assert_ptr_equal(first->parts[0].mesh, second->parts[0].mesh);
    assert_near(second->parts[0].mesh->volume, filled, 1e-12);
    assert_at(second->tree->frame.origin, V(5, 1, 0), 1e-12);
    assert_string_equal(copy.elements[1].label, "block");
    scene_free(&copy);
    buffer_free(&drawing);
}

static void a_scene_counts_each_solid_once_and_shares_their_leaves(void **state) {
    (void)state;
    enum { SOLIDS = 200 };
    Buffer drawing = {0};
    for (int i = 0; i < SOLIDS; i++, release_kept()) {
        const Solid *column = cylinder(V(i, 0, 0), V(i, 0, 1 + floor(i / 2.0)), 0.25, 5);
        wire_put_element(&drawing,
                         &(Element){.shape = {.kind = SHAPE_SOLID, .solid.tree = column}});
    }
    Scene scene = {0};
    assert_false(wire_get_scene(wire_bytes_of(&drawing), SOLIDS - 1, &scene));
    scene_free(&scene);
    assert_true(wire_get_scene(wire_bytes_of(&drawing), SOLIDS, &scene));
    for (int i = 0; i < SOLIDS; i++) {
        const Solid *leaf = scene.elements[i].shape.solid.tree->operands[0];
        assert_ptr_equal(leaf, scene.elements[i ^ 1].shape.solid.tree->operands[0]);
        assert_near(leaf->reach.high.z, 1 + floor(i / 2.0), 0);
    }
    scene_free(&scene);
    buffer_truncate(&drawing, drawing.size - sizeof(Vector));
    buffer_add(&drawing, &zero, sizeof zero); /* The last frame is now flat. */
    assert_false(wire_get_scene(wire_bytes_of(&drawing), SOLIDS, &scene));
    scene_free(&scene);
    buffer_free(&drawing);
}

static void compare_with_the_kernel(Job *job, void *data) {
    const Solid *solid = *(const Solid **)data;
    double tolerance = boxes_tolerance(solid->reach);
    Soup soup = leaf_facets(job, solid, tolerance);
    const Mesh *slow = assemble_mesh(job, &soup, tolerance);
    const Mesh *quick = cuboid_mesh(job, solid->reach);
    assert_int_equal(quick->bytes, slow->bytes);
    assert_memory_equal(quick->vertices, slow->vertices, 8 * sizeof(Vector));
    assert_memory_equal(quick->corners, slow->corners, 24 * sizeof(uint32_t));
    assert_memory_equal(quick->loops, slow->loops, 6 * sizeof(MeshLoop));
    assert_memory_equal(quick->triangles, slow->triangles, 12 * sizeof(MeshTriangle));
    for (size_t i = 0; i < slow->face_count; i++) {
        assert_memory_equal(&quick->faces[i], &slow->faces[i], offsetof(MeshFace, convex) + 1);
    }
    for (size_t i = 0; i < slow->edge_count; i++) {
        assert_memory_equal(&quick->edges[i], &slow->edges[i], offsetof(MeshEdge, smooth) + 1);
    }
    assert_near(quick->volume, slow->volume, 0);
    mesh_release(slow);
    mesh_release(quick);
}

static void a_plain_box_has_the_mesh_that_the_kernel_would_make(void **state) {
    (void)state;
    static const double sizes[] = {1e-9, 1e-5, 0.003, 1, 7.3, 1e4};
    const size_t n = COUNT(sizes);
    size_t plain = 0;
    for (size_t i = 0; i < 2 * n * n * n; i++, release_kept()) {
        Vector low = i % 2 ? V(-0.7, 12.1, -300) : zero;
        Vector size = V(sizes[i / 2 % n], sizes[i / 2 / n % n], sizes[i / 2 / n / n]);
        const Solid *solid = box(low, vector_add(low, size));
        if (cuboid_is_plain(solid)) {
            assert_ok(job_run(&context, compare_with_the_kernel, (void *)&solid));
            plain++;
        }
    }
    assert_in_range(plain, 80, 300);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        solid_test(sharing_survives_packing),
        solid_test(damaged_bytes_are_refused_or_harmless),
        solid_test(a_scene_evaluates_equal_solids_once_and_keeps_them),
        solid_test(a_scene_counts_each_solid_once_and_shares_their_leaves),
        solid_test(a_plain_box_has_the_mesh_that_the_kernel_would_make),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
