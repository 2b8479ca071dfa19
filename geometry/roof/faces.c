/* Roof faces are found a plane at a time. Wings that share the plane are united first, as each
 * would otherwise take the shared part away from the other. */
#include "geometry/roof/faces.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/solid/evaluate.h"
#include "geometry/solid/measure.h"
#include "geometry/tolerance.h"

/* In a list, each region follows its size, and is padded to keep the next aligned. */
static size_t entry_size(size_t size) {
    return sizeof(uint64_t) * (1 + (size + sizeof(uint64_t) - 1) / sizeof(uint64_t));
}

bool roof_faces_next(Block *rest, Block *face) {
    if (!rest->size) {
        return false;
    }
    const uint64_t *entry = rest->bytes;
    *face = (Block){entry + 1, (size_t)*entry};
    size_t size = entry_size(face->size);
    *rest = (Block){(const char *)rest->bytes + size, rest->size - size};
    return true;
}

static GeometryStatus add_face(const Mesh *mesh, size_t index, Block *faces) {
    Frame world = frame_identity();
    Block face;
    GeometryStatus status = region_of_face(mesh, index, &world, &face);
    size_t size = faces->size + entry_size(face.size);
    char *bytes = status == GEOMETRY_OK ? realloc((void *)faces->bytes, size) : NULL;
    if (bytes) {
        uint64_t header = face.size;
        memcpy(bytes + faces->size, &header, sizeof header);
        memcpy(bytes + faces->size + sizeof header, face.bytes, face.size);
        *faces = (Block){bytes, size};
    }
    free((void *)face.bytes);
    return status == GEOMETRY_OK && !bytes ? GEOMETRY_NO_MEMORY : status;
}

static bool lies_in(const Mesh *mesh, size_t index, Plane plane, double tolerance) {
    const MeshFace *face = &mesh->faces[index];
    Vector corner = mesh->vertices[mesh->corners[mesh->loops[face->first_loop].first]];
    return vector_largest(vector_subtract(face->normal, plane.normal)) <= 100 * TOLERANCE_ANGLE &&
           fabs(vector_dot(vector_subtract(corner, plane.origin), plane.normal)) <= tolerance;
}

/* Adds a solid's faces in a plane, or with no plane its upright faces. */
static GeometryStatus add_faces(SolidContext *context, const Solid *solid, const Plane *plane,
                                double tolerance, Block *faces) {
    const Mesh *mesh = NULL;
    GeometryStatus status = solid_mesh(context, solid, &mesh);
    for (size_t i = 0; status == GEOMETRY_OK && i < mesh->face_count; i++) {
        bool wanted = plane ? lies_in(mesh, i, *plane, tolerance)
                            : fabs(mesh->faces[i].normal.z) <= 100 * TOLERANCE_ANGLE;
        status = wanted ? add_face(mesh, i, faces) : solid_spend(context, 4);
    }
    mesh_release(mesh);
    return status;
}

GeometryStatus roof_walls(SolidContext *context, Roofscape structure, Block *faces) {
    const Solid *mass = NULL;
    GeometryStatus status = roofscape_mass(context, structure, &mass);
    status = status == GEOMETRY_OK ? add_faces(context, mass, NULL, 0, faces) : status;
    solid_release(mass);
    return status;
}

typedef struct {
    const Solid *solid;
    double level, ground;
} Cutter;

typedef struct {
    Wing wing;
    const Solid *outer;
    const Mesh *mesh;  /* of the outer solid */
    Cutter cutters[2]; /* the last that were made with no outer sides, and with some */
    bool *done;        /* for each face of the mesh */
    bool shares;
} Member;

typedef struct {
    SolidContext *context;
    Member *members;
    const Solid **operands;
    size_t *sharers;
    size_t count, sharer_count;
    double tolerance;
} Extraction;

static bool touch(const Extraction *all, const Member *one, const Member *other) {
    Bounds a = one->mesh->bounds, b = other->mesh->bounds;
    Vector ahead = vector_subtract(b.low, a.high), behind = vector_subtract(a.low, b.high);
    return fmax(fmax(ahead.x, behind.x), fmax(fmax(ahead.y, behind.y), fmax(ahead.z, behind.z))) <=
           all->tolerance;
}

/* Marks a wing's faces in a plane as done, and says whether there were any left. */
static bool claim(const Extraction *all, Member *member, Plane plane) {
    bool found = false;
    for (size_t i = 0; i < member->mesh->face_count; i++) {
        if (!member->done[i] && lies_in(member->mesh, i, plane, all->tolerance)) {
            found = member->done[i] = true;
        }
    }
    return found;
}

/* The lowest eave among a wing's sides that have a pitch in a plane. */
static double eave_in(Wing wing, Plane plane, double tolerance) {
    double eave = HUGE_VAL;
    for (const RoofSide *side = wing.sides; side < wing.sides + wing.count; side++) {
        for (size_t k = 0; k < side->pitch_count; k++) {
            Plane own = roof_side_plane(side, k);
            if (vector_distance(own.normal, plane.normal) <= 200 * TOLERANCE_ANGLE &&
                fabs(vector_dot(vector_subtract(own.origin, plane.origin), plane.normal)) <=
                    tolerance) {
                eave = fmin(eave, roof_side_eave(side));
            }
        }
    }
    return eave;
}

/* Lists the wings that the plane reaches from the first, neighbour by neighbour. */
static GeometryStatus find_sharers(Extraction *all, size_t first, Plane plane) {
    all->sharers[0] = first;
    all->sharer_count = 1;
    for (size_t i = 0; i < all->count; i++) {
        all->members[i].shares = i == first;
    }
    size_t steps = 0;
    for (size_t at = 0; at < all->sharer_count; at++) {
        for (size_t i = 0; i < all->count; i++) {
            Member *other = &all->members[i];
            bool near = !other->shares && touch(all, &all->members[all->sharers[at]], other);
            steps += near ? 20 + 4 * other->mesh->face_count : 20;
            if (near && claim(all, other, plane)) {
                other->shares = true;
                all->sharers[all->sharer_count++] = i;
            }
        }
    }
    return solid_spend(all->context, steps);
}

/* Lends the wing as it cuts a roof whose eave is at a level. */
static GeometryStatus find_cutter(Extraction *all, Member *member, double level, Plane plane,
                                  const Solid **solid) {
    /* A wing that stands on a flat roof is sunk into it, or it would take nothing away. */
    double ground = wing_ground(member->wing), highest = WING_INNER;
    if (plane.normal.z == 1 && fabs(ground - plane.origin.z) <= all->tolerance) {
        ground -= member->mesh->bounds.high.z - member->mesh->bounds.low.z;
    }
    for (size_t i = 0; i < member->wing.count; i++) {
        double eave = roof_side_eave(&member->wing.sides[i]);
        highest = eave <= level ? fmax(highest, eave) : highest;
    }
    Cutter *cutter = &member->cutters[highest > WING_INNER];
    GeometryStatus status = GEOMETRY_OK;
    if (!cutter->solid || cutter->level != highest || cutter->ground != ground) {
        solid_release(cutter->solid);
        *cutter = (Cutter){NULL, highest, ground};
        status = wing_solid(all->context, member->wing, highest, ground, &cutter->solid);
    }
    *solid = cutter->solid;
    return status;
}

static GeometryStatus add_plane(Extraction *all, size_t first, Plane plane, Block *faces) {
    GeometryStatus status = find_sharers(all, first, plane);
    double level = HUGE_VAL;
    size_t count = 0;
    for (size_t i = 0; i < all->count; i++) {
        if (all->members[i].shares) {
            level = fmin(level, eave_in(all->members[i].wing, plane, all->tolerance));
            all->operands[count++] = all->members[i].outer;
        }
    }
    const Solid *whole = NULL, *rest = NULL;
    if (status == GEOMETRY_OK) {
        status = solid_combine(all->context, SOLID_UNION, all->operands, count, &whole);
    }
    all->operands[0] = whole;
    count = 1;
    for (size_t i = 0; i < all->count && status == GEOMETRY_OK; i++) {
        Member *other = &all->members[i];
        bool near = false;
        for (size_t k = 0; k < all->sharer_count && !other->shares && !near; k++) {
            near = touch(all, &all->members[all->sharers[k]], other);
        }
        if (near) {
            status =
                find_cutter(all, other, level + all->tolerance, plane, &all->operands[count++]);
        }
    }
    if (status == GEOMETRY_OK) {
        status = solid_combine(all->context, SOLID_SUBTRACT, all->operands, count, &rest);
    }
    if (status == GEOMETRY_OK) {
        status = add_faces(all->context, rest, &plane, all->tolerance, faces);
    }
    solid_release(whole);
    solid_release(rest);
    return status;
}

static GeometryStatus enrol(SolidContext *context, Wing wing, Member *member) {
    member->wing = wing;
    GeometryStatus status =
        wing_solid(context, wing, WING_OUTER, wing_ground(wing), &member->outer);
    status = status == GEOMETRY_OK ? solid_mesh(context, member->outer, &member->mesh) : status;
    member->done = status == GEOMETRY_OK ? calloc(member->mesh->face_count + 1, 1) : NULL;
    return status == GEOMETRY_OK && !member->done ? GEOMETRY_NO_MEMORY : status;
}

static GeometryStatus add_wing(Extraction *all, size_t index, Block *faces) {
    Member *member = &all->members[index];
    Wing wing = member->wing;
    GeometryStatus status = GEOMETRY_OK;
    for (const RoofSide *side = wing.sides; side < wing.sides + wing.count; side++) {
        for (size_t k = 0; k < side->pitch_count && status == GEOMETRY_OK; k++) {
            Plane plane = roof_side_plane(side, k);
            status = claim(all, member, plane)
                         ? add_plane(all, index, plane, faces)
                         : solid_spend(all->context, 4 * member->mesh->face_count);
        }
    }
    return status;
}

GeometryStatus roof_faces(SolidContext *context, Roofscape structure, Block *faces) {
    size_t room = structure.count + 1;
    Extraction all = {.context = context,
                      .members = calloc(room, sizeof(Member)),
                      .operands = calloc(room, sizeof(void *)),
                      .sharers = calloc(room, sizeof(size_t)),
                      .tolerance = 10 * roofscape_tolerance(structure)};
    GeometryStatus status =
        all.members && all.operands && all.sharers ? GEOMETRY_OK : GEOMETRY_NO_MEMORY;
    for (Wing wing; status == GEOMETRY_OK && roofscape_next_wing(&structure, &wing);) {
        status = enrol(context, wing, &all.members[all.count++]);
    }
    for (size_t i = 0; i < all.count && status == GEOMETRY_OK; i++) {
        status = add_wing(&all, i, faces);
    }
    for (size_t i = 0; i < all.count; i++) {
        solid_release(all.members[i].outer);
        solid_release(all.members[i].cutters[0].solid);
        solid_release(all.members[i].cutters[1].solid);
        mesh_release(all.members[i].mesh);
        free(all.members[i].done);
    }
    free(all.members);
    free(all.operands);
    free(all.sharers);
    return status;
}
