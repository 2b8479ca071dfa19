/* The region as a kind of shape. */
#include <stdio.h>

#include "geometry/kind.h"
#include "geometry/solid/kernel/boxes.h"
#include "geometry/solid/region.h"
#include "geometry/tolerance.h"

/* Whether its loops cross is left to whatever fills it, which must refuse them anyway. */
static GeometryStatus check(Block block) {
    const RegionHeader *header = block.bytes;
    if (block.size < sizeof *header || header->loop_count == 0 ||
        block.size != region_size(header->loop_count, header->point_count)) {
        return GEOMETRY_TOO_FEW_POINTS;
    }
    Region region = region_view(block);
    size_t next = 0;
    for (size_t i = 0; i < region.loop_count; next += region.loops[i++].count) {
        if (region.loops[i].first != next || region.loops[i].count < 3) {
            return GEOMETRY_TOO_FEW_POINTS;
        }
    }
    for (size_t i = 0; i < region.point_count; i++) {
        if (!vector_is_finite(region.points[i]) ||
            vector_largest(region.points[i]) > SOLID_LARGEST) {
            return GEOMETRY_NOT_FINITE;
        }
    }
    return next != region.point_count                                  ? GEOMETRY_TOO_FEW_POINTS
           : fabs(vector_length(region.normal) - 1) <= TOLERANCE_ANGLE ? GEOMETRY_OK
                                                                       : GEOMETRY_ZERO_NORMAL;
}

static void reach(Block block, Vector direction, Work *work, double *low, double *high) {
    (void)work;
    Region region = region_view(block);
    for (size_t i = 0; i < region.point_count; i++) {
        *low = lesser(*low, vector_dot(region.points[i], direction));
        *high = greater(*high, vector_dot(region.points[i], direction));
    }
}

/* Holes are paired off by trying each against each. */
static size_t weight(Block block) {
    Region region = region_view(block);
    return region.point_count + (size_t)region.loop_count * region.loop_count / 256;
}

static void describe(Block block, char text[KIND_DESCRIPTION_SIZE]) {
    Region region = region_view(block);
    snprintf(text, KIND_DESCRIPTION_SIZE, "%u corners, %u hole%s, area %g", region.loops[0].count,
             region.loop_count - 1, region.loop_count == 2 ? "" : "s", region_area(&region));
}

static size_t loop_count(const Shape *shape) {
    return shape->kind == SHAPE_REGION ? region_view(shape->block).loop_count : 1;
}

static Shape loop_of(const Shape *shape, size_t index) {
    if (shape->kind != SHAPE_REGION) {
        return *shape;
    }
    Region region = region_view(shape->block);
    return (Shape){.kind = SHAPE_POLYGON, .path = region_loop(&region, index)};
}

/* One without holes also matches its outline. */
static bool match(const Shape *expected, const Shape *actual, MatchRule rule) {
    size_t count = loop_count(expected);
    bool found = count == loop_count(actual);
    for (size_t i = 0; i < count && found; i++) {
        Shape wanted = loop_of(expected, i);
        found = false;
        for (size_t k = 0; k < count && !found; k++) {
            Shape given = loop_of(actual, (i + k) % count);
            found = match_shapes(&wanted, &given, rule);
        }
    }
    return found;
}

const KindRules region_rules = {
    .check = check,
    .place = region_place,
    .reach = reach,
    .weight = weight,
    .describe = describe,
    .match = match,
};
