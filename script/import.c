#include "script/import.h"

#include <string.h>
#include <strings.h>

#include "script/budget.h"
#include "script/excerpt.h"
#include "script/transfer.h"
#include "support/file.h"
#include "support/text.h"

enum { FILE_LIMIT = 16 << 20, READING_WORK = 2000000000, READING_MEMORY = 1 << 30 };

static const char *format_of(const char *name) {
    static const char *const FORMATS[] = {"obj", "stl", "dxf"};
    const char *dot = strrchr(name, '.');
    for (size_t i = 0; dot && i < sizeof FORMATS / sizeof *FORMATS; i++) {
        if (strcasecmp(dot + 1, FORMATS[i]) == 0) {
            return FORMATS[i];
        }
    }
    return NULL;
}

/* The header of a binary STL may say anything, but its count of faces has a zero byte. Text in
 * UTF-16 or UTF-32 has those too, so what decodes to text with a vertex in it is taken as text. */
static bool push_contents(lua_State *lua, const char *name, Bytes bytes, Error *error) {
    static const char BINARY_DXF[] = "AutoCAD Binary DXF";
    if (bytes.size >= sizeof BINARY_DXF && !memcmp(bytes.data, BINARY_DXF, sizeof BINARY_DXF - 1)) {
        return ERROR_SET(error, "%s: is a binary DXF. Save it as an ASCII DXF", name);
    }
    Buffer *text = &host_of(lua)->scratch;
    buffer_truncate(text, 0);
    bool decoded = text_decode(name, bytes.data, bytes.size, text, error);
    bool binary = strcmp(format_of(name), "stl") == 0 && bytes.size > 0 &&
                  memchr(bytes.data, 0, bytes.size) &&
                  !(decoded && strstr(buffer_text(text), "vertex"));
    bytes = binary ? bytes : (Bytes){buffer_text(text), text->size};
    if (binary || decoded) {
        lua_pushlstring(lua, bytes.data, bytes.size);
    }
    return binary || decoded;
}

bool import_push_bytes(lua_State *lua, const char *name, Bytes bytes, Error *error) {
    if (!format_of(name)) {
        return ERROR_SET(error, "%s: an input's name should end in .obj, .stl or .dxf", name);
    }
    int top = lua_gettop(lua);
    host_require(lua, "script.import");
    lua_pushstring(lua, format_of(name));
    bool read = push_contents(lua, name, bytes, error);
    if (read) {
        lua_call(lua, 2, 3);
    }
    if (read && lua_isnil(lua, -3)) {
        Buffer message = {0};
        excerpt_add_problem(&message, name, (int)lua_tointeger(lua, -2),
                            wire_text(lua_tostring(lua, -1)));
        read = ERROR_SET(error, "%s", buffer_text(&message));
        buffer_free(&message);
    }
    lua_settop(lua, top + read);
    return read;
}

bool import_push(lua_State *lua, const char *path, Error *error) {
    Buffer *contents = &host_of(lua)->scratch;
    buffer_truncate(contents, 0);
    if (!file_read(path, FILE_LIMIT, contents, error)) {
        return false;
    }
    Bytes bytes = {lua_pushlstring(lua, buffer_text(contents), contents->size), contents->size};
    bool read = import_push_bytes(lua, path, bytes, error);
    lua_remove(lua, -1 - read);
    return read;
}

typedef struct {
    const char *path;
    Buffer *values;
    Error *error;
    bool read;
} Input;

static int put_input(lua_State *lua) {
    Input *input = lua_touserdata(lua, 1);
    input->read = import_push(lua, input->path, input->error);
    if (input->read) {
        transfer_put(lua, 2, input->values);
    }
    return 0;
}

static bool read_input(Input input) {
    Host *host = host_create(input.error);
    if (!host) {
        return false;
    }
    host->limits.work = READING_WORK;
    host->limits.memory = READING_MEMORY;
    budget_reset(host->lua);
    lua_pushcfunction(host->lua, put_input);
    lua_pushlightuserdata(host->lua, &input);
    if (lua_pcall(host->lua, 1, 0, 0) != LUA_OK) {
        input.read = ERROR_SET(input.error, "%s: is too intricate to hand to a script. Simplify it",
                               input.path);
    }
    host_free(host);
    return input.read;
}

bool import_inputs(Inputs *inputs, Error *error) {
    for (size_t i = 0; i < inputs->count; i++) {
        const char *given = inputs->given[i];
        size_t length = strcspn(given, "=");
        if (length == 0 || !given[length]) {
            return ERROR_SET(error, "an input is written NAME=FILE, and not '%s'", given);
        }
        transfer_put_string(&inputs->values, (Bytes){given, length});
        if (!read_input((Input){given + length + 1, &inputs->values, error, false})) {
            return false;
        }
    }
    return !inputs->values.failed || ERROR_SET(error, "out of memory");
}
