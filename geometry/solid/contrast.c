/* Whatever is in only one of two solids is bounded by their faces, so probes set just off those
 * faces find it, however small it is beside the whole. */
#include "geometry/solid/contrast.h"

#include <string.h>

#include "geometry/solid/kernel/leeway.h"
#include "geometry/solid/measure.h"

/* A probe stands this many times the doubtful depth off its face. */
#define STAND_OFF 1.05

/* Of the way from a triangle's corner to its middle. */
#define INSET 0.04

/* Of a diagonal: no faceting moves a box so far. */
#define FAR_APART 0.25

/* Leaves of the second solid that are this many times the size of the first, or more, are given no
 * leeway: the sag of a huge cylinder could excuse anything. */
#define OUTSIZE 4

/* A mesh of more triangles is probed at every so many. */
enum { MOST_PROBED = 60000 };

typedef struct {
    const Solid *solids[3]; /* the two, then the first less the second */
    const Mesh *meshes[3];
    Leeway leeway;
    SolidRule rule;
    bool alike;
    SolidExcess excess;
} Contrast;

static Vector middle_of(const Vector corners[3]) {
    return vector_divide(vector_add(vector_add(corners[0], corners[1]), corners[2]), 3);
}

static bool has_leeway(Job *job, Contrast *contrast, Vector point) {
    double largest = OUTSIZE * boxes_size(contrast->meshes[0]->bounds);
    return !contrast->rule.faceted &&
           (leeway_doubts(job, &contrast->leeway, contrast->solids[0], point, INFINITY) ||
            leeway_doubts(job, &contrast->leeway, contrast->solids[1], point, largest));
}

/* Whether, on either side of a face, the other solid plainly does not agree with its own. */
static bool differs_at(Contrast *contrast, Gauge *own, Gauge *other, uint32_t face, Vector at) {
    double distance = contrast->rule.distance;
    for (int side = 0; side < 2; side++) {
        double depth = STAND_OFF * (own->sags[face].side[side] + distance);
        Vector probe = vector_along(at, own->mesh->faces[face].normal, side ? depth : -depth);
        bool inside = gauge_holds(other, probe, 0);
        if (inside == side && !gauge_doubts(other, probe, 0) &&
            !gauge_doubts(own, probe, distance) && gauge_holds(other, probe, 1) == inside &&
            gauge_holds(own, probe, 0) != inside && gauge_holds(own, probe, 1) != inside &&
            !has_leeway(own->job, contrast, probe)) {
            return true;
        }
    }
    return false;
}

/* Each triangle's middle is probed, and each vertex once from a flat face and once from a facet. */
static bool differs(Contrast *contrast, Gauge *own, Gauge *other) {
    const Mesh *mesh = own->mesh;
    bool(*probed)[2] = job_allocate(own->job, mesh->vertex_count, sizeof *probed);
    size_t stride = (mesh->triangle_count / MOST_PROBED + 1) | 1;
    for (size_t i = 0; i < mesh->triangle_count; i += stride) {
        Vector corners[3];
        mesh_triangle_corners(mesh, i, corners);
        Vector middle = middle_of(corners);
        uint32_t face = own->face_of[i];
        if (differs_at(contrast, own, other, face, middle)) {
            return true;
        }
        for (int k = 0; k < 3; k++) {
            bool *done = &probed[mesh->triangles[i].corners[k]][mesh->faces[face].surface > 0];
            Vector near = vector_along(corners[k], vector_subtract(middle, corners[k]), INSET);
            if (!*done && differs_at(contrast, own, other, face, near)) {
                return true;
            }
            *done = true;
        }
    }
    return false;
}

static void probe_both(Job *job, void *data) {
    Contrast *contrast = data;
    Gauge a = gauge_make(job, contrast->meshes[0], contrast->rule.faceted);
    Gauge b = gauge_make(job, contrast->meshes[1], contrast->rule.faceted);
    contrast->alike = !differs(contrast, &a, &b) && !differs(contrast, &b, &a);
}

typedef struct {
    double volume;
    Bounds box; /* of what faceting does not explain */
    bool plain;
} Piece;

/* Whether what lies just behind a triangle of the difference is more than faceting. */
static bool is_plain(Contrast *contrast, Gauge gauges[2], const Vector corners[3]) {
    Vector middle = middle_of(corners), normal;
    if (!vector_unit(vector_cross(vector_subtract(corners[1], corners[0]),
                                  vector_subtract(corners[2], corners[0])),
                     &normal)) {
        return false;
    }
    /* A facet's own sag may be deep, so the probe goes in by steps. */
    double reach = boxes_size(boxes_around(corners, 3));
    const double depths[] = {STAND_OFF * contrast->rule.distance, reach / 512, reach / 64,
                             reach / 8};
    for (size_t i = 0; i < sizeof depths / sizeof *depths; i++) {
        Vector probe = vector_along(middle, normal, -depths[i]);
        if (!gauge_doubts(&gauges[0], probe, 0) && !gauge_doubts(&gauges[1], probe, 0) &&
            !has_leeway(gauges->job, contrast, probe)) {
            return gauge_holds(&gauges[0], probe, 0) && !gauge_holds(&gauges[1], probe, 0);
        }
    }
    return false;
}

static void gather_pieces(Job *job, void *data) {
    Contrast *contrast = data;
    const Mesh *rest = contrast->meshes[2];
    Gauge gauges[] = {gauge_make(job, contrast->meshes[0], contrast->rule.faceted),
                      gauge_make(job, contrast->meshes[1], contrast->rule.faceted)};
    uint32_t *sets = job_indices(job, rest->vertex_count);
    for (size_t i = 0; i < rest->edge_count; i++) {
        sets_join(sets, rest->edges[i].from, rest->edges[i].to);
    }
    Piece *pieces = job_allocate(job, rest->vertex_count, sizeof *pieces);
    for (size_t i = 0; i < rest->triangle_count; i++) {
        uint32_t first = sets_find(sets, rest->triangles[i].corners[0]);
        Vector corners[3], arms[3];
        mesh_triangle_corners(rest, i, corners);
        for (int k = 0; k < 3; k++) {
            arms[k] = vector_subtract(corners[k], rest->vertices[first]);
        }
        Piece *piece = &pieces[first];
        piece->volume += vector_dot(arms[0], vector_cross(arms[1], arms[2])) / 6;
        if (is_plain(contrast, gauges, corners)) {
            Bounds box = boxes_around(corners, 3);
            piece->box = piece->plain ? boxes_join(piece->box, box) : box;
            piece->plain = true;
        }
    }
    double most = 0;
    for (const Piece *piece = pieces; piece < pieces + rest->vertex_count; piece++) {
        /* The wall of a hollow has a volume below zero, and is no piece of its own. */
        contrast->excess.count += piece->plain && piece->volume > 0;
        contrast->excess.volume += piece->plain ? piece->volume : 0;
        if (piece->plain && piece->volume > most * (1 + 1e-9)) {
            most = piece->volume;
            contrast->excess.largest = piece->box;
        }
    }
}

static GeometryStatus examine(SolidContext *context, size_t count, void (*task)(Job *, void *),
                              Contrast *contrast) {
    GeometryStatus status = GEOMETRY_OK;
    for (size_t i = 0; i < count && status == GEOMETRY_OK; i++) {
        status = solid_mesh(context, contrast->solids[i], &contrast->meshes[i]);
    }
    if (status == GEOMETRY_OK) {
        /* Evaluation itself may move a face by a few tolerances. */
        double least = 8 * boxes_tolerance(contrast->meshes[0]->bounds);
        contrast->rule.distance = greater(contrast->rule.distance, least);
        status = job_run(context, task, contrast);
    }
    for (size_t i = 0; i < count; i++) {
        mesh_release(contrast->meshes[i]);
    }
    solid_parts_free(&contrast->leeway.meshes);
    return status;
}

static bool far_apart(Bounds a, Bounds b, double distance) {
    if (boxes_is_empty(a) || boxes_is_empty(b)) {
        return false;
    }
    return greater(vector_distance(a.low, b.low), vector_distance(a.high, b.high)) >
           FAR_APART * boxes_size(a) + 2 * distance;
}

GeometryStatus solid_alike(SolidContext *context, const Solid *a, const Solid *b, SolidRule rule,
                           bool *alike) {
    *alike = memcmp(&a->key, &b->key, sizeof a->key) == 0;
    if (*alike) {
        return GEOMETRY_OK;
    }
    SolidMeasures first, second;
    GeometryStatus status = solid_measure(context, a, &first);
    status = status == GEOMETRY_OK ? solid_measure(context, b, &second) : status;
    if (status != GEOMETRY_OK || far_apart(first.bounds, second.bounds, rule.distance)) {
        return status;
    }
    Contrast contrast = {.solids = {a, b}, .rule = rule};
    status = examine(context, 2, probe_both, &contrast);
    *alike = status == GEOMETRY_OK && contrast.alike;
    return status;
}

GeometryStatus solid_excess(SolidContext *context, const Solid *solid, const Solid *other,
                            SolidRule rule, SolidExcess *excess) {
    Contrast contrast = {.solids = {solid, other}, .rule = rule};
    const Solid **solids = contrast.solids;
    GeometryStatus status = solid_combine(context, SOLID_SUBTRACT, solids, 2, &solids[2]);
    if (status == GEOMETRY_OK) {
        status = examine(context, 3, gather_pieces, &contrast);
    }
    solid_release(solids[2]);
    *excess = contrast.excess;
    return status;
}
