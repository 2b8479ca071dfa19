#include "renderer/grid.h"

#include <stdio.h>

#include "renderer/stage.h"

enum { LINE_LIMIT = 400, PLUMB_LIMIT = 16 };

#define INSET 4.0
#define TRIAD_ARM 26.0
#define FOOT_ARM 7.0

static const Vector AXES[3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
static const char *const NAMES[3] = {"x", "y", "z"};

/* The axis nearest to a unit direction that runs along one. */
static int axis_along(Vector direction) {
    return fabs(direction.x) > 0.5 ? 0 : fabs(direction.y) > 0.5 ? 1 : 2;
}

static bool runs_along_axis(Vector direction) {
    return vector_length(vector_cross(direction, AXES[axis_along(direction)])) < STAGE_ALIGNED;
}

static bool is_square_on(const View *view) {
    return runs_along_axis(view->right) && runs_along_axis(view->up);
}

/* Whole units are the easiest to count, so they are kept while a few of them fit. */
static double round_step(double least) {
    if (least > 0.13 && least < 1) {
        return 1;
    }
    double power = pow(10, floor(log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

static void add_line(Linework *linework, Tone tone, Spot a, Spot b) {
    linework_add(linework, (Mark){.kind = MARK_STROKE, .tone = (uint8_t)tone, .a = a, .b = b});
}

static void add_caption(Linework *linework, Spot at, Spot side, const char *text) {
    linework_add_text(linework, (Mark){.kind = MARK_CAPTION, .tone = TONE_AXIS, .a = at, .b = side},
                      text);
}

static void add_number(Linework *linework, Spot at, Spot side, double value) {
    char text[32];
    snprintf(text, sizeof text, "%.10g", value + 0.0);
    add_caption(linework, at, side, text);
}

/* The multiples of a step that lie between two values. */
typedef struct {
    double first;
    int count;
} Multiples;

static Multiples multiples_in(double low, double high, double step) {
    double first = ceil(low / step), count = floor(high / step) - first + 1;
    return (Multiples){first, count > 0 && count < LINE_LIMIT ? (int)count : 0};
}

/* Upright lines numbered along the bottom, or level ones numbered up the left. */
static void rule(const Sheet *sheet, const Pane *pane, bool upright, double step,
                 Linework *linework) {
    int axis = axis_along(upright ? pane->view.right : pane->view.up);
    Spot size = linework->size, forwards = spot_of_direction(&pane->view, AXES[axis]);
    double middle = vector_dot(pane->centre, AXES[axis]);
    double reach = (upright ? size.x : size.y) / 2 / sheet->scale;
    Multiples multiples = multiples_in(middle - reach, middle + reach, step);
    for (int i = 0; i < multiples.count; i++) {
        double value = (multiples.first + i) * step;
        Spot at = spot_along(spot_scale(size, 0.5), forwards, (value - middle) * sheet->scale);
        /* On the middle of a pixel, a hairline stays sharp. */
        at = (Spot){floor(at.x) + 0.5, floor(at.y) + 0.5};
        Tone tone = value == 0 ? TONE_AXIS : TONE_GRID;
        if (upright) {
            add_line(linework, tone, (Spot){at.x, 0}, (Spot){at.x, size.y});
            add_number(linework, (Spot){at.x, size.y - INSET}, (Spot){0, -1}, value);
        } else {
            add_line(linework, tone, (Spot){0, at.y}, (Spot){size.x, at.y});
            add_number(linework, (Spot){INSET, at.y}, (Spot){1, 0}, value);
        }
    }
}

/* At the end of the axis, or at the end of its row of numbers if it is out of sight. */
static void name_axis(const Sheet *sheet, const Pane *pane, bool level, Linework *linework) {
    int axis = axis_along(level ? pane->view.right : pane->view.up);
    Spot size = linework->size, forwards = spot_of_direction(&pane->view, AXES[axis]);
    Spot origin = spot_of_point(pane, sheet->scale, (Vector){0, 0, 0});
    Spot end = {size.x / 2 + forwards.x * (size.x / 2 - INSET),
                size.y / 2 + forwards.y * (size.y / 2 - INSET)};
    if (level) {
        end.y = origin.y > 0 && origin.y < size.y ? origin.y - INSET : size.y - INSET;
        add_caption(linework, end, (Spot){-forwards.x, -1}, NAMES[axis]);
    } else {
        end.x = origin.x > 0 && origin.x < size.x ? origin.x + INSET : INSET;
        add_caption(linework, end, (Spot){1, -forwards.y}, NAMES[axis]);
    }
}

static void trace_ground(const Sheet *sheet, const Pane *pane, double step, Linework *linework) {
    Vector towards = vector_cross(pane->view.right, pane->view.up);
    Extent extents[2];
    for (int axis = 0; axis < 2; axis++) {
        extents[axis] = (Extent){step * floor(vector_dot(sheet->stage.low, AXES[axis]) / step),
                                 step * ceil(vector_dot(sheet->stage.high, AXES[axis]) / step)};
    }
    for (int axis = 0; axis < 2; axis++) {
        Vector other = AXES[1 - axis];
        Extent extent = extents[axis], across = extents[1 - axis];
        bool high_is_near = vector_dot(towards, other) > 0;
        Spot out =
            spot_unit(spot_scale(spot_of_direction(&pane->view, other), high_is_near ? 1 : -1));
        Multiples multiples = multiples_in(extent.low - step / 2, extent.high + step / 2, step);
        for (int i = 0; i < multiples.count; i++) {
            double value = (multiples.first + i) * step;
            Vector on_axis = vector_scale(AXES[axis], value);
            Spot low = spot_of_point(pane, sheet->scale, vector_along(on_axis, other, across.low));
            Spot high =
                spot_of_point(pane, sheet->scale, vector_along(on_axis, other, across.high));
            add_line(linework, value == 0 ? TONE_AXIS : TONE_GRID, low, high);
            add_number(linework, spot_along(high_is_near ? high : low, out, INSET), out, value);
        }
    }
}

/* The names of the axes that cross the ground, and the upright one. */
static void trace_standing_axes(const Sheet *sheet, const Pane *pane, double step,
                                Linework *linework) {
    Bounds stage = sheet->stage;
    if (stage.low.x > step || stage.high.x < -step || stage.low.y > step || stage.high.y < -step) {
        return;
    }
    for (int axis = 0; axis < 3; axis++) {
        Spot start = spot_of_point(pane, sheet->scale, (Vector){0, 0, 0});
        double reach =
            step * (fmax(0, ceil(vector_dot(stage.high, AXES[axis]) / step)) + (axis < 2));
        Spot end = spot_of_point(pane, sheet->scale, vector_scale(AXES[axis], reach));
        if (spot_distance(start, end) > 1 && spot_clip(&start, &end, linework->size, -20)) {
            Spot out = spot_unit(spot_subtract(end, start));
            add_line(linework, TONE_AXIS, start, end);
            add_caption(linework, spot_along(end, out, INSET), out, NAMES[axis]);
        }
    }
}

void grid_trace(const Sheet *sheet, const Pane *pane, double spacing, bool ground,
                Linework *linework) {
    double step = round_step(spacing / sheet->scale);
    if (is_square_on(&pane->view)) {
        name_axis(sheet, pane, true, linework);
        name_axis(sheet, pane, false, linework);
        rule(sheet, pane, true, step, linework);
        rule(sheet, pane, false, step, linework);
    } else {
        trace_standing_axes(sheet, pane, step, linework);
        if (ground) {
            trace_ground(sheet, pane, step, linework);
        }
    }
}

static const Vector *position_of(const Element *element) {
    const Shape *shape = &element->shape;
    if (element->role != ROLE_SHAPE) {
        return NULL;
    }
    return shape->kind == SHAPE_POINT   ? &shape->point
           : shape->kind == SHAPE_FRAME ? &shape->frame.origin
                                        : NULL;
}

void grid_plumb_lines(const Scene *scene, const Sheet *sheet, const Pane *pane,
                      Linework *linework) {
    size_t count = 0;
    for (size_t i = 0; scene && i < scene->count; i++) {
        count += position_of(&scene->elements[i]) != NULL;
    }
    if (count == 0 || count > PLUMB_LIMIT || is_square_on(&pane->view)) {
        return;
    }
    for (size_t i = 0; i < scene->count; i++) {
        const Vector *position = position_of(&scene->elements[i]);
        if (position) {
            Spot top = spot_of_point(pane, sheet->scale, *position);
            Spot foot = spot_of_point(pane, sheet->scale, (Vector){position->x, position->y, 0});
            linework_add(linework, (Mark){.kind = MARK_STROKE,
                                          .tone = TONE_AXIS,
                                          .dash = DASH_DASHED,
                                          .a = top,
                                          .b = foot});
            for (int axis = 0; axis < 2 && spot_distance(top, foot) > INSET; axis++) {
                Spot arm = spot_of_direction(&pane->view, AXES[axis]);
                add_line(linework, TONE_AXIS, spot_along(foot, arm, -FOOT_ARM),
                         spot_along(foot, arm, FOOT_ARM));
            }
        }
    }
}

void grid_triad(const Pane *pane, Linework *linework) {
    Spot origin = {TRIAD_ARM + 16, linework->size.y - TRIAD_ARM - 12};
    for (int axis = 0; axis < 3 && !is_square_on(&pane->view); axis++) {
        Spot arm = spot_of_direction(&pane->view, AXES[axis]), out = spot_unit(arm);
        Spot tip = spot_along(origin, arm, TRIAD_ARM);
        if (spot_length(arm) > 0.2) {
            add_line(linework, TONE_AXIS, origin, tip);
            linework_add(linework, (Mark){.kind = MARK_HEAD,
                                          .tone = TONE_AXIS,
                                          .a = tip,
                                          .b = spot_along(tip, out, -7)});
            add_caption(linework, spot_along(tip, out, INSET), out, NAMES[axis]);
        }
    }
}
