/* A curve's parts, the curves that can be made from it, and aids for drawing it. */
#include "geometry/curve/edit.h"
#include "geometry/curve/measure.h"
#include "script/api/curves/operand.h"

enum { TEETH = 60, MOST_TEETH = 10000 };

#define LONGEST_TOOTH 0.2 /* of the curve's size */

static Curve own_curve(lua_State *lua) {
    Curve curve = curve_view(value_test(lua, 1)->block);
    budget_charge(lua, 4 * (int64_t)(curve.knots.count + curve.knots.degree * curve.knots.degree));
    return curve;
}

static int degree(lua_State *lua) {
    lua_pushinteger(lua, (lua_Integer)curve_view(value_test(lua, 1)->block).knots.degree);
    return 1;
}

static Path push_controls(lua_State *lua) {
    Curve curve = own_curve(lua);
    Vector *list = lua_newuserdatauv(lua, curve.knots.count * sizeof *list, 0);
    for (size_t i = 0; i < curve.knots.count; i++) {
        list[i] = curve.controls[i].point;
    }
    return (Path){list, curve.knots.count};
}

static int points(lua_State *lua) {
    Path path = push_controls(lua);
    return value_push_points(lua, path.points, path.count);
}

static int push_numbers(lua_State *lua, bool weighing) {
    Curve curve = own_curve(lua);
    lua_newtable(lua);
    for (size_t i = 0; i < curve.knots.count + (weighing ? 0 : curve.knots.degree + 1); i++) {
        value_push_number(lua, weighing ? curve.controls[i].weight : curve.knots.values[i]);
        lua_rawseti(lua, -2, (lua_Integer)i + 1);
    }
    return 1;
}

static int weights(lua_State *lua) {
    return push_numbers(lua, true);
}

static int knots(lua_State *lua) {
    return push_numbers(lua, false);
}

static int from(lua_State *lua) {
    Curve curve = own_curve(lua);
    return value_push_point(lua, curve_end(&curve, false));
}

static int to(lua_State *lua) {
    Curve curve = own_curve(lua);
    return value_push_point(lua, curve_end(&curve, true));
}

static int closed(lua_State *lua) {
    Curve curve = own_curve(lua);
    lua_pushboolean(lua, curve_is_closed(&curve));
    return 1;
}

static int bounds(lua_State *lua) {
    budget_charge(lua, 100 * (int64_t)shape_weight(value_test(lua, 1)));
    Bounds box = shape_bounds(value_test(lua, 1));
    value_push_point(lua, box.low);
    return 1 + value_push_point(lua, box.high);
}

static int trim(lua_State *lua) {
    Work work;
    Curve curve = operand_curve(lua, 1, &work);
    Domain range = {operand_parameter(lua, 2, &curve), operand_parameter(lua, 3, &curve)};
    if (range.start >= range.end) {
        value_error(lua, "from should be less than to. For the other direction, add :reversed().");
    }
    Shape made;
    GeometryStatus status = curve_trim(&curve, range, &made);
    return operand_push(lua, &work, status, made);
}

static int reversed(lua_State *lua) {
    Work work;
    Curve curve = operand_curve(lua, 1, &work);
    Shape made;
    GeometryStatus status = curve_reverse(&curve, &made);
    return operand_push(lua, &work, status, made);
}

static int offset(lua_State *lua) {
    Work work;
    Curve curve = operand_curve(lua, 1, &work);
    Vector normal = operand_normal(lua, 3, &curve);
    Shape made;
    GeometryStatus status = curve_offset(&curve, lua_tonumber(lua, 2), normal, &made);
    if (status == GEOMETRY_BROKEN) {
        operand_charge(lua, &work);
        value_error(lua, "the curve turns straight back on itself, so its offset would have a gap. "
                         "Trim it at that point, and offset each part.");
    }
    return operand_push(lua, &work, status, made);
}

static int insert_knot(lua_State *lua) {
    Work work;
    Curve curve = operand_curve(lua, 1, &work);
    double t = operand_parameter(lua, 2, &curve);
    size_t times =
        lua_isnoneornil(lua, 3) ? 1 : operand_count(lua, 3, "times", 1, SPLINE_MOST_DEGREE);
    Shape made;
    GeometryStatus status = curve_insert_knot(&curve, t, times, &made);
    if (status == GEOMETRY_BAD_SPLINE) {
        operand_charge(lua, &work);
        value_error(lua,
                    "a new knot should lie between the curve's ends, and come no more often than "
                    "the degree, which is %d.",
                    (int)curve.knots.degree);
    }
    return operand_push(lua, &work, status, made);
}

static int elevate(lua_State *lua) {
    Work work;
    Curve curve = operand_curve(lua, 1, &work);
    size_t by = lua_isnoneornil(lua, 2) ? 1 : operand_count(lua, 2, "by", 0, SPLINE_MOST_DEGREE);
    if (curve.knots.degree + by > SPLINE_MOST_DEGREE) {
        value_error(lua, "the highest degree is %d.", SPLINE_MOST_DEGREE);
    }
    Shape made;
    GeometryStatus status = curve_elevate(&curve, curve.knots.degree + by, &made);
    return operand_push(lua, &work, status, made);
}

static int control_polygon(lua_State *lua) {
    Path path = push_controls(lua);
    value_push_points(lua, path.points, path.count);
    value_push(lua, (Shape){.kind = SHAPE_POLYLINE, .path = path});
    lua_rawseti(lua, -2, (lua_Integer)path.count + 1);
    return 1;
}

static int comb(lua_State *lua) {
    Work work;
    lua_settop(lua, 3);
    Curve curve = operand_curve(lua, 1, &work);
    size_t count = 1 + (lua_isnil(lua, 3) ? TEETH : operand_count(lua, 3, "n", 1, MOST_TEETH));
    double *places = lua_newuserdatauv(lua, count * sizeof *places, 0);
    Vector *tips = lua_newuserdatauv(lua, count * sizeof *tips, 0);
    double whole = curve_length(&curve, curve_domain(&curve)), sharpest = 0;
    for (size_t i = 0; i < count; i++) {
        places[i] = whole * (double)i / (double)(count - 1);
    }
    curve_find_lengths(&curve, places, count);
    for (size_t i = 0; i < count; i++) {
        if (!curve_bend(&curve, places[i], false, &tips[i])) {
            tips[i] = (Vector){0, 0, 0};
        }
        sharpest = fmax(sharpest, vector_length(tips[i]));
        operand_charge(lua, &work);
    }
    double scale = luaL_optnumber(
        lua, 2, sharpest > 0 ? LONGEST_TOOTH * curve_size(curve_hull(&curve)) / sharpest : 0);
    lua_newtable(lua);
    for (size_t i = 0; i < count; i++) {
        Vector root = curve_at(&curve, places[i]);
        tips[i] = vector_along(root, tips[i], -scale);
        value_push(lua, (Shape){.kind = SHAPE_SEGMENT, .segment = {root, tips[i]}});
        lua_rawseti(lua, -2, (lua_Integer)i + 1);
    }
    operand_charge(lua, &work);
    value_push(lua, (Shape){.kind = SHAPE_POLYLINE, .path = {tips, count}});
    lua_rawseti(lua, -2, (lua_Integer)count + 1);
    return 1;
}

const Entry curve_edits_entries[] = {
    {"curve.from -> point", "Where it starts.",
     "print(arc(ORIGIN, 2, 0, 90).from) --> point(2, 0, 0)", from},
    {"curve.to -> point", "Where it ends.", "print(arc(ORIGIN, 2, 0, 90).to) --> point(0, 2, 0)",
     to},
    {"curve.closed -> boolean", "Whether it ends where it starts.",
     "print(ellipse(ORIGIN, 3, 2).closed) --> true", closed},
    {"curve.degree -> number", "Its degree as a NURBS curve, which is how every curve is kept.",
     "print(arc(ORIGIN, 2, 0, 90).degree) --> 2", degree},
    {"curve.points -> point[]", "A new list of its control points as a NURBS curve.",
     "print(arc(ORIGIN, 2, 0, 90).points[2]) --> point(2, 2, 0)", points},
    {"curve.weights -> number[]", "A new list of its control points' weights.",
     "print(arc(ORIGIN, 2, 0, 90).weights[1]) --> 1.0", weights},
    {"curve.knots -> number[]", "A new list of its knots, in the long form.",
     "print(#arc(ORIGIN, 2, 0, 90).knots) --> 6", knots},
    {"curve:bounds() -> point, point",
     "The lowest and highest corners of the smallest box round it.",
     "local _, high = ellipse(ORIGIN, 3, 2):bounds()\nprint(high) --> point(3, 2, 0)", bounds},
    {CURVE_LIKE ":trim(from: number, to: number) -> curve",
     "The part between two parameters. Each point keeps its t.",
     "print(circle(ORIGIN, 2):trim(0.25, 0.5).to) --> point(-2, 0, 0)", trim},
    {CURVE_LIKE ":reversed() -> curve", "The same shape as a curve that runs the other way.",
     "print(arc(ORIGIN, 2, 0, 90):reversed():at(0)) --> point(0, 2, 0)", reversed},
    {"curve|circle|segment:offset(distance: number, normal?: vector) -> curve",
     "The curve that keeps a distance to the left of a flat one, seen from above or from the tip "
     "of the normal; negative for the right. Corners are rounded outside and cut back inside.",
     "print(arc(ORIGIN, 3, 0, 90):offset(1).from) --> point(2, 0, 0)", offset},
    {"curve:insert_knot(t: number, times?: number) -> curve",
     "The same curve with one more knot, and so one more control point.",
     "print(bezier({ORIGIN, point(2, 4), point(4, 0)}):insert_knot(0.5).points[2]) --> point(1, 2, "
     "0)",
     insert_knot},
    {"curve:elevate(by?: number) -> curve",
     "The same curve with its degree raised by 1, or by more.",
     "print(bezier({ORIGIN, point(2, 4)}):elevate().points[2]) --> point(1, 2, 0)", elevate},
    {"curve:control_polygon() -> shape[]",
     "Its control points and the polyline through them, to draw.",
     "local c = bezier({ORIGIN, point(1, 3), point(4, 3), point(5, "
     "0)})\ndraw(c)\ndraw(c:control_polygon(), \"grey dashed\")",
     control_polygon},
    {"curve|circle:comb(scale?: number, n?: number) -> shape[]",
     "A curvature comb to draw: teeth at n equal steps, each as long as the curvature times the "
     "scale, and a polyline along their tips.",
     "local c = ellipse(ORIGIN, 3, 2)\ndraw(c)\ndraw(c:comb(), \"sky thin\")", comb},
    {0}};
