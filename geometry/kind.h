/* Kinds of shape whose data is one block of plain bytes, of any size and with no pointers in it.
 * Values, scenes and the wire copy a block without knowing what it holds, and all else asks the
 * kind's rules. To add such a kind:
 *   1. give it a ShapeKind (at the end) in shape.h, and a name in shape.c;
 *   2. write its KindRules, and list them in kind.c;
 *   3. give it a case in trace_shape, in renderer/trace.c.
 * Lua signatures then know its name. geometry/curve/rules.c is an example. */
#ifndef MONGE_GEOMETRY_KIND_H
#define MONGE_GEOMETRY_KIND_H

#include "geometry/match.h"
#include "geometry/relation.h"

enum { KIND_DESCRIPTION_SIZE = 256 };

typedef struct {
    /* The bytes are untrusted, aligned for a double, and NULL only if there are none. This runs
     * whenever a value is made, so it should be linear. The rest get only blocks that pass. */
    GeometryStatus (*check)(Block block);

    /* Moves a copy of a block where it lies. The result is checked afterwards. */
    GeometryStatus (*place)(const Frame *frame, void *bytes, size_t size);

    /* Widens low and high to hold every point's dot product with a unit direction. A kind that
     * has to search for them widens further than it need, once the work is exhausted. */
    void (*reach)(Block block, Vector direction, Work *work, double *low, double *high);

    /* How many sides of a path would cost as much to draw; at least 1. */
    size_t (*weight)(Block block);

    /* What print shows between the brackets after the kind's name. */
    void (*describe)(Block block, char text[KIND_DESCRIPTION_SIZE]);

    /* The rest are about a pair, in either order, of which one is of this kind and the other is
     * of any kind up to it in ShapeKind. Without `match`, only equal bytes match; without the
     * others, the pair is UNSUPPORTED. They are as in match.h and relation.h. */
    bool (*match)(const Shape *expected, const Shape *actual, MatchRule rule);
    GeometryStatus (*closest)(const Shape *a, const Shape *b, Work *work, Segment *bridge);
    GeometryStatus (*crossings)(const Shape *a, const Shape *b, Work *work, Crossings *crossings);
} KindRules;

/* NULL for a kind that has no block of its own. */
const KindRules *kind_rules(ShapeKind kind);

/* The rules of whichever comes later in ShapeKind; none if either is a solid. */
static inline const KindRules *kind_rules_between(const Shape *a, const Shape *b) {
    bool solid = a->kind == SHAPE_SOLID || b->kind == SHAPE_SOLID;
    return solid ? NULL : kind_rules(a->kind > b->kind ? a->kind : b->kind);
}

/* shape_bounds, counting the search that a block needs. If the work runs out, the box is larger. */
Bounds shape_bounds_within(const Shape *shape, Work *work);

extern const KindRules curve_rules;
extern const KindRules surface_rules;
extern const KindRules region_rules;

#endif
