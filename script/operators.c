#include "script/operators.h"

#include "geometry/tolerance.h"
#include "script/api.h"
#include "script/arguments.h"
#include "script/budget.h"
#include "script/printing.h"
#include "script/solids.h"

typedef enum { NUMBER, POINT, VECTOR, FRAME, SHAPE, NOTHING, FUNCTION, OTHER } Operand;

enum { OPERATOR_STEPS = 16 };

static Operand operand_at(lua_State *lua, int index) {
    const Shape *shape = value_test(lua, index);
    if (shape) {
        return shape->kind == SHAPE_POINT    ? POINT
               : shape->kind == SHAPE_VECTOR ? VECTOR
               : shape->kind == SHAPE_FRAME  ? FRAME
                                             : SHAPE;
    }
    int type = lua_type(lua, index);
    return type == LUA_TNUMBER     ? NUMBER
           : type == LUA_TNIL      ? NOTHING
           : type == LUA_TFUNCTION ? FUNCTION
                                   : OTHER;
}

static const char *advice(char sign, Operand a, Operand b) {
    bool sum = sign == '+' || sign == '-';
    if (a == NOTHING || b == NOTHING) {
        return "nil means no value: look for a missing return, or a place outside a list (lists "
               "start at 1).";
    }
    if (a == FUNCTION || b == FUNCTION) {
        return "Call the function to get its result, with a colon and brackets: v:length().";
    }
    if (sign == '+' && a == POINT && b == POINT) {
        return "Points are places, and two places cannot be added. Add a vector to a point "
               "instead: q - p is the vector from p to q, so p + (q - p) is q.";
    }
    if (sign == '-' && a == VECTOR && b == POINT) {
        return "A place cannot be taken from a move. To move the point backwards, write p - v.";
    }
    if (sum && (a == NUMBER || b == NUMBER) && a + b <= VECTOR) {
        return "A number has no direction. Give it one, as in 2 * X or vector(2, 0, 0).";
    }
    if (!sum && b == FRAME) {
        return "The frame goes on the left: f * thing.";
    }
    if (a == FRAME || b == FRAME) {
        return "A frame works only with *, on a shape or a list of shapes: f * thing.";
    }
    if (!sum && (a == POINT || b == POINT)) {
        return "A point is a place, so it has no size to change. Work with a vector such as "
               "q - p, then add that to a point.";
    }
    if (!sum && b == VECTOR) {
        return sign == '*' && a == VECTOR
                   ? "Vectors have two products: u:dot(v) is a number and u:cross(v) a vector."
                   : "Divide by a number, such as v:length().";
    }
    return "To move a shape write translation(v) * shape, and to resize it scaling(s) * shape.";
}

static int meaningless(lua_State *lua, char sign) {
    const char *help = advice(sign, operand_at(lua, 1), operand_at(lua, 2));
    const Shape *a = value_test(lua, 1), *b = value_test(lua, 2);
    if (a && b && a->kind == SHAPE_SOLID && b->kind == SHAPE_SOLID) {
        help = "Combine solids with union(a, b), subtract(a, b) or intersect(a, b).";
    }
    const char *left = value_describe(lua, 1);
    return luaL_error(lua, "%s %c %s has no meaning. %s", left, sign, value_describe(lua, 2), help);
}

static int add(lua_State *lua) {
    budget_charge(lua, OPERATOR_STEPS);
    Operand a = operand_at(lua, 1);
    Operand b = operand_at(lua, 2);
    if (!(a == VECTOR && (b == VECTOR || b == POINT)) && !(a == POINT && b == VECTOR)) {
        return meaningless(lua, '+');
    }
    Vector sum = vector_settle(arguments_vector(lua, 1), arguments_vector(lua, 2));
    return a == b ? value_push_vector(lua, sum) : value_push_point(lua, sum);
}

static int subtract(lua_State *lua) {
    budget_charge(lua, OPERATOR_STEPS);
    Operand a = operand_at(lua, 1);
    Operand b = operand_at(lua, 2);
    if (!(a == POINT && (b == VECTOR || b == POINT)) && !(a == VECTOR && b == VECTOR)) {
        return meaningless(lua, '-');
    }
    Vector rest =
        vector_settle(arguments_vector(lua, 1), vector_scale(arguments_vector(lua, 2), -1));
    return a == b ? value_push_vector(lua, rest) : value_push_point(lua, rest);
}

static double factor_at(lua_State *lua, int index) {
    double factor = lua_tonumber(lua, index);
    if (!isfinite(factor)) {
        luaL_error(lua, "a vector cannot be scaled by %s. That comes from dividing by zero%s.",
                   isnan(factor) ? "NaN (not a number)" : "infinity",
                   isnan(factor) ? ", or from the square root of a negative number" : "");
    }
    return factor;
}

static int multiply(lua_State *lua) {
    budget_charge(lua, OPERATOR_STEPS);
    Operand a = operand_at(lua, 1);
    Operand b = operand_at(lua, 2);
    if (a == FRAME && (value_test(lua, 2) || lua_istable(lua, 2))) {
        return api_call_method(lua, b == FRAME ? "compose" : "place");
    }
    if (!(a == VECTOR && b == NUMBER) && !(a == NUMBER && b == VECTOR)) {
        return meaningless(lua, '*');
    }
    int at = a == VECTOR ? 1 : 2;
    return value_push_vector(lua, vector_scale(arguments_vector(lua, at), factor_at(lua, 3 - at)));
}

static int divide(lua_State *lua) {
    budget_charge(lua, OPERATOR_STEPS);
    if (operand_at(lua, 1) != VECTOR || operand_at(lua, 2) != NUMBER) {
        return meaningless(lua, '/');
    }
    Vector v = arguments_vector(lua, 1);
    double divisor = factor_at(lua, 2);
    if (divisor == 0) {
        return luaL_error(lua, "this divides a vector by zero. Test for that case first, with if.");
    }
    return value_push_vector(lua, (Vector){v.x / divisor, v.y / divisor, v.z / divisor});
}

static int negate(lua_State *lua) {
    budget_charge(lua, OPERATOR_STEPS);
    if (operand_at(lua, 1) != VECTOR) {
        return luaL_error(lua, "%s has no negative; only numbers and vectors do.",
                          value_describe(lua, 1));
    }
    return value_push_vector(lua, vector_scale(arguments_vector(lua, 1), -1));
}

enum { STEPS_TO_MATCH_A_WEIGHT = 600 };

static int equal(lua_State *lua) {
    const Shape *a = value_test(lua, 1);
    const Shape *b = value_test(lua, 2);
    bool curves = a && b && a->kind == SHAPE_CURVE && b->kind == SHAPE_CURVE;
    budget_charge(
        lua, curves ? STEPS_TO_MATCH_A_WEIGHT * (int64_t)(shape_weight(a) + shape_weight(b)) : 0);
    bool paths = a && b && shape_has_block(a) && shape_has_block(b);
    budget_charge(lua,
                  OPERATOR_STEPS + (paths ? 20 * (int64_t)(shape_weight(a) + shape_weight(b)) : 0));
    Tolerance tolerance;
    if (a && b && a->kind == SHAPE_SOLID) {
        bool bounded = tolerance_between(a, b, &tolerance) == GEOMETRY_OK;
        lua_pushboolean(
            lua,
            solids_match(lua, a, b, (MatchRule){.distance = bounded ? tolerance.distance : 0}));
        return 1;
    }
    lua_pushboolean(lua, a && b && a->kind == b->kind && match_equal(a, b));
    return 1;
}

static int order(lua_State *lua) {
    const char *left = value_describe(lua, 1);
    return luaL_error(lua,
                      "%s and %s cannot be compared with < or >. Compare numbers, such as "
                      "v:length() or p.x.",
                      left, value_describe(lua, 2));
}

static int power(lua_State *lua) {
    return luaL_error(lua, "^ works only on numbers, such as v.x or v:length().");
}

static int count(lua_State *lua) {
    const Shape *shape = value_test(lua, 1);
    return luaL_error(lua, "# counts the items of a list, and this is %s. %s",
                      value_describe(lua, 1),
                      shape->kind == SHAPE_CURVE ? "Its length is c:length()."
                      : shape_has_path(shape)    ? "Its corners are the list .points."
                                                 : "A vector's length is v:length().");
}

static int assign(lua_State *lua) {
    return luaL_error(lua, "%s cannot be changed once it is made. Make a new one instead.",
                      value_describe(lua, 1));
}

static int join(lua_State *lua) {
    printing_push(lua, 1);
    printing_push(lua, 2);
    lua_concat(lua, 2);
    return 1;
}

static int to_string(lua_State *lua) {
    printing_push_plain(lua, 1, 14);
    return 1;
}

void operators_push_metatable(lua_State *lua) {
    static const luaL_Reg methods[] = {{"__add", add},
                                       {"__sub", subtract},
                                       {"__mul", multiply},
                                       {"__div", divide},
                                       {"__unm", negate},
                                       {"__eq", equal},
                                       {"__lt", order},
                                       {"__le", order},
                                       {"__pow", power},
                                       {"__len", count},
                                       {"__newindex", assign},
                                       {"__concat", join},
                                       {"__tostring", to_string},
                                       {0}};
    luaL_newlib(lua, methods);
    lua_pushliteral(lua, "shape");
    lua_setfield(lua, -2, "__metatable");
    lua_pushliteral(lua, "shape");
    lua_setfield(lua, -2, "__name");
}
