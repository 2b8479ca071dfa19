/* What the bindings of curves share. */
#ifndef MONGE_SCRIPT_API_CURVES_OPERAND_H
#define MONGE_SCRIPT_API_CURVES_OPERAND_H

#include "geometry/curve/curve.h"
#include "script/api/subjects.h"
#include "script/arguments.h"
#include "script/budget.h"

/* The kinds that can be taken as a curve, for signatures. */
#define CURVE_LIKE "curve|circle|segment|polyline|polygon"

/* The curve, circle, segment, polyline or polygon at an index, as a curve that counts in `work`.
 * The value there may be replaced by the curve, which keeps it alive. */
Curve operand_curve(lua_State *lua, int index, Work *work);

/* The surface at an index. A sphere there is replaced by its surface, which keeps that alive. */
const Shape *operand_surface(lua_State *lua, int index);

/* Charges what has been spent, which stops a script whose work ran out, and counts afresh. */
void operand_charge(lua_State *lua, Work *work);

/* Charges the work, and does as value_push_made. */
int operand_push(lua_State *lua, Work *work, GeometryStatus status, Shape made);

/* A number within the curve's domain. */
double operand_parameter(lua_State *lua, int index, const Curve *curve);

/* A whole number in a range. */
size_t operand_count(lua_State *lua, int index, const char *name, int least, int most);

/* The unit normal given at an index, or else the curve's own. The curve must be square to it. */
Vector operand_normal(lua_State *lua, int index, const Curve *curve);

/* The options are a table, or nothing. Refuses names that are not in a list ending in NULL. */
void operand_check_options(lua_State *lua, int options, const char *const *names);

/* Pushes an option and says whether it is there. It must then be of this Lua type. */
bool operand_option(lua_State *lua, int options, const char *name, int type);
bool operand_flag(lua_State *lua, int options, const char *name);

/* A vector that is not zero, made unit. */
Vector operand_direction(lua_State *lua, int index, const char *name);

/* Pushes a number in few digits, for a message. */
const char *operand_figure(lua_State *lua, double number);

#endif
