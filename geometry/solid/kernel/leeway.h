/* A Boolean may leave too little of a curved surface to tell how it bends, or none. So doubt is
 * also sought among the leaves of a solid's tree, as they were before anything trimmed them. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_LEEWAY_H
#define MONGE_GEOMETRY_SOLID_KERNEL_LEEWAY_H

#include "geometry/solid/evaluate.h"
#include "geometry/solid/kernel/gauge.h"

typedef struct {
    const Solid *solid;
    Vector point; /* in its coordinates */
    double unit;  /* about how long one of its units is */
} Visit;

typedef struct {
    SolidKey key;
    Gauge gauge;
} GaugedLeaf;

/* Start with all zeros, use it within one job, and free `meshes` once that has ended. */
typedef struct {
    SolidParts meshes;
    ARRAY(GaugedLeaf) leaves;
    ARRAY(Visit) pending;
} Leeway;

/* Whether a point is within the sag of a leaf whose diagonal is no more than `largest`. */
bool leeway_doubts(Job *job, Leeway *leeway, const Solid *solid, Vector point, double largest);

#endif
