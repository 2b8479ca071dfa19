/* Both jobs list where the boundary crosses a family of lines, sort the list, and pair it off. */
#include "renderer/hidden/area.h"

#include <stdlib.h>

enum { SORTING_STEPS = 60 };

typedef struct {
    double line, place;
    Vector ends[2];
} Crossing;

static int compare_numbers(const void *first, const void *second) {
    double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

static int compare_crossings(const void *first, const void *second) {
    const Crossing *a = first, *b = second;
    return a->line != b->line ? compare_numbers(&a->line, &b->line)
                              : compare_numbers(&a->place, &b->place);
}

static bool add_crossing(Veil *veil, Buffer *list, Crossing crossing) {
    buffer_add(list, &crossing, sizeof crossing);
    veil->failed |= list->failed;
    return veil_spend(veil, SORTING_STEPS);
}

/* How many there are, or none if the veil has given up. */
static size_t sort_crossings(Veil *veil, Buffer *list) {
    size_t count = veil_spend(veil, 0) ? list->size / sizeof(Crossing) : 0;
    if (count > 0) {
        qsort(list->data, count, sizeof(Crossing), compare_crossings);
    }
    return count;
}

static Vector at_level(Segment side, double y) {
    return veil_between(side.from, side.to, (y - side.from.y) / (side.to.y - side.from.y));
}

/* The heights of the corners, rising and each once. */
static size_t list_levels(const Segment *sides, size_t count, double *levels) {
    for (size_t i = 0; i < count; i++) {
        levels[2 * i] = sides[i].from.y;
        levels[2 * i + 1] = sides[i].to.y;
    }
    qsort(levels, 2 * count, sizeof *levels, compare_numbers);
    size_t kept = 1;
    for (size_t i = 1; i < 2 * count; i++) {
        if (levels[i] > levels[kept - 1]) {
            levels[kept++] = levels[i];
        }
    }
    return kept;
}

static bool is_finite(const Segment *sides, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!(vector_length(sides[i].from) < 1e100 && vector_length(sides[i].to) < 1e100)) {
            return false;
        }
    }
    return count > 0;
}

void area_cover(Veil *veil, const Segment *sides, size_t count, const Facet *look) {
    double *levels = veil_scratch(veil, &veil->outline, 2 * count * sizeof *levels);
    if (!levels || !veil_spend(veil, count * SORTING_STEPS / 2) || !is_finite(sides, count)) {
        return;
    }
    size_t level_count = list_levels(sides, count, levels);
    Buffer list = {0};
    for (size_t i = 0; i < count && veil_spend(veil, 1); i++) {
        double low = fmin(sides[i].from.y, sides[i].to.y);
        double high = fmax(sides[i].from.y, sides[i].to.y);
        const double *level = bsearch(&low, levels, level_count, sizeof low, compare_numbers);
        for (; level && *level < high; level++) {
            Vector a = at_level(sides[i], level[0]), b = at_level(sides[i], level[1]);
            if (!add_crossing(veil, &list, (Crossing){*level, a.x + b.x, {a, b}})) {
                break;
            }
        }
    }
    size_t found = sort_crossings(veil, &list);
    const Crossing *crossings = (const void *)list.data;
    for (size_t i = 0; i + 1 < found; i++) {
        const Crossing *a = &crossings[i], *b = a + 1;
        if (a->line == b->line) {
            veil_add(veil, (Vector[]){a->ends[0], b->ends[0], b->ends[1], a->ends[1]}, 4, look);
            i++;
        }
    }
    buffer_free(&list);
}

void area_hatch(Veil *veil, const Segment *sides, size_t count, SegmentTaker *take, void *context) {
    if (!is_finite(sides, count)) {
        return;
    }
    Buffer list = {0};
    double lines = (veil->size.x + veil->size.y) / LINEWORK_HATCH_PITCH + 1;
    for (size_t i = 0; i < count; i++) {
        Vector a = sides[i].from, b = sides[i].to;
        double from = (a.x + a.y) / LINEWORK_HATCH_PITCH, to = (b.x + b.y) / LINEWORK_HATCH_PITCH;
        double end = fmin(fmax(from, to), lines);
        for (int line = (int)ceil(fmin(fmax(fmin(from, to), 0), lines)); line < end; line++) {
            Vector at = veil_between(a, b, (line - from) / (to - from));
            if (!add_crossing(veil, &list, (Crossing){line, at.x, {at, at}})) {
                break;
            }
        }
    }
    size_t found = sort_crossings(veil, &list);
    const Crossing *crossings = (const void *)list.data;
    for (size_t i = 0; i + 1 < found; i++) {
        if (crossings[i].line == crossings[i + 1].line) {
            take(context, crossings[i].ends[0], crossings[i + 1].ends[0]);
            i++;
        }
    }
    buffer_free(&list);
}
