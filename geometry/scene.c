#include "geometry/scene.h"

#include <stdlib.h>
#include <string.h>

static void *copy_of(const void *bytes, size_t size) {
    void *copy = malloc(size);
    return copy ? memcpy(copy, bytes, size) : NULL;
}

static void free_element(Element *element) {
    free((void *)shape_block(&element->shape).bytes);
    free((void *)element->label);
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
    *scene = (Scene){0};
}
