#include "script/loops.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "script/marks.h"

/* Reaching a call takes as long as it is far down, so only the innermost are looked at. */
enum { MOST_CALLS = 200 };

/* The locals that follow a mark. Those of a `for` are Lua's own. */
enum { SPARE = 1, FOR_FIRST, FOR_SECOND, FOR_THIRD };

typedef struct {
    lua_State *lua;
    lua_Debug call;
    int64_t steps, allowed;
    bool over;
    Loop blamed;
} Survey;

static bool starts_with(const char *text, const char *start) {
    return text && strncmp(text, start, strlen(start)) == 0;
}

/* Lua keeps the turns left in a loop over whole numbers, and the end of one over fractions. */
static double turns_left(lua_State *lua) {
    if (lua_isinteger(lua, -3)) {
        return (double)(lua_Unsigned)lua_tointeger(lua, -2);
    }
    double at = lua_tonumber(lua, -3), step = lua_tonumber(lua, -1);
    return at + step == at ? INFINITY : (lua_tonumber(lua, -2) - at) / step;
}

/* Whether ipairs has passed the end that its list had when first seen. */
static bool has_outgrown(Survey *survey, int mark) {
    lua_State *lua = survey->lua;
    lua_Integer place = lua_tointeger(lua, -1), length = (lua_Integer)lua_rawlen(lua, -2);
    lua_getlocal(lua, &survey->call, mark + SPARE);
    if (lua_isinteger(lua, -1)) {
        return place > lua_tointeger(lua, -1);
    }
    lua_pushinteger(lua, length);
    lua_setlocal(lua, &survey->call, mark + SPARE);
    return false;
}

static bool may_not_end(Survey *survey, int mark, LoopKind *kind) {
    lua_State *lua = survey->lua;
    for (int part = FOR_FIRST; part <= FOR_THIRD; part++) {
        if (!starts_with(lua_getlocal(lua, &survey->call, mark + part), "(for ")) {
            return false; /* It is still working out what to go through. */
        }
    }
    *kind = LOOP_FOR;
    if (lua_type(lua, -3) == LUA_TNUMBER) {
        return !(turns_left(lua) <= (double)host_of(lua)->limits.work);
    }
    if (lua_iscfunction(lua, -3) && lua_istable(lua, -2)) {
        *kind = LOOP_GROWING_LIST;
        return has_outgrown(survey, mark);
    }
    if (lua_iscfunction(lua, -3)) {
        return lua_getupvalue(lua, -3, 1) && lua_isthread(lua, -1);
    }
    lua_Debug iterator;
    lua_pushvalue(lua, -3);
    return !lua_isfunction(lua, -1) ||
           (lua_getinfo(lua, ">S", &iterator) && iterator.source[0] == '@');
}

static bool has_jumped(Survey *survey, int mark) {
    lua_State *lua = survey->lua;
    bool jumped = lua_getlocal(lua, &survey->call, mark + SPARE) && lua_toboolean(lua, -1);
    if (jumped) {
        lua_pushnil(lua);
        lua_setlocal(lua, &survey->call, mark + SPARE);
    }
    return jumped;
}

/* The mark's value is on top of the stack. */
static void charge_mark(Survey *survey, int mark, const char *name) {
    lua_State *lua = survey->lua;
    int64_t spent = luaL_intop(+, lua_tointeger(lua, -1), survey->steps);
    bool is_goto = starts_with(name, MARK_GOTO);
    LoopKind kind = LOOP_WHILE;
    if (!is_goto && !starts_with(name, MARK_WHILE) &&
        !(starts_with(name, MARK_FOR) && may_not_end(survey, mark, &kind))) {
        return;
    }
    lua_pushinteger(lua, spent);
    lua_setlocal(lua, &survey->call, mark);
    if (is_goto && !has_jumped(survey, mark)) {
        return;
    }
    survey->over |= spent > survey->allowed;
    if (!survey->blamed.line && spent > survey->allowed / 2) {
        long line = strtol(strrchr(name, '_') + 1, NULL, 10);
        survey->blamed = (Loop){line > 0 && line <= LIMIT_SOURCE_BYTES ? (int)line : 0, kind};
    }
}

static void charge_call(Survey *survey) {
    lua_State *lua = survey->lua;
    int top = lua_gettop(lua), count = 0;
    for (const char *name; (name = lua_getlocal(lua, &survey->call, count + 1)); count++) {
        lua_settop(lua, top);
        if (starts_with(name, "(temporary")) {
            break;
        }
    }
    for (int i = count; i > 0; i--) {
        const char *name = lua_getlocal(lua, &survey->call, i);
        if (starts_with(name, MARK_PREFIX)) {
            charge_mark(survey, i, name);
        }
        lua_settop(lua, top);
    }
}

static void charge_thread(Survey *survey, lua_State *lua) {
    survey->lua = lua;
    bool room = lua_checkstack(lua, LUA_MINSTACK);
    for (int level = 0; room && level < MOST_CALLS && lua_getstack(lua, level, &survey->call);
         level++) {
        if (lua_getinfo(lua, "S", &survey->call) && survey->call.source[0] == '@') {
            charge_call(survey);
        }
    }
}

Loop loops_charge(lua_State *lua, int64_t steps, int64_t allowed) {
    Survey survey = {.steps = steps, .allowed = allowed};
    charge_thread(&survey, lua);
    if (lua != host_of(lua)->lua) {
        charge_thread(&survey, host_of(lua)->lua);
    }
    return survey.over ? survey.blamed : (Loop){0};
}
