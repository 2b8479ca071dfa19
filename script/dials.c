#include "script/dials.h"

#include <stdio.h>
#include <string.h>

static const char *const FIELDS[] = {"usual", "value", "min", "max", "step"};
static const char *const FLAGS[] = {"switch", "whole", "coordinate"};
enum { FIELD_COUNT = sizeof FIELDS / sizeof *FIELDS };

Dial *dials_find(const Buffer *dials, const char *name) {
    for (size_t i = 0; i < dials_count(dials); i++) {
        if (strcmp(dials_at(dials, i)->name, name) == 0) {
            return dials_at(dials, i);
        }
    }
    return NULL;
}

void dials_push_turns(lua_State *lua, Bytes dials) {
    lua_newtable(lua);
    for (Reader reader = {.rest = dials}; reader.rest.size >= sizeof(Dial);) {
        Dial dial;
        wire_get_raw(&reader, &dial, sizeof dial);
        lua_createtable(lua, 0, 2);
        lua_pushnumber(lua, dial.usual);
        lua_setfield(lua, -2, "usual");
        lua_pushnumber(lua, dial.value);
        lua_setfield(lua, -2, "value");
        lua_setfield(lua, -2, dial.name);
    }
}

void dials_put(lua_State *lua, int index, Buffer *bytes) {
    index = lua_absindex(lua, index);
    for (int i = 1; i <= DIAL_LIMIT && i <= (int)lua_rawlen(lua, index); i++) {
        int dial = lua_gettop(lua) + 1;
        lua_rawgeti(lua, index, i);
        lua_getfield(lua, dial, "name");
        wire_put_bytes(bytes, wire_text(lua_tostring(lua, -1)));
        for (size_t flag = 0; flag < sizeof FLAGS / sizeof *FLAGS; flag++) {
            lua_getfield(lua, dial, FLAGS[flag]);
            wire_put_byte(bytes, lua_toboolean(lua, -1));
        }
        for (int field = 0; field < FIELD_COUNT; field++) {
            lua_getfield(lua, dial, FIELDS[field]);
            buffer_add(bytes, &(double){lua_tonumber(lua, -1)}, sizeof(double));
        }
        lua_settop(lua, dial - 1);
    }
}

bool dials_get(Bytes bytes, Buffer *dials) {
    Reader reader = {.rest = bytes};
    while (reader.rest.size > 0 && !reader.failed && dials_count(dials) < DIAL_LIMIT) {
        Bytes name = wire_get_bytes(&reader);
        Dial dial = {.is_switch = wire_get_byte(&reader, 2)};
        dial.is_whole = wire_get_byte(&reader, 2);
        dial.is_coordinate = wire_get_byte(&reader, 2);
        snprintf(dial.name, sizeof dial.name, "%.*s", (int)name.size, name.data);
        double *const fields[FIELD_COUNT] = {&dial.usual, &dial.value, &dial.least, &dial.most,
                                             &dial.step};
        for (int field = 0; field < FIELD_COUNT; field++) {
            wire_get_raw(&reader, fields[field], sizeof(double));
        }
        if (isfinite(dial.usual) && isfinite(dial.value) && dial.least <= dial.most &&
            dial.step > 0 && isfinite(dial.step) && !reader.failed) {
            buffer_add(dials, &dial, sizeof dial);
        }
    }
    return !reader.failed;
}
