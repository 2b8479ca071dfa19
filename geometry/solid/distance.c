/* Two shapes are nearest at their boundaries, unless one is inside the other. Trees of boxes lead
 * to the near parts, and within those to the near triangles. */
#include "geometry/solid/distance.h"

#include "geometry/flat.h"
#include "geometry/solid/kernel/boxes.h"
#include "geometry/solid/measure.h"

enum { STEPS_A_PIECE = 16, STEPS_A_BRIDGE = 800 };

/* A triangle; or a segment or a point, which repeats its last corner. */
typedef struct {
    Vector corners[3];
    size_t count;
} Piece;

/* A part of a solid, which gets its pieces only if it comes near; or any other shape, whole. */
typedef struct {
    const SolidPart *part;
    ARRAY(Piece) pieces;
    BoxTree tree;
} Body;

typedef struct {
    const Shape *shape;
    SolidParts parts;
    Body *bodies;
    BoxTree tree;
} Party;

typedef struct {
    Party parties[2]; /* the second is a solid */
    const Body *near[2];
    Segment best;
    double touching;
    double least; /* what a bridge must beat: short of the best, so that ties are passed over */
} Search;

static void offer(Search *search, Segment bridge) {
    double length = bridge_length(bridge);
    if (length < search->least) {
        bool meet = length <= search->touching;
        search->best = (Segment){bridge.from, meet ? bridge.from : bridge.to};
        search->least = meet ? 0 : length * (1 - TOLERANCE_ROUNDING);
    }
}

static void add_piece(Job *job, Body *body, Piece piece) {
    job_spend(job, STEPS_A_PIECE);
    if (!(boxes_magnitude(boxes_around(piece.corners, 3)) <= TOLERANCE_LARGEST)) {
        job_fail(job, GEOMETRY_NOT_FINITE);
    }
    ARRAY_ADD(job, body->pieces, piece);
}

static void add_segment(Job *job, Body *body, Vector from, Vector to) {
    add_piece(job, body, (Piece){{from, to, to}, 2});
}

/* Of an endless shape, as much as could be nearest to anything in a box. */
static void add_shape(Job *job, Body *body, const Shape *shape, Bounds box) {
    Vector middle = vector_scale(vector_add(box.low, box.high), 0.5);
    double size = boxes_size(box);
    if (shape->kind == SHAPE_POINT) {
        add_piece(job, body, (Piece){{shape->point, shape->point, shape->point}, 1});
    } else if (span_accepts(shape)) {
        Span span = span_of(shape, 0);
        double t = span_parameter(&span, middle), reach = size / vector_length(span.direction);
        add_segment(job, body, span_at(&span, t - reach), span_at(&span, t + reach));
    } else if (shape->kind == SHAPE_POLYLINE) {
        for (size_t i = 1; i < shape->path.count; i++) {
            add_segment(job, body, shape->path.points[i - 1], shape->path.points[i]);
        }
    } else if (shape->kind == SHAPE_PLANE) {
        Vector x = vector_perpendicular(shape->plane.normal);
        Vector y = vector_cross(shape->plane.normal, x), foot = plane_foot(shape->plane, middle);
        Vector base = vector_along(foot, x, -size);
        add_piece(job, body,
                  (Piece){{vector_along(foot, x, 2 * size), vector_along(base, y, 2 * size),
                           vector_along(base, y, -2 * size)},
                          3});
    } else {
        job_fail(job, GEOMETRY_UNSUPPORTED);
    }
}

static const Body *open_body(Job *job, Body *body) {
    if (body->tree.boxes) {
        return body;
    }
    for (size_t i = 0; body->part && i < body->part->mesh->triangle_count; i++) {
        Piece piece = {.count = 3};
        mesh_triangle_corners(body->part->mesh, i, piece.corners);
        for (int k = 0; k < 3; k++) {
            piece.corners[k] = frame_point(&body->part->frame, piece.corners[k]);
        }
        add_piece(job, body, piece);
    }
    Bounds *boxes = job_allocate(job, body->pieces.count, sizeof *boxes);
    for (uint32_t i = 0; i < body->pieces.count; i++) {
        boxes[i] = boxes_around(body->pieces.items[i].corners, 3);
    }
    body->tree = boxes_tree(job, boxes, body->pieces.count);
    return body;
}

/* Gives the box round a party. One that is not a solid is cut down to suit the `other` box. */
static Bounds gather(Job *job, Party *party, Bounds other) {
    bool solid = party->shape->kind == SHAPE_SOLID;
    if (solid) {
        job_require(job, solid_parts(job->context, party->shape->solid.tree, &party->parts));
    }
    uint32_t count = solid ? (uint32_t)party->parts.count : 1;
    job_require(job, count ? GEOMETRY_OK : GEOMETRY_NO_VOLUME);
    party->bodies = job_allocate(job, count, sizeof(Body));
    Bounds *boxes = job_allocate(job, count, sizeof *boxes), whole = bounds_empty();
    for (uint32_t i = 0; i < count; i++) {
        Body *body = &party->bodies[i];
        if (solid) {
            body->part = &party->parts.items[i];
            boxes[i] = boxes_placed(&body->part->frame, body->part->mesh->bounds);
        } else {
            add_shape(job, body, party->shape, other);
            boxes[i] = bounds_empty();
            for (uint32_t k = 0; k < body->pieces.count; k++) {
                boxes[i] = boxes_join(boxes[i], boxes_around(body->pieces.items[k].corners, 3));
            }
        }
        whole = boxes_join(whole, boxes[i]);
    }
    party->tree = boxes_tree(job, boxes, count);
    return whole;
}

/* Whether two pieces are too far apart, along one direction, to beat the best. */
static bool parted(const Search *search, const Piece *a, const Piece *b, Vector direction) {
    double high = -INFINITY, low = INFINITY;
    for (int k = 0; k < 3; k++) {
        high = greater(high, vector_dot(vector_subtract(a->corners[k], a->corners[0]), direction));
        low = lesser(low, vector_dot(vector_subtract(b->corners[k], a->corners[0]), direction));
    }
    return low - high > search->least * vector_length(direction);
}

static Vector thrice_middle(const Piece *piece) {
    return vector_add(piece->corners[0], vector_add(piece->corners[1], piece->corners[2]));
}

/* One end of the shortest bridge between two pieces is on a side. */
static void measure_pieces(Job *job, void *data, uint32_t first, uint32_t second) {
    Search *search = data;
    const Piece *pair[] = {&search->near[0]->pieces.items[first],
                           &search->near[1]->pieces.items[second]};
    job_spend(job, 2 * (size_t)STEPS_A_PIECE);
    if (parted(search, pair[0], pair[1], vector_subtract(search->best.to, search->best.from)) ||
        parted(search, pair[0], pair[1],
               vector_subtract(thrice_middle(pair[1]), thrice_middle(pair[0])))) {
        return;
    }
    for (int own = 0; own < 2; own++) {
        const Piece *piece = pair[own], *other = pair[!own];
        Shape triangle = {.kind = SHAPE_POLYGON, .path = {other->corners, 3}};
        for (size_t k = 0; other->count == 3 && k < (piece->count == 3 ? 3 : 1); k++) {
            Shape side = {.kind = SHAPE_SEGMENT,
                          .segment = {piece->corners[k], piece->corners[(k + 1) % 3]}};
            Segment bridge;
            job_spend(job, STEPS_A_BRIDGE);
            job_require(job, relation_closest(&side, &triangle, &bridge.from, &bridge.to));
            offer(search, own ? bridge_reversed(bridge) : bridge);
        }
    }
}

/* Tries a point of one shape in a part of the other. */
static void try_inside(Job *job, Search *search, Vector point, const SolidPart *part) {
    Frame inverse;
    job_spend(job, 2 * (size_t)STEPS_A_PIECE);
    job_require(job, frame_inverse(&part->frame, &inverse));
    Vector local = frame_point(&inverse, point);
    if (search->least > 0 && boxes_touch(&part->mesh->bounds, &(Bounds){local, local})) {
        job_spend(job, STEPS_A_PIECE * part->mesh->triangle_count);
        if (mesh_surrounds(part->mesh, local)) {
            offer(search, (Segment){point, point});
        }
    }
}

/* A connected shell that meets no boundary is all in or all out, so one point speaks for it. */
static void try_shells(Job *job, Search *search, const Body *body, const SolidPart *other) {
    if (!body->part) {
        try_inside(job, search, body->pieces.items[0].corners[0], other);
        return;
    }
    const Mesh *mesh = body->part->mesh;
    uint32_t *shells = job_indices(job, mesh->vertex_count);
    job_spend(job, 4 * mesh->edge_count);
    for (size_t i = 0; i < mesh->edge_count; i++) {
        sets_join(shells, mesh->edges[i].from, mesh->edges[i].to);
    }
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        if (shells[i] == NO_INDEX) {
            try_inside(job, search, frame_point(&body->part->frame, mesh->vertices[i]), other);
        }
    }
    job_free(job, shells);
}

static void measure_bodies(Job *job, void *data, uint32_t first, uint32_t second) {
    Search *search = data;
    Party *parties = search->parties;
    Body *a = &parties[0].bodies[first], *b = &parties[1].bodies[second];
    if (boxes_touch(&parties[0].tree.boxes[first], &parties[1].tree.boxes[second])) {
        try_shells(job, search, a, b->part);
        if (a->part) {
            try_shells(job, search, b, a->part);
        }
    }
    if (search->least > 0) {
        search->near[0] = open_body(job, a);
        search->near[1] = open_body(job, b);
        boxes_approach(
            job, &(BoxApproach){{&a->tree, &b->tree}, &search->least, measure_pieces, search});
    }
}

static void run_search(Job *job, void *data) {
    Search *search = data;
    Party *parties = search->parties;
    Bounds box = gather(job, &parties[1], bounds_empty()), other = gather(job, &parties[0], box);
    search->touching =
        greater(boxes_tolerance(box), parties[0].parts.count ? boxes_tolerance(other) : 0);
    boxes_approach(
        job, &(BoxApproach){
                 {&parties[0].tree, &parties[1].tree}, &search->least, measure_bodies, search});
    job_require(job, isfinite(search->least) ? GEOMETRY_OK : GEOMETRY_NOT_FINITE);
}

GeometryStatus solid_closest(SolidContext *context, const Shape *a, const Shape *b,
                             Segment *bridge) {
    bool swapped = b->kind != SHAPE_SOLID;
    Search search = {.parties = {{.shape = swapped ? b : a}, {.shape = swapped ? a : b}},
                     .least = INFINITY};
    GeometryStatus status = job_run(context, run_search, &search);
    solid_parts_free(&search.parties[0].parts);
    solid_parts_free(&search.parties[1].parts);
    *bridge = swapped ? bridge_reversed(search.best) : search.best;
    return status;
}
