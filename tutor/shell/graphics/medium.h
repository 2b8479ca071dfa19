/* How a terminal shows pictures. */
#ifndef MONGE_TUTOR_SHELL_GRAPHICS_MEDIUM_H
#define MONGE_TUTOR_SHELL_GRAPHICS_MEDIUM_H

#include <stdbool.h>
#include <stdint.h>

/* PROTOCOL_AUTO is only ever a wish, and never a medium's protocol. */
typedef enum {
    PROTOCOL_BRAILLE,
    PROTOCOL_SIXEL,
    PROTOCOL_KITTY,
    PROTOCOL_ITERM2,
    PROTOCOL_AUTO
} Protocol;

/* A plain value. All zeros is braille. */
typedef struct {
    Protocol protocol;
    int cell_width, cell_height; /* in pixels */
    int widest, tallest;         /* the pixels of the largest image that it takes */
    uint32_t paper;              /* its background, as 0xRRGGBB; white if it does not say */
} Medium;

static inline bool medium_equals(Medium a, Medium b) {
    return a.protocol == b.protocol && a.cell_width == b.cell_width &&
           a.cell_height == b.cell_height && a.widest == b.widest && a.tallest == b.tallest &&
           a.paper == b.paper;
}

#endif
