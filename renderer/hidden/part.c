/* A section is made on the facets as they are drawn, so it needs no Boolean and cannot fail. */
#include "renderer/hidden/part.h"

#include "geometry/solid/kernel/boxes.h"
#include "renderer/hidden/area.h"

#define GRAZING 1e-7

static double removed_by(const Veil *veil, Vector point) {
    return veil_before_blade(veil, point) + PART_KERF;
}

bool part_see(Veil *veil, const SolidPart *part, SeenPart *seen) {
    const Mesh *mesh = part->mesh;
    Vector *points = veil_scratch(veil, &veil->points, mesh->vertex_count * sizeof *points);
    uint8_t *facing = veil_scratch(veil, &veil->facing, mesh->face_count);
    if (!points || !facing) {
        return false;
    }
    Frame frame = {veil_point(veil, part->frame.origin), veil_direction(veil, part->frame.x),
                   veil_direction(veil, part->frame.y), veil_direction(veil, part->frame.z)};
    Bounds box = bounds_empty();
    size_t removed = 0;
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        Vector local = mesh->vertices[i];
        points[i] = vector_along(
            vector_along(vector_along(frame.origin, frame.x, local.x), frame.y, local.y), frame.z,
            local.z);
        box = boxes_include(box, points[i]);
        removed += veil->cut && removed_by(veil, points[i]) > 0;
    }
    /* The way to the viewer, in the mesh, is the one that moves neither across nor down. */
    Vector sight = vector_cross(vector_rescale((Vector){frame.x.x, frame.y.x, frame.z.x}),
                                vector_rescale((Vector){frame.x.y, frame.y.y, frame.z.y}));
    vector_unit(vector_scale(sight, frame_vector(&frame, sight).z < 0 ? -1 : 1), &sight);
    for (size_t i = 0; i < mesh->face_count; i++) {
        double towards = vector_dot(mesh->faces[i].normal, sight);
        facing[i] = towards > GRAZING    ? FACING_VIEWER
                    : towards < -GRAZING ? FACING_AWAY
                                         : FACING_EDGE_ON;
    }
    *seen = (SeenPart){mesh, points, facing, box, removed > 0};
    return removed < mesh->vertex_count;
}

/* Always from the end that is kept, so that both faces of an edge get the very same point. */
static Vector cut_point(const Veil *veil, Vector a, Vector b) {
    double to_a = removed_by(veil, a), to_b = removed_by(veil, b);
    return to_a < to_b ? veil_between(a, b, to_a / (to_a - to_b))
                       : veil_between(b, a, to_b / (to_b - to_a));
}

void part_cover_polygon(Veil *veil, const Vector *corners, size_t count, const Facet *look) {
    if (!veil->cut) {
        veil_add(veil, corners, count, look);
        return;
    }
    Vector *kept = veil_scratch(veil, &veil->clipped, 2 * count * sizeof *kept);
    size_t size = 0;
    for (size_t i = 0, before = count - 1; kept && i < count; before = i++) {
        bool gone = removed_by(veil, corners[i]) > 0;
        if (gone != (removed_by(veil, corners[before]) > 0)) {
            kept[size++] = cut_point(veil, corners[before], corners[i]);
        }
        if (!gone) {
            kept[size++] = corners[i];
        }
    }
    veil_add(veil, kept, size, look);
}

/* A face is one convex piece if it can be, and else its triangles. Returns a piece's vertices. */
static const uint32_t *piece_of(const Mesh *mesh, const MeshFace *face, uint32_t index,
                                size_t *count) {
    if (index >= (face->convex ? 1 : face->triangle_count)) {
        return NULL;
    }
    MeshLoop loop = mesh->loops[face->first_loop];
    *count = face->convex ? loop.count : 3;
    return face->convex ? mesh->corners + loop.first
                        : mesh->triangles[face->first_triangle + index].corners;
}

static void cut_piece(Veil *veil, const Vector *points, const uint32_t *piece, size_t count) {
    Vector ends[2];
    size_t found = 0;
    for (size_t i = 0, before = count - 1; i < count; before = i++) {
        Vector a = points[piece[before]], b = points[piece[i]];
        if ((removed_by(veil, a) > 0) != (removed_by(veil, b) > 0)) {
            ends[found++ % 2] = cut_point(veil, a, b);
            if (found % 2 == 0) {
                buffer_add(&veil->rim, &(Segment){ends[0], ends[1]}, sizeof(Segment));
            }
        }
    }
}

const Segment *part_rim(Veil *veil, const SeenPart *part, size_t *count) {
    const Mesh *mesh = part->mesh;
    buffer_truncate(&veil->rim, 0);
    for (size_t i = 0; part->cut && i < mesh->face_count; i++) {
        size_t size = 0;
        const uint32_t *piece;
        for (uint32_t k = 0; (piece = piece_of(mesh, &mesh->faces[i], k, &size)); k++) {
            cut_piece(veil, part->points, piece, size);
        }
    }
    veil->failed |= veil->rim.failed;
    *count = veil->rim.size / sizeof(Segment);
    return (const void *)veil->rim.data;
}

void part_cover(Veil *veil, const SeenPart *part, Facet look) {
    const Mesh *mesh = part->mesh;
    Vector *corners = veil_scratch(veil, &veil->outline, mesh->corner_count * sizeof *corners);
    for (size_t i = 0; corners && i < mesh->face_count; i++) {
        size_t size = 0;
        const uint32_t *piece;
        for (uint32_t k = 0; part->facing[i] == FACING_VIEWER &&
                             (piece = piece_of(mesh, &mesh->faces[i], k, &size));
             k++) {
            for (size_t n = 0; n < size; n++) {
                corners[n] = part->points[piece[n]];
            }
            part_cover_polygon(veil, corners, size, &look);
        }
    }
    if (part->cut) {
        size_t count;
        const Segment *rim = part_rim(veil, part, &count);
        look.finish = FINISH_CUT;
        area_cover(veil, rim, count, &look);
    }
}
