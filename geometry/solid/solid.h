/* A solid is an immutable tree: primitives at the leaves, moves and Booleans above, and subtrees
 * shared. Making one is cheap, as nothing is evaluated until evaluate.h or measure.h is asked.
 *
 * Solids are counted references. Whatever gives one out gives a reference to release, and no
 * function takes over its arguments' references. On failure the result is NULL. */
#ifndef MONGE_GEOMETRY_SOLID_SOLID_H
#define MONGE_GEOMETRY_SOLID_SOLID_H

#include <stdatomic.h>
#include <stdint.h>

#include "geometry/shape.h"

/* Beside each kind, what its `numbers` hold. */
typedef enum {
    SOLID_EMPTY,
    SOLID_BOX,     /* the low corner, the high corner */
    SOLID_FRUSTUM, /* bottom radius, top radius, height, sides; up Z, a corner towards +X */
    SOLID_BALL,    /* exponent around Z, exponent along it, sides; a superellipsoid of radius 1 */
    SOLID_TORUS,   /* ring radius, tube radius, ring sides, tube sides; around Z */
    SOLID_FACES,   /* what FacesHead lists; then for each face: corners, surface, points */
    SOLID_ENDLESS, /* for each plane: origin, unit normal. What is behind all; never an operand */
    SOLID_PLACED,  /* the move's origin and axes; its one operand is never itself PLACED */
    SOLID_UNION,
    SOLID_SUBTRACT, /* the first operand less the others */
    SOLID_INTERSECT,
    SOLID_KIND_COUNT
} SolidKind;

/* The numbers that open a SOLID_FACES. A piece of a round thing may be too short to show how it
 * curves, so one that turns about Z says how many degrees a whole facet takes. Others say 0. */
typedef enum {
    FACES_TANGLED,  /* 1 if it may pass through itself */
    FACES_AROUND,   /* degrees round Z */
    FACES_MERIDIAN, /* degrees of altitude, on a sphere about the origin */
    FACES_STRAY,    /* how far any face may be from the true one, where its edges do not show it */
    FACES_FIRST
} FacesHead;

#define SOLID_MOST_SIDES 4096
#define SOLID_MOST_PLANES 1024
#define SOLID_MOST_NESTING 1000
#define SOLID_LARGEST 1e50 /* so that no product of lengths overflows */

/* Facets that turn by no more than this many degrees pass for one curved surface. */
#define SOLID_SMOOTH_TURN 23

/* A digest of a tree's content: trees with one key fill the same space. */
typedef struct {
    uint64_t words[2];
} SolidKey;

/* Read it freely; only this module writes it. */
typedef struct Solid {
    SolidKind kind;
    const double *numbers;
    const struct Solid *const *operands;
    size_t number_count, operand_count;
    Frame frame;  /* what it was placed by; a Boolean has its first operand's. Not in the key */
    Bounds reach; /* holds the solid, perhaps loosely; empty for EMPTY and ENDLESS */
    SolidKey key;
    size_t head;    /* the operand that a Boolean carries on from, as a chain does */
    size_t height;  /* of the tree: a chain may make it very great, so do not recurse on it */
    size_t nesting; /* the height when Booleans that are heads do not count */
    double bulk;    /* a rough count of its leaves' facets, each copy counting again */
    size_t bytes;   /* of this node alone */
    atomic_size_t references;
    struct Solid *next_to_free;
} Solid;

typedef struct SolidCache SolidCache;

/* What an operation may use. Past either limit it fails with TOO_MUCH_WORK or NO_MEMORY. */
typedef struct {
    SolidCache *cache; /* may be NULL: then nothing is remembered */
    uint64_t work;     /* steps left, each of a few nanoseconds; operations count it down */
    size_t memory;     /* the most scratch bytes at one time */
} SolidContext;

const Solid *solid_retain(const Solid *solid);
void solid_release(const Solid *solid); /* takes NULL too */

/* One node, exactly as described. Everything is checked, so the numbers may be untrusted.
 * `frame` may be NULL for the usual one. */
GeometryStatus solid_make(SolidKind kind, const double *numbers, size_t number_count,
                          const Solid *const *operands, size_t operand_count, const Frame *frame,
                          const Solid **made);

/* A moved copy, which shares the original's evaluation. Fails with SINGULAR. */
GeometryStatus solid_place(const Frame *move, const Solid *solid, const Solid **placed);

/* The same space, carrying another frame. Fails with SINGULAR. */
GeometryStatus solid_with_frame(const Solid *solid, const Frame *frame, const Solid **framed);

/* A UNION, SUBTRACT or INTERSECT of any number of solids; of none, the empty solid. Endless
 * operands are cut down to the others' reach. Fails with ENDLESS where the result would be
 * endless and is no intersection of half-spaces, and with TOO_DEEP. */
GeometryStatus solid_combine(SolidContext *context, SolidKind kind, const Solid *const *operands,
                             size_t count, const Solid **combined);

static inline bool solid_is_boolean(const Solid *solid) {
    return solid->kind >= SOLID_UNION;
}

/* Three numbers of a node, from `index` on. */
static inline Vector solid_vector(const Solid *solid, size_t index) {
    return (Vector){solid->numbers[index], solid->numbers[index + 1], solid->numbers[index + 2]};
}

/* What a PLACED node moves, and by what; for any other, itself and the identity. */
const Solid *solid_unplaced(const Solid *solid, Frame *move);

#endif
