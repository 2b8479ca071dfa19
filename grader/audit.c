#include "grader/audit.h"

#include <stdlib.h>

#include "grader/course.h"
#include "grader/native/native.h"

typedef struct {
    Audit audit;
    char *root;
} Auditing;

static int count_of(lua_State *lua, const char *field) {
    return native_get_flag(lua, 1, field) ? (int)native_get_number(lua, 1, field) : -1;
}

static int report(lua_State *lua) {
    const Audit *audit = lua_touserdata(lua, lua_upvalueindex(1));
    lua_getfield(lua, 1, "faults");
    size_t count = lua_rawlen(lua, 2);
    const char **faults = lua_newuserdatauv(lua, count * sizeof *faults, 0);
    for (size_t i = 0; i < count; i++) {
        lua_rawgeti(lua, 2, (lua_Integer)i + 1);
        faults[i] = luaL_checkstring(lua, -1);
        lua_pop(lua, 1);
    }
    Finding finding = {native_get_bytes(lua, 1, "id").data,
                       native_get_bytes(lua, 1, "note").data,
                       faults,
                       count,
                       count_of(lua, "hints"),
                       count_of(lua, "edge_cases"),
                       count_of(lua, "mistakes"),
                       count_of(lua, "alternatives")};
    audit->report(&finding, audit->data);
    return 0;
}

static void describe_audit(lua_State *lua, void *data) {
    Auditing *auditing = data;
    Audit *audit = &auditing->audit;
    native_set_text(lua, "root", auditing->root);
    native_set_integer(lua, "seed", audit->seed);
    native_set_flag(lua, "bless", audit->bless);
    native_set_flag(lua, "mutate", audit->mutate);
    native_set_texts(lua, "ids", audit->ids, audit->id_count);
    lua_pushlightuserdata(lua, audit);
    lua_pushcclosure(lua, report, 1);
    lua_setfield(lua, -2, "report");
}

bool audit_run(Launcher *launcher, const Audit *audit, Error *error) {
    Auditing auditing = {*audit, course_locate_authored(audit->root, error)};
    Session pattern = {.launcher = launcher};
    Host *host = auditing.root ? native_host_create(&pattern, error) : NULL;
    bool done =
        host && native_call(host, "grader.audit", "run", describe_audit, NULL, &auditing, error);
    host_free(host);
    free(auditing.root);
    return done;
}
