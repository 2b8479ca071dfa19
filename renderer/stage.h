/* The stage is the box of space that a sheet shows. It gives endless shapes a place and a size
 * that do not depend on how they were built. */
#ifndef MONGE_RENDERER_STAGE_H
#define MONGE_RENDERER_STAGE_H

#include "renderer/sheet.h"

/* Directions nearer than this are taken as the same: far above rounding, far below a pixel. */
#define STAGE_ALIGNED 1e-6

typedef struct {
    double low, high;
} Extent;

typedef struct {
    Bounds box;   /* never thin */
    Vector focus; /* endless shapes are shown where they come nearest to this */
    Bounds core;  /* shown besides the scenes: the world's origin, or room around a lone point */
    double size;
} Stage;

Stage stage_of(const Scene *const *scenes, size_t count);

/* How far what must be seen in a view stretches along a unit direction. */
Extent stage_extent(const Stage *stage, const Scene *const *scenes, size_t count, const View *view,
                    Vector direction);

/* Whether everything lies in the ground plane. A frame's z axis may stand out of it. */
bool stage_is_flat(const Scene *scene);

Vector stage_middle(Bounds box);

/* The corners, in order, of the rectangle that stands for a plane. It holds all of the plane that
 * is in the box. */
void stage_patch(Bounds box, Plane plane, Vector corners[4]);

bool stage_edge_on(const View *view, Vector normal);

#endif
