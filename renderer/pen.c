/* A dash falls where it does because of its place on the paper, never because of where a stroke
 * began. Patterns are symmetric about zero, so the stroke's direction cannot matter either. */
#include "renderer/pen.h"

enum { DEEPEST = 26 };

/* Half the length of the dash at each whole period and each half period; negative for none. The
 * numbers are unround so that round models do not end just where a dash does. */
static const struct {
    double period, half[2];
} PATTERNS[DASH_COUNT] = {
    [DASH_DASHED] = {12.31, {2.93, -1}},
    [DASH_DOTTED] = {6.13, {0.11, -1}},
    [DASH_CENTRE] = {27.73, {7.57, 0.43}},
};

/* `from` and `to` are the places of a and b in the pattern. */
static void draw_dashes(const Pen *pen, Dash dash, Spot a, Spot b, double from, double to) {
    double step = PATTERNS[dash].period / 2, low = fmin(from, to), high = fmax(from, to);
    if (high - low < 1e-4 /* seen end-on, but for rounding */) {
        return;
    }
    for (long i = lround(floor(low / step)) - 1; (double)(i - 1) * step < high; i++) {
        double half = PATTERNS[dash].half[i & 1], middle = (double)i * step;
        double start = fmax(low, middle - half), end = fmin(high, middle + half);
        if (start < end) {
            pen->piece(pen->context, spot_between(a, b, (start - from) / (to - from)),
                       spot_between(a, b, (end - from) / (to - from)));
        }
    }
}

/* Dashes are measured along the nearest of four fixed directions rather than along the stroke
 * itself, so that they run on evenly round a curve made of many short strokes. */
static Spot ruler_for(Spot direction) {
    const double slant = 0.4193, diagonal = sqrt(0.5);
    if (fabs(direction.y) <= slant * fabs(direction.x)) {
        return (Spot){1, 0};
    }
    if (fabs(direction.x) <= slant * fabs(direction.y)) {
        return (Spot){0, 1};
    }
    return (Spot){diagonal, direction.x * direction.y > 0 ? diagonal : -diagonal};
}

/* A quarter of an ellipse, from the end of one axis to the end of the other. */
typedef struct {
    const Pen *pen;
    Dash dash;
    Spot centre;
    double travelled, stretch;
} Quarter;

static void draw_chord(Quarter *quarter, Spot a, Spot b) {
    const Pen *pen = quarter->pen;
    Spot from = a, to = b;
    bool shows = spot_clip(&from, &to, pen->size, LINEWORK_BLEED);
    if (quarter->dash == DASH_SOLID) {
        if (shows) {
            pen->piece(pen->context, from, to);
        }
        return;
    }
    if (shows) {
        double start = fmod(quarter->travelled + quarter->stretch * spot_distance(a, from),
                            PATTERNS[quarter->dash].period);
        draw_dashes(pen, quarter->dash, from, to, start,
                    start + quarter->stretch * spot_distance(from, to));
    }
    quarter->travelled += quarter->stretch * spot_distance(a, b);
}

static bool both_beyond(double a, double b, double size, double margin) {
    return (a < -margin && b < -margin) || (a > size + margin && b > size + margin);
}

/* Halves the arc between two radii until it is straight or out of sight, so a huge circle costs
 * no more than the part of it that shows. `cosine` is that of the angle between them. */
static void draw_arc(Quarter *quarter, Spot u, Spot v, double cosine, int depth) {
    double half_cosine = sqrt((1 + cosine) / 2);
    Spot chord_middle = spot_between(u, v, 0.5), middle = spot_scale(chord_middle, 1 / half_cosine);
    Spot a = spot_add(quarter->centre, u), b = spot_add(quarter->centre, v),
         size = quarter->pen->size;
    double sag = spot_distance(middle, chord_middle);
    double margin = LINEWORK_BLEED + 2 * sag;
    if (depth == DEEPEST || sag < quarter->pen->tolerance ||
        both_beyond(a.x, b.x, size.x, margin) || both_beyond(a.y, b.y, size.y, margin)) {
        draw_chord(quarter, a, b);
        return;
    }
    draw_arc(quarter, u, middle, half_cosine, depth + 1);
    draw_arc(quarter, middle, v, half_cosine, depth + 1);
}

static void draw_ellipse(const Pen *pen, const Mark *mark, Dash dash) {
    double stretch = 1;
    if (dash != DASH_SOLID) {
        /* A whole number of dashes to each quarter, by Ramanujan's perimeter. */
        double a = spot_length(mark->b), b = spot_length(mark->c);
        double periods =
            M_PI / 4 * (3 * (a + b) - sqrt(3 * a + b) * sqrt(a + 3 * b)) / PATTERNS[dash].period;
        stretch = periods > 0.6 ? round(periods) / periods : 1;
    }
    for (int i = 0; i < (mark->half ? 2 : 4); i++) {
        Quarter quarter = {pen, dash, mark->a, 0, stretch};
        draw_arc(&quarter, spot_scale(mark->b, i % 2 ? -1 : 1), spot_scale(mark->c, i < 2 ? 1 : -1),
                 0, 0);
    }
}

void pen_draw(const Pen *pen, const Mark *mark) {
    Dash dash = pen->dashes ? mark->dash : DASH_SOLID;
    if (mark->kind == MARK_ELLIPSE) {
        draw_ellipse(pen, mark, dash);
    } else if (dash == DASH_SOLID) {
        pen->piece(pen->context, mark->a, mark->b);
    } else {
        Spot ruler = ruler_for(spot_subtract(mark->b, mark->a));
        draw_dashes(pen, dash, mark->a, mark->b, spot_dot(mark->a, ruler),
                    spot_dot(mark->b, ruler));
    }
}

double pen_tolerance(double finest, double ink) {
    return fmax(finest, ink / 1e8);
}
