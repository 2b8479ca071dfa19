/* Cells' axes, sizes and frames. */
#include "geometry/building/cell.h"

#include <string.h>

#include "geometry/angle.h"
#include "geometry/building/facet.h"
#include "geometry/path.h"
#include "geometry/tolerance.h"

/* Of a cell's size. Sizes are typed and summed, so this is coarser than the kernel's. */
#define FIT 1e-9

Cell cell_everywhere(const Frame *frame) {
    Cell cell = {.frame = frame_identity(),
                 .low = {-INFINITY, -INFINITY, -INFINITY},
                 .high = {INFINITY, INFINITY, INFINITY}};
    return cell_place(frame, &cell);
}

bool cell_check(const Cell *cell) {
    bool sound = cell->system < CELL_SYSTEM_COUNT && !cell->name[CELL_NAME_SIZE - 1] &&
                 frame_is_finite(&cell->frame) && frame_handedness(&cell->frame) &&
                 isfinite(cell->lean);
    for (int i = 0; i < 3; i++) {
        sound = sound && cell->low[i] <= cell->high[i] && cell->low[i] < INFINITY &&
                cell->high[i] > -INFINITY;
    }
    if (!sound || cell->system == CELL_CARTESIAN) {
        return sound;
    }
    return cell->facet >= 360.0 / SOLID_MOST_SIDES && cell->facet <= 120 && cell->low[1] >= 0 &&
           fabs(cell->low[0]) <= 3600 && cell->high[0] - cell->low[0] <= 360 + FIT &&
           (cell->system != CELL_SPHERICAL || (cell->low[2] >= -90 && cell->high[2] <= 90));
}

static void stretch(Cell *cell, int coordinate, double factor) {
    cell->low[coordinate] *= factor;
    cell->high[coordinate] *= factor;
}

static double scale_of(Vector axis) {
    double length = vector_length(axis);
    return fabs(length - 1) <= TOLERANCE_DUST ? 1 : length;
}

Cell cell_place(const Frame *move, const Cell *cell) {
    Cell placed = *cell;
    Frame frame = frame_compose(move, &cell->frame);
    bool round = cell->system != CELL_CARTESIAN, ball = cell->system == CELL_SPHERICAL;
    double x = scale_of(frame.x), y = round ? x : scale_of(frame.y);
    double z = ball ? x : scale_of(frame.z);
    placed.frame = (Frame){frame.origin, vector_divide(frame.x, x), vector_divide(frame.y, y),
                           vector_divide(frame.z, z)};
    stretch(&placed, 0, round ? 1 : x);
    stretch(&placed, 1, y);
    stretch(&placed, 2, ball ? 1 : z);
    placed.lean *= x / z;
    return placed;
}

bool cell_is_bounded(const Cell *cell) {
    return isfinite(cell->high[0] - cell->low[0] + cell->high[1] - cell->low[1] + cell->high[2] -
                    cell->low[2]);
}

double cell_tolerance(const Cell *cell) {
    double size = 0, magnitude = vector_largest(cell->frame.origin);
    for (int i = cell->system != CELL_CARTESIAN; i < 3 - (cell->system == CELL_SPHERICAL); i++) {
        if (isfinite(cell->high[i] - cell->low[i])) {
            size = fmax(size, cell->high[i] - cell->low[i]);
            magnitude = fmax(magnitude, fmax(fabs(cell->low[i]), fabs(cell->high[i])));
        }
    }
    return FIT * size + TOLERANCE_ROUNDING * magnitude;
}

/* Of the outer face, halfway up. */
static double girth_radius(const Cell *cell) {
    double middle = (cell->low[2] + cell->high[2]) / 2;
    return cell->system == CELL_SPHERICAL ? cell->high[1] * angle_cosine(middle)
           : cell->system == CELL_CONICAL ? fmax(0, cell->high[1] - cell->lean * middle)
                                          : cell->high[1];
}

static bool cell_axis(const Cell *cell, const char *name, Axis *axis) {
    bool round = cell->system != CELL_CARTESIAN, ball = cell->system == CELL_SPHERICAL;
    *axis = (Axis){.unit = 1};
    if (name[0] >= 'x' && name[0] <= 'z' && !name[1]) {
        axis->coordinate = (uint32_t)(name[0] - 'x');
        axis->backward = round && name[0] == 'y';
        axis->unit = round && name[0] == 'x'  ? angle_to_radians(girth_radius(cell))
                     : ball && name[0] == 'z' ? angle_to_radians(cell->high[1])
                                              : 1;
        return true;
    }
    axis->backward = strcmp(name, "zenith") == 0;
    if (axis->backward || strcmp(name, "altitude") == 0) {
        axis->coordinate = 2;
        return ball;
    }
    axis->coordinate = strcmp(name, "radius") == 0;
    return round && (axis->coordinate || !strcmp(name, "angle") || !strcmp(name, "azimuth"));
}

bool scope_axis(const Scope *scope, const char *name, Axis *axis) {
    const char *dot = strchr(name, '.');
    size_t length = dot ? (size_t)(dot - name) : 0;
    for (uint32_t i = 0; i < scope->count; i++) {
        const Cell *cell = &scope->cells[i];
        bool meant = !dot || (strlen(cell->name) == length && !memcmp(cell->name, name, length));
        if (meant && cell_axis(cell, dot ? dot + 1 : name, axis)) {
            axis->cell = i;
            return true;
        }
    }
    return false;
}

double scope_size(const Scope *scope, Axis axis) {
    const Cell *cell = &scope->cells[axis.cell];
    double span = cell->high[axis.coordinate] - cell->low[axis.coordinate];
    return span > 0 && axis.unit > 0 ? span * axis.unit : 0;
}

double scope_coordinate(const Scope *scope, Axis axis, double distance) {
    const Cell *cell = &scope->cells[axis.cell];
    double low = cell->low[axis.coordinate], high = cell->high[axis.coordinate];
    if (distance == scope_size(scope, axis)) {
        return axis.backward ? low : high;
    }
    return axis.backward ? high - distance / axis.unit : low + distance / axis.unit;
}

static double part_way(const Cell *cell, int coordinate, double fraction) {
    return (1 - fraction) * cell->low[coordinate] + fraction * cell->high[coordinate];
}

Vector cell_spot(const Cell *cell, Vector fractions) {
    bool round = cell->system != CELL_CARTESIAN;
    Vector at = {part_way(cell, 0, fractions.x),
                 part_way(cell, 1, round ? 1 - fractions.y : fractions.y),
                 part_way(cell, 2, fractions.z)};
    return frame_point(&cell->frame, round ? facet_point(cell, at) : at);
}

Frame cell_stance(const Cell *cell) {
    Frame stance = cell->frame;
    bool round = cell->system != CELL_CARTESIAN;
    if (!cell_is_bounded(cell) || (round && cell->high[0] - cell->low[0] >= 360 - FIT)) {
        return stance;
    }
    stance.origin = cell_spot(cell, (Vector){0, 0, 0});
    if (round) {
        double angle = part_way(cell, 0, 0.5);
        double zenith =
            90 - (cell->system == CELL_SPHERICAL ? part_way(cell, 2, 0.5)
                                                 : angle_from_radians(atan(cell->lean)));
        stance.x = frame_vector(&cell->frame, vector_cylindrical(1, angle + 90, 0));
        stance.y = frame_vector(&cell->frame, vector_spherical(-1, angle, zenith));
        stance.z = frame_vector(&cell->frame, vector_spherical(1, angle, zenith - 90));
    }
    return stance;
}

Frame cell_face_frame(const Frame *upright, Vector origin, Vector normal) {
    Frame frame = cell_everywhere(upright).frame;
    frame.origin = origin;
    if (vector_sine(vector_cross(frame.x, frame.y), normal) > TOLERANCE_ANGLE) {
        Vector level = vector_cross(vector_cross(frame.x, frame.y), normal);
        double hand = frame_handedness(upright);
        (void)vector_unit(level, &frame.x);
        frame.y = vector_scale(normal, -1);
        frame.z = vector_scale(vector_cross(frame.x, frame.y), hand);
    }
    return frame;
}

Frame cell_natural_frame(const Shape *shape) {
    Frame frame = frame_identity();
    Plane plane;
    if (shape->kind == SHAPE_SOLID) {
        return shape->solid.tree->frame;
    }
    if (shape->kind == SHAPE_REGION) {
        Region region = region_view(shape->block);
        return cell_face_frame(&frame, region.points[0], region.normal);
    }
    if (shape->kind == SHAPE_CIRCLE) {
        return cell_face_frame(&frame, shape->circle.centre, shape->circle.normal);
    }
    if (shape->kind == SHAPE_POLYGON && path_plane(shape->path, &plane) == GEOMETRY_OK) {
        return cell_face_frame(&frame, shape->path.points[0], plane.normal);
    }
    if (shape->kind == SHAPE_SEGMENT) {
        Vector run = vector_subtract(shape->segment.to, shape->segment.from);
        Frame along;
        frame.origin = shape->segment.from;
        if (hypot(run.x, run.y) > TOLERANCE_ANGLE * fabs(run.z) &&
            frame_orthonormal(frame.origin, run, vector_cross(frame.z, run), &along) ==
                GEOMETRY_OK) {
            return along;
        }
    }
    return shape->kind == SHAPE_FRAME ? shape->frame : frame;
}
