#include "script/api/curves/operand.h"

#include <stdio.h>
#include <string.h>

#include "geometry/curve/edit.h"
#include "geometry/curve/make.h"
#include "geometry/curve/measure.h"
#include "geometry/surface/make.h"
#include "script/ordering.h"

Curve operand_curve(lua_State *lua, int index, Work *work) {
    const Shape *shape = value_test(lua, index);
    if (shape->kind != SHAPE_CURVE) {
        Shape made;
        budget_charge(lua, 60 + 12 * (int64_t)shape_weight(shape));
        GeometryStatus status = curve_of_shape(shape, &made);
        value_push_made(lua, status, made);
        lua_replace(lua, index);
    }
    Curve curve = curve_view(value_test(lua, index)->block);
    *work = value_work(lua);
    curve.work = work;
    return curve;
}

const Shape *operand_surface(lua_State *lua, int index) {
    if (value_test(lua, index)->kind == SHAPE_SPHERE) {
        Shape made;
        budget_charge(lua, 300);
        GeometryStatus status = surface_sphere(value_test(lua, index)->sphere, &made);
        value_push_made(lua, status, made);
        lua_replace(lua, index);
    }
    return value_test(lua, index);
}

void operand_charge(lua_State *lua, Work *work) {
    /* An answer that was cut short must never be used, so the script stops here for certain. */
    budget_charge(lua, work_exhausted(work) ? INT64_MAX : work->spent);
    *work = value_work(lua);
}

int operand_push(lua_State *lua, Work *work, GeometryStatus status, Shape made) {
    if (status != GEOMETRY_OK || work_exhausted(work)) {
        curve_free(&made);
        operand_charge(lua, work);
    }
    value_push_made(lua, status, made);
    operand_charge(lua, work);
    return 1;
}

const char *operand_figure(lua_State *lua, double number) {
    char text[32];
    snprintf(text, sizeof text, "%.10g", number + 0.0);
    return lua_pushstring(lua, text);
}

double operand_parameter(lua_State *lua, int index, const Curve *curve) {
    Domain domain = curve_domain(curve);
    double t = lua_tonumber(lua, index), slack = CURVE_MEETING * (domain.end - domain.start);
    if (t < domain.start - slack || t > domain.end + slack) {
        const char *given = operand_figure(lua, t), *start = operand_figure(lua, domain.start);
        value_error(lua,
                    "t is %s, but this curve runs from t = %s to t = %s. c:domain() gives those "
                    "two numbers.",
                    given, start, operand_figure(lua, domain.end));
    }
    return fmin(fmax(t, domain.start), domain.end);
}

size_t operand_count(lua_State *lua, int index, const char *name, int least, int most) {
    double number = lua_tonumber(lua, index);
    if (!(number >= least && number <= most && number == floor(number))) {
        value_error(lua, "%s should be a whole number from %d to %d, but it is %s.", name, least,
                    most, operand_figure(lua, number));
        return (size_t)least;
    }
    return (size_t)number;
}

Vector operand_direction(lua_State *lua, int index, const char *name) {
    const Shape *shape = value_test(lua, index);
    Vector unit = {0, 0, 1};
    if (!shape || shape->kind != SHAPE_VECTOR) {
        value_error(lua, "%s should be a vector, but it is %s.", name, value_describe(lua, index));
    } else if (!vector_unit(shape->vector, &unit)) {
        value_error(lua, "%s has length 0, so it points nowhere.", name);
    }
    return unit;
}

Vector operand_normal(lua_State *lua, int index, const Curve *curve) {
    Vector normal;
    if (!curve_plane_normal(curve, &normal)) {
        value_error(lua, "this needs a flat curve, but the points do not lie in one plane.");
    }
    if (lua_isnoneornil(lua, index)) {
        return normal;
    }
    normal = operand_direction(lua, index, "normal");
    Bounds hull = curve_hull(curve);
    for (size_t i = 1; i < curve->knots.count; i++) {
        Vector offset = vector_subtract(curve->controls[i].point, curve->controls[0].point);
        if (fabs(vector_dot(offset, normal)) >
            CURVE_JOINT_GAP * curve_size(hull) + curve_touching(hull)) {
            value_error(lua, "the normal should stand square to the curve's plane. Leave it out to "
                             "have it found for you.");
        }
    }
    return normal;
}

void operand_check_options(lua_State *lua, int options, const char *const *names) {
    if (!lua_istable(lua, options)) {
        return;
    }
    ordering_push_keys(lua, options);
    for (lua_Integer i = 1; lua_rawgeti(lua, -1, i) != LUA_TNIL; i++) {
        const char *key = lua_type(lua, -1) == LUA_TSTRING ? lua_tostring(lua, -1) : NULL;
        const char *const *name = names;
        while (*name && (!key || strcmp(*name, key) != 0)) {
            name++;
        }
        if (!*name) {
            const char *choices = names[0];
            luaL_checkstack(lua, 24, NULL);
            for (name = names + 1; *name; name++) {
                choices = lua_pushfstring(lua, "%s%s%s", choices, name[1] ? ", " : " or ", *name);
            }
            value_error(lua, "%s is not an option. Write {name = value}, where the name is %s.",
                        key ? lua_pushfstring(lua, "'%s'", key) : "a value without a name",
                        choices);
        }
        lua_pop(lua, 1);
    }
    lua_pop(lua, 2);
}

bool operand_option(lua_State *lua, int options, const char *name, int type) {
    luaL_checkstack(lua, 12, NULL);
    if (!lua_istable(lua, options)) {
        lua_pushnil(lua);
        return false;
    }
    lua_pushstring(lua, name);
    int found = lua_rawget(lua, options);
    if (found != LUA_TNIL && found != type) {
        value_error(lua, "%s should be %s, but it is %s.", name,
                    type == LUA_TBOOLEAN  ? "true or false"
                    : type == LUA_TNUMBER ? "a number"
                    : type == LUA_TTABLE  ? "a list, in braces"
                                          : "a vector",
                    value_describe(lua, -1));
    }
    return found != LUA_TNIL;
}

bool operand_flag(lua_State *lua, int options, const char *name) {
    bool set = operand_option(lua, options, name, LUA_TBOOLEAN) && lua_toboolean(lua, -1);
    lua_pop(lua, 1);
    return set;
}
