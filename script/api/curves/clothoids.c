/* Clothoid curves: their options, and the plane that they are solved in. */
#include "geometry/curve/clothoid.h"
#include "geometry/curve/make.h"
#include "script/api/curves/operand.h"
#include "script/ordering.h"

enum { OPTIONS = 2, MOST_ROUNDS = 6 };

typedef struct {
    Clothoid clothoid;
    Work work;
    Frame plane;
} Design;

static Vector flatten(const Design *design, Vector v) {
    return (Vector){vector_dot(v, design->plane.x), vector_dot(v, design->plane.y), 0};
}

/* Of the value on top of the stack. */
static double read_number(lua_State *lua, const char *name) {
    if (lua_type(lua, -1) != LUA_TNUMBER || !isfinite(lua_tonumber(lua, -1))) {
        value_error(lua, "%s should be an ordinary number, but it is %s.", name,
                    value_describe(lua, -1));
    }
    return lua_tonumber(lua, -1);
}

static void hold_flank(lua_State *lua, const Design *design, Flank *flank, Hold hold) {
    if (flank->hold != HOLD_NOTHING) {
        value_error(lua, "one side of a point can fix a tangent or a curvature, but not both.");
    }
    if (hold == HOLD_CURVATURE) {
        *flank = (Flank){hold, read_number(lua, "a curvature")};
        return;
    }
    Vector flat = flatten(design, operand_direction(lua, -1, "a tangent"));
    if (vector_length(flat) < 1 - 1e-6) {
        value_error(lua, "a tangent should lie in the plane of the points.");
    }
    *flank = (Flank){hold, atan2(flat.y, flat.x)};
}

static void hold_post(lua_State *lua, const Design *design, Post *post, Hold hold) {
    static const char *const sides[] = {"before", "after", NULL};
    int value = lua_gettop(lua);
    operand_check_options(lua, value, sides);
    for (int side = 0; side < 2; side++) {
        if (lua_istable(lua, value)) {
            lua_pushstring(lua, sides[side]);
            lua_rawget(lua, value);
        }
        if (!lua_isnil(lua, -1)) {
            hold_flank(lua, design, &post->flanks[side], hold);
        }
        lua_settop(lua, value);
    }
}

static Post *post_numbered(lua_State *lua, const Design *design, const char *name) {
    lua_Integer number = lua_isinteger(lua, -1) ? lua_tointeger(lua, -1) : 0;
    if (number < 1 || number > (lua_Integer)design->clothoid.count) {
        value_error(lua, "%s goes by the numbers of the points, from 1 to %d, as in %s = {%s}.",
                    name, (int)design->clothoid.count, name, name[1] == 'o' ? "2" : "[2] = ...");
        number = 1;
    }
    return &design->clothoid.posts[number - 1];
}

/* A table by point number. HOLD_NOTHING stands for the targets. */
static bool read_holds(lua_State *lua, const Design *design, const char *name, Hold hold) {
    if (!operand_option(lua, OPTIONS, name, LUA_TTABLE)) {
        return false;
    }
    int table = lua_gettop(lua);
    ordering_push_keys(lua, table);
    for (lua_Integer i = 1; lua_rawgeti(lua, table + 1, i) != LUA_TNIL; i++) {
        Post *post = post_numbered(lua, design, name);
        size_t index = (size_t)(post - design->clothoid.posts);
        lua_rawget(lua, table);
        if (hold != HOLD_NOTHING) {
            hold_post(lua, design, post, hold);
        } else if (!design->clothoid.closed &&
                   (index == 0 || index + 1 == design->clothoid.count)) {
            value_error(lua, "an end cannot have a target. Fix its curvature with curvatures.");
        } else {
            post->aimed = true;
            post->target = read_number(lua, "a target");
        }
        lua_pop(lua, 1);
    }
    return true;
}

static bool read_corners(lua_State *lua, const Design *design) {
    bool given = operand_option(lua, OPTIONS, "corners", LUA_TTABLE);
    if (given) {
        ordering_push_keys(lua, lua_gettop(lua));
        if (lua_rawlen(lua, -1) != lua_rawlen(lua, -2)) {
            value_error(lua, "corners should be a list of point numbers, as in corners = {2, 4}.");
        }
        lua_pop(lua, 1);
    }
    for (lua_Integer i = 1; given && lua_rawgeti(lua, -1, i) != LUA_TNIL; i++) {
        Post *post = post_numbered(lua, design, "corners");
        budget_charge(lua, 4);
        for (int side = 0; side < 2; side++) {
            if (post->flanks[side].hold == HOLD_NOTHING) {
                post->flanks[side] = (Flank){HOLD_CURVATURE, 0};
            }
        }
        lua_pop(lua, 1);
    }
    return given;
}

static void read_posts(lua_State *lua, Design *design, size_t rounds) {
    const Shape *outline = value_test(lua, 1);
    Path path = outline ? outline->path : arguments_path(lua, 1);
    bool closed =
        operand_flag(lua, OPTIONS, "closed") || (outline && outline->kind == SHAPE_POLYGON);
    if (closed && path.count > 1 &&
        vector_distance(path.points[0], path.points[path.count - 1]) == 0) {
        path.count--;
    }
    if (path.count < 2U + closed || path.count > CLOTHOID_MOST_POSTS) {
        value_error(lua, "this takes from %d to %d points, and it has %d.", 2 + closed,
                    CLOTHOID_MOST_POSTS, (int)path.count);
    }
    value_push(lua, (Shape){.kind = SHAPE_POLYLINE, .path = path});
    Curve chords = operand_curve(lua, lua_gettop(lua), &design->work);
    operand_option(lua, OPTIONS, "normal", LUA_TUSERDATA);
    Vector normal = operand_normal(lua, lua_gettop(lua), &chords);
    Ellipse axes = curve_ellipse(path.points[0], 1, 1, normal);
    design->plane = (Frame){axes.centre, axes.x, axes.y, normal};
    size_t room = path.count << (rounds + 2);
    Post *posts = lua_newuserdatauv(
        lua, (room < CLOTHOID_MOST_POSTS ? room : CLOTHOID_MOST_POSTS) * sizeof(Post), 0);
    for (size_t i = 0; i < path.count; i++) {
        posts[i] = (Post){.point = flatten(design, vector_subtract(path.points[i], axes.centre))};
    }
    design->clothoid = (Clothoid){posts, path.count, closed, &design->work, 0};
}

static void require_solved(lua_State *lua, Design *design, GeometryStatus status,
                           const char *advice) {
    int64_t whole = host_of(lua)->limits.work;
    if (status == GEOMETRY_TOO_MUCH_WORK && design->work.spent > whole / 2) {
        budget_stop(lua,
                    "finding this clothoid curve goes past the work limit of %I steps. Use fewer "
                    "points, or gentler turns.",
                    (lua_Integer)whole);
    }
    operand_charge(lua, &design->work);
    if (status == GEOMETRY_NO_SOLUTION || status == GEOMETRY_ZERO_DIRECTION) {
        Vector p =
            frame_point(&design->plane, design->clothoid.posts[design->clothoid.fault].point);
        const char *x = operand_figure(lua, p.x), *y = operand_figure(lua, p.y),
                   *z = operand_figure(lua, p.z);
        value_error(lua, "no clothoid curve was found near (%s, %s, %s). %s", x, y, z,
                    status == GEOMETRY_NO_SOLUTION ? advice : "That point comes twice in a row.");
    }
    value_require(lua, status);
}

static void solve(lua_State *lua, Design *design) {
    lua_settop(lua, OPTIONS);
    operand_check_options(lua, OPTIONS,
                          (const char *[]){"closed", "tangents", "curvatures", "corners", "g2",
                                           "targets", "approximate", "fit", "normal", NULL});
    size_t rounds = operand_option(lua, OPTIONS, "approximate", LUA_TNUMBER)
                        ? operand_count(lua, -1, "approximate", 0, MOST_ROUNDS)
                        : 0;
    read_posts(lua, design, rounds);
    bool held = read_holds(lua, design, "tangents", HOLD_TANGENT);
    held |= read_holds(lua, design, "curvatures", HOLD_CURVATURE);
    held |= read_holds(lua, design, "targets", HOLD_NOTHING);
    held |= read_corners(lua, design);
    bool fitting = operand_option(lua, OPTIONS, "fit", LUA_TNUMBER);
    double tolerance = lua_tonumber(lua, -1);
    if (fitting && (held || !(tolerance > 0))) {
        value_error(lua, "fit should be a distance greater than 0. It chooses its own points, so "
                         "it cannot go with tangents, curvatures, corners or targets.");
    }
    Clothoid *clothoid = &design->clothoid;
    const char *sharp = "It turns too sharply there: add a point, move one, or make it a corner.";
    require_solved(lua, design,
                   fitting ? clothoid_fit(clothoid, tolerance) : clothoid_search(clothoid), sharp);
    require_solved(lua, design, clothoid_adjust(clothoid, operand_flag(lua, OPTIONS, "g2")),
                   "Ask for a gentler tangent or target there.");
    for (size_t i = 0; i < rounds; i++) {
        require_solved(lua, design, clothoid_approximate(clothoid), sharp);
    }
}

static int clothoid(lua_State *lua) {
    Design design;
    Shape made;
    solve(lua, &design);
    GeometryStatus status = clothoid_curve(&design.clothoid, &design.plane, &made);
    return operand_push(lua, &design.work, status, made);
}

static int clothoid_points(lua_State *lua) {
    Design design;
    solve(lua, &design);
    lua_newtable(lua);
    for (size_t i = 0; i < design.clothoid.count; i++) {
        value_push_point(lua, frame_point(&design.plane, design.clothoid.posts[i].point));
        lua_rawseti(lua, -2, (lua_Integer)i + 1);
    }
    return 1;
}

const Entry clothoids_entries[] = {
    {"clothoid(points: point[]|polyline|polygon, options?: table) -> curve",
     "The flat curve through the points whose curvature changes evenly from each to the next. "
     "Options: closed; tangents and curvatures, by point number, each one value or {before = , "
     "after = }; corners, a list of point numbers; g2 = true, to keep the curvature smooth at "
     "fixed tangents; targets, curvatures by point number that are reached by moving the point; "
     "approximate, a number of rounds of smoothing; fit, a distance within which to follow the "
     "points as a tracing; and normal.",
     "local ring = clothoid({point(2, 0), point(0, 2), point(-2, 0)}, {closed = "
     "true})\nprint(ring:at(0.25)) --> point(0, 2, 0)\n"
     "draw(clothoid({ORIGIN, point(3, 1), point(6, 0)}, {tangents = {[1] = Y}, corners = {2}}))",
     clothoid},
    {"clothoid_points(points: point[]|polyline|polygon, options?: table) -> point[]",
     "The control points that clothoid ends with, once g2, targets, approximate and fit have "
     "added, moved or chosen them.",
     "local trace = arc(ORIGIN, 5, 0, 120):divide(40)\nprint(#clothoid_points(trace, {fit = "
     "0.01})) --> 2",
     clothoid_points},
    {0}};
