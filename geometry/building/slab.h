/* Cutting faces and lines between two parallel planes, and setting out strips beside a path. */
#ifndef MONGE_GEOMETRY_BUILDING_SLAB_H
#define MONGE_GEOMETRY_BUILDING_SLAB_H

#include "geometry/building/cell.h"
#include "geometry/solid/region.h"

/* The points whose level, gradient . (p - origin), is from low to high. */
typedef struct {
    Vector origin, gradient;
    double low, high, tolerance;
} Slab;

/* One interval of a Cartesian cell. */
Slab slab_of(const Cell *cell, uint32_t coordinate, double tolerance);

/* The plane of the low level, facing the high. */
Plane slab_floor(const Slab *slab);

bool slab_is_convex(const Region *region);

/* Writes what is left of a convex loop, and gives how many points that is: under 3 for nothing.
 * `kept` has room for 4 * loop.count points. */
size_t slab_clip_loop(const Slab *slab, Path loop, Vector *kept);

/* What is left of any region: the faces of `mesh`, to release, that lie in the region's plane. */
GeometryStatus slab_clip_region(SolidContext *context, const Slab *slab, const Region *region,
                                const Mesh **mesh);

/* Writes the ends of the segments in which the low level crosses a region, in order along
 * `direction`, and gives their number. At the region's very top or bottom, that is its edge. `ends`
 * has room for one for each of the region's points. */
size_t slab_cross_region(const Slab *slab, const Region *region, Vector direction, Vector *ends);

/* False if nothing is left. In a slab of no thickness the ends of `kept` are one point. */
bool slab_clip_segment(const Slab *slab, Segment segment, Segment *kept);

/* Writes the far corner for each point of a path: `distance` to the left as seen from where `up`
 * points, and slid to the mitre. Fails with ZERO_DIRECTION for a side of no length across `up`,
 * and with SELF_CROSSING where a far side would have none; `fault` is then that side. */
GeometryStatus slab_mitre(Path path, bool closed, Vector up, double distance, Vector *far,
                          size_t *fault);

#endif
