/* A cell is an interval of each coordinate of one system, standing in a frame. A scope is the space
 * that some cells share, so it may mix systems. Splitting narrows one interval and no more.
 *
 * Every system answers to "x" (along a wall, rightwards from outside), "y" (through it, inwards)
 * and "z" (up it), in lengths. That is what lets one rule serve a wall, a tower and a dome. */
#ifndef MONGE_GEOMETRY_BUILDING_CELL_H
#define MONGE_GEOMETRY_BUILDING_CELL_H

#include <stdint.h>

#include "geometry/shape.h"

/* Beside each, its coordinates in order. Round systems turn about the frame's z, from its x. */
typedef enum {
    CELL_CARTESIAN,   /* x, y, z */
    CELL_CYLINDRICAL, /* angle, radius, z */
    CELL_SPHERICAL,   /* angle, radius, altitude above the equator */
    CELL_CONICAL,     /* angle, radius where z is 0, z */
    CELL_SYSTEM_COUNT
} CellSystem;

enum { CELL_NAME_SIZE = 20, SCOPE_MOST_CELLS = 8 };

/* It has no padding, so its bytes can be sent as they are. */
typedef struct {
    Frame frame;
    double low[3], high[3]; /* lengths may be infinite; equal for a section */
    double facet;           /* degrees between the corners of a round surface, counted from 0 */
    double lean;            /* how much a cone's radius shrinks for each unit of z */
    uint32_t system;
    char name[CELL_NAME_SIZE]; /* may be empty; "groin" gives the axis "groin.x" */
} Cell;

typedef struct {
    uint32_t count;
    uint32_t filled; /* 1 if the shape is all of its only cell, so that cutting needs no Boolean */
    Cell cells[SCOPE_MOST_CELLS];
} Scope;

/* A way through a scope. */
typedef struct {
    uint32_t cell, coordinate;
    bool backward; /* from high to low */
    double unit;   /* what one of the coordinate measures */
} Axis;

/* All of space, in a frame. */
Cell cell_everywhere(const Frame *frame);

/* Whether a cell from anywhere is sound. The other functions take only those that are. */
bool cell_check(const Cell *cell);

/* A moved cell. Any scaling goes into its intervals, so that sizes stay true lengths. */
Cell cell_place(const Frame *move, const Cell *cell);

bool cell_is_bounded(const Cell *cell);

/* Lengths within this are no length. */
double cell_tolerance(const Cell *cell);

/* The axis of a name, in the first cell that has it. Besides x, y and z, round cells have angle
 * (or azimuth) and radius, and spherical ones altitude and zenith. */
bool scope_axis(const Scope *scope, const char *name, Axis *axis);
double scope_size(const Scope *scope, Axis axis);

/* The coordinate at a distance along an axis; exactly the far end at the whole size. */
double scope_coordinate(const Scope *scope, Axis axis, double distance);

/* The point at fractions of a bounded cell's x, y and z, on its facets. */
Vector cell_spot(const Cell *cell, Vector fractions);

/* Where a piece stands: at its first corner, with x along it, y into it and z up it. A round
 * piece's axes are those of its middle; a whole ring has the cell's own frame. */
Frame cell_stance(const Cell *cell);

/* The frame of a face that was given none: y into it and z as near to `upright`'s z as can be. A
 * level face has the axes of `upright`, whose handedness is kept too. */
Frame cell_face_frame(const Frame *upright, Vector origin, Vector normal);

/* The same for any shape, in the world. A segment that is not upright has x along it. */
Frame cell_natural_frame(const Shape *shape);

#endif
