/* The steps of likeness_compare: pixels are marked, marks are gathered into patches, and the
 * patches are drawn. */
#ifndef MONGE_GRADER_LIKENESS_PARTS_H
#define MONGE_GRADER_LIKENESS_PARTS_H

#include <stdlib.h>

#include "renderer/image.h"

/* Levels, out of 255, that rounding and palettes may move a channel by. */
enum { LIKENESS_NOISE = 8 };

typedef enum { MARK_NONE, MARK_MISSING, MARK_EXTRA, MARK_RECOLOURED, MARK_KINDS } Mark;

/* Two pictures of one size. */
typedef struct {
    const Image *reference, *other;
    uint32_t paper;
    uint8_t *marks; /* a Mark for each pixel */
} Overlay;

/* Marks that lie near each other. */
typedef struct {
    size_t counts[MARK_KINDS];
    int left, top, right, bottom; /* inclusive */
} Patch;

static inline int likeness_larger(int a, int b) {
    return a > b ? a : b;
}

static inline int likeness_smaller(int a, int b) {
    return a < b ? a : b;
}

static inline int likeness_channel_gap(uint32_t a, uint32_t b, int shift) {
    return abs((int)(a >> shift & 0xFF) - (int)(b >> shift & 0xFF));
}

/* The largest difference in any channel. From the paper, it is the strength of a pixel's ink. */
static inline int likeness_contrast(uint32_t a, uint32_t b) {
    return likeness_larger(
        likeness_channel_gap(a, b, 16),
        likeness_larger(likeness_channel_gap(a, b, 8), likeness_channel_gap(a, b, 0)));
}

/* Marks the pixels that have no counterpart; the marks start as MARK_NONE. With `plainly`,
 * a counterpart must be in the very same place. */
void likeness_mark(const Overlay *overlay, bool plainly);

/* Draws the patches over the faded ink, on a white picture of the overlay's size. */
void likeness_draw(const Overlay *overlay, const Patch *patches, size_t count, Image *picture);

#endif
