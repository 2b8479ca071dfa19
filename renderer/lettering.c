#include "renderer/lettering.h"

#include "renderer/placer.h"

#define LABEL_SIZE 15.0
#define SMALL_SIZE 11.0
#define KEY_SIZE 12.0
#define KEY_SAMPLE 44.0
#define BAND 24.0 /* the height of the title and the key */

static Spot measure(cairo_t *cairo, const char *text, double size) {
    cairo_text_extents_t extents;
    cairo_set_font_size(cairo, size);
    cairo_text_extents(cairo, text, &extents);
    return (Spot){extents.x_advance, size};
}

/* On a halo of paper, which breaks any line that runs behind. Pale inks are darkened to read. */
static void write_text(cairo_t *cairo, const char *text, Spot corner, Spot size, Tone tone,
                       Colour colour) {
    double x = round(corner.x), baseline = round(corner.y + 0.82 * size.y);
    cairo_move_to(cairo, x, baseline);
    cairo_text_path(cairo, text);
    cairo_set_source_rgba(cairo, 1, 1, 1, 0.85);
    cairo_set_line_width(cairo, 3.5);
    cairo_stroke(cairo);
    paint_ink(cairo, tone, colour, tone < TONE_PLAIN ? 1.5 : 1.15);
    cairo_move_to(cairo, x, baseline);
    cairo_show_text(cairo, text);
    cairo_new_path(cairo);
}

static bool uses_tone(const Linework *linework, Tone tone) {
    for (size_t i = 0; i < linework_count(linework); i++) {
        const Mark *mark = linework_mark(linework, i);
        if (mark->tone == tone && mark->kind < MARK_LABEL && mark->element->role == ROLE_SHAPE) {
            return true;
        }
    }
    return false;
}

/* From the right: the tones that are in use, as far as the pane has room. */
static bool paint_key(cairo_t *cairo, const Linework *linework, Placer *placer, double left_limit) {
    static const struct {
        Tone tone;
        const char *text;
    } ENTRIES[] = {{TONE_EXTRA, "extra"},
                   {TONE_MISSING, "missing"},
                   {TONE_AGREED, "right"},
                   {TONE_FAINT, "given"}};
    Linework samples = {.size = placer->size};
    double right = placer->size.x - 2;
    for (int i = 0; i < 4; i++) {
        Tone tone = ENTRIES[i].tone;
        Spot size = measure(cairo, ENTRIES[i].text, KEY_SIZE);
        double left = right - 10 - size.x - KEY_SAMPLE, y = BAND / 2;
        if (left < left_limit || !uses_tone(linework, tone)) {
            continue;
        }
        cairo_rectangle(cairo, left - 4, 1, right - left + 4, BAND - 1);
        cairo_set_source_rgb(cairo, 1, 1, 1);
        cairo_fill(cairo);
        placer_reserve(placer, (Spot){left - 4, 0}, (Spot){right - left + 4, BAND});
        write_text(cairo, ENTRIES[i].text, (Spot){left + KEY_SAMPLE, y - size.y / 2}, size, tone,
                   COLOUR_BLACK);
        linework_add(&samples, (Mark){.kind = MARK_STROKE,
                                      .tone = (uint8_t)tone,
                                      .a = {left + 2, y},
                                      .b = {left + 22, y},
                                      .dash = tone == TONE_MISSING ? DASH_DOTTED : DASH_SOLID});
        linework_add(&samples,
                     (Mark){.kind = MARK_DOT, .tone = (uint8_t)tone, .a = {left + 33, y}});
        right = left - 4;
    }
    bool painted = !samples.failed && paint_linework(cairo, &samples);
    linework_free(&samples);
    return painted;
}

static void paint_texts(cairo_t *cairo, const Linework *linework, Placer *placer, MarkKind kind,
                        double font_size) {
    for (size_t i = 0; i < linework_count(linework); i++) {
        const Mark *mark = linework_mark(linework, i);
        if (mark->kind == kind) {
            const char *text = linework_text(linework, mark);
            Spot size = measure(cairo, text, font_size), corner;
            if (placer_place(placer, mark, size, &corner)) {
                write_text(cairo, text, corner, size, mark->tone, mark->colour);
            }
        }
    }
}

bool lettering_paint(cairo_t *cairo, const Linework *linework, const char *title, bool key) {
    Placer placer;
    if (!placer_create(linework, (Spot){2, 2}, 4.5, &placer)) {
        return false;
    }
    cairo_select_font_face(cairo, "DejaVu Sans", CAIRO_FONT_SLANT_NORMAL, CAIRO_FONT_WEIGHT_NORMAL);
    Spot size = measure(cairo, title, KEY_SIZE + 1);
    write_text(cairo, title, (Spot){8, (BAND - size.y) / 2}, size, TONE_AGREED, COLOUR_BLACK);
    placer_reserve(&placer, (Spot){0, 0}, (Spot){size.x + 14, BAND});
    bool painted = !key || paint_key(cairo, linework, &placer, size.x + 20);
    paint_texts(cairo, linework, &placer, MARK_LABEL,
                linework->size.x < 500 ? LABEL_SIZE - 2 : LABEL_SIZE);
    paint_texts(cairo, linework, &placer, MARK_CAPTION, SMALL_SIZE);
    placer_free(&placer);
    return painted;
}

#ifdef __SANITIZE_ADDRESS__
/* Fontconfig leaks a few hundred bytes of its own, once, when it is first used. Any program that
 * letters a picture would otherwise fail as it exits. */
#include <sanitizer/lsan_interface.h>

const char *__lsan_default_options(void);

__attribute__((weak)) const char *__lsan_default_suppressions(void) {
    return "leak:libfontconfig.so";
}

__attribute__((weak)) const char *__lsan_default_options(void) {
    return "print_suppressions=0";
}
#endif
