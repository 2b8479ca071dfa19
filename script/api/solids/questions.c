/* What can be asked of a solid or a region, and cutting with a plane. */

#include "geometry/solid/measure.h"
#include "geometry/solid/section.h"
#include "script/api/solids/reading.h"
#include "script/api/subjects.h"
#include "script/budget.h"
#include "script/part.h"

static const Solid *own_solid(lua_State *lua) {
    return value_test(lua, 1)->solid.tree;
}

static bool is_region(lua_State *lua) {
    return value_test(lua, 1)->kind == SHAPE_REGION;
}

static Region own_region(lua_State *lua) {
    Region region = region_view(value_test(lua, 1)->block);
    budget_charge(lua, 4 * (int64_t)region.point_count);
    return region;
}

static SolidMeasures measures(lua_State *lua) {
    SolidMeasures measured;
    Held *held = solids_hold(lua);
    solids_settle(lua, held, solid_measure(&held->context, own_solid(lua), &measured));
    return measured;
}

static int volume(lua_State *lua) {
    return value_push_number(lua, measures(lua).volume);
}

static int area(lua_State *lua) {
    if (!is_region(lua)) {
        return value_push_number(lua, measures(lua).area);
    }
    Region region = own_region(lua);
    return value_push_number(lua, region_area(&region));
}

static int is_empty(lua_State *lua) {
    lua_pushboolean(lua, own_solid(lua)->kind != SOLID_ENDLESS &&
                             solids_evaluate(lua, own_solid(lua)) == 0);
    return 1;
}

static void require_filled(lua_State *lua, Bounds box) {
    if (box.low.x > box.high.x) {
        reading_refuse_empty(lua);
    }
}

static int centroid(lua_State *lua) {
    if (is_region(lua)) {
        Region region = own_region(lua);
        return value_push_point(lua, region_centroid(&region));
    }
    SolidMeasures measured = measures(lua);
    require_filled(lua, measured.bounds);
    return value_push_point(lua, measured.centroid);
}

static int bounds(lua_State *lua) {
    const Shape *within = value_test(lua, 2);
    Frame frame = within ? within->frame : frame_identity();
    Bounds box;
    Held *held = solids_hold(lua);
    solids_settle(lua, held, solid_bounds_in(&held->context, own_solid(lua), &frame, &box));
    require_filled(lua, box);
    value_push_point(lua, box.low);
    return 1 + value_push_point(lua, box.high);
}

static int contains(lua_State *lua) {
    bool inside = false;
    Held *held = solids_hold(lua);
    solids_settle(
        lua, held,
        solid_contains(&held->context, own_solid(lua), arguments_vector(lua, 2), &inside));
    lua_pushboolean(lua, inside);
    return 1;
}

/* Appends the value on top of the stack to the list beneath it. */
static void append(lua_State *lua) {
    lua_rawseti(lua, -2, (lua_Integer)lua_rawlen(lua, -2) + 1);
}

static void append_face(lua_State *lua, const Mesh *mesh, size_t face, const Frame *frame) {
    Shape made = {.kind = SHAPE_REGION};
    GeometryStatus status = region_of_face(mesh, face, frame, &made.block);
    value_push_made(lua, status, made);
    budget_charge(lua, 40 + 4 * (int64_t)mesh->faces[face].triangle_count);
    append(lua);
}

static void append_edges(lua_State *lua, const SolidPart *part) {
    budget_charge(lua, 8 * (int64_t)part->mesh->edge_count);
    for (size_t i = 0; i < part->mesh->edge_count; i++) {
        const MeshEdge *edge = &part->mesh->edges[i];
        if (!edge->smooth) {
            Segment ends = {frame_point(&part->frame, part->mesh->vertices[edge->from]),
                            frame_point(&part->frame, part->mesh->vertices[edge->to])};
            value_push(lua, (Shape){.kind = SHAPE_SEGMENT, .segment = ends});
            append(lua);
        }
    }
}

static int list_parts(lua_State *lua, void (*append_part)(lua_State *, const SolidPart *)) {
    Held *held = solids_hold(lua);
    solids_settle(lua, held, solid_parts(&held->context, own_solid(lua), &held->parts));
    lua_newtable(lua);
    for (size_t i = 0; i < held->parts.count; i++) {
        append_part(lua, &held->parts.items[i]);
    }
    solids_clear(held);
    return 1;
}

static int edges(lua_State *lua) {
    return list_parts(lua, append_edges);
}

static int slice(lua_State *lua) {
    Plane plane = value_test(lua, 2)->plane;
    for (int i = 0; i < 2; i++) {
        Held *held = solids_hold(lua);
        solids_push(lua, held, solid_behind(&held->context, own_solid(lua), plane, &held->solid));
        part_follow_cut(lua, 1);
        plane.normal = vector_scale(plane.normal, -1);
    }
    return 2;
}

static int section(lua_State *lua) {
    Plane plane = value_test(lua, 2)->plane;
    Frame world = frame_identity(), mirror;
    value_require(lua, frame_reflection(plane.origin, plane.normal, &mirror));
    Held *held = solids_hold(lua);
    solids_settle(lua, held, solid_section(&held->context, own_solid(lua), plane, &held->mesh));
    budget_charge(lua, 4 * (int64_t)held->mesh->face_count);
    lua_newtable(lua);
    for (size_t i = 0; i < held->mesh->face_count; i++) {
        if (section_has_face(held->mesh, i, plane)) {
            bool facing = vector_dot(held->mesh->faces[i].normal, plane.normal) > 0;
            append_face(lua, held->mesh, i, facing ? &world : &mirror);
        }
    }
    solids_clear(held);
    return 1;
}

static int push_loop(lua_State *lua, const Region *region, size_t index) {
    return value_push(lua, (Shape){.kind = SHAPE_POLYGON, .path = region_loop(region, index)});
}

static int outline(lua_State *lua) {
    Region region = own_region(lua);
    return push_loop(lua, &region, 0);
}

static int holes(lua_State *lua) {
    Region region = own_region(lua);
    lua_newtable(lua);
    for (size_t i = 1; i < region.loop_count; i++) {
        push_loop(lua, &region, i);
        append(lua);
    }
    return 1;
}

static int normal(lua_State *lua) {
    return value_push_vector(lua, region_view(value_test(lua, 1)->block).normal);
}

#define BLOCK "box(ORIGIN, point(4, 3, 2))"
#define PLOT "region(polygon({ORIGIN, point(4, 0), point(0, 3)}), circle(point(1, 1), 0.5))"

const Entry questions_entries[] = {
    {"solid:volume() -> number", "How much space it fills.", "print(" BLOCK ":volume()) --> 24.0",
     volume},
    {"solid|region:area() -> number",
     "The area of all a solid's faces, or of a region less its holes.",
     "print(" BLOCK ":area()) --> 52.0", area},
    {"solid|region:centroid() -> point", "The point that it would balance on.",
     "print(" BLOCK ":centroid()) --> point(2, 1.5, 1)", centroid},
    {"solid:bounds(within?: frame) -> point, point",
     "The low and high corners of the smallest box around it, in the world's coordinates or a "
     "frame's.",
     "local low, high = " BLOCK ":bounds()\nprint(high - low) --> vector(4, 3, 2)", bounds},
    {"solid:is_empty() -> boolean", "Whether it fills no space at all.",
     "local s = " BLOCK "\nprint(subtract(s, s):is_empty()) --> true", is_empty},
    {"solid:contains(p: point) -> boolean", "Whether a point is inside it or on its surface.",
     "print(" BLOCK ":contains(point(1, 1, 2))) --> true", contains},
    {"solid:edges() -> segment[]",
     "Its real edges, without those between the facets of a curved surface.",
     "print(#" BLOCK ":edges()) --> 12", edges},
    {"slice(s: solid, cut: plane) -> solid, solid",
     "The two parts of a solid: first the one behind the plane, then the one that its normal "
     "points to.",
     "local below, above = slice(" BLOCK ", plane(point(0, 0, 0.5), Z))\n"
     "print(below:volume(), above:volume()) --> 6.0\t18.0",
     slice},
    {"section(s: solid, cut: plane) -> region[]",
     "The faces that a saw would leave if it cut the solid along the plane.",
     "print(section(" BLOCK ", plane(point(1, 0, 0), X))[1]:area()) --> 6.0", section},
    {"region.outline -> polygon", "Its outer edge, anticlockwise around its normal.",
     "print(" PLOT ".outline:area()) --> 6.0", outline},
    {"region.holes -> polygon[]", "The edges of its holes, which run clockwise.",
     "print(#" PLOT ".holes) --> 1", holes},
    {"region.normal -> vector", "The vector of length 1 that stands square to it.",
     "print(" PLOT ".normal) --> vector(0, 0, 1)", normal},
    {0}};
