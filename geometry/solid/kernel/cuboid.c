/* The tables are in the order that assemble_mesh gives to a box's facets. */
#include "geometry/solid/kernel/cuboid.h"

#include "geometry/solid/kernel/boxes.h"

enum { TOLERANCES_THICK = 1024, VERTICES = 8, FACES = 6 };

/* No product of three such lengths underflows. */
#define THINNEST 1e-50

/* A vertex's bits say whether it is high in x, y and z. */
static const int BITS[VERTICES] = {2, 0, 4, 6, 5, 1, 3, 7};
static const Vector NORMALS[FACES] = {{-1, 0, 0}, {1, 0, 0},  {0, -1, 0},
                                      {0, 1, 0},  {0, 0, -1}, {0, 0, 1}};
static const uint32_t CORNERS[FACES][4] = {{0, 1, 2, 3}, {4, 5, 6, 7}, {2, 1, 5, 4},
                                           {6, 0, 3, 7}, {5, 1, 0, 6}, {3, 2, 4, 7}};
static const MeshEdge EDGES[CUBOID_EDGES] = {
    {3, 0, 0, 3, false}, {0, 1, 0, 4, false}, {1, 2, 0, 2, false}, {2, 3, 0, 5, false},
    {7, 4, 1, 5, false}, {4, 5, 1, 2, false}, {5, 6, 1, 4, false}, {6, 7, 1, 3, false},
    {4, 2, 2, 5, false}, {1, 5, 2, 4, false}, {6, 0, 3, 4, false}, {3, 7, 3, 5, false}};

bool cuboid_is_plain(const Solid *solid) {
    Vector size = vector_subtract(solid->reach.high, solid->reach.low);
    return solid->kind == SOLID_BOX &&
           lesser(size.x, lesser(size.y, size.z)) >
               TOLERANCES_THICK * boxes_tolerance(solid->reach) + THINNEST;
}

const Mesh *cuboid_mesh(Job *job, Bounds box) {
    job_spend(job, CUBOID_STEPS);
    Vector vertices[VERTICES];
    MeshFace faces[FACES];
    MeshLoop loops[FACES];
    MeshTriangle triangles[FACES][2];
    for (int i = 0; i < VERTICES; i++) {
        vertices[i] = boxes_corner(box, BITS[i]);
    }
    for (uint32_t i = 0; i < FACES; i++) {
        const uint32_t *corners = CORNERS[i];
        faces[i] = (MeshFace){.normal = NORMALS[i],
                              .offset = vector_dot(NORMALS[i], i % 2 ? box.high : box.low),
                              .first_loop = i,
                              .loop_count = 1,
                              .first_triangle = 2 * i,
                              .triangle_count = 2,
                              .convex = true};
        loops[i] = (MeshLoop){4 * i, 4};
        triangles[i][0] = (MeshTriangle){{corners[0], corners[1], corners[2]}};
        triangles[i][1] = (MeshTriangle){{corners[0], corners[2], corners[3]}};
    }
    const Mesh *mesh = mesh_copy(&(Mesh){.vertices = vertices,
                                         .faces = faces,
                                         .loops = loops,
                                         .corners = (const uint32_t *)CORNERS,
                                         .triangles = (const MeshTriangle *)triangles,
                                         .edges = EDGES,
                                         .vertex_count = VERTICES,
                                         .face_count = FACES,
                                         .loop_count = FACES,
                                         .corner_count = sizeof CORNERS / sizeof **CORNERS,
                                         .triangle_count = sizeof triangles / sizeof **triangles,
                                         .edge_count = CUBOID_EDGES});
    if (!mesh) {
        job_fail(job, GEOMETRY_NO_MEMORY);
    }
    return mesh;
}
