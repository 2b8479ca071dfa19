/* A plain rasteriser for linework too dense for cairo, whose time grows with every crossing. */
#ifndef MONGE_RENDERER_RASTER_H
#define MONGE_RENDERER_RASTER_H

#include "renderer/linework.h"

/* Coverage, a byte to a pixel. Overlaps keep the greater, so order and repeats change nothing. */
typedef struct {
    uint8_t *pixels;
    int width, height, stride;
    int skip; /* a line is inked at every so many pixels; 1 for all */
} Raster;

/* A line of no length is a disc. The ends are within a few thousand pixels of the raster. */
void raster_line(const Raster *raster, Spot a, Spot b, double width);

#endif
