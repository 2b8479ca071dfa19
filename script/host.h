/* A Lua state with Monge's names in it, under limits.
 *
 * The state's own globals are for our modules: they add `require` and `load` to the public names.
 * Scripts never see them, and run in an environment from environment_push instead.
 *
 * A Lua error skips C clean-up, so code that can raise one keeps its memory in Lua or in the Host.
 */
#ifndef MONGE_SCRIPT_HOST_H
#define MONGE_SCRIPT_HOST_H

#include <lauxlib.h>
#include <lua.h>
#include <signal.h>

#include "script/limits.h"
#include "support/buffer.h"
#include "support/error.h"

typedef struct Host Host;
typedef struct Binding Binding;

struct Host {
    lua_State *lua;
    Limits limits;

    /* Ends the script for breaking a rule, and does not return. By default it raises an error,
     * which pcall can catch; a worker replaces it with one that ends the process. */
    void (*stop)(lua_State *lua, int line, const char *message);
    void *owner;

    /* What scripts have made. */
    Buffer drawing; /* elements, as wire_put_element writes them */
    Buffer printed;
    Buffer views;      /* from view() */
    Buffer parameters; /* the names given to param(), each ending in a newline */

    /* What they have used. */
    int64_t work, memory, elements;
    int64_t surveyed;           /* the work that running loops have been charged with */
    int64_t earned;             /* steps given back to large graphs */
    uint64_t births;            /* numbers objects in the order of their making */
    size_t widest;              /* the most bytes that a table's keys have taken */
    size_t refused;             /* the size of an allocation that was refused and not made good */
    bool starved;               /* it was within the limit, and the machine refused it */
    bool went_short;            /* the machine refused some memory, and no pcall undoes this */
    int loop_depth, loop_line;  /* the outermost line seen since the work ran out */
    volatile sig_atomic_t line; /* where the script was last seen */

    Binding *bindings;
    const void *value_metatable;
    Buffer scratch;
    struct SolidCache *solids; /* made at first use, and kept from one run to the next */
};

/* NULL on failure. */
Host *host_create(Error *error);
void host_free(Host *host);

static inline Host *host_of(lua_State *lua) {
    return *(Host **)lua_getextraspace(lua);
}

/* Pushes one of our modules, loading it at first use: "script.explain" is script/lua/explain.lua.
 */
void host_require(lua_State *lua, const char *name);

/* Pops a table and makes it the module of that name. */
void host_provide(lua_State *lua, const char *name);

/* Finds the innermost call that is in a user's file rather than in our modules, and gives its
 * line; 0 if there is none. Users' chunks are the ones whose names start with '@'. */
int host_user_line(lua_State *lua, lua_Debug *call);

/* A message handler for lua_pcall. It turns any error into a table {file, line, text}, in which
 * file and line are missing if no user's file was running. */
int host_locate_error(lua_State *lua);

#endif
