/* The text of a picture. Only this part of the renderer touches fonts. */
#ifndef MONGE_RENDERER_LETTERING_H
#define MONGE_RENDERER_LETTERING_H

#include "renderer/paint.h"

/* Writes a pane's title, its labels and captions, and with `key` what a comparison's tones mean.
 * False when memory runs out. */
bool lettering_paint(cairo_t *cairo, const Linework *linework, const char *title, bool key);

#endif
