/* A rectangle of a plate at a place on the screen, and the bytes that put it there or remove it. */
#ifndef MONGE_TUTOR_SHELL_GRAPHICS_PATCH_H
#define MONGE_TUTOR_SHELL_GRAPHICS_PATCH_H

#include "tutor/shell/graphics/plate.h"
#include "tutor/shell/graphics/sixel.h"

typedef struct {
    Plate *plate;
    int column, row;              /* its first cell in the plate */
    int left, top, width, height; /* its cells on the screen */
    unsigned id;                  /* what kitty knows it by; not 0 */
} Patch;

/* These move the cursor. `chafa` is needed only for sixel. When memory runs out, `bytes` fails. */
void patch_add(const Patch *patch, const Chafa *chafa, Buffer *bytes);
void patch_add_removal(const Patch *patch, Buffer *bytes);

void patch_add_base64(Buffer *text, const char *bytes, size_t size);

#endif
