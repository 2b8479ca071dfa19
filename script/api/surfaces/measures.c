/* What can be asked of a surface, or of a sphere as one. */
#include "geometry/curve/make.h"
#include "geometry/surface/meet.h"
#include "script/api/curves/operand.h"

#include <string.h>

static Surface own_surface(lua_State *lua, Work *work) {
    Surface surface = surface_view(operand_surface(lua, 1)->block);
    *work = value_work(lua);
    surface.work = work;
    return surface;
}

static double read_parameter(lua_State *lua, int index, const Surface *surface, int way) {
    Domain domain = surface_domain(surface, way);
    double t = lua_tonumber(lua, index);
    double within = fmin(fmax(t, domain.start), domain.end);
    if (fabs(t - within) > CURVE_MEETING * surface_width(domain)) {
        const char *given = operand_figure(lua, t), *start = operand_figure(lua, domain.start);
        value_error(lua, "%c is %s, but on this surface it runs from %s to %s.", "uv"[way], given,
                    start, operand_figure(lua, domain.end));
    }
    return within;
}

static Uv read_place(lua_State *lua, const Surface *surface) {
    double u = read_parameter(lua, 2, surface, 0);
    return (Uv){{u, read_parameter(lua, 3, surface, 1)}};
}

static void require_facing(lua_State *lua, Work *work, bool faces) {
    operand_charge(lua, work);
    if (!faces) {
        value_error(lua, "the surface has shrunk to a curve or a point here, so it faces no way. "
                         "Does it depend on both u and v?");
    }
}

static int domain(lua_State *lua) {
    Work work;
    Surface surface = own_surface(lua, &work);
    for (int i = 0; i < 4; i++) {
        value_push_number(lua, domain_at(surface_domain(&surface, i / 2), i % 2));
    }
    return 4;
}

static int at(lua_State *lua) {
    Work work;
    Surface surface = own_surface(lua, &work);
    Vector point = surface_at(&surface, read_place(lua, &surface));
    operand_charge(lua, &work);
    return value_push_point(lua, point);
}

static int derivatives(lua_State *lua) {
    Work work;
    Surface surface = own_surface(lua, &work);
    Uv place = read_place(lua, &surface);
    Jet jet = surface_derive(&surface, surface_patch_at(&surface, place), place, 2);
    operand_charge(lua, &work);
    for (int i = 0; i < 5; i++) {
        value_push_vector(lua, i < 2 ? jet.first[i] : jet.second[i - 2]);
    }
    return 5;
}

static Frame own_frame(lua_State *lua) {
    Work work;
    Surface surface = own_surface(lua, &work);
    Frame frame = {0};
    require_facing(lua, &work, surface_frame(&surface, read_place(lua, &surface), &frame));
    return frame;
}

static int normal(lua_State *lua) {
    return value_push_vector(lua, own_frame(lua).z);
}

static int frame(lua_State *lua) {
    return value_push(lua, (Shape){.kind = SHAPE_FRAME, .frame = own_frame(lua)});
}

static int curvatures(lua_State *lua) {
    Work work;
    Surface surface = own_surface(lua, &work);
    Principal found = {0};
    require_facing(lua, &work, surface_principal(&surface, read_place(lua, &surface), &found));
    value_push_number(lua, found.curvature[0]);
    value_push_number(lua, found.curvature[1]);
    value_push_vector(lua, found.direction[0]);
    return 3 + value_push_vector(lua, found.direction[1]);
}

static int isocurve(lua_State *lua) {
    Work work;
    Surface surface = own_surface(lua, &work);
    int fixed = strcmp(lua_tostring(lua, 2), "v") == 0;
    if (!fixed && strcmp(lua_tostring(lua, 2), "u") != 0) {
        value_error(lua, "fixed should be \"u\" or \"v\": the parameter that stays the same.");
    }
    Shape made;
    GeometryStatus status =
        surface_isocurve(&surface, fixed, read_parameter(lua, 3, &surface, fixed), &made);
    return operand_push(lua, &work, status, made);
}

static int area(lua_State *lua) {
    Work work;
    Surface surface = own_surface(lua, &work);
    double total = surface_area(&surface);
    operand_charge(lua, &work);
    return value_push_number(lua, total);
}

static int bounds(lua_State *lua) {
    Work work;
    Surface surface = own_surface(lua, &work);
    Finder finder;
    GeometryStatus status = finder_open(&surface, &finder);
    Bounds box = bounds_empty();
    for (int i = 0; i < 6; i++) {
        Vector axis = {i / 2 == 0, i / 2 == 1, i / 2 == 2};
        box =
            bounds_include(box, finder_furthest(&finder, vector_scale(axis, i % 2 ? -1 : 1)).point);
    }
    finder_close(&finder);
    operand_charge(lua, &work);
    value_require(lua, status);
    value_push_point(lua, box.low);
    return 1 + value_push_point(lua, box.high);
}

static int parameters(lua_State *lua) {
    Work work;
    Surface surface = own_surface(lua, &work);
    Finder finder;
    GeometryStatus status = finder_open(&surface, &finder);
    Found found = finder_nearest(&finder, arguments_vector(lua, 2));
    finder_close(&finder);
    operand_charge(lua, &work);
    value_require(lua, status);
    value_push_number(lua, found.at.t[0]);
    return 1 + value_push_number(lua, found.at.t[1]);
}

static int panels(lua_State *lua) {
    enum { MOST = 1000 };
    Work work;
    Surface surface = own_surface(lua, &work);
    size_t rows = operand_count(lua, 2, "nu", 1, MOST),
           columns = operand_count(lua, 3, "nv", 1, MOST);
    Vector *store = lua_newuserdatauv(lua, 2 * (columns + 1) * sizeof *store, 0);
    lua_newtable(lua);
    for (size_t i = 0; i <= rows; i++) {
        Vector *row = store + i % 2 * (columns + 1), *last = store + (i + 1) % 2 * (columns + 1);
        for (size_t j = 0; j <= columns; j++) {
            Uv place = {{domain_at(surface_domain(&surface, 0), (double)i / (double)rows),
                         domain_at(surface_domain(&surface, 1), (double)j / (double)columns)}};
            row[j] = surface_at(&surface, place);
            operand_charge(lua, &work);
            if (i > 0 && j > 0) {
                Vector corners[] = {last[j - 1], row[j - 1], row[j], last[j]};
                value_push(lua, (Shape){.kind = SHAPE_POLYGON, .path = {corners, 4}});
                lua_rawseti(lua, -2, (lua_Integer)lua_rawlen(lua, -2) + 1);
            }
        }
    }
    return 1;
}

/* Curves wait in the host's scratch buffer, each after its size, where no error can lose them. */
static void keep_curve(void *context, Shape curve) {
    buffer_add(context, &curve.block.size, sizeof curve.block.size);
    buffer_add(context, curve.block.bytes, curve.block.size);
    curve_free(&curve);
}

static int push_kept_curves(lua_State *lua, Work *work, GeometryStatus status) {
    const Buffer *kept = &host_of(lua)->scratch;
    operand_charge(lua, work);
    value_require(lua, kept->failed ? GEOMETRY_NO_MEMORY : status);
    lua_newtable(lua);
    lua_Integer count = 0;
    for (size_t offset = 0, size = 0; offset < kept->size; offset += sizeof size + size) {
        memcpy(&size, kept->data + offset, sizeof size);
        value_push(
            lua, (Shape){.kind = SHAPE_CURVE, .block = {kept->data + offset + sizeof size, size}});
        lua_rawseti(lua, -2, ++count);
    }
    return 1;
}

static int section(lua_State *lua) {
    Work work;
    Surface surface = own_surface(lua, &work);
    Buffer *kept = &host_of(lua)->scratch;
    buffer_truncate(kept, 0);
    Finder finder;
    GeometryStatus status = finder_open(&surface, &finder);
    if (status == GEOMETRY_OK) {
        status = surface_section(&finder, value_test(lua, 2)->plane, keep_curve, kept);
    }
    finder_close(&finder);
    if (status == GEOMETRY_OVERLAP) {
        operand_charge(lua, &work);
        value_error(lua, "the whole surface lies in the plane, so they do not meet in curves.");
    }
    return push_kept_curves(lua, &work, status);
}

static int project(lua_State *lua) {
    const Shape *by = value_test(lua, 3);
    Projection projection = {PROJECTION_NEAREST, {0, 0, 0}};
    if (by) {
        projection = by->kind == SHAPE_POINT
                         ? (Projection){PROJECTION_FROM, by->point}
                         : (Projection){PROJECTION_ALONG, operand_direction(lua, 3, "by")};
    }
    Work work;
    bool single = value_test(lua, 2)->kind == SHAPE_POINT, lands = false;
    Curve curve = single ? (Curve){0} : operand_curve(lua, 2, &work);
    Surface surface = own_surface(lua, &work);
    Buffer *kept = &host_of(lua)->scratch;
    buffer_truncate(kept, 0);
    Finder finder;
    Vector image = {0};
    GeometryStatus status = finder_open(&surface, &finder);
    if (status == GEOMETRY_OK && single) {
        lands = surface_project_point(&finder, projection, arguments_vector(lua, 2), &image);
    } else if (status == GEOMETRY_OK) {
        status = surface_project_curve(&finder, projection, &curve, keep_curve, kept);
    }
    finder_close(&finder);
    push_kept_curves(lua, &work, status);
    if (single) {
        lua_pushnil(lua);
    }
    return lands ? value_push_point(lua, image) : 1;
}

#define BALL "sphere(ORIGIN, 2)"

const Entry surface_measures_entries[] = {
    {"surface|sphere:domain() -> number, number, number, number",
     "Where u starts and ends, and then v. On a sphere both run from 0 to 1: u round from the x "
     "axis, and v from the bottom to the top.",
     "local u0, u1, v0, v1 = " BALL ":domain()\nprint(u1 - u0, v1 - v0) --> 1.0\t1.0", domain},
    {"surface|sphere:at(u: number, v: number) -> point", "The point at these parameters.",
     "print(" BALL ":at(0.25, 0.5)) --> point(0, 2, 0)", at},
    {"surface|sphere:derivatives(u: number, v: number) -> vector, vector, vector, vector, vector",
     "How fast the point moves with u and with v; then the second derivatives, by uu, uv and vv.",
     "local du, dv = " BALL ":derivatives(0.1, 0.4)\ndraw({du, dv})", derivatives},
    {"surface|sphere:normal(u: number, v: number) -> vector",
     "The vector of length 1 that stands square to it: the u direction crossed with the v "
     "direction.",
     "print(" BALL ":normal(0, 1)) --> vector(0, 0, 1)", normal},
    {"surface|sphere:frame(u: number, v: number) -> frame",
     "A frame that sits on it, with x along u and z along the normal.",
     "draw(" BALL ":frame(0.1, 0.7) * circle(ORIGIN, 0.5))", frame},
    {"surface|sphere:curvatures(u: number, v: number) -> number, number, vector, vector",
     "The greatest and the least curvature there, and then the direction of each. A curvature is "
     "positive where the surface bends away from its normal, as a dome does.",
     "local most, least = " BALL ":curvatures(0.3, 0.6)\n"
     "print(string.format(\"%.2f\", most * least)) --> 0.25",
     curvatures},
    {"surface|sphere:isocurve(fixed: string, t: number) -> curve",
     "The curve on which \"u\" or \"v\" stays at t, while the other runs.",
     "draw(" BALL ":isocurve(\"v\", 0.75))", isocurve},
    {"surface|sphere:parameters(p: point) -> number, number",
     "The u and v of its point nearest p. closest(p, s) gives the point itself.",
     "local u, v = " BALL ":parameters(point(0, 5, 5))\n"
     "print(string.format(\"%.2f %.2f\", u, v)) --> 0.25 0.75",
     parameters},
    {"surface|sphere:project(p: point, by?: vector|point) -> point|nil\n"
     "surface|sphere:project(c: " CURVE_LIKE ", by?: vector|point) -> curve[]",
     "Carries a point or a curve onto it: to the nearest place, or along a vector, or as the "
     "shadow "
     "from a lamp at a point. A point that misses gives nil, and a curve gives a list of the "
     "stretches that land.",
     "draw(" BALL ":project(circle(point(0.5, 0, 5), 1), -Z))", project},
    {"surface|sphere:section(cut: plane) -> curve[]",
     "The curves in which a plane cuts it. The list may be empty.",
     "print(#torus_surface(circle(ORIGIN, 3), 1):section(plane(ORIGIN, X))) --> 2", section},
    {"surface|sphere:panels(nu: number, nv: number) -> polygon[]",
     "Four-cornered panels at equal steps of u and v: nv of them along v for each of the nu steps "
     "of u. Their corners are on the surface, so they need not be flat: see warp.",
     "print(#" BALL ":panels(12, 6)) --> 72", panels},
    {"surface|sphere:area() -> number", "The area of one side of it.",
     "print(string.format(\"%.3f\", " BALL ":area())) --> 50.265", area},
    {"surface|sphere:bounds() -> point, point",
     "The low and high corners of the smallest box around it.",
     "local low, high = torus_surface(circle(ORIGIN, 3), 1):bounds()\ndraw(segment(low, high))",
     bounds},
    {0}};
