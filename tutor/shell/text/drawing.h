/* Scenes as rows of a page: the one place where the tutor turns geometry into something to show. */
#ifndef MONGE_TUTOR_SHELL_TEXT_DRAWING_H
#define MONGE_TUTOR_SHELL_TEXT_DRAWING_H

#include "renderer/diagram.h"
#include "tutor/shell/text/page.h"

/* Adds `rows` rows of `columns` columns, or the reason why it cannot. Returns whether the drawing
 * shows anything missing or extra. */
bool drawing_add(Page *page, const Layers *layers, const View *view, int columns, int rows);

typedef struct {
    const Scene *marked; /* drawn over the rest; may be NULL */
    Look marking;
    bool dimmed;
} Emphasis;

/* The same for a sheet from cells_fit. */
bool drawing_add_framed(Page *page, const Layers *layers, const Sheet *sheet, Emphasis emphasis);

/* Adds to the last row what the strokes of a comparison mean. */
void drawing_add_key(Page *page);

/* Adds to the last row what people call a view: in full if that takes at most `room` columns. */
void drawing_add_view_name(Page *page, Look look, const View *view, int room);

#endif
