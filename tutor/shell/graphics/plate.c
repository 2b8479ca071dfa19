#include "tutor/shell/graphics/plate.h"

#include <stdlib.h>
#include <sys/param.h>

#include "renderer/canvas.h"
#include "renderer/cells.h"
#include "renderer/grid.h"
#include "renderer/layers.h"
#include "renderer/lettering.h"

#define GRID_SPACING 26.0
#define PLAIN_CELL_HEIGHT 20.0 /* with taller cells, lines and letters grow as the text has */

static bool shows_difference(const Linework *linework) {
    bool differs = false;
    for (size_t i = 0; i < linework_count(linework); i++) {
        const Mark *mark = linework_mark(linework, i);
        differs |= mark->tone == TONE_MISSING || mark->tone == TONE_EXTRA;
    }
    return differs;
}

static bool paint_marked(cairo_t *cairo, const Scene *marked, const Sheet *sheet, Spot size) {
    if (!marked || !marked->count) {
        return true;
    }
    Linework traced = {.size = size}, purple = {.size = size};
    layers_trace(&(Layers){.yours = marked}, sheet, &sheet->panes[0], false, &traced);
    for (size_t i = 0; i < linework_count(&traced); i++) {
        Mark mark = *linework_mark(&traced, i);
        if (mark_is_line(&mark) || mark_is_symbol(&mark)) {
            mark.tone = TONE_PLAIN;
            mark.colour = COLOUR_PURPLE;
            mark.weight = WEIGHT_THICK;
            linework_add(&purple, mark);
        }
    }
    bool painted = paint_linework(cairo, &purple);
    linework_free(&traced);
    linework_free(&purple);
    return painted;
}

/* The pane's frame has the title and the key, so the plate has neither. A mistake keeps its own
 * look when it is marked, as the marking then goes underneath. */
static bool paint(Plate *plate, const Layers *layers, const Sheet *sheet, const Scene *marked,
                  double zoom) {
    const Pane *pane = &sheet->panes[0];
    Linework lines = {.size = {pane->width, pane->height}};
    layers_trace(layers, sheet, pane, true, &lines);
    plate->differs = shows_difference(&lines);
    grid_triad(pane, &lines);
    grid_trace(sheet, pane, GRID_SPACING, true, &lines);
    const Scene *scenes[] = {layers->given, layers->expected, layers->yours};
    for (int i = 0; i < 3; i++) {
        grid_plumb_lines(scenes[i], sheet, pane, &lines);
    }
    cairo_t *cairo = canvas_open(&plate->image);
    cairo_scale(cairo, zoom, zoom);
    bool painted = !lines.failed &&
                   paint_marked(cairo, plate->differs ? marked : NULL, sheet, lines.size) &&
                   paint_linework(cairo, &lines) &&
                   paint_marked(cairo, plate->differs ? NULL : marked, sheet, lines.size) &&
                   lettering_paint(cairo, &lines, "", false);
    linework_free(&lines);
    return canvas_close(cairo, &plate->image, NULL) && painted;
}

/* White becomes the paper. On dark paper, lightness is turned over and hue is kept. */
static uint32_t on_paper(uint32_t pixel, uint32_t paper, bool dimmed) {
    int ink[3], ground[3];
    for (int i = 0; i < 3; i++) {
        ink[i] = (int)(pixel >> (16 - 8 * i) & 255);
        ground[i] = (int)(paper >> (16 - 8 * i) & 255);
    }
    bool dark = 3 * ground[0] + 6 * ground[1] + ground[2] < 1280;
    int ends = MAX(ink[0], MAX(ink[1], ink[2])) + MIN(ink[0], MIN(ink[1], ink[2]));
    uint32_t result = 255;
    for (int i = 0; i < 3; i++) {
        int level = dark ? ground[i] + (ink[i] + 255 - ends) * (255 - ground[i]) / 255
                         : ink[i] * ground[i] / 255;
        result = result << 8 | (uint32_t)(dimmed ? (2 * level + 3 * ground[i]) / 5 : level);
    }
    return result;
}

/* Most pixels are like the one before. */
static void print_on_paper(Plate *plate, bool dimmed) {
    uint32_t *pixels = plate->image.pixels, last = 0, printed = 0;
    uint64_t digest = (uint64_t)plate->image.width;
    for (size_t i = 0, count = image_area(&plate->image); i < count; i++) {
        if (pixels[i] != last) {
            last = pixels[i];
            printed = on_paper(last, plate->medium.paper, dimmed);
            digest = (digest ^ printed ^ (uint64_t)i << 32) * UINT64_C(0x9e3779b97f4a7c15);
            digest ^= digest >> 29;
        }
        pixels[i] = printed;
    }
    plate->digest = digest;
}

Plate *plate_make(Medium medium, const Layers *layers, const Sheet *sheet, Emphasis emphasis) {
    Plate *plate = medium.protocol == PROTOCOL_BRAILLE ? NULL : malloc(sizeof *plate);
    if (!plate) {
        return NULL;
    }
    *plate = (Plate){.medium = medium,
                     .columns = sheet->width / CELL_WIDTH,
                     .rows = sheet->height / CELL_HEIGHT,
                     .reduction = fmax((double)CELL_WIDTH / medium.cell_width,
                                       (double)CELL_HEIGHT / medium.cell_height),
                     .holders = 1};
    int width = plate->columns * medium.cell_width, height = plate->rows * medium.cell_height;
    double zoom = fmax(1, medium.cell_height / PLAIN_CELL_HEIGHT);
    Sheet own = *sheet;
    own.scale /= plate->reduction * zoom;
    own.panes[0].width = own.width = (int)ceil(width / zoom);
    own.panes[0].height = own.height = (int)ceil(height / zoom);
    if (!image_create(width, height, &plate->image, NULL) ||
        !paint(plate, layers, &own, emphasis.marked, zoom)) {
        plate_drop(plate);
        return NULL;
    }
    print_on_paper(plate, emphasis.dimmed);
    return plate;
}

Plate *plate_hold(Plate *plate) {
    plate->holders++;
    return plate;
}

void plate_drop(Plate *plate) {
    if (plate && --plate->holders == 0) {
        image_free(&plate->image);
        free(plate);
    }
}
