/* Solids, regions and surfaces as triangles. */
#include <stdlib.h>

#include "geometry/solid/kernel/boxes.h"
#include "geometry/solid/kernel/triangulate.h"
#include "geometry/solid/region.h"
#include "geometry/surface/surface.h"
#include "renderer/export/backend.h"

enum { MOST_LATTICE_POINTS = 40000 };

/* `next` gives the vertex that follows each round the triangle's face. */
static Triangle mark_inner(MeshTriangle plain, const uint32_t *next, bool mirrored) {
    Triangle made = {{plain.corners[0], plain.corners[1 + mirrored], plain.corners[2 - mirrored]},
                     0};
    for (uint32_t k = 0; k < 3; k++) {
        uint32_t from = made.corners[k], to = made.corners[(k + 1) % 3];
        made.inner |= (mirrored ? next[to] != from : next[from] != to) ? 1U << k : 0;
    }
    return made;
}

static void fill_part(const SolidPart *part, Vector *points, Triangle *triangles, uint32_t *next) {
    const Mesh *mesh = part->mesh;
    bool mirrored = frame_handedness(&part->frame) < 0;
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        points[i] = frame_point(&part->frame, mesh->vertices[i]);
    }
    for (const MeshFace *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
        for (uint32_t i = 0; i < face->loop_count; i++) {
            MeshLoop loop = mesh->loops[face->first_loop + i];
            const uint32_t *corners = mesh->corners + loop.first;
            for (uint32_t k = 0; k < loop.count; k++) {
                next[corners[k]] = corners[(k + 1) % loop.count];
            }
        }
        for (uint32_t i = 0; i < face->triangle_count; i++) {
            *triangles++ = mark_inner(mesh->triangles[face->first_triangle + i], next, mirrored);
        }
    }
}

void export_parts(Export *export, const SolidPart *parts, size_t count,
                  void (*take)(Export *, const Skin *)) {
    for (size_t i = 0; i < count && export_require(export, GEOMETRY_OK); i++) {
        const Mesh *mesh = parts[i].mesh;
        Vector *points = calloc(mesh->vertex_count, sizeof *points);
        uint32_t *next = calloc(mesh->vertex_count, sizeof *next);
        Triangle *triangles = calloc(mesh->triangle_count, sizeof *triangles);
        if (points && next && triangles) {
            fill_part(&parts[i], points, triangles, next);
            take(export, &(Skin){points, triangles, mesh->vertex_count, mesh->triangle_count});
        } else {
            export_require(export, GEOMETRY_NO_MEMORY);
        }
        free(points);
        free(next);
        free(triangles);
    }
}

typedef struct {
    Export *export;
    Region region;
} Filling;

static void fill_region(Job *job, void *data) {
    const Filling *filling = data;
    const Region *region = &filling->region;
    Triangles plain = {0};
    double tolerance = boxes_tolerance(boxes_around(region->points, region->point_count));
    if (!triangulate_loops(job, region->points, region->loops, region->loop_count, region->normal,
                           tolerance, &plain) ||
        plain.count == 0) {
        return;
    }
    uint32_t *next = job_indices(job, region->point_count);
    for (const MeshLoop *loop = region->loops; loop < region->loops + region->loop_count; loop++) {
        for (uint32_t k = 0; k < loop->count; k++) {
            next[loop->first + k] = loop->first + (k + 1) % loop->count;
        }
    }
    Triangle *triangles = job_allocate(job, plain.count, sizeof *triangles);
    for (uint32_t i = 0; i < plain.count; i++) {
        triangles[i] = mark_inner(plain.items[i], next, false);
    }
    filling->export->backend->skin(
        filling->export, &(Skin){region->points, triangles, region->point_count, plain.count});
}

void export_region(Export *export, Block region) {
    Filling filling = {export, region_view(region)};
    for (size_t i = 0; i < filling.region.loop_count; i++) {
        export->backend->path(export, region_loop(&filling.region, i), true);
    }
    export_require(export, job_run(&export->solids, fill_region, &filling));
}

/* At a pole one triangle of each cell has no area, and is left out. */
static size_t fill_lattice(const Lattice *lattice, Triangle *triangles) {
    uint32_t columns = (uint32_t)lattice->count[1];
    size_t count = 0;
    for (uint32_t i = 0; i + columns < lattice->count[0] * columns; i++) {
        const Triangle halves[] = {{{i, i + columns, i + columns + 1}, 4},
                                   {{i, i + columns + 1, i + 1}, 1}};
        for (int k = 0; k < 2 && (i + 1) % columns; k++) {
            const uint32_t *at = halves[k].corners;
            Vector u = vector_subtract(lattice->points[at[1]], lattice->points[at[0]]);
            Vector v = vector_subtract(lattice->points[at[2]], lattice->points[at[0]]);
            if (vector_length(vector_cross(u, v)) > 1e-12 * (vector_dot(u, u) + vector_dot(v, v))) {
                triangles[count++] = halves[k];
            }
        }
    }
    return count;
}

void export_surface(Export *export, Block surface) {
    Surface view = surface_view(surface);
    Work work = surface_allowance(&view);
    view.work = &work;
    Lattice lattice;
    double tolerance = EXPORT_FINENESS * curve_size(surface_hull(&view));
    if (!export_require(export,
                        surface_facet(&view, tolerance, 1, MOST_LATTICE_POINTS, &lattice))) {
        return;
    }
    size_t point_count = lattice.count[0] * lattice.count[1];
    Triangle *triangles = calloc(2 * point_count, sizeof *triangles);
    size_t count = triangles ? fill_lattice(&lattice, triangles) : 0;
    export_require(export, triangles ? GEOMETRY_OK : GEOMETRY_NO_MEMORY);
    if (count > 0) {
        export->backend->skin(export, &(Skin){lattice.points, triangles, point_count, count});
    }
    free(triangles);
    surface_free_lattice(&lattice);
}
