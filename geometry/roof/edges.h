/* The edges of a roof, by the names that a roofer gives them. */
#ifndef MONGE_GEOMETRY_ROOF_EDGES_H
#define MONGE_GEOMETRY_ROOF_EDGES_H

#include "geometry/roof/faces.h"

typedef enum {
    ROOF_RIDGE,    /* a level top edge */
    ROOF_HIP,      /* a sloping fold that sheds water */
    ROOF_VALLEY,   /* a fold that gathers water */
    ROOF_KERB,     /* a level fold where one slope changes its pitch */
    ROOF_EAVE,     /* a free, level bottom edge */
    ROOF_VERGE,    /* a free, sloping edge */
    ROOF_ABUTMENT, /* where a roof stops against a wall */
    ROOF_EDGE_KINDS
} RoofEdgeKind;

typedef struct {
    Segment segment;
    RoofEdgeKind kind;
} RoofEdge;

/* From a structure and its roof_faces. Each edge is listed once, and as long as it runs straight.
 * The block is an array of RoofEdge, to free with free(). */
GeometryStatus roof_edges(SolidContext *context, Roofscape structure, Block faces, Block *edges);

#endif
