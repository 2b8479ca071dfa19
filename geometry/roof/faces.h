/* The walls and roof faces of a roofscape, as regions that face outward. */
#ifndef MONGE_GEOMETRY_ROOF_FACES_H
#define MONGE_GEOMETRY_ROOF_FACES_H

#include "geometry/roof/wing.h"
#include "geometry/solid/region.h"

/* Each adds the faces of one structure to a list, which is a block that starts empty. Free it with
 * free(), even after a failure. Faces that touch in one plane are one face. */
GeometryStatus roof_walls(SolidContext *context, Roofscape structure, Block *faces);
GeometryStatus roof_faces(SolidContext *context, Roofscape structure, Block *faces);

/* Takes the first region's block off the rest of a list, or is false if that is empty. */
bool roof_faces_next(Block *rest, Block *face);

#endif
