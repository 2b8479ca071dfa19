#include "geometry/curve/draft.h"

#include <stdlib.h>
#include <string.h>

static GeometryStatus make_room(Draft *draft, size_t count) {
    if (count > CURVE_MOST_POINTS) {
        return GEOMETRY_TOO_INTRICATE;
    }
    if (count > draft->room) {
        Control *controls = realloc(draft->controls, 2 * count * sizeof *controls);
        draft->controls = controls ? controls : draft->controls;
        double *knots = realloc(draft->knots, (2 * count + SPLINE_MOST_DEGREE + 1) * sizeof *knots);
        draft->knots = knots ? knots : draft->knots;
        if (!controls || !knots) {
            return GEOMETRY_NO_MEMORY;
        }
        draft->room = 2 * count;
    }
    return work_exhausted(draft->work) ? GEOMETRY_TOO_MUCH_WORK : GEOMETRY_OK;
}

void draft_add(Draft *draft, const Curve *part) {
    size_t degree = part->knots.degree, count = part->knots.count;
    size_t joined = draft->count > 0, first = draft->count - joined;
    if (draft->status == GEOMETRY_OK) {
        draft->status = make_room(draft, first + count);
    }
    if (draft->status != GEOMETRY_OK) {
        return;
    }
    work_add(draft->work, 4 * (int64_t)count);
    double shift = joined ? draft->knots[draft->count] - part->knots.values[0] : 0;
    double factor = joined ? draft->controls[first].weight / part->controls[0].weight : 1;
    for (size_t i = joined; i < count; i++) {
        draft->controls[first + i] =
            (Control){part->controls[i].point, part->controls[i].weight * factor};
    }
    for (size_t i = joined ? degree + 1 : 0; i <= count + degree; i++) {
        draft->knots[first + i] = part->knots.values[i] + shift;
    }
    draft->degree = degree;
    draft->count = first + count;
}

void draft_add_bezier(Draft *draft, const Control *controls, size_t degree, Domain domain) {
    double knots[2 * SPLINE_MOST_DEGREE + 2];
    for (size_t i = 0; i <= degree; i++) {
        knots[i] = domain.start;
        knots[degree + 1 + i] = domain.end;
    }
    draft_add(draft, &(Curve){.knots = {knots, degree, degree + 1}, .controls = controls});
}

/* The parts so far, of which there is at least one. */
static Curve view_of(const Draft *draft) {
    return (Curve){
        {draft->knots, draft->degree, draft->count}, draft->controls, false, draft->work};
}

GeometryStatus draft_to_curve(Draft *draft, Shape *made) {
    Curve curve = view_of(draft);
    *made = (Shape){.kind = SHAPE_CURVE};
    GeometryStatus status = draft->status == GEOMETRY_OK ? curve_make(&curve, made) : draft->status;
    draft_free(draft);
    return status;
}

void draft_free(Draft *draft) {
    free(draft->controls);
    free(draft->knots);
    draft->controls = NULL;
    draft->knots = NULL;
    draft->count = draft->room = 0;
}
