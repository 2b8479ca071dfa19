/* A drawing in pixels, for a block of a terminal's cells and in colours that suit its background.
 */
#ifndef MONGE_TUTOR_SHELL_GRAPHICS_PLATE_H
#define MONGE_TUTOR_SHELL_GRAPHICS_PLATE_H

#include "tutor/shell/graphics/medium.h"
#include "tutor/shell/text/drawing.h"

/* It never changes once it is made, so any thread may read it. */
typedef struct {
    Image image;
    Medium medium;
    int columns, rows;
    double reduction; /* pixels of the sheet that it was made from, to one of its own */
    uint64_t digest;  /* equal for equal pixels */
    bool differs;     /* it shows something missing or extra */
    int holders;
} Plate;

/* Draws a sheet from cells_fit. Where cells are not twice as tall as they are wide, it shows a
 * little more than the sheet, so that circles stay round. NULL for braille, for a plate of too many
 * pixels, and when memory runs out. */
Plate *plate_make(Medium medium, const Layers *layers, const Sheet *sheet, Emphasis emphasis);

/* Once a plate is shared, these are for the main thread alone. plate_drop takes NULL too. */
Plate *plate_hold(Plate *plate);
void plate_drop(Plate *plate);

#endif
