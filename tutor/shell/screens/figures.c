#include "tutor/shell/screens/figures.h"

#include <stdlib.h>
#include <string.h>

#include "script/run.h"
#include "support/file.h"
#include "support/text.h"
#include "tutor/shell/text/drawing.h"

enum { NARROWEST_VIEW = 24 };

typedef struct {
    RunResult run;
    Views views;
    Error error; /* an empty message if the script could be run */
} Outcome;

struct Figure {
    char *path;
    bool ready;
    Outcome outcome;
    Figure *next;
};

typedef struct {
    Job job;
    Figure *figure; /* for the main thread alone */
    char *path;
    Outcome outcome;
} Sketch;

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
}

static void deliver_sketch(Job *job) {
    Sketch *sketch = (Sketch *)job;
    Figures *figures = job->owner;
    sketch->figure->outcome = sketch->outcome;
    sketch->figure->ready = figures->arrived = figures->tutor->changed = true;
    sketch->outcome = (Outcome){0};
}

static void free_sketch(Job *job) {
    Sketch *sketch = (Sketch *)job;
    run_result_free(&sketch->outcome.run);
    free(sketch->path);
    free(sketch);
}

/* NULL when memory runs out. */
static const Figure *find_or_start(Figures *figures, const char *name) {
    char *path = file_join(figures->folder, name);
    for (Figure *figure = figures->first; path && figure; figure = figure->next) {
        if (strcmp(figure->path, path) == 0) {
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
    *figure = (Figure){.path = path, .next = figures->first};
    figures->first = figure;
    *sketch = (Sketch){.job = {run_sketch, deliver_sketch, free_sketch, figures, NULL},
                       .figure = figure,
                       .path = copy};
    background_add(figures->tutor->background, &sketch->job);
    return figure;
}

/* Draws one view, or two side by side. */
static void add_strip(Page *page, const Outcome *outcome, int first, int count, Area cell) {
    Page views[2] = {{.ascii = page->ascii}, {.ascii = page->ascii}};
    Layers layers = {.yours = &outcome->run.scene};
    for (int i = 0; i < count; i++) {
        drawing_add(&views[i], &layers, &outcome->views.items[first + i], cell.width, cell.height);
    }
    if (outcome->views.count > 1) {
        for (int i = 0; i < count; i++) {
            Page name = {.ascii = page->ascii};
            drawing_add_view_name(&name, INK_FAINT, &outcome->views.items[first + i]);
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
    const Figure *figure = find_or_start(figures, name);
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
    int total = outcome->views.count, abreast = total > 1 && width >= 2 * NARROWEST_VIEW ? 2 : 1;
    Area cell = {.width = width / abreast,
                 .height = total > 2 ? figures->rows * 3 / 4 : figures->rows};
    for (int first = 0; first < total; first += abreast) {
        add_strip(page, outcome, first, total - first < abreast ? 1 : abreast, cell);
    }
}

void figures_clear(Figures *figures) {
    background_cancel(figures->tutor->background, figures);
    while (figures->first) {
        Figure *figure = figures->first;
        figures->first = figure->next;
        run_result_free(&figure->outcome.run);
        free(figure->path);
        free(figure);
    }
}
