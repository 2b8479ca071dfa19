/* Walks a solid's tree, and runs the kernel on each chain of Booleans that is not remembered. */
#include "geometry/solid/evaluate.h"

#include <stdlib.h>

#include "geometry/solid/cache.h"
#include "geometry/solid/kernel/assemble.h"
#include "geometry/solid/kernel/boolean.h"
#include "geometry/solid/kernel/cuboid.h"
#include "geometry/solid/kernel/leaf.h"
#include "geometry/solid/kernel/stitch.h"
#include "geometry/tolerance.h"

/* Multiples of the usual tolerance. Deciding what is flush can only contradict itself over a
 * feature about as small as the tolerance, so under another the feature is plain, or is gone. */
static const double ATTEMPTS[] = {1, 1.0 / 32, 32, 1.0 / 512, 512, 4096, 32768};

typedef struct {
    const Solid *solid;
    Soup soup;
    ARRAY(Step) steps;
    double tolerance;
    const Mesh *operand; /* held while it is added to the soup */
    const Mesh *mesh; /* there from the start if it is owed for: then only operands are visited */
    uint64_t operands_work;
} Evaluation;

static void attempt_leaf(Job *job, void *data) {
    Evaluation *evaluation = data;
    const Solid *leaf = evaluation->solid;
    double tolerance = evaluation->tolerance;
    Soup soup = leaf_facets(job, leaf, tolerance);
    if (leaf->kind == SOLID_FACES && leaf->numbers[FACES_TANGLED] == 1) {
        Stitching stitching = stitch_soup(job, &soup, tolerance);
        if (!stitch_partners(job, &stitching.seams)) {
            job_fail(job, GEOMETRY_OPEN_MESH);
        }
        Step step = {SOLID_UNION, 0, soup.facets.count, true};
        soup = boolean_run(job, &soup, &step, 1, leaf->reach, tolerance);
    }
    evaluation->mesh = assemble_mesh(job, &soup, tolerance);
}

static void attempt_chain(Job *job, void *data) {
    Evaluation *evaluation = data;
    Soup soup =
        boolean_run(job, &evaluation->soup, evaluation->steps.items, evaluation->steps.count,
                    evaluation->solid->reach, evaluation->tolerance);
    evaluation->mesh = assemble_mesh(job, &soup, evaluation->tolerance);
}

/* Runs a task in what memory a job has left. */
static GeometryStatus run_within(Job *job, void (*task)(Job *, void *), void *data) {
    job->context->memory -= job->bytes;
    GeometryStatus status = job_run(job->context, task, data);
    job->context->memory += job->bytes;
    return status;
}

static void persist(Job *job, void (*attempt)(Job *, void *), Evaluation *evaluation,
                    double tolerance) {
    GeometryStatus first = GEOMETRY_OK;
    for (size_t i = 0; i < sizeof ATTEMPTS / sizeof *ATTEMPTS; i++) {
        evaluation->tolerance = tolerance * ATTEMPTS[i];
        GeometryStatus status = run_within(job, attempt, evaluation);
        if (status != GEOMETRY_UNRESOLVED && status != GEOMETRY_OPEN_MESH) {
            job_require(job, status);
            return;
        }
        first = i == 0 ? status : first;
    }
    job_fail(job, first);
}

static void add_step(Job *job, Evaluation *evaluation, SolidKind operation, const Solid *operand) {
    job_spend(job, 16);
    Step step = {.operation = operation, .first = evaluation->soup.facets.count};
    if (boxes_touch(&operand->reach, &evaluation->solid->reach)) {
        Frame move;
        const Solid *inner = solid_unplaced(operand, &move);
        job->context->memory -= job->bytes;
        uint64_t work = job->context->work;
        GeometryStatus status = solid_mesh(job->context, inner, &evaluation->operand);
        evaluation->operands_work += work - job->context->work;
        job->context->memory += job->bytes;
        job_require(job, status);
        if (!evaluation->mesh) {
            soup_add_mesh(job, &evaluation->soup, evaluation->operand, &move,
                          evaluation->steps.count);
        }
        mesh_release(evaluation->operand);
        evaluation->operand = NULL;
    }
    step.count = evaluation->soup.facets.count - step.first;
    ARRAY_ADD(job, evaluation->steps, step);
}

/* Follows the heads down to where the chain starts, then adds its steps on the way back. */
static void add_chain(Job *job, Evaluation *evaluation) {
    ARRAY(const Solid *) links = {0};
    const Solid *start = evaluation->solid;
    for (; solid_is_boolean(start); start = start->operands[start->head]) {
        ARRAY_ADD(job, links, start);
    }
    add_step(job, evaluation, SOLID_UNION, start);
    while (links.count > 0) {
        const Solid *link = links.items[--links.count];
        for (size_t i = 0; i < link->operand_count; i++) {
            if (i != link->head) {
                add_step(job, evaluation, link->kind, link->operands[i]);
            }
        }
    }
}

static void evaluate(Job *job, void *data) {
    Evaluation *evaluation = data;
    if (cuboid_is_plain(evaluation->solid)) {
        evaluation->mesh = cuboid_mesh(job, evaluation->solid->reach);
        return;
    }
    double tolerance = boxes_tolerance(evaluation->solid->reach);
    if (evaluation->solid->operand_count == 0) {
        persist(job, attempt_leaf, evaluation, tolerance);
        return;
    }
    add_chain(job, evaluation);
    /* A huge cutter brings its rounding, but its size does not blunt the detail of the result. */
    Bounds all = boxes_around(evaluation->soup.points.items, evaluation->soup.points.count);
    persist(job, attempt_chain, evaluation, tolerance + TOLERANCE_DUST * boxes_magnitude(all));
}

static void visit_operands(Job *job, void *data) {
    Evaluation *evaluation = data;
    if (evaluation->solid->operand_count > 0) {
        add_chain(job, evaluation);
    }
}

/* Charges what evaluating would have cost here, step for step, without running the kernel. */
static GeometryStatus pay(SolidContext *context, const Solid *solid, SolidResult owed) {
    Evaluation evaluation = {.solid = solid, .mesh = owed.mesh};
    uint64_t work = context->work;
    GeometryStatus status = job_run(context, visit_operands, &evaluation);
    work -= evaluation.operands_work;
    if (status == GEOMETRY_OK && owed.work > work) {
        context->work = 0;
        status = GEOMETRY_TOO_MUCH_WORK;
    }
    if (status == GEOMETRY_OK) {
        context->work = work - owed.work;
        SolidResult *paid = solid_cache_find(context->cache, solid->key);
        if (paid) {
            paid->owed = false;
        }
    }
    return status;
}

GeometryStatus solid_mesh(SolidContext *context, const Solid *solid, const Mesh **mesh) {
    const SolidResult *known = solid_cache_find(context->cache, solid->key);
    *mesh = known ? mesh_retain(known->mesh) : NULL;
    if (known) {
        GeometryStatus status = known->owed ? pay(context, solid, *known) : GEOMETRY_OK;
        if (status != GEOMETRY_OK) {
            mesh_release(*mesh);
            *mesh = NULL;
        }
        return status;
    }
    Evaluation evaluation = {.solid = solid};
    uint64_t work = context->work;
    GeometryStatus status = job_run(context, evaluate, &evaluation);
    mesh_release(evaluation.operand);
    if (status == GEOMETRY_OK) {
        *mesh = evaluation.mesh;
        work -= context->work + evaluation.operands_work;
        solid_cache_keep(context->cache, (SolidResult){solid->key, *mesh, .work = work});
    }
    return status;
}
