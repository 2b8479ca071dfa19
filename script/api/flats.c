/* Lines, planes, paths, circles and spheres. */
#include "geometry/path.h"
#include "script/api/subjects.h"
#include "script/arguments.h"
#include "script/budget.h"

static int push_straight(lua_State *lua, ShapeKind kind) {
    Line straight = {arguments_vector(lua, 1), arguments_vector(lua, 2)};
    if (value_test(lua, 2)->kind == SHAPE_POINT) {
        straight.direction = vector_subtract(straight.direction, straight.origin);
    }
    return value_push(lua, (Shape){.kind = kind, .line = straight});
}

static int line(lua_State *lua) {
    return push_straight(lua, SHAPE_LINE);
}

static int ray(lua_State *lua) {
    return push_straight(lua, SHAPE_RAY);
}

static int line_origin(lua_State *lua) {
    return value_push_point(lua, value_test(lua, 1)->line.origin);
}

static int line_direction(lua_State *lua) {
    return value_push_vector(lua, value_test(lua, 1)->line.direction);
}

static int line_at(lua_State *lua) {
    Line straight = value_test(lua, 1)->line;
    return value_push_point(
        lua, vector_along(straight.origin, straight.direction, lua_tonumber(lua, 2)));
}

static int segment(lua_State *lua) {
    Segment ends = {arguments_vector(lua, 1), arguments_vector(lua, 2)};
    return value_push(lua, (Shape){.kind = SHAPE_SEGMENT, .segment = ends});
}

static int segment_from(lua_State *lua) {
    return value_push_point(lua, value_test(lua, 1)->segment.from);
}

static int segment_to(lua_State *lua) {
    return value_push_point(lua, value_test(lua, 1)->segment.to);
}

static int segment_at(lua_State *lua) {
    Segment ends = value_test(lua, 1)->segment;
    double t = lua_tonumber(lua, 2);
    return value_push_point(
        lua, t == 1 ? ends.to : vector_along(ends.from, vector_subtract(ends.to, ends.from), t));
}

static int segment_length(lua_State *lua) {
    Segment ends = value_test(lua, 1)->segment;
    return value_push_number(lua, vector_distance(ends.from, ends.to));
}

static int plane(lua_State *lua) {
    Shape made;
    Vector origin = arguments_vector(lua, 1);
    Vector second = arguments_vector(lua, 2);
    value_require(lua, value_test(lua, 3)
                           ? shape_plane_through(origin, second, arguments_vector(lua, 3), &made)
                           : shape_plane(origin, second, &made));
    return value_push(lua, made);
}

static int plane_origin(lua_State *lua) {
    return value_push_point(lua, value_test(lua, 1)->plane.origin);
}

static int plane_normal(lua_State *lua) {
    return value_push_vector(lua, value_test(lua, 1)->plane.normal);
}

static int polyline(lua_State *lua) {
    return value_push(lua, (Shape){.kind = SHAPE_POLYLINE, .path = arguments_path(lua, 1)});
}

static int polygon(lua_State *lua) {
    return value_push(lua, (Shape){.kind = SHAPE_POLYGON, .path = arguments_path(lua, 1)});
}

static Path own_path(lua_State *lua) {
    Path path = value_test(lua, 1)->path;
    budget_charge(lua, 4 * (int64_t)path.count);
    return path;
}

static int points(lua_State *lua) {
    Path path = own_path(lua);
    return value_push_points(lua, path.points, path.count);
}

static int perimeter(lua_State *lua) {
    bool closed = value_test(lua, 1)->kind == SHAPE_POLYGON;
    return value_push_number(lua, path_length(own_path(lua), closed));
}

static int polygon_area(lua_State *lua) {
    double area = 0;
    value_require(lua, path_area(own_path(lua), &area));
    return value_push_number(lua, area);
}

static int polygon_normal(lua_State *lua) {
    Plane flat;
    value_require(lua, path_plane(own_path(lua), &flat));
    return value_push_vector(lua, flat.normal);
}

static int circle(lua_State *lua) {
    Shape made;
    Vector normal = value_test(lua, 3) ? arguments_vector(lua, 3) : (Vector){0, 0, 1};
    value_require(lua, shape_circle(arguments_vector(lua, 1), lua_tonumber(lua, 2), normal, &made));
    return value_push(lua, made);
}

static int sphere(lua_State *lua) {
    Sphere ball = {arguments_vector(lua, 1), lua_tonumber(lua, 2)};
    return value_push(lua, (Shape){.kind = SHAPE_SPHERE, .sphere = ball});
}

static int centre(lua_State *lua) {
    const Shape *round = value_test(lua, 1);
    return value_push_point(lua, round->kind == SHAPE_CIRCLE ? round->circle.centre
                                                             : round->sphere.centre);
}

static int radius(lua_State *lua) {
    const Shape *round = value_test(lua, 1);
    return value_push_number(lua, round->kind == SHAPE_CIRCLE ? round->circle.radius
                                                              : round->sphere.radius);
}

static int circle_normal(lua_State *lua) {
    return value_push_vector(lua, value_test(lua, 1)->circle.normal);
}

const Entry flats_entries[] = {
    {"line(p: point, v: vector) -> line\nline(p: point, q: point) -> line",
     "An endless straight line through p, along v or through q.",
     "print(line(point(1, 1), point(4, 5)).direction) --> vector(3, 4, 0)", line},
    {"ray(p: point, v: vector) -> ray\nray(p: point, q: point) -> ray",
     "Half a line: it starts at p and goes on for ever, along v or through q.",
     "print(ray(ORIGIN, Z):at(2)) --> point(0, 0, 2)", ray},
    {"line|ray.origin -> point", "The point that it was made from.",
     "print(line(point(1, 2), X).origin) --> point(1, 2, 0)", line_origin},
    {"line|ray.direction -> vector", "Its direction as it was given, so not always of length 1.",
     "print(line(ORIGIN, 5 * X).direction) --> vector(5, 0, 0)", line_direction},
    {"line|ray:at(t: number) -> point", "The point origin + t * direction.",
     "print(line(point(0, 1), 2 * X):at(3)) --> point(6, 1, 0)", line_at},
    {"segment(p: point, q: point) -> segment", "The straight piece from p to q.",
     "draw(segment(point(0, 0), point(4, 3)))", segment},
    {"segment.from -> point", "Where it starts.",
     "print(segment(ORIGIN, point(4, 3)).from) --> point(0, 0, 0)", segment_from},
    {"segment.to -> point", "Where it ends.",
     "print(segment(ORIGIN, point(4, 3)).to) --> point(4, 3, 0)", segment_to},
    {"segment:at(t: number) -> point", "The point a share t of the way along: 0 at from, 1 at to.",
     "print(segment(ORIGIN, point(4, 8)):at(0.25)) --> point(1, 2, 0)", segment_at},
    {"segment:length() -> number", "The distance between its ends.",
     "print(segment(ORIGIN, point(4, 3)):length()) --> 5.0", segment_length},
    {"plane(p: point, normal: vector) -> plane\nplane(p: point, q: point, r: point) -> plane",
     "An endless flat sheet through p, square to a normal or through three points. The points run "
     "anticlockwise when seen from the side that the normal points to.",
     "print(plane(ORIGIN, point(1, 0), point(0, 1)).normal) --> vector(0, 0, 1)", plane},
    {"plane.origin -> point", "The point that it was made from.",
     "print(plane(point(0, 0, 3), Z).origin) --> point(0, 0, 3)", plane_origin},
    {"plane.normal -> vector", "The vector of length 1 that stands square to it.",
     "print(plane(ORIGIN, 5 * Z).normal) --> vector(0, 0, 1)", plane_normal},
    {"polyline(points: point[]) -> polyline",
     "An open chain of segments through two points or more.",
     "draw(polyline({point(0, 0), point(2, 1), point(4, 0)}))", polyline},
    {"polygon(points: point[]) -> polygon",
     "A closed outline through three corners or more. The last is joined to the first for you.",
     "draw(polygon({point(0, 0), point(4, 0), point(0, 3)}))", polygon},
    {"polyline|polygon.points -> point[]", "A new list of its corners, in order.",
     "print(#polygon({point(0, 0), point(4, 0), point(0, 3)}).points) --> 3", points},
    {"polyline|polygon:length() -> number", "The length of all its sides together.",
     "print(polygon({point(0, 0), point(4, 0), point(0, 3)}):length()) --> 12.0", perimeter},
    {"polygon:area() -> number", "The area of a flat polygon that does not cross itself.",
     "print(polygon({point(0, 0), point(4, 0), point(0, 3)}):area()) --> 6.0", polygon_area},
    {"polygon.normal -> vector",
     "The vector of length 1 square to a flat polygon, on the side from which it runs "
     "anticlockwise.",
     "print(polygon({point(0, 0), point(4, 0), point(0, 3)}).normal) --> vector(0, 0, 1)",
     polygon_normal},
    {"circle(centre: point, r: number, normal?: vector) -> circle",
     "A circle of radius r. It lies level unless a normal is given.",
     "draw(circle(point(2, 1), 3))", circle},
    {"sphere(centre: point, r: number) -> sphere", "A ball of radius r.",
     "draw(sphere(point(0, 0, 2), 2))", sphere},
    {"circle|sphere.centre -> point", "Its middle.",
     "print(circle(point(2, 1), 3).centre) --> point(2, 1, 0)", centre},
    {"circle|sphere.radius -> number", "The distance from its centre to its edge.",
     "print(circle(point(2, 1), 3).radius) --> 3.0", radius},
    {"circle.normal -> vector", "The vector of length 1 that stands square to it.",
     "print(circle(ORIGIN, 3).normal) --> vector(0, 0, 1)", circle_normal},
    {0}};
