/* A sheet's views as flat geometry at full size. The first keeps the model's own coordinates. */
#include <stdio.h>

#include "renderer/export/backend.h"
#include "renderer/layers.h"
#include "renderer/pen.h"

/* Pixels. */
#define FACETING 0.05
#define ROUND 1e-6

typedef struct {
    Export *export;
    Vector corner; /* where the pane's top left lies */
} Laying;

static Vector lay(const Laying *laying, Spot spot) {
    return vector_along(laying->corner, (Vector){spot.x, -spot.y, 0}, laying->export->pixel);
}

static void lay_piece(void *context, Spot a, Spot b) {
    const Laying *laying = context;
    const Vector ends[] = {lay(laying, a), lay(laying, b)};
    laying->export->backend->path(laying->export, (Path){ends, 2}, false);
}

static void lay_mark(Laying *laying, const Linework *linework, const Mark *mark) {
    Export *export = laying->export;
    double radius = spot_length(mark->b);
    if (mark->kind == MARK_ELLIPSE && !mark->half && radius - spot_length(mark->c) < ROUND) {
        Circle circle = {lay(laying, mark->a), {0, 0, 1}, radius * export->pixel};
        export->backend->arc(export, (Arc){.circle = circle});
    } else if (mark->kind == MARK_STROKE) {
        lay_piece(laying, mark->a, mark->b);
    } else if (mark->kind == MARK_ELLIPSE) {
        pen_draw(&(Pen){lay_piece, laying, linework->size, FACETING, false}, mark);
    } else if (mark->kind == MARK_HEAD) {
        Spot wing = spot_scale(spot_turn(spot_subtract(mark->b, mark->a)), 0.3);
        lay_piece(laying, mark->a, spot_add(mark->b, wing));
        lay_piece(laying, mark->a, spot_subtract(mark->b, wing));
    } else if (mark->kind == MARK_DOT || mark->kind == MARK_RING) {
        export->backend->point(export, lay(laying, mark->a));
    } else if (mark->kind == MARK_LABEL || mark->kind == MARK_CAPTION) {
        export->backend->text(export, lay(laying, mark->a), linework_text(linework, mark));
    }
}

void export_walk_views(Export *export) {
    static const char *const SORTS[] = {
        [SORT_HIDDEN] = "hidden", [SORT_CUT] = "cut", [SORT_HATCHING] = "hatching"};
    const Sheet *sheet = export->request->sheet;
    const Pane *first = &sheet->panes[0];
    Vector middle = {vector_dot(first->centre, first->view.right),
                     vector_dot(first->centre, first->view.up), 0};
    for (const Pane *pane = first; pane < first + sheet->count && !export->failed; pane++) {
        Laying laying = {export, middle};
        laying.corner = lay(&laying, (Spot){pane->left - first->left - first->width / 2,
                                            pane->top - first->top - first->height / 2});
        Linework linework = {.size = {pane->width, pane->height}};
        layers_trace(&(Layers){.yours = export->scene}, sheet, pane, true, &linework);
        export_require(export, linework.failed ? GEOMETRY_NO_MEMORY : GEOMETRY_OK);
        for (size_t i = 0; i < linework_count(&linework); i++) {
            const Mark *mark = linework_mark(&linework, i);
            export->style = (Style){mark->colour, mark->weight, mark->dash, false};
            if (mark->sort != SORT_SEEN || !mark->element) {
                snprintf(export->layer, sizeof export->layer, "%s",
                         mark->sort != SORT_SEEN ? SORTS[mark->sort] : "notes");
            } else {
                export_name_layer(export, mark->element);
            }
            lay_mark(&laying, &linework, mark);
        }
        linework_free(&linework);
    }
}
