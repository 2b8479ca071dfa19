/* A record is a userdata that holds a scope's bytes, and the slots as its user values. A list keeps
 * its record in a metatable that scripts cannot reach. */
#include "script/part.h"

#include <string.h>

#include "script/budget.h"
#include "script/roofs.h"
#include "script/solids.h"

static const char RECORD = 0; /* its address is the key */

/* Pushes the record or nil. */
static const void *push_record(lua_State *lua, int index) {
    if (value_test(lua, index)) {
        lua_getiuservalue(lua, index, VALUE_RECORD);
    } else if (lua_istable(lua, index) && lua_getmetatable(lua, index)) {
        lua_rawgetp(lua, -1, &RECORD);
        lua_remove(lua, -2);
    } else {
        lua_pushnil(lua);
    }
    return lua_touserdata(lua, -1);
}

bool part_has_record(lua_State *lua, int index) {
    bool found = push_record(lua, index) != NULL;
    lua_pop(lua, 1);
    return found;
}

bool part_scope(lua_State *lua, int index, Scope *scope) {
    const Shape *shape = value_test(lua, index);
    const void *record = push_record(lua, index);
    if (record) {
        memcpy(scope, record, lua_rawlen(lua, -1));
    } else {
        budget_charge(lua, shape && shape_has_path(shape) ? (int64_t)shape->path.count : 0);
        Frame frame = shape ? cell_natural_frame(shape) : frame_identity();
        scope->count = 1;
        scope->filled = 0;
        scope->cells[0] = cell_everywhere(&frame);
    }
    lua_pop(lua, 1);
    return record != NULL;
}

int part_get(lua_State *lua, int index, PartSlot slot) {
    if (push_record(lua, index)) {
        lua_getiuservalue(lua, -1, (int)slot);
        lua_remove(lua, -2);
    }
    return lua_type(lua, -1);
}

void part_set(lua_State *lua, int index, PartSlot slot) {
    push_record(lua, index);
    lua_insert(lua, -2);
    lua_setiuservalue(lua, -2, (int)slot);
    lua_pop(lua, 1);
}

/* A list of fragments answers as one shape. */
static int index_list(lua_State *lua) {
    static const char *const slots[] = {"parent", "name", "material", "data"};
    if (lua_type(lua, 2) != LUA_TSTRING) {
        return 0;
    }
    for (int slot = 0; slot < PART_SLOTS; slot++) {
        if (strcmp(lua_tostring(lua, 2), slots[slot]) == 0) {
            part_get(lua, 1, (PartSlot)(slot + 1));
            return 1;
        }
    }
    int64_t work = host_of(lua)->work; /* Loading is not charged, as it happens only once. */
    host_require(lua, "script.fragments");
    host_of(lua)->work = work;
    lua_insert(lua, 1);
    lua_call(lua, 2, 1);
    return 1;
}

void part_make(lua_State *lua, const Scope *scope, int like) {
    luaL_checkstack(lua, 8, NULL);
    like = like ? lua_absindex(lua, like) : 0;
    size_t size = part_scope_size(scope);
    memcpy(lua_newuserdatauv(lua, size, PART_SLOTS), scope, size);
    if (like) {
        bool recorded = push_record(lua, like) != NULL;
        for (int slot = 1; recorded && slot <= PART_SLOTS; slot++) {
            lua_getiuservalue(lua, -1, slot);
            lua_setiuservalue(lua, -3, slot);
        }
        lua_pop(lua, 1);
    }
    if (!lua_istable(lua, -2)) {
        /* A wing that is given a name is still a wing. */
        bool building = roofs_push(lua, -2) != NULL;
        lua_insert(lua, -3);
        value_attach_record(lua);
        lua_insert(lua, -2);
        if (building) {
            roofs_attach(lua);
        } else {
            lua_pop(lua, 1);
        }
        return;
    }
    lua_createtable(lua, 0, 3);
    lua_insert(lua, -2);
    lua_rawsetp(lua, -2, &RECORD);
    lua_pushliteral(lua, "fragments");
    lua_setfield(lua, -2, "__metatable");
    lua_pushcfunction(lua, index_list);
    lua_setfield(lua, -2, "__index");
    lua_setmetatable(lua, -2);
}

void part_make_piece(lua_State *lua, const Scope *scope, int parent) {
    parent = lua_absindex(lua, parent);
    part_make(lua, scope, parent);
    lua_pushvalue(lua, parent);
    part_set(lua, -2, PART_PARENT);
}

static bool is_face_or_curve(const Shape *shape) {
    return shape &&
           (shape_has_path(shape) || shape->kind == SHAPE_SEGMENT || shape->kind == SHAPE_CIRCLE ||
            shape->kind == SHAPE_CURVE || shape->kind == SHAPE_REGION);
}

int part_follow_move(lua_State *lua, const Frame *move, int original) {
    if (!is_face_or_curve(value_test(lua, original)) && !part_has_record(lua, original)) {
        return 1;
    }
    Scope scope;
    part_scope(lua, original, &scope);
    for (uint32_t i = 0; i < scope.count; i++) {
        scope.cells[i] = cell_place(move, &scope.cells[i]);
        if (!cell_check(&scope.cells[i])) {
            return 1; /* Flattened, it takes the natural frame of what it has become. */
        }
    }
    part_make(lua, &scope, original);
    return 1;
}

int part_follow_cut(lua_State *lua, int original) {
    Scope scope;
    const Shape *shape = value_test(lua, original);
    if (shape && shape->kind == SHAPE_SOLID && part_scope(lua, original, &scope)) {
        scope.filled = 0;
        part_make(lua, &scope, original);
    }
    return 1;
}

int part_follow_growth(lua_State *lua, int original) {
    Scope scope;
    bool recorded = part_scope(lua, original, &scope);
    Frame frame = cell_stance(&scope.cells[0]);
    if (recorded || frame.x.x != 1 || frame.z.z != 1) {
        const Solid *grown = value_test(lua, -1)->solid.tree;
        Held *held = solids_hold(lua);
        solids_push(lua, held, solid_with_frame(grown, &frame, &held->solid));
        part_make_piece(lua, &(Scope){.count = 1, .cells = {cell_everywhere(&frame)}}, original);
    }
    return 1;
}

bool part_read_scope(const void *bytes, size_t size, Scope *scope) {
    if (size < offsetof(Scope, cells) + sizeof(Cell) || size > sizeof *scope) {
        return false;
    }
    memcpy(scope, bytes, size);
    bool sound = scope->count <= SCOPE_MOST_CELLS && size == part_scope_size(scope);
    for (uint32_t i = 0; sound && i < scope->count; i++) {
        sound = cell_check(&scope->cells[i]);
    }
    return sound && (!scope->filled || (scope->count == 1 && cell_is_bounded(scope->cells)));
}
