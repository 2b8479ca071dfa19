/* What a part knows about itself, and the ways of giving a shape another frame. */
#include <string.h>

#include "geometry/solid/evaluate.h"
#include "script/api/buildings/cutting.h"
#include "script/api/subjects.h"
#include "script/budget.h"
#include "script/written.h"

static int push_slot(lua_State *lua, PartSlot slot) {
    part_get(lua, 1, slot);
    return 1;
}

static int name(lua_State *lua) {
    return push_slot(lua, PART_NAME);
}

static int material(lua_State *lua) {
    return push_slot(lua, PART_MATERIAL);
}

static int data(lua_State *lua) {
    return push_slot(lua, PART_DATA);
}

static int parent(lua_State *lua) {
    return push_slot(lua, PART_PARENT);
}

/* Replaces the shape on top of the stack with what `change` makes of it, or a list with a new list
 * of such. `change` does the same for one shape. */
static void change_each(lua_State *lua, void (*change)(lua_State *), int depth) {
    int index = lua_gettop(lua);
    luaL_checkstack(lua, 16, NULL);
    budget_charge(lua, 20);
    if (lua_istable(lua, index) && depth < LIMIT_RESULT_DEPTH) {
        Scope scope;
        lua_newtable(lua);
        for (lua_Integer i = 1; i <= (lua_Integer)lua_rawlen(lua, index); i++) {
            lua_rawgeti(lua, index, i);
            change_each(lua, change, depth + 1);
            cutting_append(lua);
        }
        if (part_scope(lua, index, &scope)) {
            part_make(lua, &scope, index);
            change(lua);
        }
    } else if (value_test(lua, index)) {
        change(lua);
    } else {
        value_error(lua, "the list should hold shapes, but it holds %s.",
                    lua_istable(lua, index) ? "itself" : value_describe(lua, index));
    }
    lua_copy(lua, -1, index);
    lua_settop(lua, index);
}

static int change_first(lua_State *lua, void (*change)(lua_State *)) {
    lua_settop(lua, 4);
    lua_pushvalue(lua, 1);
    change_each(lua, change, 0);
    return 1;
}

static void label(lua_State *lua) {
    Scope scope;
    part_scope(lua, -1, &scope);
    part_make(lua, &scope, -1);
    for (int at = 2; at <= 4; at++) {
        if (!lua_isnil(lua, at)) {
            lua_pushvalue(lua, at);
            part_set(lua, -2, (PartSlot)(PART_NAME + at - 2));
        }
    }
}

static int part(lua_State *lua) {
    return change_first(lua, label);
}

static Frame frame_of(lua_State *lua, int index) {
    Scope scope;
    part_scope(lua, index, &scope);
    const Shape *shape = value_test(lua, index);
    bool solid = shape && shape->kind == SHAPE_SOLID;
    return solid ? shape->solid.tree->frame : cell_stance(scope.cells);
}

static int own_frame(lua_State *lua) {
    return value_push(lua, (Shape){.kind = SHAPE_FRAME, .frame = frame_of(lua, 1)});
}

/* Pushes the shape on top of the stack again, with another scope. */
static void push_rescoped(lua_State *lua, const Scope *scope, const Frame *frame) {
    int index = lua_gettop(lua);
    const Shape *shape = value_test(lua, index);
    value_require(lua, cell_check(scope->cells) ? GEOMETRY_OK : GEOMETRY_SINGULAR);
    if (shape && shape->kind == SHAPE_SOLID) {
        Held *held = solids_hold(lua);
        solids_push(lua, held, solid_with_frame(shape->solid.tree, frame, &held->solid));
    } else {
        lua_pushvalue(lua, index);
    }
    part_make(lua, scope, index);
}

static void reframe(lua_State *lua) {
    const Frame *frame = &value_test(lua, 2)->frame;
    push_rescoped(lua, &(Scope){.count = 1, .cells = {cell_everywhere(frame)}}, frame);
}

static int with_frame(lua_State *lua) {
    return change_first(lua, reframe);
}

static void mirror(lua_State *lua) {
    Whole whole;
    cutting_measure(lua, -1, &whole);
    Axis axis = cutting_axis(lua, &whole, lua_tostring(lua, 2));
    Cell *cell = &whole.scope.cells[axis.cell];
    bool round = cell->system != CELL_CARTESIAN;
    if (round && axis.coordinate == 1) {
        value_error(lua, "a round shape cannot be turned inside out. Mirror \"x\" or \"z\".");
    }
    Vector *axes[] = {round ? &cell->frame.y : &cell->frame.x, &cell->frame.y, &cell->frame.z};
    *axes[axis.coordinate] = vector_scale(*axes[axis.coordinate], -1);
    double low = cell->low[axis.coordinate];
    cell->low[axis.coordinate] = -cell->high[axis.coordinate];
    cell->high[axis.coordinate] = -low;
    cell->lean *= axis.coordinate == 2 ? -1 : 1;
    Frame stance = cell_stance(whole.scope.cells);
    push_rescoped(lua, &whole.scope, &stance);
}

static int mirrored(lua_State *lua) {
    return change_first(lua, mirror);
}

static double size_along(lua_State *lua, const Whole *whole, const char *axis) {
    return whole->empty ? 0
           : strcmp(axis, "length") == 0
               ? cutting_length(lua, whole)
               : scope_size(&whole->scope, cutting_axis(lua, whole, axis));
}

static int size(lua_State *lua) {
    Whole whole;
    cutting_measure(lua, 1, &whole);
    if (lua_isstring(lua, 2)) {
        lua_pushnumber(lua, size_along(lua, &whole, lua_tostring(lua, 2)));
        return 1;
    }
    for (int i = 0; i < 3; i++) {
        lua_pushnumber(lua, size_along(lua, &whole, (char[]){(char)('x' + i), '\0'}));
    }
    return 3;
}

static int spot(lua_State *lua) {
    Whole whole;
    cutting_measure(lua, 1, &whole);
    cutting_require_extent(lua, &whole);
    Vector fractions = {lua_tonumber(lua, 2), lua_tonumber(lua, 3), lua_tonumber(lua, 4)};
    return value_push_point(lua, cell_spot(whole.scope.cells, fractions));
}

static const char *const SIDES[] = {"left", "right", "front", "back", "bottom", "top", "sides"};
enum { ALL_SIDES = 6, ALL_FACES };

/* By the axis of the frame that its normal is nearest. */
static bool is_wanted(int wanted, const Frame *frame, Vector normal) {
    const double shares[] = {vector_dot(normal, frame->x), vector_dot(normal, frame->y),
                             vector_dot(normal, frame->z)};
    int axis = fabs(shares[2]) > 1e-6 ? 2 : fabs(shares[1]) >= fabs(shares[0]) - 1e-9;
    return wanted == ALL_FACES || wanted == (axis < 2 ? ALL_SIDES : -1) ||
           wanted == 2 * axis + (shares[axis] > 0);
}

static int faces(lua_State *lua) {
    int wanted = 0;
    while (wanted < ALL_FACES && strcmp(luaL_optstring(lua, 2, ""), SIDES[wanted]) != 0) {
        wanted++;
    }
    if (wanted == ALL_FACES && !lua_isnoneornil(lua, 2)) {
        return value_error(lua, "which should be \"sides\", \"top\", \"bottom\", \"front\", "
                                "\"back\", \"left\" or \"right\".");
    }
    const Solid *solid = value_test(lua, 1)->solid.tree;
    Frame upright = cell_everywhere(&solid->frame).frame;
    Held *held = solids_hold(lua);
    solids_settle(lua, held, solid_parts(&held->context, solid, &held->parts));
    lua_newtable(lua);
    for (const SolidPart *at = held->parts.items; at != held->parts.items + held->parts.count;
         at++) {
        for (size_t i = 0; i < at->mesh->face_count; i++) {
            Vector normal = {0, 0, 1};
            budget_charge(lua, 8);
            (void)vector_unit(mesh_placed_normal(&at->frame, at->mesh->faces[i].normal), &normal);
            if (is_wanted(wanted, &upright, normal)) {
                cutting_push_face(lua, at->mesh, i, &at->frame);
                Vector corner = region_view(value_test(lua, -1)->block).points[0];
                Frame frame = cell_face_frame(&upright, corner, normal);
                part_make_piece(lua, &(Scope){.count = 1, .cells = {cell_everywhere(&frame)}}, 1);
                cutting_append(lua);
            }
        }
    }
    solids_clear(held);
    return 1;
}

static int in_schedule(lua_State *lua) {
    return written_call(lua, "script.schedule");
}

#define FRAMED "solid|region|polygon|circle|polyline|segment|curve"
#define WALL "local wall = box(ORIGIN, point(10, 0.3, 9))\n"
#define STUD                                                                                       \
    "local stud = part(box(ORIGIN, point(0.1, 0.1, 3)), \"stud\", \"pine\", {grade = 24})\n"

const Entry parts_entries[] = {
    {"part(shape: shape|shape[], name: string, material?: string, data?: any) -> shape",
     "The same shape with a name, and perhaps a material and any data; or a list of such. Its "
     "pieces, its moved copies and what is left after subtracting from it have them too.",
     STUD "print(stud.name, stud.kind) --> stud\tsolid", part},
    {"shape.name -> string", "The name that part gave it, or nil.",
     STUD "print(tile(stud, \"z\", 1)[2].name) --> stud", name},
    {"shape.material -> string", "The material that part gave it, or nil.",
     STUD "print(stud.material) --> pine", material},
    {"shape.data -> any", "The data that part gave it, or nil.",
     STUD "print(stud.data.grade) --> 24", data},
    {"shape.parent -> shape", "The shape that it was cut or grown from, or nil.",
     WALL "print(tile(wall, \"x\", 2)[1].parent:size(\"x\")) --> 10.0", parent},
    {FRAMED "|point.frame -> frame",
     "The frame that it was placed by, and that split works in: f * s has f * s.frame. A new solid "
     "has the world's, and a Boolean that of its first solid. A new face has x level, y into it "
     "and z up it, or the world's axes if it is level. A piece's frame stands at its first corner.",
     WALL "print((translation(2 * Z) * wall).frame.origin) --> point(0, 0, 2)", own_frame},
    {FRAMED ":with_frame(f: frame) -> shape",
     "The same shape in the same place, with f as its frame.",
     WALL "print(wall:with_frame(rotation(Z, 90)).frame.x_axis) --> vector(0, 1, 0)", with_frame},
    {"mirrored(shape: shape|shape[], axis: string) -> shape",
     "The same shape in the same place, with that axis of its frame running the other way, so "
     "that a rule builds its mirror image there.",
     WALL "local door = split(mirrored(wall, \"x\"), \"x\", {1, \"~1\"})[1]\n"
          "print(door:centroid().x) --> 9.5",
     mirrored},
    {FRAMED "|point|frame|shape[]:size(axis?: string) -> number",
     "How long it is along an axis of its own frame; with none, along x, y and z. On round work, x "
     "is measured round the outer face, halfway up, and angles are in degrees.",
     WALL "print((rotation(Z, 90) * wall):size(\"x\")) --> 10.0", size},
    {FRAMED "|point|shape[]:spot(x: number, y: number, z: number) -> point",
     "The point at these fractions of its size, from 0 to 1 along each of its own axes.",
     WALL "print(wall:spot(0.5, 0, 1)) --> point(5, 0, 9)", spot},
    {"solid:faces(which?: string) -> region[]",
     "Its flat faces, each with its normal pointing out and a frame that is upright in the "
     "solid's. A curved surface gives its facets. To choose some: \"sides\" (the upright ones), "
     "\"top\", \"bottom\", \"front\" (low y), \"back\", \"left\" (low x) or \"right\".",
     WALL "print(#wall:faces(), wall:faces(\"front\")[1]:area()) --> 6\t90.0", faces},
    {"schedule(parts: shape|shape[]) -> table",
     "A row for each name, material and size of part, with the fields name, material, count, x, y "
     "and z, and the volume, area or length of them all. Rows are in order of name. monge run "
     "writes the schedule of what is drawn when the output ends in .csv.",
     STUD "local rows = schedule(copies(stud, \"x\", 0.6, 4))\n"
          "print(rows[1].name, rows[1].count) --> stud\t4",
     in_schedule},
    {0}};
