#include "script/worker/glimpse.h"

#include <ctype.h>
#include <string.h>

#include "script/printing.h"
#include "script/value.h"

enum { LONGEST_LINE = 400, MOST_ITEMS = 4, MOST_CORNERS = 4, DIGITS = 5 };

static bool is_word(char byte) {
    return byte == '_' || (byte > 0 && isalnum(byte));
}

static bool is_called(Bytes name, const char *text) {
    return strncmp(text, name.data, name.size) == 0 && !text[name.size];
}

static void mention(Mentions *mentions, Bytes name) {
    for (int i = 0; i < mentions->count; i++) {
        if (mentions->names[i].size == name.size &&
            memcmp(mentions->names[i].data, name.data, name.size) == 0) {
            return;
        }
    }
    if (is_called(name, "local")) {
        mentions->declares = mentions->count == 0;
    } else if (mentions->count < GLIMPSE_NAME_LIMIT && !isdigit((unsigned char)name.data[0])) {
        mentions->names[mentions->count++] = name;
    }
}

Mentions glimpse_mentions(Bytes text) {
    char line[LONGEST_LINE + 1] = "";
    memcpy(line, text.data, text.size < LONGEST_LINE ? text.size : LONGEST_LINE);
    line[strcspn(line, "\n")] = '\0';
    Mentions mentions = {0};
    bool simple = true; /* there have been only names and commas */
    int open = 0;
    for (size_t at = 0, end = 0; line[at] && strncmp(line + at, "--", 2) != 0; at = end) {
        end = at + 1;
        if (is_word(line[at])) {
            while (is_word(line[end])) {
                end++;
            }
            if (at == 0 || !strchr(".:", line[at - 1]) || (at > 1 && line[at - 2] == '.')) {
                mention(&mentions, (Bytes){text.data + at, end - at});
            }
        } else if (line[at] == '"' || line[at] == '\'') {
            const char *close = strchr(line + end, line[at]);
            end = close ? (size_t)(close - line) + 1 : strlen(line);
        } else if (!strchr(" \t,", line[at])) {
            mentions.assigned =
                simple && line[at] == '=' && line[end] != '=' ? mentions.count : mentions.assigned;
            simple = false;
            open += strchr("({", line[at]) ? 1 : strchr(")}", line[at]) ? -1 : 0;
        }
    }
    /* A statement that goes on to the next line has not yet given its locals their values. */
    mentions.declares &= open == 0;
    return mentions;
}

int glimpse_local_count(lua_State *lua, lua_Debug *call) {
    int count = 0;
    for (const char *name; (name = lua_getlocal(lua, call, count + 1)); count++) {
        lua_pop(lua, 1);
        if (strcmp(name, "(temporary)") == 0) {
            break;
        }
    }
    return count;
}

Glimpsed glimpse_variable(lua_State *lua, lua_Debug *call, Bytes name) {
    for (int i = glimpse_local_count(lua, call); i > 0; i--) {
        if (is_called(name, lua_getlocal(lua, call, i))) {
            return GLIMPSE_LOCAL;
        }
        lua_pop(lua, 1);
    }
    lua_getinfo(lua, "f", call);
    const char *found = NULL;
    for (int i = 1; (found = lua_getupvalue(lua, -1, i)); i++) {
        if (is_called(name, found)) {
            lua_remove(lua, -2);
            return GLIMPSE_UPVALUE;
        }
        lua_pop(lua, 1);
    }
    lua_pop(lua, 1);
    return GLIMPSE_NONE;
}

static void describe_item(lua_State *lua, int index, Buffer *words) {
    const Shape *shape = value_test(lua, index);
    if (shape && shape_has_path(shape) && shape->path.count > MOST_CORNERS) {
        buffer_format(words, "a %s of %zu points", shape_kind_name(shape->kind), shape->path.count);
    } else if (lua_istable(lua, index)) {
        buffer_add_text(words, "{...}");
    } else {
        buffer_format(words, "%.300s", printing_push_plain(lua, index, DIGITS));
        lua_pop(lua, 1);
    }
}

void glimpse_describe(lua_State *lua, int index, Buffer *words) {
    index = lua_absindex(lua, index);
    if (!lua_istable(lua, index)) {
        describe_item(lua, index, words);
        return;
    }
    size_t count = lua_rawlen(lua, index), keys = 0;
    bool nested = false;
    for (lua_pushnil(lua); lua_next(lua, index); lua_pop(lua, 1)) {
        nested |= lua_istable(lua, -1) || lua_istable(lua, -2);
        if (++keys > MOST_ITEMS) {
            lua_pop(lua, 2);
            break;
        }
    }
    if (keys <= MOST_ITEMS && !nested) {
        buffer_format(words, "%.300s", printing_push_plain(lua, index, DIGITS));
    } else if (lua_rawgeti(lua, index, 1) == LUA_TNIL) {
        buffer_add_text(words, "{...}");
    } else {
        buffer_format(words, "a list of %zu, from ", count);
        describe_item(lua, -1, words);
    }
    lua_pop(lua, 1);
}
