/* The graph paper behind a drawing. */
#ifndef MONGE_RENDERER_GRID_H
#define MONGE_RENDERER_GRID_H

#include "renderer/linework.h"

/* Adds grid lines at a round step of at least `spacing` pixels, their numbers, and the named axes.
 * A plan or elevation is ruled all over; any other view gets, with `ground`, a patch of it. */
void grid_trace(const Sheet *sheet, const Pane *pane, double spacing, bool ground,
                Linework *linework);

/* An oblique view hides height, so a scene's points and frames, if they are few, are joined to the
 * ground below them. The scene may be NULL. */
void grid_plumb_lines(const Scene *scene, const Sheet *sheet, const Pane *pane, Linework *linework);

/* In a view that is no plan or elevation, adds three small arrows that show the axes' directions.
 */
void grid_triad(const Pane *pane, Linework *linework);

#endif
