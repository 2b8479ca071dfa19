/* The two numerical methods that several kinds of curve share. */
#ifndef MONGE_GEOMETRY_CURVE_NUMERIC_H
#define MONGE_GEOMETRY_CURVE_NUMERIC_H

#include "geometry/vector.h"

#include <stddef.h>

/* Lobatto's rule on 0 to 1, exact up to degree 11. It takes in both ends, so no kink hides there.
 */
enum { NUMERIC_NODES = 7 };
typedef struct {
    double at, weight;
} Node;
extern const Node numeric_nodes[NUMERIC_NODES];

/* before x[i - 1] + own x[i] + after x[i + 1] = value, where the last and first are neighbours. */
typedef struct {
    double before, own, after;
    Vector value;
    double coupling; /* working space */
} Equation;

/* Leaves each x in its equation's `value`: not finite, if the system is singular. */
void numeric_solve(Equation *rows, size_t count);

#endif
