/* A flat area of pane space, known by the segments of its boundary in any order: a cut face, or a
 * filled shape. A point is inside when a ray from it crosses an odd number of them. */
#ifndef MONGE_RENDERER_HIDDEN_AREA_H
#define MONGE_RENDERER_HIDDEN_AREA_H

#include "renderer/hidden/veil.h"

typedef void SegmentTaker(void *context, Vector a, Vector b);

/* Adds the area to the veil, as trapezia. */
void area_cover(Veil *veil, const Segment *sides, size_t count, const Facet *look);

/* Lines at 45 degrees, placed by the paper so that they do not depend on the boundary's order. */
void area_hatch(Veil *veil, const Segment *sides, size_t count, SegmentTaker *take, void *context);

#endif
