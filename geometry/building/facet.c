/* Solids from cells. Each is made in a standard position and moved, so that like pieces share one
 * evaluation: every box is the unit cube, and the bricks of a tower repeat from course to course.
 */
#include "geometry/building/facet.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/angle.h"
#include "geometry/solid/primitives.h"

/* Of a facet: a cut this near to a corner is at the corner. */
#define NEAR_CORNER 1e-7

/* Where the ray at an angle meets the polygon of radius 1. */
static Vector on_polygon(double facet, double angle) {
    double off = angle - (floor(angle / facet) + 0.5) * facet;
    return vector_cylindrical(angle_cosine(facet / 2) / angle_cosine(off), angle, 0);
}

/* The degrees of altitude that a sphere's facet takes: a whole number of them reach the pole. */
static double meridian_facet(const Cell *cell) {
    return 90 / ceil(90 / cell->facet - NEAR_CORNER);
}

/* The distance from the axis as x, and the height as z. */
static Vector in_profile(const Cell *cell, double radius, double height) {
    if (cell->system != CELL_SPHERICAL) {
        return (Vector){radius - cell->lean * height, 0, height};
    }
    Vector meridian = on_polygon(meridian_facet(cell), height);
    return (Vector){radius * meridian.x, 0, radius * meridian.y};
}

static Vector swept(Vector spoke, Vector profile) {
    return (Vector){spoke.x * profile.x, spoke.y * profile.x, profile.z};
}

Vector facet_point(const Cell *cell, Vector coordinates) {
    Vector profile = in_profile(cell, coordinates.y, coordinates.z);
    profile.x = fmax(profile.x, 0);
    return swept(on_polygon(cell->facet, coordinates.x), profile);
}

size_t facet_stations(const Cell *cell, int coordinate, double *stations) {
    double low = cell->low[coordinate], high = cell->high[coordinate];
    double step = coordinate ? meridian_facet(cell) : cell->facet;
    size_t count = 0;
    stations[count++] = low;
    if (coordinate == 0 || (coordinate == 2 && cell->system == CELL_SPHERICAL)) {
        for (int i = (int)floor(low / step + NEAR_CORNER) + 1; i < high / step - NEAR_CORNER; i++) {
            stations[count++] = i * step;
        }
    }
    stations[count] = high;
    return count + (high > low);
}

typedef struct {
    double angles[FACET_MOST_STATIONS], heights[FACET_MOST_STATIONS];
    Vector spokes[FACET_MOST_STATIONS], profile[FACET_MOST_STATIONS];
    uint8_t surfaces[FACET_MOST_STATIONS]; /* of the side that starts at each point */
    size_t spoke_count, profile_count;
    double *numbers;
    size_t used;
} Sweep;

static void add_corner(Sweep *sweep, Vector corner, int surface) {
    sweep->surfaces[sweep->profile_count] = (uint8_t)surface;
    sweep->profile[sweep->profile_count++] = corner;
}

/* Up the outside and down the inside. A cone's stops at the axis. */
static void trace_profile(Sweep *sweep, const Cell *cell) {
    size_t count = facet_stations(cell, 2, sweep->heights);
    Vector before = in_profile(cell, cell->low[1], cell->low[2]);
    for (size_t i = 0; i < 2 * count; i++) {
        bool outside = i < count;
        Vector at = in_profile(cell, outside ? cell->high[1] : cell->low[1],
                               sweep->heights[outside ? i : 2 * count - 1 - i]);
        int surface = i + 1 < count ? 1 : i < count ? 2 : i + 1 < 2 * count ? 3 : 4;
        if (before.x * at.x < 0) {
            double z = before.z + (at.z - before.z) * before.x / (before.x - at.x);
            add_corner(sweep, (Vector){0, 0, z}, i == 0 ? 4 : i < count ? 1 : i == count ? 2 : 3);
        }
        if (at.x >= 0) {
            add_corner(sweep, at, surface);
        }
        before = at;
    }
}

static bool same_point(Vector a, Vector b) {
    return a.x == b.x && a.y == b.y && a.z == b.z;
}

static void add_face(Sweep *sweep, const Vector *corners, size_t count, int surface) {
    double *face = sweep->numbers + sweep->used;
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (!same_point(corners[i], corners[(i + 1) % count])) {
            memcpy(face + 2 + 3 * kept++, &corners[i], sizeof(Vector));
        }
    }
    face[0] = (double)kept;
    face[1] = surface;
    sweep->used += kept < 3 ? 0 : 2 + 3 * kept;
}

static void add_end(Sweep *sweep, Vector spoke, bool last) {
    double *face = sweep->numbers + sweep->used;
    Vector *corners = (Vector *)(face + 2 + 3 * sweep->profile_count);
    for (size_t i = 0; i < sweep->profile_count; i++) {
        corners[i] = swept(spoke, sweep->profile[last ? sweep->profile_count - 1 - i : i]);
    }
    add_face(sweep, corners, sweep->profile_count, 0);
}

static void add_faces(Sweep *sweep, const Cell *cell) {
    bool closed = cell->high[0] - cell->low[0] >= 360 - NEAR_CORNER;
    for (size_t k = 0; k < sweep->spoke_count; k++) {
        bool back = closed && k + 1 == sweep->spoke_count;
        sweep->spokes[k] = on_polygon(cell->facet, sweep->angles[back ? 0 : k]);
    }
    for (size_t i = 0; i < sweep->profile_count; i++) {
        Vector from = sweep->profile[i], to = sweep->profile[(i + 1) % sweep->profile_count];
        bool smooth = cell->facet <= SOLID_SMOOTH_TURN && from.z != to.z;
        for (size_t k = 0; k + 1 < sweep->spoke_count; k++) {
            Vector a = sweep->spokes[k], b = sweep->spokes[k + 1];
            add_face(sweep, (Vector[]){swept(a, from), swept(b, from), swept(b, to), swept(a, to)},
                     4, smooth ? sweep->surfaces[i] : 0);
        }
    }
    if (!closed) {
        add_end(sweep, sweep->spokes[0], false);
        add_end(sweep, sweep->spokes[sweep->spoke_count - 1], true);
    }
}

static GeometryStatus round_leaf(SolidContext *context, const Cell *cell, const Solid **made) {
    Sweep *sweep = malloc(sizeof *sweep);
    if (!sweep) {
        return GEOMETRY_NO_MEMORY;
    }
    sweep->profile_count = 0;
    memset(sweep->angles, 0, sizeof sweep->angles);
    sweep->spoke_count = facet_stations(cell, 0, sweep->angles);
    trace_profile(sweep, cell);
    size_t room = 16 + sweep->profile_count * (14 * sweep->spoke_count + 9);
    GeometryStatus status = 4 * room > context->work                      ? GEOMETRY_TOO_MUCH_WORK
                            : 2 * room * sizeof(double) > context->memory ? GEOMETRY_NO_MEMORY
                                                                          : GEOMETRY_OK;
    sweep->numbers = status == GEOMETRY_OK ? malloc(room * sizeof(double)) : NULL;
    if (sweep->numbers) {
        context->work -= 4 * room;
        bool smooth = cell->facet <= SOLID_SMOOTH_TURN, domed = cell->system == CELL_SPHERICAL;
        sweep->numbers[FACES_TANGLED] = 0;
        sweep->numbers[FACES_AROUND] = smooth ? cell->facet : 0;
        sweep->numbers[FACES_MERIDIAN] = smooth && domed ? meridian_facet(cell) : 0;
        sweep->numbers[FACES_STRAY] = 0;
        sweep->used = FACES_FIRST;
        add_faces(sweep, cell);
        status = sweep->profile_count < 3 || sweep->used == FACES_FIRST
                     ? solid_empty(made)
                     : solid_make(SOLID_FACES, sweep->numbers, sweep->used, NULL, 0, NULL, made);
    } else if (status == GEOMETRY_OK) {
        status = GEOMETRY_NO_MEMORY;
    }
    free(sweep->numbers);
    free(sweep);
    return status;
}

static GeometryStatus unit_cube(const Solid *relative, const Solid **made) {
    Frame unused;
    const Solid *leaf = relative ? solid_unplaced(relative, &unused) : NULL;
    Vector zero = {0, 0, 0}, one = {1, 1, 1};
    if (leaf && leaf->kind == SOLID_BOX && same_point(solid_vector(leaf, 0), zero) &&
        same_point(solid_vector(leaf, 3), one)) {
        *made = solid_retain(leaf);
        return GEOMETRY_OK;
    }
    return solid_box(zero, one, made);
}

GeometryStatus facet_solid(SolidContext *context, const Cell *cell, const Solid *relative,
                           const Solid **made) {
    Vector low = {cell->low[0], cell->low[1], cell->low[2]};
    Vector size = vector_subtract((Vector){cell->high[0], cell->high[1], cell->high[2]}, low);
    *made = NULL;
    if (!(size.x > 0 && size.y > 0 && size.z > 0)) {
        return solid_empty(made);
    }
    Frame move = frame_identity(), stance = cell_stance(cell);
    Cell standard = *cell;
    if (cell->system == CELL_CARTESIAN) {
        move = frame_scaling(size);
        move.origin = low;
    } else if (cell->system == CELL_CYLINDRICAL) {
        move.origin.z = low.z;
        move.z.z = size.z;
        standard.low[2] = 0;
        standard.high[2] = 1;
    }
    move = frame_compose(&cell->frame, &move);
    const Solid *leaf = NULL;
    GeometryStatus status = cell->system == CELL_CARTESIAN ? unit_cube(relative, &leaf)
                                                           : round_leaf(context, &standard, &leaf);
    if (status == GEOMETRY_OK) {
        status = solid_make(SOLID_PLACED, (const double *)&move, 12, &leaf, 1, &stance, made);
    }
    solid_release(leaf);
    return status;
}
