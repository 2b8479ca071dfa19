/* The evaluated boundary of a solid. It is closed: every side of every triangle is met by a side
 * that runs the other way between the same two vertices. Touching coplanar faces are one face.
 * Where a solid touches itself along a line, that edge is listed once for each pair of faces. */
#ifndef MONGE_GEOMETRY_SOLID_MESH_H
#define MONGE_GEOMETRY_SOLID_MESH_H

#include <stdatomic.h>
#include <stdint.h>

#include "geometry/shape.h"

/* Vertices, anticlockwise from outside. */
typedef struct {
    uint32_t corners[3];
} MeshTriangle;

/* A run of the mesh's `corners`, with the face on its left as seen from outside. */
typedef struct {
    uint32_t first, count;
} MeshLoop;

typedef struct {
    Vector normal;                   /* unit, outward */
    double offset;                   /* normal . point, for the face's points */
    uint32_t first_loop, loop_count; /* the outline, then the holes */
    uint32_t first_triangle, triangle_count;
    uint32_t surface; /* 0 for a flat face; the facets of one curved surface share a number */
    bool convex;      /* and so without holes */
} MeshFace;

typedef struct {
    uint32_t from, to;    /* vertices */
    uint32_t left, right; /* faces */
    bool smooth;          /* between facets of one surface, so drawn only as a silhouette */
} MeshEdge;

/* Immutable, and a counted reference. An empty solid has no vertices. */
typedef struct {
    const Vector *vertices;
    const MeshFace *faces;
    const MeshLoop *loops;
    const uint32_t *corners;
    const MeshTriangle *triangles;
    const MeshEdge *edges;
    size_t vertex_count, face_count, loop_count, corner_count, triangle_count, edge_count;
    size_t smooth_count;    /* of the edges */
    uint32_t surface_count; /* the greatest surface number */
    Bounds bounds;
    double volume, area;
    Vector centroid;
    size_t bytes;
    atomic_size_t references;
} Mesh;

/* A mesh of its own with the arrays of `draft`, and its measures worked out. NULL without memory.
 */
const Mesh *mesh_copy(const Mesh *draft);

const Mesh *mesh_retain(const Mesh *mesh);
void mesh_release(const Mesh *mesh); /* takes NULL too */

static inline void mesh_triangle_corners(const Mesh *mesh, size_t triangle, Vector corners[3]) {
    for (int k = 0; k < 3; k++) {
        corners[k] = mesh->vertices[mesh->triangles[triangle].corners[k]];
    }
}

/* The area once placed by a frame, which may stretch it. */
double mesh_placed_area(const Mesh *mesh, const Frame *frame);

/* A normal once its face is placed by a frame: still outward, and as long as areas grow there. */
Vector mesh_placed_normal(const Frame *frame, Vector normal);

#endif
