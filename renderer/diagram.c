/* A sheet painted one pane at a time, so that only one pane's linework is ever held. */
#include "renderer/diagram.h"

#include "renderer/grid.h"
#include "renderer/layers.h"
#include "renderer/lettering.h"
#include "renderer/trace.h"

#define GRID_SPACING 26.0
#define ROOMY_PANE 560.0 /* pixels; in less, the angles in a title would crowd out the key */

static bool letter_pane(cairo_t *cairo, const Linework *linework, const View *view, bool key) {
    char title[VIEW_TITLE_SIZE];
    views_title(view, !view->cut.axis && linework->size.x < ROOMY_PANE, title);
    return lettering_paint(cairo, linework, title, key);
}

/* Each pane rules off its neighbours to the left and above. */
static void paint_borders(cairo_t *cairo, const Pane *pane) {
    cairo_rectangle(cairo, 0, 0, pane->left > 0, pane->height);
    cairo_rectangle(cairo, 0, 0, pane->width, pane->top > 0);
    paint_ink(cairo, TONE_AXIS, COLOUR_BLACK, 1.6);
    cairo_fill(cairo);
}

static bool paint_pane(cairo_t *cairo, const Layers *layers, const Sheet *sheet, const Pane *pane,
                       bool overlay) {
    Linework linework = {.size = {pane->width, pane->height}};
    layers_trace(layers, sheet, pane, overlay, &linework);
    if (overlay) {
        grid_triad(pane, &linework);
        grid_trace(sheet, pane, GRID_SPACING, true, &linework);
        grid_plumb_lines(layers->given, sheet, pane, &linework);
        grid_plumb_lines(layers->expected, sheet, pane, &linework);
        grid_plumb_lines(layers->yours, sheet, pane, &linework);
    }
    cairo_save(cairo);
    cairo_translate(cairo, pane->left, pane->top);
    cairo_rectangle(cairo, 0, 0, pane->width, pane->height);
    cairo_clip(cairo);
    bool painted = !linework.failed && paint_linework(cairo, &linework);
    if (painted && overlay) {
        paint_borders(cairo, pane);
        painted = letter_pane(cairo, &linework, &pane->view, layers->expected && layers->yours);
    }
    cairo_restore(cairo);
    linework_free(&linework);
    return painted;
}

static bool paint_sheet(const Layers *layers, const Sheet *sheet, bool overlay, Image *image,
                        Error *error) {
    if (!image_create(sheet->width, sheet->height, image, error)) {
        return false;
    }
    cairo_surface_t *surface =
        cairo_image_surface_create_for_data((unsigned char *)image->pixels, CAIRO_FORMAT_ARGB32,
                                            image->width, image->height, 4 * image->width);
    cairo_t *cairo = cairo_create(surface);
    bool painted = true;
    for (int i = 0; painted && i < sheet->count; i++) {
        painted = paint_pane(cairo, layers, sheet, &sheet->panes[i], overlay);
    }
    cairo_status_t status = painted ? cairo_status(cairo) : CAIRO_STATUS_NO_MEMORY;
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
    if (status != CAIRO_STATUS_SUCCESS) {
        image_free(image);
        return ERROR_SET(error, "cannot draw the diagram: %s", cairo_status_to_string(status));
    }
    return true;
}

bool diagram_linework(const Layers *layers, const Sheet *sheet, Image *image, bool *outside,
                      Error *error) {
    if (outside) {
        *outside = trace_outside(layers->given, sheet) || trace_outside(layers->expected, sheet) ||
                   trace_outside(layers->yours, sheet);
    }
    return paint_sheet(layers, sheet, false, image, error);
}

bool diagram_picture(const Layers *layers, const Sheet *sheet, Image *image, Error *error) {
    return paint_sheet(layers, sheet, true, image, error);
}

void diagram_load(void) {
    (void)cairo_status_to_string(CAIRO_STATUS_SUCCESS);
}

static void rehearse(void *unused) {
    (void)unused;
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 1, 1);
    cairo_t *cairo = cairo_create(surface);
    (void)lettering_paint(cairo, &(Linework){.size = {1, 1}}, "Plan", false);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
}

Aside diagram_prepare(void) {
    return parallel_cores() > 1 ? parallel_begin(rehearse, NULL) : (Aside){0};
}
