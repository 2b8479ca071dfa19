/* Crossings and nearest points between a curve and each other kind. */
#include "geometry/curve/meet.h"

#include <stdlib.h>

#include "geometry/curve/make.h"
#include "geometry/figure.h"
#include "geometry/flat.h"

enum { OUTWARD_ROUNDS = 40 };

static bool is_endless(const Shape *shape) {
    return shape->kind == SHAPE_LINE || shape->kind == SHAPE_RAY;
}

static bool is_surface(const Shape *shape) {
    return shape->kind == SHAPE_PLANE || shape->kind == SHAPE_SPHERE;
}

/* A point, line or ray becomes as much of a segment as could be nearest anything in a box. */
static Shape bounded(const Shape *shape, Bounds box) {
    if (shape->kind == SHAPE_POINT) {
        return (Shape){.kind = SHAPE_SEGMENT, .segment = {shape->point, shape->point}};
    }
    if (!is_endless(shape)) {
        return *shape;
    }
    Vector origin = shape->line.origin, unit = {1, 0, 0};
    (void)vector_unit(shape->line.direction, &unit);
    double middle = vector_dot(vector_subtract(box.low, origin), unit),
           reach = 1.25 * curve_size(box);
    double least = shape->kind == SHAPE_RAY ? 0 : -INFINITY;
    return (Shape){.kind = SHAPE_SEGMENT,
                   .segment = {vector_along(origin, unit, fmax(least, middle - reach)),
                               vector_along(origin, unit, fmax(least, middle + reach))}};
}

static Vector settled(const Tree *tree, double t) {
    Vector p = curve_at(&tree->curve, t);
    double dust =
        TOLERANCE_DUST * fmax(vector_largest(tree->boxes->low), vector_largest(tree->boxes->high));
    return (Vector){fabs(p.x) > dust ? p.x : 0, fabs(p.y) > dust ? p.y : 0,
                    fabs(p.z) > dust ? p.z : 0};
}

/* Adds the points that are new, since a curve may pass one twice; with a region, only those in it.
 * The touches are freed. */
static GeometryStatus add_points(const Tree *tree, Touches touches, const Figure *region,
                                 Crossings *crossings) {
    Vector *points =
        realloc(crossings->points, (crossings->count + touches.count + 1) * sizeof *points);
    crossings->points = points ? points : crossings->points;
    GeometryStatus status = points ? touches.status : GEOMETRY_NO_MEMORY;
    Tolerance tolerance = {.distance = touches.tolerance};
    for (size_t i = 0; status == GEOMETRY_OK && i < touches.count; i++) {
        Vector point = settled(tree, touches.items[i].t);
        bool wanted = !region || figure_holds(region, point, &tolerance);
        for (size_t j = 0; wanted && j < crossings->count; j++) {
            wanted = vector_largest(vector_subtract(point, points[j])) > 16 * touches.tolerance;
        }
        if (wanted) {
            points[crossings->count++] = point;
        }
        work_add(tree->curve.work,
                 (int64_t)(crossings->count + (region ? region->shape->path.count : 0)));
        status = work_exhausted(tree->curve.work) ? GEOMETRY_TOO_MUCH_WORK : GEOMETRY_OK;
    }
    free(touches.items);
    return status;
}

/* A curve in a polygon's plane crosses only its outline. Any other may pierce its inside too. */
static GeometryStatus add_piercings(const Tree *tree, const Shape *polygon, Crossings *crossings) {
    Figure figure;
    GeometryStatus status = figure_of(polygon, &figure);
    if (status != GEOMETRY_OK || !figure.filled) {
        return status;
    }
    Touches touches =
        touches_of_surface(tree, &(Shape){.kind = SHAPE_PLANE, .plane = figure.plane});
    status = add_points(tree, touches, &figure, crossings);
    return status == GEOMETRY_OVERLAP ? GEOMETRY_OK : status;
}

static bool is_bezier(const Curve *curve) {
    bool plain = curve->knots.count == curve->knots.degree + 1 && !curve->angular;
    for (size_t i = 1; plain && i < curve->knots.count; i++) {
        plain = curve->controls[i].weight == curve->controls[0].weight;
    }
    return plain;
}

/* Whether two curves bend, and have the same point and derivatives there, at some ratio of speeds.
 */
static bool agree_in_all(const Vector *a, const Vector *b, size_t order) {
    double speed = vector_dot(a[1], b[1]) / vector_dot(a[1], a[1]), factor = 1, size = 0;
    bool same = vector_distance(a[0], b[0]) <= CURVE_MEETING * vector_length(b[1]), bent = false;
    for (size_t k = 1; same && k <= order; k++) {
        factor *= speed;
        size = fmax(size, vector_length(b[k]));
        same = vector_distance(vector_scale(a[k], factor), b[k]) <= CURVE_MEETING * size;
        bent |=
            vector_length(vector_cross(b[1], b[k])) > CURVE_MEETING * size * vector_length(b[1]);
    }
    return same && bent;
}

/* Two parts of one Bézier curve coincide even where they share only an end: neither crosses the
 * other there, and no tolerance tells them apart nearby. */
static bool carries_on(const Curve *a, const Curve *b) {
    size_t order = a->knots.degree > b->knots.degree ? a->knots.degree : b->knots.degree;
    for (int ends = 0; ends < 4 && is_bezier(a) && is_bezier(b); ends++) {
        Vector of_a[CURVE_MOST_ORDER + 1], of_b[CURVE_MOST_ORDER + 1];
        curve_derivatives(a, domain_at(curve_domain(a), ends & 1), false, order, of_a);
        curve_derivatives(b, domain_at(curve_domain(b), ends >> 1), false, order, of_b);
        if (agree_in_all(of_a, of_b, order)) {
            return true;
        }
    }
    return false;
}

static GeometryStatus cross_tree(const Tree *tree, const Shape *other, Crossings *crossings) {
    if (is_surface(other)) {
        return add_points(tree, touches_of_surface(tree, other), NULL, crossings);
    }
    Shape finite = bounded(other, *tree->boxes);
    Tree met;
    GeometryStatus status = other->kind == SHAPE_POINT
                                ? GEOMETRY_UNSUPPORTED
                                : tree_of_shape(&finite, tree->curve.work, &met);
    if (status != GEOMETRY_OK) {
        return status;
    }
    bool straight = finite.kind == SHAPE_SEGMENT;
    const Tree *walked = straight ? &met : tree;
    status = carries_on(&tree->curve, &met.curve)
                 ? GEOMETRY_OVERLAP
                 : add_points(walked, touches_of_curves(walked, straight ? tree : &met), NULL,
                              crossings);
    tree_free(&met);
    return status == GEOMETRY_OK && other->kind == SHAPE_POLYGON
               ? add_piercings(tree, other, crossings)
               : status;
}

GeometryStatus curve_crossings(const Shape *a, const Shape *b, Work *work, Crossings *crossings) {
    bool first = a->kind == SHAPE_CURVE;
    Tree tree;
    *crossings = (Crossings){NULL, 0};
    GeometryStatus status = tree_of_shape(first ? a : b, work, &tree);
    if (status == GEOMETRY_OK) {
        status = cross_tree(&tree, first ? b : a, crossings);
        tree_free(&tree);
    }
    if (status != GEOMETRY_OK) {
        free(crossings->points);
        *crossings = (Crossings){NULL, 0};
    }
    return status;
}

/* From the furthest facet, each round goes to the point that reaches furthest that way. */
static GeometryStatus furthest_from(const Tree *tree, Vector centre, Vector *point) {
    Facets facets;
    GeometryStatus status = curve_facet(&tree->curve, 1e-6 * curve_size(*tree->boxes), &facets);
    for (size_t i = 0; i < facets.count; i++) {
        if (vector_distance(facets.points[i], centre) > vector_distance(*point, centre)) {
            *point = facets.points[i];
        }
    }
    free(facets.points);
    Vector outward;
    for (int i = 0; i < OUTWARD_ROUNDS && !work_exhausted(tree->curve.work) &&
                    vector_unit(vector_subtract(*point, centre), &outward);
         i++) {
        double t = 0;
        piece_furthest(&tree->curve, outward, &t);
        *point = curve_at(&tree->curve, t);
    }
    return status;
}

/* The curve's point nearest a plane or sphere that it does not meet. */
static GeometryStatus approach(const Tree *tree, const Shape *surface, Vector *point) {
    *point = curve_end(&tree->curve, false);
    if (surface->kind == SHAPE_PLANE) {
        Plane plane = surface->plane;
        double t = 0, height = vector_dot(vector_subtract(*point, plane.origin), plane.normal);
        piece_furthest(&tree->curve, vector_scale(plane.normal, height > 0 ? -1 : 1), &t);
        *point = settled(tree, t);
    } else if (vector_distance(*point, surface->sphere.centre) < surface->sphere.radius) {
        return furthest_from(tree, surface->sphere.centre, point);
    } else {
        *point = settled(tree, search_nearest(tree, surface->sphere.centre).t);
    }
    return GEOMETRY_OK;
}

static GeometryStatus bridge_to_surface(const Tree *tree, const Shape *surface, Segment *bridge) {
    Touches touches = touches_of_surface(tree, surface);
    GeometryStatus status = touches.status == GEOMETRY_OVERLAP ? GEOMETRY_OK : touches.status;
    Shape from = {.kind = SHAPE_POINT};
    bool meet = touches.count > 0;
    if (meet) {
        bridge->from = bridge->to = settled(tree, touches.items[0].t);
    }
    free(touches.items);
    if (status == GEOMETRY_OK && !meet) {
        status = approach(tree, surface, &from.point);
    }
    return status == GEOMETRY_OK && !meet
               ? relation_closest(&from, surface, &bridge->from, &bridge->to)
               : status;
}

static GeometryStatus bridge_from(const Tree *tree, const Shape *other, Segment *bridge) {
    if (is_surface(other)) {
        return bridge_to_surface(tree, other, bridge);
    }
    Shape finite = bounded(other, *tree->boxes);
    Tree met;
    GeometryStatus status = other->kind == SHAPE_POLYGON
                                ? GEOMETRY_UNSUPPORTED
                                : tree_of_shape(&finite, tree->curve.work, &met);
    if (status == GEOMETRY_OK) {
        Pairing best = search_closest(tree, &met);
        *bridge = (Segment){settled(tree, best.s), settled(&met, best.t)};
        if (best.gap <=
            CURVE_MEETING / 2 * curve_size(*tree->boxes) + curve_touching(*tree->boxes)) {
            bridge->from = bridge->to;
        }
        tree_free(&met);
    }
    return status;
}

GeometryStatus curve_closest(const Shape *a, const Shape *b, Work *work, Segment *bridge) {
    bool first = a->kind == SHAPE_CURVE || (a->kind == SHAPE_CIRCLE && b->kind != SHAPE_CURVE);
    Tree tree;
    GeometryStatus status = tree_of_shape(first ? a : b, work, &tree);
    if (status == GEOMETRY_OK) {
        status = bridge_from(&tree, first ? b : a, bridge);
        tree_free(&tree);
    }
    if (status == GEOMETRY_OK && !first) {
        *bridge = bridge_reversed(*bridge);
    }
    return work_exhausted(work) ? GEOMETRY_TOO_MUCH_WORK : status;
}

GeometryStatus curve_closest_parameter(const Curve *curve, Vector point, double *t) {
    Tree tree;
    GeometryStatus status =
        vector_largest(point) > CURVE_LARGEST ? GEOMETRY_NOT_FINITE : tree_of_curve(curve, &tree);
    if (status == GEOMETRY_OK) {
        *t = search_nearest(&tree, point).t;
        tree_free(&tree);
    }
    return status;
}
