/* The ways to make a surface. */
#include "geometry/curve/make.h"
#include "geometry/surface/fit.h"
#include "geometry/surface/make.h"
#include "script/api/curves/operand.h"

static const char *const WAYS[2] = {"u", "v"};

/* The script's function may raise an error, so the collector frees the fit. */
typedef struct {
    Fit fit;
    Work work;
    lua_State *lua;
} Fitting;

static int free_fitting(lua_State *lua) {
    fit_free(&((Fitting *)lua_touserdata(lua, 1))->fit);
    return 0;
}

static const char *push_place(lua_State *lua, Uv at) {
    const char *u = operand_figure(lua, at.t[0]);
    return lua_pushfstring(lua, "u = %s, v = %s", u, operand_figure(lua, at.t[1]));
}

static Vector call_function(void *context, Uv at) {
    Fitting *fitting = context;
    lua_State *lua = fitting->lua;
    operand_charge(lua, &fitting->work);
    lua_pushvalue(lua, 1);
    lua_pushnumber(lua, at.t[0]);
    lua_pushnumber(lua, at.t[1]);
    lua_call(lua, 2, 1);
    const Shape *shape = value_test(lua, -1);
    Vector point = shape ? shape->point : (Vector){0};
    if (!shape || shape->kind != SHAPE_POINT) {
        const char *found = value_describe(lua, -1);
        value_error(lua, "at %s the function gives %s, but it should return a point.",
                    push_place(lua, at), found);
    }
    lua_pop(lua, 1);
    return point;
}

/* Reads the list on top of the stack, which must be of just so many numbers. */
static bool read_numbers(lua_State *lua, double *values, size_t count) {
    bool fits = lua_istable(lua, -1) && lua_rawlen(lua, -1) == count;
    for (size_t i = 0; fits && i < count; i++) {
        fits = lua_rawgeti(lua, -1, (lua_Integer)i + 1) == LUA_TNUMBER;
        values[i] = lua_tonumber(lua, -1);
        lua_pop(lua, 1);
    }
    return fits;
}

static int surface(lua_State *lua) {
    lua_settop(lua, 2);
    operand_check_options(lua, 2, (const char *[]){"u", "v", NULL});
    Fitting *fitting = lua_newuserdatauv(lua, sizeof *fitting, 0);
    *fitting = (Fitting){{.sample = call_function, .context = fitting, .work = &fitting->work},
                         value_work(lua),
                         lua};
    if (luaL_newmetatable(lua, "monge.fitting")) {
        lua_pushcfunction(lua, free_fitting);
        lua_setfield(lua, -2, "__gc");
    }
    lua_setmetatable(lua, -2);
    for (int way = 0; way < 2; way++) {
        double ends[2] = {0, 1};
        if (operand_option(lua, 2, WAYS[way], LUA_TTABLE) &&
            !(read_numbers(lua, ends, 2) && ends[0] < ends[1] && isfinite(ends[1] - ends[0]))) {
            value_error(lua, "%s should be two numbers, the smaller first, such as {0, 360}.",
                        WAYS[way]);
        }
        value_require(lua,
                      fit_begin(&fitting->fit, way, 1, ends, 2) ? GEOMETRY_OK : GEOMETRY_NO_MEMORY);
    }
    Shape made;
    GeometryStatus status = fit_surface(&fitting->fit, &made);
    fit_free(&fitting->fit);
    if (status == GEOMETRY_BROKEN) {
        value_error(lua,
                    "the function jumps, creases or ripples too finely near %s. Make the smooth "
                    "parts as separate surfaces.",
                    push_place(lua, fitting->fit.worst));
    }
    return operand_push(lua, &fitting->work, status, made);
}

/* Pushes the block that holds the controls. Each row runs along v. */
static Control *read_rows(lua_State *lua, size_t counts[2]) {
    counts[0] = lua_rawlen(lua, 1);
    counts[1] = lua_rawgeti(lua, 1, 1) == LUA_TTABLE ? lua_rawlen(lua, -1) : 0;
    if (counts[0] < 2 || counts[1] < 2) {
        value_error(lua, "this needs a list of 2 rows or more, each a list of 2 points or more: "
                         "{{a, b}, {c, d}}.");
    }
    bool vast = (double)counts[0] * (double)counts[1] > SURFACE_MOST_POINTS;
    value_require(lua, vast ? GEOMETRY_TOO_INTRICATE : GEOMETRY_OK);
    Control *controls = lua_newuserdatauv(lua, counts[0] * counts[1] * sizeof *controls, 0);
    double *weights = lua_newuserdatauv(lua, counts[1] * sizeof *weights, 0);
    bool weighted = operand_option(lua, 2, "weights", LUA_TTABLE);
    int top = lua_gettop(lua);
    for (size_t i = 0; i < counts[0]; i++) {
        if (lua_rawgeti(lua, 1, (lua_Integer)i + 1) != LUA_TTABLE ||
            lua_rawlen(lua, -1) != counts[1]) {
            value_error(lua, "row %d should be a list of %d points, as the first is.", (int)i + 1,
                        (int)counts[1]);
        }
        Path row = arguments_path(lua, top + 1);
        bool sound = !weighted || (lua_rawgeti(lua, top, (lua_Integer)i + 1) &&
                                   read_numbers(lua, weights, counts[1]));
        for (size_t j = 0; sound && j < counts[1]; j++) {
            controls[i * counts[1] + j] = (Control){row.points[j], weighted ? weights[j] : 1};
            sound = !weighted || weights[j] > 0;
        }
        if (!sound) {
            value_error(lua, "row %d of the weights should be a list of %d numbers above 0.",
                        (int)i + 1, (int)counts[1]);
        }
        lua_settop(lua, top);
    }
    return controls;
}

static Knots push_knots(lua_State *lua, int way, size_t degree, size_t count) {
    const char *name = way ? "v_knots" : "u_knots";
    if (degree >= count || degree > SPLINE_MOST_DEGREE) {
        value_error(lua,
                    "with %d points along %s, the degree cannot be %d. It must be less than "
                    "the number of points, and at most %d.",
                    (int)count, WAYS[way], (int)degree, SPLINE_MOST_DEGREE);
    }
    size_t wanted = count + degree + 1, where = 0;
    double *values = lua_newuserdatauv(lua, wanted * sizeof *values, 0);
    spline_uniform(degree, count, values);
    if (operand_option(lua, 2, name, LUA_TTABLE) && !read_numbers(lua, values, wanted)) {
        value_error(lua, "%s should be %d numbers: %d points + degree %d + 1.", name, (int)wanted,
                    (int)count, (int)degree);
    }
    Knots knots = {values, degree, count};
    if (spline_check(knots, &where) != KNOTS_VALID) {
        value_error(lua,
                    "%s goes wrong at knot %d. Knots should rise, and none may come more than %d "
                    "times, or once more at an end.",
                    name, (int)where + 1, (int)degree);
    }
    return knots;
}

static int push_patch(lua_State *lua, bool single) {
    size_t counts[2];
    Work work = value_work(lua);
    Surface net = {.controls = read_rows(lua, counts), .work = &work};
    for (int way = 0; way < 2; way++) {
        size_t degree = single || counts[way] < 4 ? counts[way] - 1 : 3;
        const char *name = way ? "v_degree" : "u_degree";
        if (operand_option(lua, 2, name, LUA_TNUMBER) ||
            operand_option(lua, 2, "degree", LUA_TNUMBER)) {
            degree = operand_count(lua, -1, "a degree", 1, SPLINE_MOST_DEGREE);
        }
        net.knots[way] = push_knots(lua, way, degree, counts[way]);
    }
    Shape made;
    GeometryStatus status = surface_make(&net, &made);
    return operand_push(lua, &work, status, made);
}

static int bezier_surface(lua_State *lua) {
    lua_settop(lua, 2);
    operand_check_options(lua, 2, (const char *[]){"weights", NULL});
    return push_patch(lua, true);
}

static int bspline_surface(lua_State *lua) {
    lua_settop(lua, 2);
    operand_check_options(
        lua, 2,
        (const char *[]){"degree", "u_degree", "v_degree", "u_knots", "v_knots", "weights", NULL});
    return push_patch(lua, false);
}

/* Of the list at index 1. A point is a section that stands still. */
static int lofted_surface(lua_State *lua) {
    static const double still[] = {0, 0, 1, 1};
    size_t count = lua_rawlen(lua, 1);
    if (count < 2 || count > SURFACE_MOST_POINTS) {
        return value_error(lua, "the list should hold 2 sections or more.");
    }
    Work work;
    Curve *sections = lua_newuserdatauv(lua, count * sizeof *sections, 0);
    Control *ends = lua_newuserdatauv(lua, 2 * count * sizeof *ends, 0);
    lua_createtable(lua, (int)count, 0); /* keeps the curves alive */
    for (size_t i = 0; i < count; i++) {
        lua_rawgeti(lua, 1, (lua_Integer)i + 1);
        const Shape *shape = value_test(lua, -1);
        if (shape && shape->kind == SHAPE_POINT) {
            ends[2 * i] = ends[2 * i + 1] = (Control){shape->point, 1};
            sections[i] = (Curve){{still, 1, 2}, ends + 2 * i, false, &work};
        } else if (shape && curve_accepts(shape)) {
            sections[i] = operand_curve(lua, lua_gettop(lua), &work);
        } else {
            value_error(lua,
                        "section %d should be a curve, circle, segment, polyline, polygon or "
                        "point, but it is %s.",
                        (int)i + 1, value_describe(lua, -1));
        }
        lua_rawseti(lua, -2, (lua_Integer)i + 1);
    }
    Shape made;
    work = value_work(lua);
    GeometryStatus status = surface_loft(sections, count, &work, &made);
    if (status == GEOMETRY_ZERO_DIRECTION) {
        value_error(lua, "two neighbouring curves are the same, so there is nothing between them.");
    }
    return operand_push(lua, &work, status, made);
}

static int ruled_surface(lua_State *lua) {
    lua_settop(lua, 2);
    lua_createtable(lua, 2, 0);
    lua_insert(lua, 1);
    lua_rawseti(lua, 1, 2);
    lua_rawseti(lua, 1, 1);
    return lofted_surface(lua);
}

static int revolved_surface(lua_State *lua) {
    const Shape *axis = value_test(lua, 2);
    double angle = luaL_optnumber(lua, 3, 360);
    if (angle == 0 || fabs(angle) > 360) {
        value_error(lua, "angle should be from -360 to 360, and not 0.");
    }
    Work work;
    Curve profile = operand_curve(lua, 1, &work);
    Line line = axis->kind == SHAPE_LINE ? axis->line : (Line){{0, 0, 0}, axis->vector};
    Shape made;
    GeometryStatus status = surface_revolve(&profile, line, angle, &made);
    return operand_push(lua, &work, status, made);
}

static int torus_surface(lua_State *lua) {
    value_require(lua, lua_tonumber(lua, 2) > 0 ? GEOMETRY_OK : GEOMETRY_BAD_RADIUS);
    budget_charge(lua, 600);
    Shape made;
    GeometryStatus status = surface_torus(value_test(lua, 1)->circle, lua_tonumber(lua, 2), &made);
    return value_push_made(lua, status, made);
}

static int hyperboloid(lua_State *lua) {
    Circle waist = value_test(lua, 1)->circle;
    double rim = lua_tonumber(lua, 2), height = lua_tonumber(lua, 3);
    if (rim < waist.radius) {
        value_error(lua, "rim should be at least the waist's radius, which is %s.",
                    operand_figure(lua, waist.radius));
    }
    if (height <= 0) {
        value_error(lua, "height should be more than 0.");
    }
    budget_charge(lua, 400);
    Shape made;
    GeometryStatus status = surface_hyperboloid(waist, rim, height, &made);
    return value_push_made(lua, status, made);
}

const Entry surfaces_entries[] = {
    {"surface(f: function, options?: table) -> surface",
     "The surface of the points f(u, v). Both run from 0 to 1, unless the options give other "
     "ranges: {u = {0, 360}, v = {-1, 1}}.",
     "local saddle = surface(function(u, v)\n  return point(u, v, u * v)\n"
     "end, {u = {-2, 2}, v = {-2, 2}})\nprint(saddle:at(1, 2)) --> point(1, 2, 2)",
     surface},
    {"bezier_surface(rows: point[][], options?: table) -> surface",
     "One smooth patch pulled by rows of control points. u runs from row to row, and v along each. "
     "The option weights has a number for each point, in rows too.",
     "draw(bezier_surface({{ORIGIN, point(0, 4, 2)}, {point(4, 0, 2), point(4, 4, 0)}}))",
     bezier_surface},
    {"bspline_surface(rows: point[][], options?: table) -> surface",
     "A B-spline or NURBS surface over rows of control points. Its options are degree (or u_degree "
     "and v_degree), u_knots, v_knots and weights, which work as bspline's do.",
     "local rows = {}\nfor i = 1, 5 do\n  rows[i] = {point(i, 0, i % 2), point(i, 3, 0)}\nend\n"
     "draw(bspline_surface(rows, {u_degree = 2}))",
     bspline_surface},
    {"ruled_surface(a: point|" CURVE_LIKE ", b: point|" CURVE_LIKE ") -> surface",
     "Straight lines from one curve to another, joining equal shares of their parameters. u runs "
     "along the curves and v from a to b, both from 0 to 1.",
     "print(ruled_surface(circle(ORIGIN, 2), point(0, 0, 4)):at(0, 0.5)) --> point(1, 0, 2)",
     ruled_surface},
    {"lofted_surface(sections: shape[]) -> surface",
     "A smooth skin through curves, in order. u runs along them and v from the first to the last.",
     "draw(lofted_surface({circle(ORIGIN, 2), circle(point(0, 0, 2), 3), circle(point(0, 0, 5), "
     "1)}))",
     lofted_surface},
    {"revolved_surface(profile: " CURVE_LIKE ", axis: line|vector, angle?: number) -> surface",
     "What a curve sweeps as it turns about an axis, all the way round unless an angle is given. u "
     "runs round from 0 to 1, and v is the curve's own parameter.",
     "draw(revolved_surface(bezier({point(1, 0, 0), point(4, 0, 2), point(1, 0, 5)}), Z))",
     revolved_surface},
    {"torus_surface(ring: circle, r: number) -> surface",
     "The skin of a tube of radius r around a circle. u runs round the ring, and v round the tube "
     "from the outside over the top, both from 0 to 1.",
     "print(torus_surface(circle(ORIGIN, 3), 1):at(0.25, 0.25)) --> point(0, 3, 1)", torus_surface},
    {"hyperboloid(waist: circle, rim: number, height: number) -> surface",
     "The shape of a cooling tower: narrowest at the waist, and of radius rim at half the height "
     "to "
     "either side. u runs round and v upwards, both from 0 to 1.",
     "print(hyperboloid(circle(ORIGIN, 1), 2, 6):at(0, 1)) --> point(2, 0, 3)", hyperboloid},
    {0}};
