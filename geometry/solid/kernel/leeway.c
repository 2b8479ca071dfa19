/* The point goes down the tree, moved into each node's own coordinates. */
#include "geometry/solid/kernel/leeway.h"

#include <string.h>

#include "geometry/angle.h"

/* Of a diagonal: more than any sag. */
#define NEAR_ENOUGH 0.05

/* Of a diagonal: a point this near to a face is on it. */
#define FLUSH 1e-7

/* A leaf's face that is nearer than this cosine to edge-on only crosses the one that is sought. */
#define LEAST_SLANT 0.05

enum { STEPS_A_VISIT = 10 };

/* NULL for a leaf that is empty. */
static Gauge *gauge_of(Job *job, Leeway *leeway, const Solid *leaf) {
    job_spend(job, leeway->leaves.count);
    for (uint32_t i = 0; i < leeway->leaves.count; i++) {
        if (memcmp(&leeway->leaves.items[i].key, &leaf->key, sizeof leaf->key) == 0) {
            return &leeway->leaves.items[i].gauge;
        }
    }
    size_t place = leeway->meshes.count;
    job_require(job, solid_parts(job->context, leaf, &leeway->meshes));
    if (leeway->meshes.count == place) {
        return NULL;
    }
    GaugedLeaf gauged = {leaf->key, gauge_make(job, leeway->meshes.items[place].mesh)};
    gauge_estimate(&gauged.gauge, leeway->gentle);
    gauge_file(&gauged.gauge);
    ARRAY_ADD(job, leeway->leaves, gauged);
    return &leeway->leaves.items[leeway->leaves.count - 1].gauge;
}

static void visit_operands(Job *job, Leeway *leeway, Visit visit) {
    Frame move, back;
    (void)solid_unplaced(visit.solid, &move);
    if (frame_inverse(&move, &back) != GEOMETRY_OK) {
        return;
    }
    Vector point = frame_point(&back, visit.point), way = frame_vector(&back, visit.way);
    double stretch =
        greater(vector_length(move.x), greater(vector_length(move.y), vector_length(move.z)));
    job_spend(job, STEPS_A_VISIT * visit.solid->operand_count);
    for (size_t i = 0; i < visit.solid->operand_count; i++) {
        const Solid *operand = visit.solid->operands[i];
        Bounds near = boxes_widen(operand->reach, NEAR_ENOUGH * boxes_size(operand->reach));
        if (operand->kind != SOLID_BOX && boxes_touch(&near, &(Bounds){point, point})) {
            ARRAY_ADD(job, leeway->pending, (Visit){operand, point, way, visit.unit * stretch});
        }
    }
}

/* Takes the next leaf near the point, if there is one. */
static bool next_leaf(Job *job, Leeway *leeway, Visit *visit) {
    while (leeway->pending.count > 0) {
        *visit = leeway->pending.items[--leeway->pending.count];
        if (visit->solid->operand_count == 0) {
            return true;
        }
        visit_operands(job, leeway, *visit);
    }
    return false;
}

bool leeway_doubts(Job *job, Leeway *leeway, const Solid *solid, Vector point, double largest) {
    Visit visit = {.solid = solid, .point = point, .unit = 1};
    leeway->pending.count = 0;
    visit_operands(job, leeway, visit);
    while (next_leaf(job, leeway, &visit)) {
        if (visit.unit * boxes_size(visit.solid->reach) <= largest) {
            Gauge *gauge = gauge_of(job, leeway, visit.solid);
            if (gauge && gauge_doubts(gauge, visit.point, 0)) {
                return true;
            }
        }
    }
    return false;
}

/* By the size of facet that the leaf declares, if it does. */
static Sag declared_sag(const Solid *leaf, const Mesh *mesh, const MeshFace *face) {
    double stray = leaf->kind == SOLID_FACES ? leaf->numbers[FACES_STRAY] : 0;
    if (leaf->kind != SOLID_FACES || face->surface == 0) {
        return (Sag){{stray, stray}, 0};
    }
    double around = leaf->numbers[FACES_AROUND], meridian = leaf->numbers[FACES_MERIDIAN];
    double outward = 0;
    MeshLoop loop = mesh->loops[face->first_loop];
    for (uint32_t i = 0; i < loop.count; i++) {
        Vector corner = mesh->vertices[mesh->corners[loop.first + i]];
        double reach = face->normal.x * corner.x + face->normal.y * corner.y;
        outward = fabs(reach) > fabs(outward) ? reach : outward;
    }
    Sag sag = {{stray, stray}, angle_to_radians(around)};
    sag.side[outward > 0] += fabs(outward) * (1 / angle_cosine(around / 2) - 1);
    sag.side[face->offset > 0] += fabs(face->offset) * (1 / angle_cosine(meridian / 2) - 1);
    return sag_padded(sag);
}

Sag leeway_sag(Job *job, Leeway *leeway, const Solid *solid, const Mesh *mesh, uint32_t face) {
    /* Off the triangle's middle, through which another leaf of a regular model may well pass. */
    Vector corners[3];
    mesh_triangle_corners(mesh, mesh->faces[face].first_triangle, corners);
    Vector point = vector_along(corners[0], vector_subtract(corners[1], corners[0]), 0.3137);
    point = vector_along(point, vector_subtract(corners[2], corners[0]), 0.3719);
    Visit visit = {solid, point, mesh->faces[face].normal, 1};
    leeway->pending.count = 0;
    ARRAY_ADD(job, leeway->pending, visit);
    Sag most = {0};
    while (next_leaf(job, leeway, &visit)) {
        Gauge *gauge = gauge_of(job, leeway, visit.solid);
        double flush = FLUSH * boxes_size(visit.solid->reach);
        uint32_t own = gauge ? gauge_nearest(gauge, visit.point, flush, NULL) : NO_INDEX;
        if (own == NO_INDEX) {
            continue;
        }
        /* How far off the leaf's face one unit off ours is. A cutter's is turned inside out. */
        double rate = vector_dot(gauge->mesh->faces[own].normal, visit.way);
        if (fabs(rate) > LEAST_SLANT * vector_length(visit.way)) {
            Sag sag = sag_greater(gauge->sags[own],
                                  declared_sag(visit.solid, gauge->mesh, &gauge->mesh->faces[own]));
            most = sag_greater(
                most, (Sag){{sag.side[rate < 0] / fabs(rate), sag.side[rate > 0] / fabs(rate)},
                            sag.turn});
        }
    }
    return most;
}
