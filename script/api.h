/* Binds the entries of reference.h into a Lua state. Every call, however the script came by the
 * function, passes one gate that charges for it, checks its arguments and refuses it if forbidden.
 */
#ifndef MONGE_SCRIPT_API_H
#define MONGE_SCRIPT_API_H

#include "script/host.h"
#include "script/reference.h"

struct Binding {
    const Entry *entry; /* NULL past the last */
    Signature signature;
    unsigned forbidden; /* a bit for each number of arguments with which it may not be called */
};

void api_open(lua_State *lua);

/* Forbids "dot", "vector:length", or "plane/3" for one number of arguments. False if the name
 * means nothing. */
bool api_forbid(Host *host, const char *name);
void api_allow_all(Host *host);

/* The interface function that is running, or NULL if it is not one. */
const Signature *api_running_signature(lua_State *lua);
const char *api_running_name(lua_State *lua);

/* Calls a method of the value at index 1 with the rest of the stack, as an operator does. */
int api_call_method(lua_State *lua, const char *name);

#endif
