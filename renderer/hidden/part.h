/* One part of a solid, brought into pane space and cut by the section if there is one. */
#ifndef MONGE_RENDERER_HIDDEN_PART_H
#define MONGE_RENDERER_HIDDEN_PART_H

#include "geometry/solid/evaluate.h"
#include "renderer/hidden/veil.h"

/* A section falls this far behind its plane, so that a face in the plane is cut like the rest. */
#define PART_KERF 0.00731

typedef enum { FACING_AWAY, FACING_EDGE_ON, FACING_VIEWER } Facing;

/* Its arrays are the veil's scratch, and last until another part is brought in. */
typedef struct {
    const Mesh *mesh;
    const Vector *points;
    const uint8_t *facing; /* for each face */
    Bounds box;
    bool cut; /* the section passes through it */
} SeenPart;

/* False if none of it is left, or memory runs out. */
bool part_see(Veil *veil, const SolidPart *part, SeenPart *seen);

/* Adds the faces that face the viewer, and the cut face. */
void part_cover(Veil *veil, const SeenPart *part, Facet look);

/* The boundary of the cut face, in the veil's scratch. */
const Segment *part_rim(Veil *veil, const SeenPart *part, size_t *count);

/* Adds what the section leaves of a convex polygon. */
void part_cover_polygon(Veil *veil, const Vector *corners, size_t count, const Facet *look);

#endif
