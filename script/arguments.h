/* Checks a call's arguments against its signature, and says what is wrong in a beginner's words. */
#ifndef MONGE_SCRIPT_ARGUMENTS_H
#define MONGE_SCRIPT_ARGUMENTS_H

#include "script/reference.h"
#include "script/value.h"

/* Raises an error unless the stack fits one of the forms and its numbers are finite. Gives the
 * number of arguments, not counting a method's owner or nils at the end. */
int arguments_check(lua_State *lua, const Signature *signature);

/* The coordinates of a point or vector that has passed the check. */
static inline Vector arguments_vector(lua_State *lua, int index) {
    return value_test(lua, index)->vector;
}

/* Checks a list of points, and pushes a block that keeps the returned path alive. */
Path arguments_path(lua_State *lua, int index);

#endif
