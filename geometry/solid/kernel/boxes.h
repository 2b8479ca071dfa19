/* Axis-aligned boxes, and a tree that finds among many those near a box or a ray. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_BOXES_H
#define MONGE_GEOMETRY_SOLID_KERNEL_BOXES_H

#include "geometry/solid/kernel/job.h"

static inline double lesser(double a, double b) {
    return a < b ? a : b;
}

static inline double greater(double a, double b) {
    return a > b ? a : b;
}

static inline Vector least_of(Vector a, Vector b) {
    return (Vector){lesser(a.x, b.x), lesser(a.y, b.y), lesser(a.z, b.z)};
}

static inline Vector greatest_of(Vector a, Vector b) {
    return (Vector){greater(a.x, b.x), greater(a.y, b.y), greater(a.z, b.z)};
}

static inline bool boxes_is_empty(Bounds box) {
    return box.low.x > box.high.x;
}

static inline Bounds boxes_join(Bounds a, Bounds b) {
    return (Bounds){least_of(a.low, b.low), greatest_of(a.high, b.high)};
}

static inline Bounds boxes_include(Bounds box, Vector point) {
    return boxes_join(box, (Bounds){point, point});
}

static inline Bounds boxes_widen(Bounds box, double margin) {
    Vector all = {margin, margin, margin};
    return (Bounds){vector_subtract(box.low, all), vector_add(box.high, all)};
}

static inline bool boxes_touch(const Bounds *a, const Bounds *b) {
    return a->low.x <= b->high.x && b->low.x <= a->high.x && a->low.y <= b->high.y &&
           b->low.y <= a->high.y && a->low.z <= b->high.z && b->low.z <= a->high.z;
}

Bounds boxes_around(const Vector *points, size_t count);
Bounds boxes_common(Bounds a, Bounds b);
Bounds boxes_placed(const Frame *frame, Bounds box);

/* The diagonal, and the largest coordinate; 0 for an empty box. */
double boxes_size(Bounds box);
double boxes_magnitude(Bounds box);

/* The distance within which things are flush, in a solid that fills a box. */
double boxes_tolerance(Bounds box);

/* The unit axis along which a box is longest. */
Vector boxes_long_axis(Bounds box);

typedef struct {
    const Bounds *boxes; /* borrowed */
    uint32_t *order;
    ARRAY(struct BoxNode) nodes;
} BoxTree;

/* Empty boxes are left out. */
BoxTree boxes_tree(Job *job, const Bounds *boxes, uint32_t count);

/* These replace `found` with the indices of boxes. The ray runs from t = 0 to `limit`. */
void boxes_near(Job *job, const BoxTree *tree, Bounds box, Indices *found);
void boxes_along(Job *job, const BoxTree *tree, Line ray, double limit, Indices *found);

/* Calls `measure` for each box of one tree and box of the other that are less than `*least` apart.
 * Near pairs tend to come first, and `measure` lowers `*least` as it goes. */
typedef struct {
    const BoxTree *trees[2];
    const double *least;
    void (*measure)(Job *job, void *data, uint32_t first, uint32_t second);
    void *data;
} BoxApproach;
void boxes_approach(Job *job, const BoxApproach *approach);

/* The bits say whether it is high in x, y and z. */
static inline Vector boxes_corner(Bounds box, int bits) {
    return (Vector){(bits & 1 ? box.high : box.low).x, (bits & 2 ? box.high : box.low).y,
                    (bits & 4 ? box.high : box.low).z};
}

#endif
