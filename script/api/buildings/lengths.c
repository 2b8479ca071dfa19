/* Cutting lines and curves: at lengths along them, and curves between planes. */
#include "geometry/curve/edit.h"
#include "geometry/curve/measure.h"
#include "geometry/path.h"
#include "script/api/buildings/cutting.h"
#include "script/api/curves/operand.h"

enum { SAMPLES_A_WEIGHT = 8, HALVINGS = 60 };

static bool is_curved(const Shape *shape) {
    return shape->kind == SHAPE_CURVE || shape->kind == SHAPE_CIRCLE;
}

static Path path_of(const Shape *shape) {
    return shape_has_path(shape) ? shape->path : (Path){(const Vector *)&shape->segment, 2};
}

static void push_trimmed(lua_State *lua, const Curve *curve, Work *work, Domain range) {
    if (range.start == range.end) {
        value_push_point(lua, curve_at(curve, range.start));
        return;
    }
    Shape made = {0};
    GeometryStatus status = curve_trim(curve, range, &made);
    operand_push(lua, work, status, made);
}

double cutting_length(lua_State *lua, const Whole *whole) {
    const Shape *shape = whole->shape;
    if (!shape || !(is_curved(shape) || shape_has_path(shape) || shape->kind == SHAPE_SEGMENT)) {
        return value_error(lua, "only lines and curves have the axis \"length\", and this is %s.",
                           value_describe(lua, whole->index));
    }
    if (!is_curved(shape)) {
        return path_length(path_of(shape), shape->kind == SHAPE_POLYGON);
    }
    Work work;
    lua_pushvalue(lua, whole->index);
    Curve curve = operand_curve(lua, lua_gettop(lua), &work);
    double length = curve_length(&curve, curve_domain(&curve));
    operand_charge(lua, &work);
    lua_pop(lua, 1);
    return length;
}

static void push_path_stretch(lua_State *lua, const Shape *shape, double from, double to) {
    Path path = path_of(shape);
    size_t count = 0, sides = path.count - (shape->kind != SHAPE_POLYGON);
    Vector *points = reading_room(lua, path.count + 2, sizeof(Vector));
    double start = 0, near = (to - from) * 1e-9;
    for (size_t i = 0; i < sides; i++) {
        Segment side = path_side(path, i);
        Vector along = {0, 0, 0};
        (void)vector_unit(vector_subtract(side.to, side.from), &along);
        double end = start + vector_distance(side.from, side.to);
        bool last = i + 1 == sides || to <= end + near;
        if (count == 0 && (last || from < end - near)) {
            points[count++] = vector_along(side.from, along, from - start);
        }
        if (count > 0) {
            points[count++] = last ? vector_along(side.from, along, to - start) : side.to;
        }
        i = last ? sides : i;
        start = end;
    }
    lua_newtable(lua);
    cutting_append_line(lua, points, count, 0);
    lua_rawgeti(lua, -1, 1);
}

void cutting_push_stretch(lua_State *lua, const Whole *whole, double from, double to) {
    int result = lua_gettop(lua) + 1;
    if (is_curved(whole->shape)) {
        Work work;
        lua_pushvalue(lua, whole->index);
        Curve curve = operand_curve(lua, result, &work);
        double ends[] = {from, to};
        curve_find_lengths(&curve, ends, 2);
        operand_charge(lua, &work);
        push_trimmed(lua, &curve, &work, (Domain){ends[0], from == to ? ends[0] : ends[1]});
    } else {
        push_path_stretch(lua, whole->shape, from, to);
    }
    lua_replace(lua, result);
    lua_settop(lua, result);
    Scope scope = whole->scope;
    scope.filled = 0;
    part_make_piece(lua, &scope, whole->index);
}

/* -1 below the slab, 1 above it, and 0 within. */
static int side_at(const Curve *curve, const Slab *slab, double t) {
    double level = vector_dot(slab->gradient, vector_subtract(curve_at(curve, t), slab->origin));
    double slack = slab->tolerance / 1024;
    return (level > slab->high + slack) - (level < slab->low - slack);
}

/* Where the curve leaves the side that it is on at the start of a range. */
static double leaving(const Curve *curve, const Slab *slab, Domain range, int side) {
    for (int i = 0; i < HALVINGS; i++) {
        double middle = (range.start + range.end) / 2;
        *(side_at(curve, slab, middle) == side ? &range.start : &range.end) = middle;
    }
    return range.end;
}

static void append_run(lua_State *lua, const Curve *curve, const Slab *slab, Domain run) {
    bool section = slab->low == slab->high;
    if (section) {
        run.start = run.end = (run.start + run.end) / 2;
    }
    if (section || curve_length(curve, run) > slab->tolerance) {
        push_trimmed(lua, curve, curve->work, run);
        cutting_append(lua);
    }
}

void cutting_append_curve(lua_State *lua, int index, const Slab *slab) {
    Work work;
    Curve curve = operand_curve(lua, index, &work);
    Domain domain = curve_domain(&curve);
    size_t samples = SAMPLES_A_WEIGHT * shape_weight(value_test(lua, index));
    double t = domain.start, entered = t;
    int side = side_at(&curve, slab, t);
    for (size_t i = 1; i <= samples; i++) {
        double share = (double)i / (double)samples;
        double next = (1 - share) * domain.start + share * domain.end;
        for (int turns = 0; turns < 2 && side_at(&curve, slab, next) != side; turns++) {
            t = leaving(&curve, slab, (Domain){t, next}, side);
            if (side == 0) {
                append_run(lua, &curve, slab, (Domain){entered, t});
            }
            side = side == 0 ? side_at(&curve, slab, t) : 0;
            entered = t;
        }
        t = next;
        operand_charge(lua, &work);
    }
    if (side == 0) {
        append_run(lua, &curve, slab, (Domain){entered, domain.end});
    }
}
