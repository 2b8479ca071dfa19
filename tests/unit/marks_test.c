/* Marking a script's loops never changes what it does. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <lauxlib.h>
#include <lualib.h>
#include <string.h>

#include "script/marks.h"

static int mark(lua_State *lua) {
    size_t size = 0;
    const char *source = luaL_checklstring(lua, 1, &size);
    Buffer marked = {0};
    marks_add(source, size, &marked);
    lua_pushlstring(lua, buffer_text(&marked), marked.size);
    buffer_free(&marked);
    return 1;
}

static void random_programs_do_the_same_and_see_only_their_own_marks(void **state) {
    (void)state;
    lua_State *lua = luaL_newstate();
    luaL_openlibs(lua);
    assert_int_equal(luaL_loadfile(lua, "tests/unit/marks_programs.lua"), LUA_OK);
    lua_pushcfunction(lua, mark);
    if (lua_pcall(lua, 1, 1, 0) != LUA_OK) {
        fail_msg("%s", lua_tostring(lua, -1));
    }
    assert_in_range(lua_tointeger(lua, -1), 300, 500);
    lua_close(lua);
}

static void a_script_that_uses_a_marks_name_is_left_alone(void **state) {
    (void)state;
    const char *source = "_monge_while_1 = 5 while _monge_while_1 < 5 do end";
    Buffer marked = {0};
    marks_add(source, strlen(source), &marked);
    assert_string_equal(buffer_text(&marked), source);
    buffer_free(&marked);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_programs_do_the_same_and_see_only_their_own_marks),
        cmocka_unit_test(a_script_that_uses_a_marks_name_is_left_alone)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
