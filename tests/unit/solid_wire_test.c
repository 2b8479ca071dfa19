/* Solids as bytes, and in scenes. */
#include "tests/unit/solid_fixture.h"

#include <string.h>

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

int main(void) {
    const struct CMUnitTest tests[] = {
        solid_test(sharing_survives_packing),
        solid_test(damaged_bytes_are_refused_or_harmless),
        solid_test(a_scene_evaluates_equal_solids_once_and_keeps_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
