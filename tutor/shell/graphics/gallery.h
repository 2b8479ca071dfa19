/* Keeps the pictures on the screen in step with its text.
 *
 * A frame says which cell of which plate each cell of the screen shows, and whatever is painted
 * later covers that. What is left is cut into patches. Those that have gone are removed before the
 * frame's text is sent. New ones are encoded in the background and follow it, though never while
 * the terminal is still busy with the last, so a slow one skips pictures and keeps up with keys. */
#ifndef MONGE_TUTOR_SHELL_GRAPHICS_GALLERY_H
#define MONGE_TUTOR_SHELL_GRAPHICS_GALLERY_H

#include "tutor/shell/background.h"
#include "tutor/shell/graphics/plate.h"

typedef struct Gallery Gallery;

/* Writes to standard output, starting with the first questions. NULL when memory runs out. */
Gallery *gallery_open(Protocol wish, Background *encoder);

/* The encoder must have been stopped. */
void gallery_close(Gallery *gallery);

/* Any thread may ask. */
Medium gallery_medium(Gallery *gallery);

/* Whether the medium has changed since this was last asked. */
bool gallery_take_change(Gallery *gallery);

void gallery_hear(Gallery *gallery, const char *reply);

/* How many rounds of questions the terminal has still to answer. */
int gallery_awaited(const Gallery *gallery);

/* Takes the size of a cell by the terminal's driver, which is 0 if that has none. */
void gallery_measure(Gallery *gallery, int cell_width, int cell_height);

void gallery_begin(Gallery *gallery, int width, int height);

/* With NULL the cell shows text. A plate must last until gallery_end. */
void gallery_set(Gallery *gallery, int left, int top, Plate *plate, int column, int row);

/* Call this before the frame's text is sent, and gallery_advance after. */
void gallery_end(Gallery *gallery);
void gallery_advance(Gallery *gallery);

/* Forgets all pictures until the next frame, as the screen is about to be cleared or left. With
 * `leaving`, answers still to come are no longer counted on: another program may read them. */
void gallery_clear(Gallery *gallery, bool leaving);

#endif
