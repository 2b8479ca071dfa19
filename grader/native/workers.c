/* Running scripts in workers. Everything that comes back is checked before Lua sees it. */
#include "grader/native/native.h"
#include "script/transfer.h"

#define SESSION_TYPE "monge.session"

static int end_session(lua_State *lua) {
    session_end(luaL_checkudata(lua, 1, SESSION_TYPE));
    return 0;
}

/* session(own) -> a worker for one person's scripts, or with `own` for the course's, to be held in
 * a <close> variable */
static int session(lua_State *lua) {
    bool own = lua_toboolean(lua, 1);
    Session *made = lua_newuserdatauv(lua, sizeof *made, 0);
    *made = *(const Session *)host_of(lua)->owner;
    made->own = own;
    if (luaL_newmetatable(lua, SESSION_TYPE)) {
        luaL_setfuncs(lua, (const luaL_Reg[]){{"__close", end_session}, {"__gc", end_session}, {0}},
                      0);
    }
    lua_setmetatable(lua, -2);
    return 1;
}

static void raise_limit(lua_State *lua, const char *field, int64_t unit, int64_t *limit) {
    double given = lua_istable(lua, -1) ? native_get_number(lua, -1, field) : 0;
    if (given > 0) {
        *limit = (int64_t)(fmin(given * (double)unit, 1e13));
    }
}

Limits native_limits(lua_State *lua, int index) {
    Limits limits = limits_default();
    lua_getfield(lua, index, "limits");
    raise_limit(lua, "work", 1, &limits.work);
    raise_limit(lua, "memory", 1 << 20, &limits.memory);
    raise_limit(lua, "printed", 1 << 10, &limits.printed);
    raise_limit(lua, "elements", 1, &limits.elements);
    raise_limit(lua, "seconds", 1, &limits.seconds);
    lua_pop(lua, 1);
    return limits;
}

static bool push_values(lua_State *lua, Bytes bytes) {
    lua_newtable(lua);
    int count = transfer_push(lua, bytes);
    for (int i = count; i > 0; i--) {
        lua_rawseti(lua, -1 - i, i);
    }
    native_set_integer(lua, "n", count);
    return count >= 0;
}

static void push_outcome(lua_State *lua, const Outcome *outcome) {
    static const char *const kinds[] = {"done", "raised", "refused", "stopped"};
    lua_createtable(lua, 0, 8);
    native_set_text(lua, "kind", kinds[outcome->kind]);
    native_set_integer(lua, "index", outcome->index + 1);
    native_set_bytes(lua, "drawing", outcome->drawing);
    native_set_bytes(lua, "printed", outcome->printed);
    native_set_bytes(lua, "views", outcome->views);
    if (outcome->kind != OUTCOME_DONE) {
        native_set_integer(lua, "line", outcome->line);
        native_set_bytes(lua, "problem", outcome->problem);
    }
}

static bool push_outcomes(lua_State *lua, const Reply *reply, const Limits *limits) {
    int64_t weight = 0;
    size_t value_bytes = 0;
    lua_createtable(lua, reply->count, 1);
    for (int i = 0; i < reply->count; i++) {
        const Outcome *outcome = &reply->outcomes[i];
        value_bytes += outcome->values.size;
        push_outcome(lua, outcome);
        if (value_bytes > TRANSFER_BYTES_LIMIT || !push_values(lua, outcome->values) ||
            !native_check_drawing(lua, outcome->drawing, &weight) || weight > limits->elements) {
            return false;
        }
        lua_setfield(lua, -2, "values");
        lua_rawseti(lua, -2, i + 1);
    }
    return true;
}

/* An error is dropped. Whoever needs the chore done will do it again, and meet it then. */
static void do_chore(void *lua) {
    lua_pushvalue(lua, 4);
    if (lua_pcall(lua, 0, 0, 0) != LUA_OK) {
        lua_pop(lua, 1);
    }
}

/* ask(session, {source, name, probe, forbidden, limits, brief}, packed cases, chore) -> outcomes,
 * as in protocol.h, with `filtered`. The chore, if any, may be called while the worker works. */
static int ask(lua_State *lua) {
    lua_settop(lua, 4);
    Session *worker = luaL_checkudata(lua, 1, SESSION_TYPE);
    Request request = {.limits = native_limits(lua, 2),
                       .source = native_get_bytes(lua, 2, "source"),
                       .function = native_get_bytes(lua, 2, "name"),
                       .forbidden = native_get_bytes(lua, 2, "forbidden"),
                       .probe = native_get_bytes(lua, 2, "probe"),
                       .case_count = (int)lua_rawlen(lua, 3)};
    luaL_argcheck(lua, request.case_count > 0 && request.case_count <= PROTOCOL_CASE_LIMIT, 3,
                  "cases");
    Buffer *cases = &host_of(lua)->scratch;
    buffer_truncate(cases, 0);
    for (int i = 1; i <= request.case_count; i++) {
        lua_rawgeti(lua, 3, i);
        wire_put_bytes(cases, native_bytes(lua, -1));
        lua_pop(lua, 1);
    }
    request.cases = wire_bytes_of(cases);
    worker->meanwhile = lua_isfunction(lua, 4) ? do_chore : NULL;
    worker->chore = lua;
    /* A brief run is held short by the processor's clock, which a busy machine does not hurry. */
    worker->least_wait = native_get_flag(lua, 2, "brief") ? limits_default().seconds : 0;
    Error error;
    if (!session_ask(worker, &request, &error)) {
        return native_fault(lua, error.message);
    }
    bool filtered = worker->reply.filtered;
    if (!push_outcomes(lua, &worker->reply, &request.limits)) {
        session_end(worker);
        Outcome garbled = {.kind = OUTCOME_STOPPED,
                           .problem = wire_text("the script's results could not be read back.")};
        push_outcomes(lua, &(Reply){filtered, &garbled, 1}, &request.limits);
    }
    native_set_flag(lua, "filtered", filtered);
    return 1;
}

const luaL_Reg native_workers[] = {{"session", session}, {"ask", ask}, {0}};
