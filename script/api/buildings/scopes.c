/* Making, mixing and growing scopes. Arches and modules are written in script/lua/round.lua. */
#include <string.h>

#include "geometry/angle.h"
#include "geometry/building/facet.h"
#include "geometry/path.h"
#include "geometry/tolerance.h"
#include "script/api/buildings/cutting.h"
#include "script/api/curves/operand.h"
#include "script/written.h"

static const struct {
    const char *name, *options, *coordinates[3];
} SYSTEMS[] = {
    {"cartesian", "x, y, z", {"x", "y", "z"}},
    {"cylindrical", "radius, angle, z, sides", {"angle", "radius", "z"}},
    {"spherical", "radius, angle, altitude, zenith, sides", {"angle", "radius", "altitude"}},
    {"conical", "radius, angle, z, slope, sides", {"angle", "radius", "z"}},
};

enum { INTERVALS_AT = 3 };

static bool read_interval(lua_State *lua, const char *name, double *low, double *high) {
    int top = lua_gettop(lua), type = lua_getfield(lua, INTERVALS_AT, name);
    if (type != LUA_TNIL) {
        if (type != LUA_TTABLE || lua_rawgeti(lua, top + 1, 1) != LUA_TNUMBER ||
            lua_rawgeti(lua, top + 1, 2) != LUA_TNUMBER ||
            !(lua_tonumber(lua, -2) <= lua_tonumber(lua, -1))) {
            value_error(lua, "%s should be two numbers, the smaller first, such as %s = {2, 5}.",
                        name, name);
        }
        *low = lua_tonumber(lua, -2);
        *high = lua_tonumber(lua, -1);
    }
    lua_settop(lua, top);
    return type != LUA_TNIL;
}

static void require_sound(lua_State *lua, const Cell *cell) {
    if (!cell_check(cell)) {
        value_error(lua, "an interval is impossible. Each needs a size of 0 or more. A radius "
                         "starts at 0, an angle covers at most 360, an altitude is from -90 to 90, "
                         "and a zenith from 0 to 180.");
    }
}

static void read_round(lua_State *lua, Cell *cell) {
    double sides = reading_number(lua, INTERVALS_AT, "sides", SOLID_USUAL_SIDES), top, bottom;
    value_require(lua, sides >= 3 && sides <= SOLID_MOST_SIDES ? GEOMETRY_OK : GEOMETRY_BAD_SIDES);
    cell->facet = 360 / sides;
    cell->low[0] = cell->low[1] = 0;
    cell->high[0] = 360;
    if (cell->system == CELL_SPHERICAL) {
        bool given = read_interval(lua, "zenith", &top, &bottom);
        cell->low[2] = given ? 90 - bottom : -90;
        cell->high[2] = given ? 90 - top : 90;
    } else if (cell->system == CELL_CONICAL) {
        double slope = reading_number(lua, INTERVALS_AT, "slope", 0);
        if (slope < 0.01 || slope > 179.99) {
            value_error(lua, "a cone needs a slope from level, between 0 and 180: slope = 60.");
        }
        cell->lean = angle_cosine(slope) / angle_sine(slope);
    }
}

static int scope(lua_State *lua) {
    Cell cell = cell_everywhere(&(Frame){.x.x = 1, .y.y = 1, .z.z = 1});
    while (strcmp(lua_tostring(lua, 1), SYSTEMS[cell.system].name) != 0) {
        if (++cell.system == CELL_SYSTEM_COUNT) {
            return value_error(lua, "system should be \"cartesian\", \"cylindrical\", "
                                    "\"spherical\" or \"conical\".");
        }
    }
    reading_allow(lua, INTERVALS_AT, SYSTEMS[cell.system].options);
    if (cell.system != CELL_CARTESIAN) {
        read_round(lua, &cell);
    }
    for (int i = 0; i < 3; i++) {
        read_interval(lua, SYSTEMS[cell.system].coordinates[i], &cell.low[i], &cell.high[i]);
    }
    if (cell.lean > 0) {
        cell.high[2] = fmax(cell.low[2], fmin(cell.high[2], cell.high[1] / cell.lean));
    }
    require_sound(lua, &cell);
    const Shape *place = value_test(lua, 2);
    Frame frame = place->kind == SHAPE_FRAME ? place->frame : frame_translation(place->point);
    Scope made = {.count = 1, .cells = {cell_place(&frame, &cell)}};
    value_require(lua, cell_check(made.cells) ? GEOMETRY_OK : GEOMETRY_SINGULAR);
    cutting_push_scope(lua, &made, NULL);
    part_make(lua, &made, 0);
    return 1;
}

/* An unnamed Cartesian cell would have no axis of its own, and so is kept only to bound a scope. */
static void add_cells(lua_State *lua, Scope *scope, const Scope *more, bool all) {
    const char *name = luaL_optstring(lua, 3, "");
    if (strlen(name) >= CELL_NAME_SIZE || strchr(name, '.')) {
        value_error(lua, "the name should have no dot, and under %d letters.", CELL_NAME_SIZE);
    }
    for (uint32_t i = 0; i < more->count; i++) {
        Cell cell = more->cells[i];
        if (i == 0 && name[0]) {
            memset(cell.name, 0, sizeof cell.name);
            memcpy(cell.name, name, strlen(name));
        }
        if (all || cell.name[0] || cell.system != CELL_CARTESIAN) {
            if (scope->count == SCOPE_MOST_CELLS) {
                value_error(lua, "a scope can mix at most %d systems.", SCOPE_MOST_CELLS);
                return;
            }
            scope->cells[scope->count++] = cell;
        }
    }
    scope->filled = 0;
}

static int within(lua_State *lua) {
    Scope scopes[2];
    const Solid *solids[2];
    lua_settop(lua, 3);
    for (int i = 0; i < 2; i++) {
        const Shape *shape = value_test(lua, i + 1);
        part_scope(lua, i + 1, &scopes[i]);
        value_require(lua, cell_check(scopes[i].cells) ? GEOMETRY_OK : GEOMETRY_SINGULAR);
        solids[i] = shape->kind == SHAPE_SOLID ? shape->solid.tree : NULL;
    }
    Scope mixed = scopes[0];
    add_cells(lua, &mixed, &scopes[1], !solids[0] && !solids[1]);
    if (!solids[0] && !solids[1]) {
        cutting_push_scope(lua, &mixed, NULL);
    } else if (solids[0] && solids[1]) {
        Held *held = solids_hold(lua);
        solids_push(lua, held,
                    solid_combine(&held->context, SOLID_INTERSECT, solids, 2, &held->solid));
    } else {
        const Scope *open = &scopes[solids[0] != NULL];
        const Solid *solid = solids[0] ? solids[0] : solids[1];
        Frame frame = solids[0] ? solid->frame : open->cells[0].frame;
        for (uint32_t i = 0; i < open->count; i++) {
            Held *held = solids_hold(lua);
            solids_push(lua, held,
                        facet_clip(&held->context, solid, &open->cells[i], &frame, &held->solid));
            solid = held->solid;
        }
    }
    part_make(lua, &mixed, 1);
    return 1;
}

static int wrap(lua_State *lua) {
    Whole whole;
    cutting_measure(lua, 1, &whole);
    cutting_require_extent(lua, &whole);
    Frame stance = cell_stance(whole.scope.cells);
    Scope box = {.count = 1, .cells = {cell_everywhere(&stance)}};
    cutting_fit(lua, &whole, box.cells);
    cutting_push_scope(lua, &box, NULL);
    part_make_piece(lua, &box, 1);
    return 1;
}

static void push_expanded(lua_State *lua, int index) {
    Whole whole;
    cutting_measure(lua, index, &whole);
    cutting_require_extent(lua, &whole);
    Axis axis = cutting_axis(lua, &whole, lua_tostring(lua, 2));
    double before = lua_tonumber(lua, 3), after = luaL_optnumber(lua, 4, before);
    Cell *cell = &whole.scope.cells[axis.cell];
    double *low = &cell->low[axis.coordinate], *high = &cell->high[axis.coordinate];
    bool thin = *low == *high && cell->system == CELL_CARTESIAN;
    *low -= (axis.backward ? after : before) / axis.unit;
    *high += (axis.backward ? before : after) / axis.unit;
    require_sound(lua, cell);
    if (thin && *low < *high && whole.shape && !whole.scope.filled &&
        (whole.shape->kind == SHAPE_POLYGON || whole.shape->kind == SHAPE_REGION ||
         whole.shape->kind == SHAPE_CIRCLE)) {
        Vector way = (Vector[]){cell->frame.x, cell->frame.y, cell->frame.z}[axis.coordinate];
        cutting_push_prism(lua, index, vector_scale(way, -before),
                           vector_scale(way, before + after), cell_stance(cell));
    } else {
        cutting_push_scope(lua, &whole.scope, NULL);
    }
    part_make_piece(lua, &whole.scope, index);
}

static int expand(lua_State *lua) {
    lua_settop(lua, 4);
    if (!lua_istable(lua, 1) || part_has_record(lua, 1)) {
        push_expanded(lua, 1);
        return 1;
    }
    lua_newtable(lua);
    for (lua_Integer i = 1; i <= (lua_Integer)lua_rawlen(lua, 1); i++) {
        lua_rawgeti(lua, 1, i);
        push_expanded(lua, 6);
        lua_rawseti(lua, 5, i);
        lua_settop(lua, 5);
    }
    return 1;
}

static int interval(lua_State *lua) {
    Whole whole;
    cutting_measure(lua, 1, &whole);
    Axis axis = cutting_axis(lua, &whole, lua_tostring(lua, 2));
    const Cell *cell = &whole.scope.cells[axis.cell];
    bool zenith = axis.backward && axis.coordinate == 2;
    lua_pushnumber(lua, zenith ? 90 - cell->high[2] : cell->low[axis.coordinate]);
    lua_pushnumber(lua, zenith ? 90 - cell->low[2] : cell->high[axis.coordinate]);
    return 2;
}

static void append_strip(lua_State *lua, Segment near, Segment far, Vector up, double distance) {
    Vector corners[4] = {near.from, near.to, far.to, far.from};
    if (distance < 0) {
        corners[1] = far.from;
        corners[3] = near.to;
    }
    size_t count = 4;
    if (vector_distance(far.from, far.to) <= TOLERANCE_ANGLE * fabs(distance)) {
        corners[2] = corners[--count];
    }
    Frame frame;
    Vector run = vector_subtract(near.to, near.from);
    value_require(lua, frame_orthonormal(near.from, run, vector_cross(up, run), &frame));
    frame.y = vector_scale(frame.y, copysign(1, distance));
    value_push(lua, (Shape){.kind = SHAPE_POLYGON, .path = {corners, count}});
    part_make_piece(lua, &(Scope){.count = 1, .cells = {cell_everywhere(&frame)}}, 1);
    cutting_append(lua);
}

static int mitred_offset(lua_State *lua) {
    double distance = lua_tonumber(lua, 2);
    if (distance == 0) {
        return value_error(lua, "the distance is 0, so the strips would have no width.");
    }
    Scope own;
    part_scope(lua, 1, &own);
    Vector up = own.cells[0].frame.z;
    Faceted line = reading_line(lua, 1, "the path", SOLID_USUAL_SIDES, NULL);
    Path path = line.outline.path;
    Vector *far = reading_room(lua, path.count, sizeof *far);
    size_t fault = 0;
    double hand = frame_handedness(&own.cells[0].frame);
    GeometryStatus status = slab_mitre(path, line.closed, up, hand * distance, far, &fault);
    if (status != GEOMETRY_OK) {
        return value_error(lua,
                           status == GEOMETRY_ZERO_DIRECTION
                               ? "side %d of the path has no length in plan. Leave out that point."
                               : "the mitres cross on side %d of the path. Use a smaller "
                                 "distance, a longer side or a gentler turn.",
                           (int)fault + 1);
    }
    lua_newtable(lua);
    for (size_t i = 0; i < path.count - !line.closed; i++) {
        budget_charge(lua, 40);
        append_strip(lua, path_side(path, i), path_side((Path){far, path.count}, i), up,
                     hand * distance);
    }
    return 1;
}

static int in_round(lua_State *lua) {
    return written_call(lua, "script.round");
}

#define TOWER "local tower = scope(\"cylindrical\", ORIGIN, {radius = {3, 4}, z = {0, 9}})\n"
#define PANEL "local panel = box(ORIGIN, point(2, 0.5, 4))\n"

const Entry scopes_entries[] = {
    {"scope(system: string, place: point|frame, intervals: table) -> shape",
     "The space between intervals of named coordinates, such as radius = {3, 4}. \"cartesian\" has "
     "x, y and z; \"cylindrical\" radius, angle and z; \"spherical\" radius, angle, and altitude "
     "or zenith; \"conical\" is cylindrical with a slope in degrees, its radius being that at z = "
     "0. Round ones take sides, 32 to a turn unless given. An interval that is left out, or that "
     "reaches math.huge, is unbounded; such a scope shows as its frame until within bounds it. "
     "Otherwise it is a solid, which also splits along its coordinates' names.",
     TOWER "print(#tile(tower, \"angle\", 30), #tile(tower, \"x\", 1)) --> 12\t25", scope},
    {"within(shape: solid|frame, other: solid|frame, name?: string) -> shape",
     "What two solids or scopes share, with the axes of the first and the round axes of the "
     "second. With a name such as \"groin\", the second's axes are \"groin.x\" and so on.",
     TOWER "local east = scope(\"cartesian\", ORIGIN, {x = {0, math.huge}})\n"
           "local half = within(tower, east, \"east\")\n"
           "print(half:size(\"east.x\"), #tile(half, \"z\", 3)) --> 4.0\t3",
     within},
    {"solid|region|polygon|polyline|segment|frame:interval(axis: string) -> number, number",
     "The least and greatest values that a coordinate has in its scope.",
     TOWER "print(tile(tower, \"angle\", 30)[2]:interval(\"angle\")) --> 30.0\t60.0", interval},
    {"expand(shape: shape|shape[], axis: string, before: number, after?: number) -> shape",
     "The shape's whole scope, longer by so much at the start and the end of an axis: the same at "
     "both unless given, and shorter for less than 0. A face that grows along the axis on which it "
     "is thin keeps its outline, and becomes a solid. Given a list, it expands each.",
     TOWER "print(expand(tower, \"radius\", 0, 0.5):interval(\"radius\")) --> 3.0\t4.5", expand},
    {"wrap(shape: shape|shape[]) -> shape",
     "The smallest box around a shape in its own frame. On a wedge of a tower or a dome it stands "
     "square to the wedge's middle, with x along the wall and y into it, ready for a flat rule.",
     TOWER "print(#wrap(tile(tower, \"angle\", 30)[1]):faces()) --> 6", wrap},
    {"mitred_offset(path: polyline|polygon|segment, distance: number) -> polygon[]",
     "A quadrilateral for each side of a path, reaching that far to its left (to its right for "
     "less than 0), and meeting the next at the bisector. Each has a frame at the side's start, "
     "with x along the side, y across the strip and z up.",
     "local path = polyline({ORIGIN, point(6, 0), point(6, 5)})\n"
     "print(mitred_offset(path, 2)[1]:area()) --> 10.0",
     mitred_offset},
    {"round_arch(shape: solid, options?: table) -> table",
     "Fits a round arch into a shape's box, through y, its crown at the top. The table has its "
     "radius and rise; the head, a cylindrical scope that splits by radius and angle; the box "
     "below that; their union, the opening; and the rest of the shape. The option is sides.",
     PANEL "local arch = round_arch(panel)\nprint(arch.radius, arch.below:size(\"z\")) --> "
           "1.0\t3.0",
     in_round},
    {"pointed_arch(shape: solid, e: number, options?: table) -> table",
     "The same for a pointed arch, struck from centres e either side of the middle. Its head is a "
     "list of two scopes, left and right, each with angles that rise from the springing.",
     PANEL "local arch = pointed_arch(panel, 1.5)\nprint(arch.radius, arch.rise) --> 2.5\t2.0",
     in_round},
    {"modules(plan: polyline|polygon|table, sizes: table) -> table",
     "Sets out walls on the edges of a plan and towers on its nodes. The plan is a path, or a "
     "table of nodes (points) and edges (pairs of their numbers). The sizes are width and height, "
     "and for towers radius, tower_height and sides; radius may be a function of a node's number "
     "and how many edges meet there. It gives the lists walls, which are trimmed at the bisectors "
     "and by the towers, and towers, which are solid cylindrical scopes.",
     "local plan = polygon({ORIGIN, point(20, 0), point(10, 15)})\n"
     "local castle = modules(plan, {width = 2, height = 6, radius = 3, tower_height = 9})\n"
     "print(#castle.walls, #castle.towers) --> 3\t3",
     in_round},
    {0}};
