/* Scenes drawn to pixels by cairo. */
#ifndef MONGE_RENDERER_DIAGRAM_H
#define MONGE_RENDERER_DIAGRAM_H

#include "renderer/image.h"
#include "renderer/sheet.h"
#include "support/parallel.h"

/* What a picture shows; any may be NULL. With only one of `expected` and `yours`, everything keeps
 * its own style. With both, the picture is a comparison: what is given fades, and what is missing,
 * what is extra and what agrees differ in more than colour. */
typedef struct {
    const Scene *given, *expected, *yours;
} Layers;

/* These only save time. The first loads cairo now, if it is not loaded. The second starts loading
 * it and the font beside other work, and no process may be forked until that has ended. */
void diagram_load(void);
Aside diagram_prepare(void);

/* What is compared: the shapes alone, with no text, notes, tints, grid or axes. Equal geometry
 * draws equally. `outside` (may be NULL) says whether a bounded shape or the start of a ray leaves
 * its pane, or a line or plane misses every pane. */
bool diagram_linework(const Layers *layers, const Sheet *sheet, Image *image, bool *outside,
                      Error *error);

/* What people see: the linework over a grid and axes, with tints, notes, labels and the views'
 * names; a key for a comparison; and a pointer to whatever lies outside the frame. */
bool diagram_picture(const Layers *layers, const Sheet *sheet, Image *image, Error *error);

#endif
