#include "script/arguments.h"

#include <string.h>

#include "script/budget.h"
#include "script/roofs.h"
#include "script/written.h"

static Types type_at(lua_State *lua, int index) {
    const Shape *shape = value_test(lua, index);
    int kind = shape ? (int)shape->kind : written_kind(lua, index);
    const Building *building =
        kind == SHAPE_SOLID || kind == SHAPE_PLANE ? roofs_test(lua, index) : NULL;
    if (building) {
        return (Types)1 << kind | (Types)1 << building->kind;
    }
    return kind >= 0 ? (Types)1 << kind : TYPE_OF_LUA(lua_type(lua, index));
}

/* How many of a form's parameters, from the first, the arguments suit. */
static int suited(lua_State *lua, const Form *form, int first) {
    int count = 0;
    for (; count < form->count; count++) {
        const Parameter *parameter = &form->parameters[count];
        if (!(parameter->optional && lua_isnoneornil(lua, first + count)) &&
            !(type_at(lua, first + count) & parameter->types)) {
            break;
        }
    }
    return count;
}

static const char *push_usage(lua_State *lua, const Signature *signature) {
    Buffer *usage = &host_of(lua)->scratch;
    buffer_truncate(usage, 0);
    reference_usage(signature, usage);
    return lua_pushstring(lua, buffer_text(usage));
}

/* "point|vector" becomes "point or a vector", and "point[]" "list of points". */
static const char *push_type(lua_State *lua, Word type) {
    const char *text = lua_pushlstring(lua, type.start, (size_t)type.length);
    text = luaL_gsub(lua, text, "point[][]", "list of rows of points");
    text = luaL_gsub(lua, text, "solid[]", "list of solids");
    text = luaL_gsub(lua, text, "polygon[]", "list of polygons");
    text = luaL_gsub(lua, text, "point[]", "list of points");
    text = luaL_gsub(lua, text, "shape[]", "list of shapes");
    return luaL_gsub(lua, text, "|", " or a ");
}

static const char *advice(Types wanted, Types given) {
    const Types point = (Types)1 << SHAPE_POINT;
    const Types vector = (Types)1 << SHAPE_VECTOR;
    if (given == point && (wanted & vector)) {
        return " The vector from p to q is q - p.";
    }
    if (given == vector && (wanted & point)) {
        return " A point plus a vector is a point: ORIGIN + v.";
    }
    if (given == TYPE_OF_LUA(LUA_TNUMBER) && (wanted & (point | vector))) {
        return wanted & point ? " Wrap coordinates as point(x, y, z)."
                              : " Wrap coordinates as vector(x, y, z).";
    }
    if (given == TYPE_OF_LUA(LUA_TFUNCTION)) {
        return " Call the function, with brackets, to get its result.";
    }
    if ((given & TYPE_SHAPES) && (wanted & (Types)1 << SHAPE_SOLID)) {
        const Types flat =
            (Types)1 << SHAPE_POLYGON | (Types)1 << SHAPE_CIRCLE | (Types)1 << SHAPE_REGION;
        return given & flat ? " To give a flat shape thickness, use extrude(shape, v)."
               : given == (Types)1 << SHAPE_SPHERE ? " A solid ball is ellipsoid(centre, r)."
                                                   : "";
    }
    if ((given & TYPE_SHAPES) && (wanted & TYPE_OF_LUA(LUA_TTABLE))) {
        return " Several things make one list inside braces: {a, b, c}.";
    }
    if (given == TYPE_OF_LUA(LUA_TNIL)) {
        return " nil means no value: look for a missing return, or a place outside a list "
               "(lists start at 1).";
    }
    return "";
}

static int wrong_arguments(lua_State *lua, const Signature *signature, int first, int given) {
    const Form *form = &signature->forms[0];
    int best = -1;
    for (int i = 0; i < signature->form_count; i++) {
        const Form *other = &signature->forms[i];
        int merit = 2 * suited(lua, other, first) + (other->count == given);
        if (merit > best) {
            best = merit;
            form = other;
        }
    }
    int at = suited(lua, form, first);
    if (at == form->count) {
        return value_error(lua, "%d arguments are too many. Write %s.", given,
                           push_usage(lua, signature));
    }
    const Parameter *parameter = &form->parameters[at];
    const char *help = advice(parameter->types, type_at(lua, first + at));
    const char *found = value_describe(lua, first + at);
    const char *name = lua_pushlstring(lua, parameter->name.start, (size_t)parameter->name.length);
    const char *wanted = push_type(lua, parameter->type);
    return value_error(lua, "%s should be a %s, but it is %s.%s Usage: %s.", name, wanted, found,
                       help, push_usage(lua, signature));
}

static void require_finite(lua_State *lua, const Form *form, int first) {
    for (int i = 0; i < form->count; i++) {
        if (lua_type(lua, first + i) == LUA_TNUMBER && !isfinite(lua_tonumber(lua, first + i))) {
            Word name = form->parameters[i].name;
            value_error(lua, "%s is %s", lua_pushlstring(lua, name.start, (size_t)name.length),
                        isnan(lua_tonumber(lua, first + i))
                            ? "NaN (not a number), which comes from 0 / 0 or the square root of a "
                              "negative number."
                            : "infinite, which usually comes from dividing by zero.");
        }
    }
}

static bool called_with_dot(lua_State *lua) {
    lua_Debug call;
    if (!lua_getstack(lua, 0, &call) || !lua_getinfo(lua, "nt", &call)) {
        return false;
    }
    return strcmp(call.namewhat, "field") == 0;
}

int arguments_check(lua_State *lua, const Signature *signature) {
    bool method = signature->kind == ENTRY_METHOD;
    int first = method ? 2 : 1;
    int top = lua_gettop(lua);
    while (top >= first && lua_isnil(lua, top)) {
        top--;
    }
    int given = top - first + 1;
    bool owned = !method || (type_at(lua, 1) & signature->owners);
    for (int i = 0; owned && i < signature->form_count; i++) {
        const Form *form = &signature->forms[i];
        if ((given <= form->count || form->endless) && suited(lua, form, first) == form->count) {
            require_finite(lua, form, first);
            return given < form->count ? given : form->count;
        }
    }
    if (method && (!owned || called_with_dot(lua))) {
        return value_error(lua, "call it with a colon (:), not a dot (.), as in %s.",
                           push_usage(lua, signature));
    }
    return wrong_arguments(lua, signature, first, given);
}

Path arguments_path(lua_State *lua, int index) {
    size_t count = lua_rawlen(lua, index);
    budget_charge(lua, 5 * (int64_t)(count & INT32_MAX));
    if (lua_rawgeti(lua, index, 0) != LUA_TNIL) {
        value_error(lua,
                    "the list has an item at index 0, which would be left out. Lists start at 1.");
    }
    lua_pop(lua, 1);
    Vector *points = lua_newuserdatauv(lua, (count & INT32_MAX) * sizeof(Vector), 0);
    for (size_t i = 0; i < count; i++) {
        lua_rawgeti(lua, index, (lua_Integer)i + 1);
        const Shape *shape = value_test(lua, -1);
        if (!shape || shape->kind != SHAPE_POINT || i >= (count & INT32_MAX)) {
            const char *help = advice((Types)1 << SHAPE_POINT, type_at(lua, -1));
            value_error(lua, "item %d of the list should be a point, but it is %s.%s", (int)i + 1,
                        value_describe(lua, -1), help);
            break;
        }
        points[i] = shape->point;
        lua_pop(lua, 1);
    }
    return (Path){points, count};
}
