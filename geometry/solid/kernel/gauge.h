/* A mesh made ready for many questions about points. A facet of a curved surface stands for a true
 * surface that lies a little before or behind it: its sag. Points within the sag are in doubt. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_GAUGE_H
#define MONGE_GEOMETRY_SOLID_KERNEL_GAUGE_H

#include "geometry/solid/kernel/boxes.h"
#include "geometry/solid/mesh.h"

typedef struct {
    double side[2]; /* behind the face, and before it */
} Sag;

typedef struct {
    Job *job;
    const Mesh *mesh;
    uint32_t *face_of; /* for each triangle */
    Sag *sags;         /* for each face */
    BoxTree tree;
    Indices found;
} Gauge;

/* With `faceted`, the facets are the true surface. The gauge lasts as long as the job. */
Gauge gauge_make(Job *job, const Mesh *mesh, bool faceted);

/* Counts crossings along one of two fixed rays. One that grazes an edge may miscount, so ask both
 * where the answer matters. */
bool gauge_holds(Gauge *gauge, Vector point, int ray);

/* Whether a point is within a face's sag and a margin more. */
bool gauge_doubts(Gauge *gauge, Vector point, double margin);

#endif
