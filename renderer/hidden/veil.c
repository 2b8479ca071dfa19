/* Gathers facets and files them by tile. A facet that covers a whole tile raises its floor, and
 * nothing under a floor is filed, so the inside of a building costs little. */
#include "renderer/hidden/veil.h"

#include <float.h>
#include <stdlib.h>

#include "geometry/solid/kernel/boxes.h"

#define FARTHEST 1e11 /* pixels; beyond them, doubles cannot tell before from behind */
#define EDGE_ON 1e-7
#define SPILL 1e-3 /* a facet is filed in tiles that it misses by this much */

enum { FIRST_WORK = 60000000, FEWEST_TILES = 2000, MOST_TILES = 500000, MOST_FILINGS = 12000000 };

Veil veil_for(const Sheet *sheet, const Pane *pane) {
    const View *view = &pane->view;
    Vector towards = vector_cross(view->right, view->up);
    Vector x = vector_scale(view->right, sheet->scale), y = vector_scale(view->up, -sheet->scale);
    Vector z = vector_scale(towards, sheet->scale);
    Veil veil = {.space = {{pane->width / 2, pane->height / 2, 0},
                           {x.x, y.x, z.x},
                           {x.y, y.y, z.y},
                           {x.z, y.z, z.z}},
                 .centre = pane->centre,
                 .size = {pane->width, pane->height},
                 .cut = view->cut.axis != 0,
                 .work = FIRST_WORK};
    if (veil.cut) {
        Vector axis = views_cut_axis(view);
        double gap = view->cut.at - vector_dot(pane->centre, axis);
        veil.blade.origin = veil_point(&veil, vector_along(pane->centre, axis, gap));
        axis = vector_scale(axis, vector_dot(axis, towards) < -EDGE_ON ? -1 : 1);
        vector_unit(veil_direction(&veil, axis), &veil.blade.normal);
    }
    return veil;
}

void veil_free(Veil *veil) {
    Buffer *buffers[] = {&veil->facets, &veil->corners, &veil->bodies,  &veil->spans, &veil->points,
                         &veil->facing, &veil->outline, &veil->clipped, &veil->rim};
    for (size_t i = 0; i < sizeof buffers / sizeof(Buffer *); i++) {
        buffer_free(buffers[i]);
    }
    free(veil->tiles);
    free(veil->filings);
    *veil = (Veil){0};
}

void *veil_scratch(Veil *veil, Buffer *buffer, size_t bytes) {
    buffer_truncate(buffer, 0);
    void *room = buffer_extend(buffer, bytes + 1);
    veil->failed |= !room;
    return room;
}

void veil_add(Veil *veil, const Vector *corners, size_t count, const Facet *look) {
    if (count < 3 || !veil_spend(veil, 8 + count)) {
        return;
    }
    Vector area = {0, 0, 0};
    Bounds box = {corners[0], corners[0]};
    for (size_t i = 1; i < count; i++) {
        box = boxes_include(box, corners[i]);
        area = vector_add(area, vector_cross(vector_subtract(corners[i - 1], corners[0]),
                                             vector_subtract(corners[i], corners[0])));
    }
    double length = sqrt(vector_dot(area, area));
    if (!(fabs(area.z) > EDGE_ON * length + 1e-9) || vector_largest(box.low) > FARTHEST ||
        vector_largest(box.high) > FARTHEST || box.high.x < -LINEWORK_BLEED ||
        box.high.y < -LINEWORK_BLEED || box.low.x > veil->size.x + LINEWORK_BLEED ||
        box.low.y > veil->size.y + LINEWORK_BLEED) {
        return;
    }
    Facet facet = *look;
    facet.normal = vector_scale(area, copysign(1 / length, area.z));
    facet.offset = vector_dot(facet.normal, corners[0]);
    facet.left = (float)(box.low.x - SPILL);
    facet.right = (float)(box.high.x + SPILL);
    facet.top = (float)(box.low.y - SPILL);
    facet.bottom = (float)(box.high.y + SPILL);
    facet.nearest = (float)box.high.z;
    facet.first = (uint32_t)(veil->corners.size / sizeof(Vector));
    facet.count = (uint32_t)count;
    Vector *kept = buffer_extend(&veil->corners, count * sizeof *kept);
    for (size_t i = 0; kept && i < count; i++) {
        kept[i] = corners[area.z > 0 ? i : count - 1 - i];
    }
    if (kept) {
        buffer_add(&veil->facets, &facet, sizeof facet);
    }
    veil->failed |= !kept || veil->facets.failed;
}

/* Rounds down to an index from 0 to `last`. */
static int index_of(double place, int last) {
    return place <= 0 ? 0 : place >= last ? last : (int)place;
}

static void include(Span *span, double x) {
    *span = (Span){lesser(span->from, x), greater(span->to, x)};
}

void veil_scan(const Veil *veil, const Facet *facet, double start, double step, int count,
               Span *crossings) {
    for (int i = 0; i < count; i++) {
        crossings[i] = (Span){INFINITY, -INFINITY};
    }
    const Vector *corners = veil_corners(veil, facet);
    for (uint32_t k = 0, before = facet->count - 1; k < facet->count; before = k++) {
        Vector a = corners[before], b = corners[k];
        if (a.y == b.y) {
            continue;
        }
        double slope = (b.x - a.x) / (b.y - a.y), high = greater(a.y, b.y), low = lesser(a.y, b.y);
        for (int i = index_of((low - start) / step, count); i < count; i++) {
            double y = start + i * step;
            if (y > high) {
                break;
            }
            if (y >= low) {
                include(&crossings[i], a.x + slope * (y - a.y));
            }
        }
    }
}

/* One facet on its way into the grid. The first pass only counts, and raises floors. */
typedef struct {
    Veil *veil;
    Span *levels, *bands; /* the facet's width on each line of the grid, and in each row */
    uint32_t index;
    bool filing;
} Clerk;

static void file_row(const Clerk *clerk, Facet *facet, int row, Span touched, Span covered) {
    Veil *veil = clerk->veil;
    double pitch = veil->pitch, steepness = 1 / facet->normal.z;
    double across = -facet->normal.x * steepness * pitch, down = -facet->normal.y * steepness;
    double spread = (fabs(across) + fabs(down) * pitch) / 2;
    double start = (facet->offset - facet->normal.x * (veil->corner.x + pitch / 2)) * steepness +
                   down * (veil->corner.y + (row + 0.5) * pitch);
    int first = index_of((touched.from - SPILL - veil->corner.x) / pitch, veil->columns - 1);
    int last = index_of((touched.to + SPILL - veil->corner.x) / pitch, veil->columns - 1);
    veil->work -= 1 + (last - first) / 4;
    for (int column = first; column <= last; column++) {
        Tile *tile = &veil->tiles[row * veil->columns + column];
        double middle = start + column * across, x = veil->corner.x + column * pitch;
        float nearest = (float)lesser(facet->nearest, middle + spread);
        if (nearest < tile->floor) {
            continue;
        }
        if (clerk->filing) {
            veil->filings[tile->first + tile->count] = (Filing){clerk->index, nearest};
            facet->filed = true;
        } else if (x >= covered.from && x + pitch <= covered.to) {
            double floor = middle - spread - (facet->slack + VEIL_LOOSE) * steepness;
            tile->floor = (float)greater(tile->floor, floor);
        }
        tile->count++;
    }
}

static void file_facet(const Clerk *clerk) {
    Veil *veil = clerk->veil;
    Facet *facet = veil_facet(veil, clerk->index);
    double pitch = veil->pitch;
    int first = index_of((facet->top - veil->corner.y) / pitch, veil->rows - 1);
    int rows = index_of((facet->bottom - veil->corner.y) / pitch, veil->rows - 1) - first + 1;
    if (rows == 1 || facet->right - facet->left < pitch) {
        for (int i = 0; i < rows; i++) {
            file_row(clerk, facet, first + i, (Span){facet->left, facet->right}, (Span){1, 0});
        }
        return;
    }
    double start = veil->corner.y + first * pitch;
    const Span *levels = clerk->levels;
    veil_scan(veil, facet, start, pitch, rows + 1, clerk->levels);
    for (int i = 0; i < rows; i++) {
        clerk->bands[i] = (Span){lesser(levels[i].from, levels[i + 1].from),
                                 greater(levels[i].to, levels[i + 1].to)};
    }
    const Vector *corners = veil_corners(veil, facet);
    for (uint32_t k = 0; k < facet->count; k++) {
        double y = corners[k].y - start;
        include(&clerk->bands[index_of((y - SPILL) / pitch, rows - 1)], corners[k].x);
        include(&clerk->bands[index_of((y + SPILL) / pitch, rows - 1)], corners[k].x);
    }
    for (int i = 0; i < rows; i++) {
        if (clerk->bands[i].from <= clerk->bands[i].to) {
            file_row(clerk, facet, first + i, clerk->bands[i],
                     (Span){greater(levels[i].from, levels[i + 1].from),
                            lesser(levels[i].to, levels[i + 1].to)});
        }
    }
}

static void file_all(Clerk *clerk) {
    size_t count = veil_facet_count(clerk->veil);
    for (clerk->index = 0; clerk->index < count && veil_spend(clerk->veil, 2); clerk->index++) {
        file_facet(clerk);
    }
}

/* About a tile to four facets, over as much of the pane as they take. */
static size_t lay_grid(Veil *veil) {
    Span across = {INFINITY, -INFINITY}, down = across;
    for (size_t i = 0; i < veil_facet_count(veil); i++) {
        const Facet *facet = veil_facet(veil, i);
        across = (Span){lesser(across.from, facet->left), greater(across.to, facet->right)};
        down = (Span){lesser(down.from, facet->top), greater(down.to, facet->bottom)};
    }
    const double margin = LINEWORK_BLEED + 1;
    veil->corner = (Spot){fmax(across.from, -margin), fmax(down.from, -margin)};
    Spot size = {fmin(across.to, veil->size.x + margin) - veil->corner.x,
                 fmin(down.to, veil->size.y + margin) - veil->corner.y};
    double tiles = fmin(MOST_TILES, FEWEST_TILES + (double)veil_facet_count(veil) / 4);
    veil->pitch = fmax(sqrt(size.x * size.y / tiles), (size.x + size.y + 1) / 4000);
    veil->columns = 1 + (int)(size.x / veil->pitch);
    veil->rows = 1 + (int)(size.y / veil->pitch);
    return (size_t)veil->columns * (size_t)veil->rows;
}

void veil_close(Veil *veil) {
    if (veil_facet_count(veil) == 0 || !veil_spend(veil, 0)) {
        return;
    }
    size_t count = lay_grid(veil), total = 0;
    Span *rows = veil_scratch(veil, &veil->spans, 2 * ((size_t)veil->rows + 1) * sizeof *rows);
    veil->tiles = calloc(count, sizeof *veil->tiles);
    if (!rows || !veil->tiles) {
        veil->failed = true;
        return;
    }
    for (size_t i = 0; i < count; i++) {
        veil->tiles[i].floor = -FLT_MAX;
    }
    Clerk clerk = {veil, rows, rows + veil->rows + 1, 0, false};
    file_all(&clerk);
    for (size_t i = 0; i < count; i++) {
        veil->tiles[i].first = (uint32_t)total;
        total += veil->tiles[i].count;
        veil->tiles[i].count = 0;
    }
    veil->work = total > MOST_FILINGS ? -1 : veil->work;
    if (veil->work >= 0) {
        veil->filings = malloc((total + 1) * sizeof *veil->filings);
        veil->failed |= !veil->filings;
        clerk.filing = true;
        file_all(&clerk);
    }
}
