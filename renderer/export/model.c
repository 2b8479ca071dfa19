/* From a scene's elements to the few forms that back ends take. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "geometry/curve/make.h"
#include "geometry/solid/primitives.h"
#include "geometry/solid/region.h"
#include "renderer/export/backend.h"
#include "renderer/stage.h"
#include "support/text.h"

enum { CIRCLE_EFFORT = 300, SPHERE_EFFORT = 1000 };

static void give_segment(Export *export, Vector from, Vector to) {
    export->backend->path(export, (Path){(Vector[]){from, to}, 2}, false);
}

static void give_solid(Export *export, const SolidFigure *figure) {
    if (export->backend->solid) {
        export->backend->solid(export, figure->tree);
    } else {
        export_parts(export, figure->parts, figure->part_count, export->backend->skin);
    }
}

static void give_sphere(Export *export, Sphere sphere) {
    const Solid *ball = NULL;
    SolidParts parts = {0};
    Vector radii = {sphere.radius, sphere.radius, sphere.radius};
    export->effort += SPHERE_EFFORT;
    if (export_require(
            export, solid_superellipsoid(sphere.centre, radii, 1, 1, SOLID_USUAL_SIDES, &ball)) &&
        export_require(export, solid_parts(&export->solids, ball, &parts))) {
        give_solid(export,
                   &(SolidFigure){.tree = ball, .parts = parts.items, .part_count = parts.count});
    }
    solid_parts_free(&parts);
    solid_release(ball);
}

/* One that is not flat, or crosses itself, has no inside to fill. */
static void give_polygon(Export *export, Path path) {
    Block region = {0};
    if (export->style.fill &&
        region_make(&export->solids, &(Outline){path, NULL}, 1, &region) == GEOMETRY_OK) {
        export_region(export, region);
    } else {
        export->backend->path(export, path, true);
    }
    free((void *)region.bytes);
}

static void give_circle(Export *export, const Shape *shape) {
    Shape curve;
    export->effort += CIRCLE_EFFORT;
    if (export_require(export, curve_of_shape(shape, &curve))) {
        export_curve(export, curve.block);
        curve_free(&curve);
    }
}

/* False for what has no end. */
static bool give_linework(Export *export, const Element *element) {
    const Shape *shape = &element->shape;
    const Frame *frame = &shape->frame;
    switch (shape->kind) {
    case SHAPE_POINT:
        export->backend->point(export, shape->point);
        return true;
    case SHAPE_VECTOR:
        give_segment(export, element->anchor, vector_add(element->anchor, shape->vector));
        return true;
    case SHAPE_SEGMENT:
        give_segment(export, shape->segment.from, shape->segment.to);
        return true;
    case SHAPE_FRAME:
        give_segment(export, frame->origin, vector_add(frame->origin, frame->x));
        give_segment(export, frame->origin, vector_add(frame->origin, frame->y));
        give_segment(export, frame->origin, vector_add(frame->origin, frame->z));
        return true;
    case SHAPE_POLYLINE:
        export->backend->path(export, shape->path, false);
        return true;
    case SHAPE_POLYGON:
        give_polygon(export, shape->path);
        return true;
    case SHAPE_CIRCLE:
        give_circle(export, shape);
        return true;
    case SHAPE_CURVE:
        export_curve(export, shape->block);
        return true;
    case SHAPE_REGION:
        export_region(export, shape->block);
        return true;
    case SHAPE_SURFACE:
        export_surface(export, shape->block);
        return true;
    default:
        return false;
    }
}

static void give_shape(Export *export, const Element *element) {
    const Shape *shape = &element->shape;
    if (shape->kind == SHAPE_SOLID && shape->solid.part_count > 0) {
        give_solid(export, &shape->solid);
    } else if (shape->kind == SHAPE_SPHERE) {
        give_sphere(export, shape->sphere);
    } else if (!export->backend->path || !give_linework(export, element)) {
        export->omitted++;
        return;
    }
    export->written++;
}

/* An angle's or a dimension's lines, and its measure as text. Gives where the text goes. */
static Vector give_note(Export *export, const Element *element, char text[EXPORT_TEXT_SIZE]) {
    if (element->role == ROLE_ANGLE) {
        const Vector *at = element->shape.path.points;
        double degrees = 0;
        (void)vector_angle(vector_subtract(at[0], at[1]), vector_subtract(at[2], at[1]), &degrees);
        snprintf(text, EXPORT_TEXT_SIZE, "%.4g°", degrees);
        return at[1];
    }
    Segment ends = element->shape.segment;
    const Vector line[] = {ends.from, vector_add(ends.from, element->anchor),
                           vector_add(ends.to, element->anchor), ends.to};
    if (export->backend->path) {
        export->backend->path(export, (Path){line, 4}, false);
    }
    snprintf(text, EXPORT_TEXT_SIZE, "%.4g", vector_distance(ends.from, ends.to));
    return vector_scale(vector_add(line[1], line[2]), 0.5);
}

/* On top of a shape, where it is not buried. */
static Vector label_place(const Element *element) {
    Bounds box = shape_bounds(&element->shape);
    if (element->shape.kind == SHAPE_VECTOR) {
        return vector_add(element->anchor, element->shape.vector);
    }
    if (box.low.x > box.high.x) {
        ShapeKind kind = element->shape.kind;
        return kind == SHAPE_LINE    ? element->shape.line.origin
               : kind == SHAPE_PLANE ? element->shape.plane.origin
                                     : (Vector){0, 0, 0};
    }
    Vector middle = stage_middle(box);
    return (Vector){middle.x, middle.y, box.high.z};
}

void export_walk_model(Export *export) {
    for (size_t i = 0; i < export->scene->count && export_require(export, GEOMETRY_OK); i++) {
        const Element *element = export->element = &export->scene->elements[i];
        export->style = element->style;
        export_name_layer(export, element);
        if (export->backend->element) {
            export->backend->element(export);
        }
        char text[EXPORT_TEXT_SIZE] = "";
        Vector place = {0};
        if (element->role == ROLE_ANGLE || element->role == ROLE_DIMENSION) {
            place = give_note(export, element, text);
        } else if (element->label) {
            place = label_place(element);
        }
        if (element->role == ROLE_SHAPE) {
            give_shape(export, element);
        }
        if (element->label) {
            text_copy_line(text, sizeof text, element->label, strlen(element->label));
        }
        if (*text) {
            export->backend->text(export, place, text);
        }
    }
}
