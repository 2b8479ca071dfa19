/* Where solids that were drawn apart pass through each other. Only facets that face the viewer can
 * meet in a line that is seen, and the veil holds just those. */
#include "geometry/solid/kernel/boxes.h"
#include "renderer/hidden/opaque.h"

#define ON_PLANE 1e-4 /* pixels */

enum { KERNEL_STEPS_A_STEP = 2, SCRATCH_BYTES = 256 << 20 };

typedef struct {
    Veil *veil;
    PiercingTaker *take;
    void *context;
} Search;

/* The chord in which a facet meets another's plane, if it stands out before that plane. `through`
 * is set if it reaches behind the plane too. */
static bool find_chord(const Veil *veil, const Facet *facet, const Facet *other, Segment *chord,
                       bool *through) {
    const Vector *corners = veil_corners(veil, facet);
    double previous = vector_dot(other->normal, corners[facet->count - 1]) - other->offset;
    int found = 0;
    for (uint32_t i = 0, before = facet->count - 1; i < facet->count; before = i++) {
        double height = vector_dot(other->normal, corners[i]) - other->offset;
        if ((height > ON_PLANE) != (previous > ON_PLANE)) {
            double t = lesser(greater(previous / (previous - height), 0), 1);
            *(found++ ? &chord->to : &chord->from) = veil_between(corners[before], corners[i], t);
        }
        *through |= height < -ON_PLANE;
        previous = height;
    }
    return found >= 2;
}

static void pierce(const Search *search, const Body *owner, const Facet *a, const Facet *b) {
    Segment first, second;
    bool through = false;
    if (!find_chord(search->veil, a, b, &first, &through) ||
        !find_chord(search->veil, b, a, &second, &through) || !through) {
        return;
    }
    Vector along = vector_subtract(first.to, first.from);
    double square = vector_dot(along, along);
    double s = vector_dot(vector_subtract(second.from, first.from), along);
    double t = vector_dot(vector_subtract(second.to, first.from), along);
    Span shared = {greater(lesser(s, t), 0), lesser(greater(s, t), square)};
    if (shared.from < shared.to) {
        search->take(search->context, owner, vector_along(first.from, along, shared.from / square),
                     vector_along(first.from, along, shared.to / square));
    }
}

/* The line belongs to the answer rather than to what is given, and never depends on the order. */
static int claim_of(const Body *body) {
    Style style = body->element->style;
    return (body->layer * COLOUR_COUNT + (int)style.colour) * WEIGHT_COUNT + (int)style.weight;
}

static void pierce_bodies(const Search *search, const Body *one, const Body *other) {
    Veil *veil = search->veil;
    const Body *owner = claim_of(one) > claim_of(other) ? one : other;
    for (uint32_t i = one->first; i < one->end && veil_spend(veil, 1); i++) {
        const Facet *a = veil_facet(veil, i);
        veil->work -= a->filed ? (other->end - other->first) / 4 : 0;
        for (uint32_t k = other->first; a->filed && k < other->end; k++) {
            const Facet *b = veil_facet(veil, k);
            if (b->filed && a->left <= b->right && b->left <= a->right && a->top <= b->bottom &&
                b->top <= a->bottom && veil_spend(veil, (a->count + b->count) / 2)) {
                pierce(search, owner, a, b);
            }
        }
    }
}

static bool may_show(const Veil *veil, const Body *body) {
    uint32_t i = body->first;
    while (i < body->end && !veil_facet(veil, i)->filed) {
        i++;
    }
    return i < body->end;
}

static void search_bodies(Job *job, void *data) {
    const Search *search = data;
    Veil *veil = search->veil;
    const Body *bodies = (const void *)veil->bodies.data;
    uint32_t count = (uint32_t)(veil->bodies.size / sizeof *bodies);
    Bounds *boxes = job_allocate(job, count, sizeof *boxes);
    /* Shrunk, so that boxes which only touch are not looked at. */
    double margin = VEIL_FLUSH / vector_length(veil->space.x);
    for (uint32_t i = 0; i < count; i++) {
        boxes[i] =
            may_show(veil, &bodies[i]) ? boxes_widen(bodies[i].box, -margin) : bounds_empty();
    }
    BoxTree tree = boxes_tree(job, boxes, count);
    Indices near = {0};
    for (uint32_t i = 0; i < count && veil_spend(veil, 1); i++) {
        near.count = 0;
        if (!boxes_is_empty(boxes[i])) {
            boxes_near(job, &tree, boxes[i], &near);
        }
        for (uint32_t k = 0; k < near.count; k++) {
            const Body *other = &bodies[near.items[k]];
            if (near.items[k] > i && other->element != bodies[i].element) {
                pierce_bodies(search, &bodies[i], other);
            }
        }
    }
}

void opaque_piercings(Veil *veil, PiercingTaker *take, void *context) {
    const Body *bodies = (const void *)veil->bodies.data;
    size_t count = veil->bodies.size / sizeof *bodies;
    /* The parts of one solid never touch. */
    if (count < 2 || bodies[0].element == bodies[count - 1].element || !veil_spend(veil, 0)) {
        return;
    }
    SolidContext limits = {NULL, KERNEL_STEPS_A_STEP * (uint64_t)veil->work, SCRATCH_BYTES};
    GeometryStatus status = job_run(&limits, search_bodies, &(Search){veil, take, context});
    veil->work = status == GEOMETRY_OK ? veil->work : -1;
}
