/* Each face's border is cut where other borders lie along it. A shared stretch is a fold, and what
 * lies just past a stretch that is not shared tells its kind. */
#include "geometry/roof/edges.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/path.h"
#include "geometry/solid/kernel/job.h"

/* A sine below which a direction is level. */
#define LEVEL 1e-7

/* In tolerances: how far past an edge to look. */
#define PROBE 1000

typedef struct {
    Line line; /* with a unit direction, and the face on its left */
    double length;
    Vector normal;
} Border;

/* A stretch of a border, and the other border that lies along it. */
typedef struct {
    double from, to;
    uint32_t other;
} Overlap;

typedef struct {
    Roofscape structure;
    Block faces, made;
    double tolerance;
    ARRAY(Border) borders;
    ARRAY(Overlap) overlaps;
    ARRAY(RoofEdge) edges;
} Survey;

static void list_borders(Job *job, Survey *survey) {
    for (Block rest = survey->faces, face; roof_faces_next(&rest, &face);) {
        Region region = region_view(face);
        for (size_t i = 0; i < region.loop_count; i++) {
            for (size_t k = 0; k < region.loops[i].count; k++) {
                Segment side = path_side(region_loop(&region, i), k);
                Border border = {.line.origin = side.from,
                                 .length = vector_distance(side.from, side.to),
                                 .normal = region.normal};
                if (vector_unit(vector_subtract(side.to, side.from), &border.line.direction)) {
                    ARRAY_ADD(job, survey->borders, border);
                }
            }
        }
    }
}

/* Whether a point is on a line, and how far along. */
static bool is_along(const Survey *survey, Line line, Vector point, double *place) {
    Vector arm = vector_subtract(point, line.origin);
    *place = vector_dot(arm, line.direction);
    return vector_largest(vector_along(arm, line.direction, -*place)) <= survey->tolerance;
}

static RoofEdgeKind fold_kind(const Border *own, const Border *other) {
    bool level = fabs(own->line.direction.z) <= LEVEL;
    bool opposed = own->normal.x * other->normal.x + own->normal.y * other->normal.y < -LEVEL;
    if (level && !opposed) {
        return ROOF_KERB;
    }
    if (vector_dot(vector_cross(own->normal, other->normal), own->line.direction) < 0) {
        return ROOF_VALLEY;
    }
    return level ? ROOF_RIDGE : ROOF_HIP;
}

static RoofEdgeKind lone_kind(Job *job, const Survey *survey, const Border *own, double place) {
    double tolerance = survey->tolerance;
    Vector outward = vector_cross(own->line.direction, own->normal);
    Vector at = vector_along(own->line.origin, own->line.direction, place);
    Vector past = vector_along(at, outward, PROBE * tolerance);
    job_spend(job, 12 * survey->structure.count);
    bool walled = false;
    Wing wing;
    for (Roofscape rest = survey->structure; roofscape_next_wing(&rest, &wing);) {
        /* An overhang dies into the middle of the roof that runs on beneath it. */
        if (fabs(wing_height(wing, WING_OUTER, at, 0) - at.z) <= tolerance &&
            wing_height(wing, WING_OUTER, past, 0) > past.z + tolerance) {
            return ROOF_VALLEY;
        }
        walled = walled || (past.z > wing_ground(wing) - tolerance &&
                            wing_height(wing, WING_INNER, past, 0) > past.z + tolerance);
    }
    if (walled) {
        return ROOF_ABUTMENT;
    }
    if (fabs(own->line.direction.z) > LEVEL) {
        return ROOF_VERGE;
    }
    return outward.z > LEVEL ? ROOF_RIDGE : ROOF_EAVE;
}

/* Adds a stretch of a line, which takes in the edges of its kind that it carries on. */
static void add_edge(Job *job, Survey *survey, Line line, Overlap stretch, RoofEdgeKind kind) {
    job_spend(job, 4 * (size_t)survey->edges.count);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < survey->edges.count; i++) {
        RoofEdge edge = survey->edges.items[i];
        double a = 0, b = 0;
        if (edge.kind == kind && is_along(survey, line, edge.segment.from, &a) &&
            is_along(survey, line, edge.segment.to, &b) &&
            fmin(a, b) <= stretch.to + survey->tolerance &&
            fmax(a, b) >= stretch.from - survey->tolerance) {
            stretch.from = fmin(stretch.from, fmin(a, b));
            stretch.to = fmax(stretch.to, fmax(a, b));
        } else {
            survey->edges.items[kept++] = edge;
        }
    }
    survey->edges.count = kept;
    Segment segment = {vector_settle(line.origin, vector_scale(line.direction, stretch.from)),
                       vector_settle(line.origin, vector_scale(line.direction, stretch.to))};
    ARRAY_ADD(job, survey->edges, (RoofEdge){segment, kind});
}

/* In order along the border. */
static void list_overlaps(Job *job, Survey *survey, const Border *own) {
    job_spend(job, 3 * (size_t)survey->borders.count);
    survey->overlaps.count = 0;
    for (uint32_t i = 0; i < survey->borders.count; i++) {
        const Border *other = &survey->borders.items[i];
        Line line = other->line;
        double from = 0, to = 0;
        if (vector_dot(line.direction, own->line.direction) > -0.99 ||
            !is_along(survey, own->line, line.origin, &to) ||
            !is_along(survey, own->line, vector_along(line.origin, line.direction, other->length),
                      &from)) {
            continue;
        }
        Overlap overlap = {fmax(from, 0), fmin(to, own->length), i};
        if (overlap.to - overlap.from > survey->tolerance) {
            ARRAY_ADD(job, survey->overlaps, overlap);
            Overlap *at = &survey->overlaps.items[survey->overlaps.count - 1];
            for (; at > survey->overlaps.items && at[-1].from > overlap.from; at--) {
                *at = at[-1];
            }
            *at = overlap;
        }
    }
}

static void survey_border(Job *job, Survey *survey, uint32_t index) {
    const Border *own = &survey->borders.items[index];
    list_overlaps(job, survey, own);
    ARRAY_ADD(job, survey->overlaps, (Overlap){own->length, own->length, NO_INDEX});
    double reached = 0;
    for (uint32_t i = 0; i < survey->overlaps.count; i++) {
        Overlap overlap = survey->overlaps.items[i];
        if (overlap.from - reached > survey->tolerance) {
            add_edge(job, survey, own->line, (Overlap){.from = reached, .to = overlap.from},
                     lone_kind(job, survey, own, (reached + overlap.from) / 2));
        }
        if (overlap.other != NO_INDEX && overlap.other > index) {
            add_edge(job, survey, own->line, overlap,
                     fold_kind(own, &survey->borders.items[overlap.other]));
        }
        reached = fmax(reached, overlap.to);
    }
}

static void survey_all(Job *job, void *data) {
    Survey *survey = data;
    list_borders(job, survey);
    for (uint32_t i = 0; i < survey->borders.count; i++) {
        survey_border(job, survey, i);
    }
    size_t size = survey->edges.count * sizeof(RoofEdge);
    if (size) {
        void *bytes = malloc(size);
        if (!bytes) {
            job_fail(job, GEOMETRY_NO_MEMORY);
        }
        survey->made = (Block){memcpy(bytes, survey->edges.items, size), size};
    }
}

GeometryStatus roof_edges(SolidContext *context, Roofscape structure, Block faces, Block *edges) {
    Survey survey = {
        .structure = structure, .faces = faces, .tolerance = 10 * roofscape_tolerance(structure)};
    GeometryStatus status = job_run(context, survey_all, &survey);
    *edges = survey.made;
    return status;
}
