/* Keeps and measures evaluated boundaries. */
#include "geometry/solid/mesh.h"

#include <stdlib.h>
#include <string.h>

static const void *append(char **end, const void *items, size_t size) {
    void *start = *end;
    if (size > 0) {
        memcpy(start, items, size);
    }
    *end += size;
    return start;
}

static double face_area(const Mesh *mesh, const MeshFace *face) {
    double twice = 0;
    for (uint32_t i = 0; i < face->triangle_count; i++) {
        const uint32_t *corners = mesh->triangles[face->first_triangle + i].corners;
        Vector a = mesh->vertices[corners[0]];
        twice +=
            vector_dot(face->normal, vector_cross(vector_subtract(mesh->vertices[corners[1]], a),
                                                  vector_subtract(mesh->vertices[corners[2]], a)));
    }
    return twice / 2;
}

/* Sums tetrahedra from a vertex of the mesh, which keeps the digits of one far from the origin. */
static void measure(Mesh *mesh) {
    mesh->bounds = bounds_empty();
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        mesh->bounds = bounds_include(mesh->bounds, mesh->vertices[i]);
    }
    double sixfold = 0;
    Vector moment = {0, 0, 0};
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        Vector arms[3];
        for (int k = 0; k < 3; k++) {
            arms[k] =
                vector_subtract(mesh->vertices[mesh->triangles[i].corners[k]], mesh->vertices[0]);
        }
        double part = vector_dot(arms[0], vector_cross(arms[1], arms[2]));
        sixfold += part;
        moment = vector_along(moment, vector_add(arms[0], vector_add(arms[1], arms[2])), part);
    }
    mesh->volume = sixfold / 6;
    if (sixfold > 0) {
        mesh->centroid = vector_settle(mesh->vertices[0], vector_divide(moment, 4 * sixfold));
    }
    mesh->smooth_count = 0;
    for (size_t i = 0; i < mesh->edge_count; i++) {
        mesh->smooth_count += mesh->edges[i].smooth;
    }
    mesh->area = 0;
    for (size_t i = 0; i < mesh->face_count; i++) {
        mesh->area += face_area(mesh, &mesh->faces[i]);
    }
}

const Mesh *mesh_copy(const Mesh *draft) {
    size_t vertices = draft->vertex_count * sizeof(Vector);
    size_t faces = draft->face_count * sizeof(MeshFace);
    size_t loops = draft->loop_count * sizeof(MeshLoop);
    size_t corners = draft->corner_count * sizeof(uint32_t);
    size_t triangles = draft->triangle_count * sizeof(MeshTriangle);
    size_t edges = draft->edge_count * sizeof(MeshEdge);
    size_t bytes = sizeof(Mesh) + vertices + faces + loops + corners + triangles + edges;
    Mesh *mesh = malloc(bytes);
    if (!mesh) {
        return NULL;
    }
    memcpy(mesh, draft, sizeof *mesh);
    char *end = (char *)(mesh + 1);
    mesh->vertices = append(&end, draft->vertices, vertices);
    mesh->faces = append(&end, draft->faces, faces);
    mesh->loops = append(&end, draft->loops, loops);
    mesh->corners = append(&end, draft->corners, corners);
    mesh->triangles = append(&end, draft->triangles, triangles);
    mesh->edges = append(&end, draft->edges, edges);
    mesh->bytes = bytes;
    atomic_init(&mesh->references, 1);
    measure(mesh);
    return mesh;
}

const Mesh *mesh_retain(const Mesh *mesh) {
    atomic_fetch_add(&((Mesh *)mesh)->references, 1);
    return mesh;
}

void mesh_release(const Mesh *mesh) {
    if (mesh && atomic_fetch_sub(&((Mesh *)mesh)->references, 1) == 1) {
        free((Mesh *)mesh);
    }
}

Vector mesh_placed_normal(const Frame *frame, Vector normal) {
    Vector across = vector_cross(frame->y, frame->z);
    Vector placed = vector_scale(across, normal.x);
    placed = vector_along(placed, vector_cross(frame->z, frame->x), normal.y);
    placed = vector_along(placed, vector_cross(frame->x, frame->y), normal.z);
    return vector_dot(frame->x, across) < 0 ? vector_scale(placed, -1) : placed;
}

double mesh_placed_area(const Mesh *mesh, const Frame *frame) {
    double area = 0;
    for (size_t i = 0; i < mesh->face_count; i++) {
        const MeshFace *face = &mesh->faces[i];
        area += face_area(mesh, face) * vector_length(mesh_placed_normal(frame, face->normal));
    }
    return area;
}
