/* PNG, and the sheet on vector paper: SVG and PDF, without the grid. Cairo would turn an SVG's
 * letters into outlines, so those are written here as text. */
#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <string.h>

#include "renderer/export/backend.h"
#include "renderer/layers.h"
#include "renderer/paint.h"
#include "renderer/pen.h"
#include "renderer/placer.h"
#include "support/markup.h"

/* Points, each of which is a pixel of the sheet. */
#define TEXT_SIZE 13.0
#define FACETING 0.01
static const double PEN_WIDTHS[WEIGHT_COUNT] = {
    [WEIGHT_NORMAL] = 1.2, [WEIGHT_THIN] = 0.6, [WEIGHT_THICK] = 2.4};

typedef struct {
    cairo_t *cairo;
    const Pane *pane;
    Buffer *texts; /* for an SVG; NULL for a PDF */
    Spot last;     /* where the path ends */
} Paper;

static void add_piece(void *context, Spot a, Spot b) {
    Paper *paper = context;
    if (!cairo_has_current_point(paper->cairo) || spot_distance(a, paper->last) > 0) {
        cairo_move_to(paper->cairo, a.x, a.y);
    }
    cairo_line_to(paper->cairo, b.x, b.y);
    paper->last = b;
}

/* However many there are: a picture's own painter would rasterise a crowd. */
static void draw_lines(Paper *paper, const Linework *linework) {
    Pen pen = {add_piece, paper, linework->size, pen_tolerance(FACETING, linework_ink(linework)),
               true};
    double fineness = linework_fineness(linework);
    const Mark *held = NULL;
    for (size_t i = 0; i < linework_count(linework); i++) {
        const Mark *mark = linework_mark(linework, i);
        if (!mark_is_line(mark)) {
            continue;
        }
        if (!held || mark->element != held->element || mark->tone != held->tone ||
            mark->colour != held->colour || mark->weight != held->weight) {
            cairo_stroke(paper->cairo);
            paint_ink(paper->cairo, mark->tone, mark->colour, 1);
            cairo_set_line_width(paper->cairo, fineness * PEN_WIDTHS[mark->weight]);
            held = mark;
        }
        pen_draw(&pen, mark);
    }
    cairo_stroke(paper->cairo);
}

/* Tints, shading, dots and arrowheads. A wash of bare paper is left out unless it hides a tint. */
static bool draw_rest(const Paper *paper, const Linework *linework) {
    Linework rest = {.size = linework->size, .corners = linework->corners};
    const Wash *wash = &linework->wash;
    bool washed = false;
    for (size_t i = 0; wash->pixels && i < (size_t)wash->width * (size_t)wash->height; i++) {
        washed |= wash->pixels[i] != 0 && wash->pixels[i] != WASH_PAPER;
    }
    for (size_t i = 0; i < linework_count(linework); i++) {
        const Mark *mark = linework_mark(linework, i);
        washed |= mark->kind == MARK_TINT;
        if (mark->kind == MARK_TINT || mark_is_symbol(mark)) {
            buffer_add(&rest.marks, mark, sizeof *mark);
        }
    }
    rest.wash = washed ? *wash : (Wash){0};
    bool drawn = !rest.marks.failed && paint_linework(paper->cairo, &rest);
    buffer_free(&rest.marks);
    return drawn;
}

static void draw_text(const Paper *paper, Spot corner, const char *text, Colour colour) {
    double baseline = corner.y + 0.8 * TEXT_SIZE;
    if (!paper->texts) {
        paint_ink(paper->cairo, TONE_PLAIN, colour, 1);
        cairo_move_to(paper->cairo, corner.x, baseline);
        cairo_show_text(paper->cairo, text);
        return;
    }
    buffer_format(paper->texts, "<text x=\"%.1f\" y=\"%.1f\" fill=\"#%06x\">",
                  paper->pane->left + corner.x, paper->pane->top + baseline,
                  linework_colour(colour));
    markup_add_text(paper->texts, text);
    buffer_add_text(paper->texts, "</text>\n");
}

static Spot measure(const Paper *paper, const char *text) {
    cairo_text_extents_t extents;
    cairo_text_extents(paper->cairo, text, &extents);
    return (Spot){extents.x_advance, TEXT_SIZE};
}

static bool draw_texts(const Paper *paper, const Linework *linework) {
    Placer placer;
    if (!placer_create(linework, (Spot){2, 2}, 4.5, &placer)) {
        return false;
    }
    char title[VIEW_TITLE_SIZE];
    views_title(&paper->pane->view, false, title);
    Spot corner = {8, 6};
    draw_text(paper, corner, title, COLOUR_BLACK);
    placer_reserve(&placer, corner, measure(paper, title));
    for (size_t i = 0; i < linework_count(linework); i++) {
        const Mark *mark = linework_mark(linework, i);
        const char *text = mark->kind >= MARK_LABEL ? linework_text(linework, mark) : NULL;
        if (text && placer_place(&placer, mark, measure(paper, text), &corner)) {
            draw_text(paper, corner, text, mark->colour);
        }
    }
    placer_free(&placer);
    return true;
}

static void draw_sheet(Export *export, cairo_surface_t *surface, Buffer *texts) {
    const Sheet *sheet = export->request->sheet;
    cairo_t *cairo = cairo_create(surface);
    cairo_set_source_rgb(cairo, 1, 1, 1);
    cairo_paint(cairo);
    cairo_select_font_face(cairo, "DejaVu Sans", CAIRO_FONT_SLANT_NORMAL, CAIRO_FONT_WEIGHT_NORMAL);
    cairo_set_font_size(cairo, TEXT_SIZE);
    bool drawn = true;
    for (const Pane *pane = sheet->panes; drawn && pane < sheet->panes + sheet->count; pane++) {
        Linework linework = {.size = {pane->width, pane->height}};
        layers_trace(&export->request->layers, sheet, pane, true, &linework);
        Paper paper = {.cairo = cairo, .pane = pane, .texts = texts};
        cairo_save(cairo);
        cairo_rectangle(cairo, pane->left, pane->top, pane->width, pane->height);
        cairo_clip(cairo);
        cairo_translate(cairo, pane->left, pane->top);
        drawn = !linework.failed && draw_rest(&paper, &linework);
        draw_lines(&paper, &linework);
        drawn = drawn && draw_texts(&paper, &linework);
        cairo_new_path(cairo);
        cairo_restore(cairo);
        linework_free(&linework);
    }
    drawn = drawn && cairo_status(cairo) == CAIRO_STATUS_SUCCESS;
    cairo_destroy(cairo);
    cairo_surface_finish(surface);
    drawn = drawn && cairo_surface_status(surface) == CAIRO_STATUS_SUCCESS;
    cairo_surface_destroy(surface);
    export_require(export, drawn ? GEOMETRY_OK : GEOMETRY_NO_MEMORY);
}

static cairo_status_t add_bytes(void *out, const unsigned char *bytes, unsigned int size) {
    buffer_add(out, bytes, size);
    return CAIRO_STATUS_SUCCESS;
}

static void write_svg(Export *export) {
    const Sheet *sheet = export->request->sheet;
    Buffer texts = {0}, *out = &export->out;
    draw_sheet(export,
               cairo_svg_surface_create_for_stream(add_bytes, out, sheet->width, sheet->height),
               &texts);
    const char *end = strstr(buffer_text(out), "</svg>");
    if (export_require(export, end && !texts.failed ? GEOMETRY_OK : GEOMETRY_NO_MEMORY)) {
        buffer_truncate(out, (size_t)(end - out->data));
        buffer_format(out,
                      "<g font-family=\"DejaVu Sans, Verdana, sans-serif\" font-size=\"%g\">\n"
                      "%s</g>\n</svg>\n",
                      TEXT_SIZE, buffer_text(&texts));
    }
    buffer_free(&texts);
}

static void write_pdf(Export *export) {
    const Sheet *sheet = export->request->sheet;
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(add_bytes, &export->out, sheet->width, sheet->height);
    /* A fixed date, so that the same script gives the same bytes. */
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "1970-01-01T00:00:00Z");
    draw_sheet(export, surface, NULL);
}

static void write_png(Export *export) {
    const ExportRequest *request = export->request;
    Image image = {0};
    export->failed = !diagram_picture(&request->layers, request->sheet, &image, export->error) ||
                     !image_encode(&image, NULL, &export->out, export->error);
    image_free(&image);
}

const Backend EXPORT_PNG = {".png", .picture = true, .begin = write_png};
const Backend EXPORT_SVG = {".svg", .picture = true, .begin = write_svg};
const Backend EXPORT_PDF = {".pdf", .picture = true, .begin = write_pdf};
