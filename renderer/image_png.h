/* What reading and writing PNG files share. libpng reports a fault by longjmp, so whatever must be
 * freed afterwards lives in a structure that belongs to the caller of the function with setjmp. */
#ifndef MONGE_RENDERER_IMAGE_PNG_H
#define MONGE_RENDERER_IMAGE_PNG_H

#include <png.h>

#include "renderer/image.h"

enum { PALETTE_LIMIT = 256 };

#define NOTE_KEY "Monge"

static inline void on_fault(png_structp png, png_const_charp message) {
    error_format(png_get_error_ptr(png), "%s", message);
    png_longjmp(png, 1);
}

static inline void on_warning(png_structp png, png_const_charp message) {
    (void)png;
    (void)message;
}

#endif
