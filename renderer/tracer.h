/* What the tracing of shapes and of notes share: one element on its way to one pane. */
#ifndef MONGE_RENDERER_TRACER_H
#define MONGE_RENDERER_TRACER_H

#include "geometry/curve/curve.h"
#include "renderer/hidden/veil.h"

typedef struct {
    const Sheet *sheet;
    const Pane *pane;
    Spot size;
    Linework *linework; /* NULL to learn only `shows` and `leaves` */
    Veil *veil;
    bool hiding; /* whether anything is opaque */
    bool overlay;
    Mark look; /* the element, tone and style of the marks to come */
    bool shows, leaves;
} Tracer;

Spot tracer_spot(const Tracer *tracer, Vector point);
void tracer_mark(Tracer *tracer, MarkKind kind, Spot a, Spot b, Spot c);
void tracer_stroke(Tracer *tracer, Spot a, Spot b);

/* Whether lines must go through the veil, and so keep their depth. */
static inline bool tracer_is_veiled(const Tracer *tracer) {
    return tracer->linework && (tracer->hiding || tracer->veil->cut);
}

/* What is seen of a segment of the model. */
void tracer_segment(Tracer *tracer, Vector a, Vector b);

/* The same for a side of a bounded shape, which also notes whether it leaves the pane. */
void tracer_side(Tracer *tracer, Vector a, Vector b);

/* If `far` is out of frame, notes it, and points to where the way from `near` leaves the pane. */
void tracer_watch(Tracer *tracer, Spot near, Spot far);

/* Through the veil: a segment of the model; a segment of pane space that lies on a solid; and a
 * circle, which is left to the caller (giving false) if all of it is seen. */
void tracer_veiled(Tracer *tracer, Vector a, Vector b);
void tracer_exact_line(void *tracer, Vector a, Vector b);
bool tracer_veiled_circle(Tracer *tracer, Circle circle);

/* The marks of the element in `look`, whatever its kind. */
void tracer_shape(Tracer *tracer);

/* These also add the element's label and tint. */
void tracer_path(Tracer *tracer, Path path, bool closed);
void tracer_curve(Tracer *tracer, const Curve *curve);
void tracer_region(Tracer *tracer, Block block);

void tracer_solid(Tracer *tracer, const SolidFigure *solid);

void tracer_surface(Tracer *tracer, Block block);

/* As MARK_LABEL describes; `text` may be NULL. */
void tracer_label(Tracer *tracer, const char *text, Spot at, Spot away, Spot slide);

/* Labels the visible part of a segment at a fraction of its length, on the side `away`. */
void tracer_label_along(Tracer *tracer, const char *text, Spot a, Spot b, double fraction,
                        Spot away);

/* Angle marks, dimensions and lone labels. */
void tracer_note(Tracer *tracer);

#endif
