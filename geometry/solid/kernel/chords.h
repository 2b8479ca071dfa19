/* A curve that is plotted point by point has flat faces, which say nothing of a sag. They are given
 * one where they follow a curved surface of a trusted solid. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_CHORDS_H
#define MONGE_GEOMETRY_SOLID_KERNEL_CHORDS_H

#include "geometry/solid/kernel/leeway.h"

typedef struct {
    Gauge *trusted, *plotted; /* both filed */
    const Solid *solid;       /* the plotted one */
    Leeway *leeway;           /* its `gentle` is the most that a chord may turn by */
    double margin;            /* surfaces this near are the same */
} Chords;

/* The greatest sag that a gauge's curved surfaces would have, in facets of `turn` radians. */
double chords_deepest(const Gauge *gauge, double turn);

/* Deepens the sags of the faces that are chords, and says whether there were any. */
bool chords_allow(Chords chords);

#endif
