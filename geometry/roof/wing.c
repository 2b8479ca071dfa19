/* A concave profile makes a wing that is not convex. But no profile goes down, so between the
 * heights of its concave bends a wing is convex, and it is built as a stack of such layers. */
#include "geometry/roof/wing.h"

#include <stdlib.h>

#include "geometry/path.h"
#include "geometry/solid/primitives.h"
#include "geometry/tolerance.h"

enum { MOST_PITCHES = ROOF_MOST_SIDES * ROOF_MOST_PITCHES };

/* Of the largest coordinate. */
#define NEARNESS 1e-10

static size_t take_run(Roofscape *rest, bool whole_structure) {
    size_t count = 0;
    while (count < rest->count && rest->sides[count].structure == rest->sides[0].structure &&
           (whole_structure || rest->sides[count].wing == rest->sides[0].wing)) {
        count++;
    }
    *rest = (Roofscape){rest->sides + count, rest->count - count};
    return count;
}

bool roofscape_next_wing(Roofscape *rest, Wing *wing) {
    wing->sides = rest->sides;
    wing->count = take_run(rest, false);
    return wing->count > 0;
}

bool roofscape_next_structure(Roofscape *rest, Roofscape *structure) {
    structure->sides = rest->sides;
    structure->count = take_run(rest, true);
    return structure->count > 0;
}

double roofscape_tolerance(Roofscape scape) {
    double magnitude = 0;
    for (size_t i = 0; i < scape.count; i++) {
        magnitude = fmax(magnitude, vector_largest(scape.sides[i].wall.origin));
    }
    return NEARNESS * magnitude;
}

static double reach(const RoofSide *side, double level) {
    return roof_side_eave(side) <= level ? side->overhang : 0;
}

static double next_bend(Wing wing, double above) {
    double least = HUGE_VAL;
    for (const RoofSide *side = wing.sides; side < wing.sides + wing.count; side++) {
        for (size_t k = 1; k < side->pitch_count; k++) {
            const RoofPitch *pitch = &side->pitches[k];
            if (pitch->gradient > pitch[-1].gradient && pitch->height > above) {
                least = fmin(least, pitch->height);
            }
        }
    }
    return least;
}

static size_t layer_planes(Wing wing, double level, double low, double high, double tolerance,
                           Plane *planes) {
    size_t count = 0;
    Vector corner = wing.sides[0].wall.origin;
    planes[count++] = (Plane){{corner.x, corner.y, low}, {0, 0, -1}};
    if (isfinite(high)) {
        planes[count++] = (Plane){{corner.x, corner.y, high}, {0, 0, 1}};
    }
    for (const RoofSide *side = wing.sides; side < wing.sides + wing.count; side++) {
        Plane wall = side->wall;
        planes[count++] =
            (Plane){vector_along(wall.origin, wall.normal, reach(side, level)), wall.normal};
        for (size_t k = 0; k < side->pitch_count; k++) {
            if ((k == 0 || side->pitches[k].height < high - tolerance) &&
                (k + 1 == side->pitch_count || side->pitches[k + 1].height > low + tolerance)) {
                planes[count++] = roof_side_plane(side, k);
            }
        }
    }
    return count;
}

/* Gives the union of some solids, and releases them. */
static GeometryStatus unite(SolidContext *context, GeometryStatus status, const Solid **solids,
                            size_t count, const Solid **united) {
    *united = NULL;
    if (status == GEOMETRY_OK) {
        status = solid_combine(context, SOLID_UNION, solids, count, united);
    }
    for (size_t i = 0; i < count; i++) {
        solid_release(solids[i]);
    }
    return status;
}

GeometryStatus wing_solid(SolidContext *context, Wing wing, double level, double ground,
                          const Solid **solid) {
    Plane planes[MOST_PITCHES + ROOF_MOST_SIDES + 2];
    const Solid *layers[MOST_PITCHES + 1];
    double tolerance = roofscape_tolerance((Roofscape){wing.sides, wing.count}), low = ground;
    for (const RoofSide *side = wing.sides; side < wing.sides + wing.count; side++) {
        if (reach(side, level) > 0 && roof_side_eave(side) >= wing_ground(wing) - tolerance) {
            low = fmin(low, roof_side_height(side, -side->overhang));
        }
    }
    size_t count = 0;
    GeometryStatus status = GEOMETRY_OK;
    do {
        double high = next_bend(wing, low + tolerance);
        size_t plane_count = layer_planes(wing, level, low, high, tolerance, planes);
        status = solid_half_spaces(context, planes, plane_count, &layers[count]);
        if (status == GEOMETRY_OK && layers[count++]->kind == SOLID_ENDLESS) {
            status = GEOMETRY_ENDLESS;
        }
        low = high;
    } while (status == GEOMETRY_OK && isfinite(low) && layers[count - 1]->kind != SOLID_EMPTY);
    return unite(context, status, layers, count, solid);
}

GeometryStatus roofscape_mass(SolidContext *context, Roofscape scape, const Solid **mass) {
    const Solid **solids = calloc(scape.count + 1, sizeof(void *));
    GeometryStatus status = solids ? GEOMETRY_OK : GEOMETRY_NO_MEMORY;
    size_t count = 0;
    for (Wing wing; status == GEOMETRY_OK && roofscape_next_wing(&scape, &wing);) {
        status = wing_solid(context, wing, WING_INNER, wing_ground(wing), &solids[count++]);
    }
    status = unite(context, status, solids, count, mass);
    free(solids);
    return status;
}

double wing_height(Wing wing, double level, Vector point, double tolerance) {
    double height = HUGE_VAL, walled = HUGE_VAL;
    for (const RoofSide *side = wing.sides; side < wing.sides + wing.count; side++) {
        double inset = roof_side_inset(side, point);
        if (inset < -reach(side, level) - tolerance) {
            return -HUGE_VAL;
        }
        height = fmin(height, roof_side_height(side, inset));
        /* A side from a lower wing, added by a trim, can pass under this wing's ground. */
        bool lower = roof_side_eave(side) < wing_ground(wing);
        walled = lower ? fmin(walled, roof_side_height(side, inset)) : walled;
    }
    return walled < wing_ground(wing) - tolerance ? -HUGE_VAL : height;
}

size_t wing_trim(Wing a, Wing b, Vector direction, RoofSide *trimmed) {
    size_t count = 0;
    for (; count < a.count; count++) {
        trimmed[count] = a.sides[count];
    }
    (void)vector_unit(direction, &direction);
    for (size_t i = 0; i < b.count; i++) {
        if (vector_dot(b.sides[i].wall.normal, direction) > TOLERANCE_ANGLE) {
            trimmed[count++] = b.sides[i];
        }
    }
    return count;
}

GeometryStatus wing_rectangle(Segment axis, double width, const RoofSide sections[4],
                              RoofSide sides[4]) {
    Line along = {axis.from, vector_subtract(axis.to, axis.from)};
    double length = hypot(along.direction.x, along.direction.y);
    const double distances[] = {width / 2, length, width / 2, 0};
    GeometryStatus status = GEOMETRY_OK;
    for (size_t i = 0; i < 4 && status == GEOMETRY_OK; i++) {
        status = roof_side_along(&sections[i], along, distances[i], &sides[i]);
        along.direction = (Vector){-along.direction.y, along.direction.x, 0};
    }
    return status;
}

GeometryStatus wing_footprint(Path footprint, const RoofSide *sections, RoofSide *sides) {
    Plane plane;
    GeometryStatus status = path_plane(footprint, &plane);
    for (size_t i = 0; i < footprint.count && status == GEOMETRY_OK; i++) {
        Segment edge = path_side(footprint, i);
        Vector run = vector_scale(vector_subtract(edge.to, edge.from), plane.normal.z);
        edge.from.z = footprint.points[0].z;
        status = roof_side_along(&sections[i], (Line){edge.from, run}, 0, &sides[i]);
    }
    if (status != GEOMETRY_OK) {
        return status;
    }
    double tolerance = roofscape_tolerance((Roofscape){sides, footprint.count});
    for (size_t i = 0; i < footprint.count * footprint.count; i++) {
        Vector corner = footprint.points[i % footprint.count];
        if (roof_side_inset(&sides[i / footprint.count], corner) < -tolerance) {
            return GEOMETRY_SELF_CROSSING;
        }
    }
    return GEOMETRY_OK;
}

const RoofSide *wing_side_over(Wing wing, Vector point) {
    double tolerance = roofscape_tolerance((Roofscape){wing.sides, wing.count});
    double height = wing_height(wing, WING_INNER, point, tolerance);
    for (const RoofSide *side = wing.sides; side < wing.sides + wing.count; side++) {
        if (roof_side_height(side, roof_side_inset(side, point)) <= height + tolerance) {
            return side;
        }
    }
    return NULL;
}

Segment wing_dormer_axis(const RoofSide *side, Vector point, double rise, double most) {
    double inset = roof_side_inset(side, point), depth = most;
    point.z = roof_side_height(side, inset);
    double buried = point.z + 1.05 * rise;
    for (size_t k = 0; k < side->pitch_count; k++) {
        RoofPitch pitch = side->pitches[k];
        if (pitch.height <= buried) {
            depth = pitch.gradient > 0
                        ? pitch.inset + (buried - pitch.height) / pitch.gradient - inset
                        : most;
        }
    }
    return (Segment){point, vector_along(point, side->wall.normal, -fmin(depth, most))};
}
