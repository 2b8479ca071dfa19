/* OpenSCAD, with the tree of Booleans and moves as the script made it. A subtree that is used more
 * than once becomes a module, so the file grows with the tree and not with its copies. */
#include <search.h>
#include <stdlib.h>
#include <string.h>

#include "renderer/export/backend.h"

#define TEXT_PIXELS 11.0

/* A chain of Booleans may be of any length, so it is cut into modules at this depth. */
enum { DEEPEST = 64 };

typedef struct {
    SolidKey key;
    size_t uses, depth, module; /* `module` is 0 for one written in place */
} Node;

typedef struct {
    void *nodes; /* a tsearch tree */
    size_t module_count;
} Tree;

typedef struct {
    const Solid *solid;
    size_t next; /* operand */
} Step;

static int by_key(const void *a, const void *b) {
    return memcmp(a, b, sizeof(SolidKey));
}

static Node *node_of(const Export *export, const Solid *solid) {
    Node **found = tfind(&solid->key, &((Tree *)export->state)->nodes, by_key);
    return found ? *found : NULL;
}

static void add_polyhedron(Export *export, const Skin *skin) {
    buffer_add_text(&export->out, "polyhedron(convexity = 10, points = [");
    for (size_t i = 0; i < skin->point_count; i++) {
        export_vector(export, i ? ",\n    [" : "\n    [", skin->points[i], ", ", "]");
    }
    buffer_add_text(&export->out, "], faces = [");
    for (size_t i = 0; i < skin->triangle_count; i++) {
        const uint32_t *at = skin->triangles[i].corners;
        buffer_format(&export->out, "%s%s[%u, %u, %u]", i ? "," : "", i % 6 ? " " : "\n    ", at[2],
                      at[1], at[0]);
    }
    buffer_add_text(&export->out, "]);\n");
}

static void add_leaf(Export *export, const Solid *leaf) {
    const double *numbers = leaf->numbers;
    SolidParts parts = {0};
    if (leaf->kind == SOLID_BOX) {
        export_vector(export, "translate([", solid_vector(leaf, 0), ", ", "]) ");
        export_vector(export, "cube([",
                      vector_subtract(solid_vector(leaf, 3), solid_vector(leaf, 0)), ", ", "]);\n");
    } else if (leaf->kind == SOLID_FRUSTUM) {
        buffer_format(&export->out, "cylinder(r1 = %.15g, r2 = %.15g, h = %.15g, $fn = %.0f);\n",
                      numbers[0], numbers[1], numbers[2], numbers[3]);
    } else if (export_require(export, solid_parts(&export->solids, leaf, &parts))) {
        buffer_add_text(&export->out, parts.count ? "" : "union() {}\n");
        export_parts(export, parts.items, parts.count, add_polyhedron);
    }
    solid_parts_free(&parts);
}

static void add_move(Export *export, Frame move) {
    Frame slide = frame_translation(move.origin);
    if (vector_distance(move.x, slide.x) + vector_distance(move.y, slide.y) +
            vector_distance(move.z, slide.z) ==
        0) {
        export_vector(export, "translate([", move.origin, ", ", "]) ");
        return;
    }
    const Vector rows[] = {{move.x.x, move.y.x, move.z.x},
                           {move.x.y, move.y.y, move.z.y},
                           {move.x.z, move.y.z, move.z.z}};
    const double shifts[] = {move.origin.x, move.origin.y, move.origin.z};
    for (int i = 0; i < 3; i++) {
        export_vector(export, i ? ", [" : "multmatrix([[", rows[i], ", ", ", ");
        buffer_format(&export->out, "%.15g]", shifts[i] + 0.0);
    }
    buffer_add_text(&export->out, "]) ");
}

static size_t module_of(const Export *export, const Solid *solid) {
    const Node *node = node_of(export, solid);
    return node ? node->module : 0;
}

static void add_solid(Export *export, const Solid *solid, int indent);

/* A wall less one opening after another reads as one difference. */
static void add_operands(Export *export, const Solid *solid, int indent) {
    for (size_t i = 0; i < solid->operand_count; i++) {
        const Solid *operand = solid->operands[i];
        if (operand->kind == solid->kind && (i == 0 || solid->kind != SOLID_SUBTRACT) &&
            !module_of(export, operand)) {
            add_operands(export, operand, indent);
        } else {
            buffer_format(&export->out, "%*s", indent, "");
            add_solid(export, operand, indent);
        }
    }
}

static void add_solid(Export *export, const Solid *solid, int indent) {
    Frame move;
    const Solid *unplaced = solid_unplaced(solid, &move);
    if (module_of(export, solid)) {
        buffer_format(&export->out, "part_%zu();\n", module_of(export, solid));
    } else if (unplaced != solid) {
        add_move(export, move);
        add_solid(export, unplaced, indent);
    } else if (solid_is_boolean(solid)) {
        buffer_format(&export->out, "%s() {\n",
                      solid->kind == SOLID_UNION      ? "union"
                      : solid->kind == SOLID_SUBTRACT ? "difference"
                                                      : "intersection");
        add_operands(export, solid, indent + 2);
        buffer_format(&export->out, "%*s}\n", indent, "");
    } else {
        add_leaf(export, solid);
    }
}

/* Counts a use of a solid, and at the first adds it to the steps to take. */
static void meet(Export *export, const Solid *solid, Buffer *steps) {
    Node *node = node_of(export, solid);
    if (node) {
        node->uses++;
        return;
    }
    node = malloc(sizeof *node);
    if (node) {
        *node = (Node){.key = solid->key, .uses = 1};
    }
    if (!node || !tsearch(node, &((Tree *)export->state)->nodes, by_key)) {
        free(node);
        export_require(export, GEOMETRY_NO_MEMORY);
    }
    buffer_add(steps, &(Step){solid, 0}, sizeof(Step));
}

/* Lists the nodes that are new, each after its operands. */
static void list_nodes(Export *export, const Solid *root, Buffer *order) {
    Buffer steps = {0};
    meet(export, root, &steps);
    while (steps.size > 0 && !steps.failed) {
        Step *top = (Step *)(void *)(steps.data + steps.size) - 1;
        if (top->next < top->solid->operand_count) {
            meet(export, top->solid->operands[top->next++], &steps);
        } else {
            buffer_add(order, top, sizeof *top);
            buffer_truncate(&steps, steps.size - sizeof *top);
        }
    }
    export_require(export, steps.failed || order->failed ? GEOMETRY_NO_MEMORY : GEOMETRY_OK);
    buffer_free(&steps);
}

static void define_module(Export *export, const Solid *solid) {
    Node *node = node_of(export, solid);
    for (size_t i = 0; i < solid->operand_count; i++) {
        const Node *operand = node_of(export, solid->operands[i]);
        node->depth = operand->depth >= node->depth ? operand->depth + 1 : node->depth;
    }
    bool brief = solid->kind <= SOLID_FRUSTUM || solid->kind == SOLID_PLACED;
    if (node->depth >= DEEPEST || (!brief && (node->uses > 1 || solid->operand_count == 0))) {
        size_t number = ++((Tree *)export->state)->module_count;
        buffer_format(&export->out, "module part_%zu() ", number);
        add_solid(export, solid, 0);
        buffer_add_text(&export->out, "\n");
        *node = (Node){.key = node->key, .module = number};
    }
}

/* A move is always written in place, so each use of one is a use of what it moves. */
static void share_moved(const Export *export, const Solid *solid) {
    if (solid->kind == SOLID_PLACED) {
        node_of(export, solid->operands[0])->uses += node_of(export, solid)->uses - 1;
    }
}

static void begin(Export *export) {
    buffer_add_text(&export->out, "// Made by Monge.\n\n");
    export->state = calloc(1, sizeof(Tree));
    export_require(export, export->state ? GEOMETRY_OK : GEOMETRY_NO_MEMORY);
    Buffer order = {0};
    for (size_t i = 0; i < export->scene->count && !export->failed; i++) {
        const Shape *shape = &export->scene->elements[i].shape;
        if (shape->kind == SHAPE_SOLID && shape->solid.part_count > 0) {
            list_nodes(export, shape->solid.tree, &order);
        }
    }
    const Step *steps = (void *)order.data;
    for (size_t i = 0; i < order.size / sizeof *steps && !export->failed; i++) {
        share_moved(export, steps[i].solid);
    }
    for (size_t i = 0; i < order.size / sizeof *steps && !export->failed; i++) {
        define_module(export, steps[i].solid);
    }
    buffer_free(&order);
}

static void add_root(Export *export, const Solid *solid) {
    buffer_format(&export->out, "// %s\n", export->layer);
    export_vector(export, "color([", export_colour(export, true), ", ", "]) ");
    add_solid(export, solid, 0);
}

/* The % shows it in a preview, and keeps it out of the solid. */
static void add_text(Export *export, Vector at, const char *text) {
    export_vector(export, "%translate([", at, ", ", "]) text(");
    export_quoted(export, text);
    buffer_format(&export->out, ", size = %.4g);\n", TEXT_PIXELS * export->pixel);
}

static void end(Export *export) {
    Tree *tree = export->state;
    while (tree && tree->nodes) {
        Node *node = *(Node **)tree->nodes;
        tdelete(node, &tree->nodes, by_key);
        free(node);
    }
    free(tree);
}

const Backend EXPORT_SCAD = {".scad", .begin = begin, .solid = add_root, .text = add_text,
                             .end = end};
