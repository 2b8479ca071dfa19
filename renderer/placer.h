/* Finds room for text, on a grid of tiles: a few pixels each, or a terminal's cells. */
#ifndef MONGE_RENDERER_PLACER_H
#define MONGE_RENDERER_PLACER_H

#include "renderer/linework.h"

typedef struct {
    Spot size, tile;
    int columns, rows;
    uint8_t *costs; /* of covering each tile */
} Placer;

/* Text will avoid the lines, and never cover a dot, an arrowhead, other text or the pane's edge.
 * `clearance` is the room kept round dots and arrowheads. False when memory runs out. */
bool placer_create(const Linework *linework, Spot tile, double clearance, Placer *placer);
void placer_free(Placer *placer);

/* Keeps text out of a rectangle. */
void placer_reserve(Placer *placer, Spot corner, Spot size);

/* Takes room of a size for a label or caption, and gives its top left corner. False if there is
 * none. */
bool placer_place(Placer *placer, const Mark *mark, Spot size, Spot *corner);

#endif
