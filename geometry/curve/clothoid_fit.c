/* Chooses a clothoid curve's posts among traced points. Along a clothoid the heading is quadratic
 * in length, so a span costs the trace's deviation from that: unlike its curvature, the heading of
 * a shaky trace can be measured. */
#include <stdlib.h>
#include <string.h>

#include "geometry/curve/clothoid.h"
#include "geometry/curve/search.h"

enum { MOST_MARKS = 240, ROUNDS = 36 };

/* The places where a post may go. A closed trace has its first again at the end. */
typedef struct {
    Post *trace;
    size_t traced, count;
    size_t index[MOST_MARKS + 1];
    double along[MOST_MARKS + 1];   /* shares of the whole length */
    double heading[MOST_MARKS + 1]; /* of the side that starts there, with no jumps of a turn */
    double cost[MOST_MARKS + 1][MOST_MARKS + 1];
} Marks;

/* Least squares, about the span's start. */
typedef struct {
    double powers[5], square;
    Vector moments;
} Sums;

static void add_side(Sums *sums, const Marks *marks, size_t first, size_t side) {
    double width = marks->along[side + 1] - marks->along[side];
    double s = marks->along[side] + width / 2 - marks->along[first];
    double turn = marks->heading[side] - marks->heading[first], term = width;
    for (int i = 0; i < 5; i++) {
        sums->powers[i] += term;
        term *= s;
    }
    sums->moments = vector_along(sums->moments, (Vector){1, s, s * s}, width * turn);
    sums->square += width * turn * turn;
}

/* False if there are too few sides to fix a quadratic. */
static bool solve_sums(const Sums *sums, Vector *terms) {
    const double *p = sums->powers;
    Frame matrix = {.x = {p[0], p[1], p[2]}, .y = {p[1], p[2], p[3]}, .z = {p[2], p[3], p[4]}};
    Vector rows[] = {vector_cross(matrix.y, matrix.z), vector_cross(matrix.z, matrix.x),
                     vector_cross(matrix.x, matrix.y)};
    double determinant = vector_dot(rows[0], matrix.x);
    *terms = vector_divide((Vector){vector_dot(rows[0], sums->moments),
                                    vector_dot(rows[1], sums->moments),
                                    vector_dot(rows[2], sums->moments)},
                           determinant);
    return determinant > 1e-9 * p[0] * p[2] * p[4];
}

static void set_marks(Marks *marks, size_t sides) {
    marks->count = (sides < MOST_MARKS ? sides : MOST_MARKS) + 1;
    for (size_t i = 1; i < marks->count; i++) {
        marks->index[i] = i * sides / (marks->count - 1) % marks->traced;
        Vector side = vector_subtract(marks->trace[marks->index[i]].point,
                                      marks->trace[marks->index[i - 1]].point);
        double last = i > 1 ? marks->heading[i - 2] : 0;
        marks->heading[i - 1] = last + remainder(atan2(side.y, side.x) - last, 2 * M_PI);
        marks->along[i] = marks->along[i - 1] + vector_length(side);
    }
    for (size_t i = 0; i < marks->count; i++) {
        marks->along[i] /= marks->along[marks->count - 1];
    }
    for (size_t first = 0; first < marks->count; first++) {
        Sums sums = {0};
        Vector terms;
        for (size_t end = first + 1; end < marks->count; end++) {
            add_side(&sums, marks, first, end - 1);
            marks->cost[first][end] = solve_sums(&sums, &terms)
                                          ? fmax(0, sums.square - vector_dot(terms, sums.moments))
                                          : 0;
        }
    }
}

/* An end keeps the heading that the trace has there. */
static Flank end_of(const Marks *marks, size_t first, size_t end, bool last) {
    Sums sums = {0};
    Vector terms;
    for (size_t side = first; side < end; side++) {
        add_side(&sums, marks, first, side);
    }
    double s = last ? marks->along[end] - marks->along[first] : 0;
    return solve_sums(&sums, &terms)
               ? (Flank){HOLD_TANGENT,
                         marks->heading[first] + vector_dot(terms, (Vector){1, s, s * s})}
               : (Flank){HOLD_NOTHING, 0};
}

/* The cheapest way from each mark to the last. A span pays the penalty, and more if it is short. */
static void choose(const Marks *marks, double penalty, Clothoid *clothoid) {
    double least[MOST_MARKS + 1] = {0};
    size_t next[MOST_MARKS + 1] = {0}, last = marks->count - 1, previous = 0;
    for (size_t first = last; first-- > 0;) {
        for (size_t end = last; end > first; end--) {
            double cost = least[end] + marks->cost[first][end] +
                          penalty * (1 + 0.03 / (marks->along[end] - marks->along[first]));
            if (end == last || cost < least[first]) {
                least[first] = cost;
                next[first] = end;
            }
        }
    }
    clothoid->count = 0;
    for (size_t at = 0; at < last; at = next[at]) {
        clothoid->posts[clothoid->count++] = (Post){.point = marks->trace[marks->index[at]].point};
        previous = at;
    }
    if (!clothoid->closed) {
        clothoid->posts[0].flanks[1] = end_of(marks, 0, next[0], false);
        clothoid->posts[clothoid->count++] =
            (Post){.point = marks->trace[marks->traced - 1].point,
                   .flanks = {end_of(marks, previous, last, true)}};
    }
}

static bool keeps_near(Clothoid *clothoid, const Marks *marks, double tolerance) {
    Shape made = {0};
    Tree tree = {0};
    Frame identity = frame_identity();
    bool near = clothoid_solve(clothoid, false) == GEOMETRY_OK &&
                clothoid_curve(clothoid, &identity, &made) == GEOMETRY_OK &&
                tree_of_shape(&made, clothoid->work, &tree) == GEOMETRY_OK;
    double t = 0;
    for (size_t i = 0; near && i < marks->traced; i++) {
        near = search_gap(&tree, marks->trace[i].point, tolerance, true, &t) <= tolerance;
    }
    tree_free(&tree);
    curve_free(&made);
    return near;
}

/* The penalty falls until the curve is near enough. At worst, every point is a post. */
GeometryStatus clothoid_fit(Clothoid *clothoid, double tolerance) {
    Marks *marks = calloc(1, sizeof *marks);
    Post *trace = calloc(clothoid->count + 1, sizeof *trace);
    if (!marks || !trace) {
        free(marks);
        free(trace);
        return GEOMETRY_NO_MEMORY;
    }
    marks->trace = trace;
    for (size_t i = 0; i < clothoid->count; i++) {
        Vector point = clothoid->posts[i].point;
        if (i == 0 || vector_distance(point, trace[marks->traced - 1].point) > 0) {
            trace[marks->traced++].point = point;
        }
    }
    bool near = false;
    if (marks->traced > 2) {
        set_marks(marks, marks->traced - !clothoid->closed);
        int64_t pairs = (int64_t)(marks->count * marks->count);
        work_add(clothoid->work, 8 * pairs);
        for (int round = 0; round < ROUNDS && !near && !work_exhausted(clothoid->work); round++) {
            work_add(clothoid->work, pairs / 2);
            choose(marks, ldexp(1, -round), clothoid);
            near = keeps_near(clothoid, marks, tolerance);
        }
    }
    if (!near) {
        clothoid->count = marks->traced;
        memcpy(clothoid->posts, trace, marks->traced * sizeof *trace);
    }
    free(marks);
    free(trace);
    return clothoid_solve(clothoid, near);
}
