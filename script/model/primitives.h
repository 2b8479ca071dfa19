/* What graphs and reports need from C: the module "script.primitives".
 *
 * It gives a library somewhere to keep things for as long as one run of a script lasts, and a call
 * at the script's end. script/lua/graph_output.lua describes that table, as Run. */
#ifndef MONGE_SCRIPT_MODEL_PRIMITIVES_H
#define MONGE_SCRIPT_MODEL_PRIMITIVES_H

#include "script/host.h"

/* In the registry: the table of what the running script leaves behind. */
#define PRIMITIVES_RUN "monge.run"

void primitives_open(lua_State *lua);

#endif
