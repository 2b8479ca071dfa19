/* The cubic spline through points. Its unknowns are the velocities at the points. */
#include <stdlib.h>

#include "geometry/curve/make.h"
#include "geometry/curve/numeric.h"
#include "geometry/path.h"

typedef struct {
    Path path;
    bool closed;
    size_t sides;
    double length;
} Chords;

static double width_of(const Chords *chords, size_t side) {
    Segment chord = path_side(chords->path, side % chords->sides);
    return vector_distance(chord.from, chord.to) / chords->length;
}

static Vector velocity_of(const Chords *chords, size_t side) {
    Segment chord = path_side(chords->path, side % chords->sides);
    return vector_divide(vector_subtract(chord.to, chord.from), width_of(chords, side));
}

static Equation equation_at(const Chords *chords, size_t i, const Vector tangents[2]) {
    if (chords->closed || (i > 0 && i < chords->sides)) {
        size_t last = i + chords->sides - 1;
        double before = width_of(chords, last), after = width_of(chords, i);
        Vector value = vector_along(vector_scale(velocity_of(chords, last), 3 * after),
                                    velocity_of(chords, i), 3 * before);
        return (Equation){after, 2 * (before + after), before, value, 0};
    }
    Vector unit;
    if (vector_unit(tangents[i > 0], &unit)) {
        return (Equation){.own = 1, .value = vector_scale(unit, chords->length)};
    }
    return (Equation){i > 0, 2, i == 0, vector_scale(velocity_of(chords, i - (i > 0)), 3), 0};
}

/* A control is the spline's blossom at three knots in a row, taken from the Taylor series at the
 * middle one. */
static void set_controls(const Chords *chords, const Equation *rows, Control *controls,
                         double *knots) {
    size_t sides = chords->sides, count = chords->path.count;
    for (size_t i = 0; i <= sides; i++) {
        double after = i < sides ? width_of(chords, i) : 0;
        double before = i > 0 ? width_of(chords, i - 1) : 0;
        Vector velocity = rows[i % count].value;
        Vector control =
            vector_along(chords->path.points[i % count], velocity, (after - before) / 3);
        if (i > 0 && i < sides) {
            Vector bend = vector_along(vector_scale(velocity_of(chords, i), 3), velocity, -2);
            bend = vector_subtract(bend, rows[(i + 1) % count].value);
            control = vector_along(control, bend, -before / 3);
        }
        controls[i + 1] = (Control){control, 1};
        knots[i + 3] = i == sides ? 1 : fmin(1, knots[i + 2] + before);
    }
    controls[0] = (Control){chords->path.points[0], 1};
    controls[sides + 2] = (Control){chords->path.points[sides % count], 1};
    knots[sides + 4] = knots[sides + 5] = knots[sides + 6] = 1;
}

GeometryStatus curve_interpolate(Path path, bool closed, const Vector tangents[2], Shape *made) {
    *made = (Shape){.kind = SHAPE_CURVE};
    if (path.count < 2U + closed) {
        return GEOMETRY_TOO_FEW_POINTS;
    }
    Chords chords = {path, closed, path.count - !closed, path_length(path, closed)};
    for (size_t i = 0; i < chords.sides; i++) {
        if (!(width_of(&chords, i) > 0)) {
            return isfinite(chords.length) ? GEOMETRY_ZERO_DIRECTION : GEOMETRY_NOT_FINITE;
        }
    }
    size_t count = chords.sides + 3;
    Equation *rows = calloc(path.count, sizeof *rows);
    Control *controls = calloc(count, sizeof *controls);
    double *knots = calloc(count + 4, sizeof *knots);
    GeometryStatus status = GEOMETRY_NO_MEMORY;
    if (rows && controls && knots) {
        for (size_t i = 0; i < path.count; i++) {
            rows[i] = equation_at(&chords, i, tangents);
        }
        numeric_solve(rows, path.count);
        set_controls(&chords, rows, controls, knots);
        status = curve_make(&(Curve){.knots = {knots, 3, count}, .controls = controls}, made);
    }
    free(rows);
    free(controls);
    free(knots);
    return status;
}
