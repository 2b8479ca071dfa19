/* The one place where a drawing is put into a pane. A picture is made on the painting thread, for
 * a sheet with CELL_WIDTH by CELL_HEIGHT pixels to each cell, and put on screen by the main one. */
#ifndef MONGE_TUTOR_SHELL_STUDIO_PICTURE_H
#define MONGE_TUTOR_SHELL_STUDIO_PICTURE_H

#include "tutor/shell/terminal.h"
#include "tutor/shell/text/drawing.h"

/* All zeros is an empty picture. */
typedef struct {
    Page page;
    bool differs; /* it shows something missing or extra */
} Picture;

/* Reads only those facts of the terminal that never change. */
Picture picture_make(const Terminal *terminal, const Layers *layers, const Sheet *sheet,
                     Emphasis emphasis);
void picture_put(Terminal *terminal, const Picture *picture, Area area);
void picture_free(Picture *picture);

#endif
