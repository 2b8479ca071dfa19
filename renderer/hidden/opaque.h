/* What in a scene hides what is behind it, and what follows from the veil that it makes. */
#ifndef MONGE_RENDERER_HIDDEN_OPAQUE_H
#define MONGE_RENDERER_HIDDEN_OPAQUE_H

#include "renderer/hidden/veil.h"

/* Whether a scene (which may be NULL) has a solid, a surface or a filled region that hides. */
bool opaque_any(const Scene *scene);

/* Adds those, and its flat filled polygons and circles. Bodies are marked with `layer`. */
void opaque_gather(Veil *veil, const Scene *scene, int layer, bool shaded);

/* Whether opaque_gather takes an element's fill, which then needs no tint. */
bool opaque_takes_fill(const Element *element);

/* The frame in which a circle is the unit circle about Z. */
Frame opaque_circle_frame(Circle circle);

typedef void PiercingTaker(void *context, const Body *owner, Vector a, Vector b);

/* Finds the lines along which the facets of two solids pass through each other. */
void opaque_piercings(Veil *veil, PiercingTaker *take, void *context);

/* Gives the linework its wash. Without `coloured` all of it is bare paper. */
void opaque_wash(Veil *veil, bool coloured, Linework *linework);

#endif
