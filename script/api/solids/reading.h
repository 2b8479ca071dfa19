/* Reads the arguments of the functions on solids. What these return lives in values that they
 * leave on the stack, so set the stack's top to cover every argument first. */
#ifndef MONGE_SCRIPT_API_SOLIDS_READING_H
#define MONGE_SCRIPT_API_SOLIDS_READING_H

#include "geometry/solid/primitives.h"
#include "geometry/solid/shaping.h"
#include "script/arguments.h"
#include "script/solids.h"

/* Pushes room for some items, and charges for it. */
void *reading_room(lua_State *lua, size_t count, size_t size);

/* Refuses a table of options that has a name which is not in a list such as "sides, aspect". */
void reading_allow(lua_State *lua, int options, const char *names);

double reading_number(lua_State *lua, int options, const char *name, double usual);
bool reading_flag(lua_State *lua, int options, const char *name);

/* The option `sides`, checked. */
double reading_sides(lua_State *lua, int options);

/* A polygon, polyline, segment, circle or curve as points. */
typedef struct {
    Outline outline;
    bool closed; /* and the first point is not repeated */
    bool curved; /* so that it has these unit tangents at its ends */
    Vector start, end;
} Faceted;

/* `what` names the thing in an error. A circle starts towards `near`, unless that is NULL. Leaves
 * one value on the stack. */
Faceted reading_line(lua_State *lua, int index, const char *what, double sides, const Vector *near);

/* The same for a closed one; also takes a list of points, and a region without holes. */
Outline reading_loop(lua_State *lua, int index, const char *what, double sides);

/* A region, or a closed line as one. */
Region reading_profile(lua_State *lua, int index, double sides);

/* A surface or sphere as smooth facets. */
PointGrid reading_surface(lua_State *lua, int index, double sides);

/* Raises the error for a question about the place of an empty solid. */
void reading_refuse_empty(lua_State *lua);

/* Combines all the solids, spheres and lists of them on the stack, and pushes the result. */
int reading_combine(lua_State *lua, SolidKind kind);

#endif
