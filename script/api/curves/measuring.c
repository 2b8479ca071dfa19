/* What can be asked of a curve. */
#include "geometry/curve/measure.h"
#include "geometry/curve/meet.h"
#include "script/api/curves/operand.h"

enum { MOST_PARTS = 1000000 };

static int domain(lua_State *lua) {
    Work work;
    Curve curve = operand_curve(lua, 1, &work);
    value_push_number(lua, curve_domain(&curve).start);
    return 1 + value_push_number(lua, curve_domain(&curve).end);
}

static Vector derive(lua_State *lua, size_t order) {
    Work work;
    Curve curve = operand_curve(lua, 1, &work);
    Vector values[CURVE_MOST_ORDER + 1];
    curve_derivatives(&curve, operand_parameter(lua, 2, &curve), false, order, values);
    operand_charge(lua, &work);
    return values[order];
}

static int at(lua_State *lua) {
    return value_push_point(lua, derive(lua, 0));
}

static int derivative(lua_State *lua) {
    size_t order = lua_isnoneornil(lua, 3) ? 1 : operand_count(lua, 3, "n", 1, CURVE_MOST_ORDER);
    return value_push_vector(lua, derive(lua, order));
}

typedef struct {
    Vector point, tangent, bend;
} Place;

static Place place_on(lua_State *lua, bool bending) {
    Work work;
    Curve curve = operand_curve(lua, 1, &work);
    double t = operand_parameter(lua, 2, &curve);
    Place place = {.point = curve_at(&curve, t)};
    bool known = curve_tangent(&curve, t, false, &place.tangent) &&
                 (!bending || curve_bend(&curve, t, false, &place.bend));
    operand_charge(lua, &work);
    if (!known) {
        value_error(lua,
                    "the curve stands still at t = %s, so it has no %s there. Are two control "
                    "points the same?",
                    operand_figure(lua, t), bending ? "curvature" : "direction");
    }
    return place;
}

static int tangent(lua_State *lua) {
    return value_push_vector(lua, place_on(lua, false).tangent);
}

static int curvature(lua_State *lua) {
    return value_push_number(lua, vector_length(place_on(lua, true).bend));
}

static int signed_curvature(lua_State *lua) {
    Work work;
    Curve curve = operand_curve(lua, 1, &work);
    Vector normal = operand_normal(lua, 3, &curve);
    operand_charge(lua, &work);
    Place place = place_on(lua, true);
    return value_push_number(lua, vector_dot(vector_cross(place.tangent, place.bend), normal));
}

static int osculating_circle(lua_State *lua) {
    Place place = place_on(lua, true);
    Vector inward;
    if (!vector_unit(place.bend, &inward)) {
        lua_pushnil(lua);
        return 1;
    }
    double radius = 1 / vector_length(place.bend);
    Shape made;
    value_require(lua, shape_circle(vector_settle(place.point, vector_scale(inward, radius)),
                                    radius, vector_cross(place.tangent, inward), &made));
    return value_push(lua, made);
}

static int frenet_frame(lua_State *lua) {
    Place place = place_on(lua, true);
    Shape made = {.kind = SHAPE_FRAME};
    if (frame_orthonormal(place.point, place.tangent, place.bend, &made.frame) != GEOMETRY_OK) {
        value_error(lua,
                    "the curve is straight at t = %s, so it bends towards no side. steady_frame "
                    "works everywhere.",
                    operand_figure(lua, lua_tonumber(lua, 2)));
    }
    return value_push(lua, made);
}

static Shape start_frame(lua_State *lua, const Curve *curve) {
    Shape made = {.kind = SHAPE_FRAME};
    Vector up = lua_isnoneornil(lua, 3) ? (Vector){0, 0, 1} : operand_direction(lua, 3, "up");
    if (!curve_start_frame(curve, up, &made.frame)) {
        value_error(lua, "the curve is only a point, so it has no direction.");
    }
    return made;
}

static int steady_frame(lua_State *lua) {
    Work work;
    Curve curve = operand_curve(lua, 1, &work);
    Shape made = start_frame(lua, &curve);
    curve_carry_frame(&curve,
                      (Domain){curve_domain(&curve).start, operand_parameter(lua, 2, &curve)},
                      &made.frame);
    operand_charge(lua, &work);
    return value_push(lua, made);
}

static int length(lua_State *lua) {
    Work work;
    Curve curve = operand_curve(lua, 1, &work);
    Domain range = curve_domain(&curve);
    if (!lua_isnoneornil(lua, 2)) {
        double a = operand_parameter(lua, 2, &curve), b = operand_parameter(lua, 3, &curve);
        range = (Domain){fmin(a, b), fmax(a, b)};
    }
    double found = curve_length(&curve, range);
    operand_charge(lua, &work);
    return value_push_number(lua, found);
}

static int parameter_at_length(lua_State *lua) {
    Work work;
    Curve curve = operand_curve(lua, 1, &work);
    double value = lua_tonumber(lua, 2), whole = curve_length(&curve, curve_domain(&curve));
    operand_charge(lua, &work);
    if (value < -CURVE_MEETING * whole || value > (1 + CURVE_MEETING) * whole) {
        value_error(lua, "s should be from 0 to the curve's length, which is %s.",
                    operand_figure(lua, whole));
    }
    curve_find_lengths(&curve, &value, 1);
    operand_charge(lua, &work);
    return value_push_number(lua, value);
}

static int closest_parameter(lua_State *lua) {
    Work work;
    Curve curve = operand_curve(lua, 1, &work);
    double t = 0;
    value_require(lua, curve_closest_parameter(&curve, arguments_vector(lua, 2), &t));
    operand_charge(lua, &work);
    return value_push_number(lua, t);
}

/* Pushes the list of points, or frames, that make equal parts. */
static int push_divisions(lua_State *lua, bool by_length, bool frames) {
    Work work;
    lua_settop(lua, 3);
    Curve curve = operand_curve(lua, 1, &work);
    Domain range = curve_domain(&curve), passed = {range.start, range.start};
    size_t parts = operand_count(lua, 2, "n", 1, MOST_PARTS);
    Shape made = frames ? start_frame(lua, &curve) : (Shape){.kind = SHAPE_POINT};
    double *values = lua_newuserdatauv(lua, (parts + 1) * sizeof *values, 0);
    Domain whole = by_length ? (Domain){0, curve_length(&curve, range)} : range;
    for (size_t i = 0; i < parts; i++) {
        values[i] = domain_at(whole, (double)i / (double)parts);
    }
    if (by_length) {
        curve_find_lengths(&curve, values, parts);
    }
    values[parts] = range.end;
    size_t count = parts + !curve_is_closed(&curve);
    lua_newtable(lua);
    for (size_t i = 0; i < count; i++) {
        passed = (Domain){passed.end, values[i]};
        if (frames) {
            curve_carry_frame(&curve, passed, &made.frame);
        } else {
            made.point = curve_at(&curve, values[i]);
        }
        operand_charge(lua, &work);
        value_push(lua, made);
        lua_rawseti(lua, -2, (lua_Integer)i + 1);
    }
    return 1;
}

static int divide(lua_State *lua) {
    return push_divisions(lua, false, false);
}

static int divide_by_length(lua_State *lua) {
    return push_divisions(lua, true, false);
}

static int steady_frames(lua_State *lua) {
    return push_divisions(lua, true, true);
}

static int divide_by_chord(lua_State *lua) {
    Work work;
    Curve curve = operand_curve(lua, 1, &work);
    double chord = lua_tonumber(lua, 2), size = curve_size(curve_hull(&curve));
    if (!(chord > size / MOST_PARTS)) {
        value_error(lua, "the chord should be more than 0, and not a tiny part of the curve.");
    }
    bool closed = curve_is_closed(&curve);
    Pace pace = {.point = curve_end(&curve, false)};
    Vector start = pace.point, last;
    lua_Integer count = 0;
    lua_newtable(lua);
    do {
        operand_charge(lua, &work);
        last = pace.point;
        value_push_point(lua, last);
        lua_rawseti(lua, -2, ++count);
    } while (curve_step_chord(&curve, chord, &pace));
    if (closed && count > 1 && vector_distance(last, start) <= CURVE_MEETING * size) {
        lua_pushnil(lua);
        lua_rawseti(lua, -2, count);
    }
    operand_charge(lua, &work);
    return 1;
}

static int continuity(lua_State *lua) {
    Work work;
    Curve arriving = operand_curve(lua, 1, &work);
    Curve leaving = value_test(lua, 2) ? operand_curve(lua, 2, &work) : arriving;
    Domain joint = {curve_domain(&arriving).end, curve_domain(&leaving).start};
    if (!value_test(lua, 2)) {
        double t = operand_parameter(lua, 2, &arriving);
        joint = t == joint.start || t == joint.end ? joint : (Domain){t, t};
    }
    Continuity found = curve_continuity(&arriving, joint.start, &leaving, joint.end);
    operand_charge(lua, &work);
    lua_pushinteger(lua, found.parametric);
    lua_pushinteger(lua, found.geometric);
    return 2;
}

const Entry curve_measures_entries[] = {
    {CURVE_LIKE ":domain() -> number, number",
     "The first and last values of the parameter t. They are 0 and 1, unless you chose others.",
     "local from, to = bezier({ORIGIN, point(4, 0)}):domain()\nprint(to - from) --> 1.0", domain},
    {"curve|circle|polyline|polygon:at(t: number) -> point",
     "The point at a parameter. Equal steps of t are equal distances on an arc, circle, outline or "
     "clothoid, but not on most curves.",
     "print(circle(ORIGIN, 2):at(0.25)) --> point(0, 2, 0)", at},
    {CURVE_LIKE ":derivative(t: number, n?: number) -> vector",
     "How fast the point moves with t, and which way; or the nth derivative.",
     "print(bezier({point(0, 0), point(1, 2), point(2, 0)}):derivative(0)) --> vector(2, 4, 0)",
     derivative},
    {CURVE_LIKE ":tangent(t: number) -> vector", "The vector of length 1 along the curve.",
     "print(circle(ORIGIN, 2):tangent(0)) --> vector(0, 1, 0)", tangent},
    {CURVE_LIKE ":curvature(t: number) -> number",
     "How sharply it bends: 1 divided by the radius of the bend, or 0 where it is straight.",
     "print(circle(ORIGIN, 4):curvature(0.1)) --> 0.25", curvature},
    {CURVE_LIKE ":signed_curvature(t: number, normal?: vector) -> number",
     "The curvature of a flat curve, positive where it turns left when seen from above, or from "
     "the tip of the normal.",
     "print(arc(ORIGIN, 4, 90, 0):signed_curvature(0.5)) --> -0.25", signed_curvature},
    {CURVE_LIKE ":osculating_circle(t: number) -> circle|nil",
     "The circle that fits the curve best at t, or nil where it is straight.",
     "print(parabola(ORIGIN, 1, 4):osculating_circle(0.5).centre) --> point(0, 2, 0)",
     osculating_circle},
    {CURVE_LIKE ":frenet_frame(t: number) -> frame",
     "The frame at t with x along the curve and y towards the centre of its bend. It flips at an "
     "inflection, and a straight run has none.",
     "print(circle(ORIGIN, 2):frenet_frame(0).y_axis) --> vector(-1, 0, 0)", frenet_frame},
    {CURVE_LIKE ":steady_frame(t: number, up?: vector) -> frame",
     "The frame at t with x along the curve, carried from the start without any twist. At the "
     "start its z is as near up (or Z) as can be.",
     "print(arc(ORIGIN, 2, 90, 0):steady_frame(1).z_axis) --> vector(0, 0, 1)", steady_frame},
    {CURVE_LIKE ":steady_frames(n: number, up?: vector) -> frame[]",
     "The steady frames at the points that divide_by_length(n) gives.",
     "draw(arc(ORIGIN, 6, 0, 90):steady_frames(3))", steady_frames},
    {"curve|circle:length() -> number\ncurve|circle:length(from: number, to: number) -> number",
     "The distance along it: all of it, or between two parameters.",
     "print(bezier({ORIGIN, point(3, 4)}):length()) --> 5.0", length},
    {CURVE_LIKE ":parameter_at_length(s: number) -> number",
     "The parameter t at a distance s along it from the start.",
     "print(segment(ORIGIN, point(8, 0)):parameter_at_length(2)) --> 0.25", parameter_at_length},
    {CURVE_LIKE ":closest_parameter(p: point) -> number",
     "The parameter t of its point nearest p. closest(c, p) gives the point itself.",
     "print(parabola(ORIGIN, 1, 4):closest_parameter(point(0, -1))) --> 0.5", closest_parameter},
    {CURVE_LIKE ":divide(n: number) -> point[]",
     "The points at n equal steps of t: n + 1 with both ends, or n round a closed curve.",
     "print(#arc(ORIGIN, 2, 0, 90):divide(4)) --> 5", divide},
    {CURVE_LIKE ":divide_by_length(n: number) -> point[]",
     "The points that cut it into n parts of equal length: n + 1 with both ends, or n round a "
     "closed curve.",
     "draw(ellipse(ORIGIN, 4, 1):divide_by_length(16))", divide_by_length},
    {CURVE_LIKE ":divide_by_chord(chord: number) -> point[]",
     "Points from the start on, each a straight distance chord from the last, as dividers step. "
     "What is left at the end is shorter.",
     "print(#circle(ORIGIN, 2):divide_by_chord(2)) --> 6", divide_by_chord},
    {CURVE_LIKE ":continuity(next: " CURVE_LIKE
                ") -> number, number\ncurve:continuity(t: number) -> number, number",
     "How smoothly its end meets the start of the next, or its own parts meet at t. The two "
     "numbers, each up to 2, count the derivatives that agree (C), and whether position (0), "
     "direction (1) and curvature (2) do (G). A gap gives -1.",
     "local c, g = segment(point(2, -1), point(2, 0)):continuity(arc(ORIGIN, 2, 0, 90))\nprint(c "
     ".. \" \" .. g) --> 0 1",
     continuity},
    {0}};
