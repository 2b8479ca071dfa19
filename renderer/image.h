/* Pixels, and PNG files through libpng. */
#ifndef MONGE_RENDERER_IMAGE_H
#define MONGE_RENDERER_IMAGE_H

#include <stdint.h>

#include "support/buffer.h"
#include "support/error.h"

enum { IMAGE_SIDE_LIMIT = 8192 };

#define IMAGE_WHITE 0xFFFFFFFFU

/* Opaque pixels, row by row with no padding, each 0xFFRRGGBB: cairo's ARGB32. */
typedef struct {
    int width, height;
    uint32_t *pixels;
} Image;

/* White paper. */
bool image_create(int width, int height, Image *image, Error *error);
void image_free(Image *image);

/* The pixels are left unset, so a file that turns out to be damaged has cost no real memory. */
bool image_allocate(long width, long height, Image *image, Error *error);

/* The number of pixels. */
size_t image_area(const Image *image);

/* How many pixels, from one that exists, have its colour. */
size_t image_run(const Image *image, size_t start);

/* Reads any PNG up to IMAGE_SIDE_LIMIT a side, laying transparency over white. `note`, if not
 * NULL, receives the text that the file was written with, if it has any. */
bool image_read(const char *path, Image *image, Buffer *note, Error *error);

/* The same pixels and note (which may be NULL) always give the same bytes. */
bool image_encode(const Image *image, const char *note, Buffer *png, Error *error);
bool image_write(const Image *image, const char *note, const char *path, Error *error);

#endif
