/* Lines on their way through the veil to the linework, and the lines of solids. */
#include "geometry/solid/kernel/boxes.h"
#include "renderer/hidden/area.h"
#include "renderer/hidden/opaque.h"
#include "renderer/hidden/part.h"
#include "renderer/tracer.h"

#define STUB 0.0571   /* pixels; less of a line than this is what the slack let through */
#define END_ON 0.0013 /* likewise, of a whole line */
#define ARC_SAG 0.05

enum { MOST_CHORDS = 2048, MOST_MARKS = 2500000 };

static void add_stretch(Tracer *tracer, Spot a, Spot b, Span span, bool hidden) {
    Mark mark = tracer->look;
    mark.kind = MARK_STROKE;
    mark.a = spot_between(a, b, span.from);
    mark.b = span.to < 1 ? spot_between(a, b, span.to) : b;
    if (hidden) {
        mark.sort = SORT_HIDDEN;
        mark.weight = WEIGHT_THIN;
        mark.dash = mark.dash == DASH_SOLID ? DASH_DASHED : mark.dash;
    }
    tracer->veil->work =
        linework_count(tracer->linework) < MOST_MARKS ? tracer->veil->work - 8 : -1;
    linework_add(tracer->linework, mark);
}

static bool dashes_hidden(const Tracer *tracer) {
    return tracer->pane->view.hidden == HIDDEN_DASHED && tracer->look.sort != SORT_HATCHING;
}

/* Cuts a segment down to what is in the pane and is behind the blade by `kerf`. */
static bool trim(const Veil *veil, Vector *a, Vector *b, double kerf) {
    const double edge = LINEWORK_BLEED;
    Span span = {0, 1};
    Vector p = *a, q = *b;
    if (!(vector_largest(p) + vector_largest(q) < 1e300) || !vector_is_finite(vector_add(p, q)) ||
        !span_keep(&span, p.x + edge, q.x + edge) || !span_keep(&span, p.y + edge, q.y + edge) ||
        !span_keep(&span, veil->size.x + edge - p.x, veil->size.x + edge - q.x) ||
        !span_keep(&span, veil->size.y + edge - p.y, veil->size.y + edge - q.y) ||
        (veil->cut && !span_keep(&span, -kerf - veil_before_blade(veil, p),
                                 -kerf - veil_before_blade(veil, q)))) {
        return false;
    }
    *a = span.from > 0 ? veil_between(p, q, span.from) : p;
    *b = span.to < 1 ? veil_between(p, q, span.to) : q;
    return true;
}

static void add_line(Tracer *tracer, Vector a, Vector b, double slack, double kerf) {
    if (!veil_spend(tracer->veil, 1) || !trim(tracer->veil, &a, &b, kerf)) {
        return;
    }
    Spot from = veil_spot(a), to = veil_spot(b);
    double length = spot_distance(from, to), done = 0;
    if (length < END_ON) {
        return;
    }
    size_t count;
    const Span *hidden = veil_hidden(tracer->veil, a, b, slack, &count);
    for (size_t i = 0; i <= count; i++) {
        Span next = i < count ? hidden[i] : (Span){1, 1};
        double shown = (next.to - next.from) * length;
        if (i < count && shown < lesser(STUB, length / 2)) {
            continue;
        }
        if ((next.from - done) * length > STUB || next.from - done == 1) {
            add_stretch(tracer, from, to, (Span){done, next.from}, false);
        }
        if (i < count && dashes_hidden(tracer)) {
            add_stretch(tracer, from, to, next, true);
        }
        done = next.to;
    }
}

void tracer_veiled(Tracer *tracer, Vector a, Vector b) {
    add_line(tracer, veil_point(tracer->veil, a), veil_point(tracer->veil, b), VEIL_LOOSE,
             -VEIL_FLUSH);
}

void tracer_exact_line(void *tracer, Vector a, Vector b) {
    add_line(tracer, a, b, VEIL_FLUSH, 0);
}

static bool is_clear(Veil *veil, Vector a, Vector b) {
    if (veil->cut && greater(veil_before_blade(veil, a), veil_before_blade(veil, b)) > VEIL_FLUSH) {
        return false;
    }
    size_t count = 0;
    if (trim(veil, &a, &b, -VEIL_FLUSH)) {
        veil_hidden(veil, a, b, VEIL_LOOSE, &count);
    }
    return count == 0;
}

bool tracer_veiled_circle(Tracer *tracer, Circle circle) {
    Veil *veil = tracer->veil;
    Frame frame = opaque_circle_frame(circle);
    double radius = circle.radius * tracer->sheet->scale;
    int count = 4 * (int)fmin(2 + M_PI / 4 * sqrt(radius / (2 * ARC_SAG)), MOST_CHORDS / 4.0);
    bool clear = true;
    for (int drawing = 0; drawing <= !clear; drawing++) {
        Vector a = frame_point(&frame, (Vector){1, 0, 0});
        for (int i = 1; i <= count && (clear || drawing) && veil_spend(veil, 8); i++) {
            double turn = 2 * M_PI * i / count;
            Vector b = frame_point(&frame, (Vector){cos(turn), sin(turn), 0});
            if (drawing) {
                tracer_veiled(tracer, a, b);
            } else {
                clear = is_clear(veil, veil_point(veil, a), veil_point(veil, b));
            }
            a = b;
        }
    }
    return !clear;
}

static void trace_edges(Tracer *tracer, const SeenPart *part) {
    /* Between two faces that look away, an edge is behind its own solid. */
    bool backs = !tracer->hiding || dashes_hidden(tracer) || tracer->look.dash != DASH_SOLID;
    for (size_t i = 0; i < part->mesh->edge_count; i++) {
        const MeshEdge *edge = &part->mesh->edges[i];
        uint8_t left = part->facing[edge->left], right = part->facing[edge->right];
        if (edge->smooth ? (left == FACING_VIEWER) != (right == FACING_VIEWER)
                         : backs || left != FACING_AWAY || right != FACING_AWAY) {
            add_line(tracer, part->points[edge->from], part->points[edge->to], VEIL_FLUSH,
                     PART_KERF);
        }
    }
}

static void trace_cut(Tracer *tracer, const SeenPart *part) {
    size_t count;
    const Segment *rim = part_rim(tracer->veil, part, &count);
    Mark look = tracer->look;
    tracer->look.sort = SORT_CUT;
    tracer->look.weight = look.weight == WEIGHT_THIN ? WEIGHT_NORMAL : WEIGHT_THICK;
    for (size_t i = 0; i < count; i++) {
        tracer_exact_line(tracer, rim[i].from, rim[i].to);
    }
    tracer->look.sort = SORT_HATCHING;
    tracer->look.weight = WEIGHT_THIN;
    if (look.dash == DASH_SOLID && tracer->veil->blade.normal.z > 0.01) {
        area_hatch(tracer->veil, rim, count, tracer_exact_line, tracer);
    }
    tracer->look = look;
}

void tracer_solid(Tracer *tracer, const SolidFigure *solid) {
    Spot top = {0, INFINITY};
    for (size_t i = 0; i < solid->part_count && veil_spend(tracer->veil, 0); i++) {
        SeenPart part;
        if (!part_see(tracer->veil, &solid->parts[i], &part)) {
            continue;
        }
        bool inside = spot_inside(veil_spot(part.box.low), tracer->size, 0) &&
                      spot_inside(veil_spot(part.box.high), tracer->size, 0);
        for (size_t k = 0; (!inside || part.box.low.y < top.y) && k < part.mesh->vertex_count;
             k++) {
            Spot at = veil_spot(part.points[k]);
            top = at.y < top.y ? at : top;
            tracer_watch(tracer, at, at);
        }
        if (tracer->linework) {
            trace_edges(tracer, &part);
        }
        if (tracer->linework && part.cut) {
            trace_cut(tracer, &part);
        }
    }
    if (isfinite(top.y)) {
        tracer_label(tracer, tracer->look.element->label, top, (Spot){0, -1}, (Spot){0, 0});
    }
}
