/* Seeded line diagrams, with variants that must and must not match them. A scene is a crowd of
 * random lines, and one each of a short line, an edge, a dot, a circle and an arrow to be changed.
 */
#ifndef MONGE_TESTS_UNIT_LIKENESS_SCENES_H
#define MONGE_TESTS_UNIT_LIKENESS_SCENES_H

#include <cairo.h>
#include <math.h>
#include <stdlib.h>

#include "renderer/image.h"

typedef enum {
    ORIGINAL,
    ALIASED,
    SUPERSAMPLED,
    DRAWN_TWICE,
    SPLIT_AND_REORDERED,
    POSTERISED,
    SHIFTED,
    SHIFTED_AND_ALIASED,
    SHIFTED_AND_DRAWN_TWICE,
    FIRST_DIFFERENT,
    LINE_MISSING = FIRST_DIFFERENT,
    LINE_MISSING_AMID_OTHERS,
    EXTRA_DOT,
    DOT_MOVED,
    RADIUS_CHANGED,
    EDGE_DASHED,
    ARROW_REVERSED,
    ARROW_RECOLOURED,
    DOT_RECOLOURED,
    VARIANTS
} Variant;

static const char *const VARIANT_NAMES[VARIANTS] = {"original",
                                                    "no antialiasing",
                                                    "supersampled",
                                                    "drawn twice",
                                                    "split, reordered",
                                                    "32 levels a channel",
                                                    "shifted",
                                                    "shifted, no antialiasing",
                                                    "shifted, twice",
                                                    "12 px line missing",
                                                    "20 px line missing amid others",
                                                    "extra dot",
                                                    "dot moved 4 px",
                                                    "radius 3 px off",
                                                    "edge dashed",
                                                    "arrow reversed",
                                                    "arrow recoloured",
                                                    "dot recoloured"};

/* Near-black, grey, and the Okabe-Ito colours. */
static const uint32_t INKS[] = {0x1A1A1A, 0x8A8A8A, 0xE69F00, 0x56B4E9, 0x009E73,
                                0xF0E442, 0x0072B2, 0xD55E00, 0xCC79A7};
static const double WIDTHS[] = {1, 1.5, 2, 3};
enum { INK_COUNT = sizeof INKS / sizeof *INKS, MOST_LINES = 160, MARGIN = 80, SLOTS = 5 };

typedef struct {
    double x, y, angle, length, width;
    int ink;
} Stroke;

typedef struct {
    int width, height, count;
    bool gridded;
    Stroke crowd[MOST_LINES], amid, short_line, edge, dot, circle, arrow;
    double shift, direction;
    int ink_step;
} Drawing;

static double uniform(uint64_t *state, double low, double high) {
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return low + (high - low) * (double)(*state >> 11) * 0x1p-53;
}

static int pick(uint64_t *state, int count) {
    return (int)uniform(state, 0, count);
}

/* One in four lies along an axis, on or between pixels, where antialiasing is at its extremes. */
static Stroke random_stroke(uint64_t *state, double x, double y, double length) {
    Stroke stroke = {.x = x + uniform(state, 0, 1), .length = length};
    stroke.y = y + uniform(state, 0, 1);
    stroke.angle = uniform(state, 0, 2 * M_PI);
    stroke.width = WIDTHS[pick(state, 4)];
    stroke.ink = pick(state, INK_COUNT);
    if (pick(state, 4) == 0) {
        stroke.angle = pick(state, 4) * M_PI / 2;
        stroke.x = round(2 * stroke.x) / 2;
        stroke.y = round(2 * stroke.y) / 2;
    }
    return stroke;
}

/* The paper between a stroke and a spot. */
static double clearance(Stroke stroke, double x, double y) {
    double along = (x - stroke.x) * cos(stroke.angle) + (y - stroke.y) * sin(stroke.angle);
    double across = (y - stroke.y) * cos(stroke.angle) - (x - stroke.x) * sin(stroke.angle);
    return hypot(fmax(fabs(along) - stroke.length / 2, 0), across) - stroke.width / 2;
}

/* How many pixels of a stroke's length have their middle more than `gap` from other strokes. */
static int length_in_the_open(Stroke stroke, const Stroke *others, int count, double gap) {
    int open = 0;
    for (int step = 0; step < (int)stroke.length; step++) {
        double along = step + 0.5 - stroke.length / 2;
        double x = stroke.x + along * cos(stroke.angle), y = stroke.y + along * sin(stroke.angle);
        bool clear = true;
        for (int i = 0; i < count && clear; i++) {
            clear = clearance(others[i], x, y) > gap;
        }
        open += clear;
    }
    return open;
}

/* Where a line lies right on top of one of another colour, the order does change the picture. */
static bool hides_another(Stroke stroke, const Stroke *others, int count) {
    for (int i = 0; i < count; i++) {
        if (others[i].ink != stroke.ink && fabs(sin(others[i].angle - stroke.angle)) < 0.02 &&
            length_in_the_open(stroke, &others[i], 1, 0.5) < (int)stroke.length) {
            return true;
        }
    }
    return false;
}

static Drawing random_drawing(unsigned seed) {
    uint64_t state = seed * 0x9E3779B97F4A7C15U;
    Drawing drawing = {.width = 320 + pick(&state, 481)};
    drawing.height = 360 + pick(&state, 241);
    int room = drawing.width - MARGIN;
    drawing.count = 1 + pick(&state, MOST_LINES * room / 720);
    drawing.gridded = seed % 4 == 3;
    for (int i = 0; i < drawing.count;) {
        double x = uniform(&state, 0, room), y = uniform(&state, 0, drawing.height);
        Stroke stroke = random_stroke(&state, x, y, uniform(&state, 10, 500));
        stroke.ink *= seed % 4 != 0;
        stroke.length = fmin(stroke.length, 2 * (room - x) / fabs(cos(stroke.angle)));
        drawing.crowd[i] = stroke;
        i += stroke.length >= 5 && !hides_another(stroke, drawing.crowd, i);
    }
    do {
        double x = room * uniform(&state, 0.2, 0.8), y = drawing.height * uniform(&state, 0.2, 0.8);
        drawing.amid = random_stroke(&state, x, y, 20);
    } while (length_in_the_open(drawing.amid, drawing.crowd, drawing.count, 2) < 10);
    Stroke *slots[SLOTS] = {&drawing.short_line, &drawing.edge, &drawing.dot, &drawing.circle,
                            &drawing.arrow};
    const double lengths[SLOTS] = {12, 60, 7, 40, 50};
    for (int i = 0; i < SLOTS; i++) {
        *slots[i] = random_stroke(&state, room + MARGIN / 2.0, drawing.height * (i + 0.5) / SLOTS,
                                  lengths[i]);
    }
    drawing.shift = seed % 2 ? 0.95 : uniform(&state, 0.2, 0.95);
    drawing.direction = seed % 3 ? uniform(&state, 0, 2 * M_PI) : pick(&state, 8) * M_PI / 4;
    drawing.ink_step = 1 + pick(&state, INK_COUNT - 1);
    return drawing;
}

static void set_colour(cairo_t *cairo, uint32_t colour) {
    cairo_set_source_rgb(cairo, (colour >> 16) / 255.0, (colour >> 8 & 0xFF) / 255.0,
                         (colour & 0xFF) / 255.0);
}

/* Puts the origin at the stroke's middle, with x along it, until cairo_restore. */
static void enter_stroke(cairo_t *cairo, Stroke stroke) {
    cairo_save(cairo);
    cairo_translate(cairo, stroke.x, stroke.y);
    cairo_rotate(cairo, stroke.angle);
    cairo_set_line_width(cairo, stroke.width);
    set_colour(cairo, INKS[stroke.ink % INK_COUNT]);
}

static void draw_line(cairo_t *cairo, Stroke stroke, int pieces) {
    enter_stroke(cairo, stroke);
    for (int i = 0; i < pieces; i++) {
        cairo_move_to(cairo, stroke.length * (0.5 - (double)i / pieces), 0);
        cairo_rel_line_to(cairo, -stroke.length / pieces, 0);
        cairo_stroke(cairo);
    }
    cairo_restore(cairo);
}

static void draw_round(cairo_t *cairo, Stroke stroke, double offset, void (*paint)(cairo_t *)) {
    enter_stroke(cairo, stroke);
    cairo_arc(cairo, offset, 0, stroke.length / 2, 0, 2 * M_PI);
    paint(cairo);
    cairo_restore(cairo);
}

static void draw_arrow(cairo_t *cairo, Stroke stroke) {
    draw_line(cairo, stroke, 1);
    enter_stroke(cairo, stroke);
    for (int side = -1; side <= 1; side += 2) {
        cairo_move_to(cairo, stroke.length / 2, 0);
        cairo_rel_line_to(cairo, -11, 5 * side);
    }
    cairo_stroke(cairo);
    cairo_restore(cairo);
}

static void draw_ground(cairo_t *cairo, const Drawing *drawing) {
    set_colour(cairo, 0xE6F1F7);
    cairo_rectangle(cairo, drawing->width / 3.0, 40, drawing->width, drawing->height / 2.0);
    cairo_fill(cairo);
    set_colour(cairo, 0xE8E8E8);
    cairo_set_line_width(cairo, 1);
    for (int i = 20; i < drawing->width; i += 50) {
        cairo_rectangle(cairo, i + 0.5, i + 0.5, 2000, -2000);
        cairo_rectangle(cairo, i + 0.5, i + 0.5, -2000, 2000);
    }
    cairo_stroke(cairo);
}

static void draw_linework(cairo_t *cairo, const Drawing *drawing, Variant variant) {
    bool reordered = variant == SPLIT_AND_REORDERED;
    int pieces = reordered ? 3 : 1;
    if (variant != LINE_MISSING_AMID_OTHERS) {
        draw_line(cairo, drawing->amid, pieces);
    }

    for (int i = 0; i < drawing->count; i++) {
        draw_line(cairo, drawing->crowd[reordered ? drawing->count - 1 - i : i], pieces);
    }
    if (variant != LINE_MISSING) {
        draw_line(cairo, drawing->short_line, pieces);
    }
    cairo_set_dash(cairo, (const double[]){6, 5}, variant == EDGE_DASHED ? 2 : 0, 0);
    draw_line(cairo, drawing->edge, pieces);
    cairo_set_dash(cairo, NULL, 0, 0);

    Stroke dot = drawing->dot, circle = drawing->circle, arrow = drawing->arrow;
    dot.ink += variant == DOT_RECOLOURED ? drawing->ink_step : 0;
    draw_round(cairo, dot, variant == DOT_MOVED ? 4 : 0, cairo_fill);
    if (variant == EXTRA_DOT) {
        draw_round(cairo, dot, 20, cairo_fill);
    }
    circle.length += variant == RADIUS_CHANGED ? 6 : 0;
    draw_round(cairo, circle, 0, cairo_stroke);
    arrow.angle += variant == ARROW_REVERSED ? M_PI : 0;
    arrow.ink += variant == ARROW_RECOLOURED ? drawing->ink_step : 0;
    draw_arrow(cairo, arrow);
}

static cairo_t *canvas_on(const Image *image) {
    cairo_surface_t *surface =
        cairo_image_surface_create_for_data((unsigned char *)image->pixels, CAIRO_FORMAT_ARGB32,
                                            image->width, image->height, 4 * image->width);
    cairo_t *cairo = cairo_create(surface);
    cairo_surface_destroy(surface);
    return cairo;
}

static Image paper_of(int width, int height) {
    Image image;
    if (!image_create(width, height, &image, NULL)) {
        abort();
    }
    return image;
}

/* Point samples at twice the size, filtered down, owe nothing to cairo's antialiasing. */
static Image halved(Image large) {
    Image image = paper_of(large.width / 2, large.height / 2);
    cairo_t *from = canvas_on(&large), *to = canvas_on(&image);
    cairo_scale(to, 0.5, 0.5);
    cairo_set_source_surface(to, cairo_get_target(from), 0, 0);
    cairo_paint(to);
    cairo_destroy(to);
    cairo_destroy(from);
    image_free(&large);
    return image;
}

static Image render(const Drawing *drawing, Variant variant) {
    int scale = variant == SUPERSAMPLED ? 2 : 1;
    Image image = paper_of(scale * drawing->width, scale * drawing->height);
    cairo_t *cairo = canvas_on(&image);
    cairo_scale(cairo, scale, scale);
    if (variant == ALIASED || variant == SUPERSAMPLED || variant == SHIFTED_AND_ALIASED) {
        cairo_set_antialias(cairo, CAIRO_ANTIALIAS_NONE);
    }
    if (variant >= SHIFTED && variant < FIRST_DIFFERENT) {
        cairo_translate(cairo, drawing->shift * cos(drawing->direction),
                        drawing->shift * sin(drawing->direction));
    }
    if (drawing->gridded) {
        draw_ground(cairo, drawing);
    }
    draw_linework(cairo, drawing, variant);
    if (variant == DRAWN_TWICE || variant == SHIFTED_AND_DRAWN_TWICE) {
        draw_linework(cairo, drawing, variant);
    }
    cairo_destroy(cairo);
    for (size_t i = 0, area = image_area(&image); variant == POSTERISED && i < area; i++) {
        image.pixels[i] = (image.pixels[i] & 0xFFF8F8F8) | (image.pixels[i] >> 5 & 0x070707);
    }
    return scale == 2 ? halved(image) : image;
}

#endif
