/* Turns strokes and ellipses into short straight pieces, clipped and dashed. */
#ifndef MONGE_RENDERER_PEN_H
#define MONGE_RENDERER_PEN_H

#include "renderer/linework.h"

typedef struct {
    void (*piece)(void *context, Spot a, Spot b);
    void *context;
    Spot size;        /* of the pane */
    double tolerance; /* how far a piece may stray from a curve */
    bool dashes;      /* false draws every line solid */
} Pen;

void pen_draw(const Pen *pen, const Mark *mark);

/* A tolerance of `finest`, loosened when there is so much ink that curves would take too long. */
double pen_tolerance(double finest, double ink);

#endif
