/* What the renderer's tests share: short ways to write scenes and sheets. */
#ifndef MONGE_TESTS_UNIT_DRAWING_FIXTURE_H
#define MONGE_TESTS_UNIT_DRAWING_FIXTURE_H

#include <string.h>

#include "renderer/diagram.h"
#include "tests/unit/geometry_fixture.h"

/* A scene that borrows its elements, and so is not freed. */
#define SCENE(...) (&(Scene){(Element[]){__VA_ARGS__}, COUNT(((Element[]){__VA_ARGS__})), 0})

static inline Shape arrow(Vector vector) {
    return (Shape){.kind = SHAPE_VECTOR, .vector = vector};
}

static inline Views views_of(const char *text) {
    Views views;
    assert_true(views_parse(text, &views, NULL));
    return views;
}

static inline Sheet fitted(const char *text, const Scene *scene) {
    Views views = views_of(text);
    return sheet_fit(&views, &scene, 1, SHEET_WIDTH, SHEET_HEIGHT);
}

/* Shows the cube from -5 to 5. */
static inline Sheet room(const char *text) {
    return fitted(
        text, SCENE({segment(V(-5, -5, -5), V(5, 5, 5))}, {segment(V(-5, 5, 5), V(5, -5, -5))}));
}

/* Any kind of shape but a path, about `reach` in size. */
static inline Element random_element(uint64_t *seed, double reach) {
    Vector a = random_vector(seed, reach), b = random_vector(seed, reach);
    double radius = reach * random_between(seed, 0.01, 1);
    Shape frame = {.kind = SHAPE_FRAME, .frame = {a, b, random_vector(seed, reach), zero}};
    const Shape shapes[] = {point(a),      arrow(a),    line(a, b),           ray(a, b),
                            segment(a, b), plane(a, b), circle(a, radius, b), sphere(a, radius),
                            frame};
    Element element = {shapes[random_whole(seed, 0, COUNT(shapes) - 1)], b};
    element.style.colour = random_whole(seed, 0, COLOUR_COUNT - 1);
    element.style.dash = random_whole(seed, 0, DASH_COUNT - 1);
    element.style.fill = true;
    return element;
}

#endif
