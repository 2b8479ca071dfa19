/* Fills a flat face with triangles between its own corners. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_TRIANGULATE_H
#define MONGE_GEOMETRY_SOLID_KERNEL_TRIANGULATE_H

#include "geometry/solid/kernel/job.h"
#include "geometry/solid/mesh.h"

typedef ARRAY(MeshTriangle) Triangles;

/* The loops are runs that follow each other from the first point, with the face on their left.
 * They may meet at equal points. Adds triangles of indices into `points`; false if it finds that
 * the loops cross, or wind the wrong way. */
bool triangulate_loops(Job *job, const Vector *points, const MeshLoop *loops, uint32_t loop_count,
                       Vector normal, double tolerance, Triangles *triangles);

#endif
