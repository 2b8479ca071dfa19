/* The simple solids, and Booleans. */
#include "script/api/solids/reading.h"
#include "script/api/subjects.h"

static int box(lua_State *lua) {
    Held *held = solids_hold(lua);
    return solids_push(lua, held,
                       solid_box(arguments_vector(lua, 1), arguments_vector(lua, 2), &held->solid));
}

static int wedge(lua_State *lua) {
    Held *held = solids_hold(lua);
    return solids_push(
        lua, held, solid_wedge(arguments_vector(lua, 1), arguments_vector(lua, 2), &held->solid));
}

static int push_frustum(lua_State *lua, double from_radius, double to_radius, int options) {
    reading_allow(lua, options, "sides, aspect");
    Frustum frustum = {arguments_vector(lua, 1),
                       arguments_vector(lua, 2),
                       from_radius,
                       to_radius,
                       reading_sides(lua, options),
                       reading_number(lua, options, "aspect", 1)};
    if (fmin(from_radius, to_radius) < 0 || fmax(from_radius, to_radius) == 0) {
        value_require(lua, GEOMETRY_BAD_RADIUS);
    }
    if (vector_distance(frustum.from, frustum.to) == 0) {
        return value_error(lua, "p and q are the same point, so it would have no length.");
    }
    Held *held = solids_hold(lua);
    return solids_push(lua, held, solid_frustum(frustum, &held->solid));
}

static int cylinder(lua_State *lua) {
    return push_frustum(lua, lua_tonumber(lua, 3), lua_tonumber(lua, 3), 4);
}

static int cone(lua_State *lua) {
    return push_frustum(lua, lua_tonumber(lua, 3), 0, 4);
}

static int frustum(lua_State *lua) {
    return push_frustum(lua, lua_tonumber(lua, 3), lua_tonumber(lua, 4), 5);
}

static int push_ball(lua_State *lua, double around, double upward, int options) {
    reading_allow(lua, options, "sides");
    double r = lua_tonumber(lua, 2), sides = reading_sides(lua, options);
    Vector radii = value_test(lua, 2) ? arguments_vector(lua, 2) : (Vector){r, r, r};
    value_require(lua,
                  fmin(fmin(radii.x, radii.y), radii.z) > 0 ? GEOMETRY_OK : GEOMETRY_BAD_RADIUS);
    if (around <= 0 || upward <= 0) {
        return value_error(lua, "the exponents must be greater than 0; 1 is round.");
    }
    Held *held = solids_hold(lua);
    return solids_push(
        lua, held,
        solid_superellipsoid(arguments_vector(lua, 1), radii, around, upward, sides, &held->solid));
}

static int ellipsoid(lua_State *lua) {
    return push_ball(lua, 1, 1, 3);
}

static int superellipsoid(lua_State *lua) {
    return push_ball(lua, lua_tonumber(lua, 3), lua_tonumber(lua, 4), 5);
}

static int torus(lua_State *lua) {
    reading_allow(lua, 3, "sides");
    Circle ring = value_test(lua, 1)->circle;
    double radius = lua_tonumber(lua, 2), sides = reading_sides(lua, 3);
    if (radius <= 0 || radius >= ring.radius) {
        return value_error(lua, "r must be greater than 0, and less than the ring's radius.");
    }
    Held *held = solids_hold(lua);
    return solids_push(lua, held, solid_torus(ring, radius, sides, &held->solid));
}

static int half_space(lua_State *lua) {
    Held *held = solids_hold(lua);
    return solids_push(
        lua, held, solid_half_spaces(&held->context, &value_test(lua, 1)->plane, 1, &held->solid));
}

static int unite(lua_State *lua) {
    return reading_combine(lua, SOLID_UNION);
}

static int subtract(lua_State *lua) {
    if (lua_gettop(lua) == 1 && !lua_istable(lua, 1)) {
        return value_error(lua, "there is nothing to take away. Write subtract(solid, cutter).");
    }
    return reading_combine(lua, SOLID_SUBTRACT);
}

const Entry solids_entries[] = {
    {"box(p: point, q: point) -> solid",
     "A block between two opposite corners, square to the axes.",
     "print(box(ORIGIN, point(4, 3, 2)):volume()) --> 24.0", box},
    {"wedge(p: point, q: point) -> solid",
     "Half of box(p, q), like a ramp: it has the full height at p's x, and none at q's.",
     "print(wedge(ORIGIN, point(4, 3, 2)):volume()) --> 12.0", wedge},
    {"cylinder(p: point, q: point, r: number, options?: table) -> solid",
     "A rod of radius r from p to q. Like every round solid it has flat sides, with their corners "
     "on "
     "the circle: 32, unless the options say {sides = n}. The option aspect makes it elliptical, "
     "with a second radius of aspect * r.",
     "draw(cylinder(ORIGIN, point(0, 0, 3), 0.5, {sides = 6}))", cylinder},
    {"cone(p: point, q: point, r: number, options?: table) -> solid",
     "A cone with a base of radius r around p, and its tip at q. It has the options of cylinder.",
     "draw(cone(ORIGIN, point(0, 0, 3), 1))", cone},
    {"frustum(p: point, q: point, r1: number, r2: number, options?: table) -> solid",
     "A rod that tapers from radius r1 at p to r2 at q. It has the options of cylinder.",
     "draw(frustum(ORIGIN, point(0, 0, 9), 0.5, 0.3))", frustum},
    {"ellipsoid(centre: point, r: number|vector, options?: table) -> solid",
     "A solid ball, or with a vector of three radii a stretched one. Its option is sides. In "
     "union, "
     "subtract and intersect, a sphere counts as such a ball.",
     "draw(ellipsoid(ORIGIN, vector(3, 2, 1)))", ellipsoid},
    {"superellipsoid(centre: point, r: number|vector, around: number, upward: number, options?: "
     "table) -> solid",
     "A ball whose plan and elevation each have an exponent: near 0 is square, 1 is round, and 2 "
     "is "
     "a diamond. Its option is sides.",
     "draw(superellipsoid(ORIGIN, 2, 0.4, 1))", superellipsoid},
    {"torus(ring: circle, r: number, options?: table) -> solid",
     "A tube of radius r around a circle. Its option is sides.",
     "draw(torus(circle(ORIGIN, 3), 1))", torus},
    {"half_space(boundary: plane) -> solid",
     "All the space behind a plane: the normal points out of it. It is endless, so intersect it "
     "with a solid or with more half-spaces, or subtract it from a solid.",
     "local below = half_space(plane(point(0, 0, 1), Z))\n"
     "print(intersect(box(ORIGIN, point(2, 2, 5)), below):volume()) --> 4.0",
     half_space},
    {"union(a: solid|sphere|solid[], ...: solid|sphere|solid[]) -> solid",
     "The space that is in any of the solids. Give as many solids, or lists of solids, as you "
     "like.",
     "local a, b = box(ORIGIN, point(2, 1, 1)), box(ORIGIN, point(1, 2, 1))\n"
     "print(union(a, b):volume()) --> 3.0",
     unite},
    {"subtract(from: solid|sphere|solid[], ...: solid|sphere|solid[]) -> solid",
     "What is left of the first solid when the others are cut away. It may be empty.",
     "local wall, door = box(ORIGIN, point(4, 1, 3)), box(point(1, 0, 0), point(2, 1, 2))\n"
     "print(subtract(wall, door):volume()) --> 10.0",
     subtract},
    {0}};
