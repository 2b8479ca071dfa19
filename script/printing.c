#include "script/printing.h"

#include <ctype.h>
#include <string.h>

#include "geometry/kind.h"
#include "geometry/solid/solid.h"
#include "script/budget.h"
#include "script/ordering.h"
#include "script/value.h"

enum { DEEPEST = 4, MOST_ITEMS = 200, LONGEST_STRING = 200, STEPS_A_BYTE = 6 };

typedef struct {
    lua_State *lua;
    Buffer *text;
    int digits;
    int items;
} Printer;

static void add_number(Printer *printer, double number) {
    if (isnan(number)) {
        buffer_add_text(printer->text, "NaN");
    } else {
        buffer_format(printer->text, "%.*g", printer->digits, number + 0.0);
    }
}

/* A coordinate that is rounding dust beside the others is shown as 0. */
static void add_triple(Printer *printer, const char *before, const char *kind, Vector v) {
    double dust = fmax(fabs(v.x), fmax(fabs(v.y), fabs(v.z))) * (printer->digits < 15 ? 1e-14 : 0);
    const double parts[] = {v.x, v.y, v.z};
    buffer_format(printer->text, "%s%s(", before, kind);
    for (int i = 0; i < 3; i++) {
        add_number(printer, fabs(parts[i]) < dust ? 0 : parts[i]);
        buffer_add_text(printer->text, i < 2 ? ", " : ")");
    }
}

static void add_path(Printer *printer, Path path) {
    buffer_add_text(printer->text, "({");
    for (size_t i = 0; i < path.count; i++) {
        if (printer->items++ >= MOST_ITEMS) {
            buffer_format(printer->text, "%s... %zu more", i ? ", " : "", path.count - i);
            break;
        }
        add_triple(printer, i ? ", " : "", "point", path.points[i]);
    }
    buffer_add_text(printer->text, "}");
}

static void add_round(Printer *printer, Vector centre, double radius) {
    add_triple(printer, "(", "point", centre);
    buffer_add_text(printer->text, ", ");
    add_number(printer, radius);
}

static Vector without_dust(Vector v, double dust) {
    return (Vector){fabs(v.x) < dust ? 0 : v.x, fabs(v.y) < dust ? 0 : v.y,
                    fabs(v.z) < dust ? 0 : v.z};
}

/* Printing evaluates nothing, so it tells how a solid was made and not what it measures. */
static void add_solid(Printer *printer, const Solid *solid) {
    static const char *const makings[SOLID_KIND_COUNT] = {
        "empty",   "box", "frustum", "ellipsoid",  "torus",       "faces",
        "endless", "",    "union",   "difference", "intersection"};
    Frame move;
    const Solid *inner = solid_unplaced(solid, &move);
    const char *making = makings[inner->kind];
    if (inner->kind == SOLID_FRUSTUM) {
        making = inner->numbers[0] == inner->numbers[1] ? "cylinder"
                 : inner->numbers[1] == 0               ? "cone"
                                                        : making;
    }
    buffer_format(printer->text, "(%s", making);
    if (solid->reach.low.x <= solid->reach.high.x) {
        double dust = 1e-12 * vector_distance(solid->reach.low, solid->reach.high);
        add_triple(printer, " within ", "point", without_dust(solid->reach.low, dust));
        add_triple(printer, ", ", "point", without_dust(solid->reach.high, dust));
    }
}

static void add_shape(Printer *printer, const Shape *shape) {
    const char *kind = shape_kind_name(shape->kind);
    if (shape->kind == SHAPE_POINT || shape->kind == SHAPE_VECTOR) {
        add_triple(printer, "", kind, shape->point);
        return;
    }
    buffer_add_text(printer->text, kind);
    if (kind_rules(shape->kind)) {
        char description[KIND_DESCRIPTION_SIZE];
        budget_charge(printer->lua, (int64_t)(shape->block.size / sizeof(Vector)));
        kind_rules(shape->kind)->describe(shape->block, description);
        buffer_format(printer->text, "(%s", description);
    } else if (shape->kind == SHAPE_SOLID) {
        add_solid(printer, shape->solid.tree);
    } else if (shape_has_path(shape)) {
        add_path(printer, shape->path);
    } else if (shape->kind == SHAPE_SEGMENT) {
        add_triple(printer, "(", "point", shape->segment.from);
        add_triple(printer, ", ", "point", shape->segment.to);
    } else if (shape->kind == SHAPE_PLANE) {
        add_triple(printer, "(", "point", shape->plane.origin);
        add_triple(printer, ", ", "vector", shape->plane.normal);
    } else if (shape->kind == SHAPE_CIRCLE) {
        add_round(printer, shape->circle.centre, shape->circle.radius);
        add_triple(printer, ", ", "vector", shape->circle.normal);
    } else if (shape->kind == SHAPE_SPHERE) {
        add_round(printer, shape->sphere.centre, shape->sphere.radius);
    } else if (shape->kind == SHAPE_FRAME) {
        add_triple(printer, "(", "point", shape->frame.origin);
        add_triple(printer, ", ", "vector", shape->frame.x);
        add_triple(printer, ", ", "vector", shape->frame.y);
        add_triple(printer, ", ", "vector", shape->frame.z);
    } else {
        add_triple(printer, "(", "point", shape->line.origin);
        add_triple(printer, ", ", "vector", shape->line.direction);
    }
    buffer_add_text(printer->text, ")");
}

static bool is_name(lua_State *lua, int index) {
    if (lua_type(lua, index) != LUA_TSTRING || lua_rawlen(lua, index) > LONGEST_STRING) {
        return false;
    }
    const char *text = lua_tostring(lua, index);
    size_t length = strspn(text, "_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");
    return length > 0 && text[length] == '\0' && !isdigit((unsigned char)text[0]);
}

static void add_value(Printer *printer, int index, int depth);

static void add_table(Printer *printer, int index, int depth) {
    lua_State *lua = printer->lua;
    if (depth >= DEEPEST) {
        buffer_add_text(printer->text, "{...}");
        return;
    }
    ordering_push_keys(lua, index);
    int keys = lua_gettop(lua);
    lua_Integer count = (lua_Integer)lua_rawlen(lua, keys);
    buffer_add_text(printer->text, "{");
    for (lua_Integer i = 1; i <= count; i++) {
        buffer_add_text(printer->text, i > 1 ? ", " : "");
        if (printer->items++ >= MOST_ITEMS) {
            buffer_format(printer->text, "... %lld more", (long long)(count - i + 1));
            break;
        }
        lua_rawgeti(lua, keys, i);
        if (is_name(lua, -1)) {
            buffer_format(printer->text, "%s = ", lua_tostring(lua, -1));
        } else if (!lua_isinteger(lua, -1) || lua_tointeger(lua, -1) != i) {
            buffer_add_text(printer->text, "[");
            add_value(printer, keys + 1, depth + 1);
            buffer_add_text(printer->text, "] = ");
        }
        lua_rawget(lua, index);
        add_value(printer, keys + 1, depth + 1);
        lua_pop(lua, 1);
    }
    buffer_add_text(printer->text, "}");
    lua_pop(lua, 1);
}

static void add_value(Printer *printer, int index, int depth) {
    lua_State *lua = printer->lua;
    const Shape *shape = value_test(lua, index);
    if (shape) {
        add_shape(printer, shape);
    } else if (lua_isinteger(lua, index)) {
        buffer_format(printer->text, "%lld", (long long)lua_tointeger(lua, index));
    } else if (lua_type(lua, index) == LUA_TNUMBER) {
        add_number(printer, lua_tonumber(lua, index));
    } else if (lua_type(lua, index) == LUA_TSTRING) {
        buffer_format(printer->text, "\"%.*s%s\"", LONGEST_STRING, lua_tostring(lua, index),
                      lua_rawlen(lua, index) > LONGEST_STRING ? "..." : "");
    } else if (lua_isboolean(lua, index)) {
        buffer_add_text(printer->text, lua_toboolean(lua, index) ? "true" : "false");
    } else if (lua_istable(lua, index)) {
        add_table(printer, index, depth);
    } else {
        buffer_add_text(printer->text, luaL_typename(lua, index));
    }
}

const char *printing_push_plain(lua_State *lua, int index, int digits) {
    Printer printer = {.lua = lua, .text = &host_of(lua)->scratch, .digits = digits};
    buffer_truncate(printer.text, 0);
    add_value(&printer, lua_absindex(lua, index), 0);
    const char *text = lua_pushlstring(lua, buffer_text(printer.text), printer.text->size);
    budget_charge(lua, STEPS_A_BYTE * (int64_t)printer.text->size);
    return text;
}

const char *printing_push(lua_State *lua, int index) {
    if (lua_type(lua, index) > LUA_TSTRING) {
        if (luaL_getmetafield(lua, index, "__tostring") == LUA_TNIL) {
            return printing_push_plain(lua, index, 14);
        }
        lua_pop(lua, 1);
    }
    budget_charge(lua, 60);
    return luaL_tolstring(lua, index, NULL);
}
