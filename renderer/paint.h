/* Linework on a cairo surface whose origin is the pane's corner. */
#ifndef MONGE_RENDERER_PAINT_H
#define MONGE_RENDERER_PAINT_H

#include <cairo.h>

#include "renderer/linework.h"

/* Everything but text, in an order fixed by kind, tone, colour and weight. Touches no fonts.
 * False when memory runs out. */
bool paint_linework(cairo_t *cairo, const Linework *linework);

/* Sets the source to a tone's colour, or for TONE_PLAIN to `colour`. A `strength` below 1 lets the
 * paper through, and one above 1 darkens. */
void paint_ink(cairo_t *cairo, Tone tone, Colour colour, double strength);

#endif
