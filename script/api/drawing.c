/* Drawing, notes on a drawing, and parameters. */
#include <stdio.h>
#include <string.h>

#include "script/api/style.h"
#include "script/api/subjects.h"
#include "script/arguments.h"
#include "script/budget.h"
#include "script/drawn.h"
#include "script/part.h"
#include "script/printing.h"
#include "script/roofs.h"
#include "script/solids.h"
#include "script/wire.h"

enum { SOLID_BYTES_A_STEP = 4, SPARE_BYTES = 8 << 20 };
enum { LONGEST_VIEWS = 200, LONGEST_NAME = 100, PARAMETERS_LIMIT = 1 << 16 };

static void add_element(lua_State *lua, const Element *element) {
    Host *host = host_of(lua);
    int64_t weight = wire_element_weight(element);
    budget_give_back(host, BUDGET_EARNED_BY_DRAWING * weight);
    size_t start = host->drawing.size;
    if (element->shape.kind == SHAPE_SOLID) {
        solids_charge_drawing(lua, element->shape.solid.tree);
    }
    wire_put_element(&host->drawing, element);
    /* A solid counts as one element however large it is, so its bytes are held in check apart. */
    int64_t bulk = 0;
    if (element->shape.kind == SHAPE_SOLID) {
        budget_charge(lua, (int64_t)(host->drawing.size - start) / SOLID_BYTES_A_STEP);
        bulk = ((int64_t)host->drawing.size - SPARE_BYTES) / (WIRE_ELEMENT_BYTES / 2);
    }
    host->elements += weight;
    if (host->elements > host->limits.elements || bulk > host->limits.elements) {
        buffer_truncate(&host->drawing, start);
        budget_stop(lua,
                    "this draws more than the scene limit of %I elements. Check that the loop "
                    "around the drawing ends.",
                    (lua_Integer)host->limits.elements);
    }
    value_require(lua, host->drawing.failed ? GEOMETRY_NO_MEMORY : GEOMETRY_OK);
}

static Element styled_element(lua_State *lua, Role role, int style) {
    lua_Debug call;
    Element element = {.role = role, .line = host_user_line(lua, &call)};
    style_read(lua, style, &element);
    return element;
}

/* From the name of the part on top of the stack, or else its material. */
static void name_layer(lua_State *lua, char layer[SCENE_LAYER_SIZE]) {
    memset(layer, 0, SCENE_LAYER_SIZE);
    for (PartSlot slot = PART_NAME; slot <= PART_MATERIAL && !*layer; slot++) {
        if (part_get(lua, lua_gettop(lua), slot) == LUA_TSTRING) {
            strncpy(layer, lua_tostring(lua, -1), SCENE_LAYER_SIZE - 1);
        }
        lua_pop(lua, 1);
    }
}

/* Draws what is on top of the stack. Only the first thing of a list carries the label. */
static void draw_top(lua_State *lua, Element *element, int depth) {
    const Shape *shape = value_test(lua, -1);
    budget_charge(lua, 4);
    if (shape) {
        element->shape = *shape;
        name_layer(lua, element->layer);
        drawn_note(lua);
        add_element(lua, element);
        element->label = NULL;
        if (shape->kind == SHAPE_SOLID && roofs_overhang(lua, -1)) {
            lua_getfield(lua, -1, "roofs");
            draw_top(lua, element, 0);
            lua_pop(lua, 1);
        }
    } else if (!lua_istable(lua, -1)) {
        value_error(lua, "the list holds %s, which cannot be drawn.", value_describe(lua, -1));
    } else if (depth >= LIMIT_RESULT_DEPTH) {
        value_error(lua, "the list holds itself, or is nested more than %d deep.", depth);
    } else {
        luaL_checkstack(lua, 8, NULL);
        lua_Integer count = (lua_Integer)lua_rawlen(lua, -1);
        for (lua_Integer i = 0; i <= count; i++) {
            budget_charge(lua, 1);
            if (lua_rawgeti(lua, -1, i) != LUA_TNIL) {
                draw_top(lua, element, depth + 1);
            }
            lua_pop(lua, 1);
        }
    }
}

static int draw(lua_State *lua) {
    Element element = styled_element(lua, ROLE_SHAPE, 2);
    lua_pushvalue(lua, 1);
    draw_top(lua, &element, 0);
    return 0;
}

static int draw_label(lua_State *lua) {
    Element element = styled_element(lua, ROLE_LABEL, 3);
    element.shape = *value_test(lua, 1);
    element.label = style_push_label(lua, 2);
    add_element(lua, &element);
    return 0;
}

static int draw_angle(lua_State *lua) {
    Element element = styled_element(lua, ROLE_ANGLE, 4);
    Vector corner = arguments_vector(lua, 1);
    Vector points[] = {arguments_vector(lua, 2), corner, arguments_vector(lua, 3)};
    for (int i = 0; i < 3; i += 2) {
        if (value_test(lua, 2 + i / 2)->kind == SHAPE_VECTOR) {
            points[i] = vector_add(corner, points[i]);
        }
    }
    element.shape = (Shape){.kind = SHAPE_POLYLINE, .path = {points, 3}};
    value_require(lua, shape_check(&element.shape));
    add_element(lua, &element);
    return 0;
}

static int draw_dimension(lua_State *lua) {
    Element element = styled_element(lua, ROLE_DIMENSION, 3);
    element.shape = (Shape){.kind = SHAPE_SEGMENT,
                            .segment = {arguments_vector(lua, 1), arguments_vector(lua, 2)}};
    add_element(lua, &element);
    return 0;
}

static int view(lua_State *lua) {
    Buffer *views = &host_of(lua)->views;
    buffer_truncate(views, 0);
    buffer_format(views, "%.*s", LONGEST_VIEWS, lua_tostring(lua, 1));
    return 0;
}

/* Replaces the text on top of the stack with a value of the same type as the default. */
static void convert_setting(lua_State *lua, const char *name) {
    const char *text = lua_tostring(lua, -1);
    const Shape *shape = value_test(lua, 2);
    Vector given = {0};
    int end = 0;
    if (lua_isboolean(lua, 2) && (strcmp(text, "true") == 0 || strcmp(text, "false") == 0)) {
        lua_pushboolean(lua, text[0] == 't');
    } else if (shape &&
               sscanf(text, "%lf ,%lf%n ,%lf%n", &given.x, &given.y, &end, &given.z, &end) >= 2 &&
               !text[end]) {
        value_push(lua, (Shape){.kind = shape->kind, .point = given});
    } else if (lua_type(lua, 2) != LUA_TNUMBER || !lua_stringtonumber(lua, text) ||
               !isfinite(lua_tonumber(lua, -1))) {
        value_error(lua, "%s is set to \"%s\", but it should be %s.", name, text,
                    shape                   ? "coordinates such as 1,2,3"
                    : lua_isboolean(lua, 2) ? "true or false"
                                            : "a number, with a point for decimals");
    }
}

static double range_field(lua_State *lua, const char *field, double otherwise) {
    if (!lua_istable(lua, 3)) {
        return otherwise;
    }
    int type = lua_getfield(lua, 3, field);
    if (type != LUA_TNIL && (type != LUA_TNUMBER || isnan(lua_tonumber(lua, -1)))) {
        value_error(lua, "%s should be a number, but it is %s.", field, value_describe(lua, -1));
    }
    double number = luaL_optnumber(lua, -1, otherwise);
    lua_pop(lua, 1);
    return number;
}

static int param(lua_State *lua) {
    Host *host = host_of(lua);
    const char *name = lua_tostring(lua, 1);
    lua_settop(lua, 3);
    if (host->parameters.size < PARAMETERS_LIMIT) {
        buffer_format(&host->parameters, "%.*s\n", LONGEST_NAME, name);
    }
    double least = range_field(lua, "min", -HUGE_VAL);
    double most = range_field(lua, "max", HUGE_VAL);
    if (least > most || range_field(lua, "step", 1) <= 0) {
        return value_error(lua, "min should be at most max, and step should be more than 0.");
    }
    luaL_getsubtable(lua, LUA_REGISTRYINDEX, WIRE_SETTINGS);
    int type = lua_getfield(lua, -1, name);
    if (type == LUA_TNIL) {
        lua_pushvalue(lua, 2);
    } else if (type == LUA_TSTRING && lua_type(lua, 2) != LUA_TSTRING) {
        convert_setting(lua, name);
    }
    /* An exercise's own values are not held to a range that the student wrote. */
    if ((type == LUA_TNIL || type == LUA_TSTRING) && lua_type(lua, -1) == LUA_TNUMBER &&
        (lua_tonumber(lua, -1) < least || lua_tonumber(lua, -1) > most)) {
        return value_error(lua, "%s is %s, outside its range of %f to %f.", name,
                           printing_push(lua, -1), least, most);
    }
    return 1;
}

const Entry drawing_entries[] = {
    {"draw(thing: shape|shape[], style?: table|string)",
     "Adds a shape, or a list of them, to the drawing. A style is a table with any of: colour "
     "(black, grey, blue, orange, green, red, purple, sky), weight (thin, normal, thick), dash "
     "(solid, dashed, dotted, centre), fill (true), label, and from (the point where a vector's "
     "arrow starts). A string of such words, like \"blue dashed\", is a style too. A solid "
     "or surface hides what is behind it, unless it is dashed or dotted; fill shades it.",
     "draw(circle(ORIGIN, 2), \"grey dashed\")\n"
     "draw(vector(1, 1), {from = point(2, 0), colour = \"blue\", label = \"v\"})",
     draw},
    {"draw_label(p: point, text: string|number, style?: table|string)",
     "Writes text beside a place. Labels, like angle marks and dimensions, are never graded.",
     "draw_label(point(2, 3), \"entrance\")", draw_label},
    {"draw_angle(corner: point, a: point|vector, b: point|vector, style?: table|string)",
     "Marks the angle at a corner, between two directions or towards two points. It shows the "
     "angle's size, unless the style has a label.",
     "draw_angle(ORIGIN, X, vector(1, 1))", draw_angle},
    {"draw_dimension(p: point, q: point, style?: table|string)",
     "Draws a dimension line showing the distance from p to q, unless the style has a label. The "
     "style's offset, a vector, says where the line goes.",
     "draw_dimension(ORIGIN, point(4, 0), {offset = -0.5 * Y})", draw_dimension},
    {"view(names: string)",
     "Chooses how the script is seen: plan, front, side, back, left, bottom, iso, or an azimuth "
     "and altitude such as 30/20. Several names make a sheet of aligned views, and sheet "
     "stands for four. section cuts through the middle, section:z=1.5 at a height, and iso:y=2 "
     "cuts a view away. Add dashed to show hidden lines, wire to hide nothing, or shaded. An "
     "exercise "
     "chooses its own.",
     "view(\"plan front\")", view},
    {"param(name: string, default: number|boolean|string|point|vector, range?: table) -> any",
     "A value that can be set from outside the script, by an exercise or by monge run --set "
     "NAME=VALUE. Otherwise it is the default. The range may hold min, max and step.",
     "local width = param(\"width\", 6, {min = 2, max = 12})\nprint(width) --> 6", param},
    {0}};
