/* A part is an ordinary value with a record attached: its scope, and its parent, name, material and
 * data. So whatever takes a solid or a face takes a part, and never needs to know.
 *
 * A piece that falls into several fragments, or none, is a list with such a record. A scope that is
 * unbounded fills no space that could be drawn or measured, and is its frame with such a record. */
#ifndef MONGE_SCRIPT_PART_H
#define MONGE_SCRIPT_PART_H

#include "geometry/building/cell.h"
#include "script/value.h"

typedef enum {
    PART_PARENT = 1,
    PART_NAME,
    PART_MATERIAL,
    PART_DATA,
    PART_SLOTS = PART_DATA
} PartSlot;

/* Reads the scope as it was recorded. Without a record: false, and all of space in the shape's
 * natural frame. */
bool part_scope(lua_State *lua, int index, Scope *scope);

bool part_has_record(lua_State *lua, int index);

/* Pushes a slot, nil if there is none, and gives its type. */
int part_get(lua_State *lua, int index, PartSlot slot);

/* Pops a value into a slot of a part that no script has seen yet. */
void part_set(lua_State *lua, int index, PartSlot slot);

/* Replaces the shape or new list on top of the stack with a part that has this scope, and the slots
 * of the value at `like`, unless that is 0. */
void part_make(lua_State *lua, const Scope *scope, int like);

/* The same, with that value as its parent. */
void part_make_piece(lua_State *lua, const Scope *scope, int parent);

/* The value on top of the stack is the one at `original`, moved: carries its record, or the frame
 * of a face or curve, across to it. Returns 1. */
int part_follow_move(lua_State *lua, const Frame *move, int original);

/* The solid on top of the stack is some of the one at `original`: it keeps the record. Returns 1.
 */
int part_follow_cut(lua_State *lua, int original);

/* The solid on top of the stack grew from the face at `original`: it takes its frame. Returns 1. */
int part_follow_growth(lua_State *lua, int original);

/* A scope's bytes are the first this many. */
static inline size_t part_scope_size(const Scope *scope) {
    return offsetof(Scope, cells) + scope->count * sizeof(Cell);
}

/* False unless the untrusted bytes are a sound scope. */
bool part_read_scope(const void *bytes, size_t size, Scope *scope);

#endif
