/* Files and text. */
#include "grader/native/native.h"
#include "script/excerpt.h"
#include "script/import.h"
#include "support/file.h"
#include "support/text.h"

enum { COURSE_FILE_LIMIT = 16 << 20 };

/* read(path) -> text */
static int read_text(lua_State *lua) {
    Buffer text = {0};
    Error error;
    if (!text_read(luaL_checkstring(lua, 1), COURSE_FILE_LIMIT, &text, &error)) {
        buffer_free(&text);
        return native_fault(lua, error.message);
    }
    return native_push_buffer(lua, &text);
}

/* import(path) -> the value of a mesh or of outlines; or nil and what is wrong */
static int import(lua_State *lua) {
    Error error;
    if (import_push(lua, luaL_checkstring(lua, 1), &error)) {
        return 1;
    }
    lua_pushnil(lua);
    lua_pushstring(lua, error.message);
    return 2;
}

/* exists(path) -> "folder", "file" or nil */
static int exists(lua_State *lua) {
    const char *path = luaL_checkstring(lua, 1);
    lua_pushstring(lua, file_is_folder(path) ? "folder" : file_exists(path) ? "file" : NULL);
    return 1;
}

/* list(folder) -> names, in order */
static int list(lua_State *lua) {
    FileList found = {0};
    Error error;
    if (!file_list(luaL_checkstring(lua, 1), &found, &error)) {
        return native_fault(lua, error.message);
    }
    Buffer names = {0};
    for (size_t i = 0; i < found.count; i++) {
        wire_put_bytes(&names, wire_text(found.names[i]));
    }
    file_list_free(&found);
    native_push_buffer(lua, &names);
    Reader reader = {.rest = native_bytes(lua, -1)};
    lua_newtable(lua);
    for (lua_Integer i = 1; reader.rest.size > 0; i++) {
        Bytes name = wire_get_bytes(&reader);
        lua_pushlstring(lua, name.data, name.size);
        lua_rawseti(lua, -2, i);
    }
    return 1;
}

/* slip(typed, candidate) -> distance, or nil if it is far */
static int slip(lua_State *lua) {
    int distance = text_slip(luaL_checkstring(lua, 1), luaL_checkstring(lua, 2));
    lua_pushinteger(lua, distance);
    return distance >= 0;
}

/* locate(file, line, text) -> "file:line: text" */
static int locate(lua_State *lua) {
    const char *file = luaL_checkstring(lua, 1);
    int line = (int)luaL_optinteger(lua, 2, 0);
    Bytes problem = native_bytes(lua, 3);
    Buffer text = {0};
    excerpt_add_problem(&text, file, line, problem);
    return native_push_buffer(lua, &text);
}

/* excerpt(source, line) -> that line with its number, or "" */
static int excerpt(lua_State *lua) {
    Bytes source = native_bytes(lua, 1);
    int line = (int)luaL_optinteger(lua, 2, 0);
    Buffer text = {0};
    excerpt_add_line(&text, source, line);
    return native_push_buffer(lua, &text);
}

const luaL_Reg native_files[] = {
    {"read", read_text}, {"import", import}, {"exists", exists},   {"list", list},
    {"slip", slip},      {"locate", locate}, {"excerpt", excerpt}, {0}};
