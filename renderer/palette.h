/* Fewer colours, for pictures that are only to be looked at. */
#ifndef MONGE_RENDERER_PALETTE_H
#define MONGE_RENDERER_PALETTE_H

#include "renderer/image.h"

/* Brings a drawing down to 256 colours, whose PNG is smaller and is written in half the time. Flat
 * areas keep their colours, and no channel elsewhere moves by more than 15. A picture that cannot
 * be treated so is left as it is. */
void palette_reduce(Image *image);

#endif
