/* A patch between creases, both around the rings and along them, is one surface. */
#include "geometry/solid/kernel/skin.h"

#include "geometry/solid/kernel/triangulate.h"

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
    uint32_t *nexts = job_indices(job, pattern->point_count);
    for (const MeshLoop *loop = pattern->loops; loop < pattern->loops + pattern->loop_count;
         loop++) {
        around_count = number_runs(pattern->smooth + loop->first, loop->count, around_count,
                                   around + loop->first);
        for (uint32_t i = 0; i < loop->count; i++) {
            nexts[loop->first + i] = loop->first + (i + 1) % loop->count;
        }
    }
    for (uint32_t band = 0; band < bands; band++) {
        const Vector *low = skin->points.items + (size_t)band * pattern->point_count;
        const Vector *high = low + pattern->point_count;
        for (uint32_t a = 0; a < pattern->point_count; a++) {
            uint32_t b = nexts[a];
            bool curved =
                pattern->smooth[a] || pattern->smooth[b] || through[band] || through[band + 1];
            faces_add(job, &faces, (Path){(Vector[]){low[a], low[b], high[b], high[a]}, 4},
                      curved ? 1 + along[band] * around_count + around[a] : 0, false);
        }
    }
    if (!skin->closed) {
        add_caps(job, &faces, skin);
    }
    return faces_finish(job, &faces);
}
