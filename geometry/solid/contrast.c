/* Whatever is in only one of two solids is bounded by their faces, so probes set just off those
 * faces find it, however small it is beside the whole. */
#include "geometry/solid/contrast.h"

#include <string.h>

#include "geometry/angle.h"
#include "geometry/solid/kernel/chords.h"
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

/* Degrees: a hexagon's corners turn by less. */
#define COARSE_TURN 61

/* A mesh of more triangles is probed at every so many. */
enum { MOST_PROBED = 60000 };

typedef struct {
    const Solid *solids[3]; /* the two, then one less the other */
    const Mesh *meshes[3];
    Gauge gauges[2];
    Leeway leeway, creases; /* the second takes gentle creases for curves */
    SolidRule rule;
    bool alike, surplus;
    SolidExcess excess;
} Contrast;

/* Gives each face the sag that it had before it was trimmed, up to `most`. */
static void restore_sags(Gauge *gauge, Leeway *leeway, const Solid *solid, double most) {
    const Mesh *mesh = gauge->mesh;
    for (uint32_t i = 0; most > 0 && mesh->surface_count > 0 && i < mesh->face_count; i++) {
        Sag sag = leeway_sag(gauge->job, leeway, solid, mesh, i), *own = &gauge->sags[i];
        for (int side = 0; side < 2; side++) {
            own->side[side] = greater(own->side[side], lesser(sag.side[side], most));
        }
        /* Where two surfaces run into one, their seam turns by more than either does. */
        own->turn = sag.turn > 0 ? sag.turn : own->turn;
    }
}

/* The second solid's leaves give it no deeper a sag than the first could have, or a sliver of a
 * huge cylinder would excuse anything. */
static void make_gauges(Job *job, Contrast *contrast) {
    for (int i = 0; i < 2; i++) {
        Gauge *gauge = &contrast->gauges[i];
        *gauge = gauge_make(job, contrast->meshes[i]);
        if (!contrast->rule.faceted) {
            gauge_estimate(gauge, 0);
            restore_sags(gauge, &contrast->leeway, contrast->solids[i],
                         i == 0 ? INFINITY
                                : chords_deepest(contrast->gauges, contrast->creases.gentle));
        }
        gauge_file(gauge);
    }
}

static bool allow_chords(Contrast *contrast) {
    return chords_allow((Chords){&contrast->gauges[0], &contrast->gauges[1], contrast->solids[1],
                                 &contrast->creases, contrast->rule.distance});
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
        Vector middle = gauge_middle(corners);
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

static bool agree(Contrast *contrast) {
    Gauge *gauges = contrast->gauges;
    return !differs(contrast, &gauges[0], &gauges[1]) && !differs(contrast, &gauges[1], &gauges[0]);
}

static void probe_both(Job *job, void *data) {
    Contrast *contrast = data;
    make_gauges(job, contrast);
    contrast->alike = agree(contrast) || (allow_chords(contrast) && agree(contrast));
}

typedef struct {
    double volume;
    Bounds box; /* of what faceting does not explain */
    bool plain;
} Piece;

/* Whether what lies just behind a triangle of the difference is more than faceting. */
static bool is_plain(Contrast *contrast, const Vector corners[3]) {
    Gauge *gauges = contrast->gauges;
    Vector middle = gauge_middle(corners), normal;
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
            return gauge_holds(&gauges[contrast->surplus], probe, 0) &&
                   !gauge_holds(&gauges[!contrast->surplus], probe, 0);
        }
    }
    return false;
}

static void gather_pieces(Job *job, void *data) {
    Contrast *contrast = data;
    const Mesh *rest = contrast->meshes[2];
    make_gauges(job, contrast);
    (void)allow_chords(contrast);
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
        if (is_plain(contrast, corners)) {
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
        contrast->creases.gentle =
            angle_to_radians(contrast->rule.coarse ? COARSE_TURN : SOLID_SMOOTH_TURN);
        status = job_run(context, task, contrast);
    }
    for (size_t i = 0; i < count; i++) {
        mesh_release(contrast->meshes[i]);
    }
    solid_parts_free(&contrast->leeway.meshes);
    solid_parts_free(&contrast->creases.meshes);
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

GeometryStatus solid_excess(SolidContext *context, const Solid *a, const Solid *b, SolidRule rule,
                            bool surplus, SolidExcess *excess) {
    Contrast contrast = {.solids = {a, b}, .rule = rule, .surplus = surplus};
    const Solid **solids = contrast.solids, *operands[] = {solids[surplus], solids[!surplus]};
    GeometryStatus status = solid_combine(context, SOLID_SUBTRACT, operands, 2, &solids[2]);
    if (status == GEOMETRY_OK) {
        status = examine(context, 3, gather_pieces, &contrast);
    }
    solid_release(solids[2]);
    *excess = contrast.excess;
    return status;
}
