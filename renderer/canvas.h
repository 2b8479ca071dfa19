/* Cairo on an image, for pictures that are mostly boxes and words. */
#ifndef MONGE_RENDERER_CANVAS_H
#define MONGE_RENDERER_CANVAS_H

#include <cairo.h>

#include "renderer/image.h"

/* Starts painting on an image. With NULL it can only measure text. */
cairo_t *canvas_open(Image *image);

/* If painting failed, this frees the image and says why. */
bool canvas_close(cairo_t *cairo, Image *image, Error *error);

/* 0xRRGGBB. */
void canvas_colour(cairo_t *cairo, uint32_t rgb);
void canvas_font(cairo_t *cairo, double size, bool bold);

/* Text is UTF-8 on one line. */
double canvas_text_width(cairo_t *cairo, const char *text);

#endif
