#include "script/api/style.h"

#include <string.h>

#include "script/budget.h"
#include "script/ordering.h"
#include "script/value.h"
#include "script/wire.h"

static const char *const colours[] = {"default", "black", "grey",   "blue", "orange",
                                      "green",   "red",   "purple", "sky",  NULL};
static const char *const weights[] = {"normal", "thin", "thick", NULL};
static const char *const dashes[] = {"solid", "dashed", "dotted", "centre", NULL};
static const char *const fields[] = {"colour", "weight", "dash",   "fill",
                                     "label",  "from",   "offset", NULL};
enum { FIELD_COLOUR, FIELD_WEIGHT, FIELD_DASH, FIELD_FILL, FIELD_LABEL, FIELD_FROM, FIELD_OFFSET };

enum { WORD_STEPS = 30 };

static int place_of(const char *word, const char *const *words) {
    word = strcmp(word, "color") == 0 ? "colour" : strcmp(word, "gray") == 0 ? "grey" : word;
    for (int i = 0; words[i]; i++) {
        if (strcmp(word, words[i]) == 0) {
            return i;
        }
    }
    return -1;
}

static int require_one_of(lua_State *lua, int index, const char *what, const char *const *words) {
    const char *word = lua_type(lua, index) == LUA_TSTRING ? lua_tostring(lua, index) : "";
    int place = place_of(word, words);
    if (place >= 0) {
        return place;
    }
    const char *given = *word ? lua_pushfstring(lua, "\"%s\"", word) : value_describe(lua, index);
    const char *choices = words[0];
    for (int i = 1; words[i]; i++) {
        choices = lua_pushfstring(lua, "%s%s%s", choices, words[i + 1] ? ", " : " or ", words[i]);
    }
    return value_error(lua, "%s is not a %s. Choose from %s.", given, what, choices);
}

static void read_words(lua_State *lua, const char *text, Style *style) {
    for (text += strspn(text, " ,"); *text; text += strspn(text, " ,")) {
        size_t length = strcspn(text, " ,");
        const char *word = lua_pushlstring(lua, text, length);
        budget_charge(lua, WORD_STEPS);
        if (place_of(word, colours) >= 0) {
            style->colour = (Colour)place_of(word, colours);
        } else if (place_of(word, weights) >= 0) {
            style->weight = (Weight)place_of(word, weights);
        } else if (place_of(word, dashes) >= 0) {
            style->dash = (Dash)place_of(word, dashes);
        } else if (strcmp(word, "fill") == 0) {
            style->fill = true;
        } else {
            value_error(lua,
                        "\"%s\" is not a style. Use a colour such as blue, thin, thick, dashed, "
                        "dotted or fill. For a label, write {label = \"%s\"}.",
                        word, word);
        }
        lua_pop(lua, 1);
        text += length;
    }
}

const char *style_push_label(lua_State *lua, int index) {
    if (!lua_isstring(lua, index)) {
        value_error(lua, "a label should be a string or a number, but it is %s.",
                    value_describe(lua, index));
    }
    const char *text = luaL_tolstring(lua, index, NULL);
    return lua_pushlstring(lua, text, strnlen(text, WIRE_LABEL_LIMIT));
}

static Vector read_anchor(lua_State *lua, int index, const char *field, ShapeKind kind) {
    const Shape *shape = value_test(lua, index);
    if (shape && shape->kind == kind) {
        return shape->point;
    }
    value_error(lua, "%s should be a %s, but it is %s.", field, shape_kind_name(kind),
                value_describe(lua, index));
    return (Vector){0};
}

static void read_field(lua_State *lua, int field, int value, Element *element) {
    Style *style = &element->style;
    if (field == FIELD_COLOUR) {
        style->colour = (Colour)require_one_of(lua, value, "colour", colours);
    } else if (field == FIELD_WEIGHT) {
        style->weight = (Weight)require_one_of(lua, value, "weight", weights);
    } else if (field == FIELD_DASH && lua_isboolean(lua, value)) {
        style->dash = lua_toboolean(lua, value) ? DASH_DASHED : DASH_SOLID;
    } else if (field == FIELD_DASH) {
        style->dash = (Dash)require_one_of(lua, value, "dash", dashes);
    } else if (field == FIELD_FILL) {
        style->fill = lua_toboolean(lua, value);
    } else if (field == FIELD_LABEL) {
        element->label = style_push_label(lua, value);
    } else {
        element->anchor = read_anchor(lua, value, fields[field],
                                      field == FIELD_FROM ? SHAPE_POINT : SHAPE_VECTOR);
    }
}

void style_read(lua_State *lua, int index, Element *element) {
    if (lua_type(lua, index) == LUA_TSTRING) {
        read_words(lua, lua_tostring(lua, index), &element->style);
    } else if (lua_istable(lua, index)) {
        ordering_push_keys(lua, index);
        int keys = lua_gettop(lua);
        for (lua_Integer i = 1; i <= (lua_Integer)lua_rawlen(lua, keys); i++) {
            budget_charge(lua, WORD_STEPS);
            luaL_checkstack(lua, 24, NULL);
            lua_rawgeti(lua, keys, i);
            int field = require_one_of(lua, -1, "field of a style", fields);
            lua_rawget(lua, index);
            read_field(lua, field, lua_gettop(lua), element);
        }
    }
}
