/* All marks that look alike go into one path and are inked once. Their union is what is painted,
 * so that splitting, overlapping or repeating a line leaves its soft edges as they were. */
#include "renderer/paint.h"

#include <stdlib.h>
#include <string.h>

#include "renderer/pen.h"
#include "renderer/raster.h"

/* Pixels of line: the most that is left to cairo, and the most that the raster inks in full. */
#define CAIRO_BUDGET 4e5
#define RASTER_BUDGET 1e8

/* Lines so crowded as to need a finer pen than this are quicker on the raster too. */
#define CAIRO_FINEST 0.5

/* So many dots or heads are left to cairo even then, as the raster only outlines a head. */
enum { FEW_SYMBOLS = 200 };

enum { GROUP_COUNT = MARK_LABEL * TONE_COUNT * COLOUR_COUNT * WEIGHT_COUNT };

static const uint32_t TONES[TONE_COUNT] = {
    [TONE_GRID] = 0xAAB1BB,   [TONE_AXIS] = 0xAAB1BB,  [TONE_FAINT] = 0xA0A0A0,
    [TONE_AGREED] = 0x1A1A1A, [TONE_EXTRA] = 0xD55E00, [TONE_MISSING] = 0x0072B2,
};
static const double WIDTHS[WEIGHT_COUNT] = {
    [WEIGHT_NORMAL] = 2, [WEIGHT_THIN] = 1.2, [WEIGHT_THICK] = 3.6};

void paint_ink(cairo_t *cairo, Tone tone, Colour colour, double strength) {
    uint32_t rgb = tone == TONE_PLAIN ? linework_colour(colour) : TONES[tone];
    double full = 255 * fmax(1, strength);
    cairo_set_source_rgba(cairo, (rgb >> 16) / full, (rgb >> 8 & 255) / full, (rgb & 255) / full,
                          fmin(1, strength));
}

typedef struct {
    cairo_t *cairo;
    const Linework *linework;
    Pen pen;
    double width, fineness;
    cairo_surface_t *mask; /* the raster's pixels; NULL unless the linework is dense */
    Raster raster;
    bool rastering;
    Spot last; /* where the path ends */
} Brush;

static void add_piece(void *context, Spot a, Spot b) {
    Brush *brush = context;
    if (brush->rastering) {
        raster_line(&brush->raster, a, b, brush->width);
        return;
    }
    if (a.x != brush->last.x || a.y != brush->last.y) {
        cairo_move_to(brush->cairo, a.x, a.y);
    }
    cairo_line_to(brush->cairo, b.x, b.y);
    brush->last = b;
}

static void add_outline(Brush *brush, const Spot *corners, size_t count) {
    brush->last.x = NAN;
    for (size_t i = 0; i < count; i++) {
        add_piece(brush, corners[i], corners[(i + 1) % count]);
    }
}

static void add_head(Brush *brush, const Mark *mark, double spread, double notch) {
    Spot wing = spot_scale(spot_turn(spot_subtract(mark->b, mark->a)), spread);
    add_outline(brush,
                (Spot[]){mark->a, spot_add(mark->b, wing), spot_between(mark->b, mark->a, notch),
                         spot_subtract(mark->b, wing)},
                4);
}

static void add_ring(Brush *brush, Spot centre, double radius) {
    pen_draw(&brush->pen,
             &(Mark){.kind = MARK_ELLIPSE, .a = centre, .b = {radius, 0}, .c = {0, radius}});
}

/* A point is a disc; a missing one is hollow, and an extra one a diamond. */
static void add_dot(Brush *brush, const Mark *mark) {
    Spot at = mark->a;
    if (mark->tone == TONE_MISSING) {
        add_ring(brush, at, 6);
    } else if (mark->tone == TONE_EXTRA) {
        add_outline(
            brush, (Spot[]){{at.x - 7, at.y}, {at.x, at.y - 7}, {at.x + 7, at.y}, {at.x, at.y + 7}},
            4);
    } else {
        brush->last.x = NAN;
        add_piece(brush, at, at);
    }
}

static void add_mark(Brush *brush, const Mark *mark) {
    switch (mark->kind) {
    case MARK_HEAD:
        add_head(brush, mark, mark->tone >= TONE_EXTRA ? 0.42 : 0.33, 0.16);
        break;
    case MARK_POINTER:
        add_head(brush, mark, 0.6, 0.5);
        break;
    case MARK_RING:
        add_ring(brush, mark->a, 5.5);
        add_ring(brush, mark->a, 0.7);
        break;
    case MARK_DOT:
        add_dot(brush, mark);
        break;
    default:
        pen_draw(&brush->pen, mark);
    }
}

static bool is_filled(const Mark *mark) {
    bool pointed = mark->kind == MARK_HEAD || mark->kind == MARK_POINTER;
    return pointed ? mark->tone != TONE_MISSING
                   : mark->kind == MARK_DOT && mark->tone == TONE_EXTRA;
}

static double width_of(const Mark *mark) {
    if (mark->tone <= TONE_AXIS) {
        return 1;
    }
    if (mark_is_line(mark)) {
        return mark->tone >= TONE_EXTRA ? 3 : WIDTHS[mark->weight];
    }
    return mark->kind == MARK_DOT && mark->tone < TONE_EXTRA ? 5 + 1.6 * WIDTHS[mark->weight] : 1.8;
}

static void paint_tint(Brush *brush, const Mark *mark) {
    size_t count;
    const Spot *corners = linework_corners(brush->linework, mark, &count);
    for (size_t i = 0; i < count; i++) {
        cairo_line_to(brush->cairo, corners[i].x, corners[i].y);
    }
    bool dark =
        mark->tone == TONE_AGREED || (mark->tone == TONE_PLAIN && mark->colour == COLOUR_BLACK);
    paint_ink(brush->cairo, mark->tone, mark->colour, dark ? 0.06 : 0.13);
    cairo_set_fill_rule(brush->cairo, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_fill(brush->cairo);
    cairo_set_fill_rule(brush->cairo, CAIRO_FILL_RULE_WINDING);
}

static void paint_group(Brush *brush, const size_t *members, size_t count) {
    const Mark *first = linework_mark(brush->linework, members[0]);
    if (first->kind == MARK_TINT) {
        for (size_t i = 0; i < count; i++) {
            paint_tint(brush, linework_mark(brush->linework, members[i]));
        }
        return;
    }
    brush->width = width_of(first);
    double strength = first->tone == TONE_GRID ? 0.28 : 1;
    if (mark_is_line(first) && first->tone > TONE_AXIS && brush->fineness < 1) {
        /* A line of less than a pixel is a paler line of one. A difference stays plain to see. */
        double width = brush->width * brush->fineness;
        strength = first->tone >= TONE_EXTRA ? 1 : fmin(1, width);
        brush->width = fmax(1, width);
    }
    brush->last.x = NAN;
    brush->rastering = brush->mask && (mark_is_line(first) || count > FEW_SYMBOLS);
    if (brush->rastering) {
        cairo_surface_flush(brush->mask);
        memset(brush->raster.pixels, 0,
               (size_t)brush->raster.stride * (size_t)brush->raster.height);
    }
    for (size_t i = 0; i < count; i++) {
        add_mark(brush, linework_mark(brush->linework, members[i]));
    }
    paint_ink(brush->cairo, first->tone, first->colour, strength);
    if (brush->rastering) {
        cairo_surface_mark_dirty(brush->mask);
        cairo_mask_surface(brush->cairo, brush->mask, 0, 0);
    } else if (is_filled(first)) {
        cairo_fill(brush->cairo);
    } else {
        cairo_set_line_width(brush->cairo, brush->width);
        cairo_stroke(brush->cairo);
    }
}

/* Grey goes under black, and black under the colours. Text is in no group. */
static size_t group_of(const Mark *mark) {
    size_t kind = mark_is_line(mark) ? MARK_STROKE : mark->kind;
    size_t colour = mark->tone != TONE_PLAIN || mark->colour == COLOUR_GREY ? 0 : mark->colour;
    size_t group =
        ((kind * TONE_COUNT + mark->tone) * COLOUR_COUNT + colour) * WEIGHT_COUNT + mark->weight;
    return group < GROUP_COUNT ? group : GROUP_COUNT;
}

static void paint_wash(const Brush *brush) {
    const Wash *wash = &brush->linework->wash;
    cairo_surface_t *surface =
        cairo_image_surface_create_for_data((unsigned char *)wash->pixels, CAIRO_FORMAT_ARGB32,
                                            wash->width, wash->height, 4 * wash->width);
    cairo_set_source_surface(brush->cairo, surface, 0, 0);
    cairo_paint(brush->cairo);
    cairo_set_source_rgb(brush->cairo, 0, 0, 0);
    cairo_surface_destroy(surface);
}

static bool paint_groups(Brush *brush) {
    const Linework *linework = brush->linework;
    size_t count = linework_count(linework), next[GROUP_COUNT + 2] = {0};
    size_t *order = calloc(count + 1, sizeof *order);
    if (!order) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        next[group_of(linework_mark(linework, i)) + 1]++;
    }
    for (size_t group = 0; group < GROUP_COUNT; group++) {
        next[group + 1] += next[group];
    }
    for (size_t i = 0; i < count; i++) {
        order[next[group_of(linework_mark(linework, i))]++] = i;
    }
    size_t washed = group_of(&(Mark){.kind = MARK_STROKE, .tone = TONE_FAINT});
    for (size_t group = 0, start = 0; group < GROUP_COUNT; start = next[group++]) {
        if (group == washed && linework->wash.pixels) {
            paint_wash(brush);
        }
        if (next[group] > start) {
            paint_group(brush, order + start, next[group] - start);
        }
    }
    free(order);
    return true;
}

bool paint_linework(cairo_t *cairo, const Linework *linework) {
    double ink = linework_ink(linework);
    Brush brush = {.cairo = cairo, .linework = linework, .fineness = linework_fineness(linework)};
    brush.pen =
        (Pen){add_piece, &brush, linework->size, pen_tolerance(0.06, ink), ink < RASTER_BUDGET};
    cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
    if (ink > CAIRO_BUDGET || brush.fineness < CAIRO_FINEST) {
        int width = (int)linework->size.x + 1, height = (int)linework->size.y + 1;
        brush.mask = cairo_image_surface_create(CAIRO_FORMAT_A8, width, height);
        brush.raster = (Raster){cairo_image_surface_get_data(brush.mask), width, height,
                                cairo_image_surface_get_stride(brush.mask),
                                1 + (int)fmin(ink / RASTER_BUDGET, 1000)};
    }
    bool painted = (!brush.mask || brush.raster.pixels) && paint_groups(&brush);
    cairo_surface_destroy(brush.mask);
    return painted;
}
