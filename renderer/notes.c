/* Angle marks and dimensions. Their size is set on paper, whatever the model's. */
#include "renderer/tracer.h"

#include <stdio.h>

#include "geometry/angle.h"

#define ARC_RADIUS 38.0
#define SQUARE_SIDE 14.0
#define DIMENSION_OFFSET 26.0
#define EXTENSION_GAP 5.0
#define TICK 4.0

enum { ARC_PIECES = 24 };

/* Notes shrink in a pane as small as a terminal's. */
static double zoom_of(const Tracer *tracer) {
    return fmin(1, 0.3 + fmin(tracer->size.x, tracer->size.y) / 400);
}

static void trace_angle(Tracer *tracer, const Element *element) {
    const Vector *points = element->shape.path.points;
    const View *view = &tracer->pane->view;
    Vector first = vector_subtract(points[0], points[1]),
           last = vector_subtract(points[2], points[1]);
    double degrees, arm = tracer->sheet->scale * fmin(vector_length(first), vector_length(last));
    if (!vector_unit(first, &first) || !vector_unit(last, &last) ||
        !vector_angle(first, last, &degrees)) {
        return;
    }
    Vector normal = vector_cross(first, last), across;
    if (vector_length(normal) < 1e-6) {
        normal = vector_cross(view->right, view->up);
    }
    if (!vector_unit(vector_cross(normal, first), &across)) {
        return;
    }
    Spot corner = tracer_spot(tracer, points[1]), none = {0, 0};
    Spot u = spot_of_direction(view, first), v = spot_of_direction(view, across);
    if (fabs(spot_dot(u, spot_turn(v))) < 0.05) {
        return; /* seen edge-on, a mark would only thicken the arms */
    }
    if (fabs(degrees - 90) < 0.05) {
        double side = fmin(SQUARE_SIDE, fmax(arm / 2, SQUARE_SIDE / 2));
        Spot far = spot_along(corner, spot_add(u, v), side);
        tracer_stroke(tracer, spot_along(corner, u, side), far);
        tracer_stroke(tracer, spot_along(corner, v, side), far);
        tracer_label(tracer, element->label, far, spot_add(u, v), none);
        return;
    }
    /* A narrow angle is marked further out, where there is room between its arms. */
    double radius = fmax(ARC_RADIUS / 3, fmin(0.6 * arm, ARC_RADIUS * zoom_of(tracer) *
                                                             fmax(1, fmin(2, 45 / (degrees + 1)))));
    Spot arc[ARC_PIECES + 1];
    for (int i = 0; i <= ARC_PIECES; i++) {
        double turn = degrees * i / ARC_PIECES;
        arc[i] = spot_along(spot_along(corner, u, radius * angle_cosine(turn)), v,
                            radius * angle_sine(turn));
        if (i > 0) {
            tracer_stroke(tracer, arc[i - 1], arc[i]);
        }
    }
    char measure[32];
    snprintf(measure, sizeof measure, "%g\u00B0", round(degrees * 10) / 10);
    Spot middle = arc[ARC_PIECES / 2];
    tracer_label(tracer, element->label ? element->label : measure, middle,
                 spot_subtract(middle, corner), none);
}

static void trace_dimension(Tracer *tracer, const Element *element) {
    Segment segment = element->shape.segment;
    const Spot ends[2] = {tracer_spot(tracer, segment.from), tracer_spot(tracer, segment.to)};
    Spot along = spot_unit(spot_subtract(ends[1], ends[0]));
    if (spot_distance(ends[0], ends[1]) < 1) {
        return;
    }
    Spot offset =
        spot_subtract(tracer_spot(tracer, vector_add(segment.from, element->anchor)), ends[0]);
    if (spot_length(offset) < 1) {
        /* Away from the middle of the drawing; below or to the right when it is in the middle. */
        Spot outwards = spot_along(ends[0], tracer->size, -0.5);
        offset = spot_turn(along);
        offset =
            spot_scale(offset, copysign(DIMENSION_OFFSET * zoom_of(tracer),
                                        spot_dot(offset, spot_add(outwards, (Spot){0.3, 0.7}))));
    }
    Spot out = spot_unit(offset), tick = spot_scale(spot_add(along, spot_turn(along)), TICK);
    Spot line[2];
    for (int i = 0; i < 2; i++) {
        line[i] = spot_add(ends[i], offset);
        tracer_stroke(tracer, spot_along(ends[i], out, EXTENSION_GAP),
                      spot_along(line[i], out, EXTENSION_GAP));
        tracer_stroke(tracer, spot_subtract(line[i], tick), spot_add(line[i], tick));
    }
    tracer_stroke(tracer, line[0], line[1]);
    char measure[32];
    double length = vector_distance(segment.from, segment.to);
    snprintf(measure, sizeof measure, "%.*g", length < 1000 ? 4 : 7, length);
    tracer_label_along(tracer, element->label ? element->label : measure, line[0], line[1], 0.5,
                       out);
}

void tracer_note(Tracer *tracer) {
    const Element *element = tracer->look.element;
    const Shape *shape = &element->shape;
    tracer->look.weight = element->style.weight == WEIGHT_THICK ? WEIGHT_NORMAL : WEIGHT_THIN;
    if (element->role == ROLE_LABEL && shape->kind == SHAPE_POINT) {
        tracer_label(tracer, element->label, tracer_spot(tracer, shape->point), (Spot){1, -1},
                     (Spot){0, 0});
    } else if (element->role == ROLE_ANGLE && shape_has_path(shape) && shape->path.count == 3) {
        trace_angle(tracer, element);
    } else if (element->role == ROLE_DIMENSION && shape->kind == SHAPE_SEGMENT) {
        trace_dimension(tracer, element);
    }
}
