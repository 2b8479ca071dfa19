/* How two solids differ in the space that they fill, allowing for faceting. docs/solids.md gives
 * the method and its limits. The first solid is the trusted one. These fail as evaluation does. */
#ifndef MONGE_GEOMETRY_SOLID_CONTRAST_H
#define MONGE_GEOMETRY_SOLID_CONTRAST_H

#include "geometry/solid/evaluate.h"

typedef struct {
    double distance; /* surfaces this near are the same */
    bool faceted;    /* facets are meant, and do not stand for a curved surface */
    bool coarse;     /* even a hexagon stands for a circle: for telling why two solids differ */
} SolidRule;

/* False if there is a point that is plainly in one and plainly out of the other. */
GeometryStatus solid_alike(SolidContext *context, const Solid *a, const Solid *b, SolidRule rule,
                           bool *alike);

/* The connected pieces of one solid that are not in another, without those that faceting explains.
 */
typedef struct {
    size_t count;
    double volume;  /* of all */
    Bounds largest; /* round the one of most volume */
} SolidExcess;

/* What the second solid lacks; or with `surplus`, what it has too much of. */
GeometryStatus solid_excess(SolidContext *context, const Solid *a, const Solid *b, SolidRule rule,
                            bool surplus, SolidExcess *excess);

#endif
