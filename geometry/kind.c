#include "geometry/kind.h"

const KindRules *kind_rules(ShapeKind kind) {
    static const KindRules *const rules[SHAPE_KIND_COUNT] = {
        [SHAPE_CURVE] = &curve_rules,
        [SHAPE_REGION] = &region_rules,
        [SHAPE_SURFACE] = &surface_rules,
    };
    return (unsigned)kind < SHAPE_KIND_COUNT ? rules[kind] : NULL;
}

bool shape_has_block(const Shape *shape) {
    return shape_has_path(shape) || kind_rules(shape->kind);
}

Block shape_block(const Shape *shape) {
    if (shape_has_path(shape)) {
        return (Block){shape->path.points, shape->path.count * sizeof(Vector)};
    }
    return kind_rules(shape->kind) ? shape->block : (Block){NULL, 0};
}

void shape_set_block(Shape *shape, Block block) {
    if (shape_has_path(shape)) {
        shape->path = (Path){block.bytes, block.size / sizeof(Vector)};
    } else if (kind_rules(shape->kind)) {
        shape->block = block;
    }
}

size_t shape_weight(const Shape *shape) {
    const KindRules *rules = kind_rules(shape->kind);
    if (rules) {
        return rules->weight(shape->block);
    }
    return shape_has_path(shape) ? shape->path.count - (shape->kind == SHAPE_POLYLINE) : 1;
}

GeometryStatus relation_closest_counted(const Shape *a, const Shape *b, Work *work,
                                        Segment *bridge) {
    const KindRules *rules = kind_rules_between(a, b);
    if (!rules) {
        GeometryStatus status = relation_closest(a, b, &bridge->from, &bridge->to);
        bool round = a->kind == SHAPE_CIRCLE || b->kind == SHAPE_CIRCLE;
        return status == GEOMETRY_UNSUPPORTED && round ? curve_rules.closest(a, b, work, bridge)
                                                       : status;
    }
    return rules->closest ? rules->closest(a, b, work, bridge) : GEOMETRY_UNSUPPORTED;
}

GeometryStatus relation_crossings_counted(const Shape *a, const Shape *b, Work *work,
                                          Crossings *crossings) {
    const KindRules *rules = kind_rules_between(a, b);
    if (!rules) {
        return relation_crossings(a, b, crossings);
    }
    *crossings = (Crossings){NULL, 0};
    return rules->crossings ? rules->crossings(a, b, work, crossings) : GEOMETRY_UNSUPPORTED;
}
