/* A Boolean may leave too little of a curved surface to tell how it bends, or none. So doubt is
 * also sought among the leaves of a solid's tree, as they were before anything trimmed them. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_LEEWAY_H
#define MONGE_GEOMETRY_SOLID_KERNEL_LEEWAY_H

#include "geometry/solid/evaluate.h"
#include "geometry/solid/kernel/gauge.h"

typedef struct {
    const Solid *solid;
    Vector point; /* in its coordinates */
    Vector way;   /* a vector that is carried down with the point */
    double unit;  /* about how long one of its units is */
} Visit;

typedef struct {
    SolidKey key;
    Gauge gauge;
} GaugedLeaf;

/* Start with all zeros but for `gentle`, use it within one job, and free `meshes` once that has
 * ended. */
typedef struct {
    double gentle; /* as for gauge_estimate() */
    SolidParts meshes;
    ARRAY(GaugedLeaf) leaves;
    ARRAY(Visit) pending;
} Leeway;

/* Whether a point is within the sag of a leaf whose diagonal is no more than `largest`. */
bool leeway_doubts(Job *job, Leeway *leeway, const Solid *solid, Vector point, double largest);

/* The sag that a face of the solid's mesh has in the leaf that it came from. */
Sag leeway_sag(Job *job, Leeway *leeway, const Solid *solid, const Mesh *mesh, uint32_t face);

#endif
