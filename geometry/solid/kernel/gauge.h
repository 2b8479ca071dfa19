/* A mesh made ready for many questions about points. A facet of a curved surface stands for a true
 * surface that lies a little before or behind it: its sag. Points within the sag are in doubt. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_GAUGE_H
#define MONGE_GEOMETRY_SOLID_KERNEL_GAUGE_H

#include "geometry/solid/kernel/boxes.h"
#include "geometry/solid/mesh.h"

typedef struct {
    double side[2]; /* behind the face, and before it */
    double turn;    /* the most radians between it and the next facet; 0 for a flat face */
} Sag;

/* Widened from the bare gaps on each side, to allow for their being estimates. */
Sag sag_padded(Sag bare);

Sag sag_greater(Sag a, Sag b);

typedef struct {
    Job *job;
    const Mesh *mesh;
    uint32_t *face_of; /* for each triangle */
    Sag *sags;         /* for each face */
    BoxTree tree;
    Indices found;
} Gauge;

/* With no sags, so the facets are the true surface. The gauge lasts as long as the job. */
Gauge gauge_make(Job *job, const Mesh *mesh);

/* Works out the sags from the smooth edges, and from creases of less than `gentle` radians. */
void gauge_estimate(Gauge *gauge, double gentle);

/* Makes it ready for the questions below. Do so again once the sags have changed. */
void gauge_file(Gauge *gauge);

/* Counts crossings along one of two fixed rays. One that grazes an edge may miscount, so ask both
 * where the answer matters. */
bool gauge_holds(Gauge *gauge, Vector point, int ray);

/* Whether a point is within a face's sag and a margin more. */
bool gauge_doubts(Gauge *gauge, Vector point, double margin);

/* The facets of curved surfaces that face within an angle of a way. */
typedef struct {
    Vector normal;
    double cosine;
} Facing;

/* The face nearest to a point within `reach`, or NO_INDEX. With no `facing`, any face will do. */
uint32_t gauge_nearest(Gauge *gauge, Vector point, double reach, const Facing *facing);

static inline Vector gauge_middle(const Vector corners[3]) {
    return vector_divide(vector_add(vector_add(corners[0], corners[1]), corners[2]), 3);
}

#endif
