/* Comparison for the eye. Each layer is stamped on a map of what lies at each pixel and which way
 * it runs, and the other is looked up in it, so lines that merely cross do not agree. */
#include "renderer/layers.h"

#include <stdlib.h>

#include "renderer/pen.h"
#include "renderer/trace.h"

enum { DIRECTIONS = 16, BIT_DOT = DIRECTIONS, BIT_RING, BIT_HEAD, SPLIT_LIMIT = 200000 };

#define STAMP_BUDGET 5e7 /* pixels; past them, lines are sampled more sparsely */
#define LOOK_BUDGET 5e6

typedef struct {
    uint32_t *bits;
    int width, height;
    double step;
} Map;

/* With a ring of neighbours all round. */
static uint32_t *map_at(const Map *map, Spot at) {
    const double edge = LINEWORK_BLEED + 2;
    return &map->bits[(size_t)(at.y + edge) * (size_t)map->width + (size_t)(at.x + edge)];
}

static bool map_has(const Map *map, Spot at, uint32_t bits) {
    const uint32_t *row = map_at(map, at) - map->width;
    for (int i = 0; i < 3; i++, row += map->width) {
        if ((row[-1] | row[0] | row[1]) & bits) {
            return true;
        }
    }
    return false;
}

/* The bit of a direction, with `spread` of its neighbours on each side. */
static uint32_t direction_bits(Spot a, Spot b, int spread) {
    int nearest = (int)(atan2(b.y - a.y, b.x - a.x) / M_PI * DIRECTIONS + 2 * DIRECTIONS + 0.37);
    uint32_t bits = 0;
    for (int i = -spread; i <= spread; i++) {
        bits |= 1u << ((nearest + i) % DIRECTIONS);
    }
    return spot_distance(a, b) < 0.01 ? (1u << DIRECTIONS) - 1 : bits;
}

/* The bit of a small mark; none for other marks. A frame's axes are told apart by colour. */
static uint32_t symbol_bit(const Mark *mark) {
    if (mark->kind == MARK_HEAD) {
        bool axis = mark->element->shape.kind == SHAPE_FRAME &&
                    mark->element->style.colour == COLOUR_DEFAULT;
        return 1u << (BIT_HEAD + (axis ? mark->colour : 0));
    }
    return mark->kind == MARK_DOT ? 1u << BIT_DOT : mark->kind == MARK_RING ? 1u << BIT_RING : 0;
}

/* A head is known by a spot behind its tip too, so that its direction counts. */
static Spot behind_tip(const Mark *mark, Spot size) {
    Spot at = spot_along(mark->a, spot_unit(spot_subtract(mark->b, mark->a)), 7);
    return mark->kind == MARK_HEAD && spot_inside(at, size, LINEWORK_BLEED) ? at : mark->a;
}

static void stamp_piece(void *context, Spot a, Spot b) {
    Map *map = context;
    uint32_t bits = direction_bits(a, b, 0);
    int count = 1 + (int)(spot_distance(a, b) / map->step);
    Spot step = spot_scale(spot_subtract(b, a), 1.0 / count);
    for (int i = 0; i <= count; i++) {
        *map_at(map, spot_along(a, step, i)) |= bits;
    }
}

static Map map_of(const Linework *linework) {
    double ink = linework_ink(linework);
    Map map = {.width = (int)(linework->size.x + 2 * LINEWORK_BLEED) + 6,
               .height = (int)(linework->size.y + 2 * LINEWORK_BLEED) + 6,
               .step = fmax(1, ink / STAMP_BUDGET)};
    map.bits = calloc((size_t)map.width * (size_t)map.height, sizeof *map.bits);
    Pen pen = {stamp_piece, &map, linework->size, pen_tolerance(0.1, 4 * ink), false};
    for (size_t i = 0; map.bits && i < linework_count(linework); i++) {
        const Mark *mark = linework_mark(linework, i);
        if (mark->element->role == ROLE_SHAPE && mark_is_line(mark)) {
            pen_draw(&pen, mark);
        } else if (symbol_bit(mark)) {
            *map_at(&map, mark->a) |= symbol_bit(mark);
            *map_at(&map, behind_tip(mark, linework->size)) |= symbol_bit(mark);
        }
    }
    return map;
}

/* One layer being looked up in the other's map. */
typedef struct {
    const Map *other;
    Linework *out;
    Tone differing;
    double step;
    Mark mark;
    bool splitting, agrees, differs;
} Survey;

/* What agrees is drawn once, from `yours`. */
static void add_toned(Survey *survey, Mark mark, bool agrees) {
    if (agrees && survey->differing == TONE_MISSING) {
        return;
    }
    mark.tone = (uint8_t)(agrees ? TONE_AGREED : survey->differing);
    if (!agrees) {
        mark.dash = survey->differing == TONE_MISSING ? DASH_DOTTED : DASH_SOLID;
    }
    linework_add(survey->out, mark);
}

static void survey_piece(void *context, Spot a, Spot b) {
    Survey *survey = context;
    uint32_t bits = direction_bits(a, b, 1);
    int count = 1 + (int)(spot_distance(a, b) / survey->step);
    Mark run = survey->mark;
    run.kind = MARK_STROKE;
    run.a = a;
    bool agrees = map_has(survey->other, spot_between(a, b, 0.5 / count), bits);
    for (int i = 1; i <= count; i++) {
        bool next =
            i < count && map_has(survey->other, spot_between(a, b, (i + 0.5) / count), bits);
        if (i == count || next != agrees) {
            *(agrees ? &survey->agrees : &survey->differs) = true;
            run.b = spot_between(a, b, (double)i / count);
            if (survey->splitting) {
                add_toned(survey, run, agrees);
            }
            run.a = run.b;
            agrees = next;
        }
    }
}

/* Adds a line or symbol in the tones that it has earned, and says whether any of it differs. */
static bool survey_mark(Survey *survey, const Pen *pen, const Mark *mark) {
    survey->mark = *mark;
    survey->splitting = survey->agrees = survey->differs = false;
    if (mark_is_line(mark)) {
        pen_draw(pen, mark);
    } else {
        survey->differs = !map_has(survey->other, mark->a, symbol_bit(mark)) ||
                          !map_has(survey->other, behind_tip(mark, pen->size), symbol_bit(mark));
    }
    if (survey->agrees && survey->differs && linework_count(survey->out) < SPLIT_LIMIT) {
        survey->splitting = true;
        pen_draw(pen, mark);
    } else {
        add_toned(survey, *mark, !survey->differs);
    }
    return survey->differs;
}

/* Labels, tints and pointers follow their shape; notes are never compared, so they fade. */
static void add_overlay(Survey *survey, const Linework *layer, Mark mark, bool differs) {
    bool note = mark.element->role != ROLE_SHAPE;
    differs |= mark.kind == MARK_POINTER;
    mark.tone = (uint8_t)(note ? TONE_FAINT : differs ? survey->differing : TONE_AGREED);
    if (mark.kind == MARK_LABEL) {
        linework_add_text(survey->out, mark, linework_text(layer, &mark));
    } else if (mark.kind != MARK_TINT) {
        linework_add(survey->out, mark);
    } else if (differs || survey->differing == TONE_EXTRA) {
        size_t count;
        const Spot *corners = linework_corners(layer, &mark, &count);
        linework_add_tint(survey->out, mark, corners, count);
    }
}

static bool is_compared(const Mark *mark) {
    return mark->element->role == ROLE_SHAPE && (mark_is_line(mark) || symbol_bit(mark));
}

static void add_layer(const Linework *layer, const Linework *other, Tone differing, Linework *out) {
    Map map = map_of(other);
    double ink = linework_ink(layer);
    Survey survey = {
        .other = &map, .out = out, .differing = differing, .step = fmax(1.5, ink / LOOK_BUDGET)};
    Pen pen = {survey_piece, &survey, layer->size, pen_tolerance(0.1, 4 * ink), false};
    size_t count = linework_count(layer);
    out->failed |= !map.bits;
    for (size_t first = 0, end = 0; first < count && !out->failed; first = end) {
        const Element *element = linework_mark(layer, first)->element;
        bool differs = false;
        for (; end < count && linework_mark(layer, end)->element == element; end++) {
            if (is_compared(linework_mark(layer, end))) {
                differs |= survey_mark(&survey, &pen, linework_mark(layer, end));
            }
        }
        for (size_t i = first; i < end; i++) {
            if (!is_compared(linework_mark(layer, i))) {
                add_overlay(&survey, layer, *linework_mark(layer, i), differs);
            }
        }
    }
    free(map.bits);
}

static void trace_comparison(const Layers *layers, const Sheet *sheet, const Pane *pane,
                             bool overlay, Linework *linework) {
    Linework expected = {.size = linework->size}, yours = {.size = linework->size};
    /* Each is seen beside what is given, and neither hides the other. */
    trace_together(
        (Traced[]){{layers->given, TONE_FAINT, linework}, {layers->yours, TONE_PLAIN, &yours}},
        sheet, pane, overlay);
    trace_together((Traced[]){{.scene = layers->given}, {layers->expected, TONE_PLAIN, &expected}},
                   sheet, pane, overlay);
    linework->unhidden |= expected.unhidden;
    linework->failed |= expected.failed || yours.failed;
    add_layer(&expected, &yours, TONE_MISSING, linework);
    add_layer(&yours, &expected, TONE_EXTRA, linework);
    linework_free(&expected);
    linework_free(&yours);
}

/* Words on one pointer explain them all. */
static void explain_pointers(Linework *linework) {
    for (size_t i = 0; i < linework_count(linework); i++) {
        Mark mark = *linework_mark(linework, i);
        if (mark.kind == MARK_POINTER) {
            mark.kind = MARK_LABEL;
            mark.b = spot_unit(spot_subtract(mark.b, mark.a));
            mark.a = spot_along(mark.a, mark.b, 8);
            linework_add_text(linework, mark, "out of frame");
            return;
        }
    }
}

void layers_trace(const Layers *layers, const Sheet *sheet, const Pane *pane, bool overlay,
                  Linework *linework) {
    if (layers->expected && layers->yours) {
        trace_comparison(layers, sheet, pane, overlay, linework);
    } else {
        const Scene *answer = layers->expected ? layers->expected : layers->yours;
        trace_together(
            (Traced[]){{layers->given, TONE_PLAIN, linework}, {answer, TONE_PLAIN, linework}},
            sheet, pane, overlay);
    }
    if (overlay && linework->unhidden) {
        Mark notice = {.kind = MARK_CAPTION, .tone = TONE_EXTRA, .a = {linework->size.x / 2, 32}};
        linework_add_text(linework, notice, "too intricate to hide lines");
    }
    explain_pointers(linework);
}
