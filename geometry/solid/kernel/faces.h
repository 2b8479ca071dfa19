/* A solid of faces, in the making. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_FACES_H
#define MONGE_GEOMETRY_SOLID_KERNEL_FACES_H

#include "geometry/solid/kernel/job.h"

/* The numbers of a SOLID_FACES. */
typedef ARRAY(double) FaceList;

/* `tangled` if the faces may pass through each other, or may not close. */
FaceList faces_begin(Job *job, bool tangled);

/* The faces all run the same way round, seen from outside. `surface` is as in MeshFace. */
void faces_add(Job *job, FaceList *faces, Path face, uint32_t surface, bool reversed);

/* A solid to release, which is the empty one if there are no faces. */
const Solid *faces_finish(Job *job, FaceList *faces);

#endif
