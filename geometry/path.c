#include "geometry/path.h"

#include "geometry/span.h"
#include "geometry/tolerance.h"

double path_length(Path path, bool closed) {
    double length = 0;
    for (size_t i = 0; i + (closed ? 0 : 1) < path.count; i++) {
        Segment side = path_side(path, i);
        length += vector_distance(side.from, side.to);
    }
    return length;
}

/* Twice the signed area seen along `normal`, with lengths counted in `unit` to keep it in range. */
static double swept_area(Path path, Vector normal, double unit) {
    double area = 0;
    for (size_t i = 1; i + 1 < path.count; i++) {
        Vector from = vector_divide(vector_subtract(path.points[i], path.points[0]), unit);
        Vector to = vector_divide(vector_subtract(path.points[i + 1], path.points[0]), unit);
        area += vector_dot(vector_cross(from, to), normal);
    }
    return area;
}

/* The corner furthest from a point, or from the endless line through a segment. */
static Vector furthest_corner(Path path, const Span *span) {
    Vector furthest = path.points[0];
    double most = 0;
    for (size_t i = 0; i < path.count; i++) {
        double away = span->shape.kind == SHAPE_POINT
                          ? vector_distance(span->origin, path.points[i])
                          : span_offset(span, path.points[i]);
        if (away > most) {
            most = away;
            furthest = path.points[i];
        }
    }
    return furthest;
}

/* The plane comes from a wide triangle of corners, because the area, the usual source of a normal,
 * is zero for a figure of eight. */
GeometryStatus path_plane(Path path, Plane *plane) {
    if (path.count < 3) {
        return GEOMETRY_COLLINEAR;
    }
    Tolerance tolerance;
    Shape polygon = {.kind = SHAPE_POLYGON, .path = path};
    GeometryStatus status = tolerance_within(shape_bounds(&polygon), &tolerance);
    if (status != GEOMETRY_OK) {
        return status;
    }
    Vector first = path.points[0];
    Span start = span_of_segment((Segment){first, first}, 0);
    Span base = span_of_segment((Segment){first, furthest_corner(path, &start)}, 0);
    Vector apex = furthest_corner(path, &base);
    Frame axes;
    if (span_offset(&base, apex) <= tolerance.distance) {
        return GEOMETRY_COLLINEAR;
    }
    Vector rise = vector_subtract(apex, first);
    rise = vector_along(rise, base.direction, -span_parameter(&base, apex));
    if (frame_orthonormal(first, base.direction, rise, &axes) != GEOMETRY_OK) {
        return GEOMETRY_COLLINEAR;
    }
    Plane found = {first, axes.z};
    for (size_t i = 0; i < path.count; i++) {
        if (fabs(plane_height(found, path.points[i])) > tolerance.distance) {
            return GEOMETRY_NOT_FLAT;
        }
    }
    double sense = swept_area(path, axes.z, tolerance.size) < 0 ? -1 : 1;
    (void)vector_unit(vector_scale(axes.z, sense), &found.normal);
    *plane = found;
    return GEOMETRY_OK;
}

GeometryStatus path_area(Path path, double *area) {
    Plane plane;
    GeometryStatus status = path_plane(path, &plane);
    *area = 0;
    if (status != GEOMETRY_OK) {
        return status == GEOMETRY_COLLINEAR ? GEOMETRY_OK : status;
    }
    double twice = fabs(swept_area(path, plane.normal, 1));
    if (!isfinite(twice)) {
        return GEOMETRY_NOT_FINITE;
    }
    *area = twice / 2;
    return GEOMETRY_OK;
}

bool path_surrounds(Path path, Vector normal, Vector point) {
    Vector east = vector_perpendicular(normal), north = vector_cross(normal, east);
    bool inside = false;
    for (size_t i = 0; i < path.count; i++) {
        Segment side = path_side(path, i);
        Vector from = vector_subtract(side.from, point), to = vector_subtract(side.to, point);
        double start = vector_dot(from, north), end = vector_dot(to, north);
        if ((start > 0) != (end > 0)) {
            Vector crossing = vector_along(from, vector_subtract(to, from), start / (start - end));
            inside ^= vector_dot(crossing, east) > 0;
        }
    }
    return inside;
}

GeometryStatus path_contains(Path path, Vector point, bool *inside) {
    Plane plane;
    Tolerance tolerance;
    Shape polygon = {.kind = SHAPE_POLYGON, .path = path};
    GeometryStatus status = path_plane(path, &plane);
    *inside = false;
    if (status == GEOMETRY_OK) {
        status = tolerance_within(bounds_include(shape_bounds(&polygon), point), &tolerance);
    }
    if (status != GEOMETRY_OK) {
        return status;
    }
    *inside = fabs(plane_height(plane, point)) <= tolerance.distance &&
              path_surrounds(path, plane.normal, point);
    for (size_t i = 0; i < path.count && !*inside; i++) {
        Span side = span_of_segment(path_side(path, i), 0);
        *inside = vector_distance(point, span_nearest(&side, point)) <= tolerance.distance;
    }
    return GEOMETRY_OK;
}
