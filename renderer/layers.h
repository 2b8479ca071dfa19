/* The layers of a picture as one linework, compared with each other where there are two. */
#ifndef MONGE_RENDERER_LAYERS_H
#define MONGE_RENDERER_LAYERS_H

#include "renderer/diagram.h"
#include "renderer/linework.h"

/* In a comparison each part of each line takes a tone: agreed where the other layer has the same
 * kind of mark within a pixel or so, else missing or extra. Styles are not compared. */
void layers_trace(const Layers *layers, const Sheet *sheet, const Pane *pane, bool overlay,
                  Linework *linework);

#endif
