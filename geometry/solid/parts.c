/* Takes a union apart where its operands do not touch, so that copies stay instances. */
#include "geometry/solid/evaluate.h"

#include <stdlib.h>

#include "geometry/solid/kernel/boxes.h"

typedef ARRAY(const Solid *) Solids;

typedef struct {
    const Solid *solid;
    SolidParts *parts;
    const Solid *group; /* held while it is evaluated */
    size_t bytes;       /* of the parts, and of the meshes that were made for them */
} Gathering;

static void add_part(Job *job, Gathering *gathering, const Solid *solid, const Frame *frame) {
    SolidParts *parts = gathering->parts;
    if (!frame_is_finite(frame)) {
        job_fail(job, GEOMETRY_NOT_FINITE);
    }
    if (parts->count == parts->capacity) {
        size_t capacity = parts->capacity ? 2 * parts->capacity : 1;
        SolidPart *items = realloc(parts->items, capacity * sizeof *items);
        if (!items) {
            job_fail(job, GEOMETRY_NO_MEMORY);
        }
        *parts = (SolidParts){items, parts->count, capacity};
    }
    const Mesh *mesh = NULL;
    uint64_t work = job->context->work;
    job_require(job, solid_mesh(job->context, solid, &mesh));
    gathering->bytes += 2 * sizeof(SolidPart) + (job->context->work < work ? mesh->bytes : 0);
    if (mesh->face_count == 0) {
        mesh_release(mesh);
    } else {
        parts->items[parts->count++] = (SolidPart){mesh, *frame};
    }
    if (gathering->bytes > job->context->memory) {
        job_fail(job, GEOMETRY_NO_MEMORY);
    }
}

static Solids list_members(Job *job, const Solid *solid) {
    Solids members = {0};
    for (; solid->kind == SOLID_UNION; solid = solid->operands[solid->head]) {
        for (size_t i = 0; i < solid->operand_count; i++) {
            if (i != solid->head) {
                ARRAY_ADD(job, members, solid->operands[i]);
            }
        }
    }
    ARRAY_ADD(job, members, solid);
    return members;
}

/* Sets of members whose reaches touch. */
static uint32_t *find_groups(Job *job, const Solids *members, double tolerance) {
    Bounds *boxes = job_allocate(job, members->count, sizeof *boxes);
    for (uint32_t i = 0; i < members->count; i++) {
        boxes[i] = boxes_widen(members->items[i]->reach, 2 * tolerance);
    }
    BoxTree tree = boxes_tree(job, boxes, members->count);
    uint32_t *sets = job_indices(job, members->count);
    Indices near = {0};
    for (uint32_t i = 0; i < members->count; i++) {
        boxes_near(job, &tree, boxes[i], &near);
        for (uint32_t k = 0; k < near.count; k++) {
            sets_join(sets, i, near.items[k]);
        }
    }
    job_free(job, near.items);
    job_free(job, tree.nodes.items);
    job_free(job, tree.order);
    job_free(job, boxes);
    return sets;
}

static void gather(Job *job, Gathering *gathering, const Solid *placed, const Frame *outer) {
    job_spend(job, 40);
    Frame frame;
    const Solid *solid = solid_unplaced(placed, &frame);
    frame = frame_compose(outer, &frame);
    if (solid->kind != SOLID_UNION) {
        add_part(job, gathering, solid, &frame);
        return;
    }
    Solids members = list_members(job, solid), group = {0};
    uint32_t *sets = find_groups(job, &members, boxes_tolerance(solid->reach));
    uint32_t *next = job_indices(job, members.count);
    for (uint32_t i = members.count; i-- > 0;) {
        uint32_t first = sets_find(sets, i);
        if (first != i) {
            next[i] = next[first];
            next[first] = i;
        }
    }
    for (uint32_t first = 0; first < members.count; first++) {
        group.count = 0;
        for (uint32_t i = first; sets[first] == NO_INDEX && i != NO_INDEX; i = next[i]) {
            ARRAY_ADD(job, group, members.items[i]);
        }
        if (group.count == 1) {
            gather(job, gathering, group.items[0], &frame);
        } else if (group.count == members.count) {
            add_part(job, gathering, solid, &frame);
        } else if (group.count > 1) {
            job_require(job, solid_make(SOLID_UNION, NULL, 0, group.items, group.count, NULL,
                                        &gathering->group));
            add_part(job, gathering, gathering->group, &frame);
            solid_release(gathering->group);
            gathering->group = NULL;
        }
    }
    job_free(job, next);
    job_free(job, sets);
    job_free(job, group.items);
    job_free(job, members.items);
}

static void gather_all(Job *job, void *data) {
    Gathering *gathering = data;
    Frame world = frame_identity();
    gather(job, gathering, gathering->solid, &world);
}

GeometryStatus solid_parts(SolidContext *context, const Solid *solid, SolidParts *parts) {
    Gathering gathering = {.solid = solid, .parts = parts};
    GeometryStatus status = job_run(context, gather_all, &gathering);
    solid_release(gathering.group);
    return status;
}

void solid_parts_free(SolidParts *parts) {
    for (size_t i = 0; i < parts->count; i++) {
        mesh_release(parts->items[i].mesh);
    }
    free(parts->items);
    *parts = (SolidParts){0};
}
