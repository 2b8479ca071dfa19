/* Solids from points that are given: a thickened grid, a grid of rings, and loose faces. */
#include <stdlib.h>

#include "geometry/solid/kernel/skin.h"
#include "geometry/solid/kernel/stitch.h"
#include "geometry/solid/shaping.h"

typedef struct {
    PointGrid grid;
    double thickness;
    const Path *faces;
    size_t face_count;
    const Solid *made;
} Shell;

static GeometryStatus build(SolidContext *context, void (*task)(Job *, void *), Shell shell,
                            const Solid **made) {
    GeometryStatus status = job_run(context, task, &shell);
    *made = shell.made;
    return status;
}

static void add_points(Job *job, Points *points, const Vector *given, size_t count) {
    for (size_t i = 0; i < count; i++) {
        job_require(job,
                    vector_largest(given[i]) <= SOLID_LARGEST ? GEOMETRY_OK : GEOMETRY_NOT_FINITE);
        ARRAY_ADD(job, *points, given[i]);
    }
}

static uint32_t *weld(Job *job, const Points *points, Points *vertices) {
    return stitch_weld(job, points, boxes_tolerance(boxes_around(points->items, points->count)),
                       vertices);
}

/* The vertices of the cell whose first corner is this point of the grid. */
static void cell_corners(const uint32_t *vertex_of, size_t point, size_t columns, uint32_t at[4]) {
    at[0] = vertex_of[point];
    at[1] = vertex_of[point + columns];
    at[2] = vertex_of[point + columns + 1];
    at[3] = vertex_of[point + 1];
}

/* For each vertex, the move that takes the cells around it a distance of about 1 forward. */
static Vector *list_normals(Job *job, PointGrid grid, const uint32_t *vertex_of,
                            const Points *vertices) {
    Vector *sums = job_allocate(job, vertices->count, sizeof *sums);
    double *counts = job_allocate(job, vertices->count, sizeof *counts);
    for (size_t i = 0; i + grid.columns < grid.rows * grid.columns; i++) {
        if ((i + 1) % grid.columns == 0) {
            continue;
        }
        uint32_t at[4];
        cell_corners(vertex_of, i, grid.columns, at);
        const Vector *v = vertices->items;
        Vector normal;
        bool spread = vector_unit(
            vector_cross(vector_subtract(v[at[2]], v[at[0]]), vector_subtract(v[at[3]], v[at[1]])),
            &normal);
        for (int k = 0; k < 4 && spread; k++) {
            sums[at[k]] = vector_add(sums[at[k]], normal);
            counts[at[k]]++;
        }
    }
    for (uint32_t i = 0; i < vertices->count; i++) {
        double square = vector_dot(sums[i], sums[i]);
        job_require(job, square > 1e-6 ? GEOMETRY_OK : GEOMETRY_NO_VOLUME);
        sums[i] = vector_scale(sums[i], counts[i] / square);
    }
    return sums;
}

/* The rims of edges that meet are flush and face each other, so evaluation removes them. */
static void thicken(Job *job, void *data) {
    Shell *shell = data;
    PointGrid grid = shell->grid;
    job_require(job, grid.rows > 1 && grid.columns > 1 ? GEOMETRY_OK : GEOMETRY_TOO_FEW_POINTS);
    job_require(job, shell->thickness > 0 ? GEOMETRY_OK : GEOMETRY_NO_VOLUME);
    Points points = {0}, vertices = {0};
    add_points(job, &points, grid.points, grid.rows * grid.columns);
    const uint32_t *vertex_of = weld(job, &points, &vertices);
    const Vector *normals = list_normals(job, grid, vertex_of, &vertices);
    FaceList faces = faces_begin(job, true);
    for (size_t i = 0; i + grid.columns < points.count; i++) {
        size_t row = i / grid.columns, column = i % grid.columns;
        if (column + 1 == grid.columns) {
            continue;
        }
        uint32_t at[4];
        cell_corners(vertex_of, i, grid.columns, at);
        Vector front[4], back[4];
        for (int k = 0; k < 4; k++) {
            front[k] = vector_along(vertices.items[at[k]], normals[at[k]], shell->thickness / 2);
            back[k] = vector_along(vertices.items[at[k]], normals[at[k]], -shell->thickness / 2);
        }
        faces_add(job, &faces, (Path){front, 4}, grid.smooth ? 1 : 0, false);
        faces_add(job, &faces, (Path){back, 4}, grid.smooth ? 2 : 0, true);
        const bool rims[] = {column == 0, row + 2 == grid.rows, column + 2 == grid.columns,
                             row == 0};
        for (uint32_t a = 0; a < 4; a++) {
            uint32_t b = (a + 1) % 4;
            if (rims[a] && at[a] != at[b]) {
                faces_add(job, &faces, (Path){(Vector[]){back[a], back[b], front[b], front[a]}, 4},
                          grid.smooth ? 3 + a : 0, false);
            }
        }
    }
    shell->made = faces_finish(job, &faces);
}

GeometryStatus solid_thicken(SolidContext *context, PointGrid grid, double thickness,
                             const Solid **made) {
    return build(context, thicken, (Shell){.grid = grid, .thickness = thickness}, made);
}

static void wrap_grid(Job *job, void *data) {
    Shell *shell = data;
    PointGrid grid = shell->grid;
    job_require(job, grid.rows > 1 && grid.columns > 2 ? GEOMETRY_OK : GEOMETRY_TOO_FEW_POINTS);
    Skin skin = {.closed = true};
    Points vertices = {0};
    add_points(job, &skin.points, grid.points, grid.rows * grid.columns);
    const uint32_t *vertex_of = weld(job, &skin.points, &vertices);
    MeshLoop loop = {0, (uint32_t)grid.columns};
    uint8_t *smooth = job_allocate(job, loop.count, 1);
    for (uint32_t i = 0; i < loop.count; i++) {
        smooth[i] = grid.smooth;
        skin.closed &= vertex_of[i] == vertex_of[skin.points.count - loop.count + i];
    }
    for (size_t i = 0; i < grid.rows; i++) {
        ARRAY_ADD(job, skin.smooth, grid.smooth);
    }
    skin.pattern =
        (Region){.loops = &loop, .smooth = smooth, .loop_count = 1, .point_count = loop.count};
    shell->made = skin_finish(job, &skin, true);
}

GeometryStatus solid_from_grid(SolidContext *context, PointGrid grid, const Solid **made) {
    return build(context, wrap_grid, (Shell){.grid = grid}, made);
}

/* An edge of a face. The owner is twice the face, plus 1 if the face runs from `to` to `from`. */
static int by_ends(const void *first, const void *second) {
    const Seam *a = first, *b = second;
    if (a->from != b->from || a->to != b->to) {
        return (a->from != b->from ? a->from < b->from : a->to < b->to) ? -1 : 1;
    }
    return (a->owner > b->owner) - (a->owner < b->owner);
}

/* Sets of ways round: 2i is face i as given, and 2i + 1 reversed. Two faces that alone share an
 * edge must run opposite ways along it. */
static uint32_t *join_ways(Job *job, const Shell *shell) {
    Points points = {0}, vertices = {0};
    for (size_t i = 0; i < shell->face_count; i++) {
        job_require(job, shell->faces[i].count >= 3 ? GEOMETRY_OK : GEOMETRY_TOO_FEW_POINTS);
        add_points(job, &points, shell->faces[i].points, shell->faces[i].count);
    }
    const uint32_t *corners = weld(job, &points, &vertices);
    Seam *seams = job_allocate(job, points.count, sizeof *seams), *end = seams;
    for (uint32_t i = 0; i < shell->face_count; corners += shell->faces[i++].count) {
        for (size_t k = 0; k < shell->faces[i].count; k++) {
            uint32_t a = corners[k], b = corners[(k + 1) % shell->faces[i].count];
            *end++ = a < b ? (Seam){a, b, 2 * i} : (Seam){b, a, 2 * i + 1};
        }
    }
    job_spend(job, 40 * (size_t)points.count);
    qsort(seams, points.count, sizeof *seams, by_ends);
    uint32_t *sets = job_indices(job, 2 * shell->face_count);
    for (const Seam *first = seams, *next = seams; first < end; first = next) {
        while (next < end && next->from == first->from && next->to == first->to) {
            next++;
        }
        if (next - first == 2 && first->from != first->to) {
            sets_join(sets, first[0].owner, first[1].owner ^ 1);
            sets_join(sets, first[0].owner ^ 1, first[1].owner);
        }
    }
    return sets;
}

/* Each connected shell goes the way that most of its faces do, so a hollow stays hollow. */
static void gather_faces(Job *job, void *data) {
    Shell *shell = data;
    uint32_t *sets = join_ways(job, shell);
    uint32_t *votes = job_allocate(job, 2 * shell->face_count, sizeof *votes);
    for (uint32_t i = 0; i < shell->face_count; i++) {
        votes[sets_find(sets, 2 * i)]++;
    }
    FaceList faces = faces_begin(job, true);
    for (uint32_t i = 0; i < shell->face_count; i++) {
        uint32_t given = sets_find(sets, 2 * i), reversed = sets_find(sets, 2 * i + 1);
        faces_add(job, &faces, shell->faces[i], 0,
                  votes[reversed] != votes[given] ? votes[reversed] > votes[given]
                                                  : reversed < given);
    }
    shell->made = faces_finish(job, &faces);
}

GeometryStatus solid_from_faces(SolidContext *context, const Path *faces, size_t count,
                                const Solid **made) {
    return build(context, gather_faces, (Shell){.faces = faces, .face_count = count}, made);
}
