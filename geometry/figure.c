#include "geometry/figure.h"

#include "geometry/flat.h"
#include "geometry/path.h"

GeometryStatus figure_of(const Shape *shape, Figure *figure) {
    *figure = (Figure){.shape = shape};
    if (shape->kind != SHAPE_POLYGON) {
        return GEOMETRY_OK;
    }
    GeometryStatus status = path_plane(shape->path, &figure->plane);
    figure->filled = status == GEOMETRY_OK;
    return status == GEOMETRY_COLLINEAR ? GEOMETRY_OK : status;
}

Shape figure_side(const Figure *figure, size_t index) {
    return (Shape){.kind = SHAPE_SEGMENT, .segment = path_side(figure->shape->path, index)};
}

bool figure_holds(const Figure *figure, Vector point, const Tolerance *tolerance) {
    return figure->filled && fabs(plane_height(figure->plane, point)) <= tolerance->distance &&
           path_surrounds(figure->shape->path, figure->plane.normal, point);
}

bool figure_pierced(const Figure *figure, const Shape *span, const Tolerance *tolerance,
                    Vector *point) {
    Shape plane = {.kind = SHAPE_PLANE, .plane = figure->plane}, shared;
    if (!figure->filled || !flat_meet(span, &plane, tolerance, &shared) ||
        shared.kind != SHAPE_POINT) {
        return false;
    }
    *point = shared.point;
    return figure_holds(figure, *point, tolerance);
}
