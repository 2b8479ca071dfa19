/* A dial is one number, or one switch, that a person can turn while a script runs live: a param, a
 * coordinate of one, or a part of an exercise's inputs. script/lua/dials.lua finds them in values.
 * A list of dials is a Buffer of Dial. */
#ifndef MONGE_SCRIPT_DIALS_H
#define MONGE_SCRIPT_DIALS_H

#include <lua.h>

#include "script/wire.h"

enum { DIAL_LIMIT = 200 };

typedef struct {
    char name[64];
    double usual; /* what the script or the exercise says; a turn lapses when this changes */
    double value;
    double least, most; /* may be infinite */
    double step;
    bool is_switch;     /* 0 is false and 1 is true */
    bool is_whole;      /* its usual value is one of Lua's integers */
    bool is_coordinate; /* of a point or a vector */
} Dial;

static inline size_t dials_count(const Buffer *dials) {
    return dials->size / sizeof(Dial);
}

static inline Dial *dials_at(const Buffer *dials, size_t index) {
    return (Dial *)(void *)dials->data + index;
}

/* NULL if there is none of that name. */
Dial *dials_find(const Buffer *dials, const char *name);

/* Pushes the table of turns that dials.lua takes, from the bytes of a list of dials. */
void dials_push_turns(lua_State *lua, Bytes dials);

/* Appends the list at an index, which dials.lua made, in the form that dials_get reads. */
void dials_put(lua_State *lua, int index, Buffer *bytes);

/* Appends to a list from untrusted bytes. False if they are bad. */
bool dials_get(Bytes bytes, Buffer *dials);

#endif
