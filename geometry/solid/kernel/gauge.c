/* An arc that turns by an angle over a chord strays from it by an eighth of their product. */
#include "geometry/solid/kernel/gauge.h"

/* A flat face that runs into a curve counts as no wider than this many of the curve's facets. */
#define WIDEST_NEIGHBOUR 2.5

/* The estimate is widened, and a share of it goes to the other side: the corners of a mitred sweep
 * stand a little off the true surface. */
#define SAG_SAFETY 1.1
#define SAG_OTHER_SIDE 0.2

/* Where a facet is cut on the slant, its true surface runs past its edge, by up to so many sags. */
#define OVERHANG 2

enum { STEPS_A_TRIANGLE = 12, SPREADS = 2 };

Sag sag_padded(Sag bare) {
    return (Sag){{SAG_SAFETY * bare.side[0] + SAG_OTHER_SIDE * bare.side[1],
                  SAG_SAFETY * bare.side[1] + SAG_OTHER_SIDE * bare.side[0]},
                 bare.turn};
}

Sag sag_greater(Sag a, Sag b) {
    return (Sag){{greater(a.side[0], b.side[0]), greater(a.side[1], b.side[1])},
                 greater(a.turn, b.turn)};
}

static bool bends(const Mesh *mesh, const MeshEdge *edge, double cosine) {
    return edge->smooth ||
           vector_dot(mesh->faces[edge->left].normal, mesh->faces[edge->right].normal) > cosine;
}

/* How far a face reaches from the line of one of its edges. */
static double face_width(Gauge *gauge, uint32_t face, Vector start, Vector along) {
    const Mesh *mesh = gauge->mesh;
    MeshLoop loop = mesh->loops[mesh->faces[face].first_loop];
    Vector across = vector_cross(mesh->faces[face].normal, along);
    double width = 0;
    job_spend(gauge->job, loop.count);
    for (uint32_t i = 0; i < loop.count; i++) {
        Vector corner = mesh->vertices[mesh->corners[loop.first + i]];
        width = greater(width, fabs(vector_dot(vector_subtract(corner, start), across)));
    }
    return width;
}

static void add_bend(Gauge *gauge, const MeshEdge *edge, Sag *sums) {
    const Mesh *mesh = gauge->mesh;
    Vector start = mesh->vertices[edge->from], along;
    if (!vector_unit(vector_subtract(mesh->vertices[edge->to], start), &along)) {
        return;
    }
    const uint32_t faces[] = {edge->left, edge->right};
    Vector left = mesh->faces[edge->left].normal, right = mesh->faces[edge->right].normal;
    double turn = atan2(vector_dot(vector_cross(left, right), along), vector_dot(left, right));
    const double widths[] = {face_width(gauge, edge->left, start, along),
                             face_width(gauge, edge->right, start, along)};
    for (int i = 0; i < 2; i++) {
        double sag = fabs(turn) * lesser(widths[i], WIDEST_NEIGHBOUR * widths[1 - i]) / 8;
        double *most = &gauge->sags[faces[i]].side[turn > 0];
        *most = greater(*most, sag);
        sums[faces[i]].side[turn > 0] += sag;
        gauge->sags[faces[i]].turn = greater(gauge->sags[faces[i]].turn, fabs(turn));
    }
}

/* A facet that a Boolean has trimmed is narrower than its sag implies, so it takes a neighbour's.
 */
static void spread_sags(Gauge *gauge, double cosine, Sag *before) {
    const Mesh *mesh = gauge->mesh;
    for (size_t i = 0; i < mesh->face_count; i++) {
        before[i] = gauge->sags[i];
    }
    for (const MeshEdge *edge = mesh->edges; edge < mesh->edges + mesh->edge_count; edge++) {
        if (bends(mesh, edge, cosine)) {
            gauge->sags[edge->left] = sag_greater(gauge->sags[edge->left], before[edge->right]);
            gauge->sags[edge->right] = sag_greater(gauge->sags[edge->right], before[edge->left]);
        }
    }
}

void gauge_estimate(Gauge *gauge, double gentle) {
    const Mesh *mesh = gauge->mesh;
    if (gentle == 0 && mesh->smooth_count == 0) {
        return;
    }
    double cosine = gentle > 0 ? cos(gentle) : INFINITY;
    Sag *sums = job_allocate(gauge->job, mesh->face_count, sizeof *sums);
    for (size_t i = 0; i < mesh->edge_count; i++) {
        if (bends(mesh, &mesh->edges[i], cosine)) {
            add_bend(gauge, &mesh->edges[i], sums);
        }
    }
    for (size_t i = 0; i < mesh->face_count; i++) {
        /* Opposite edges tell of one bend, and a surface bends in at most two directions. */
        double *most = gauge->sags[i].side;
        for (int side = 0; side < 2; side++) {
            most[side] = lesser(greater(most[side], sums[i].side[side] / 2), 2 * most[side]);
        }
        gauge->sags[i] = sag_padded(gauge->sags[i]);
    }
    for (int i = 0; i < SPREADS; i++) {
        spread_sags(gauge, cosine, sums);
    }
    job_free(gauge->job, sums);
}

Gauge gauge_make(Job *job, const Mesh *mesh) {
    Gauge gauge = {.job = job, .mesh = mesh, .face_of = job_indices(job, mesh->triangle_count)};
    gauge.sags = job_allocate(job, mesh->face_count, sizeof *gauge.sags);
    return gauge;
}

void gauge_file(Gauge *gauge) {
    Job *job = gauge->job;
    const Mesh *mesh = gauge->mesh;
    job_spend(job, STEPS_A_TRIANGLE * mesh->triangle_count);
    Bounds *boxes = job_allocate(job, mesh->triangle_count, sizeof *boxes);
    for (uint32_t face = 0; face < mesh->face_count; face++) {
        uint32_t first = mesh->faces[face].first_triangle;
        for (uint32_t i = first; i < first + mesh->faces[face].triangle_count; i++) {
            Vector corners[3];
            mesh_triangle_corners(mesh, i, corners);
            const double *sag = gauge->sags[face].side;
            boxes[i] = boxes_widen(boxes_around(corners, 3), OVERHANG * greater(sag[0], sag[1]));
            gauge->face_of[i] = face;
        }
    }
    gauge->tree = boxes_tree(job, boxes, (uint32_t)mesh->triangle_count);
}

bool gauge_holds(Gauge *gauge, Vector point, int ray) {
    /* Nearly along an axis, to pass few boxes, and in no plane that a model is likely to have. */
    static const Vector WAYS[] = {{0.0371093, 0.0612781, 1}, {-0.0831257, -1, 0.0477319}};
    const Mesh *mesh = gauge->mesh;
    if (!boxes_touch(&mesh->bounds, &(Bounds){point, point})) {
        return false;
    }
    boxes_along(gauge->job, &gauge->tree, (Line){point, WAYS[ray]}, 2 * boxes_size(mesh->bounds),
                &gauge->found);
    job_spend(gauge->job, STEPS_A_TRIANGLE * (size_t)gauge->found.count);
    bool inside = false;
    for (uint32_t i = 0; i < gauge->found.count; i++) {
        Vector corners[3];
        mesh_triangle_corners(mesh, gauge->found.items[i], corners);
        const MeshFace *face = &mesh->faces[gauge->face_of[gauge->found.items[i]]];
        int lefts = 0;
        for (int k = 0; k < 3; k++) {
            Vector across = vector_cross(vector_subtract(corners[k], point),
                                         vector_subtract(corners[(k + 1) % 3], point));
            lefts += vector_dot(across, WAYS[ray]) > 0;
        }
        inside ^= lefts == (vector_dot(face->normal, point) < face->offset ? 3 : 0);
    }
    return inside;
}

static double triangle_distance(const Vector corners[3], Vector normal, Vector point) {
    double nearest = INFINITY;
    bool over = true;
    for (int k = 0; k < 3; k++) {
        Vector side = vector_subtract(corners[(k + 1) % 3], corners[k]);
        Vector reach = vector_subtract(point, corners[k]);
        double t = greater(lesser(vector_dot(reach, side) / vector_dot(side, side), 1), 0);
        nearest = lesser(nearest, vector_length(vector_along(reach, side, -t)));
        over &= vector_dot(vector_cross(side, reach), normal) > 0;
    }
    return over ? fabs(vector_dot(vector_subtract(point, corners[0]), normal)) : nearest;
}

static void find_near(Gauge *gauge, Vector point, double margin) {
    boxes_near(gauge->job, &gauge->tree, boxes_widen((Bounds){point, point}, margin),
               &gauge->found);
    job_spend(gauge->job, STEPS_A_TRIANGLE * (size_t)gauge->found.count);
}

bool gauge_doubts(Gauge *gauge, Vector point, double margin) {
    find_near(gauge, point, margin);
    for (uint32_t i = 0; i < gauge->found.count; i++) {
        uint32_t index = gauge->face_of[gauge->found.items[i]];
        const MeshFace *face = &gauge->mesh->faces[index];
        Vector corners[3];
        mesh_triangle_corners(gauge->mesh, gauge->found.items[i], corners);
        double height = vector_dot(face->normal, point) - face->offset;
        double sag = gauge->sags[index].side[height > 0];
        if (fabs(height) <= sag + margin &&
            triangle_distance(corners, face->normal, point) <= OVERHANG * sag + margin) {
            return true;
        }
    }
    return false;
}

uint32_t gauge_nearest(Gauge *gauge, Vector point, double reach, const Facing *facing) {
    find_near(gauge, point, reach);
    uint32_t nearest = NO_INDEX;
    for (uint32_t i = 0; i < gauge->found.count; i++) {
        uint32_t index = gauge->face_of[gauge->found.items[i]];
        Vector corners[3], own = gauge->mesh->faces[index].normal;
        if (facing &&
            (gauge->sags[index].turn == 0 || vector_dot(own, facing->normal) < facing->cosine)) {
            continue;
        }
        mesh_triangle_corners(gauge->mesh, gauge->found.items[i], corners);
        double distance = triangle_distance(corners, own, point);
        if (distance <= reach) {
            reach = distance;
            nearest = index;
        }
    }
    return nearest;
}
