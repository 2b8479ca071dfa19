#include "tutor/shell/screens/viewer.h"

#include <string.h>

#include "tutor/shell/panel.h"
#include "tutor/shell/text/drawing.h"

static void add_views(Viewer *viewer, const Views *views) {
    for (int i = 0; i < views->count; i++) {
        int known = 0;
        while (known < viewer->count &&
               strcmp(viewer->views[known].name, views->items[i].name) != 0) {
            known++;
        }
        if (known == viewer->count) {
            viewer->views[viewer->count++] = views->items[i];
        }
    }
}

void viewer_renew(Viewer *viewer, const Verdict *verdict) {
    viewer->drawn = (Area){0};
    viewer->fresh = true;
    if (verdict->result.drawn) {
        Views standard = {0};
        views_parse("sheet", &standard, NULL);
        viewer->count = 0;
        add_views(viewer, &verdict->result.views);
        viewer->own = viewer->count;
        add_views(viewer, &standard);
        viewer->current = viewer->chosen && viewer->current < viewer->count ? viewer->current : 0;
    }
}

void viewer_turn(Viewer *viewer) {
    if (viewer->count) {
        viewer->current = (viewer->current + 1) % viewer->count;
        viewer->chosen = true;
        viewer->drawn = (Area){0};
    }
}

/* With nothing to compare, a drawing keeps its own colours. Many answers may be right, so after a
 * pass the student's own takes the place of the expected one. */
static Layers layers_of(const Verdict *verdict) {
    const Result *result = &verdict->result;
    if (result->status == RESULT_PASS) {
        return (Layers){.given = &result->given, .expected = &result->yours};
    }
    bool begun = !verdict->untouched && (result->status == RESULT_FAIL || result->yours.count > 0);
    return (Layers){&result->given, &result->expected, begun ? &result->yours : NULL};
}

static bool draw_view(Viewer *viewer, const Layers *layers, int view, Area inside) {
    page_clear(&viewer->page);
    return drawing_add(&viewer->page, layers, &viewer->views[view], inside.width, inside.height);
}

/* One view can hide a mistake, so a new verdict opens on one that shows it. */
static void draw(Viewer *viewer, const Layers *layers, Area inside) {
    if (viewer->fresh && !viewer->chosen && layers->yours) {
        for (int view = 0; view < viewer->own; view++) {
            if (draw_view(viewer, layers, view, inside)) {
                viewer->current = view;
                return;
            }
        }
    }
    draw_view(viewer, layers, viewer->current, inside);
}

void viewer_paint(Viewer *viewer, const Terminal *terminal, const Verdict *verdict, Area box,
                  bool focused) {
    Area inside = {box.left + 1, box.top + 1, box.width - 2, box.height - 2};
    Page labels = {.ascii = viewer->page.ascii};
    if (verdict->result.drawn && viewer->count && inside.height > 0) {
        Layers layers = layers_of(verdict);
        if (viewer->drawn.width != inside.width || viewer->drawn.height != inside.height) {
            draw(viewer, &layers, inside);
            viewer->drawn = inside;
            viewer->fresh = false;
        }
        drawing_add_view_name(&labels, LOOK_BOLD, &viewer->views[viewer->current]);
        if (layers.yours) {
            page_add(&labels, INK_PLAIN, ": yours over expected\n");
            drawing_add_key(&labels);
        } else {
            page_add(&labels, INK_PLAIN,
                     verdict->result.status == RESULT_PASS ? ": your answer\n"
                                                           : ": what to aim for\n");
            page_add(&labels, INK_FAINT, "v turns it, d resizes it");
        }
        for (int i = 0; i < inside.height; i++) {
            terminal_paint(terminal, inside.left, inside.top + i, inside.width,
                           page_row(&viewer->page, i), 0);
        }
    } else {
        page_add(&labels, LOOK_BOLD, "Nothing drawn yet");
    }
    panel_paint_box(
        terminal, box,
        (Box){.title = page_row(&labels, 0), .footer = page_row(&labels, 1), .focused = focused});
    page_clear(&labels);
}
