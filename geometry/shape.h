/* One type for every geometric value. Shapes are small, immutable and passed by value. */
#ifndef MONGE_GEOMETRY_SHAPE_H
#define MONGE_GEOMETRY_SHAPE_H

#include <stddef.h>

#include "geometry/frame.h"

typedef enum {
    SHAPE_POINT,
    SHAPE_VECTOR,
    SHAPE_LINE,
    SHAPE_RAY,
    SHAPE_SEGMENT,
    SHAPE_PLANE,
    SHAPE_POLYLINE,
    SHAPE_POLYGON,
    SHAPE_CIRCLE,
    SHAPE_SPHERE,
    SHAPE_FRAME,
    SHAPE_SOLID,
    SHAPE_CURVE, /* this and those after it are blocks: see kind.h */
    SHAPE_REGION,
    SHAPE_SURFACE,
    SHAPE_KIND_COUNT
} ShapeKind;

/* The direction is not zero, and keeps the length it was given. */
typedef struct {
    Vector origin, direction;
} Line;

/* The ends may coincide; such a segment behaves as a point. */
typedef struct {
    Vector from, to;
} Segment;

/* The normal has length 1. */
typedef struct {
    Vector origin, normal;
} Plane;

/* The points are borrowed: whoever holds the shape keeps them alive. */
typedef struct {
    const Vector *points;
    size_t count;
} Path;

/* The radius is positive and the normal has length 1. */
typedef struct {
    Vector centre, normal;
    double radius;
} Circle;

typedef struct {
    Vector centre;
    double radius;
} Sphere;

/* Borrowed bytes, aligned for a double. */
typedef struct {
    const void *bytes;
    size_t size;
} Block;

/* A solid is a shared tree rather than a block, so that building on one copies nothing. All of this
 * is borrowed; solid/figure.h keeps it. */
typedef struct {
    const struct Solid *tree;      /* NULL only in one that has just come off the wire, */
    Block packed;                  /* which has these bytes instead */
    const struct SolidPart *parts; /* in a scene, what it evaluates to */
    size_t part_count;
} SolidFigure;

typedef struct {
    ShapeKind kind;
    union {
        Vector point;
        Vector vector;
        Line line; /* a line or a ray */
        Segment segment;
        Plane plane;
        Path path; /* a polyline (2 points or more) or a polygon (3 or more, not always flat) */
        Circle circle;
        Sphere sphere;
        Frame frame;
        SolidFigure solid;
        Block block;
    };
} Shape;

/* An axis-aligned box. It is empty when low.x > high.x. */
typedef struct {
    Vector low, high;
} Bounds;

/* "point", "line" and so on. */
const char *shape_kind_name(ShapeKind kind);

static inline bool shape_has_path(const Shape *shape) {
    return shape->kind == SHAPE_POLYLINE || shape->kind == SHAPE_POLYGON;
}

/* What a shape borrows, and whoever keeps it must copy: a path's points or a kind's own block.
 * Other shapes have an empty block, and setting it does nothing. */
bool shape_has_block(const Shape *shape);
Block shape_block(const Shape *shape);
void shape_set_block(Shape *shape, Block block);

/* What drawing or comparing it costs, counted in sides of a path; at least 1. */
size_t shape_weight(const Shape *shape);

/* Whether a shape from anywhere, untrusted bytes included, keeps the promises above and is
 * finite. Every other function takes only shapes that pass. */
GeometryStatus shape_check(const Shape *shape);

/* These make the normal unit. Through three points, it follows the right-hand rule. */
GeometryStatus shape_plane(Vector origin, Vector normal, Shape *plane);
GeometryStatus shape_plane_through(Vector a, Vector b, Vector c, Shape *plane);
GeometryStatus shape_circle(Vector centre, double radius, Vector normal, Shape *circle);

/* Places a shape by a frame; a vector ignores the frame's origin, and a plane keeps its front.
 * Its block goes to `storage`, which has room for it, and may be NULL if there is none.
 * Fails with NOT_ROUND if a circle or sphere would be stretched out of round, and with SINGULAR
 * if a line, ray or plane would collapse. A solid is placed by solid_place instead. */
GeometryStatus shape_place(const Frame *frame, const Shape *shape, void *storage, Shape *placed);

Bounds bounds_empty(void);
Bounds bounds_include(Bounds bounds, Vector point);

/* Empty for a line and a plane, whose origins are arbitrary. A ray gives its origin, a vector
 * its arrow from (0, 0, 0), a frame its origin and the tips of its axes. A solid's box may be
 * loose, unless it is in a scene. */
Bounds shape_bounds(const Shape *shape);

#endif
