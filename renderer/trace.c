/* Each kind of shape as marks. Nothing here may depend on how a shape was built: not on a line's
 * origin, a direction's length, a normal's side or a polygon's first corner. */
#include <stdlib.h>

#include "renderer/hidden/opaque.h"
#include "renderer/stage.h"
#include "renderer/tracer.h"

#define HEAD_LENGTH 15.0
#define END_ON 0.73         /* an arrow of fewer pixels is drawn as a ring */
#define POINTER_INSET 5.0   /* from the pane's edge */
#define LARGEST_RADIUS 1e15 /* in pixels; beyond it, doubles cannot say where the arc passes */

enum { TINT_CORNERS = 128 };

static const Spot NONE = {0, 0}, UP_RIGHT = {1, -1};

static Spot pane_middle(const Tracer *tracer) {
    return spot_scale(tracer->size, 0.5);
}

void tracer_watch(Tracer *tracer, Spot near, Spot far) {
    if (spot_inside(far, tracer->size, 0)) {
        return;
    }
    tracer->leaves = true;
    if (!spot_inside(near, tracer->size, -POINTER_INSET)) {
        near = pane_middle(tracer);
    }
    Spot direction = spot_unit(spot_subtract(far, near));
    if (tracer->overlay && spot_clip(&near, &far, tracer->size, -POINTER_INSET)) {
        /* On whole pixels, so that a crowd of them comes down to a few. */
        Spot tip = {round(far.x), round(far.y)}, base = spot_along(tip, direction, -HEAD_LENGTH);
        tracer_mark(tracer, MARK_POINTER, tip, (Spot){round(base.x), round(base.y)}, NONE);
    }
}

void tracer_side(Tracer *tracer, Vector a, Vector b) {
    Spot from = tracer_spot(tracer, a), to = tracer_spot(tracer, b);
    if (tracer_is_veiled(tracer)) {
        tracer_veiled(tracer, a, b);
    } else {
        tracer_stroke(tracer, from, to);
    }
    tracer_watch(tracer, from, to);
    tracer_watch(tracer, to, from);
}

static void trace_spot(Tracer *tracer, MarkKind kind, Spot at, const char *label) {
    tracer_mark(tracer, kind, at, NONE, NONE);
    tracer->shows |= spot_inside(at, tracer->size, 0);
    tracer_watch(tracer, at, at);
    tracer_label(tracer, label, at, UP_RIGHT, NONE);
}

static void trace_arrow(Tracer *tracer, Vector from, Vector vector, const char *label) {
    Spot tail = tracer_spot(tracer, from), tip = tracer_spot(tracer, vector_add(from, vector));
    double length = spot_distance(tail, tip);
    if (length < END_ON) {
        trace_spot(tracer, MARK_RING, tail, label);
        return;
    }
    Spot direction = spot_unit(spot_subtract(tip, tail));
    double head =
        fmin(HEAD_LENGTH * (tracer->look.weight == WEIGHT_THICK ? 1.25 : 1), 0.6 * length);
    tracer_stroke(tracer, tail, spot_along(tip, direction, -0.8 * head));
    tracer_mark(tracer, MARK_HEAD, tip, spot_along(tip, direction, -head), NONE);
    tracer_watch(tracer, tail, tip);
    tracer_watch(tracer, tip, tail);
    tracer_label(tracer, label, tip, direction, NONE);
}

static Spot upper_side(Spot direction) {
    Spot side = spot_turn(direction);
    return spot_dot(side, (Spot){0.31, 1}) > 0 ? spot_scale(side, -1) : side;
}

/* The point of a line that is seen at a spot on it. */
static Vector point_seen_at(const Tracer *tracer, const Line *line, Spot at) {
    Spot along = spot_of_direction(&tracer->pane->view, line->direction);
    double t = spot_dot(spot_subtract(at, tracer_spot(tracer, line->origin)), along);
    return vector_along(line->origin, line->direction,
                        t / spot_dot(along, along) / tracer->sheet->scale);
}

/* A line on paper, or with `half` the ray from `origin`. `line` is NULL for a plane's edge. */
static void trace_endless(Tracer *tracer, const Line *line, Spot origin, Spot direction,
                          bool half) {
    direction = spot_unit(direction);
    if (!half && spot_dot(direction, (Spot){1, -0.31}) < 0) {
        direction = spot_scale(direction, -1);
    }
    Spot middle = pane_middle(tracer), side = spot_turn(direction);
    Spot offset = spot_subtract(origin, middle);
    Spot foot = spot_along(middle, side, spot_dot(offset, side));
    double reach = spot_length(tracer->size);
    double start = half ? fmax(-reach, spot_dot(offset, direction)) : -reach;
    Spot a = spot_along(foot, direction, start),
         b = spot_along(foot, direction, fmax(start, reach));
    if (line && tracer_is_veiled(tracer)) {
        tracer_segment(tracer, point_seen_at(tracer, line, a), point_seen_at(tracer, line, b));
    } else {
        tracer_stroke(tracer, a, b);
    }
    tracer_label_along(tracer, tracer->look.element->label, a, b, 0.88, upper_side(direction));
    if (half) {
        tracer_watch(tracer, origin, origin);
    } else if (!tracer->shows) {
        tracer_watch(tracer, foot, foot);
    }
}

static void trace_line(Tracer *tracer, Line line, bool half) {
    vector_unit(line.direction, &line.direction);
    Spot direction = spot_of_direction(&tracer->pane->view, line.direction);
    Spot origin = tracer_spot(tracer, line.origin);
    if (spot_length(direction) < STAGE_ALIGNED) {
        trace_spot(tracer, MARK_RING, origin, tracer->look.element->label);
    } else {
        trace_endless(tracer, &line, origin, direction, half);
    }
}

static bool wants_tint(const Tracer *tracer) {
    return tracer->overlay && linework_takes_tints(tracer->linework) &&
           !(tracer->hiding && opaque_takes_fill(tracer->look.element));
}

static void add_tint(Tracer *tracer, const Spot *corners, size_t count) {
    Mark mark = tracer->look;
    mark.kind = MARK_TINT;
    linework_add_tint(tracer->linework, mark, corners, count);
}

static void trace_plane(Tracer *tracer, Plane plane) {
    const View *view = &tracer->pane->view;
    if (stage_edge_on(view, plane.normal)) {
        trace_endless(tracer, NULL, tracer_spot(tracer, plane.origin),
                      spot_turn(spot_of_direction(view, plane.normal)), false);
        return;
    }
    Vector patch[4];
    Spot corners[4];
    int named = 0;
    stage_patch(tracer->sheet->stage, plane, patch);
    for (int i = 0; i < 4; i++) {
        corners[i] = tracer_spot(tracer, patch[i]);
        named =
            spot_dot(spot_subtract(corners[i], corners[named]), (Spot){1, -0.83}) > 0 ? i : named;
    }
    tracer->look.weight = tracer->look.weight == WEIGHT_THICK ? WEIGHT_NORMAL : WEIGHT_THIN;
    for (int i = 0; i < 4; i++) {
        tracer_segment(tracer, patch[i], patch[(i + 1) % 4]);
    }
    Spot middle = spot_between(corners[0], corners[2], 0.5);
    if (!tracer->shows) {
        tracer_watch(tracer, middle, middle);
    }
    if (wants_tint(tracer)) {
        add_tint(tracer, corners, 4);
    }
    tracer_label(tracer, tracer->look.element->label, corners[named],
                 spot_subtract(corners[named], middle), NONE);
}

static void tint_path(Tracer *tracer, Path path) {
    Spot *corners = calloc(path.count + 1, sizeof *corners);
    if (!corners) {
        tracer->linework->failed = true;
        return;
    }
    for (size_t i = 0; i < path.count; i++) {
        corners[i] = tracer_spot(tracer, path.points[i]);
    }
    add_tint(tracer, corners, path.count);
    free(corners);
}

/* The label goes outside the longest side, or half way along a curve. */
void tracer_path(Tracer *tracer, Path path, bool closed) {
    const Element *element = tracer->look.element;
    Spot previous = tracer_spot(tracer, path.points[closed ? path.count - 1 : 0]);
    Spot from = previous, to = previous, middle = NONE;
    double best = -1;
    for (size_t i = !closed; i < path.count; i++) {
        Spot next = tracer_spot(tracer, path.points[i]);
        tracer_side(tracer, path.points[(i ? i : path.count) - 1], path.points[i]);
        middle = spot_along(middle, next, 1 / (double)path.count);
        double merit = spot_distance(previous, next) + (i == path.count / 2 ? 20 : 0);
        if (merit > best) {
            best = merit;
            from = previous;
            to = next;
        }
        previous = next;
    }
    Spot side = upper_side(spot_unit(spot_subtract(to, from)));
    bool inwards = closed && spot_dot(side, spot_subtract(middle, from)) > 0;
    tracer_label_along(tracer, element->label, from, to, 0.5, spot_scale(side, inwards ? -1 : 1));
    if (closed && element->style.fill && wants_tint(tracer)) {
        tint_path(tracer, path);
    }
}

/* A circle on paper. The minor axis points to the half that is nearer the viewer. */
typedef struct {
    Spot centre, major, minor;
} Oval;

static Oval oval_of(const Tracer *tracer, Circle circle) {
    const View *view = &tracer->pane->view;
    double radius = fmin(circle.radius * tracer->sheet->scale, 1e300);
    double facing = vector_dot(circle.normal, vector_cross(view->right, view->up));
    Spot lean = spot_of_direction(view, circle.normal);
    lean = spot_length(lean) < STAGE_ALIGNED ? (Spot){0, -1} : spot_unit(lean);
    return (Oval){tracer_spot(tracer, circle.centre), spot_scale(spot_turn(lean), radius),
                  spot_scale(lean, -facing * radius)};
}

static Spot oval_at(Oval oval, Spot turn) {
    return spot_along(spot_along(oval.centre, oval.major, turn.x), oval.minor, turn.y);
}

/* The point that reaches furthest in a direction. */
static Spot oval_extreme(Oval oval, Spot direction) {
    return oval_at(
        oval, spot_unit((Spot){spot_dot(oval.major, direction), spot_dot(oval.minor, direction)}));
}

static void trace_oval(Tracer *tracer, Oval oval) {
    if (spot_length(oval.minor) < 0.01) {
        tracer_stroke(tracer, spot_subtract(oval.centre, oval.major),
                      spot_add(oval.centre, oval.major));
    } else if (spot_length(oval.major) < LARGEST_RADIUS) {
        tracer_mark(tracer, MARK_ELLIPSE, oval.centre, oval.major, oval.minor);
    }
}

static void trace_circle(Tracer *tracer, Circle circle) {
    Oval oval = oval_of(tracer, circle);
    if (!tracer_is_veiled(tracer) || !tracer_veiled_circle(tracer, circle)) {
        trace_oval(tracer, oval);
    }
    Spot direction = {1, 0};
    for (int i = 0; i < 4; i++, direction = spot_turn(direction)) {
        tracer_watch(tracer, oval.centre, oval_extreme(oval, direction));
    }
    tracer_label(tracer, tracer->look.element->label, oval_extreme(oval, UP_RIGHT), UP_RIGHT, NONE);
    if (tracer->look.element->style.fill && wants_tint(tracer)) {
        Spot corners[TINT_CORNERS];
        for (int i = 0; i < TINT_CORNERS; i++) {
            double turn = 2 * M_PI * i / TINT_CORNERS;
            corners[i] = oval_at(oval, (Spot){cos(turn), sin(turn)});
        }
        add_tint(tracer, corners, TINT_CORNERS);
    }
}

static void trace_sphere(Tracer *tracer, Sphere sphere) {
    const View *view = &tracer->pane->view;
    trace_circle(tracer,
                 (Circle){sphere.centre, vector_cross(view->right, view->up), sphere.radius});
    if (fabs(view->up.z) < STAGE_ALIGNED) {
        return; /* from above, the equator is the outline */
    }
    Circle level = {sphere.centre, {0, 0, 1}, sphere.radius};
    Oval equator = oval_of(tracer, level);
    tracer->look.weight = WEIGHT_THIN;
    if (tracer_is_veiled(tracer) && tracer_veiled_circle(tracer, level)) {
        return;
    }
    tracer->look.half = true;
    trace_oval(tracer, equator);
    equator.minor = spot_scale(equator.minor, -1);
    tracer->look.dash = tracer->look.dash == DASH_SOLID ? DASH_DASHED : tracer->look.dash;
    trace_oval(tracer, equator);
}

static void trace_frame(Tracer *tracer, const Frame *frame) {
    static const Colour COLOURS[3] = {COLOUR_RED, COLOUR_GREEN, COLOUR_BLUE};
    static const char *const TAGS[3] = {"x", "y", "z"};
    const Element *element = tracer->look.element;
    const Vector axes[3] = {frame->x, frame->y, frame->z};
    Spot origin = tracer_spot(tracer, frame->origin);
    Spot opposite = tracer_spot(tracer, frame_point(frame, (Vector){-1, -1, -0.5}));
    tracer_label(tracer, element->label, origin, spot_subtract(opposite, origin), NONE);
    for (int i = 0; i < 3; i++) {
        if (element->style.colour == COLOUR_DEFAULT) {
            tracer->look.colour = (uint8_t)COLOURS[i];
        }
        trace_arrow(tracer, frame->origin, axes[i], TAGS[i]);
    }
}

void tracer_shape(Tracer *tracer) {
    const Element *element = tracer->look.element;
    const Shape *shape = &element->shape;
    switch (shape->kind) {
    case SHAPE_POINT:
        trace_spot(tracer, MARK_DOT, tracer_spot(tracer, shape->point), element->label);
        break;
    case SHAPE_VECTOR:
        trace_arrow(tracer, element->anchor, shape->vector, element->label);
        break;
    case SHAPE_LINE:
    case SHAPE_RAY:
        trace_line(tracer, shape->line, shape->kind == SHAPE_RAY);
        break;
    case SHAPE_SEGMENT:
        tracer_path(tracer, (Path){(Vector[]){shape->segment.from, shape->segment.to}, 2}, false);
        break;
    case SHAPE_PLANE:
        trace_plane(tracer, shape->plane);
        break;
    case SHAPE_POLYLINE:
    case SHAPE_POLYGON:
        tracer_path(tracer, shape->path, shape->kind == SHAPE_POLYGON);
        break;
    case SHAPE_CIRCLE:
        trace_circle(tracer, shape->circle);
        break;
    case SHAPE_SPHERE:
        trace_sphere(tracer, shape->sphere);
        break;
    case SHAPE_FRAME:
        trace_frame(tracer, &shape->frame);
        break;
    case SHAPE_CURVE: {
        Curve curve = curve_view(shape->block);
        tracer_curve(tracer, &curve);
        break;
    }
    case SHAPE_SOLID:
        tracer_solid(tracer, &shape->solid);
        break;
    case SHAPE_REGION:
        tracer_region(tracer, shape->block);
        break;
    case SHAPE_SURFACE:
        tracer_surface(tracer, shape->block);
        break;
    case SHAPE_KIND_COUNT:
        break;
    }
}
