#include "script/budget.h"

#include <errno.h>
#include <stdlib.h>

#include "script/loops.h"

enum {
    HOOK_INTERVAL = 1000,
    OBJECT_STEPS = 14,
    GROWING_STEPS = 8, /* a table pays ahead, as when it grows depends on how its keys hash */
    BYTES_A_STEP = 48,
    STEPS_A_CROWDING = 24, /* for every 16 MB in use */
    CACHED_BYTES = 1 << 20,
    BYTES_A_KEY = 24,
    STEPS_A_KEY = 5,
    /* Once the work has run out, the script is watched for this long to see which loop it is in. */
    WATCHED_STEPS = 50000,
    DEEPEST_LOOP = 32,
    SURVEY_INTERVAL = 100000 /* between looks at the loops that are running */
};

typedef union {
    uint64_t birth;
    long double alignment;
} Header;

uint64_t budget_birth(const void *block) {
    return ((const Header *)block - 1)->birth;
}

/* Nothing else tells the block of a table's keys from a string that is being built. */
static bool is_hash_size(size_t size) {
    size_t keys = size / BYTES_A_KEY;
    return size % BYTES_A_KEY == 0 && (keys & (keys - 1)) == 0;
}

void *budget_allocate(void *data, void *block, size_t old_size, size_t new_size) {
    Host *host = data;
    Header *header = block ? (Header *)block - 1 : NULL;
    int64_t held = block ? (int64_t)(old_size + sizeof(Header)) : 0;
    if (new_size == 0) {
        host->memory -= held;
        free(header);
        return NULL;
    }
    bool allowed = new_size <= (size_t)host->limits.memory &&
                   host->memory - held + (int64_t)new_size <= host->limits.memory;
    Header *moved = allowed || (block && new_size <= old_size)
                        ? realloc(header, sizeof *header + new_size)
                        : NULL;
    if (!moved) {
        host->refused = new_size;
        host->starved = allowed;
        return NULL;
    }
    if (host->refused == new_size) {
        host->refused = 0; /* Lua collected its garbage and asked again. */
        host->starved = false;
    }
    host->memory += (int64_t)(new_size + sizeof(Header)) - held;
    if (!block) {
        moved->birth = ++host->births;
        /* For a new block, Lua passes the type of the object in place of the old size. */
        if (old_size >= LUA_TSTRING && old_size <= LUA_TTHREAD) {
            host->work += old_size == LUA_TTHREAD ? HOOK_INTERVAL : OBJECT_STEPS;
            host->work += (int64_t)(new_size / BYTES_A_STEP);
            host->work += old_size == LUA_TTABLE ? GROWING_STEPS : 0;
            /* A string is looked for among all the others, which soon outgrow the cache. */
            host->work += old_size == LUA_TSTRING ? STEPS_A_CROWDING * (host->memory >> 24) : 0;
        } else if (new_size > CACHED_BYTES && new_size > host->widest && is_hash_size(new_size)) {
            /* So do a table's keys. Each size is charged once, however often hashing asks for it.
             */
            host->widest = new_size;
            host->work += STEPS_A_KEY * (int64_t)(new_size / BYTES_A_KEY);
        }
    }
    return moved + 1;
}

void budget_stop(lua_State *lua, const char *format, ...) {
    Host *host = host_of(lua);
    lua_Debug call;
    int line = host->loop_line ? host->loop_line : host_user_line(lua, &call);
    line = line ? line : host->line; /* A refusal of memory is noticed after the stack has gone. */
    /* The message must not fail for want of the memory that the script used up. */
    host->refused = 0;
    host->limits.memory += 1 << 16;
    va_list arguments;
    va_start(arguments, format);
    const char *message = lua_pushvfstring(lua, format, arguments);
    va_end(arguments);
    host->limits.memory -= 1 << 16;
    host->stop(lua, line, message);
}

static void stop_starved(lua_State *lua) {
    host_of(lua)->went_short = true;
    budget_stop(lua, "the machine ran out of memory. Look for a list or a string that grows "
                     "without end; if there is none, try again with more memory free.");
}

void budget_check_machine(lua_State *lua) {
    if (errno == ENOMEM) {
        errno = 0;
        stop_starved(lua);
    }
}

static void stop_loop(lua_State *lua, Loop loop) {
    static const char *const ADVICE[] = {
        [LOOP_WHILE] = "Check that what it tests changes, and cannot skip the value that ends it. "
                       "If it does end, write it with for, which may run longer.",
        [LOOP_FOR] = "Check what it counts up to, or goes through.",
        [LOOP_GROWING_LIST] = "The list that it goes through keeps getting longer. Put the new "
                              "items in another list."};
    Host *host = host_of(lua);
    bool drew = host->elements > host->limits.elements / 16;
    bool grew = host->memory > host->limits.memory / 8;
    host->loop_line = loop.line;
    budget_stop(lua,
                "this is probably an endless loop: it ran for a third of the work limit of %I "
                "steps%s. %s",
                (lua_Integer)host->limits.work,
                drew   ? ", and drew towards the scene limit"
                : grew ? ", and grew towards the memory limit"
                       : "",
                ADVICE[loop.kind]);
}

static void survey_loops(lua_State *lua, int64_t steps) {
    Host *host = host_of(lua);
    host->surveyed += steps;
    Loop loop = loops_charge(lua, steps, host->limits.work / 3);
    if (loop.line) {
        stop_loop(lua, loop);
    }
}

void budget_give_back(Host *host, int64_t steps) {
    host->work -= steps;
    host->surveyed -= steps;
}

void budget_charge(lua_State *lua, int64_t steps) {
    Host *host = host_of(lua);
    host->work += steps < 0 ? 0 : steps > INT32_MAX * INT64_C(1000) ? INT64_MAX / 4 : steps;
    if (host->refused && host->starved) {
        stop_starved(lua);
    } else if (host->refused) {
        budget_stop(lua,
                    "this needs more than the memory limit of %I MB. Look for a list or a "
                    "string that grows without end.",
                    (lua_Integer)(host->limits.memory >> 20));
    }
    if (host->work - host->surveyed > SURVEY_INTERVAL && host->work <= host->limits.work) {
        survey_loops(lua, host->work - host->surveyed);
    }
    if (host->work > host->limits.work + WATCHED_STEPS) {
        host->work = host->limits.work + WATCHED_STEPS;
        budget_stop(
            lua,
            "this was still running at the work limit of %I steps. Look for an endless loop, or "
            "a function that keeps calling itself. If it does end, find a way that takes fewer "
            "turns.",
            (lua_Integer)host->limits.work);
    }
}

/* The first line of the outermost function that is still moving is the head of the loop. */
static void note_loop_line(lua_State *lua, lua_Debug *event) {
    Host *host = host_of(lua);
    lua_Debug call;
    int depth = 0;
    while (depth < DEEPEST_LOOP && lua_getstack(lua, depth, &call)) {
        depth++;
    }
    lua_getinfo(lua, "S", event);
    bool outer = !host->loop_line || depth < host->loop_depth ||
                 (depth == host->loop_depth && event->currentline < host->loop_line);
    if (outer && event->source[0] == '@') {
        host->loop_depth = depth;
        host->loop_line = event->currentline;
    }
}

static void hook(lua_State *lua, lua_Debug *event) {
    Host *host = host_of(lua);
    if (event->event == LUA_HOOKLINE) {
        if (host->work > host->limits.work) {
            note_loop_line(lua, event);
        }
        return;
    }
    lua_Debug call;
    host->line = host_user_line(lua, &call);
    budget_charge(lua, HOOK_INTERVAL);
    if (host->work > host->limits.work) {
        lua_sethook(lua, hook, LUA_MASKCOUNT | LUA_MASKLINE, HOOK_INTERVAL);
    }
}

bool budget_count(lua_State *lua, bool counting) {
    bool before = lua_gethook(lua) != NULL;
    if (counting != before) {
        lua_sethook(lua, counting ? hook : NULL, LUA_MASKCOUNT, HOOK_INTERVAL);
    }
    return before;
}

void budget_reset(lua_State *lua) {
    Host *host = host_of(lua);
    host->work = 0;
    host->surveyed = 0;
    host->earned = 0;
    host->elements = 0;
    host->widest = 0;
    host->went_short = false;
    host->refused = 0;
    host->starved = false;
    host->loop_line = 0;
    host->line = 0;
    lua_sethook(lua, hook, LUA_MASKCOUNT, HOOK_INTERVAL);
}
