/* Turns the lists that pack.lua and scaffold.lua make into bundles. */
#include "grader/pack/gather.h"

#include "grader/native/native.h"

typedef struct {
    const Gathering *gathering;
    Bundle *bundle;
    Buffer *exercises;
} Call;

static void describe(lua_State *lua, void *data) {
    const Gathering *gathering = ((Call *)data)->gathering;
    native_set_text(lua, "root", gathering->root);
    native_set_integer(lua, "seed", gathering->seed);
    native_set_texts(lua, "ids", gathering->ids, gathering->id_count);
}

static void read_files(lua_State *lua, void *data) {
    const Call *call = data;
    for (lua_Integer i = 1; lua_rawgeti(lua, 1, i) == LUA_TTABLE; i++) {
        const char *path = native_get_bytes(lua, -1, "path").data;
        Bytes from = native_get_bytes(lua, -1, "from"), text = native_get_bytes(lua, -1, "text");
        Bytes id = native_get_bytes(lua, -1, "exercise");
        Error error;
        if (!(from.size ? bundle_add_copy(call->bundle, path, from.data, &error)
                        : bundle_add(call->bundle, path, text.data, text.size, &error))) {
            native_fault(lua, error.message);
        }
        if (id.size) {
            buffer_format(call->exercises, "%s\n", id.data);
        }
        lua_pop(lua, 1);
    }
}

bool gather_files(const Gathering *gathering, Bundle *bundle, Buffer *exercises, Error *error) {
    static const char *const functions[][2] = {{"grader.pack", "public"},
                                               {"grader.pack", "whole"},
                                               {"grader.scaffold", "course"},
                                               {"grader.scaffold", "exercise"}};
    const char *const *function = functions[gathering->kind];
    Session pattern = {.launcher = gathering->launcher};
    Host *host = native_host_create(&pattern, error);
    bool gathered = host && native_call(host, function[0], function[1], describe, read_files,
                                        &(Call){gathering, bundle, exercises}, error);
    host_free(host);
    return gathered;
}
