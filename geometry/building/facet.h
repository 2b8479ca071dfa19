/* The space that cells stand for. A round cell is a profile swept round a regular polygon, whose
 * corners lie at whole multiples of the cell's facet. A cut between two corners lands on the
 * polygon's side and not on the circle, so pieces share their faces and exactly fill the whole. */
#ifndef MONGE_GEOMETRY_BUILDING_FACET_H
#define MONGE_GEOMETRY_BUILDING_FACET_H

#include "geometry/building/cell.h"
#include "geometry/solid/region.h"

/* The point with a round cell's three coordinates, in the cell's frame. */
Vector facet_point(const Cell *cell, Vector coordinates);

/* Room for the stations of any interval, with some to spare. */
enum { FACET_MOST_STATIONS = SOLID_MOST_SIDES + 8 };

/* Writes the ends of a round cell's interval and the corners between them, or one value if it has
 * no length, and gives their number. */
size_t facet_stations(const Cell *cell, int coordinate, double *stations);

/* The solid of a bounded cell, carrying its stance; empty if it has no volume. A box shares its
 * leaf with `relative` if it can, which may be NULL. */
GeometryStatus facet_solid(SolidContext *context, const Cell *cell, const Solid *relative,
                           const Solid **made);

/* Gives each endless interval an end that lies beyond a box. */
Cell facet_confine(const Cell *cell, Bounds box);

/* What a solid shares with a cell, which may be unbounded. It carries `frame`. */
GeometryStatus facet_clip(SolidContext *context, const Solid *solid, const Cell *cell,
                          const Frame *frame, const Solid **made);

typedef enum { FACET_CROSSED, FACET_INSIDE, FACET_OUTSIDE } FacetStanding;

/* Whether a bounded Cartesian cell is wholly in a solid or out of it, found far more cheaply than
 * by a Boolean. In doubt it is CROSSED. */
GeometryStatus facet_standing(SolidContext *context, const Solid *solid, const Cell *cell,
                              FacetStanding *standing);

/* What all of a scope's cells share. Fails with ENDLESS if that is unbounded. */
GeometryStatus facet_scope(SolidContext *context, const Scope *scope, const Solid **made);

#endif
