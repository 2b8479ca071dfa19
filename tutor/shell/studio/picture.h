/* The one place where a drawing is put into a pane. A picture is made on the painting thread, for
 * a sheet with CELL_WIDTH by CELL_HEIGHT pixels to each cell, and put on screen by the main one. */
#ifndef MONGE_TUTOR_SHELL_STUDIO_PICTURE_H
#define MONGE_TUTOR_SHELL_STUDIO_PICTURE_H

#include "renderer/spot.h"
#include "tutor/shell/terminal.h"
#include "tutor/shell/text/drawing.h"

/* All zeros is an empty picture. */
typedef struct {
    Medium medium; /* that it was made for */
    Plate *plate;  /* or NULL, and then it is the page */
    Page page;
    bool differs;    /* it shows something missing or extra */
    double crowding; /* the share of its braille lines that have run together; 0 for a plate */
} Picture;

/* In pixels where the terminal shows them, and otherwise in characters. */
Picture picture_make(const Terminal *terminal, const Layers *layers, const Sheet *sheet,
                     Emphasis emphasis);
void picture_put(Terminal *terminal, const Picture *picture, Area area);

/* Whether the terminal has since told of another way to show it. */
bool picture_is_stale(const Terminal *terminal, const Picture *picture);

/* Where the middle of one of its cells is, on the sheet that it was made from. */
Spot picture_spot(const Picture *picture, int column, int row);

void picture_free(Picture *picture);

#endif
