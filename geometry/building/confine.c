/* Unbounded cells, and scopes that mix systems: each cell is cut down to the reach of the rest. */
#include "geometry/angle.h"
#include "geometry/building/facet.h"
#include "geometry/solid/kernel/boxes.h"
#include "geometry/solid/measure.h"
#include "geometry/solid/primitives.h"

Cell facet_confine(const Cell *cell, Bounds box) {
    Cell confined = *cell;
    Frame inverse = frame_identity();
    (void)frame_inverse(&cell->frame, &inverse);
    Bounds near = boxes_placed(&inverse, box);
    near = boxes_widen(near, vector_distance(near.low, near.high) / 8);
    double low[] = {near.low.x, near.low.y, near.low.z};
    double high[] = {near.high.x, near.high.y, near.high.z};
    if (cell->system != CELL_CARTESIAN) {
        /* Facets lie inside their circle, by half its radius at the most, and in two directions. */
        double far = fmax(vector_largest(near.low), vector_largest(near.high));
        high[1] = far * (2 + fabs(cell->lean)) / pow(angle_cosine(cell->facet / 2), 2);
    }
    for (int i = 0; i < 3; i++) {
        confined.low[i] = isinf(cell->low[i]) ? fmin(low[i], cell->high[i]) : cell->low[i];
        confined.high[i] = isinf(cell->high[i]) ? fmax(high[i], cell->low[i]) : cell->high[i];
    }
    return confined;
}

GeometryStatus facet_clip(SolidContext *context, const Solid *solid, const Cell *cell,
                          const Frame *frame, const Solid **made) {
    if (solid->reach.low.x > solid->reach.high.x) {
        *made = NULL;
        return solid->kind == SOLID_ENDLESS ? GEOMETRY_ENDLESS : solid_empty(made);
    }
    Cell confined = facet_confine(cell, solid->reach);
    const Solid *cutter = NULL, *common = NULL;
    *made = NULL;
    GeometryStatus status = facet_solid(context, &confined, NULL, &cutter);
    if (status == GEOMETRY_OK) {
        status =
            solid_combine(context, SOLID_INTERSECT, (const Solid *[]){solid, cutter}, 2, &common);
    }
    status = status == GEOMETRY_OK ? solid_with_frame(common, frame, made) : status;
    solid_release(cutter);
    solid_release(common);
    return status;
}

static bool enters(const Mesh *mesh, const MeshFace *face, const Frame *local, Bounds room) {
    Bounds box = bounds_empty();
    MeshLoop loop = mesh->loops[face->first_loop];
    for (uint32_t i = loop.first; i < loop.first + loop.count; i++) {
        box = boxes_include(box, frame_point(local, mesh->vertices[mesh->corners[i]]));
    }
    return boxes_touch(&box, &room);
}

GeometryStatus facet_standing(SolidContext *context, const Solid *solid, const Cell *cell,
                              FacetStanding *standing) {
    Frame move, inverse;
    const Mesh *mesh = NULL;
    *standing = FACET_CROSSED;
    GeometryStatus status = frame_inverse(&cell->frame, &inverse);
    if (status != GEOMETRY_OK ||
        (status = solid_mesh(context, solid_unplaced(solid, &move), &mesh)) != GEOMETRY_OK) {
        return status;
    }
    Bounds room = {{cell->low[0], cell->low[1], cell->low[2]},
                   {cell->high[0], cell->high[1], cell->high[2]}};
    room = boxes_widen(room, -boxes_tolerance(solid->reach));
    Frame local = frame_compose(&inverse, &move);
    bool crossed = room.low.x > room.high.x || room.low.y > room.high.y || room.low.z > room.high.z;
    for (size_t i = 0; i < mesh->face_count && !crossed; i++) {
        crossed = enters(mesh, &mesh->faces[i], &local, room);
    }
    uint64_t cost = 4 * (uint64_t)mesh->corner_count;
    mesh_release(mesh);
    if (cost > context->work) {
        return GEOMETRY_TOO_MUCH_WORK;
    }
    context->work -= cost;
    bool inside = false;
    if (!crossed) {
        status = solid_contains(context, solid, cell_spot(cell, (Vector){0.5, 0.5, 0.5}), &inside);
        *standing = inside ? FACET_INSIDE : FACET_OUTSIDE;
    }
    return status;
}

enum { MOST_FENCES = 8 };

static size_t add_fence(const Cell *cell, Vector normal, double offset, Plane *plane) {
    if (!isfinite(offset)) {
        return 0;
    }
    plane->origin =
        frame_point(&cell->frame, vector_scale(normal, offset / vector_dot(normal, normal)));
    return vector_unit(mesh_placed_normal(&cell->frame, normal), &plane->normal);
}

/* Planes that a cell lies behind. */
static size_t fence(const Cell *cell, Plane *planes) {
    size_t count = 0;
    bool round = cell->system != CELL_CARTESIAN;
    for (int i = 0; i < 3; i++) {
        Vector along = {i == 0, i == 1, i == 2}, back = vector_scale(along, -1);
        bool radial = round && (i < 2 || cell->system == CELL_SPHERICAL);
        if (radial && i < 2) {
            along.z = back.z = cell->lean;
        }
        count += add_fence(cell, along, cell->high[radial ? 1 : i], planes + count);
        count += add_fence(cell, back, radial ? cell->high[1] : -cell->low[i], planes + count);
    }
    if (round && cell->high[0] - cell->low[0] <= 180) {
        count += add_fence(cell, vector_cylindrical(1, cell->low[0] - 90, 0), 0, planes + count);
        count += add_fence(cell, vector_cylindrical(1, cell->high[0] + 90, 0), 0, planes + count);
    }
    return count;
}

GeometryStatus facet_scope(SolidContext *context, const Scope *scope, const Solid **made) {
    Cell first = scope->cells[0];
    *made = NULL;
    if (!cell_is_bounded(&first)) {
        Plane planes[MOST_FENCES * SCOPE_MOST_CELLS];
        size_t count = 0;
        for (uint32_t i = 0; i < scope->count; i++) {
            count += fence(&scope->cells[i], planes + count);
        }
        const Solid *pen = NULL;
        GeometryStatus status = solid_half_spaces(context, planes, count, &pen);
        if (status != GEOMETRY_OK) {
            return status;
        }
        Bounds reach = pen->reach;
        bool endless = pen->kind == SOLID_ENDLESS;
        solid_release(pen);
        if (reach.low.x > reach.high.x) {
            return endless ? GEOMETRY_ENDLESS : solid_empty(made);
        }
        first = facet_confine(&first, reach);
    }
    GeometryStatus status = facet_solid(context, &first, NULL, made);
    for (uint32_t i = 1; i < scope->count && status == GEOMETRY_OK; i++) {
        const Solid *before = *made;
        status = facet_clip(context, before, &scope->cells[i], &before->frame, made);
        solid_release(before);
    }
    return status;
}
