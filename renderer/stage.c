/* Every threshold here is an unround number, so that round models never sit on one. */
#include "renderer/stage.h"

#include "geometry/kind.h"
#include "geometry/solid/figure.h"

#define LARGEST 1e300     /* coordinates are held to this, so that sums stay finite */
#define DUST 3.7e-8       /* a scene smaller than this, beside its distance or 1, is one point */
#define NEAR_ORIGIN 1.373 /* in sizes of the scene */
#define RAY_SHOWN 0.3     /* likewise */
#define THINNEST 0.22     /* half of the box's least side, likewise */
#define PATCH_BORDER 1.12

/* Steps for one pass over the scenes. Past them, surfaces are framed loosely, by their controls. */
enum { MOST_SEARCHING = 10000000 };

static const Vector AXES[3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

static double held(double value) {
    return value > -LARGEST ? (value < LARGEST ? value : LARGEST) : -LARGEST;
}

static void reach_to(Extent *extent, Vector direction, Vector point, double radius) {
    double at = vector_dot(direction, (Vector){held(point.x), held(point.y), held(point.z)});
    double low = held(at - radius), high = held(at + radius);
    extent->low = low < extent->low ? low : extent->low;
    extent->high = high > extent->high ? high : extent->high;
}

static Vector foot_on_plane(Plane plane, Vector point) {
    return vector_along(point, plane.normal,
                        vector_dot(vector_subtract(plane.origin, point), plane.normal));
}

static Vector heading(Line line) {
    Vector unit = AXES[0];
    vector_unit(line.direction, &unit);
    return unit;
}

static void reach_bounded(Extent *extent, Vector direction, const Element *element, Work *work) {
    const Shape *shape = &element->shape;
    switch (shape->kind) {
    case SHAPE_POINT:
        reach_to(extent, direction, shape->point, 0);
        break;
    case SHAPE_VECTOR:
        reach_to(extent, direction, element->anchor, 0);
        reach_to(extent, direction, vector_add(element->anchor, shape->vector), 0);
        break;
    case SHAPE_RAY:
        reach_to(extent, direction, shape->line.origin, 0);
        break;
    case SHAPE_SEGMENT:
        for (int set_off = 0; set_off <= (element->role == ROLE_DIMENSION); set_off++) {
            reach_to(extent, direction, vector_along(shape->segment.from, element->anchor, set_off),
                     0);
            reach_to(extent, direction, vector_along(shape->segment.to, element->anchor, set_off),
                     0);
        }
        break;
    case SHAPE_POLYLINE:
    case SHAPE_POLYGON:
        for (size_t i = 0; i < shape->path.count; i++) {
            if (element->role != ROLE_ANGLE || i == 1) {
                reach_to(extent, direction, shape->path.points[i], 0);
            }
        }
        break;
    case SHAPE_CIRCLE:
        reach_to(extent, direction, shape->circle.centre,
                 shape->circle.radius *
                     vector_length(vector_cross(shape->circle.normal, direction)));
        break;
    case SHAPE_SPHERE:
        reach_to(extent, direction, shape->sphere.centre, shape->sphere.radius);
        break;
    case SHAPE_FRAME:
        reach_to(extent, direction, shape->frame.origin, 0);
        for (int i = 0; i < 3; i++) {
            reach_to(extent, direction, frame_point(&shape->frame, AXES[i]), 0);
        }
        break;
    case SHAPE_SOLID:
        solid_figure_reach(&shape->solid, direction, &extent->low, &extent->high);
        break;
    default:
        if (kind_rules(shape->kind)) {
            kind_rules(shape->kind)
                ->reach(shape->block, direction, work, &extent->low, &extent->high);
        }
        break;
    }
}

/* With a view, a plane counts as its whole patch. */
static void reach_endless(Extent *extent, Vector direction, const Shape *shape, const Stage *stage,
                          const View *view) {
    if (shape->kind == SHAPE_LINE || shape->kind == SHAPE_RAY) {
        Vector origin = shape->line.origin, unit = heading(shape->line);
        double t = shape->kind == SHAPE_RAY
                       ? RAY_SHOWN * stage->size
                       : vector_dot(vector_subtract(stage->focus, origin), unit);
        reach_to(extent, direction, vector_along(origin, unit, t), 0);
    } else if (shape->kind == SHAPE_PLANE) {
        reach_to(extent, direction, foot_on_plane(shape->plane, stage->focus), 0);
        if (view && !stage_edge_on(view, shape->plane.normal)) {
            Vector corners[4];
            stage_patch(stage->box, shape->plane, corners);
            for (int i = 0; i < 4; i++) {
                reach_to(extent, direction, corners[i], 0);
            }
        }
    }
}

/* Half of a box's stretch along a direction. */
static double half_across(Bounds box, Vector direction) {
    Vector size = vector_subtract(box.high, box.low);
    return (fabs(direction.x) * size.x + fabs(direction.y) * size.y + fabs(direction.z) * size.z) /
           2;
}

/* Without a stage, only bounded things count. */
Extent stage_extent(const Stage *stage, const Scene *const *scenes, size_t count, const View *view,
                    Vector direction) {
    Extent extent = {INFINITY, -INFINITY};
    Work work = {0, MOST_SEARCHING};
    if (stage && stage->core.low.x <= stage->core.high.x) {
        reach_to(&extent, direction, stage_middle(stage->core),
                 half_across(stage->core, direction));
    }
    for (size_t s = 0; s < count; s++) {
        for (size_t i = 0; scenes[s] && i < scenes[s]->count; i++) {
            reach_bounded(&extent, direction, &scenes[s]->elements[i], &work);
            if (stage) {
                reach_endless(&extent, direction, &scenes[s]->elements[i].shape, stage, view);
            }
        }
    }
    return extent;
}

static Bounds box_of(const Stage *stage, const Scene *const *scenes, size_t count) {
    Extent x = stage_extent(stage, scenes, count, NULL, AXES[0]);
    Extent y = stage_extent(stage, scenes, count, NULL, AXES[1]);
    Extent z = stage_extent(stage, scenes, count, NULL, AXES[2]);
    return (Bounds){{x.low, y.low, z.low}, {x.high, y.high, z.high}};
}

static double size_of(Bounds box) {
    return vector_distance(box.low, box.high);
}

static Bounds box_around(Vector middle, Vector half) {
    return (Bounds){vector_subtract(middle, half), vector_add(middle, half)};
}

static double distance_to_origin(Bounds box) {
    return vector_length((Vector){fmax(0, fmax(box.low.x, -box.high.x)),
                                  fmax(0, fmax(box.low.y, -box.high.y)),
                                  fmax(0, fmax(box.low.z, -box.high.z))});
}

static bool is_one_point(Bounds box) {
    return size_of(box) < DUST * fmax(1, distance_to_origin(box));
}

Stage stage_of(const Scene *const *scenes, size_t count) {
    const Vector origin = {0, 0, 0};
    Stage stage = {.core = bounds_empty()};
    Bounds bounded = box_of(NULL, scenes, count);
    if (bounded.low.x > bounded.high.x) {
        bounded = stage.core = (Bounds){origin, origin};
    }
    stage.focus = stage_middle(bounded);
    Bounds box = box_of(&stage, scenes, count);
    if (is_one_point(box) || distance_to_origin(box) < NEAR_ORIGIN * size_of(box)) {
        stage.core = (Bounds){origin, origin};
        box = bounds_include(box, origin);
    }
    stage.size = is_one_point(box) ? 4 : size_of(box);
    if (is_one_point(bounded)) {
        /* Nothing has a size of its own, so stand back. */
        double room = 0.55 * stage.size;
        stage.core = box_around(stage_middle(box), (Vector){room, room, 0});
    }
    box = box_of(&stage, scenes, count);
    Vector half = vector_scale(vector_subtract(box.high, box.low), 0.5);
    double least = THINNEST * size_of(box);
    stage.box = box_around(stage_middle(box),
                           (Vector){fmax(half.x, least), fmax(half.y, least), fmax(half.z, least)});
    return stage;
}

bool stage_is_flat(const Scene *scene) {
    Extent across = {0, 0}, height = {0, 0};
    Work work = {0, MOST_SEARCHING};
    for (size_t i = 0; scene && i < scene->count; i++) {
        Element element = scene->elements[i];
        Shape *shape = &element.shape;
        if (shape->kind == SHAPE_FRAME) {
            shape->frame.z.z = 0;
        } else if (shape->kind == SHAPE_LINE || shape->kind == SHAPE_RAY) {
            if (fabs(heading(shape->line).z) > STAGE_ALIGNED) {
                return false;
            }
            *shape = (Shape){.kind = SHAPE_POINT, .point = shape->line.origin};
        } else if (shape->kind == SHAPE_PLANE) {
            return false;
        }
        reach_bounded(&across, AXES[0], &element, &work);
        reach_bounded(&across, AXES[1], &element, &work);
        reach_bounded(&height, AXES[2], &element, &work);
    }
    return height.high - height.low <= STAGE_ALIGNED * (across.high - across.low);
}

Vector stage_middle(Bounds box) {
    return vector_scale(vector_add(box.low, box.high), 0.5);
}

void stage_patch(Bounds box, Plane plane, Vector corners[4]) {
    Vector level = vector_cross(AXES[2], plane.normal);
    if (vector_length(level) < STAGE_ALIGNED) {
        level = vector_cross(AXES[1], plane.normal);
    }
    vector_unit(level, &level);
    Vector slope = vector_cross(plane.normal, level);
    Vector foot = foot_on_plane(plane, stage_middle(box));
    double width = PATCH_BORDER * half_across(box, level);
    double height = PATCH_BORDER * half_across(box, slope);
    for (int i = 0; i < 4; i++) {
        corners[i] = vector_along(vector_along(foot, level, i == 0 || i == 3 ? -width : width),
                                  slope, i < 2 ? -height : height);
    }
}

bool stage_edge_on(const View *view, Vector normal) {
    return fabs(vector_dot(normal, vector_cross(view->right, view->up))) < STAGE_ALIGNED;
}
