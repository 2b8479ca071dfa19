/* OBJ and STL meshes and DXF outlines as Lua values. Scripts have no files, so whoever runs one
 * reads these for it. The readers are script/lua/import*.lua; see docs/export.md. */
#ifndef MONGE_SCRIPT_IMPORT_H
#define MONGE_SCRIPT_IMPORT_H

#include "script/host.h"
#include "script/inputs.h"
#include "script/wire.h"

/* Pushes the value of a file, or pushes nothing and says why. It may also raise a Lua error. */
bool import_push(lua_State *lua, const char *path, Error *error);

/* The same for bytes that are at hand. The name's ending picks the format. */
bool import_push_bytes(lua_State *lua, const char *name, Bytes bytes, Error *error);

/* Reads the files that are given. */
bool import_inputs(Inputs *inputs, Error *error);

#endif
