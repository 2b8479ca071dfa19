/* Whole scenes as marks: first what is opaque in them, then each element through that. */
#include "renderer/trace.h"

#include "renderer/hidden/opaque.h"
#include "renderer/tracer.h"

enum { LAYERS = 2 };

typedef struct {
    const Traced *layers;
    Tracer tracer; /* all that the elements share */
} Tracing;

static Tracer tracer_for(const Tracing *tracing, int layer, const Element *element) {
    Style style = element->style;
    Tracer tracer = tracing->tracer;
    tracer.linework = tracing->layers[layer].linework;
    tracer.look =
        (Mark){.element = element,
               .tone = (uint8_t)tracing->layers[layer].tone,
               .colour = (uint8_t)(style.colour == COLOUR_DEFAULT ? COLOUR_BLACK : style.colour),
               .weight = (uint8_t)style.weight,
               .dash = (uint8_t)style.dash};
    return tracer;
}

static void add_piercing(void *context, const Body *owner, Vector a, Vector b) {
    Tracer tracer = tracer_for(context, owner->layer, owner->element);
    if (tracer.linework) {
        tracer_exact_line(&tracer, a, b);
    }
}

static void trace_layer(const Tracing *tracing, int layer) {
    const Scene *scene = tracing->layers[layer].scene;
    const Linework *linework = tracing->layers[layer].linework;
    for (size_t i = 0; scene && linework && i < scene->count && !linework->failed; i++) {
        Tracer tracer = tracer_for(tracing, layer, &scene->elements[i]);
        if (scene->elements[i].role == ROLE_SHAPE) {
            tracer_shape(&tracer);
        } else if (tracer.overlay) {
            tracer_note(&tracer);
        }
    }
}

/* False if hiding took too much work. */
static bool attempt(Tracing tracing) {
    const Traced *layers = tracing.layers;
    const Pane *pane = tracing.tracer.pane;
    Veil veil = veil_for(tracing.tracer.sheet, pane);
    tracing.tracer.veil = &veil;
    for (int i = 0; tracing.tracer.hiding && i < LAYERS; i++) {
        opaque_gather(&veil, layers[i].scene, i, pane->view.shaded);
    }
    veil_close(&veil);
    for (int i = 0; i < LAYERS && (veil.work >= 0 || !tracing.tracer.hiding); i++) {
        trace_layer(&tracing, i);
    }
    opaque_piercings(&veil, add_piercing, &tracing);
    bool finished = veil.work >= 0;
    if (finished && tracing.tracer.overlay && layers[0].linework) {
        opaque_wash(&veil, layers[0].tone == TONE_PLAIN, layers[0].linework);
    }
    for (int i = 0; i < LAYERS; i++) {
        if (layers[i].linework) {
            layers[i].linework->failed |= veil.failed;
            layers[i].linework->unhidden |= !finished;
        }
    }
    veil_free(&veil);
    return finished;
}

void trace_together(const Traced layers[2], const Sheet *sheet, const Pane *pane, bool overlay) {
    Tracing tracing = {layers,
                       {.sheet = sheet,
                        .pane = pane,
                        .size = {pane->width, pane->height},
                        .hiding = pane->view.hidden != HIDDEN_SHOWN &&
                                  (opaque_any(layers[0].scene) || opaque_any(layers[1].scene)),
                        .overlay = overlay}};
    if (attempt(tracing) || !tracing.tracer.hiding) {
        return;
    }
    for (int i = 0; i < LAYERS; i++) {
        if (layers[i].linework) {
            linework_free(layers[i].linework);
            *layers[i].linework = (Linework){.size = tracing.tracer.size, .unhidden = true};
        }
    }
    tracing.tracer.hiding = false;
    attempt(tracing);
}

void trace_scene(const Scene *scene, const Sheet *sheet, const Pane *pane, Tone tone, bool overlay,
                 Linework *linework) {
    trace_together((Traced[]){{scene, tone, linework}, {0}}, sheet, pane, overlay);
}

static bool is_outside(const Element *element, const Sheet *sheet, Veil *veils) {
    bool shows = false, leaves = false;
    for (int k = 0; k < sheet->count; k++) {
        const Pane *pane = &sheet->panes[k];
        Tracer tracer = {sheet,
                         pane,
                         {pane->width, pane->height},
                         .veil = &veils[k],
                         .look = {.element = element, .weight = (uint8_t)element->style.weight}};
        tracer_shape(&tracer);
        shows |= tracer.shows;
        leaves |= tracer.leaves;
    }
    bool endless = element->shape.kind == SHAPE_LINE || element->shape.kind == SHAPE_PLANE;
    return leaves && !(endless && shows);
}

bool trace_outside(const Scene *scene, const Sheet *sheet) {
    Veil veils[SHEET_VIEW_LIMIT];
    for (int k = 0; k < sheet->count; k++) {
        veils[k] = veil_for(sheet, &sheet->panes[k]);
    }
    bool outside = false;
    for (size_t i = 0; scene && i < scene->count && !outside; i++) {
        outside =
            scene->elements[i].role == ROLE_SHAPE && is_outside(&scene->elements[i], sheet, veils);
    }
    for (int k = 0; k < sheet->count; k++) {
        veil_free(&veils[k]);
    }
    return outside;
}
