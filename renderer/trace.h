/* From a scene to the linework of one pane. */
#ifndef MONGE_RENDERER_TRACE_H
#define MONGE_RENDERER_TRACE_H

#include "renderer/linework.h"

/* A scene, which may be NULL, and the empty linework that it goes to. Without a linework it only
 * hides. */
typedef struct {
    const Scene *scene;
    Tone tone;
    Linework *linework;
} Traced;

/* Two scenes that hide each other; they may share a linework. The first takes the wash. */
void trace_together(const Traced layers[2], const Sheet *sheet, const Pane *pane, bool overlay);

/* Fills an empty linework with a scene (which may be NULL) in one tone. With `overlay` come notes,
 * labels, tints and pointers to what is out of frame. */
void trace_scene(const Scene *scene, const Sheet *sheet, const Pane *pane, Tone tone, bool overlay,
                 Linework *linework);

/* Whether a bounded shape or the start of a ray leaves any pane, or a line or plane misses all. */
bool trace_outside(const Scene *scene, const Sheet *sheet);

#endif
