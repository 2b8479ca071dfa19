#include "tutor/shell/screens/figures.h"

#include <stdlib.h>
#include <string.h>

#include "renderer/cells.h"
#include "script/run.h"
#include "support/file.h"
#include "support/text.h"
#include "tutor/shell/text/drawing.h"

enum { NARROWEST_VIEW = 24 };

typedef struct {
    RunResult run;
    Views views;
    Plate *plates[SHEET_VIEW_LIMIT]; /* NULL for a view that is drawn in characters */
    Error error;                     /* an empty message if the script could be run */
} Outcome;

struct Figure {
    char *path;
    int width;
    size_t first_plate;
    bool ready;
    Outcome outcome;
    Figure *next;
};

typedef struct {
    Job job;
    Figure *figure; /* for the main thread alone */
    char *path;
    Medium medium;
    Area room;
    Outcome outcome;
} Sketch;

/* The cells that each of so many views gets. */
static Area share(Area room, int views) {
    return (Area){.width = room.width / (views > 1 && room.width >= 2 * NARROWEST_VIEW ? 2 : 1),
                  .height = views > 2 ? room.height * 3 / 4 : room.height};
}

static void make_plates(Sketch *sketch) {
    Outcome *outcome = &sketch->outcome;
    Area cell = share(sketch->room, outcome->views.count);
    Layers layers = {.yours = &outcome->run.scene};
    for (int i = 0; i < outcome->views.count; i++) {
        Sheet sheet = cells_fit(&layers, &outcome->views.items[i], cell.width, cell.height);
        outcome->plates[i] = plate_make(sketch->medium, &layers, &sheet, (Emphasis){0});
    }
}

static void free_outcome(Outcome *outcome) {
    run_result_free(&outcome->run);
    for (int i = 0; i < SHEET_VIEW_LIMIT; i++) {
        plate_drop(outcome->plates[i]);
    }
}

static void run_sketch(Job *job, const Tools *tools) {
    Sketch *sketch = (Sketch *)job;
    Outcome *outcome = &sketch->outcome;
    Buffer source = {0};
    if (text_read(sketch->path, LIMIT_SOURCE_BYTES, &source, &outcome->error)) {
        RunRequest request = {.name = file_name(sketch->path),
                              .source = buffer_text(&source),
                              .cancel = tools->cancel};
        if (run_script(tools->launcher, &request, &outcome->run, &outcome->error)) {
            outcome->views = views_suited_to(&outcome->run.scene);
            if (outcome->run.views.size) {
                views_parse(buffer_text(&outcome->run.views), &outcome->views, &outcome->error);
            }
        }
    }
    buffer_free(&source);
    if (sketch->medium.protocol != PROTOCOL_BRAILLE && !outcome->error.message[0]) {
        make_plates(sketch);
    }
}

static void deliver_sketch(Job *job) {
    Sketch *sketch = (Sketch *)job;
    Figures *figures = job->owner;
    sketch->figure->outcome = sketch->outcome;
    sketch->figure->first_plate = figures->plates.size / sizeof(Plate *);
    buffer_add(&figures->plates, sketch->outcome.plates,
               (size_t)sketch->outcome.views.count * sizeof(Plate *));
    sketch->figure->ready = figures->arrived = figures->tutor->changed = true;
    sketch->outcome = (Outcome){0};
}

static void free_sketch(Job *job) {
    Sketch *sketch = (Sketch *)job;
    free_outcome(&sketch->outcome);
    free(sketch->path);
    free(sketch);
}

/* NULL when memory runs out. */
static const Figure *find_or_start(Figures *figures, const char *name, int width) {
    char *path = file_join(figures->folder, name);
    for (Figure *figure = figures->first; path && figure; figure = figure->next) {
        if (strcmp(figure->path, path) == 0 &&
            (figure->width == width || figures->medium.protocol == PROTOCOL_BRAILLE)) {
            free(path);
            return figure;
        }
    }
    Figure *figure = malloc(sizeof *figure);
    Sketch *sketch = malloc(sizeof *sketch);
    char *copy = path ? strdup(path) : NULL;
    if (!figure || !sketch || !copy) {
        free(figure);
        free(sketch);
        free(copy);
        free(path);
        return NULL;
    }
    *figure = (Figure){.path = path, .width = width, .next = figures->first};
    figures->first = figure;
    *sketch = (Sketch){.job = {run_sketch, deliver_sketch, free_sketch, figures, NULL},
                       .figure = figure,
                       .path = copy,
                       .medium = figures->medium,
                       .room = {.width = width, .height = figures->rows}};
    background_add(figures->tutor->background, &sketch->job);
    return figure;
}

/* Draws one view, or two side by side. */
static void add_strip(Page *page, const Figure *figure, int first, int count, Area cell) {
    const Outcome *outcome = &figure->outcome;
    Page views[2] = {{.ascii = page->ascii}, {.ascii = page->ascii}};
    Layers layers = {.yours = &outcome->run.scene};
    for (int i = 0; i < count; i++) {
        if (outcome->plates[first + i]) {
            page_add_plate(&views[i], figure->first_plate + (size_t)(first + i), cell.width,
                           cell.height);
        } else {
            drawing_add(&views[i], &layers, &outcome->views.items[first + i], cell.width,
                        cell.height);
        }
    }
    if (outcome->views.count > 1) {
        for (int i = 0; i < count; i++) {
            Page name = {.ascii = page->ascii};
            drawing_add_view_name(&name, INK_FAINT, &outcome->views.items[first + i], 0);
            page_add_row(page, page_row(&name, 0));
            page_add(page, INK_PLAIN, " ");
            page_repeat(page, INK_FAINT, "─", cell.width - page_width(&name) - 3);
            page_add(page, INK_PLAIN, i + 1 < count ? "  " : "\n");
            page_clear(&name);
        }
    }
    for (int row = 0; row < cell.height; row++) {
        page_add_row(page, page_row(&views[0], row));
        page_add_row(page, page_row(&views[1], row));
        page_add(page, INK_PLAIN, "\n");
    }
    page_clear(&views[0]);
    page_clear(&views[1]);
}

void figures_add(void *context, Page *page, const char *name, int width) {
    Figures *figures = context;
    const Figure *figure = find_or_start(figures, name, width);
    if (!figure || !figure->ready) {
        page_add(page, INK_FAINT, "Drawing…");
        page_repeat(page, INK_PLAIN, "\n", figures->rows);
        return;
    }
    const Outcome *outcome = &figure->outcome;
    if (outcome->error.message[0] || outcome->run.problem.size) {
        Page words = {.ascii = page->ascii};
        page_format(&words, LOOK_BOLD, "The figure %s could not be drawn.\n", name);
        page_add(&words, INK_PLAIN,
                 outcome->error.message[0] ? outcome->error.message
                                           : buffer_text(&outcome->run.problem));
        page_pour(page, &words, INK_RED | LOOK_BOLD, "! ", width);
        return;
    }
    int total = outcome->views.count;
    Area cell = share((Area){.width = width, .height = figures->rows}, total);
    int abreast = cell.width < width ? 2 : 1;
    for (int first = 0; first < total; first += abreast) {
        add_strip(page, figure, first, total - first < abreast ? 1 : abreast, cell);
    }
}

void figures_lend(const Figures *figures) {
    terminal_lend_plates(figures->tutor->terminal,
                         (Plate *const *)(const void *)figures->plates.data,
                         figures->plates.size / sizeof(Plate *));
}

void figures_clear(Figures *figures) {
    buffer_free(&figures->plates);
    background_cancel(figures->tutor->background, figures);
    while (figures->first) {
        Figure *figure = figures->first;
        figures->first = figure->next;
        free_outcome(&figure->outcome);
        free(figure->path);
        free(figure);
    }
}
