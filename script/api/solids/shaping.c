/* Regions, and the solids that are made from them, from sections and from faces. */
#include "geometry/solid/shaping.h"
#include "script/api/solids/reading.h"
#include "script/api/subjects.h"
#include "script/budget.h"
#include "script/part.h"

enum { USUAL_SECTIONS = 16, MOST_SECTIONS = 10000 };

static int region(lua_State *lua) {
    lua_settop(lua, 3);
    reading_allow(lua, 3, "sides");
    double sides = reading_sides(lua, 3);
    size_t count = 1 + (lua_istable(lua, 2) ? lua_rawlen(lua, 2) : !lua_isnil(lua, 2));
    Outline *loops = reading_room(lua, count, sizeof *loops);
    loops[0] = reading_loop(lua, 1, "the outline", sides);
    for (size_t i = 1; i < count; i++) {
        lua_istable(lua, 2) ? (void)lua_rawgeti(lua, 2, (lua_Integer)i) : lua_pushvalue(lua, 2);
        loops[i] = reading_loop(lua, -1, "a hole", sides);
    }
    Held *held = solids_hold(lua);
    solids_settle(lua, held, region_make(&held->context, loops, count, &held->block));
    value_push(lua, (Shape){.kind = SHAPE_REGION, .block = held->block});
    solids_clear(held);
    return 1;
}

/* Evaluates at once, so that a fault in the faces is reported where they were given. */
static int push_shaped(lua_State *lua, Held *held, GeometryStatus status, const char *if_flat) {
    if (status == GEOMETRY_NO_VOLUME) {
        return value_error(lua, "%s", if_flat);
    }
    solids_settle(lua, held, status);
    if (solids_evaluate(lua, held->solid) == 0) {
        return value_error(lua, "%s", if_flat);
    }
    return solids_push(lua, held, GEOMETRY_OK);
}

static double read_factor(lua_State *lua, int options, const char *name) {
    double factor = reading_number(lua, options, name, 1);
    if (factor < 0) {
        value_error(
            lua,
            "%s is the size at the end as a share of that at the start, so it cannot be negative.",
            name);
    }
    return factor;
}

/* Reads argument 2 into the route, whose tangents are kept in `line`. */
static void read_route(lua_State *lua, const Vector *near, double sides, Faceted *line,
                       Route *route) {
    *line = reading_line(lua, 2, "the path", sides, near);
    route->path = line->outline;
    route->closed = line->closed;
    route->start = line->curved ? &line->start : NULL;
    route->end = line->curved ? &line->end : NULL;
}

static int extrude_plain(lua_State *lua) {
    static const char flat[] = "the move has no length, or lies in the profile's own plane, so the "
                               "solid would have no thickness. For a level profile, go along Z.";
    lua_settop(lua, 3);
    reading_allow(lua, 3, "taper, sides");
    double sides = reading_sides(lua, 3);
    Route route = {.parallel = true, .scale = read_factor(lua, 3, "taper")};
    Region profile = reading_profile(lua, 1, sides);
    if (value_test(lua, 2)->kind == SHAPE_VECTOR) {
        Held *held = solids_hold(lua);
        GeometryStatus status = solid_extrude(&held->context, &profile, arguments_vector(lua, 2),
                                              route.scale, &held->solid);
        return status == GEOMETRY_OK ? solids_push(lua, held, status)
                                     : push_shaped(lua, held, status, flat);
    }
    Faceted line;
    read_route(lua, NULL, sides, &line, &route);
    Held *held = solids_hold(lua);
    return push_shaped(lua, held, solid_sweep(&held->context, &profile, route, &held->solid), flat);
}

static int extrude(lua_State *lua) {
    extrude_plain(lua);
    return part_follow_growth(lua, 1);
}

static int pyramid(lua_State *lua) {
    Region base = reading_profile(lua, 1, SOLID_USUAL_SIDES);
    Vector rise = vector_subtract(arguments_vector(lua, 2), region_centroid(&base));
    Held *held = solids_hold(lua);
    return push_shaped(
        lua, held, solid_extrude(&held->context, &base, rise, 0, &held->solid),
        "the apex lies in the plane of the base, so the solid would have no height.");
}

static int revolve(lua_State *lua) {
    lua_settop(lua, 3);
    reading_allow(lua, 3, "angle, sides");
    double sides = reading_sides(lua, 3), angle = reading_number(lua, 3, "angle", 360);
    const Shape *given = value_test(lua, 2);
    Line axis = given->kind == SHAPE_LINE ? given->line : (Line){{0, 0, 0}, given->vector};
    Region profile = reading_profile(lua, 1, sides);
    Held *held = solids_hold(lua);
    return push_shaped(
        lua, held, solid_revolve(&held->context, &profile, axis, angle, sides, &held->solid),
        "the angle is 0, or the profile is square to the axis, so it sweeps no space. To "
        "turn it about Z, draw it upright, with points such as point(x, 0, z).");
}

/* Stands a profile that was drawn in plan on the start of a path, with its y as upright as can be.
 */
static Region align(lua_State *lua, Region profile, const Faceted *line) {
    Path path = line->outline.path;
    Frame frame = {.origin = path.points[0], .x = {1, 0, 0}, .z = line->start};
    bool heading = line->curved;
    for (size_t i = 1; i < path.count && !heading; i++) {
        heading = vector_unit(vector_subtract(path.points[i], path.points[0]), &frame.z);
    }
    value_require(lua, heading ? GEOMETRY_OK : GEOMETRY_ZERO_DIRECTION);
    if (hypot(frame.z.x, frame.z.y) > 1e-9) {
        (void)vector_unit((Vector){-frame.z.y, frame.z.x, 0}, &frame.x);
    }
    frame.y = vector_cross(frame.z, frame.x);
    Vector *points = reading_room(lua, profile.point_count, sizeof *points);
    for (size_t i = 0; i < profile.point_count; i++) {
        points[i] = frame_point(&frame, profile.points[i]);
    }
    profile.points = points;
    profile.normal = frame_vector(&frame, profile.normal);
    return profile;
}

static int sweep(lua_State *lua) {
    lua_settop(lua, 3);
    reading_allow(lua, 3, "twist, scale, align, sides");
    double sides = reading_sides(lua, 3);
    Route route = {.twist = reading_number(lua, 3, "twist", 0),
                   .scale = read_factor(lua, 3, "scale")};
    Region profile = reading_profile(lua, 1, sides);
    Vector middle = region_centroid(&profile);
    bool aligned = reading_flag(lua, 3, "align");
    Faceted line;
    read_route(lua, aligned ? NULL : &middle, sides, &line, &route);
    profile = aligned ? align(lua, profile, &line) : profile;
    Held *held = solids_hold(lua);
    return push_shaped(
        lua, held, solid_sweep(&held->context, &profile, route, &held->solid),
        "the path starts along the profile's own plane, or doubles straight back. Stand "
        "the profile across the path's start, or draw it in plan and add {align = true}.");
}

/* Reads the section on top of the stack. */
static Outline read_section(lua_State *lua, size_t index, size_t count, double sides) {
    const Shape *shape = value_test(lua, -1);
    if (shape && shape->kind == SHAPE_POINT && (index == 0 || index + 1 == count)) {
        return (Outline){{&shape->point, 1}, NULL};
    }
    const char *what = lua_pushfstring(lua, "section %d", (int)index + 1);
    return reading_loop(lua, -2, what, sides);
}

static void read_guides(lua_State *lua, double sides, Loft *loft) {
    if (!lua_istable(lua, 2) || lua_getfield(lua, 2, "guides") == LUA_TNIL) {
        return;
    }
    int list = lua_gettop(lua);
    if (!lua_istable(lua, list)) {
        value_error(lua, "guides should be a list of curves, but it is %s.",
                    value_describe(lua, list));
    }
    loft->guide_count = lua_rawlen(lua, list);
    Outline *guides = reading_room(lua, loft->guide_count, sizeof *guides);
    for (size_t i = 0; i < loft->guide_count; i++) {
        lua_rawgeti(lua, list, (lua_Integer)i + 1);
        guides[i] = reading_line(lua, -1, "a guide", 4 * sides, NULL).outline;
    }
    loft->guides = guides;
}

static int loft(lua_State *lua) {
    lua_settop(lua, 2);
    reading_allow(lua, 2, "smooth, guides, steps, sides");
    double sides = reading_sides(lua, 2), steps = reading_number(lua, 2, "steps", USUAL_SECTIONS);
    if (steps < 1 || steps > MOST_SECTIONS || steps != floor(steps)) {
        return value_error(lua, "steps must be a whole number from 1 to %d.", MOST_SECTIONS);
    }
    Loft loft = {.smooth = reading_flag(lua, 2, "smooth"), .faceted = lua_isfunction(lua, 1)};
    loft.count = loft.faceted ? (size_t)steps + 1 : lua_rawlen(lua, 1);
    Outline *sections = reading_room(lua, loft.count, sizeof *sections);
    for (size_t i = 0; i < loft.count; i++) {
        if (loft.faceted) {
            lua_pushvalue(lua, 1);
            lua_pushnumber(lua, (double)i / steps);
            lua_call(lua, 1, 1);
        } else {
            lua_rawgeti(lua, 1, (lua_Integer)i + 1);
        }
        sections[i] = read_section(lua, i, loft.count, sides);
    }
    loft.sections = sections;
    read_guides(lua, sides, &loft);
    Held *held = solids_hold(lua);
    return push_shaped(lua, held, solid_loft(&held->context, loft, &held->solid),
                       "it needs two sections or more, and they must not all lie in one plane.");
}

static PointGrid read_grid(lua_State *lua, int options) {
    PointGrid grid = {.rows = lua_rawlen(lua, 1), .smooth = reading_flag(lua, options, "smooth")};
    Vector *points = NULL;
    for (size_t i = 0; i < grid.rows; i++) {
        if (lua_rawgeti(lua, 1, (lua_Integer)i + 1) != LUA_TTABLE) {
            value_error(lua, "row %d should be a list of points, but it is %s.", (int)i + 1,
                        value_describe(lua, -1));
        }
        Path row = arguments_path(lua, lua_gettop(lua));
        if (i == 0) {
            grid.columns = row.count;
            points = reading_room(lua, grid.rows, row.count * sizeof *points);
            lua_insert(lua, -3);
        } else if (row.count != grid.columns) {
            value_error(lua,
                        "row %d has %d points, but row 1 has %d. All rows need the same number.",
                        (int)i + 1, (int)row.count, (int)grid.columns);
        }
        for (size_t k = 0; k < grid.columns; k++) {
            points[i * grid.columns + k] = row.points[k];
        }
        lua_pop(lua, 2);
    }
    if (grid.rows < 2 || grid.columns < 2) {
        value_error(lua, "it needs two rows or more, each of two points or more.");
    }
    grid.points = points;
    return grid;
}

static int thicken(lua_State *lua) {
    static const char flat[] = "the thickness must be greater than 0, and the sheet must not fold "
                               "straight back on itself.";
    lua_settop(lua, 3);
    double thickness = lua_tonumber(lua, 2);
    const Shape *shape = value_test(lua, 1);
    reading_allow(lua, 3, shape ? "sides" : "smooth");
    double sides = reading_sides(lua, 3);
    if (!shape || shape->kind == SHAPE_SURFACE || shape->kind == SHAPE_SPHERE) {
        PointGrid grid = shape ? reading_surface(lua, 1, sides) : read_grid(lua, 3);
        Held *held = solids_hold(lua);
        return push_shaped(lua, held, solid_thicken(&held->context, grid, thickness, &held->solid),
                           flat);
    }
    Region sheet = reading_profile(lua, 1, sides);
    Vector *points = reading_room(lua, sheet.point_count, sizeof *points);
    for (size_t i = 0; i < sheet.point_count; i++) {
        points[i] = vector_along(sheet.points[i], sheet.normal, -thickness / 2);
    }
    sheet.points = points;
    Held *held = solids_hold(lua);
    Vector move = vector_scale(sheet.normal, fmax(thickness, 0));
    return push_shaped(lua, held, solid_extrude(&held->context, &sheet, move, 1, &held->solid),
                       flat);
}

static int grid_mesh(lua_State *lua) {
    lua_settop(lua, 2);
    reading_allow(lua, 2, "smooth");
    PointGrid grid = read_grid(lua, 2);
    Held *held = solids_hold(lua);
    return push_shaped(lua, held, solid_from_grid(&held->context, grid, &held->solid),
                       "the rows enclose no space. Each should go round the solid, like a hoop.");
}

/* Reads the list of corners' numbers on top of the stack. */
static Path read_numbered_face(lua_State *lua, Path corners, int face) {
    int list = lua_gettop(lua);
    size_t count = lua_istable(lua, list) ? lua_rawlen(lua, list) : 0;
    Vector *points = reading_room(lua, count, sizeof *points);
    for (size_t i = 0; i < count; i++) {
        lua_Integer number =
            lua_rawgeti(lua, list, (lua_Integer)i + 1) == LUA_TNUMBER ? lua_tointeger(lua, -1) : 0;
        if (number < 1 || (size_t)number > corners.count) {
            value_error(lua, "item %d of face %d should be the number of a point, from 1 to %d.",
                        (int)i + 1, face, (int)corners.count);
            break;
        }
        points[i] = corners.points[number - 1];
        lua_pop(lua, 1);
    }
    return (Path){points, count};
}

static int mesh(lua_State *lua) {
    lua_settop(lua, 2);
    int list = lua_istable(lua, 2) ? 2 : 1;
    Path corners = list == 2 ? arguments_path(lua, 1) : (Path){0};
    size_t count = lua_rawlen(lua, list);
    Path *faces = reading_room(lua, count, sizeof *faces);
    for (size_t i = 0; i < count; i++) {
        luaL_checkstack(lua, 12, "too many faces");
        lua_rawgeti(lua, list, (lua_Integer)i + 1);
        faces[i] = list == 2 ? read_numbered_face(lua, corners, (int)i + 1)
                             : reading_loop(lua, -1, "a face", SOLID_USUAL_SIDES).path;
        if (faces[i].count < 3) {
            return value_error(lua, "face %d should be a list of three corners or more.",
                               (int)i + 1);
        }
    }
    Held *held = solids_hold(lua);
    return push_shaped(lua, held, solid_from_faces(&held->context, faces, count, &held->solid),
                       "the faces enclose no space.");
}

#define PROFILE "polygon|region|circle|curve|polyline"
#define ROUTE "polyline|segment|curve|circle|polygon"

const Entry shaping_entries[] = {
    {"region(outline: " PROFILE ", holes?: shape|shape[], options?: table) -> region",
     "A flat area with holes in it. Circles and curves become flat sides; the option sides says "
     "how "
     "many go to a circle.",
     "local plot = polygon({ORIGIN, point(4, 0), point(4, 4), point(0, 4)})\n"
     "local court = polygon({point(1, 1), point(3, 1), point(3, 3), point(1, 3)})\n"
     "print(region(plot, {court}):area()) --> 12.0",
     region},
    {"extrude(profile: " PROFILE ", v: vector|polyline|segment|curve, options?: table) -> solid",
     "The space that a flat shape passes through as it moves along a vector, or along a path "
     "without "
     "turning. The option taper scales the far end, about its centroid or about the path: 0.5 is "
     "half the size. The option sides is as for region.",
     "print(extrude(polygon({ORIGIN, point(4, 0), point(0, 3)}), 2 * Z):volume()) --> 12.0",
     extrude},
    {"pyramid(base: " PROFILE ", apex: point) -> solid",
     "A solid that narrows from a flat base to a point.",
     "print(pyramid(polygon({ORIGIN, point(4, 0), point(0, 3)}), point(0, 0, 2)):volume()) --> 4.0",
     pyramid},
    {"revolve(profile: " PROFILE ", axis: line|vector, options?: table) -> solid",
     "The space that a flat shape passes through as it turns about an axis, as on a lathe. Its "
     "options are angle (360 unless given) and sides (to a whole turn).",
     "draw(revolve(polygon({ORIGIN, point(2, 0, 0), point(1, 0, 3), point(0, 0, 3)}), Z))",
     revolve},
    {"sweep(profile: " PROFILE ", path: " ROUTE ", options?: table) -> solid",
     "The space that a flat shape passes through as it follows a path and turns with it. The "
     "profile "
     "starts where it is; with {align = true}, one drawn in plan around the origin is first stood "
     "across the path's start. The options twist (degrees) and scale build up evenly along the "
     "path, and sides is as for region.",
     "local rail = polyline({ORIGIN, point(4, 0, 0), point(4, 3, 1)})\n"
     "draw(sweep(circle(ORIGIN, 0.2), rail, {align = true}))",
     sweep},
    {"loft(sections: shape[]|function, options?: table) -> solid",
     "A solid skinned over closed sections, of which the first and last may be points. Corners are "
     "joined in order by straight lines, or with {smooth = true} by curves. The option guides is a "
     "list of curves through the sections for the skin to follow. A function is called with t from "
     "0 to 1, in as many steps as the option steps says (16), and returns each section.",
     "draw(loft({circle(ORIGIN, 2), circle(point(0, 0, 2), 1), circle(point(0, 0, 5), 1.5)},\n"
     "  {smooth = true}))",
     loft},
    {"thicken(sheet: surface|sphere|polygon|region|circle|point[][], thickness: number, options?: "
     "table) "
     "-> solid",
     "A slab or shell that reaches half the thickness to each side of a surface, of a flat shape, "
     "or of a list "
     "of "
     "rows of points. With {smooth = true}, the rows are drawn as one curved surface.",
     "print(thicken(polygon({ORIGIN, point(4, 0), point(0, 3)}), 0.5):volume()) --> 3.0", thicken},
    {"mesh(faces: polygon[]) -> solid\nmesh(points: point[], faces: table) -> solid",
     "The solid inside some faces, which must close up. They are polygons, or lists of the numbers "
     "of points.",
     "local corners = {ORIGIN, point(1, 0, 0), point(0, 2, 0), point(0, 0, 3)}\n"
     "print(mesh(corners, {{1, 2, 3}, {1, 2, 4}, {2, 3, 4}, {1, 3, 4}}):volume()) --> 1.0",
     mesh},
    {"grid_mesh(rows: point[][], options?: table) -> solid",
     "The solid inside rows of points that each go round it like a hoop. The ends are closed for "
     "you. Its option is smooth, as for thicken.",
     "local low = {ORIGIN, point(2, 0, 0), point(0, 2, 0)}\n"
     "print(grid_mesh({low, translation(3 * Z) * low}):volume()) --> 6.0",
     grid_mesh},
    {0}};
