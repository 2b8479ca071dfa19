/* A wing is what lies behind all the walls of some sides, under all their roofs, and above the
 * ground of the first. A roofscape is several wings. docs/roofs.md has the method. */
#ifndef MONGE_GEOMETRY_ROOF_WING_H
#define MONGE_GEOMETRY_ROOF_WING_H

#include "geometry/roof/side.h"
#include "geometry/solid/solid.h"

/* Borrowed sides, from 1 to ROOF_MOST_SIDES. */
typedef struct {
    const RoofSide *sides;
    size_t count;
} Wing;

/* Borrowed sides. Neighbours with one `wing` number are a wing, and neighbours with one `structure`
 * number are a structure. Only wings of one structure cut each other. */
typedef struct {
    const RoofSide *sides;
    size_t count;
} Roofscape;

/* These take the first wing or structure off `rest`, or are false if it is empty. */
bool roofscape_next_wing(Roofscape *rest, Wing *wing);
bool roofscape_next_structure(Roofscape *rest, Roofscape *structure);

/* Heights and places this near are the same. */
double roofscape_tolerance(Roofscape scape);

static inline double wing_ground(Wing wing) {
    return wing.sides[0].wall.origin.z;
}

/* Sides with eaves up to `level` reach to their overhangs, and the others stop at their walls. */
#define WING_INNER (-HUGE_VAL)
#define WING_OUTER HUGE_VAL

/* The solid, perhaps empty. It starts at `ground`, or lower if an overhang does. Fails with ENDLESS
 * if the walls do not close or there is no roof. */
GeometryStatus wing_solid(SolidContext *context, Wing wing, double level, double ground,
                          const Solid **solid);

/* The union of the inner solids. */
GeometryStatus roofscape_mass(SolidContext *context, Roofscape scape, const Solid **mass);

/* The z of the inner or outer solid's top over a point, or -HUGE_VAL if it is not over it. */
double wing_height(Wing wing, double level, Vector point, double tolerance);

/* Writes a's sides and those of b that face along the direction, and gives their number. There must
 * be room for all of both. */
size_t wing_trim(Wing a, Wing b, Vector direction, RoofSide *trimmed);

/* The four sides of a rectangle about an axis: right, far end, left, near end. The sections are as
 * for roof_side_along, and it fails as that does. */
GeometryStatus wing_rectangle(Segment axis, double width, const RoofSide sections[4],
                              RoofSide sides[4]);

/* The sides on a convex footprint, which is level and runs either way: one from each corner to the
 * next, each with its own section. Fails with SELF_CROSSING if it is not convex, and COLLINEAR. */
GeometryStatus wing_footprint(Path footprint, const RoofSide *sections, RoofSide *sides);

/* The side whose roof is over a point, or NULL if the point is outside the walls. */
const RoofSide *wing_side_over(Wing wing, Vector point);

/* The axis of a dormer on that side: level, from the roof over the point, and inward until a ridge
 * `rise` higher is buried, or for `most` if it never is. */
Segment wing_dormer_axis(const RoofSide *side, Vector point, double rise, double most);

#endif
