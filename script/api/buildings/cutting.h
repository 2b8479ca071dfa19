/* The one way in which any shape is measured and cut: solids, faces, lines and scopes. */
#ifndef MONGE_SCRIPT_API_BUILDINGS_CUTTING_H
#define MONGE_SCRIPT_API_BUILDINGS_CUTTING_H

#include "geometry/building/slab.h"
#include "script/api/solids/reading.h"
#include "script/part.h"

/* A shape that is about to be cut. */
typedef struct {
    int index;          /* on the stack, counted from the bottom */
    const Shape *shape; /* NULL for a list of fragments */
    Scope scope;        /* its Cartesian cells fit it tightly */
    bool empty;
} Whole;

/* Raises an error for a shape that has no extent, such as a plane. */
void cutting_measure(lua_State *lua, int index, Whole *whole);

/* Narrows a cell's straight intervals to the shape, and bounds the others. False if it is empty. */
bool cutting_fit(lua_State *lua, const Whole *whole, Cell *cell);

/* Raises an error if the shape is empty or unbounded. */
void cutting_require_extent(lua_State *lua, const Whole *whole);

/* Raises an error that lists the axes, unless the shape has this one. */
Axis cutting_axis(lua_State *lua, const Whole *whole, const char *name);

/* Pushes the piece between two values of an axis's coordinate; the section, if they are equal. */
void cutting_push_piece(lua_State *lua, const Whole *whole, Axis axis, double from, double to);

/* Pushes a piece with nothing in it. */
void cutting_push_nothing(lua_State *lua, const Whole *whole);

/* Pushes all that a scope holds, with no record yet: a solid, or a face, line or point if it is
 * one thin cell, or a frame if it is unbounded. Sets `filled`. */
void cutting_push_scope(lua_State *lua, Scope *scope, const Solid *relative);

/* Pushes a list of what a bounded cell with no volume holds. */
void cutting_push_sheet(lua_State *lua, const Cell *cell);

/* Appends the value on top of the stack to the list beneath it. */
static inline void cutting_append(lua_State *lua) {
    lua_rawseti(lua, -2, (lua_Integer)lua_rawlen(lua, -2) + 1);
}

/* Pushes the solid that the face at an index sweeps out, from a start away from where it lies. */
void cutting_push_prism(lua_State *lua, int index, Vector start, Vector move, Frame frame);

/* Pushes a face of a mesh, placed. */
void cutting_push_face(lua_State *lua, const Mesh *mesh, size_t face, const Frame *frame);

/* Appends what a face or a line has within one interval of a Cartesian cell to the list on top of
 * the stack. */
void cutting_append_flat(lua_State *lua, int index, const Cell *cell, uint32_t coordinate,
                         double tolerance);

/* The same for a curve. */
void cutting_append_curve(lua_State *lua, int index, const Slab *slab);

/* Appends points as a point, a segment or a polyline. */
void cutting_append_line(lua_State *lua, const Vector *points, size_t count, double tolerance);

/* The length of a line, curve or outline, and the piece between two lengths along it. */
double cutting_length(lua_State *lua, const Whole *whole);
void cutting_push_stretch(lua_State *lua, const Whole *whole, double from, double to);

/* Appends the faces in which a plane cuts a solid, facing as the plane does. */
void cutting_append_section(lua_State *lua, const Solid *solid, Plane plane);

#endif
