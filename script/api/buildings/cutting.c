/* Measuring a shape in its scope, and choosing the cheapest way to cut it. */
#include "script/api/buildings/cutting.h"

#include "geometry/building/facet.h"
#include "geometry/building/slab.h"
#include "geometry/solid/kernel/boxes.h"
#include "geometry/solid/measure.h"
#include "geometry/tolerance.h"
#include "script/budget.h"

static Bounds bounds_in(lua_State *lua, int index, const Frame *frame) {
    const Shape *shape = value_test(lua, index);
    Bounds box = bounds_empty();
    int top = lua_gettop(lua);
    if (shape && shape->kind == SHAPE_SOLID) {
        Held *held = solids_hold(lua);
        solids_settle(lua, held, solid_bounds_in(&held->context, shape->solid.tree, frame, &box));
    } else if (!shape || shape->kind == SHAPE_VECTOR || shape->kind == SHAPE_LINE ||
               shape->kind == SHAPE_RAY || shape->kind == SHAPE_PLANE ||
               shape->kind == SHAPE_SPHERE || shape->kind == SHAPE_SURFACE) {
        value_error(lua, "it works on a solid, a face or a curve, but was given %s.",
                    value_describe(lua, index));
    } else {
        Frame inverse;
        Shape local;
        value_require(lua, frame_inverse(frame, &inverse));
        budget_charge(lua, 8 * (int64_t)shape_weight(shape));
        void *storage = reading_room(lua, shape_block(shape).size, 1);
        value_require(lua, shape_place(&inverse, shape, storage, &local));
        box = shape_bounds(&local);
    }
    lua_settop(lua, top);
    return box;
}

static Bounds whole_bounds(lua_State *lua, const Whole *whole, const Frame *frame) {
    if (!lua_istable(lua, whole->index)) {
        return bounds_in(lua, whole->index, frame);
    }
    Bounds box = bounds_empty();
    for (lua_Integer i = 1; i <= (lua_Integer)lua_rawlen(lua, whole->index); i++) {
        lua_rawgeti(lua, whole->index, i);
        box = boxes_join(box, bounds_in(lua, lua_gettop(lua), frame));
        lua_pop(lua, 1);
    }
    return box;
}

static void tighten(Cell *cell, Bounds box) {
    const double low[] = {box.low.x, box.low.y, box.low.z};
    const double high[] = {box.high.x, box.high.y, box.high.z};
    for (int i = 0; i < 3; i++) {
        bool flat = cell->system == CELL_CARTESIAN;
        if (flat || (i == 2 && cell->system != CELL_SPHERICAL)) {
            cell->low[i] = low[i];
            cell->high[i] = high[i];
        }
    }
    double tolerance = cell_tolerance(cell);
    for (int i = 0; i < 3; i++) {
        cell->high[i] = cell->high[i] - cell->low[i] <= tolerance ? cell->low[i] : cell->high[i];
    }
}

bool cutting_fit(lua_State *lua, const Whole *whole, Cell *cell) {
    Bounds box = whole_bounds(lua, whole, &cell->frame);
    if (box.low.x > box.high.x) {
        return false;
    }
    tighten(cell, box);
    *cell = facet_confine(cell, boxes_placed(&cell->frame, box));
    return true;
}

void cutting_require_extent(lua_State *lua, const Whole *whole) {
    if (whole->empty) {
        value_error(lua, "the shape is empty, so it is nowhere. Its size(\"x\") is then 0.");
    }
    if (!cell_is_bounded(whole->scope.cells)) {
        value_error(lua, "the scope is unbounded. Bound it first, with within(scope, shape).");
    }
}

static bool is_box(lua_State *lua, const Solid *solid, const Cell *cell) {
    SolidMeasures measures;
    Held *held = solids_hold(lua);
    solids_settle(lua, held, solid_measure(&held->context, solid, &measures));
    lua_pop(lua, 1);
    double volume = fabs(frame_determinant(&cell->frame));
    for (int i = 0; i < 3; i++) {
        volume *= cell->high[i] - cell->low[i];
    }
    return fabs(volume - measures.volume) <= TOLERANCE_GAP * volume;
}

void cutting_measure(lua_State *lua, int index, Whole *whole) {
    luaL_checkstack(lua, 16, NULL);
    budget_charge(lua, 20);
    whole->index = lua_absindex(lua, index);
    whole->shape = value_test(lua, index);
    whole->empty = false;
    Scope *scope = &whole->scope;
    part_scope(lua, index, scope);
    value_require(lua, cell_check(scope->cells) ? GEOMETRY_OK : GEOMETRY_SINGULAR);
    if (scope->filled || (whole->shape && whole->shape->kind == SHAPE_FRAME)) {
        return;
    }
    for (uint32_t i = 0; i < scope->count && !whole->empty; i++) {
        whole->empty = !cutting_fit(lua, whole, &scope->cells[i]);
    }
    if (!whole->empty && scope->count == 1 && scope->cells[0].system == CELL_CARTESIAN &&
        whole->shape && whole->shape->kind == SHAPE_SOLID) {
        scope->filled = is_box(lua, whole->shape->solid.tree, scope->cells);
    }
}

Axis cutting_axis(lua_State *lua, const Whole *whole, const char *name) {
    Axis axis;
    if (!scope_axis(&whole->scope, name, &axis)) {
        value_error(lua, "this shape has no axis \"%s\". It has %s\"x\", \"y\" and \"z\".", name,
                    scope_axis(&whole->scope, "zenith", &axis)
                        ? "\"radius\", \"angle\", \"altitude\", \"zenith\", "
                    : scope_axis(&whole->scope, "angle", &axis) ? "\"radius\", \"angle\", "
                                                                : "");
    }
    return axis;
}

static void unwrap_single(lua_State *lua) {
    if (lua_rawlen(lua, -1) == 1) {
        lua_rawgeti(lua, -1, 1);
        lua_remove(lua, -2);
    }
}

void cutting_push_scope(lua_State *lua, Scope *scope, const Solid *relative) {
    const Cell *cell = scope->cells;
    scope->filled = scope->count == 1 && cell_is_bounded(cell);
    if (scope->filled && (cell->low[0] == cell->high[0] || cell->low[1] == cell->high[1] ||
                          cell->low[2] == cell->high[2])) {
        cutting_push_sheet(lua, cell);
        unwrap_single(lua);
        return;
    }
    Held *held = solids_hold(lua);
    GeometryStatus status = scope->filled
                                ? facet_solid(&held->context, cell, relative, &held->solid)
                                : facet_scope(&held->context, scope, &held->solid);
    if (status == GEOMETRY_ENDLESS) {
        solids_settle(lua, held, GEOMETRY_OK);
        lua_pop(lua, 1);
        value_push(lua, (Shape){.kind = SHAPE_FRAME, .frame = cell->frame});
    } else {
        solids_push(lua, held, status);
    }
}

/* One interval of a cell, with room to spare in the others, as flush faces are slow to cut. */
static Cell cutter_of(const Cell *cell, uint32_t coordinate) {
    Cell cutter = *cell;
    for (uint32_t i = 0; i < 3; i++) {
        bool endless = cell->system == CELL_CARTESIAN || (i == 2 && cell->system != CELL_SPHERICAL);
        if (i != coordinate && endless) {
            cutter.low[i] = -INFINITY;
            cutter.high[i] = INFINITY;
        }
    }
    return cutter;
}

static void push_clipped(lua_State *lua, const Solid *solid, const Cell *cutter, Frame frame) {
    Held *held = solids_hold(lua);
    solids_push(lua, held, facet_clip(&held->context, solid, cutter, &frame, &held->solid));
}

/* A plane of one angle also passes through the far side, so only a quarter turn is offered to it.
 */
static void push_radial_section(lua_State *lua, const Solid *solid, Cell cell) {
    Plane plane = {.origin = cell.frame.origin};
    (void)vector_unit(mesh_placed_normal(&cell.frame, vector_cylindrical(1, cell.low[0] + 90, 0)),
                      &plane.normal);
    cell.low[0] -= 45;
    cell.high[0] += 45;
    push_clipped(lua, solid, &cell, cell.frame);
    lua_newtable(lua);
    cutting_append_section(lua, value_test(lua, -2)->solid.tree, plane);
    lua_remove(lua, -2);
}

static void push_fragments(lua_State *lua, const Whole *whole, const Cell *cell, Axis axis) {
    bool solid = whole->shape && whole->shape->kind == SHAPE_SOLID;
    bool level = axis.coordinate == 2 && cell->system != CELL_SPHERICAL;
    double tolerance = cell_tolerance(&whole->scope.cells[axis.cell]);
    if (cell->system != CELL_CARTESIAN && !level) {
        if (!solid || axis.coordinate != 0) {
            value_error(lua, "this would be a curved section of a trimmed shape, or a cut in one. "
                             "Cut the scope first, and trim the pieces afterwards.");
            return;
        }
        push_radial_section(lua, whole->shape->solid.tree, *cell);
        return;
    }
    lua_newtable(lua);
    if (solid) {
        Slab slab = slab_of(cell, axis.coordinate, tolerance);
        cutting_append_section(lua, whole->shape->solid.tree, slab_floor(&slab));
    } else if (whole->shape) {
        cutting_append_flat(lua, whole->index, cell, axis.coordinate, tolerance);
    }
    for (lua_Integer i = 1; !whole->shape && i <= (lua_Integer)lua_rawlen(lua, whole->index); i++) {
        lua_rawgeti(lua, whole->index, i);
        lua_pushvalue(lua, -2);
        cutting_append_flat(lua, lua_gettop(lua) - 1, cell, axis.coordinate, tolerance);
        lua_pop(lua, 2);
    }
}

static void adopt(lua_State *lua, const Whole *whole, Scope *scope) {
    uint32_t filled = scope->filled;
    scope->filled = 0;
    for (lua_Integer i = 1; lua_istable(lua, -1) && i <= (lua_Integer)lua_rawlen(lua, -1); i++) {
        lua_rawgeti(lua, -1, i);
        part_make_piece(lua, scope, whole->index);
        lua_rawseti(lua, -2, i);
    }
    scope->filled = filled;
    part_make_piece(lua, scope, whole->index);
}

void cutting_push_piece(lua_State *lua, const Whole *whole, Axis axis, double from, double to) {
    Scope scope = whole->scope;
    Cell *cell = &scope.cells[axis.cell];
    cell->low[axis.coordinate] = fmin(from, to);
    cell->high[axis.coordinate] = fmax(from, to);
    value_require(lua, cell_check(cell) ? GEOMETRY_OK : GEOMETRY_NOT_FINITE);
    budget_charge(lua, 40);
    const Shape *shape = whole->shape;
    const Solid *solid = shape && shape->kind == SHAPE_SOLID ? shape->solid.tree : NULL;
    if (solid && !scope.filled && scope.count == 1 && cell->system == CELL_CARTESIAN &&
        from != to) {
        FacetStanding standing;
        Held *held = solids_hold(lua);
        solids_settle(lua, held, facet_standing(&held->context, solid, cell, &standing));
        lua_pop(lua, 1);
        if (standing == FACET_OUTSIDE) {
            cutting_push_nothing(lua, whole);
            return;
        }
        scope.filled = standing == FACET_INSIDE;
    }
    if (scope.filled || (shape && shape->kind == SHAPE_FRAME)) {
        cutting_push_scope(lua, &scope, solid);
    } else if (solid && from != to) {
        Cell cutter = cutter_of(cell, axis.coordinate);
        push_clipped(lua, solid, &cutter, cell_stance(scope.cells));
    } else {
        push_fragments(lua, whole, cell, axis);
        unwrap_single(lua);
    }
    adopt(lua, whole, &scope);
}

void cutting_push_nothing(lua_State *lua, const Whole *whole) {
    Scope scope = whole->scope;
    scope.filled = 0;
    if (whole->shape && whole->shape->kind == SHAPE_SOLID) {
        Held *held = solids_hold(lua);
        solids_push(lua, held, solid_empty(&held->solid));
    } else {
        lua_newtable(lua);
    }
    adopt(lua, whole, &scope);
}
