/* Gathers unmatched pixels into patches, and gives the verdict by the largest. A count over the
 * whole sheet would let a busy one hide a short line, or fail by adding up stray pixels. */
#include "grader/likeness.h"

#include <string.h>

#include "grader/likeness_parts.h"

/* Marks in touching cells belong together, which joins the gaps of a dashed line. */
enum { CELL_SIDE = 16 };

/* Colour is less sure than presence, as a line may lie over or under another. */
static const double RECOLOURED_WEIGHT = 0.5;

typedef struct {
    int columns, rows;
    Patch *cells;
    int *pending; /* room for the index of every cell */
} Grid;

static double patch_evidence(const Patch *patch) {
    return (double)(patch->counts[MARK_MISSING] + patch->counts[MARK_EXTRA]) +
           RECOLOURED_WEIGHT * (double)patch->counts[MARK_RECOLOURED];
}

static inline bool patch_is_empty(const Patch *patch) {
    return !(patch->counts[MARK_MISSING] | patch->counts[MARK_EXTRA] |
             patch->counts[MARK_RECOLOURED]);
}

static inline void patch_cover(Patch *patch, int x, int y) {
    bool empty = patch_is_empty(patch);
    patch->left = empty ? x : likeness_smaller(patch->left, x);
    patch->top = empty ? y : likeness_smaller(patch->top, y);
    patch->right = likeness_larger(patch->right, x);
    patch->bottom = likeness_larger(patch->bottom, y);
}

static void fill_cells(const Overlay *overlay, Grid *grid) {
    static const uint8_t UNMARKED[CELL_SIDE] = {MARK_NONE};
    int width = overlay->reference->width;
    for (int y = 0; y < overlay->reference->height; y++) {
        const uint8_t *marks = overlay->marks + (size_t)y * (size_t)width;
        for (int start = 0; start < width; start += CELL_SIDE) {
            if (start + CELL_SIDE <= width && memcmp(marks + start, UNMARKED, CELL_SIDE) == 0) {
                continue;
            }
            Patch *cell = &grid->cells[y / CELL_SIDE * grid->columns + start / CELL_SIDE];
            for (int x = start; x < likeness_smaller(start + CELL_SIDE, width); x++) {
                if (marks[x] != MARK_NONE) {
                    patch_cover(cell, x, y);
                    cell->counts[marks[x]]++;
                }
            }
        }
    }
}

/* Empties a cell and all that are connected to it into one patch. */
static Patch take_patch(Grid *grid, int first) {
    Patch patch = grid->cells[first];
    grid->cells[first] = (Patch){0};
    grid->pending[0] = first;
    for (int waiting = 1; waiting > 0;) {
        int index = grid->pending[--waiting];
        for (int step = 0; step < 9; step++) {
            int column = index % grid->columns + step % 3 - 1;
            int row = index / grid->columns + step / 3 - 1, next = row * grid->columns + column;
            if (column < 0 || column >= grid->columns || row < 0 || row >= grid->rows ||
                patch_is_empty(&grid->cells[next])) {
                continue;
            }
            Patch *cell = &grid->cells[next];
            patch_cover(&patch, cell->left, cell->top);
            patch_cover(&patch, cell->right, cell->bottom);
            for (int kind = 0; kind < MARK_KINDS; kind++) {
                patch.counts[kind] += cell->counts[kind];
            }
            *cell = (Patch){0};
            grid->pending[waiting++] = next;
        }
    }
    return patch;
}

static bool is_blank(const Image *image, uint32_t paper) {
    for (size_t i = 0, area = image_area(image); i < area; i++) {
        if (image->pixels[i] != paper &&
            likeness_contrast(image->pixels[i], paper) > LIKENESS_NOISE) {
            return false;
        }
    }
    return true;
}

/* Adds the patches that count to `likeness`, and to `patches`. */
static void weigh_patches(Grid *grid, bool any_counts, Likeness *likeness, Buffer *patches) {
    for (int i = 0; i < grid->columns * grid->rows; i++) {
        if (patch_is_empty(&grid->cells[i])) {
            continue;
        }
        Patch patch = take_patch(grid, i);
        double evidence = patch_evidence(&patch);
        if (evidence > likeness->evidence) {
            likeness->evidence = evidence;
            likeness->x = (patch.left + patch.right) / 2;
            likeness->y = (patch.top + patch.bottom) / 2;
        }
        if (evidence >= LIKENESS_THRESHOLD || any_counts) {
            likeness->same = false;
            likeness->missing += patch.counts[MARK_MISSING];
            likeness->extra += patch.counts[MARK_EXTRA];
            likeness->recoloured += patch.counts[MARK_RECOLOURED];
            buffer_add(patches, &patch, sizeof patch);
        }
    }
}

static bool find_patches(Overlay *overlay, Likeness *likeness, Buffer *patches) {
    const Image *reference = overlay->reference;
    Grid grid = {.columns = (reference->width + CELL_SIDE - 1) / CELL_SIDE,
                 .rows = (reference->height + CELL_SIDE - 1) / CELL_SIDE};
    size_t cells = (size_t)grid.columns * (size_t)grid.rows;
    grid.cells = calloc(cells, sizeof *grid.cells);
    grid.pending = malloc(cells * sizeof *grid.pending);
    overlay->marks = calloc(image_area(reference), 1);
    bool ok = grid.cells && grid.pending && overlay->marks;
    if (ok) {
        /* Nothing drawn is never a way of drawing something, however small. */
        bool one_blank =
            is_blank(reference, overlay->paper) != is_blank(overlay->other, overlay->paper);
        likeness_mark(overlay, one_blank);
        fill_cells(overlay, &grid);
        weigh_patches(&grid, one_blank, likeness, patches);
    }
    free(grid.cells);
    free(grid.pending);
    return ok && !patches->failed;
}

/* The colour of most of the top and bottom rows of both pictures, or else white. */
static uint32_t find_paper(const Image *reference, const Image *other) {
    size_t width = (size_t)reference->width, last = image_area(reference) - width;
    const uint32_t *rows[] = {reference->pixels, reference->pixels + last, other->pixels,
                              other->pixels + last};
    const uint32_t corners[] = {rows[0][0], rows[0][width - 1], rows[1][0], rows[1][width - 1],
                                rows[2][0], rows[2][width - 1], rows[3][0], rows[3][width - 1]};
    for (size_t corner = 0; corner < sizeof corners / sizeof *corners; corner++) {
        size_t votes = 0;
        for (size_t x = 0; x < width; x++) {
            for (size_t row = 0; row < 4; row++) {
                votes += rows[row][x] == corners[corner];
            }
        }
        if (votes > 3 * width) {
            return corners[corner];
        }
    }
    return IMAGE_WHITE;
}

static bool compare_alike(const Image *reference, const Image *other, Likeness *likeness,
                          Image *difference, Error *error) {
    Overlay overlay = {reference, other, find_paper(reference, other), NULL};
    Buffer patches = {0};
    bool ok = memcmp(reference->pixels, other->pixels,
                     image_area(reference) * sizeof *other->pixels) == 0 ||
              find_patches(&overlay, likeness, &patches) ||
              ERROR_SET(error, "not enough memory to compare the pictures");
    if (ok && difference) {
        ok = image_create(reference->width, reference->height, difference, error);
        if (ok) {
            likeness_draw(&overlay, (const Patch *)(const void *)patches.data,
                          patches.size / sizeof(Patch), difference);
        }
    }
    free(overlay.marks);
    buffer_free(&patches);
    return ok;
}

static bool enlarge(const Image *image, int width, int height, Image *larger, Error *error) {
    if (!image_create(width, height, larger, error)) {
        return false;
    }
    for (size_t y = 0; y < (size_t)image->height; y++) {
        memcpy(larger->pixels + y * (size_t)width, image->pixels + y * (size_t)image->width,
               (size_t)image->width * sizeof *image->pixels);
    }
    return true;
}

bool likeness_compare(const Image *reference, const Image *other, Likeness *likeness,
                      Image *difference, Error *error) {
    bool alike = reference->width == other->width && reference->height == other->height;
    *likeness = (Likeness){.same = alike, .sizes_differ = !alike};
    if (difference) {
        *difference = (Image){0};
    }
    if (alike) {
        return compare_alike(reference, other, likeness, difference, error);
    }
    int width = likeness_larger(reference->width, other->width);
    int height = likeness_larger(reference->height, other->height);
    Image first = {0}, second = {0};
    bool ok = enlarge(reference, width, height, &first, error) &&
              enlarge(other, width, height, &second, error) &&
              compare_alike(&first, &second, likeness, difference, error);
    image_free(&first);
    image_free(&second);
    return ok;
}
