/* Cutting a solid with a plane. */
#ifndef MONGE_GEOMETRY_SOLID_SECTION_H
#define MONGE_GEOMETRY_SOLID_SECTION_H

#include "geometry/solid/evaluate.h"

/* The part behind a plane, which keeps the solid's frame. */
GeometryStatus solid_behind(SolidContext *context, const Solid *solid, Plane plane,
                            const Solid **part);

/* The cut faces are the faces of `mesh`, to release, for which section_has_face holds. They are
 * those of the part behind the plane; or, if that part does not reach the plane, of the part
 * before it, so that a solid standing on the plane gives its footprint. */
GeometryStatus solid_section(SolidContext *context, const Solid *solid, Plane plane,
                             const Mesh **mesh);
bool section_has_face(const Mesh *mesh, size_t face, Plane plane);

#endif
