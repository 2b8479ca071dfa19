/* Measures go part by part, and points and rays are taken into a solid's own frame, so that a
 * moved copy is never evaluated again. */
#include "geometry/solid/measure.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/solid/kernel/soup.h"
#include "geometry/tolerance.h"

GeometryStatus solid_spend(SolidContext *context, size_t steps) {
    bool enough = steps <= context->work;
    context->work = enough ? context->work - steps : 0;
    return enough ? GEOMETRY_OK : GEOMETRY_TOO_MUCH_WORK;
}

static bool is_square(Vector axis) {
    return (axis.x != 0) + (axis.y != 0) + (axis.z != 0) == 1;
}

static GeometryStatus add_part(SolidContext *context, const SolidPart *part, SolidMeasures *sum) {
    const Mesh *mesh = part->mesh;
    const Frame *frame = &part->frame;
    double volume = mesh->volume * fabs(frame_determinant(frame));
    sum->volume += volume;
    sum->centroid = vector_along(sum->centroid, frame_point(frame, mesh->centroid), volume);
    bool square = is_square(frame->x) && is_square(frame->y) && is_square(frame->z);
    for (size_t i = 0; i < (square ? 2 : mesh->vertex_count); i++) {
        Vector point = !square ? mesh->vertices[i] : i ? mesh->bounds.high : mesh->bounds.low;
        sum->bounds = boxes_include(sum->bounds, frame_point(frame, point));
    }
    bool rigid = square && vector_largest(frame->x) == 1 && vector_largest(frame->y) == 1 &&
                 vector_largest(frame->z) == 1;
    sum->area += rigid ? mesh->area : mesh_placed_area(mesh, frame);
    return solid_spend(context, rigid ? 20 : 4 * (mesh->vertex_count + mesh->triangle_count));
}

GeometryStatus solid_measure(SolidContext *context, const Solid *solid, SolidMeasures *measures) {
    *measures = (SolidMeasures){.bounds = bounds_empty()};
    SolidParts parts = {0};
    GeometryStatus status = solid_parts(context, solid, &parts);
    for (size_t i = 0; i < parts.count && status == GEOMETRY_OK; i++) {
        status = add_part(context, &parts.items[i], measures);
    }
    solid_parts_free(&parts);
    if (measures->volume > 0) {
        measures->centroid = vector_divide(measures->centroid, measures->volume);
    }
    return status;
}

GeometryStatus solid_bounds_in(SolidContext *context, const Solid *solid, const Frame *frame,
                               Bounds *bounds) {
    Frame inverse;
    const Solid *local = NULL;
    SolidMeasures measures = {.bounds = bounds_empty()};
    GeometryStatus status = frame_inverse(frame, &inverse);
    status = status == GEOMETRY_OK ? solid_place(&inverse, solid, &local) : status;
    status = status == GEOMETRY_OK ? solid_measure(context, local, &measures) : status;
    solid_release(local);
    *bounds = measures.bounds;
    return status;
}

/* Gives the unmoved solid's mesh, and the move that takes the world there. */
static GeometryStatus own_mesh(SolidContext *context, const Solid *solid, const Mesh **mesh,
                               Frame *inverse, double *tolerance) {
    Frame move;
    GeometryStatus status = solid_mesh(context, solid_unplaced(solid, &move), mesh);
    status = status == GEOMETRY_OK ? frame_inverse(&move, inverse) : status;
    if (status != GEOMETRY_OK) {
        return status;
    }
    *tolerance =
        boxes_tolerance((*mesh)->bounds) + TOLERANCE_ROUNDING * vector_largest(inverse->origin);
    return solid_spend(context, 8 * (*mesh)->triangle_count);
}

/* Whether a point in a face's plane is on the face. */
static bool on_face(const Mesh *mesh, const MeshFace *face, Vector point, double tolerance) {
    for (uint32_t i = 0; i < face->triangle_count; i++) {
        const uint32_t *at = mesh->triangles[face->first_triangle + i].corners;
        Vector corners[] = {mesh->vertices[at[0]], mesh->vertices[at[1]], mesh->vertices[at[2]]};
        Bounds box = boxes_widen(boxes_around(corners, 3), tolerance);
        bool within = boxes_touch(&box, &(Bounds){point, point});
        for (int k = 0; k < 3 && within; k++) {
            within = soup_bulge(corners[k], point, corners[(k + 1) % 3], face->normal) <= tolerance;
        }
        if (within) {
            return true;
        }
    }
    return false;
}

/* The triangles fill the whole sky of a point inside, and cancel for one outside. */
bool mesh_surrounds(const Mesh *mesh, Vector point) {
    double sky = 0;
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        Vector to[3];
        for (int k = 0; k < 3; k++) {
            Vector arm = vector_subtract(mesh->vertices[mesh->triangles[i].corners[k]], point);
            to[k] = vector_scale(arm, 1 / sqrt(vector_dot(arm, arm)));
        }
        sky += atan2(vector_dot(to[0], vector_cross(to[1], to[2])), 1 + vector_dot(to[0], to[1]) +
                                                                        vector_dot(to[1], to[2]) +
                                                                        vector_dot(to[2], to[0]));
    }
    return sky > M_PI;
}

static bool behind_planes(const Solid *endless, Vector point) {
    for (size_t at = 0; at < endless->number_count; at += 6) {
        Vector origin = solid_vector(endless, at);
        if (vector_dot(solid_vector(endless, at + 3), vector_subtract(point, origin)) >
            boxes_tolerance(boxes_include((Bounds){origin, origin}, point))) {
            return false;
        }
    }
    return true;
}

GeometryStatus solid_contains(SolidContext *context, const Solid *solid, Vector point,
                              bool *inside) {
    *inside = false;
    if (solid->kind == SOLID_ENDLESS) {
        *inside = behind_planes(solid, point);
        return solid_spend(context, 2 * solid->number_count);
    }
    const Mesh *mesh = NULL;
    Frame inverse;
    double tolerance = 0;
    GeometryStatus status = own_mesh(context, solid, &mesh, &inverse, &tolerance);
    if (status == GEOMETRY_OK) {
        point = frame_point(&inverse, point);
        for (size_t i = 0; i < mesh->face_count && !*inside; i++) {
            const MeshFace *face = &mesh->faces[i];
            *inside = fabs(vector_dot(face->normal, point) - face->offset) <= tolerance &&
                      on_face(mesh, face, point, tolerance);
        }
        *inside = *inside || mesh_surrounds(mesh, point);
    }
    mesh_release(mesh);
    return status;
}

/* Writes, in order and each once, the parameters at which a line meets a mesh. */
static size_t find_hits(const Mesh *mesh, Line line, double low, double high, double tolerance,
                        double *places) {
    double length = vector_length(line.direction), slack = tolerance / length;
    size_t count = 0;
    for (size_t i = 0; i < mesh->face_count; i++) {
        const MeshFace *face = &mesh->faces[i];
        double speed = vector_dot(face->normal, line.direction);
        if (!(fabs(speed) > TOLERANCE_ANGLE * length)) {
            continue;
        }
        double t = (face->offset - vector_dot(face->normal, line.origin)) / speed;
        if (t < low - slack || t > high + slack ||
            !on_face(mesh, face, vector_along(line.origin, line.direction, t), tolerance)) {
            continue;
        }
        size_t at = count;
        while (at > 0 && places[at - 1] > t + 4 * slack) {
            at--;
        }
        if (at == 0 || places[at - 1] < t - 4 * slack) {
            memmove(places + at + 1, places + at, (count++ - at) * sizeof *places);
            places[at] = t;
        }
    }
    return count;
}

GeometryStatus solid_hits(SolidContext *context, const Solid *solid, const Shape *straight,
                          Crossings *hits) {
    *hits = (Crossings){NULL, 0};
    bool segment = straight->kind == SHAPE_SEGMENT;
    if (!segment && straight->kind != SHAPE_LINE && straight->kind != SHAPE_RAY) {
        return GEOMETRY_UNSUPPORTED;
    }
    Line line = straight->line;
    line.direction = segment ? vector_subtract(straight->segment.to, line.origin) : line.direction;
    const Mesh *mesh = NULL;
    Frame inverse;
    double tolerance = 0, *places = NULL;
    GeometryStatus status = own_mesh(context, solid, &mesh, &inverse, &tolerance);
    if (status == GEOMETRY_OK) {
        places = malloc((mesh->face_count + 1) * sizeof *places);
        hits->points = malloc((mesh->face_count + 1) * sizeof(Vector));
        status = places && hits->points ? GEOMETRY_OK : GEOMETRY_NO_MEMORY;
    }
    if (status == GEOMETRY_OK) {
        Line local = {frame_point(&inverse, line.origin), frame_vector(&inverse, line.direction)};
        hits->count = find_hits(mesh, local, straight->kind == SHAPE_LINE ? -INFINITY : 0,
                                segment ? 1 : INFINITY, tolerance, places);
        for (size_t i = 0; i < hits->count; i++) {
            hits->points[i] = vector_settle(line.origin, vector_scale(line.direction, places[i]));
        }
        status = solid_spend(context, hits->count * hits->count / 2);
    }
    free(places);
    mesh_release(mesh);
    return status;
}

GeometryStatus solid_difference(SolidContext *context, const Solid *a, const Solid *b,
                                double *volume) {
    const Solid *rest = NULL;
    SolidMeasures measures = {0};
    GeometryStatus status =
        solid_combine(context, SOLID_SUBTRACT, (const Solid *[]){a, b}, 2, &rest);
    status = status == GEOMETRY_OK ? solid_measure(context, rest, &measures) : status;
    solid_release(rest);
    *volume = measures.volume;
    return status;
}
