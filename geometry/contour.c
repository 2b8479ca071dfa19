#include "geometry/contour.h"

#include <math.h>
#include <string.h>

enum { HALVINGS = 6 };

#define HIGHEST 1e150   /* stands for infinity, and leaves room for arithmetic */
#define SAME_POINT 1e-9 /* of a cell */

/* A side of a cell, on a walk round it anticlockwise: 0 is the bottom, from left to right. */
typedef struct {
    size_t column, row, side;
} Edge;

static size_t corner_count(const Field *field) {
    return (field->columns + 1) * (field->rows + 1);
}

/* Corner k is where side k starts. */
static size_t corner_of(const Field *field, Edge edge, size_t k) {
    k %= 4;
    return (edge.row + k / 2) * (field->columns + 1) + edge.column + (k == 1 || k == 2);
}

static Vector place_of(const Field *field, size_t corner) {
    size_t row = corner / (field->columns + 1), column = corner % (field->columns + 1);
    double across = (double)column / (double)field->columns, up = (double)row / (double)field->rows;
    return (Vector){field->low.x * (1 - across) + field->high.x * across,
                    field->low.y * (1 - up) + field->high.y * up, field->low.z};
}

static double height_at(const Field *field, Vector place) {
    return fmax(-HIGHEST, fmin(HIGHEST, field->value(field->context, place) - field->level));
}

size_t contours_room(const Field *field) {
    return corner_count(field) * (sizeof(double) + 2 * sizeof(Vector) + 4 * sizeof(bool));
}

Contours contours_start(const Field *field, void *room) {
    size_t count = corner_count(field);
    Contours contours = {.field = *field, .heights = room};
    contours.points = (void *)(contours.heights + count);
    contours.crossed = memset(contours.points + 2 * count, 0, 4 * count * sizeof(bool));
    for (size_t i = 0; i < count; i++) {
        contours.heights[i] = height_at(field, place_of(field, i));
    }
    return contours;
}

static bool is_high(const Contours *contours, Edge edge, size_t k) {
    return contours->heights[corner_of(&contours->field, edge, k)] >= 0;
}

static Vector middle_of(Vector a, Vector b) {
    return vector_add(vector_scale(a, 0.5), vector_scale(b, 0.5));
}

/* Halving copes with a field that leaps or soars, and a last straight line is exact if it is even.
 */
static Vector crossing(const Contours *contours, Edge edge) {
    const Field *field = &contours->field;
    Vector ends[2];
    double heights[2];
    for (size_t k = 0; k < 2; k++) {
        size_t corner = corner_of(field, edge, edge.side + k);
        ends[contours->heights[corner] >= 0] = place_of(field, corner);
        heights[contours->heights[corner] >= 0] = contours->heights[corner];
    }
    for (int i = 0; i < HALVINGS; i++) {
        Vector middle = middle_of(ends[0], ends[1]);
        double height = height_at(field, middle);
        ends[height >= 0] = middle;
        heights[height >= 0] = height;
    }
    Vector across = vector_add(ends[0], vector_scale(ends[1], -1));
    return vector_along(ends[1], across, heights[1] / (heights[1] - heights[0]));
}

/* A contour enters a cell by a side that goes from high to low, and leaves by one that goes up.
 * Where there are two of each, the cell's middle says whether its high corners are joined. */
static size_t way_out(const Contours *contours, Edge edge) {
    const Field *field = &contours->field;
    size_t side = edge.side + 1;
    if (is_high(contours, edge, side + 1) && !is_high(contours, edge, side + 2)) {
        Vector middle = middle_of(place_of(field, corner_of(field, edge, 0)),
                                  place_of(field, corner_of(field, edge, 2)));
        return (height_at(field, middle) >= 0 ? side : side + 2) % 4;
    }
    while (!is_high(contours, edge, side + 1)) {
        side++;
    }
    return side % 4;
}

static bool on_border(const Field *field, Edge edge) {
    const bool borders[] = {edge.row == 0, edge.column + 1 == field->columns,
                            edge.row + 1 == field->rows, edge.column == 0};
    return borders[edge.side];
}

static bool *crossed(const Contours *contours, Edge edge) {
    return &contours->crossed[4 * (edge.row * contours->field.columns + edge.column) + edge.side];
}

/* A contour through a corner of the grid meets it on more than one edge. */
static bool is_same(const Field *field, Vector a, Vector b) {
    return fabs(a.x - b.x) <=
               SAME_POINT * (field->high.x - field->low.x) / (double)field->columns &&
           fabs(a.y - b.y) <= SAME_POINT * (field->high.y - field->low.y) / (double)field->rows;
}

static Shape follow(Contours *contours, Edge edge) {
    const Field *field = &contours->field;
    Vector *points = contours->points;
    size_t count = 1;
    points[0] = crossing(contours, edge);
    while (!*crossed(contours, edge)) {
        *crossed(contours, edge) = true;
        edge.side = way_out(contours, edge);
        points[count] = crossing(contours, edge);
        count += !is_same(field, points[count], points[count - 1]);
        if (on_border(field, edge)) {
            return (Shape){.kind = SHAPE_POLYLINE, .path = {points, count}};
        }
        edge = (Edge){edge.column + (edge.side == 1) - (edge.side == 3),
                      edge.row + (edge.side == 2) - (edge.side == 0), (edge.side + 2) % 4};
    }
    count -= is_same(field, points[0], points[count - 1]);
    return (Shape){.kind = SHAPE_POLYGON, .path = {points, count}};
}

/* The first pass starts at the border only, so that what is left for the second is closed. */
bool contours_next(Contours *contours, Shape *contour) {
    const Field *field = &contours->field;
    size_t edges = 4 * field->columns * field->rows;
    for (; contours->next < 2 * edges; contours->next++) {
        size_t cell = contours->next % edges / 4;
        Edge edge = {cell % field->columns, cell / field->columns, contours->next % 4};
        if ((contours->next >= edges || on_border(field, edge)) && !*crossed(contours, edge) &&
            is_high(contours, edge, edge.side) && !is_high(contours, edge, edge.side + 1)) {
            *contour = follow(contours, edge);
            if (contour->path.count >= (contour->kind == SHAPE_POLYGON ? 3U : 2U)) {
                return true;
            }
        }
    }
    return false;
}
