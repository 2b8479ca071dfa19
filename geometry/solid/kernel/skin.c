/* A patch between creases, both around the rings and along them, is one surface. */
#include "geometry/solid/kernel/skin.h"

#include "geometry/solid/kernel/triangulate.h"
#include "geometry/tolerance.h"

#define WARP_A_CELL 11.3 /* degrees */

void skin_add_ring(Job *job, Skin *skin, const Frame *move, bool smooth) {
    job_spend(job, 8 * (size_t)skin->pattern.point_count);
    for (uint32_t i = 0; i < skin->pattern.point_count; i++) {
        ARRAY_ADD(job, skin->points, frame_point(move, skin->pattern.points[i]));
    }
    ARRAY_ADD(job, skin->smooth, smooth);
}

/* Numbers the runs of sides between creases, in a loop whose sides start at these points. */
static uint32_t number_runs(const uint8_t *smooth, uint32_t count, uint32_t used, uint32_t *runs) {
    uint32_t start = 0;
    while (start < count && smooth[start]) {
        start++;
    }
    for (uint32_t i = 0; i < count; i++) {
        uint32_t at = (start + i) % count;
        used += i == 0 || !smooth[at];
        runs[at] = used - 1;
    }
    return used;
}

/* A cap with holes is an affine copy of the pattern, so the pattern's triangles fit it. */
static void add_caps(Job *job, FaceList *faces, const Skin *skin) {
    const Region *pattern = &skin->pattern;
    const Vector *ends[] = {skin->points.items,
                            skin->points.items + skin->points.count - pattern->point_count};
    Triangles triangles = {0};
    if (pattern->loop_count > 1 &&
        !triangulate_loops(
            job, pattern->points, pattern->loops, pattern->loop_count, pattern->normal,
            boxes_tolerance(boxes_around(pattern->points, pattern->point_count)), &triangles)) {
        job_fail(job, GEOMETRY_SELF_CROSSING);
    }
    for (int end = 0; end < 2; end++) {
        if (pattern->loop_count == 1) {
            faces_add(job, faces, (Path){ends[end], pattern->point_count}, 0, end == 0);
        }
        for (uint32_t i = 0; i < triangles.count; i++) {
            const uint32_t *at = triangles.items[i].corners;
            Vector corners[] = {ends[end][at[0]], ends[end][at[1]], ends[end][at[2]]};
            faces_add(job, faces, (Path){corners, 3}, 0, end == 0);
        }
    }
}

/* Between two points of one ring and the same two of the next. */
typedef struct {
    Segment low, high;
} Patch;

static Patch patch_at(const Skin *skin, uint32_t band, uint32_t a, uint32_t b) {
    const Vector *low = skin->points.items + (size_t)band * skin->pattern.point_count;
    const Vector *high = low + skin->pattern.point_count;
    return (Patch){{low[a], low[b]}, {high[a], high[b]}};
}

static Vector mix(Vector a, Vector b, uint32_t step, uint32_t steps) {
    return step == steps ? b : vector_along(a, vector_subtract(b, a), (double)step / steps);
}

static void add_patch(Job *job, FaceList *faces, Patch patch, uint32_t columns, uint32_t rows,
                      uint32_t surface) {
    for (uint32_t cell = 0; cell < columns * rows; cell++) {
        Vector corners[4];
        for (uint32_t k = 0; k < 4; k++) {
            uint32_t column = cell % columns + (k == 1 || k == 2), row = cell / columns + k / 2;
            corners[k] = mix(mix(patch.low.from, patch.low.to, column, columns),
                             mix(patch.high.from, patch.high.to, column, columns), row, rows);
        }
        faces_add(job, faces, (Path){corners, 4}, surface, false);
    }
}

/* How many cells a warped patch needs, for its normal to turn gently from `first` to `last`. */
static uint32_t cells_for(Vector first, Vector last, Vector across) {
    Vector a = vector_cross(first, across), b = vector_cross(last, across);
    double degrees = 0, least = TOLERANCE_ANGLE * vector_dot(across, across);
    if (vector_dot(a, b) < 0 && vector_sine(a, b) < TOLERANCE_ANGLE) {
        return 1; /* flat, and folded over */
    }
    if (vector_largest(a) > least && vector_largest(b) > least) {
        (void)vector_angle(a, b, &degrees);
    }
    return 1 + (uint32_t)(degrees / WARP_A_CELL);
}

/* The cells across each side and along each band. Neighbours agree, so their corners meet. */
typedef struct {
    uint32_t *columns, *rows;
} Weave;

static Weave plan_weave(Job *job, const Skin *skin, const uint32_t *nexts) {
    uint32_t bands = skin->smooth.count - 1, count = skin->pattern.point_count;
    Weave weave = {job_allocate(job, count, sizeof(uint32_t)),
                   job_allocate(job, bands, sizeof(uint32_t))};
    for (uint32_t band = 0; band < bands; band++) {
        job_spend(job, 80 * (size_t)count);
        for (uint32_t a = 0; a < count; a++) {
            Patch patch = patch_at(skin, band, a, nexts[a]);
            Vector low = vector_subtract(patch.low.to, patch.low.from);
            Vector high = vector_subtract(patch.high.to, patch.high.from);
            Vector left = vector_subtract(patch.high.from, patch.low.from);
            Vector right = vector_subtract(patch.high.to, patch.low.to);
            uint32_t columns = cells_for(left, right, vector_add(low, high));
            uint32_t rows = cells_for(low, high, vector_add(left, right));
            weave.columns[a] = columns > weave.columns[a] ? columns : weave.columns[a];
            weave.rows[band] = rows > weave.rows[band] ? rows : weave.rows[band];
        }
    }
    return weave;
}

const Solid *skin_finish(Job *job, const Skin *skin, bool tangled) {
    const Region *pattern = &skin->pattern;
    uint32_t bands = skin->smooth.count - 1, around_count = 0;
    uint32_t *around = job_indices(job, pattern->point_count), *along = job_indices(job, bands);
    uint8_t *through = job_allocate(job, (size_t)bands + 1, 1);
    for (uint32_t i = 0; i < bands; i++) {
        through[i] = skin->smooth.items[i] && (i > 0 || skin->closed);
    }
    through[bands] = through[0];
    (void)number_runs(through, bands, 0, along);
    FaceList faces = faces_begin(job, tangled);
    faces.items[FACES_STRAY] = skin->stray;
    uint32_t *nexts = job_indices(job, pattern->point_count);
    for (const MeshLoop *loop = pattern->loops; loop < pattern->loops + pattern->loop_count;
         loop++) {
        around_count = number_runs(pattern->smooth + loop->first, loop->count, around_count,
                                   around + loop->first);
        for (uint32_t i = 0; i < loop->count; i++) {
            nexts[loop->first + i] = loop->first + (i + 1) % loop->count;
        }
    }
    Weave weave = plan_weave(job, skin, nexts);
    for (uint32_t band = 0; band < bands; band++) {
        for (uint32_t a = 0; a < pattern->point_count; a++) {
            uint32_t b = nexts[a];
            bool curved = pattern->smooth[a] || pattern->smooth[b] || through[band] ||
                          through[band + 1] || weave.columns[a] > 1 || weave.rows[band] > 1;
            add_patch(job, &faces, patch_at(skin, band, a, b), weave.columns[a], weave.rows[band],
                      curved ? 1 + along[band] * around_count + around[a] : 0);
        }
    }
    if (!skin->closed) {
        add_caps(job, &faces, skin);
    }
    return faces_finish(job, &faces);
}
