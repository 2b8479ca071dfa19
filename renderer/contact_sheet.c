#include "renderer/contact_sheet.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "renderer/canvas.h"
#include "renderer/diagram.h"
#include "support/parallel.h"
#include "support/text.h"

enum { GUTTER = 14, LINE = 16, TEXT_SIZE = 12, MOST_LINES = 3, LONGEST_LINE = 400 };
enum { INK = 0x222222, FAINT = 0x555555, RULE = 0xb0b0b0, TROUBLE = 0xb8430f };

typedef struct {
    const ContactSheet *sheet;
    const Thumbnail *thumbnails;
    Sheet camera;
    Image *image;
    int lines; /* of text under each */
    atomic_bool failed;
} Press;

static int left_of(const ContactSheet *sheet, size_t column) {
    return GUTTER + (int)column * (sheet->width + GUTTER);
}

static int top_of(const ContactSheet *sheet, size_t row, int lines) {
    return GUTTER + (int)row * (sheet->height + lines * LINE + GUTTER + 4);
}

static size_t rows_of(const ContactSheet *sheet, size_t count) {
    return (count + sheet->columns - 1) / sheet->columns;
}

bool contact_sheet_fits(const ContactSheet *sheet, size_t count) {
    return count <= IMAGE_SIDE_LIMIT && left_of(sheet, sheet->columns) <= IMAGE_SIDE_LIMIT &&
           top_of(sheet, rows_of(sheet, count), 2 * MOST_LINES) <= IMAGE_SIDE_LIMIT;
}

/* Copies as much as fits, ending at a space if it can, and gives the rest. */
static const char *take_line(cairo_t *cairo, const char *text, double width, char *line) {
    const char *end = text + strlen(text), *fitted = text, *space = NULL;
    double used = 0;
    while (fitted < end && fitted - text < LONGEST_LINE) {
        char letter[8] = "";
        const char *next = fitted;
        text_next(&next, end);
        used += canvas_text_width(cairo, memcpy(letter, fitted, (size_t)(next - fitted)));
        space = *fitted == ' ' ? fitted : space;
        if (used > width && fitted > text) {
            break;
        }
        fitted = next;
    }
    fitted = fitted < end && space ? space : fitted;
    memcpy(line, text, (size_t)(fitted - text));
    line[fitted - text] = '\0';
    return fitted + strspn(fitted, " ");
}

/* Gives the number of lines. */
static int write_wrapped(cairo_t *cairo, const char *text, int left, int top, int width) {
    int lines = 0;
    for (; *text && lines < MOST_LINES; lines++) {
        char line[LONGEST_LINE + 8];
        bool last = lines + 1 == MOST_LINES;
        text = take_line(cairo, text, last ? width - LINE : width, line);
        cairo_move_to(cairo, left, top + (lines + 1) * LINE);
        cairo_show_text(cairo, line);
        cairo_show_text(cairo, last && *text ? "…" : "");
    }
    cairo_new_path(cairo);
    return lines;
}

static int write_words(cairo_t *cairo, const Thumbnail *thumbnail, int left, int top, int width) {
    canvas_font(cairo, TEXT_SIZE, true);
    canvas_colour(cairo, INK);
    int lines = write_wrapped(cairo, thumbnail->title, left, top, width);
    canvas_font(cairo, TEXT_SIZE, false);
    canvas_colour(cairo, thumbnail->failed ? TROUBLE : FAINT);
    return lines + write_wrapped(cairo, thumbnail->caption, left, top + lines * LINE, width);
}

static void print_drawing(void *context, size_t index) {
    Press *press = context;
    const ContactSheet *sheet = press->sheet;
    Image drawing = {0};
    if (!diagram_picture(&(Layers){.yours = press->thumbnails[index].scene}, &press->camera,
                         &drawing, NULL)) {
        atomic_store(&press->failed, true);
        return;
    }
    size_t left = (size_t)left_of(sheet, index % sheet->columns), width = (size_t)drawing.width;
    size_t top = (size_t)top_of(sheet, index / sheet->columns, press->lines);
    for (size_t y = 0; y < (size_t)drawing.height; y++) {
        memcpy(press->image->pixels + (top + y) * (size_t)press->image->width + left,
               drawing.pixels + y * width, width * sizeof *drawing.pixels);
    }
    image_free(&drawing);
}

static void print_frame(const Press *press, cairo_t *cairo, size_t index) {
    const ContactSheet *sheet = press->sheet;
    const Thumbnail *thumbnail = &press->thumbnails[index];
    int left = left_of(sheet, index % sheet->columns);
    int top = top_of(sheet, index / sheet->columns, press->lines);
    cairo_rectangle(cairo, left + 0.5, top + 0.5, sheet->width - 1, sheet->height - 1);
    cairo_set_line_width(cairo, thumbnail->failed ? 3 : 1);
    canvas_colour(cairo, thumbnail->failed ? TROUBLE : RULE);
    cairo_stroke(cairo);
    if (thumbnail->failed) {
        canvas_font(cairo, TEXT_SIZE, true);
        double width = canvas_text_width(cairo, "Failed") + LINE;
        cairo_rectangle(cairo, left + sheet->width - width, top, width, LINE + 6);
        cairo_fill(cairo);
        canvas_colour(cairo, 0xffffff);
        cairo_move_to(cairo, left + sheet->width - width + LINE / 2.0, top + LINE - 1);
        cairo_show_text(cairo, "Failed");
    }
    write_words(cairo, thumbnail, left, top + sheet->height, sheet->width);
}

static bool aim_camera(Press *press, size_t count) {
    const Scene **scenes = calloc(count + 1, sizeof(const Scene *));
    size_t sound = 0;
    for (size_t i = 0; i < count; i++) {
        sound += !press->thumbnails[i].failed;
    }
    for (size_t i = 0; scenes && i < count; i++) {
        scenes[i] = sound && press->thumbnails[i].failed ? NULL : press->thumbnails[i].scene;
    }
    const ContactSheet *sheet = press->sheet;
    bool room = scenes != NULL;
    if (room) {
        press->camera = sheet_fit(&sheet->views, scenes, count, sheet->width, sheet->height);
    }
    free((void *)scenes);
    return room;
}

bool contact_sheet_picture(const ContactSheet *sheet, const Thumbnail *thumbnails, size_t count,
                           Image *image, Error *error) {
    Press press = {.sheet = sheet, .thumbnails = thumbnails, .image = image};
    cairo_t *cairo = canvas_open(NULL);
    for (size_t i = 0; i < count; i++) {
        int lines = write_words(cairo, &thumbnails[i], 0, 0, sheet->width);
        press.lines = lines > press.lines ? lines : press.lines;
    }
    canvas_close(cairo, NULL, NULL);
    if (!aim_camera(&press, count)) {
        return ERROR_SET(error, "out of memory");
    }
    if (!image_create(left_of(sheet, sheet->columns),
                      top_of(sheet, rows_of(sheet, count), press.lines), image, error)) {
        return false;
    }
    parallel_for(count, sheet->jobs, print_drawing, &press);
    if (atomic_load(&press.failed)) {
        image_free(image);
        return ERROR_SET(error, "there is not enough memory to draw the sheet");
    }
    cairo = canvas_open(image);
    for (size_t i = 0; i < count; i++) {
        print_frame(&press, cairo, i);
    }
    return canvas_close(cairo, image, error);
}
