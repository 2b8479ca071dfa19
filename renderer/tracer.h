/* What the tracing of shapes and of notes share: one element on its way to one pane. */
#ifndef MONGE_RENDERER_TRACER_H
#define MONGE_RENDERER_TRACER_H

#include "geometry/curve/curve.h"
#include "renderer/linework.h"

typedef struct {
    const Sheet *sheet;
    const Pane *pane;
    Spot size;
    Linework *linework; /* NULL to learn only `shows` and `leaves` */
    bool overlay;
    Mark look; /* the element, tone and style of the marks to come */
    bool shows, leaves;
} Tracer;

Spot tracer_spot(const Tracer *tracer, Vector point);
void tracer_mark(Tracer *tracer, MarkKind kind, Spot a, Spot b, Spot c);
void tracer_stroke(Tracer *tracer, Spot a, Spot b);

/* A stroke of a bounded shape, which also notes whether it leaves the pane. */
void tracer_side(Tracer *tracer, Spot a, Spot b);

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
