#include "script/worker/cases.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "script/api.h"
#include "script/budget.h"
#include "script/environment.h"
#include "script/library.h"
#include "script/trade.h"
#include "script/transfer.h"
#include "script/worker/witness.h"

/* What stays at the bottom of the stack while a request runs. */
enum { SLOT_CASES = 1, SLOT_HANDLER, SLOT_SOURCE, SLOT_NAME, SLOT_CHUNK, SLOT_ENVIRONMENT };

/* Our own Lua, which compiles and explains, is not charged to the script. */
enum { OWN_WORK = 2000000000, OWN_MEMORY = 128 << 20 };

/* Sending and painting what an endless loop drew would only delay the message. */
enum { RUNAWAY_DRAWING = 1 << 20 };

static int load_modules(lua_State *lua) {
    host_require(lua, "script.compile");
    return 0;
}

/* What the libraries set up at first use is then done once, and not in each forked worker. */
static void rehearse(Cases *cases) {
    Buffer no_inputs = {0};
    wire_put_bytes(&no_inputs, wire_text(NULL));
    cases_run(cases, &(Request){.limits = limits_default(),
                                .source = wire_text("function f() return X * 0.5 end"),
                                .function = wire_text("f"),
                                .cases = wire_bytes_of(&no_inputs),
                                .case_count = 1});
    cases->request = NULL;
    buffer_truncate(&cases->reply, 0);
    buffer_free(&no_inputs);
}

bool cases_prepare(Cases *cases) {
    cases->host = host_create(NULL);
    if (!cases->host) {
        return false;
    }
    lua_pushcfunction(cases->host->lua, load_modules);
    bool loaded = lua_pcall(cases->host->lua, 0, 0, 0) == LUA_OK;
    if (loaded) {
        rehearse(cases);
    }
    /* A collection soon after the fork would touch, and so copy, every page. */
    lua_gc(cases->host->lua, LUA_GCCOLLECT);
    lua_gc(cases->host->lua, LUA_GCINC, 400, 0, 0);
    return loaded;
}

void cases_report(Cases *cases, OutcomeKind kind, int line, Bytes problem) {
    Host *host = cases->host;
    Outcome outcome = {.kind = kind,
                       .index = cases->index,
                       .line = line,
                       .problem = problem,
                       .drawing = wire_bytes_of(&host->drawing),
                       .printed = wire_bytes_of(&host->printed),
                       .views = wire_bytes_of(&host->views),
                       .parameters = wire_bytes_of(&host->parameters)};
    if (cases->request->purpose != PURPOSE_RUN) {
        outcome.report = wire_bytes_of(&cases->report);
    }
    if (kind == OUTCOME_STOPPED && outcome.drawing.size > RUNAWAY_DRAWING) {
        outcome.drawing.size = 0;
    }
    if (kind == OUTCOME_DONE) {
        outcome.values = (Bytes){buffer_text(&cases->values) + cases->first_value,
                                 cases->values.size - cases->first_value};
    }
    protocol_put_outcome(&cases->reply, &outcome);
    cases->first_value = cases->values.size;
    buffer_truncate(&host->drawing, 0);
    buffer_truncate(&host->printed, 0);
    buffer_truncate(&host->views, 0);
    buffer_truncate(&host->parameters, 0);
}

/* Calls a function of one of our modules with the arguments on top of the stack. */
static void call_own(lua_State *lua, const char *module, const char *name, int arguments,
                     int results) {
    Host *host = host_of(lua);
    Limits limits = host->limits;
    int64_t work = host->work, surveyed = host->surveyed;
    host->limits.work += OWN_WORK;
    host->limits.memory += OWN_MEMORY;
    host_require(lua, module);
    lua_getfield(lua, -1, name);
    lua_remove(lua, -2);
    lua_insert(lua, -1 - arguments);
    lua_call(lua, arguments, results);
    host->limits = limits;
    host->work = work;
    host->surveyed = surveyed;
}

/* Reports the problem table on top of the stack. */
static void report_problem(lua_State *lua, Cases *cases, OutcomeKind kind) {
    lua_getfield(lua, -1, "line");
    lua_getfield(lua, -2, "text");
    cases_report(cases, kind, (int)lua_tointeger(lua, -2), wire_text(lua_tostring(lua, -1)));
}

static void set_parameters(lua_State *lua, Bytes given) {
    lua_newtable(lua);
    for (int count = transfer_push(lua, given); count >= 2; count -= 2) {
        lua_rawset(lua, -1 - count);
    }
    lua_setfield(lua, LUA_REGISTRYINDEX, WIRE_SETTINGS);
}

/* Replaces what the chunk returned with the function to test. A script that ends in a return of
 * its own has no reader added, and is asked for a global. */
static bool find_function(lua_State *lua, Bytes name) {
    lua_Debug reader;
    lua_pushlstring(lua, name.data, name.size);
    lua_rawget(lua, 2);
    if (!lua_isfunction(lua, -1) || lua_iscfunction(lua, -1)) {
        lua_pop(lua, 1);
        lua_pushvalue(lua, 3);
        if (lua_isfunction(lua, 3) && lua_getinfo(lua, ">u", &reader) && reader.nparams == 0) {
            lua_pushvalue(lua, 3);
            lua_pcall(lua, 0, 1, 0);
        }
    }
    lua_replace(lua, 2);
    lua_settop(lua, 2);
    return lua_isfunction(lua, 2) && !lua_iscfunction(lua, 2);
}

/* A probe has globals of its own, which the script cannot shadow. Its name is not a file's, so no
 * error is blamed on its lines. */
static void push_probe(lua_State *lua, Bytes source) {
    if (luaL_loadbufferx(lua, source.data, source.size, "=probe", "t") != LUA_OK) {
        lua_error(lua);
    }
    environment_push(lua);
    lua_setupvalue(lua, -2, 1);
    lua_call(lua, 0, 1);
}

/* Takes the cases, the environment and the chunk. Gives true, unless the script has no such
 * function. */
static int run_case(lua_State *lua) {
    Cases *cases = lua_touserdata(lua, 1);
    Host *host = cases->host;
    library_restart_random(lua);
    if (cases->request->function.size == 0) {
        set_parameters(lua, cases->given);
        lua_call(lua, 0, 0);
    } else {
        lua_call(lua, 0, 1);
        if (!find_function(lua, cases->request->function)) {
            return 0;
        }
        /* What a student draws while trying their function out is not part of its result. */
        buffer_truncate(&host->drawing, 0);
        if (cases->request->probe.size > 0) {
            push_probe(lua, cases->request->probe);
            lua_insert(lua, 2);
        }
        transfer_push(lua, cases->given);
        lua_call(lua, lua_gettop(lua) - 2, LUA_MULTRET);
        transfer_put(lua, 2, &cases->values);
    }
    lua_pushboolean(lua, true);
    return 1;
}

/* Stops the script if it was refused memory. It may have caught the refusal; or a later block of
 * the same size may have been granted, which budget_allocate takes for Lua's second try. */
static void settle(lua_State *lua, int status) {
    host_of(lua)->refused |= status == LUA_ERRMEM;
    budget_charge(lua, 0);
}

static OutcomeKind attempt_case(lua_State *lua, Cases *cases) {
    lua_settop(lua, SLOT_CHUNK);
    environment_push(lua);
    lua_pushvalue(lua, SLOT_ENVIRONMENT);
    lua_setupvalue(lua, SLOT_CHUNK, 1);
    bool watched = cases->request->purpose == PURPOSE_WATCH;
    if (watched) {
        witness_start(lua, SLOT_ENVIRONMENT, cases->request->source, cases->request->turns,
                      &cases->report);
    }
    lua_pushcfunction(lua, run_case);
    lua_pushvalue(lua, SLOT_CASES);
    lua_pushvalue(lua, SLOT_ENVIRONMENT);
    lua_pushvalue(lua, SLOT_CHUNK);
    int status = lua_pcall(lua, 3, 1, SLOT_HANDLER);
    if (watched) {
        witness_finish(lua);
    }
    settle(lua, status);
    if (status == LUA_OK && lua_toboolean(lua, -1)) {
        cases_report(cases, OUTCOME_DONE, 0, wire_text(NULL));
        return OUTCOME_DONE;
    }
    lua_pushvalue(lua, SLOT_SOURCE);
    lua_pushvalue(lua, SLOT_ENVIRONMENT);
    lua_pushvalue(lua, SLOT_NAME);
    call_own(lua, "script.explain", "failure", 4, 1);
    lua_getfield(lua, -1, "final");
    OutcomeKind kind = lua_toboolean(lua, -1) ? OUTCOME_REFUSED : OUTCOME_RAISED;
    lua_pop(lua, 1);
    report_problem(lua, cases, kind);
    return kind;
}

static int run_errand(lua_State *lua) {
    Cases *cases = lua_touserdata(lua, 1);
    host_require(lua, "script.errands");
    lua_getfield(lua, -1, lua_tostring(lua, 3));
    lua_pushvalue(lua, 2);
    witness_push_remains(lua);
    if (lua_isnil(lua, -1)) {
        return luaL_error(lua, "the script has not run, so it has no values yet.");
    }
    lua_call(lua, 2, LUA_MULTRET);
    luaL_checkstack(lua, LUA_MINSTACK, NULL);
    witness_tell(lua, 5, &cases->report);
    return 0;
}

static void attempt_errand(lua_State *lua, Cases *cases) {
    lua_pushcfunction(lua, run_errand);
    lua_pushvalue(lua, SLOT_CASES);
    lua_pushvalue(lua, SLOT_SOURCE);
    lua_pushvalue(lua, SLOT_NAME);
    int status = lua_pcall(lua, 3, 0, SLOT_HANDLER);
    settle(lua, status);
    if (status == LUA_OK) {
        cases_report(cases, OUTCOME_DONE, 0, wire_text(NULL));
        return;
    }
    lua_pushvalue(lua, SLOT_SOURCE);
    call_own(lua, "script.explain", "failure", 2, 1);
    report_problem(lua, cases, OUTCOME_RAISED);
}

static void forbid(Host *host, Bytes names) {
    api_allow_all(host);
    for (const char *at = names.data, *end = at + names.size; at < end;) {
        const char *stop = memchr(at, '\n', (size_t)(end - at));
        stop = stop ? stop : end;
        char name[64];
        snprintf(name, sizeof name, "%.*s", (int)(stop - at), at);
        api_forbid(host, name);
        at = stop + 1;
    }
}

static int run_request(lua_State *lua) {
    Cases *cases = lua_touserdata(lua, SLOT_CASES);
    const Request *request = cases->request;
    lua_pushcfunction(lua, host_locate_error);
    lua_pushlstring(lua, request->source.data, request->source.size);
    lua_pushlstring(lua, request->function.data, request->function.size);
    if (request->purpose == PURPOSE_ERRAND) {
        attempt_errand(lua, cases);
        return 0;
    }
    lua_pushliteral(lua, "script");
    lua_pushvalue(lua, SLOT_SOURCE);
    lua_pushvalue(lua, SLOT_NAME);
    call_own(lua, "script.compile", "script", 3, 2);
    if (lua_isnil(lua, SLOT_CHUNK)) {
        report_problem(lua, cases, OUTCOME_REFUSED);
        return 0;
    }
    Reader reader = {.rest = request->cases};
    for (int i = 0; i < request->case_count; i++) {
        cases->index = i;
        cases->given = wire_get_bytes(&reader);
        if (attempt_case(lua, cases) == OUTCOME_REFUSED) {
            break;
        }
    }
    return 0;
}

static void trade(Cases *cases) {
    Host *host = cases->host;
    trade_put(host->solids, cases->traded, PROTOCOL_TRADE_BYTES, &cases->values);
    trade_get(cases->request->source, true, &host->solids);
    cases->traded = solid_cache_time(host->solids);
    cases_report(cases, OUTCOME_DONE, 0, wire_text(NULL));
}

void cases_run(Cases *cases, const Request *request) {
    lua_State *lua = cases->host->lua;
    cases->request = request;
    cases->index = 0;
    cases->first_value = 0;
    buffer_truncate(&cases->values, 0);
    buffer_truncate(&cases->report, 0);
    if (request->purpose == PURPOSE_TRADE) {
        trade(cases);
        return;
    }
    cases->host->limits = request->limits;
    forbid(cases->host, request->forbidden);
    budget_reset(lua);
    lua_pushcfunction(lua, run_request);
    lua_pushlightuserdata(lua, cases);
    if (lua_pcall(lua, 1, 0, 0) != LUA_OK) {
        budget_charge(lua, 0);
        _exit(1);
    }
}
