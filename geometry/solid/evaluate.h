/* From a solid's tree to its boundary. A result depends on the tree's content alone, and never
 * on what a cache happened to hold. Besides running out of work or memory, evaluation fails with
 * ENDLESS, with OPEN_MESH, and with UNRESOLVED when no tolerance gives a closed result. */
#ifndef MONGE_GEOMETRY_SOLID_EVALUATE_H
#define MONGE_GEOMETRY_SOLID_EVALUATE_H

#include "geometry/solid/mesh.h"
#include "geometry/solid/solid.h"

/* The whole boundary where the solid stands, as one mesh to release. */
GeometryStatus solid_mesh(SolidContext *context, const Solid *solid, const Mesh **mesh);

/* A mesh and where it stands. A left-handed frame turns its triangles clockwise. */
typedef struct SolidPart {
    const Mesh *mesh;
    Frame frame;
} SolidPart;

/* All zeros is an empty list. */
typedef struct {
    SolidPart *items;
    size_t count, capacity;
} SolidParts;

/* Adds the boundary as parts that do not touch each other, none empty. Copies of one thing share
 * one mesh (given a cache), so this is the quick way to draw or measure a repetitive model.
 * Free the parts even after a failure. */
GeometryStatus solid_parts(SolidContext *context, const Solid *solid, SolidParts *parts);
void solid_parts_free(SolidParts *parts);

#endif
