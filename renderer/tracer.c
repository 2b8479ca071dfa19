#include "renderer/tracer.h"

#define LABEL_INSET 14.0

Spot tracer_spot(const Tracer *tracer, Vector point) {
    return spot_of_point(tracer->pane, tracer->sheet->scale, point);
}

static Mark mark_of(const Tracer *tracer, MarkKind kind, Spot a, Spot b, Spot c) {
    Mark mark = tracer->look;
    mark.kind = (uint8_t)kind;
    mark.a = a;
    mark.b = b;
    mark.c = c;
    return mark;
}

void tracer_mark(Tracer *tracer, MarkKind kind, Spot a, Spot b, Spot c) {
    if (tracer->linework) {
        linework_add(tracer->linework, mark_of(tracer, kind, a, b, c));
    }
}

void tracer_stroke(Tracer *tracer, Spot a, Spot b) {
    tracer_mark(tracer, MARK_STROKE, a, b, (Spot){0, 0});
    tracer->shows = tracer->shows || spot_clip(&a, &b, tracer->size, 0);
}

void tracer_segment(Tracer *tracer, Vector a, Vector b) {
    Spot from = tracer_spot(tracer, a), to = tracer_spot(tracer, b);
    if (tracer_is_veiled(tracer)) {
        tracer_veiled(tracer, a, b);
        tracer->shows = tracer->shows || spot_clip(&from, &to, tracer->size, 0);
    } else {
        tracer_stroke(tracer, from, to);
    }
}

void tracer_label(Tracer *tracer, const char *text, Spot at, Spot away, Spot slide) {
    if (text && tracer->overlay) {
        linework_add_text(tracer->linework, mark_of(tracer, MARK_LABEL, at, spot_unit(away), slide),
                          text);
    }
}

void tracer_label_along(Tracer *tracer, const char *text, Spot a, Spot b, double fraction,
                        Spot away) {
    if (text && tracer->overlay &&
        (spot_clip(&a, &b, tracer->size, -LABEL_INSET) || spot_clip(&a, &b, tracer->size, 0))) {
        tracer_label(tracer, text, spot_between(a, b, fraction), away,
                     spot_scale(spot_subtract(b, a), 0.5 * fmin(fraction, 1 - fraction)));
    }
}
