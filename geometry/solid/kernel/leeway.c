/* The point goes down the tree, moved into each node's own coordinates. */
#include "geometry/solid/kernel/leeway.h"

#include <string.h>

/* Of a diagonal: more than any sag. */
#define NEAR_ENOUGH 0.05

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
    GaugedLeaf gauged = {leaf->key, gauge_make(job, leeway->meshes.items[place].mesh, false)};
    ARRAY_ADD(job, leeway->leaves, gauged);
    return &leeway->leaves.items[leeway->leaves.count - 1].gauge;
}

static void visit_operands(Job *job, Leeway *leeway, Visit visit) {
    Frame move, back;
    (void)solid_unplaced(visit.solid, &move);
    if (frame_inverse(&move, &back) != GEOMETRY_OK) {
        return;
    }
    Vector point = frame_point(&back, visit.point);
    double stretch =
        greater(vector_length(move.x), greater(vector_length(move.y), vector_length(move.z)));
    job_spend(job, STEPS_A_VISIT * visit.solid->operand_count);
    for (size_t i = 0; i < visit.solid->operand_count; i++) {
        const Solid *operand = visit.solid->operands[i];
        Bounds near = boxes_widen(operand->reach, NEAR_ENOUGH * boxes_size(operand->reach));
        if (operand->kind != SOLID_BOX && boxes_touch(&near, &(Bounds){point, point})) {
            ARRAY_ADD(job, leeway->pending, (Visit){operand, point, visit.unit * stretch});
        }
    }
}

bool leeway_doubts(Job *job, Leeway *leeway, const Solid *solid, Vector point, double largest) {
    leeway->pending.count = 0;
    visit_operands(job, leeway, (Visit){solid, point, 1});
    while (leeway->pending.count > 0) {
        Visit visit = leeway->pending.items[--leeway->pending.count];
        if (visit.solid->operand_count > 0) {
            visit_operands(job, leeway, visit);
        } else if (visit.unit * boxes_size(visit.solid->reach) <= largest) {
            Gauge *gauge = gauge_of(job, leeway, visit.solid);
            if (gauge && gauge_doubts(gauge, visit.point, 0)) {
                return true;
            }
        }
    }
    return false;
}
