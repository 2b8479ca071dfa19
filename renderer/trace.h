/* From a scene to the linework of one pane. */
#ifndef MONGE_RENDERER_TRACE_H
#define MONGE_RENDERER_TRACE_H

#include "renderer/linework.h"

/* Adds the scene (which may be NULL) in one tone. With `overlay` come notes, labels, tints and
 * pointers to what is out of frame. */
void trace_scene(const Scene *scene, const Sheet *sheet, const Pane *pane, Tone tone, bool overlay,
                 Linework *linework);

/* Whether a bounded shape or the start of a ray leaves any pane, or a line or plane misses all. */
bool trace_outside(const Scene *scene, const Sheet *sheet);

#endif
