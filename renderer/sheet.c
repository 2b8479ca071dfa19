/* Lays views out on a sheet, in third-angle projection, and finds their common scale. */
#include "renderer/sheet.h"

#include <string.h>

#include "renderer/stage.h"

#define WIDEST_MARGIN 52.0 /* pixels around a view, for labels and the grid's numbers */
#define MARGIN_SHARE 0.13  /* of a small pane */

enum { ACROSS, DOWN };

/* A pane's column and row, and how far its drawing stretches each way. */
typedef struct {
    int track[2];
    Extent extent[2];
    bool tall; /* has a column to itself */
} Slot;

typedef struct {
    Slot slots[SHEET_VIEW_LIMIT];
    int count, tracks[2];
} Layout;

static int find_view(const Views *views, const char *name) {
    for (int i = 0; i < views->count; i++) {
        if (strcmp(views->items[i].name, name) == 0) {
            return i;
        }
    }
    return -1;
}

/* How many placed panes are in a column and row; -1 for any row. */
static int occupants(const Layout *layout, int column, int row) {
    int count = 0;
    for (int i = 0; i < layout->count; i++) {
        const int *track = layout->slots[i].track;
        count += track[ACROSS] == column && (row < 0 || track[DOWN] == row);
    }
    return count;
}

/* Puts the named views in a line through the front view. */
static void line_up(Layout *layout, const Views *views, int way, const char *const names[4]) {
    int found[4], front = 0;
    layout->tracks[way] = 0;
    for (int i = 0; i < 4; i++) {
        found[i] = find_view(views, names[i]);
        if (found[i] >= 0) {
            front = i == 1 ? layout->tracks[way] : front;
            layout->slots[found[i]].track[way] = layout->tracks[way]++;
        }
    }
    static const char *const PRINCIPAL[] = {"plan", "bottom", "left", "side", "back"};
    for (int i = 0; i < 5; i++) {
        int index = find_view(views, PRINCIPAL[i]);
        if (index >= 0 && layout->slots[index].track[way] < 0) {
            layout->slots[index].track[way] = front;
        }
    }
}

static Layout arrange(const Views *views) {
    Layout layout = {.count = views->count, .tracks = {0, views->count > 3 ? 2 : 1}};
    for (int i = 0; i < views->count; i++) {
        layout.slots[i] = (Slot){.track = {-1, -1}};
    }
    if (find_view(views, "front") >= 0) {
        line_up(&layout, views, ACROSS, (const char *const[]){"left", "front", "side", "back"});
        line_up(&layout, views, DOWN, (const char *const[]){"plan", "front", "bottom", ""});
    }
    int rows = layout.tracks[DOWN];
    /* Sections first, which leaves a whole column to a pictorial view. */
    for (int i = 0; i < 2 * views->count; i++) {
        Slot *slot = &layout.slots[i % views->count];
        bool due = i >= views->count || views->items[i].cut.axis;
        for (int place = 0; due && slot->track[ACROSS] < 0; place++) {
            if (occupants(&layout, place / rows, place % rows) == 0) {
                *slot = (Slot){.track = {place / rows, place % rows}};
            }
        }
    }
    int aligned_columns = layout.tracks[ACROSS];
    for (int i = 0; i < views->count; i++) {
        int column = layout.slots[i].track[ACROSS];
        layout.slots[i].tall = column >= aligned_columns && occupants(&layout, column, -1) == 1;
        layout.tracks[ACROSS] = column < layout.tracks[ACROSS] ? layout.tracks[ACROSS] : column + 1;
    }
    return layout;
}

static Vector direction_of(const View *view, int way) {
    return way == ACROSS ? view->right : view->up;
}

/* Views that run the same way show the same stretch, which is what aligns them. */
static void share_extents(Layout *layout, const Views *views, int way) {
    for (int i = 0; i < layout->count; i++) {
        for (int k = 0; k < layout->count; k++) {
            Extent *extent = &layout->slots[i].extent[way], other = layout->slots[k].extent[way];
            if (vector_distance(direction_of(&views->items[i], way),
                                direction_of(&views->items[k], way)) < STAGE_ALIGNED) {
                *extent = (Extent){fmin(extent->low, other.low), fmax(extent->high, other.high)};
            }
        }
    }
}

/* What the columns, or the rows, need in units of the model. */
typedef struct {
    double needs[SHEET_VIEW_LIMIT], total, scale;
} Tracks;

static Tracks measure(const Layout *layout, int way, double pixels, double least) {
    Tracks tracks = {0};
    int count = layout->tracks[way];
    double margin = fmin(WIDEST_MARGIN, MARGIN_SHARE * pixels / count), tallest = least;
    for (int i = 0; i < layout->count; i++) {
        const Slot *slot = &layout->slots[i];
        double *need = way == DOWN && slot->tall ? &tallest : &tracks.needs[slot->track[way]];
        *need = fmax(*need, slot->extent[way].high - slot->extent[way].low);
    }
    for (int i = 0; i < count; i++) {
        tracks.needs[i] = fmax(tracks.needs[i], least);
        tracks.total += tracks.needs[i];
    }
    tracks.scale =
        fmin((pixels - 2 * margin * count) / tracks.total, (pixels - 2 * margin) / tallest);
    return tracks;
}

/* Where a track starts, once spare room is shared out. Halves are common, so round elsewhere. */
static double track_start(const Tracks *tracks, int count, int index, double pixels, double scale) {
    double start = index * (pixels - tracks->total * scale) / count;
    for (int i = 0; i < index; i++) {
        start += tracks->needs[i] * scale;
    }
    return floor(start + 0.4371);
}

Sheet sheet_fit(const Views *views, const Scene *const *scenes, size_t count, int width,
                int height) {
    Stage stage = stage_of(scenes, count);
    Layout layout = arrange(views);
    Tracks tracks[2];
    const double pixels[2] = {width, height};
    for (int way = ACROSS; way <= DOWN; way++) {
        for (int i = 0; i < views->count; i++) {
            const View *view = &views->items[i];
            layout.slots[i].extent[way] =
                stage_extent(&stage, scenes, count, view, direction_of(view, way));
        }
        share_extents(&layout, views, way);
        tracks[way] = measure(&layout, way, pixels[way], 0.2 * stage.size);
    }
    Sheet sheet = {.width = width,
                   .height = height,
                   .scale = fmin(tracks[ACROSS].scale, tracks[DOWN].scale),
                   .stage = stage.box,
                   .count = views->count};
    for (int i = 0; i < views->count; i++) {
        const Slot *slot = &layout.slots[i];
        const View *view = &views->items[i];
        Vector towards = vector_cross(view->right, view->up);
        Vector centre = vector_scale(towards, vector_dot(towards, stage_middle(stage.box)));
        double start[2], end[2];
        for (int way = ACROSS; way <= DOWN; way++) {
            int total = layout.tracks[way], first = slot->track[way];
            int next = way == DOWN && slot->tall ? total : first + 1;
            start[way] = track_start(&tracks[way], total, first, pixels[way], sheet.scale);
            end[way] = track_start(&tracks[way], total, next, pixels[way], sheet.scale);
            centre = vector_along(centre, direction_of(view, way),
                                  (slot->extent[way].low + slot->extent[way].high) / 2);
        }
        sheet.panes[i] = (Pane){
            *view, start[ACROSS], start[DOWN], end[ACROSS] - start[ACROSS], end[DOWN] - start[DOWN],
            centre};
        if (view->cut.middle) {
            sheet.panes[i].view.cut.at = vector_dot(stage.focus, views_cut_axis(view));
        }
    }
    return sheet;
}
