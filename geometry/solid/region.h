/* A region is a flat area with holes: what is extruded, revolved or swept, and what a face or a
 * section is. As a shape it is one block: a RegionHeader, the points, where each loop ends, and
 * which points are smooth. */
#ifndef MONGE_GEOMETRY_SOLID_REGION_H
#define MONGE_GEOMETRY_SOLID_REGION_H

#include "geometry/solid/mesh.h"
#include "geometry/solid/solid.h"

/* A path that may stand for a curve. */
typedef struct {
    Path path;
    const bool *smooth; /* for each point, whether it only joins two facets; NULL if none does */
} Outline;

typedef struct {
    Vector normal;
    uint32_t loop_count, point_count;
} RegionHeader;

/* A view of a block. The first loop runs anticlockwise around the normal, and the holes clockwise.
 */
typedef struct {
    Vector normal;
    const Vector *points;
    const MeshLoop *loops;
    const uint8_t *smooth;
    uint32_t loop_count, point_count;
} Region;

size_t region_size(size_t loop_count, size_t point_count);
Region region_view(Block block);

/* Moves a block where it lies; the region keeps its front. Fails with SINGULAR. */
GeometryStatus region_place(const Frame *frame, void *bytes, size_t size);

static inline Path region_loop(const Region *region, size_t index) {
    return (Path){region->points + region->loops[index].first, region->loops[index].count};
}

/* From an outline and then its holes, each running either way. The normal follows the outline.
 * Repeated points are dropped. Free the block with free(). Fails with TOO_FEW_POINTS, COLLINEAR,
 * NOT_FLAT and SELF_CROSSING; loops may meet only at corners that they share. */
GeometryStatus region_make(SolidContext *context, const Outline *loops, size_t count, Block *made);

/* One face of a mesh, placed. Free the block with free(). Fails with NO_MEMORY. */
GeometryStatus region_of_face(const Mesh *mesh, size_t index, const Frame *frame, Block *made);

double region_area(const Region *region);
Vector region_centroid(const Region *region);

#endif
