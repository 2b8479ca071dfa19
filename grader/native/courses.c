/* For borrowing from the built-in course, making new courses, and keeping values in a pack. */
#include <stdlib.h>

#include "grader/course.h"
#include "grader/native/native.h"
#include "script/embedded.h"
#include "script/transfer.h"
#include "support/base64.h"

/* built_in() -> the folder of the built-in course, or nil */
static int built_in(lua_State *lua) {
    char *root = course_locate(NULL, NULL);
    if (!root) {
        return 0;
    }
    Buffer text = {0};
    buffer_add_text(&text, root);
    free(root);
    return native_push_buffer(lua, &text);
}

/* embedded(path) -> the text of one of the program's own Lua files */
static int embedded(lua_State *lua) {
    lua_pushstring(lua, embedded_find(luaL_checkstring(lua, 1), NULL));
    return 1;
}

/* encode(bytes) -> base64 */
static int encode(lua_State *lua) {
    Bytes bytes = native_bytes(lua, 1);
    Buffer text = {0};
    base64_encode(&text, bytes.data, bytes.size);
    return native_push_buffer(lua, &text);
}

static bool push_decoded(lua_State *lua) {
    Bytes text = native_bytes(lua, 1);
    Buffer bytes = {0};
    bool decoded = base64_decode(&bytes, text.data, text.size);
    native_push_buffer(lua, &bytes);
    return decoded;
}

/* decode_values(base64 of what pack() gave) -> true and the values; or nothing */
static int decode_values(lua_State *lua) {
    if (!push_decoded(lua)) {
        return 0;
    }
    lua_pushboolean(lua, true);
    return 1 + transfer_push(lua, native_bytes(lua, -2));
}

/* decode_drawing(base64) -> a drawing, or nothing */
static int decode_drawing(lua_State *lua) {
    int64_t weight = 0;
    return push_decoded(lua) && native_check_drawing(lua, native_bytes(lua, -1), &weight);
}

const luaL_Reg native_courses[] = {{"built_in", built_in},
                                   {"embedded", embedded},
                                   {"encode", encode},
                                   {"decode_values", decode_values},
                                   {"decode_drawing", decode_drawing},
                                   {0}};
