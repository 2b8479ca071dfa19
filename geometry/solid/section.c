/* A section is what an intersection with a half-space leaves in the plane. */
#include "geometry/solid/section.h"

#include "geometry/solid/kernel/boxes.h"

GeometryStatus solid_behind(SolidContext *context, const Solid *solid, Plane plane,
                            const Solid **part) {
    const Solid *half = NULL;
    *part = NULL;
    GeometryStatus status =
        solid_make(SOLID_ENDLESS, (const double *)&plane, 6, NULL, 0, NULL, &half);
    if (status == GEOMETRY_OK) {
        status = solid_combine(context, SOLID_INTERSECT, (const Solid *[]){solid, half}, 2, part);
    }
    solid_release(half);
    return status;
}

bool section_has_face(const Mesh *mesh, size_t face, Plane plane) {
    double tolerance = 64 * boxes_tolerance(mesh->bounds);
    MeshLoop loop = mesh->loops[mesh->faces[face].first_loop];
    for (uint32_t i = loop.first; i < loop.first + loop.count; i++) {
        Vector arm = vector_subtract(mesh->vertices[mesh->corners[i]], plane.origin);
        if (fabs(vector_dot(arm, plane.normal)) > tolerance) {
            return false;
        }
    }
    return fabs(vector_dot(mesh->faces[face].normal, plane.normal)) > 0.5;
}

static GeometryStatus mesh_behind(SolidContext *context, const Solid *solid, Plane plane,
                                  const Mesh **mesh) {
    const Solid *part = NULL;
    *mesh = NULL;
    GeometryStatus status = solid_behind(context, solid, plane, &part);
    status = status == GEOMETRY_OK ? solid_mesh(context, part, mesh) : status;
    solid_release(part);
    return status;
}

GeometryStatus solid_section(SolidContext *context, const Solid *solid, Plane plane,
                             const Mesh **mesh) {
    GeometryStatus status = mesh_behind(context, solid, plane, mesh);
    if (status != GEOMETRY_OK) {
        return status;
    }
    for (size_t i = 0; i < (*mesh)->face_count; i++) {
        if (section_has_face(*mesh, i, plane)) {
            return GEOMETRY_OK;
        }
    }
    mesh_release(*mesh);
    return mesh_behind(context, solid, (Plane){plane.origin, vector_scale(plane.normal, -1)}, mesh);
}
