#include "geometry/scene.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/solid/cache.h"
#include "geometry/solid/figure.h"

#define MOST_WORK UINT64_C(1000000000)
#define MOST_SCRATCH ((size_t)1 << 30)

static void *copy_of(const void *bytes, size_t size) {
    void *copy = malloc(size);
    return copy ? memcpy(copy, bytes, size) : NULL;
}

static void free_element(Element *element) {
    free((void *)shape_block(&element->shape).bytes);
    free((void *)element->label);
    if (element->shape.kind == SHAPE_SOLID) {
        solid_figure_free(&element->shape.solid);
    }
}

static bool keep_solid(Scene *scene, const SolidFigure *solid, SolidFigure *kept) {
    if (!scene->cache && solid->part_count == 0) {
        scene->cache = solid_cache_new(SOLID_CACHE_BYTES);
    }
    SolidContext context = {scene->cache, MOST_WORK - scene->work, MOST_SCRATCH};
    GeometryStatus status = solid_figure_keep(&context, solid, kept);
    scene->work = MOST_WORK - context.work;
    return status == GEOMETRY_OK;
}

bool scene_add(Scene *scene, const Element *element) {
    if (scene->count == scene->capacity) {
        size_t capacity = scene->capacity ? 2 * scene->capacity : 8;
        Element *grown = realloc(scene->elements, capacity * sizeof *grown);
        if (!grown) {
            return false;
        }
        scene->elements = grown;
        scene->capacity = capacity;
    }
    Element copy = *element;
    bool whole = true;
    if (shape_has_block(&copy.shape)) {
        Block block = shape_block(&copy.shape);
        block.bytes = copy_of(block.bytes, block.size);
        shape_set_block(&copy.shape, block);
        whole = block.bytes != NULL;
    } else if (copy.shape.kind == SHAPE_SOLID) {
        whole = keep_solid(scene, &element->shape.solid, &copy.shape.solid);
    }
    if (copy.label) {
        copy.label = copy_of(copy.label, strlen(copy.label) + 1);
        whole = whole && copy.label;
    }
    if (!whole) {
        free_element(&copy);
        return false;
    }
    scene->elements[scene->count++] = copy;
    return true;
}

bool scene_append(Scene *scene, const Scene *other) {
    for (size_t i = 0; i < other->count; i++) {
        if (!scene_add(scene, &other->elements[i])) {
            return false;
        }
    }
    return true;
}

void scene_free(Scene *scene) {
    for (size_t i = 0; i < scene->count; i++) {
        free_element(&scene->elements[i]);
    }
    free(scene->elements);
    solid_cache_free(scene->cache);
    *scene = (Scene){0};
}
