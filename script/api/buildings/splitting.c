/* Splitting and tiling. The ways of applying rules are written in script/lua/rules.lua. */
#include <stdlib.h>
#include <string.h>

#include "geometry/building/pattern.h"
#include "script/api/buildings/cutting.h"
#include "script/api/curves/operand.h"
#include "script/written.h"

enum { SHAPE_AT = 1, AXIS_AT, SIZES_AT, OPTIONS_AT, PIECES_AT, MOST_PIECES = 1000000 };

typedef struct {
    Pattern pattern;
    bool tiling;
    PatternRounding rounding;
} Division;

static PatternSize read_size(lua_State *lua, int position) {
    PatternSize size = {lua_type(lua, -1) == LUA_TNUMBER ? lua_tonumber(lua, -1) : NAN, false};
    const char *text = lua_type(lua, -1) == LUA_TSTRING ? lua_tostring(lua, -1) : NULL;
    if (text && text[0] == '~' && lua_stringtonumber(lua, text + 1)) {
        size = (PatternSize){lua_tonumber(lua, -1), true};
        lua_pop(lua, 1);
    }
    if (lua_type(lua, -1) == LUA_TNUMBER && isnan(size.amount)) {
        value_require(lua, GEOMETRY_NOT_FINITE);
    }
    if (!(size.amount >= 0) || isinf(size.amount)) {
        value_error(lua,
                    "size %d is %s. A size is a number, 0 or more, or a share of what is left, "
                    "such as \"~1\".",
                    position,
                    text                    ? lua_pushfstring(lua, "\"%s\"", text)
                    : lua_isnumber(lua, -1) ? operand_figure(lua, size.amount)
                                            : value_describe(lua, -1));
    }
    return size;
}

static Pattern read_pattern(lua_State *lua) {
    bool list = lua_istable(lua, SIZES_AT);
    size_t count = list ? lua_rawlen(lua, SIZES_AT) : 1;
    if (count == 0) {
        value_error(lua, "the list of sizes is empty. Write one such as {3, \"~1\"}.");
    }
    PatternSize *sizes = reading_room(lua, count, sizeof *sizes);
    for (size_t i = 0; i < count; i++) {
        if (list) {
            lua_rawgeti(lua, SIZES_AT, (lua_Integer)i + 1);
        } else {
            lua_pushvalue(lua, SIZES_AT);
        }
        sizes[i] = read_size(lua, (int)i + 1);
        lua_pop(lua, 1);
    }
    return (Pattern){sizes, count};
}

static void append_piece(lua_State *lua) {
    lua_rawseti(lua, PIECES_AT, (lua_Integer)lua_rawlen(lua, PIECES_AT) + 1);
}

/* The one share takes the endless end, and the sizes are measured from the other. */
static void divide_endless(lua_State *lua, const Whole *whole, Axis axis, Division division) {
    Pattern pattern = division.pattern;
    double first = scope_coordinate(&whole->scope, axis, 0);
    double last = scope_coordinate(&whole->scope, axis, INFINITY);
    size_t open = isfinite(first) ? pattern.count - 1 : 0;
    bool sound = !division.tiling && (isfinite(first) || isfinite(last));
    for (size_t i = 0; i < pattern.count; i++) {
        sound = sound && pattern.sizes[i].weight == (i == open);
    }
    if (!sound) {
        value_error(lua,
                    "the scope is unbounded along \"%s\", so it can only be split from an end "
                    "that it has, with one share such as \"~1\" for the endless rest. Bound it "
                    "first, with within(scope, shape).",
                    lua_tostring(lua, AXIS_AT));
    }
    double sign = axis.backward ? -1 : 1, from = first;
    for (size_t i = 0; i < pattern.count; i++) {
        double to = i + 1 == pattern.count ? last
                    : i == open            ? last - sign * pattern_total(pattern, false)
                                           : from + sign * pattern.sizes[i].amount;
        cutting_push_piece(lua, whole, axis, from, to);
        append_piece(lua);
        from = to;
    }
}

static const double *find_cuts(lua_State *lua, Division division, double length, double tolerance,
                               size_t *count) {
    Pattern pattern = division.pattern;
    const char *name = lua_tostring(lua, AXIS_AT);
    if (length <= 0) {
        value_error(lua,
                    "the shape has no thickness along \"%s\", so there is nothing to divide. A "
                    "wall is divided along \"x\" and \"z\", and a floor along \"x\" and \"y\". If "
                    "a rule calls itself, it needs a size at which it stops.",
                    name);
    }
    double repeats = division.tiling ? pattern_repeats(pattern, length, division.rounding) : 1;
    if (!(repeats * (double)pattern.count <= MOST_PIECES)) {
        value_error(lua,
                    "that size is too small for the %s along \"%s\". It must be more than 0, "
                    "and give at most %d pieces.",
                    operand_figure(lua, length), name, MOST_PIECES);
    }
    *count = (size_t)repeats * pattern.count;
    double *cuts = reading_room(lua, *count + 1, sizeof *cuts);
    PatternFit fit =
        pattern_cuts(pattern, (size_t)repeats, division.tiling, length, tolerance, cuts);
    if (fit != PATTERN_FITS) {
        const char *total = operand_figure(lua, pattern_total(pattern, false));
        value_error(
            lua, "the sizes add up to %s, but %s is %s%s along \"%s\". %s", total,
            repeats > 1 ? "each repeat" : "the shape", fit == PATTERN_TOO_LONG ? "only " : "",
            operand_figure(lua, length / repeats), name,
            fit == PATTERN_TOO_LONG ? "Use smaller sizes, or test shape:size(axis) before cutting."
                                    : "Add a share such as \"~1\" to take what is left.");
    }
    return cuts;
}

static void divide_shape(lua_State *lua, int index, Division division) {
    Whole whole;
    cutting_measure(lua, index, &whole);
    const char *name = lua_tostring(lua, AXIS_AT);
    bool along = strcmp(name, "length") == 0;
    Axis axis = along ? (Axis){0} : cutting_axis(lua, &whole, name);
    if (whole.empty) {
        for (size_t i = 0; !division.tiling && i < division.pattern.count; i++) {
            cutting_push_nothing(lua, &whole);
            append_piece(lua);
        }
        return;
    }
    double length = along ? cutting_length(lua, &whole) : scope_size(&whole.scope, axis);
    if (isinf(length) && !along) {
        divide_endless(lua, &whole, axis, division);
        return;
    }
    size_t count = 0;
    double tolerance = fmax(cell_tolerance(&whole.scope.cells[axis.cell]), length * 1e-9);
    const double *cuts =
        find_cuts(lua, division, length > tolerance ? length : 0, tolerance, &count);
    for (size_t i = 0; i < count; i++) {
        PatternSize size = division.pattern.sizes[i % division.pattern.count];
        if (cuts[i + 1] - cuts[i] <= tolerance / 100 && (size.weight || size.amount > 0)) {
            cutting_push_nothing(lua, &whole);
        } else if (along) {
            cutting_push_stretch(lua, &whole, cuts[i], cuts[i + 1]);
        } else {
            cutting_push_piece(lua, &whole, axis, scope_coordinate(&whole.scope, axis, cuts[i]),
                               scope_coordinate(&whole.scope, axis, cuts[i + 1]));
        }
        append_piece(lua);
    }
}

/* Pops a shape, or a list whose shapes are each divided. */
static void divide_top(lua_State *lua, Division division, int depth) {
    int index = lua_gettop(lua);
    luaL_checkstack(lua, 16, NULL);
    budget_charge(lua, 8);
    if (!lua_istable(lua, index) || part_has_record(lua, index)) {
        divide_shape(lua, index, division);
    } else if (depth >= LIMIT_RESULT_DEPTH) {
        value_error(lua, "the list holds itself, or is nested more than %d deep.", depth);
    } else {
        for (lua_Integer i = 1; i <= (lua_Integer)lua_rawlen(lua, index); i++) {
            lua_rawgeti(lua, index, i);
            divide_top(lua, division, depth + 1);
        }
    }
    lua_settop(lua, index - 1);
}

static int divide(lua_State *lua, Division division) {
    lua_settop(lua, OPTIONS_AT);
    lua_newtable(lua);
    division.pattern = read_pattern(lua);
    lua_pushvalue(lua, SHAPE_AT);
    divide_top(lua, division, 0);
    lua_settop(lua, PIECES_AT);
    return 1;
}

static int split(lua_State *lua) {
    return divide(lua, (Division){0});
}

static int tile(lua_State *lua) {
    static const char *const ways[] = {"nearest", "up", "down"};
    const char *way = luaL_optstring(lua, OPTIONS_AT, ways[0]);
    for (PatternRounding rounding = PATTERN_NEAREST; rounding <= PATTERN_DOWN; rounding++) {
        if (strcmp(way, ways[rounding]) == 0) {
            return divide(lua, (Division){.tiling = true, .rounding = rounding});
        }
    }
    return value_error(lua, "rounding should be \"nearest\", \"up\" or \"down\".");
}

static int in_rules(lua_State *lua) {
    return written_call(lua, "script.rules");
}

#define WALL "local wall = box(ORIGIN, point(10, 0.3, 9))\n"
#define BAYS WALL "local bays = tile(wall, \"x\", 2)\n"

const Entry splitting_entries[] = {
    {"split(shape: shape|shape[], axis: string, sizes: table) -> shape[]",
     "Cuts a solid, face, curve or scope across an axis of its own frame, giving one piece for "
     "each "
     "size. A number is a length, and a share such as \"~2\" takes its part of what is left. A "
     "size of 0 gives the section there. The axes are \"x\" (along a wall), \"y\" (into it) and "
     "\"z\" (up), on round work too; a curve also has \"length\". Given a list, it splits each.",
     WALL "local storeys = split(wall, \"z\", {3, \"~1\", \"~2\"})\n"
          "print(storeys[3]:size(\"z\")) --> 4.0",
     split},
    {"tile(shape: shape|shape[], axis: string, size: number|table, rounding?: string) -> shape[]",
     "Cuts a shape into as many repeats of a size, or of a list of sizes, as come nearest to "
     "fitting, and at least one. They stretch to fill it; in a list that has shares, only those "
     "do. With \"up\" no repeat is longer than the size, and with \"down\" none is shorter.",
     WALL "print(#tile(wall, \"x\", 3), #tile(wall, \"x\", 3, \"up\")) --> 3\t4", tile},
    {"spaced(shape: shape|shape[], axis: string, spacing: number, width: number) -> shape[], "
     "shape[]",
     "Pieces of one width, as studs are: one flush with each end, and the rest evenly between, "
     "their centres at most the spacing apart. The gaps come as a second list. A width of 0 gives "
     "sections.",
     WALL "local studs, gaps = spaced(wall, \"x\", 1, 0.1)\nprint(#studs, #gaps) --> 11\t10",
     in_rules},
    {"copies(shape: shape|shape[], axis: string, spacing: number, count: number) -> shape[]\n"
     "copies(shape: shape|shape[], step: vector, count: number) -> shape[]",
     "So many copies, the first where the shape is, and each a step on from the last: along an "
     "axis of its own frame, or by a vector.",
     WALL "print(copies(wall, \"y\", 4, 3)[3]:spot(0, 0, 0)) --> point(0, 8, 0)", in_rules},
    {"apply(pieces: shape|shape[], rule: function|string|boolean|table) -> shape[]",
     "Gives every piece to a rule, and gathers what it returns in one list. A rule is a function "
     "of a shape (and its number in the list) that returns a shape or a list. A string names the "
     "piece, true keeps it, and false leaves it out. A list of rules has one for each piece.",
     BAYS "local function bay(piece)\n"
          "  return apply(split(piece, \"z\", {1, \"~1\", 1}), {\"sill\", false, \"lintel\"})\n"
          "end\nprint(#apply(bays, bay)) --> 10",
     in_rules},
    {"apply_first(pieces: shape[], rule: function|string|boolean, others?: "
     "function|string|boolean) -> shape[]",
     "Applies a rule to the first piece. The rest are kept, or given to the other rule.",
     BAYS "print(apply_first(bays, \"door\", \"window\")[2].name) --> window", in_rules},
    {"apply_last(pieces: shape[], rule: function|string|boolean, others?: "
     "function|string|boolean) -> shape[]",
     "Applies a rule to the last piece. The rest are kept, or given to the other rule.",
     BAYS "print(#apply_last(bays, false)) --> 4", in_rules},
    {"alternate(pieces: shape[], rules: table) -> shape[]",
     "Applies the rules of a list in turn, starting it again as often as needed.",
     BAYS "print(#alternate(bays, {\"merlon\", false})) --> 3", in_rules},
    {0}};
