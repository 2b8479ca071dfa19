/* Lua tells a hook when a line starts, and not when it ends. So a line is kept as pending until its
 * call starts another line, returns, or is found to have gone. */
#include "script/worker/witness.h"
#include "geometry/solid/solid.h"

#include <string.h>

#include "script/dials.h"
#include "script/printing.h"
#include "script/value.h"
#include "script/worker/glimpse.h"

enum {
    DEEPEST = 40,
    MOST_VISITS = 300,    /* to one line; later ones are not looked at */
    NOTE_TRIES = 3,       /* a line that makes a function has no values until that is called */
    MOST_SHAPES = 300,    /* from one list */
    IDLE_EVENTS = 100000, /* with nothing to look at, after which the witness dozes */
    SHAPE_BYTES = 1 << 20,
    NOTE_BYTES = 1 << 19,
    ROOM_FOR_WORK = 1000000,
    ROOM_FOR_MEMORY = 1 << 20
};

/* The user values of the witness. `HELD` has two places for each pending line: the table of its
 * values by name, and the last shape or list that it produced. */
enum { GLOBALS = 1, OUTER, INNER, HELD, TURNS, DIALS, VISITS, REMAINS, USER_VALUE_COUNT = REMAINS };

typedef struct {
    uint32_t start, visits;
    bool noted;
} Visits;

typedef struct {
    int line, depth, function, locals;
    bool noting;
} Pending;

typedef struct {
    lua_State *thread;
    lua_Hook budget;
    Bytes source;
    Buffer *report;
    Visits *lines;
    int line_count, returned;
    int idle;
    bool dozing;
    size_t shape_bytes, note_bytes;
    Pending pending[DEEPEST];
    int count;
} Witness;

static const char KEY = 0;

static Witness *push_witness(lua_State *lua) {
    lua_rawgetp(lua, LUA_REGISTRYINDEX, &KEY);
    return lua_touserdata(lua, -1);
}

static int push_part(lua_State *lua, int part) {
    push_witness(lua);
    lua_getiuservalue(lua, -1, part);
    lua_remove(lua, -2);
    return lua_gettop(lua);
}

/* Pops a value into one of a pending line's two places. */
static void hold(lua_State *lua, int place) {
    push_part(lua, HELD);
    lua_insert(lua, -2);
    lua_rawseti(lua, -2, place);
    lua_pop(lua, 1);
}

/* Whoever reads the report evaluates each solid in it, drawn or not. */
#define MOST_BULK 1000

static bool add_shapes(lua_State *lua, int index, int line, Buffer *report, size_t *spent) {
    size_t before = report->size, count = lua_istable(lua, index) ? lua_rawlen(lua, index) : 0;
    index = lua_absindex(lua, index);
    for (size_t i = 0; i <= count && i <= MOST_SHAPES && *spent < SHAPE_BYTES; i++) {
        i ? (void)lua_rawgeti(lua, index, (lua_Integer)i) : lua_pushvalue(lua, index);
        const Shape *shape = value_test(lua, -1);
        size_t start = report->size;
        bool heavy = shape && shape->kind == SHAPE_SOLID && shape->solid.tree->bulk > MOST_BULK;
        if (shape && !heavy && lua_rawlen(lua, -1) < SHAPE_BYTES) {
            wire_put_byte(report, WITNESS_SHAPE);
            wire_put_element(report, &(Element){.shape = *shape, .line = line});
        }
        *spent += report->size - start;
        lua_pop(lua, 1);
    }
    return report->size > before;
}

static Mentions mentions_of(const Witness *witness, int line) {
    size_t start = witness->lines[line].start;
    return glimpse_mentions((Bytes){witness->source.data + start, witness->source.size - start});
}

/* Puts the values of what a line mentions in the table on top of the stack. Once the line has run,
 * its new locals are read by their places, as their block may have ended. */
static void gather(lua_State *lua, lua_Debug *call, const Mentions *mentions, int first_new) {
    int values = lua_gettop(lua), globals = push_part(lua, GLOBALS);
    int scope = push_part(lua, call->linedefined ? INNER : OUTER);
    for (int i = 0; i < mentions->count; i++) {
        bool fresh = mentions->declares && i < mentions->assigned;
        lua_settop(lua, scope);
        lua_pushlstring(lua, mentions->names[i].data, mentions->names[i].size);
        Glimpsed found = !fresh ? glimpse_variable(lua, call, mentions->names[i])
                         : first_new && lua_getlocal(lua, call, first_new + i) ? GLIMPSE_LOCAL
                                                                               : GLIMPSE_NONE;
        lua_pushvalue(lua, scope + 1);
        if (found == GLIMPSE_LOCAL) {
            lua_pushvalue(lua, scope + 2);
            lua_rawset(lua, scope);
        } else if (found) {
            lua_pop(lua, 1);
        } else if (fresh || lua_rawget(lua, globals) == LUA_TNIL) {
            continue;
        }
        if (lua_isnil(lua, -1)) {
            lua_pop(lua, 1);
            lua_pushlightuserdata(lua, NULL); /* A table cannot hold nil itself. */
        }
        lua_rawset(lua, values);
    }
    lua_settop(lua, values);
}

/* Words the table on top of the stack. Returns whether the line assigned any shapes. */
static bool add_values(lua_State *lua, Witness *witness, int line, const Mentions *mentions,
                       Buffer *words) {
    static const char *const FAMILIAR[] = {"_",     "X",    "Y",     "Z",     "ORIGIN",
                                           "WORLD", "math", "table", "string"};
    bool made = false;
    for (int i = 0; i < mentions->count; i++) {
        const char *name = lua_pushlstring(lua, mentions->names[i].data, mentions->names[i].size);
        lua_pushvalue(lua, -1);
        int type = lua_rawget(lua, -3);
        bool shown = type != LUA_TNIL && type != LUA_TFUNCTION;
        for (size_t k = 0; i >= mentions->assigned && k < sizeof FAMILIAR / sizeof *FAMILIAR; k++) {
            shown &= strcmp(name, FAMILIAR[k]) != 0;
        }
        if (shown) {
            buffer_format(words, "%s%s = %s", words->size ? "   " : "", name,
                          type == LUA_TLIGHTUSERDATA ? "nil" : "");
        }
        if (shown && type != LUA_TLIGHTUSERDATA) {
            glimpse_describe(lua, -1, words);
            made |= i < mentions->assigned &&
                    add_shapes(lua, -1, line, witness->report, &witness->shape_bytes);
        }
        lua_pop(lua, 2);
    }
    return made;
}

static void put_note(Buffer *report, int line, const Buffer *words) {
    wire_put_byte(report, WITNESS_NOTE);
    wire_put_integer(report, line);
    wire_put_bytes(report, wire_bytes_of(words));
}

static void add_note(Witness *witness, int line, Buffer *words) {
    if (words->size) {
        put_note(witness->report, line, words);
        witness->lines[line].noted = true;
        witness->note_bytes += words->size;
    }
    buffer_free(words);
}

static void keep_outer_locals(lua_State *lua, lua_Debug *call) {
    int outer = push_part(lua, OUTER);
    for (int i = 1, count = glimpse_local_count(lua, call); i <= count; i++) {
        lua_setfield(lua, outer, lua_getlocal(lua, call, i));
    }
    lua_pop(lua, 1);
}

/* Ends the innermost pending line. `call` is its call, or NULL if that has gone. */
static void settle(lua_State *lua, Witness *witness, lua_Debug *call) {
    Pending pending = witness->pending[--witness->count];
    int held = push_part(lua, HELD), results = 0;
    if (call && call->event == LUA_HOOKRET) {
        lua_getinfo(lua, "r", call);
        results = pending.function ? call->ntransfer : 0;
        witness->returned = results ? pending.line : witness->returned;
    }
    bool made = false;
    Buffer words = {0};
    for (int i = 0; i < results && i < 3 && lua_getlocal(lua, call, call->ftransfer + i); i++) {
        made |= add_shapes(lua, -1, pending.line, witness->report, &witness->shape_bytes);
        if (pending.noting) {
            buffer_add_text(&words, i ? ", " : "returns ");
            glimpse_describe(lua, -1, &words);
        }
    }
    if (pending.noting) {
        Mentions mentions = mentions_of(witness, pending.line);
        lua_rawgeti(lua, held, 2 * witness->count + 1);
        if (call) {
            gather(lua, call, &mentions, pending.locals + 1);
        }
        made |= add_values(lua, witness, pending.line, &mentions, &words);
    }
    add_note(witness, pending.line, &words);
    if (!made && lua_rawgeti(lua, held, 2 * witness->count + 2) != LUA_TNIL) {
        add_shapes(lua, -1, pending.line, witness->report, &witness->shape_bytes);
    }
    if (call && !pending.function && call->event == LUA_HOOKRET) {
        keep_outer_locals(lua, call);
    }
    lua_settop(lua, held - 1);
}

static bool is_deeper_than(lua_State *lua, int depth) {
    lua_Debug call;
    return lua_getstack(lua, depth, &call);
}

static void begin(lua_State *lua, Witness *witness, lua_Debug *call) {
    int line = call->currentline, header = call->linedefined, depth = 1;
    while (is_deeper_than(lua, depth)) {
        depth++;
    }
    bool noting = !witness->lines[line].noted && witness->lines[line].visits <= NOTE_TRIES &&
                  witness->note_bytes < NOTE_BYTES;
    /* A function's first line never runs, but it is where its inputs are looked for. */
    if (noting && header && header != line && !witness->lines[header].noted) {
        Mentions mentions = mentions_of(witness, header);
        Buffer words = {0};
        mentions.assigned = 0;
        lua_newtable(lua);
        gather(lua, call, &mentions, 0);
        add_values(lua, witness, header, &mentions, &words);
        add_note(witness, header, &words);
        lua_pop(lua, 1);
    }
    if (noting) {
        Mentions mentions = mentions_of(witness, line);
        lua_newtable(lua);
        gather(lua, call, &mentions, 0);
        hold(lua, 2 * witness->count + 1);
    }
    lua_pushnil(lua);
    hold(lua, 2 * witness->count + 2);
    witness->pending[witness->count++] =
        (Pending){line, depth, header, noting ? glimpse_local_count(lua, call) : 0, noting};
}

/* Keeps what a function or an operator gave to the pending line, unless it only looked it up. */
static void catch_result(lua_State *lua, Witness *witness, lua_Debug *event) {
    lua_getinfo(lua, "rn", event);
    bool fetched = event->name && strcmp(event->name, "index") == 0;
    if (!fetched && event->ntransfer && lua_getlocal(lua, event, event->ftransfer)) {
        lua_istable(lua, -1) || value_test(lua, -1) ? hold(lua, 2 * witness->count)
                                                    : lua_pop(lua, 1);
    }
}

static bool is_of_interest(const Witness *witness, int line) {
    return line > 0 && line <= witness->line_count && witness->lines[line].visits < MOST_VISITS;
}

static void observe(lua_State *lua, Witness *witness, lua_Debug *event) {
    while (witness->count && !is_deeper_than(lua, witness->pending[witness->count - 1].depth)) {
        const Pending *pending = &witness->pending[witness->count - 1];
        lua_getinfo(lua, "S", event);
        bool same = is_deeper_than(lua, pending->depth - 1) && event->source[0] == '@' &&
                    event->linedefined == pending->function;
        settle(lua, witness, same ? event : NULL);
    }
    if (event->event == LUA_HOOKRET) {
        if (witness->count &&
            !is_deeper_than(lua, witness->pending[witness->count - 1].depth + 1)) {
            catch_result(lua, witness, event);
        }
        return;
    }
    int line = event->currentline;
    if (is_of_interest(witness, line) && lua_getinfo(lua, "S", event) && event->source[0] == '@') {
        witness->idle = 0;
        if (++witness->lines[line].visits == 2) {
            wire_put_byte(witness->report, WITNESS_REPEATED);
            wire_put_integer(witness->report, line);
        }
        if (!is_deeper_than(lua, DEEPEST)) {
            begin(lua, witness, event);
        }
    }
}

/* What the witness does is not charged, and must not be what takes a script past a limit. */
static void unmetered(lua_State *lua, Witness *witness, lua_Debug *event) {
    Host *host = host_of(lua);
    int64_t work = host->work;
    host->work -= ROOM_FOR_WORK;
    host->limits.memory += ROOM_FOR_MEMORY;
    if (event) {
        observe(lua, witness, event);
    }
    while (!event && witness->count) {
        settle(lua, witness, NULL);
    }
    host->limits.memory -= ROOM_FOR_MEMORY;
    host->work = work;
}

static void hook(lua_State *lua, lua_Debug *event);

/* Hearing of every line makes a tight loop eight times slower. So in a long one the witness hears
 * only of returns, and wakes at the first that comes back to a line that is still of interest. */
static void doze(lua_State *lua, Witness *witness, bool dozing) {
    witness->dozing = dozing;
    witness->idle = 0;
    lua_sethook(lua, hook, LUA_MASKCOUNT | LUA_MASKRET | (dozing ? 0 : LUA_MASKLINE),
                lua_gethookcount(lua));
}

static void stir(lua_State *lua, Witness *witness, lua_Debug *event) {
    lua_Debug caller = {0};
    if (lua_getstack(lua, 1, &caller) && lua_getinfo(lua, "l", &caller) &&
        (caller.currentline < 0 || is_of_interest(witness, caller.currentline))) {
        doze(lua, witness, false);
        if (lua_getinfo(lua, "S", event) && event->source[0] == '@' && !event->linedefined) {
            keep_outer_locals(lua, event);
        }
    }
}

static void hook(lua_State *lua, lua_Debug *event) {
    Witness *witness = push_witness(lua);
    lua_pop(lua, 1);
    bool watched = lua == witness->thread && !host_of(lua)->refused;
    if (event->event == LUA_HOOKCOUNT) {
        if (watched && witness->idle > IDLE_EVENTS) {
            doze(lua, witness, true);
        }
        witness->budget(lua, event);
        return;
    }
    if (watched && witness->dozing && event->event == LUA_HOOKRET) {
        stir(lua, witness, event);
    }
    if (watched && !witness->dozing) {
        witness->idle++;
        unmetered(lua, witness, event);
    }
}

/* Stands in for param, which is its upvalue. What an exercise sets is the exercise's to vary. */
static int turned_param(lua_State *lua) {
    int given = lua_gettop(lua);
    luaL_checkstack(lua, given + LUA_MINSTACK, NULL);
    lua_pushvalue(lua, lua_upvalueindex(1));
    for (int i = 1; i <= given; i++) {
        lua_pushvalue(lua, i);
    }
    lua_call(lua, given, 1);
    int value = lua_gettop(lua);
    lua_getfield(lua, LUA_REGISTRYINDEX, WIRE_SETTINGS);
    if (lua_getfield(lua, -1, lua_tostring(lua, 1)) != LUA_TNIL) {
        lua_settop(lua, value);
        return 1;
    }
    int64_t work = host_of(lua)->work;
    host_require(lua, "script.dials");
    lua_getfield(lua, -1, "turn");
    lua_pushvalue(lua, 1);
    lua_pushvalue(lua, value);
    given > 2 ? lua_pushvalue(lua, 3) : lua_pushnil(lua);
    push_part(lua, TURNS);
    push_part(lua, DIALS);
    lua_call(lua, 5, 1);
    /* A loop that does nothing but call param must still run out of work in good time. */
    host_of(lua)->work = work + (host_of(lua)->work - work) / 2;
    return 1;
}

static void index_lines(lua_State *lua, Witness *witness) {
    Bytes source = witness->source;
    witness->line_count = 1;
    for (size_t i = 0; i < source.size; i++) {
        witness->line_count += source.data[i] == '\n';
    }
    size_t size = ((size_t)witness->line_count + 1) * sizeof(Visits);
    witness->lines = memset(lua_newuserdatauv(lua, size, 0), 0, size);
    for (size_t i = 0, line = 1; i < source.size; i++) {
        if (source.data[i] == '\n') {
            witness->lines[++line].start = (uint32_t)i + 1;
        }
    }
}

void witness_start(lua_State *lua, int environment, Bytes source, Bytes turns, Buffer *report) {
    environment = lua_absindex(lua, environment);
    Witness *witness = lua_newuserdatauv(lua, sizeof *witness, USER_VALUE_COUNT);
    *witness = (Witness){lua, lua_gethook(lua), source, .report = report};
    for (int part = GLOBALS; part <= USER_VALUE_COUNT; part++) {
        part == GLOBALS  ? lua_pushvalue(lua, environment)
        : part == TURNS  ? dials_push_turns(lua, turns)
        : part == VISITS ? index_lines(lua, witness)
                         : lua_newtable(lua);
        lua_setiuservalue(lua, -2, part);
    }
    lua_rawsetp(lua, LUA_REGISTRYINDEX, &KEY);
    lua_getglobal(lua, "param");
    lua_pushcclosure(lua, turned_param, 1);
    lua_setfield(lua, environment, "param");
    doze(lua, witness, false);
}

void witness_finish(lua_State *lua) {
    Witness *witness = push_witness(lua);
    lua_sethook(lua, witness->budget, LUA_MASKCOUNT, lua_gethookcount(lua));
    if (!host_of(lua)->refused) {
        unmetered(lua, witness, NULL);
    }
    witness->thread = NULL;
    Buffer dials = {0};
    dials_put(lua, push_part(lua, DIALS), &dials);
    wire_put_byte(witness->report, WITNESS_DIALS);
    wire_put_bytes(witness->report, wire_bytes_of(&dials));
    wire_put_byte(witness->report, WITNESS_RETURN);
    wire_put_integer(witness->report, witness->returned);
    buffer_free(&dials);
    lua_pop(lua, 2);
}

void witness_push_remains(lua_State *lua) {
    if (push_witness(lua)) {
        lua_pop(lua, 1);
        int remains = push_part(lua, REMAINS);
        static const char *const NAMES[] = {[GLOBALS] = "globals", "outer", "inner"};
        for (int part = GLOBALS; part <= INNER; part++) {
            push_part(lua, part);
            lua_setfield(lua, remains, NAMES[part]);
        }
    }
}

void witness_tell(lua_State *lua, int first, Buffer *report) {
    Buffer *words = &host_of(lua)->views; /* A Lua error would leak a buffer of our own. */
    size_t spent = 0;
    buffer_truncate(words, 0);
    for (int i = first, top = lua_gettop(lua); i <= top && words->size < NOTE_BYTES; i++) {
        buffer_format(words, "%s%.4000s", i > first ? ", " : "", printing_push_plain(lua, i, 10));
        lua_pop(lua, 1);
        add_shapes(lua, i, 0, report, &spent);
    }
    put_note(report, 0, words);
    buffer_truncate(words, 0);
}
