/* Sixel images, by libchafa. That brings glib with it, so it is loaded only when it is needed. */
#ifndef MONGE_TUTOR_SHELL_GRAPHICS_SIXEL_H
#define MONGE_TUTOR_SHELL_GRAPHICS_SIXEL_H

#include <stdint.h>

#include "support/buffer.h"

enum { SIXEL_COLOURS = 256, SIXEL_BAND = 6 };

typedef struct Chafa Chafa;

/* NULL if the library is not installed. The result is the caller's to free(); the library stays,
 * as glib cannot be unloaded. */
Chafa *sixel_load(void);

/* Appends an image of three bytes to a pixel. Sixel comes in bands of six rows, and the rows after
 * the last whole band are left out, so that the image never spills onto the text below. */
void sixel_add(const Chafa *chafa, const uint8_t *pixels, int width, int height, uint32_t paper,
               Buffer *bytes);

#endif
