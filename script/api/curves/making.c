/* The ways to make a curve. */
#include "geometry/curve/draft.h"
#include "geometry/curve/edit.h"
#include "geometry/curve/make.h"
#include "script/api/curves/operand.h"

enum { STEPS_A_POINT = 40, STEPS_AN_ARC = 150 };

static int push_view(lua_State *lua, Knots knots, const Control *controls) {
    Shape made;
    GeometryStatus status = curve_make(&(Curve){.knots = knots, .controls = controls}, &made);
    return value_push_made(lua, status, made);
}

static Path read_points(lua_State *lua, bool closed) {
    Path path = arguments_path(lua, 1);
    budget_charge(lua, STEPS_A_POINT * (int64_t)path.count);
    if (path.count < 2U + closed) {
        value_error(lua, "this needs at least %d points, but the list has %d.", 2 + closed,
                    (int)path.count);
    }
    value_require(lua, path.count > CURVE_MOST_POINTS ? GEOMETRY_TOO_INTRICATE : GEOMETRY_OK);
    return path;
}

/* Of the list on top of the stack. */
static double number_in(lua_State *lua, const char *name, size_t index) {
    if (lua_rawgeti(lua, -1, (lua_Integer)index + 1) != LUA_TNUMBER) {
        value_error(lua, "%s %d should be a number, but it is %s.", name, (int)index + 1,
                    value_describe(lua, -1));
    }
    double number = lua_tonumber(lua, -1);
    lua_pop(lua, 1);
    return number;
}

/* A count past the last point goes round again. */
static Control *read_controls(lua_State *lua, Path path, size_t count) {
    Control *controls = lua_newuserdatauv(lua, count * sizeof *controls, 0);
    bool weighted = operand_option(lua, 2, "weights", LUA_TTABLE);
    if (weighted && lua_rawlen(lua, -1) != path.count) {
        value_error(lua, "%d points need %d weights, one each, but the list has %d.",
                    (int)path.count, (int)path.count, (int)lua_rawlen(lua, -1));
    }
    for (size_t i = 0; i < count; i++) {
        double weight = weighted ? number_in(lua, "weight", i % path.count) : 1;
        if (!(weight >= SPLINE_LEAST_WEIGHT && weight <= 1 / SPLINE_LEAST_WEIGHT)) {
            value_error(lua, "weight %d is %s, but it should be more than 0, and not vast.",
                        (int)i + 1, operand_figure(lua, weight));
        }
        controls[i] = (Control){path.points[i % path.count], weight};
    }
    return controls;
}

static void read_knots(lua_State *lua, Knots knots, double *values) {
    int degree = (int)knots.degree, count = (int)knots.count, wanted = count + degree + 1;
    if (lua_rawlen(lua, -1) != (size_t)wanted) {
        value_error(
            lua,
            "%d points at degree %d need %d knots (points + degree + 1), but the list has %d.%s",
            count, degree, wanted, (int)lua_rawlen(lua, -1),
            lua_rawlen(lua, -1) + 2 == (size_t)wanted
                ? " If it is in the short form, repeat its first and last."
                : "");
    }
    for (size_t i = 0; i < (size_t)wanted; i++) {
        values[i] = number_in(lua, "knot", i);
    }
    size_t where = 0;
    KnotFault fault = spline_check(knots, &where);
    const char *knot = fault == KNOTS_VALID ? "" : operand_figure(lua, values[where]);
    if (fault == KNOTS_NOT_FINITE) {
        value_error(lua, "knot %d should be an ordinary number, but it is %s.", (int)where + 1,
                    knot);
    } else if (fault == KNOTS_DECREASING) {
        value_error(lua, "knots should never decrease, but knot %d is %s and the one before is %s.",
                    (int)where + 1, knot, operand_figure(lua, values[where - 1]));
    } else if (fault == KNOTS_NO_DOMAIN) {
        value_error(
            lua, "the curve runs from knot %d to knot %d, so they should differ, but both are %s.",
            degree + 1, count + 1, knot);
    } else if (fault == KNOTS_REPEATED) {
        value_error(lua,
                    "the knot %s comes too often. At degree %d, a knot may come up to %d times at "
                    "an end, and up to %d inside.",
                    knot, degree, degree + 1, degree);
    }
}

static int push_spline(lua_State *lua, Path path, size_t degree, bool closed) {
    size_t count = path.count + (closed ? degree : 0);
    const Control *controls = read_controls(lua, path, count);
    double *values = lua_newuserdatauv(lua, (count + degree + 1) * sizeof *values, 0);
    Knots knots = {values, degree, count};
    spline_uniform(degree, count, values);
    for (size_t i = 0; closed && i <= count + degree; i++) {
        values[i] = ((double)i - (double)degree) / (double)path.count;
    }
    if (operand_option(lua, 2, "knots", LUA_TTABLE)) {
        if (closed) {
            value_error(lua, "a closed curve has evenly spaced knots. Leave out knots or closed.");
        }
        read_knots(lua, knots, values);
    }
    return push_view(lua, knots, controls);
}

static int bezier(lua_State *lua) {
    lua_settop(lua, 2);
    operand_check_options(lua, 2, (const char *[]){"weights", NULL});
    Path path = read_points(lua, false);
    if (path.count > SPLINE_MOST_DEGREE + 1) {
        value_error(lua, "this takes up to %d points, and the list has %d. For more, use bspline.",
                    SPLINE_MOST_DEGREE + 1, (int)path.count);
    }
    return push_spline(lua, path, path.count - 1, false);
}

static int bspline(lua_State *lua) {
    lua_settop(lua, 2);
    operand_check_options(lua, 2, (const char *[]){"degree", "knots", "weights", "closed", NULL});
    bool closed = operand_flag(lua, 2, "closed");
    Path path = read_points(lua, closed);
    size_t degree = path.count > 3 || closed ? 3 : path.count - 1;
    if (operand_option(lua, 2, "degree", LUA_TNUMBER)) {
        degree = operand_count(lua, -1, "degree", 1, SPLINE_MOST_DEGREE);
    }
    if (degree >= path.count && !closed) {
        value_error(lua, "degree %d needs at least %d points, but the list has %d.", (int)degree,
                    (int)degree + 1, (int)path.count);
    }
    return push_spline(lua, path, degree, closed);
}

static int spline(lua_State *lua) {
    static const char *const names[] = {"start_tangent", "end_tangent", "closed", NULL};
    lua_settop(lua, 2);
    operand_check_options(lua, 2, names);
    bool closed = operand_flag(lua, 2, "closed");
    Path path = read_points(lua, closed);
    Vector tangents[2] = {{0}};
    for (int i = 0; i < 2; i++) {
        if (operand_option(lua, 2, names[i], LUA_TUSERDATA)) {
            tangents[i] = operand_direction(lua, -1, names[i]);
            if (closed) {
                value_error(lua, "a closed curve has no ends. Leave out %s or closed.", names[i]);
            }
        }
    }
    Shape made;
    GeometryStatus status = curve_interpolate(path, closed, tangents, &made);
    if (status == GEOMETRY_ZERO_DIRECTION) {
        value_error(lua, "two points in a row are the same. Give each once%s.",
                    closed ? ", and do not repeat the first at the end" : "");
    }
    return value_push_made(lua, status, made);
}

static int push_arc(lua_State *lua, double a, double b, int normal, Domain degrees) {
    Vector axis =
        lua_isnoneornil(lua, normal) ? (Vector){0, 0, 1} : operand_direction(lua, normal, "normal");
    value_require(lua, a > 0 && b > 0 ? GEOMETRY_OK : GEOMETRY_BAD_RADIUS);
    budget_charge(lua, STEPS_AN_ARC);
    Shape made;
    GeometryStatus status =
        curve_arc(curve_ellipse(arguments_vector(lua, 1), a, b, axis), degrees, &made);
    if (status == GEOMETRY_BAD_SPLINE) {
        value_error(lua, "the two angles should differ, and by no more than 360.");
    }
    return value_push_made(lua, status, made);
}

static int arc(lua_State *lua) {
    if (!value_test(lua, 2)) {
        double radius = lua_tonumber(lua, 2);
        return push_arc(lua, radius, radius, 5,
                        (Domain){lua_tonumber(lua, 3), lua_tonumber(lua, 4)});
    }
    Shape made;
    budget_charge(lua, STEPS_AN_ARC);
    GeometryStatus status = curve_arc_through(arguments_vector(lua, 1), arguments_vector(lua, 2),
                                              arguments_vector(lua, 3), &made);
    if (status == GEOMETRY_COLLINEAR) {
        value_error(lua, "the three points lie on one line, so no circle passes through them.");
    }
    return value_push_made(lua, status, made);
}

static int ellipse(lua_State *lua) {
    return push_arc(lua, lua_tonumber(lua, 2), lua_tonumber(lua, 3), 4, (Domain){0, 360});
}

static int push_conic(lua_State *lua, Vector from, Vector corner, Vector to, double weight) {
    return push_view(lua, (Knots){(double[]){0, 0, 0, 1, 1, 1}, 2, 3},
                     (Control[]){{from, 1}, {corner, weight}, {to, 1}});
}

static double positive(lua_State *lua, int index, const char *name) {
    if (lua_tonumber(lua, index) <= 0) {
        value_error(lua, "%s should be more than 0.", name);
    }
    return lua_tonumber(lua, index);
}

static int conic(lua_State *lua) {
    return push_conic(lua, arguments_vector(lua, 1), arguments_vector(lua, 2),
                      arguments_vector(lua, 3), positive(lua, 4, "weight"));
}

/* A conic that opens along y, from the point given first. */
static int push_bowl(lua_State *lua, double reach, double rim, double corner, double weight) {
    Vector origin = arguments_vector(lua, 1);
    return push_conic(lua, vector_add(origin, (Vector){-reach, rim, 0}),
                      vector_add(origin, (Vector){0, corner, 0}),
                      vector_add(origin, (Vector){reach, rim, 0}), weight);
}

static int parabola(lua_State *lua) {
    double focal = positive(lua, 2, "focal"), reach = positive(lua, 3, "reach");
    return push_bowl(lua, reach, reach * reach / (4 * focal), -reach * reach / (4 * focal), 1);
}

static int hyperbola(lua_State *lua) {
    double a = positive(lua, 2, "a"), b = positive(lua, 3, "b"), reach = positive(lua, 4, "reach");
    double weight = hypot(1, reach / a);
    return push_bowl(lua, reach, b * weight, b / weight, weight);
}

/* The script's function may raise an error, so the collector frees the draft. */
typedef struct {
    Draft draft;
    Work work;
    lua_State *lua;
    int64_t granted;
} Following;

/* The steps left at which a function that has used most of the script's work takes the blame. */
enum { LAST_STEPS = 20000 };

#define WILD_NEAR "near t = %s. Does it shoot off to infinity there, as in a division by zero?"

static int free_following(lua_State *lua) {
    draft_free(&((Following *)lua_touserdata(lua, 1))->draft);
    return 0;
}

static Vector call_function(void *context, double t) {
    Following *following = context;
    lua_State *lua = following->lua;
    work_add(&following->work, 10);
    operand_charge(lua, &following->work);
    int64_t left = following->work.limit, whole = host_of(lua)->limits.work;
    if (left < LAST_STEPS && following->granted - left > whole / 2) {
        budget_stop(lua, "following this function goes past the work limit of %I steps, " WILD_NEAR,
                    (lua_Integer)whole, operand_figure(lua, t));
    }
    lua_pushvalue(lua, 1);
    lua_pushnumber(lua, t);
    lua_call(lua, 1, 1);
    const Shape *shape = value_test(lua, -1);
    if (!shape || shape->kind != SHAPE_POINT) {
        const char *found = value_describe(lua, -1);
        value_error(lua, "the function should return a point, but at t = %s it gives %s.",
                    operand_figure(lua, t), found);
        return (Vector){0};
    }
    Vector point = shape->point;
    lua_pop(lua, 1);
    return point;
}

static int curve(lua_State *lua) {
    Work work;
    if (value_test(lua, 1)) {
        operand_curve(lua, 1, &work);
        lua_settop(lua, 1);
        return 1;
    }
    Domain domain = {luaL_optnumber(lua, 2, 0), luaL_optnumber(lua, 3, 1)};
    if (!(domain.start < domain.end && isfinite(domain.end - domain.start))) {
        value_error(lua, "from should be less than to. For the other direction, use :reversed().");
    }
    Following *following = lua_newuserdatauv(lua, sizeof *following, 0);
    *following =
        (Following){{.work = &following->work}, value_work(lua), lua, value_work(lua).limit};
    if (luaL_newmetatable(lua, "monge.following")) {
        lua_pushcfunction(lua, free_following);
        lua_setfield(lua, -2, "__gc");
    }
    lua_setmetatable(lua, -2);
    draft_add_sampled(&following->draft, call_function, following, domain, bounds_empty());
    if (following->draft.status == GEOMETRY_BROKEN) {
        value_error(lua, "the function jumps near t = %s, and a curve cannot have a gap.",
                    operand_figure(lua, following->draft.broken_at));
    }
    if (following->draft.status == GEOMETRY_TOO_INTRICATE) {
        value_error(lua, "following this function takes too many control points, " WILD_NEAR,
                    operand_figure(lua, following->draft.knots[following->draft.count]));
    }
    Shape made;
    GeometryStatus status = draft_to_curve(&following->draft, &made);
    return operand_push(lua, &following->work, status, made);
}

static int join(lua_State *lua) {
    size_t count = lua_rawlen(lua, 1), apart = 0;
    if (count == 0 || count > CURVE_MOST_POINTS) {
        return value_error(lua, "the list should hold from 1 to %d curves.", CURVE_MOST_POINTS);
    }
    Work work;
    lua_settop(lua, 1);
    Curve *parts = lua_newuserdatauv(lua, count * sizeof *parts, 0);
    lua_newtable(lua);
    for (size_t i = 0; i < count; i++) {
        lua_rawgeti(lua, 1, (lua_Integer)i + 1);
        if (!value_test(lua, 4) || !curve_accepts(value_test(lua, 4))) {
            value_error(lua, "item %d should be a curve, segment or polyline, but it is %s.",
                        (int)i + 1, value_describe(lua, 4));
        }
        parts[i] = operand_curve(lua, 4, &work);
        lua_rawseti(lua, 3, (lua_Integer)i + 1);
    }
    Shape made;
    GeometryStatus status = curve_join(parts, count, &apart, &made);
    if (status == GEOMETRY_BROKEN) {
        operand_charge(lua, &work);
        value_error(lua, "item %d does not start where item %d ends. Each must meet the next.",
                    (int)apart + 1, (int)apart);
    }
    return operand_push(lua, &work, status, made);
}

const Entry curves_entries[] = {
    {"bezier(points: point[], options?: table) -> curve",
     "A Bézier curve: it runs from the first control point to the last, and is pulled towards the "
     "others. The options may hold weights, one for each point.",
     "print(bezier({point(0, 0), point(1, 2), point(2, 0)}):at(0.5)) --> point(1, 1, 0)", bezier},
    {"bspline(points: point[], options?: table) -> curve",
     "A B-spline, or with weights a NURBS curve. The options are degree (3 if there are points "
     "enough), knots (points + degree + 1 of them; otherwise clamped and even on 0 to 1), weights, "
     "and closed.",
     "local c = bspline({point(0, 0), point(1, 2), point(3, 2), point(4, 0)}, {degree = "
     "2})\nprint(c:at(0.5)) --> point(2, 2, 0)",
     bspline},
    {"spline(points: point[], options?: table) -> curve",
     "A smooth cubic curve through every point. The options are start_tangent and end_tangent "
     "(vectors), and closed.",
     "local c = spline({point(0, 0), point(2, 1), point(4, 0)}, {start_tangent = "
     "Y})\nprint(c:tangent(0)) --> vector(0, 1, 0)",
     spline},
    {"arc(centre: point, r: number, from: number, to: number, normal?: vector) -> curve\narc(p: "
     "point, q: point, r: point) -> curve",
     "Part of a circle: from one angle to another, anticlockwise from X if the second is greater; "
     "or from p through q to r.",
     "print(arc(ORIGIN, 2, 0, 180):at(0.5)) --> point(0, 2, 0)", arc},
    {"ellipse(centre: point, a: number, b: number, normal?: vector) -> curve",
     "An ellipse that reaches a along x and b along y. It lies level unless a normal is given.",
     "print(ellipse(ORIGIN, 3, 2):at(0.25)) --> point(0, 2, 0)", ellipse},
    {"parabola(vertex: point, focal: number, reach: number) -> curve",
     "The parabola whose focus is a distance focal along y from its vertex, for a reach along x "
     "either side.",
     "print(parabola(ORIGIN, 1, 4).to) --> point(4, 4, 0)", parabola},
    {"hyperbola(centre: point, a: number, b: number, reach: number) -> curve",
     "The upper branch of the hyperbola (y/b)^2 - (x/a)^2 = 1, for a reach along x either side.",
     "print(hyperbola(ORIGIN, 4, 4, 3).to) --> point(3, 5, 0)", hyperbola},
    {"conic(p: point, corner: point, q: point, weight: number) -> curve",
     "The conic from p to q whose end tangents meet at the corner: part of an ellipse if the "
     "weight is under 1, a parabola at 1, and a hyperbola above.",
     "print(conic(point(0, 0), point(2, 4), point(4, 0), 3):at(0.5)) --> point(2, 3, 0)", conic},
    {"curve(f: function, from?: number, to?: number) -> curve\ncurve(thing: " CURVE_LIKE
     ") -> curve",
     "The curve of the points f(t), as t runs from one number to another (0 to 1 if they are left "
     "out); or a circle, segment or outline as a curve.",
     "draw(curve(function(t) return cylindrical(2, t, t / 360) end, 0, 720))", curve},
    {"join(parts: shape[]) -> curve",
     "One curve through curves, segments and polylines that meet end to end. Their domains follow "
     "one another too, so two Bézier curves run from 0 to 2.",
     "local c = join({segment(point(2, -3), point(2, 0)), arc(ORIGIN, 2, 0, 90)})\nprint(c:at(2)) "
     "--> point(0, 2, 0)",
     join},
    {0}};
