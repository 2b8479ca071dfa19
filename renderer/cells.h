/* Scenes drawn as terminal text: braille dots, or ASCII strokes, with readable labels. */
#ifndef MONGE_RENDERER_CELLS_H
#define MONGE_RENDERER_CELLS_H

#include "renderer/diagram.h"

/* The pixels of a sheet that one cell covers. */
enum { CELL_WIDTH = 8, CELL_HEIGHT = 16 };

typedef enum {
    CELL_PLAIN,   /* in its own colour */
    CELL_FAINT,   /* axes, and what is given in a comparison */
    CELL_MISSING, /* expected, and not in yours */
    CELL_EXTRA,   /* yours, and not expected */
    CELL_AGREED
} CellTone;

typedef struct {
    uint32_t character; /* one column wide; a space when empty */
    Colour colour;
    CellTone tone;
} Cell;

typedef struct {
    int columns, rows;
    Cell *cells; /* row by row */
} Cells;

/* A sheet of one view, framed on what is given and expected (on `yours` only when both are NULL).
 * A cell is taken to be twice as tall as it is wide. */
Sheet cells_fit(const Layers *layers, const View *view, int columns, int rows);

/* What is missing is dotted and what is extra is solid, so that a comparison reads without colour.
 * A point is a disc, a ring if it is missing and a diamond if it is extra; in ASCII, o ? and x. A
 * sheet of several panes gets their titles in place of axes. Each side is from 1 to 1000 cells. */
bool cells_draw_sheet(const Layers *layers, const Sheet *sheet, bool ascii, Cells *cells,
                      Error *error);

void cells_free(Cells *cells);

#endif
