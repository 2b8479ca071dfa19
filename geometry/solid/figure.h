/* A solid as a shape: checked, kept in a scene, and compared. */
#ifndef MONGE_GEOMETRY_SOLID_FIGURE_H
#define MONGE_GEOMETRY_SOLID_FIGURE_H

#include "geometry/solid/evaluate.h"

/* One step of a script's work buys this many of the kernel's. */
#define SOLID_STEPS_A_STEP 4

/* The kernel's steps that drawing is charged for each unit of solid_figure_weight. */
#define SOLID_STEPS_A_SIDE 60

#define SOLID_CACHE_BYTES ((size_t)64 << 20)

/* A reference to the tree, whichever way the shape holds it. */
GeometryStatus solid_figure_tree(const SolidFigure *figure, const Solid **tree);

/* A figure that owns its tree and its parts, evaluating them unless `figure` has them. One that
 * cannot be evaluated has no parts; only running out of work or memory is a failure. */
GeometryStatus solid_figure_keep(SolidContext *context, const SolidFigure *figure,
                                 SolidFigure *kept);
void solid_figure_free(SolidFigure *kept);

/* How many sides of a path would cost as much to draw as these parts. */
size_t solid_figure_weight(const SolidPart *parts, size_t count);

Bounds solid_figure_bounds(const SolidFigure *figure);

/* Widens low and high to hold a kept figure along a unit direction. */
void solid_figure_reach(const SolidFigure *kept, Vector direction, double *low, double *high);

/* Whether two solids fill the same space, but for a layer of about this thickness. */
GeometryStatus solid_match(SolidContext *context, const Solid *expected, const Solid *actual,
                           double distance, bool *same);

#endif
