/* Each facet is divided where others meet it. A piece is kept if the result is solid on just one
 * side of it, so skins and inner faces cannot arise, and flush faces are no special case. */
#include "geometry/solid/kernel/boolean.h"

#include "geometry/solid/kernel/divide.h"

#define PROBES 8

typedef struct {
    uint32_t step;
    bool inside[2]; /* before the piece, and behind it */
} Verdict;

typedef struct {
    Job *job;
    const Soup *soup;
    const Step *steps;
    double tolerance;
    Bounds reach;
    Bounds *facet_boxes, *step_boxes;
    BoxTree step_tree, *facet_trees;
    uint32_t *intersections_after;
    uint32_t facet;     /* being divided */
    uint32_t *flush_to; /* for each facet, the last divided one that it was flush with */
    bool alone;         /* no other operand is near the facet */
    Indices near_steps, near_facets;
    ARRAY(Verdict) verdicts;
    Soup kept;
} Pass;

/* A ray from a point of a piece, out of its front. */
typedef struct {
    Line ray;
    double margin;
    bool doubtful; /* it passed too near an edge to be trusted */
    bool repeated; /* an earlier facet covers the same place */
} Sounding;

static const BoxTree *facet_tree(Pass *pass, uint32_t step) {
    BoxTree *tree = &pass->facet_trees[step];
    if (!tree->order) {
        *tree = boxes_tree(pass->job, pass->facet_boxes + pass->steps[step].first,
                           pass->steps[step].count);
    }
    return tree;
}

static bool covers(const Pass *pass, const Facet *facet, Vector point, Sounding *sounding) {
    const Vector *points = pass->soup->points.items + facet->first;
    bool near_edge = false;
    for (uint32_t a = facet->count - 1, b = 0; b < facet->count; a = b++) {
        Vector run = vector_subtract(points[b], points[a]);
        double inward =
            vector_dot(vector_cross(run, vector_subtract(point, points[a])), facet->level.normal);
        double margin = sounding->margin * vector_largest(run);
        if (inward < -margin) {
            return false;
        }
        near_edge |= inward < margin;
    }
    sounding->doubtful |= near_edge;
    return true;
}

/* Counts how often an operand winds around the places just before and behind the ray's start. */
static Verdict sound(Pass *pass, uint32_t step, Sounding *sounding) {
    Line ray = sounding->ray;
    Vector extent = vector_subtract(pass->step_boxes[step].high, pass->step_boxes[step].low);
    boxes_along(pass->job, facet_tree(pass, step), ray, 8 * vector_largest(extent),
                &pass->near_facets);
    int before = 0, between = 0;
    for (uint32_t i = 0; i < pass->near_facets.count; i++) {
        uint32_t index = pass->steps[step].first + pass->near_facets.items[i];
        const Facet *facet = &pass->soup->facets.items[index];
        job_spend(pass->job, 4 + facet->count);
        double speed = vector_dot(facet->level.normal, ray.direction);
        int sign = speed > 0 ? 1 : -1;
        if (index == pass->facet) {
            between++;
        } else if (pass->flush_to[index] == pass->facet) {
            if (covers(pass, facet, ray.origin, sounding)) {
                between += sign;
                sounding->repeated |= index < pass->facet;
            }
        } else if (fabs(speed) > 1e-12) {
            double t = -level_height(&facet->level, ray.origin) / speed;
            if (t > 0 &&
                covers(pass, facet, vector_along(ray.origin, ray.direction, t), sounding)) {
                before += sign;
            }
        }
    }
    return (Verdict){step, {before != 0, before + between != 0}};
}

/* The last union or subtraction that holds a place decides it, unless a later intersection
 * leaves it out. */
static bool is_solid(const Pass *pass, int side) {
    uint32_t last = NO_INDEX, intersections = 0;
    const Verdict *verdicts = pass->verdicts.items;
    for (uint32_t i = 0; i < pass->verdicts.count; i++) {
        uint32_t step = verdicts[i].step;
        if (verdicts[i].inside[side] && pass->steps[step].operation != SOLID_INTERSECT &&
            (last == NO_INDEX || step > last)) {
            last = step;
        }
    }
    if (last == NO_INDEX || pass->steps[last].operation != SOLID_UNION) {
        return false;
    }
    for (uint32_t i = 0; i < pass->verdicts.count; i++) {
        intersections += verdicts[i].inside[side] && verdicts[i].step > last;
    }
    return intersections == pass->intersections_after[last];
}

/* Each attempt starts from another point well inside the piece, and leans another way. The last
 * takes whatever it finds. */
static Sounding aim(const Pass *pass, Path piece, Vector normal, uint32_t attempt) {
    static const Vector leans[] = {
        {0.1372, 0.2719, 0.0931}, {-0.3137, 0.1193, 0.2477}, {0.2153, -0.1789, -0.3319}};
    Vector sum = {0, 0, 0};
    double total = 0;
    for (uint32_t i = 1; i < piece.count; i++) {
        double weight = 1 + (double)((i + 7 * attempt) * (i + 3) * 2654435761U >> 20) / 8192;
        sum = vector_along(sum, vector_subtract(piece.points[i], piece.points[0]), weight);
        total += weight;
    }
    return (Sounding){
        .ray = {vector_along(piece.points[0], sum, 1 / (total + 1.2)),
                vector_along(normal, leans[attempt % 3], 1 - (double)attempt / (2 * PROBES))},
        .margin = attempt + 1 < PROBES ? pass->tolerance / 8 : 0};
}

/* Fills the verdicts; false if the piece is another facet's to keep. */
static bool survey(Pass *pass, Path piece, const Facet *facet) {
    Verdict own = {facet->operand, {false, true}};
    pass->verdicts.count = 0;
    if (pass->alone) {
        ARRAY_ADD(pass->job, pass->verdicts, own);
        return true;
    }
    for (uint32_t attempt = 0;; attempt++) {
        Sounding sounding = aim(pass, piece, facet->level.normal, attempt);
        Bounds start = {sounding.ray.origin, sounding.ray.origin};
        if (!boxes_touch(&start, &pass->reach)) {
            return false;
        }
        boxes_near(pass->job, &pass->step_tree, start, &pass->near_steps);
        pass->verdicts.count = 0;
        for (uint32_t i = 0; i < pass->near_steps.count; i++) {
            uint32_t step = pass->near_steps.items[i];
            bool known = step == facet->operand && !pass->steps[step].tangled;
            Verdict verdict = known ? own : sound(pass, step, &sounding);
            ARRAY_ADD(pass->job, pass->verdicts, verdict);
        }
        if (!sounding.doubtful) {
            return !sounding.repeated;
        }
    }
}

static void judge(void *data, Path piece) {
    Pass *pass = data;
    const Facet *facet = &pass->soup->facets.items[pass->facet];
    job_spend(pass->job, 16 + 2 * piece.count);
    if (!survey(pass, piece, facet)) {
        return;
    }
    bool before = is_solid(pass, 0);
    if (before == is_solid(pass, 1)) {
        return;
    }
    Soup *kept = &pass->kept;
    for (size_t i = 0; i < piece.count; i++) {
        ARRAY_ADD(pass->job, kept->points, piece.points[i]);
    }
    soup_close(pass->job, kept, *facet, kept->points.count - (uint32_t)piece.count);
    if (before) {
        soup_flip(kept, &kept->facets.items[kept->facets.count - 1]);
    }
}

static void sift(Pass *pass, Divider *divider) {
    const Facet *facets = pass->soup->facets.items, *facet = &facets[pass->facet];
    Bounds box = pass->facet_boxes[pass->facet];
    divide_begin(divider, facet);
    boxes_near(pass->job, &pass->step_tree, box, &pass->near_steps);
    pass->alone = true;
    for (uint32_t i = 0; i < pass->near_steps.count; i++) {
        uint32_t step = pass->near_steps.items[i];
        if (step == facet->operand && !pass->steps[step].tangled) {
            continue;
        }
        pass->alone = false;
        boxes_near(pass->job, facet_tree(pass, step), box, &pass->near_facets);
        for (uint32_t k = 0; k < pass->near_facets.count; k++) {
            uint32_t other = pass->steps[step].first + pass->near_facets.items[k];
            if (other != pass->facet && divide_by(divider, &facets[other])) {
                pass->flush_to[other] = pass->facet;
            }
        }
    }
    divide_finish(divider);
}

Soup boolean_run(Job *job, const Soup *soup, const Step *steps, uint32_t count, Bounds reach,
                 double tolerance) {
    Pass pass = {.job = job,
                 .soup = soup,
                 .steps = steps,
                 .tolerance = tolerance,
                 .reach = boxes_widen(reach, 4 * tolerance),
                 .facet_boxes = job_allocate(job, soup->facets.count, sizeof(Bounds)),
                 .step_boxes = job_allocate(job, count, sizeof(Bounds)),
                 .facet_trees = job_allocate(job, count, sizeof(BoxTree)),
                 .intersections_after = job_indices(job, count),
                 .flush_to = job_indices(job, soup->facets.count),
                 .kept.surface_count = soup->surface_count};
    for (uint32_t step = count, later = 0; step-- > 0;) {
        pass.intersections_after[step] = later;
        later += steps[step].operation == SOLID_INTERSECT;
        pass.step_boxes[step] = bounds_empty();
    }
    for (uint32_t i = 0; i < soup->facets.count; i++) {
        const Facet *facet = &soup->facets.items[i];
        Bounds box = boxes_around(soup->points.items + facet->first, facet->count);
        box = pass.facet_boxes[i] = boxes_widen(box, 2 * tolerance);
        pass.step_boxes[facet->operand] = boxes_join(pass.step_boxes[facet->operand], box);
    }
    pass.step_tree = boxes_tree(job, pass.step_boxes, count);
    Divider divider = {job, soup, tolerance, judge, .data = &pass};
    for (; pass.facet < soup->facets.count; pass.facet++) {
        if (boxes_touch(&pass.facet_boxes[pass.facet], &pass.reach)) {
            sift(&pass, &divider);
        }
    }
    for (uint32_t step = 0; step < count; step++) {
        job_free(job, pass.facet_trees[step].nodes.items);
    }
    job_free(job, pass.facet_boxes);
    return pass.kept;
}
