#include "script/transfer.h"

#include "script/budget.h"
#include "script/ordering.h"
#include "script/part.h"
#include "script/solids.h"

typedef enum {
    TAG_NIL,
    TAG_FALSE,
    TAG_TRUE,
    TAG_INTEGER,
    TAG_NUMBER,
    TAG_STRING,
    TAG_SHAPE,
    TAG_FUNCTION,
    TAG_TABLE, /* keys and values in turn, ended by a nil key */
    TAG_PART,  /* a scope, a name, a material and data, then the shape */
    TAG_COUNT
} Tag;

enum { MOST_RESULTS = 200, STEPS_A_VALUE = 4 };

typedef struct {
    lua_State *lua;
    Buffer *bytes;
    Reader reader;
    int values;
} Transfer;

void transfer_put_string(Buffer *bytes, Bytes text) {
    wire_put_byte(bytes, TAG_STRING);
    wire_put_bytes(bytes, text);
}

static void too_large(lua_State *lua) {
    budget_stop(
        lua,
        "the result is past the size limit of %d values or %d MB. Return only what the task "
        "asks for.",
        LIMIT_RESULT_VALUES, TRANSFER_BYTES_LIMIT >> 20);
}

static void put_value(Transfer *transfer, int index, int depth);

static void put_table(Transfer *transfer, int index, int depth) {
    lua_State *lua = transfer->lua;
    if (depth >= LIMIT_RESULT_DEPTH) {
        budget_stop(lua,
                    "the result is a table that holds itself, or is nested past the depth limit of "
                    "%d. Return only what the task asks for.",
                    depth);
    }
    if (lua_rawlen(lua, index) > LIMIT_RESULT_VALUES) {
        too_large(lua);
    }
    wire_put_byte(transfer->bytes, TAG_TABLE);
    ordering_push_keys(lua, index);
    int keys = lua_gettop(lua);
    for (lua_Integer i = 1; lua_rawgeti(lua, keys, i) != LUA_TNIL; i++) {
        put_value(transfer, keys + 1, depth + 1);
        transfer->values--; /* A key and its value count as one. */
        lua_rawget(lua, index);
        put_value(transfer, keys + 1, depth + 1);
        lua_pop(lua, 1);
    }
    lua_pop(lua, 2);
    wire_put_byte(transfer->bytes, TAG_NIL);
}

/* A part's parent stays behind. So do the records of parts in its data, which may hold itself. */
static void put_record(Transfer *transfer, int index, int depth) {
    lua_State *lua = transfer->lua;
    Scope scope;
    if (depth >= LIMIT_RESULT_DEPTH / 2 || !part_has_record(lua, index)) {
        return;
    }
    luaL_checkstack(lua, 8, NULL);
    part_scope(lua, index, &scope);
    if (!cell_check(scope.cells)) {
        return; /* A frame that flattens can be named, and has no scope to send. */
    }
    wire_put_byte(transfer->bytes, TAG_PART);
    wire_put_bytes(transfer->bytes, (Bytes){(const char *)&scope, part_scope_size(&scope)});
    for (PartSlot slot = PART_NAME; slot <= PART_DATA; slot++) {
        part_get(lua, index, slot);
        transfer->values--;
        put_value(transfer, lua_gettop(lua), LIMIT_RESULT_DEPTH / 2);
        lua_pop(lua, 1);
    }
}

static void put_value(Transfer *transfer, int index, int depth) {
    lua_State *lua = transfer->lua;
    Buffer *bytes = transfer->bytes;
    const Shape *shape = value_test(lua, index);
    budget_charge(lua, STEPS_A_VALUE);
    if (shape) {
        if (shape->kind == SHAPE_SOLID && shape->solid.tree->kind != SOLID_ENDLESS) {
            (void)solids_evaluate(lua, shape->solid.tree);
        }
        put_record(transfer, index, depth);
        wire_put_byte(bytes, TAG_SHAPE);
        wire_put_shape(bytes, shape);
    } else if (lua_isinteger(lua, index)) {
        wire_put_byte(bytes, TAG_INTEGER);
        wire_put_integer(bytes, lua_tointeger(lua, index));
    } else if (lua_type(lua, index) == LUA_TNUMBER) {
        double number = lua_tonumber(lua, index);
        wire_put_byte(bytes, TAG_NUMBER);
        buffer_add(bytes, &number, sizeof number);
    } else if (lua_type(lua, index) == LUA_TSTRING) {
        if (lua_rawlen(lua, index) > TRANSFER_BYTES_LIMIT) {
            too_large(lua);
        }
        transfer_put_string(bytes, (Bytes){lua_tostring(lua, index), lua_rawlen(lua, index)});
    } else if (lua_istable(lua, index)) {
        put_table(transfer, index, depth);
    } else if (lua_isboolean(lua, index)) {
        wire_put_byte(bytes, lua_toboolean(lua, index) ? TAG_TRUE : TAG_FALSE);
    } else {
        wire_put_byte(bytes, lua_isnil(lua, index) ? TAG_NIL : TAG_FUNCTION);
    }
    if (++transfer->values > LIMIT_RESULT_VALUES || bytes->size > TRANSFER_BYTES_LIMIT) {
        too_large(lua);
    }
}

void transfer_put(lua_State *lua, int first, Buffer *bytes) {
    Transfer transfer = {.lua = lua, .bytes = bytes};
    int top = lua_gettop(lua);
    luaL_checkstack(lua, 8, NULL);
    for (int i = first; i <= top && i < first + MOST_RESULTS; i++) {
        put_value(&transfer, i, 0);
    }
}

static int do_nothing(lua_State *lua) {
    (void)lua;
    return 0;
}

static void push_value(Transfer *transfer, int depth);

static void push_table(Transfer *transfer, int depth) {
    lua_State *lua = transfer->lua;
    Reader *reader = &transfer->reader;
    luaL_checkstack(lua, 8, NULL);
    lua_newtable(lua);
    reader->failed = reader->failed || depth >= LIMIT_RESULT_DEPTH;
    for (push_value(transfer, depth + 1); !lua_isnil(lua, -1); push_value(transfer, depth + 1)) {
        transfer->values--;
        push_value(transfer, depth + 1);
        if (lua_type(lua, -2) == LUA_TNUMBER && isnan(lua_tonumber(lua, -2))) {
            reader->failed = true;
            lua_pop(lua, 2);
        } else {
            lua_rawset(lua, -3);
        }
    }
    transfer->values--;
    lua_pop(lua, 1);
}

static void push_part(Transfer *transfer, int depth) {
    lua_State *lua = transfer->lua;
    Reader *reader = &transfer->reader;
    Bytes bytes = wire_get_bytes(reader);
    Scope scope;
    luaL_checkstack(lua, 8, NULL);
    if (depth >= LIMIT_RESULT_DEPTH / 2 || !part_read_scope(bytes.data, bytes.size, &scope)) {
        reader->failed = true;
        lua_pushnil(lua);
        return;
    }
    int first = lua_gettop(lua) + 1;
    for (PartSlot slot = PART_NAME; slot <= PART_DATA + 1; slot++) {
        transfer->values--;
        push_value(transfer, LIMIT_RESULT_DEPTH / 2);
        bool text = slot >= PART_DATA || lua_isnil(lua, -1) || lua_type(lua, -1) == LUA_TSTRING;
        reader->failed = reader->failed || !text;
    }
    reader->failed = reader->failed || !value_test(lua, -1);
    if (!reader->failed) {
        part_make(lua, &scope, 0);
        lua_insert(lua, first);
        for (PartSlot slot = PART_DATA; slot >= PART_NAME; slot--) {
            part_set(lua, first, slot);
        }
    }
    lua_settop(lua, first);
}

/* Pushes one value, which is nil once the reader has failed. */
static void push_value(Transfer *transfer, int depth) {
    lua_State *lua = transfer->lua;
    Reader *reader = &transfer->reader;
    reader->failed = reader->failed || ++transfer->values > LIMIT_RESULT_VALUES + 1;
    Tag tag = (Tag)wire_get_byte(reader, TAG_COUNT);
    if (tag == TAG_INTEGER) {
        lua_Integer integer = 0;
        wire_get_raw(reader, &integer, sizeof integer);
        lua_pushinteger(lua, integer);
    } else if (tag == TAG_NUMBER) {
        double number = 0;
        wire_get_raw(reader, &number, sizeof number);
        lua_pushnumber(lua, number);
    } else if (tag == TAG_STRING) {
        Bytes text = wire_get_bytes(reader);
        lua_pushlstring(lua, text.data, text.size);
    } else if (tag == TAG_SHAPE) {
        value_push(lua, wire_get_shape(reader, &host_of(lua)->scratch));
    } else if (tag == TAG_TABLE) {
        push_table(transfer, depth);
    } else if (tag == TAG_PART) {
        push_part(transfer, depth);
    } else if (tag == TAG_FUNCTION) {
        lua_pushcfunction(lua, do_nothing);
    } else if (tag == TAG_NIL) {
        lua_pushnil(lua);
    } else {
        lua_pushboolean(lua, tag == TAG_TRUE);
    }
}

int transfer_push(lua_State *lua, Bytes bytes) {
    Transfer transfer = {.lua = lua, .reader = {bytes, bytes.size > TRANSFER_BYTES_LIMIT + 64}};
    int count = 0;
    for (; transfer.reader.rest.size > 0 && !transfer.reader.failed && count < MOST_RESULTS;
         count++) {
        luaL_checkstack(lua, 8, NULL);
        push_value(&transfer, 0);
    }
    if (transfer.reader.failed || transfer.reader.rest.size > 0) {
        lua_pop(lua, count);
        return -1;
    }
    return count;
}
