/* What the grader's Lua modules can ask of C, as the module "grader.native". C does the primitives:
 * files, workers, matching and pixels. The Lua in grader/lua decides what to do with them.
 *
 * A drawing is a string of wire elements, so it can be joined, compared and used as a key. */
#ifndef MONGE_GRADER_NATIVE_NATIVE_H
#define MONGE_GRADER_NATIVE_NATIVE_H

#include "script/host.h"
#include "script/session.h"

/* A host for the grader. Sessions start as copies of `pattern`, which must outlive the host; it
 * may be NULL if no script is to be run. */
Host *native_host_create(Session *pattern, Error *error);

/* Calls MODULE.NAME(a table that `fill` fills in), then `read` with its result at index 1. Both
 * run in protected mode, with `data`. A fault raised on the way becomes the error. */
typedef void (*NativeStep)(lua_State *lua, void *data);
bool native_call(Host *host, const char *module, const char *name, NativeStep fill, NativeStep read,
                 void *data, Error *error);

/* Raises a fault: a failure of the course or the machine. */
int native_fault(lua_State *lua, const char *message);

Bytes native_bytes(lua_State *lua, int index);

/* Fields of the table at an index. A missing one reads as "" or 0; the bytes live as long as the
 * table does, and end in a NUL. */
Bytes native_get_bytes(lua_State *lua, int index, const char *field);
double native_get_number(lua_State *lua, int index, const char *field);
bool native_get_flag(lua_State *lua, int index, const char *field);

/* The default limits, raised by the field `limits` of the table at an index. */
Limits native_limits(lua_State *lua, int index);

/* These set a field of the table on top of the stack. NULL text sets nothing. */
void native_set_bytes(lua_State *lua, const char *field, Bytes bytes);
void native_set_text(lua_State *lua, const char *field, const char *text);
void native_set_texts(lua_State *lua, const char *field, const char *const *texts, size_t count);
void native_set_integer(lua_State *lua, const char *field, lua_Integer integer);
void native_set_flag(lua_State *lua, const char *field, bool flag);

/* Pushes a buffer's contents and frees it. */
int native_push_buffer(lua_State *lua, Buffer *buffer);

/* Whether untrusted bytes are a drawing; its weight is added to `weight`. */
bool native_check_drawing(lua_State *lua, Bytes drawing, int64_t *weight);

extern const luaL_Reg native_files[];
extern const luaL_Reg native_scripts[];
extern const luaL_Reg native_workers[];
extern const luaL_Reg native_shapes[];
extern const luaL_Reg native_solids[];
extern const luaL_Reg native_pictures[];
extern const luaL_Reg native_markdown[];
extern const luaL_Reg native_courses[];

#endif
