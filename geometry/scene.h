/* A scene is what a script drew: a plain list of shapes, each with a style. Scripts fill one and
 * the renderer reads it, so it sits below both. */
#ifndef MONGE_GEOMETRY_SCENE_H
#define MONGE_GEOMETRY_SCENE_H

#include <stdint.h>

#include "geometry/shape.h"

typedef enum {
    COLOUR_DEFAULT, /* black; for a frame, a colour an axis */
    COLOUR_BLACK,
    COLOUR_GREY,
    COLOUR_BLUE,
    COLOUR_ORANGE,
    COLOUR_GREEN,
    COLOUR_RED,
    COLOUR_PURPLE,
    COLOUR_SKY,
    COLOUR_COUNT
} Colour;

typedef enum { WEIGHT_NORMAL, WEIGHT_THIN, WEIGHT_THICK, WEIGHT_COUNT } Weight;
typedef enum { DASH_SOLID, DASH_DASHED, DASH_DOTTED, DASH_CENTRE, DASH_COUNT } Dash;

typedef struct {
    Colour colour;
    Weight weight;
    Dash dash;
    bool fill; /* tints the inside of a polygon, circle or closed curve */
} Style;

/* All but ROLE_SHAPE are notes for people, and are never compared. */
typedef enum {
    ROLE_SHAPE,
    ROLE_LABEL,     /* a point: only the text is drawn, beside it */
    ROLE_ANGLE,     /* a polyline of three points: marks the angle at the middle one */
    ROLE_DIMENSION, /* a segment: a dimension line, set off by `anchor` (zero: a little to a side)
                     */
    ROLE_COUNT
} Role;

enum { SCENE_LAYER_SIZE = 32 };

typedef struct {
    Shape shape;
    Vector anchor; /* where a vector's arrow starts; see also ROLE_DIMENSION */
    Style style;
    Role role;
    int line;          /* the script line that drew it, or 0 */
    const char *label; /* UTF-8, or NULL; an angle or dimension without one shows its measure */
    char layer[SCENE_LAYER_SIZE]; /* a part's name or material, cut short; untrusted, or empty */
} Element;

/* A scene of all zeros is empty. It owns its elements' blocks and labels. */
typedef struct {
    Element *elements;
    size_t count, capacity;
    struct SolidCache *cache; /* made with the first solid, so that equal ones share a mesh */
    uint64_t work;            /* spent on evaluating solids */
} Scene;

/* A cache that outlasts scenes saves evaluating the same solids for each. Lend it to an empty scene
 * before filling that, and take it back before the scene is freed or handed on. NULL lends none. */
static inline void scene_lend_cache(Scene *scene, struct SolidCache *cache) {
    scene->cache = cache ? cache : scene->cache;
}

static inline void scene_return_cache(Scene *scene, const struct SolidCache *cache) {
    scene->cache = scene->cache == cache ? NULL : scene->cache;
}

/* Copies the element with its block and label. A solid is evaluated as it is added. False when
 * memory runs out, or the solids take several times the work that a script may do. */
bool scene_add(Scene *scene, const Element *element);
bool scene_append(Scene *scene, const Scene *other);

/* Leaves the scene empty. */
void scene_free(Scene *scene);

#endif
