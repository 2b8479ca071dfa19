/* The tree halves space at the middle of its boxes' centres. */
#include "geometry/solid/kernel/boxes.h"

#include "geometry/tolerance.h"

#define LEAF_BOXES 4
#define UNEVEN_DEPTH 48 /* below this the list is halved instead, which bounds the depth */

/* Of a solid's size: a million roundings, and far less than anything that is built. */
#define FLUSH 1e-10

/* Nodes are in the order of a walk, so a search needs no stack: it goes on, or skips. */
typedef struct BoxNode {
    Bounds box;
    uint32_t first, count; /* of `order`; the count is 0 for a branch */
    uint32_t skip;
} BoxNode;

Bounds boxes_around(const Vector *points, size_t count) {
    Bounds box = bounds_empty();
    for (size_t i = 0; i < count; i++) {
        box = boxes_include(box, points[i]);
    }
    return box;
}

Bounds boxes_common(Bounds a, Bounds b) {
    return boxes_touch(&a, &b) ? (Bounds){greatest_of(a.low, b.low), least_of(a.high, b.high)}
                               : bounds_empty();
}

Bounds boxes_placed(const Frame *frame, Bounds box) {
    if (boxes_is_empty(box)) {
        return box;
    }
    Bounds placed = {frame->origin, frame->origin};
    const Vector axes[] = {frame->x, frame->y, frame->z};
    const double low[] = {box.low.x, box.low.y, box.low.z};
    const double high[] = {box.high.x, box.high.y, box.high.z};
    for (int i = 0; i < 3; i++) {
        Vector a = vector_scale(axes[i], low[i]), b = vector_scale(axes[i], high[i]);
        placed.low = vector_add(placed.low, least_of(a, b));
        placed.high = vector_add(placed.high, greatest_of(a, b));
    }
    return placed;
}

double boxes_size(Bounds box) {
    return boxes_is_empty(box) ? 0 : vector_distance(box.low, box.high);
}

double boxes_magnitude(Bounds box) {
    return boxes_is_empty(box) ? 0 : greater(vector_largest(box.low), vector_largest(box.high));
}

double boxes_tolerance(Bounds box) {
    return FLUSH * boxes_size(box) + TOLERANCE_ROUNDING * boxes_magnitude(box) + DBL_MIN;
}

Vector boxes_long_axis(Bounds box) {
    Vector size = vector_subtract(box.high, box.low);
    if (size.x >= size.y && size.x >= size.z) {
        return (Vector){1, 0, 0};
    }
    return size.y >= size.z ? (Vector){0, 1, 0} : (Vector){0, 0, 1};
}

/* Brings the boxes of the lower half to the front, and counts them. */
static uint32_t partition(const BoxTree *tree, uint32_t *order, uint32_t count) {
    Bounds centres = bounds_empty();
    for (uint32_t i = 0; i < count; i++) {
        const Bounds *box = &tree->boxes[order[i]];
        centres = boxes_include(centres, vector_add(box->low, box->high));
    }
    Vector axis = boxes_long_axis(centres);
    double middle = vector_dot(axis, vector_add(centres.low, centres.high)) / 2;
    uint32_t lower = 0;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t index = order[i];
        const Bounds *box = &tree->boxes[index];
        if (vector_dot(axis, vector_add(box->low, box->high)) < middle) {
            order[i] = order[lower];
            order[lower++] = index;
        }
    }
    return lower;
}

static Bounds build(Job *job, BoxTree *tree, uint32_t first, uint32_t count, int depth) {
    job_spend(job, 2 * (size_t)count);
    uint32_t at = tree->nodes.count;
    BoxNode node = {.box = tree->boxes[tree->order[first]], .first = first};
    ARRAY_ADD(job, tree->nodes, node);
    if (count <= LEAF_BOXES) {
        node.count = count;
        for (uint32_t i = 1; i < count; i++) {
            node.box = boxes_join(node.box, tree->boxes[tree->order[first + i]]);
        }
    } else {
        uint32_t lower = depth < UNEVEN_DEPTH ? partition(tree, tree->order + first, count) : 0;
        lower = lower == 0 || lower == count ? count / 2 : lower;
        node.box = build(job, tree, first, lower, depth + 1);
        node.box = boxes_join(node.box, build(job, tree, first + lower, count - lower, depth + 1));
    }
    node.skip = tree->nodes.count;
    tree->nodes.items[at] = node;
    return node.box;
}

BoxTree boxes_tree(Job *job, const Bounds *boxes, uint32_t count) {
    BoxTree tree = {.boxes = boxes, .order = job_indices(job, count)};
    uint32_t kept = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (!boxes_is_empty(boxes[i])) {
            tree.order[kept++] = i;
        }
    }
    if (kept > 0) {
        (void)build(job, &tree, 0, kept, 0);
    }
    return tree;
}

typedef struct {
    Bounds box;
    bool is_ray;
    Vector origin, slowness;
} Probe;

static inline bool reaches(const Probe *probe, const Bounds *box) {
    if (!boxes_touch(&probe->box, box)) {
        return false;
    }
    if (!probe->is_ray) {
        return true;
    }
    Vector a = vector_subtract(box->low, probe->origin), s = probe->slowness;
    Vector b = vector_subtract(box->high, probe->origin);
    a = (Vector){a.x * s.x, a.y * s.y, a.z * s.z};
    b = (Vector){b.x * s.x, b.y * s.y, b.z * s.z};
    Vector in = least_of(a, b), out = greatest_of(a, b);
    return greater(greater(in.x, in.y), in.z) <= lesser(lesser(out.x, out.y), out.z);
}

static inline void search(Job *job, const BoxTree *tree, const Probe *probe, Indices *found) {
    found->count = 0;
    size_t steps = 1;
    for (uint32_t at = 0; at < tree->nodes.count; steps++) {
        const BoxNode *node = &tree->nodes.items[at];
        if (!reaches(probe, &node->box)) {
            at = node->skip;
            continue;
        }
        for (uint32_t i = node->first; i < node->first + node->count; i++, steps++) {
            if (reaches(probe, &tree->boxes[tree->order[i]])) {
                ARRAY_ADD(job, *found, tree->order[i]);
            }
        }
        at++;
    }
    job_spend(job, steps * (probe->is_ray ? 3 : 2));
}

void boxes_near(Job *job, const BoxTree *tree, Bounds box, Indices *found) {
    search(job, tree, &(Probe){.box = box}, found);
}

/* Finite, so that a ray along a box's side gives no NaN. */
static double slowness(double speed) {
    return fabs(speed) < 1e-200 ? 1e200 : 1 / speed;
}

void boxes_along(Job *job, const BoxTree *tree, Line ray, double limit, Indices *found) {
    Vector d = ray.direction, end = vector_along(ray.origin, d, limit);
    Probe probe = {.box = {least_of(ray.origin, end), greatest_of(ray.origin, end)},
                   .is_ray = true,
                   .origin = ray.origin,
                   .slowness = {slowness(d.x), slowness(d.y), slowness(d.z)}};
    search(job, tree, &probe, found);
}

static double gap_between(const Bounds *a, const Bounds *b) {
    Vector gap = greatest_of(vector_subtract(a->low, b->high), vector_subtract(b->low, a->high));
    return vector_length(greatest_of(gap, (Vector){0, 0, 0}));
}

static void approach_leaves(Job *job, const BoxApproach *approach, const BoxNode *a,
                            const BoxNode *b) {
    const BoxTree *first = approach->trees[0], *second = approach->trees[1];
    job_spend(job, 6 * (size_t)a->count * b->count);
    for (uint32_t i = a->first; i < a->first + a->count; i++) {
        for (uint32_t k = b->first; k < b->first + b->count; k++) {
            uint32_t one = first->order[i], other = second->order[k];
            if (gap_between(&first->boxes[one], &second->boxes[other]) < *approach->least) {
                approach->measure(job, approach->data, one, other);
            }
        }
    }
}

/* Opens the larger branch. Its first child comes next in the walk, and skips to the second. */
static void approach_nodes(Job *job, const BoxApproach *approach, const BoxNode *a,
                           const BoxNode *b) {
    if (a->count > 0 && b->count > 0) {
        approach_leaves(job, approach, a, b);
        return;
    }
    job_spend(job, 24);
    bool second = a->count > 0 || (b->count == 0 && boxes_size(b->box) > boxes_size(a->box));
    const BoxNode *kept = second ? a : b, *child = (second ? b : a) + 1;
    const BoxNode *children[] = {child, &approach->trees[second]->nodes.items[child->skip]};
    double gaps[] = {gap_between(&kept->box, &children[0]->box),
                     gap_between(&kept->box, &children[1]->box)};
    for (int turn = 0, i = gaps[1] < gaps[0]; turn < 2; turn++, i = !i) {
        if (gaps[i] < *approach->least) {
            approach_nodes(job, approach, second ? a : children[i], second ? children[i] : b);
        }
    }
}

void boxes_approach(Job *job, const BoxApproach *approach) {
    const BoxTree *first = approach->trees[0], *second = approach->trees[1];
    if (first->nodes.count > 0 && second->nodes.count > 0) {
        approach_nodes(job, approach, first->nodes.items, second->nodes.items);
    }
}
