#include "geometry/building/slab.h"

#include <stdlib.h>

#include "geometry/building/facet.h"
#include "geometry/path.h"
#include "geometry/solid/evaluate.h"
#include "geometry/solid/shaping.h"
#include "geometry/tolerance.h"

Slab slab_of(const Cell *cell, uint32_t coordinate, double tolerance) {
    const Vector axes[] = {cell->frame.x, cell->frame.y, cell->frame.z};
    Vector normal = vector_cross(axes[(coordinate + 1) % 3], axes[(coordinate + 2) % 3]);
    return (Slab){cell->frame.origin, vector_divide(normal, frame_determinant(&cell->frame)),
                  cell->low[coordinate], cell->high[coordinate], tolerance};
}

Plane slab_floor(const Slab *slab) {
    double steepness = vector_length(slab->gradient);
    Vector normal = vector_divide(slab->gradient, steepness);
    return (Plane){vector_along(slab->origin, normal, slab->low / steepness), normal};
}

/* How far a point is above a level: exactly 0 within the tolerance. */
static double above(const Slab *slab, Vector point, double level) {
    double height = vector_dot(slab->gradient, vector_subtract(point, slab->origin)) - level;
    return fabs(height) <= slab->tolerance ? 0 : height;
}

static Vector crossing(Segment side, double from, double to) {
    return to == 0
               ? side.to
               : vector_along(side.from, vector_subtract(side.to, side.from), from / (from - to));
}

bool slab_is_convex(const Region *region) {
    Path loop = region_loop(region, 0);
    for (size_t i = 0; i < loop.count; i++) {
        Segment side = path_side(loop, i), next = path_side(loop, (i + 1) % loop.count);
        Vector a = vector_subtract(side.to, side.from), b = vector_subtract(next.to, next.from);
        if (vector_dot(vector_cross(a, b), region->normal) <
            -TOLERANCE_DUST * vector_length(a) * vector_length(b)) {
            return false;
        }
    }
    return region->loop_count == 1;
}

size_t slab_clip_loop(const Slab *slab, Path loop, Vector *kept) {
    size_t count = 0;
    bool over = false, under = false;
    for (size_t i = 0; i < loop.count; i++) {
        Segment side = path_side(loop, i);
        double low = above(slab, side.from, slab->low), high = above(slab, side.from, slab->high);
        over = over || low > 0;
        under = under || high < 0;
        if (low >= 0 && high <= 0) {
            kept[count++] = side.from;
        }
        for (int k = 0; k < 2; k++) {
            double level = (k == 0) == (low < 0) ? slab->low : slab->high;
            double from = above(slab, side.from, level), to = above(slab, side.to, level);
            if (from * to < 0) {
                kept[count++] = crossing(side, from, to);
            }
        }
    }
    return over && under ? count : 0;
}

GeometryStatus slab_clip_region(SolidContext *context, const Slab *slab, const Region *region,
                                const Mesh **mesh) {
    Bounds box = shape_bounds(&(Shape){.kind = SHAPE_POLYGON, .path = region_loop(region, 0)});
    Plane floor = slab_floor(slab);
    Vector across = vector_perpendicular(floor.normal);
    Frame frame = {floor.origin, across, vector_cross(floor.normal, across), floor.normal};
    Cell cell = cell_everywhere(&frame);
    cell.low[2] = 0;
    cell.high[2] = (slab->high - slab->low) / vector_length(slab->gradient);
    const Solid *prism = NULL, *piece = NULL;
    *mesh = NULL;
    GeometryStatus status = solid_extrude(
        context, region, vector_scale(region->normal, -vector_distance(box.low, box.high) / 4), 1,
        &prism);
    status = status == GEOMETRY_OK ? facet_clip(context, prism, &cell, &frame, &piece) : status;
    status = status == GEOMETRY_OK ? solid_mesh(context, piece, mesh) : status;
    solid_release(prism);
    solid_release(piece);
    return status;
}

static int by_x(const void *a, const void *b) {
    double first = ((const Vector *)a)->x, second = ((const Vector *)b)->x;
    return (first > second) - (first < second);
}

size_t slab_cross_region(const Slab *slab, const Region *region, Vector direction, Vector *ends) {
    double sign = 1;
    for (size_t i = 0; i < region->point_count; i++) {
        sign = above(slab, region->points[i], slab->low) < 0 ? -1 : sign;
    }
    size_t count = 0;
    Vector start = {0};
    for (size_t k = 0; k < region->loop_count; k++) {
        Path loop = region_loop(region, k);
        for (size_t i = 0; i < loop.count; i++) {
            Segment side = path_side(loop, i);
            double from = above(slab, side.from, slab->low), to = above(slab, side.to, slab->low);
            if ((sign * from > 0) != (sign * to > 0)) {
                Vector at = crossing(side, from, to);
                start = count ? start : at;
                ends[count++].x = vector_dot(vector_subtract(at, start), direction);
            }
        }
    }
    qsort(ends, count, sizeof *ends, by_x);
    for (size_t i = 0; i < count; i++) {
        ends[i] = vector_along(start, direction, ends[i].x);
    }
    return count;
}

bool slab_clip_segment(const Slab *slab, Segment segment, Segment *kept) {
    *kept = segment;
    for (int sign = 1; sign >= -1; sign -= 2) {
        double level = sign > 0 ? slab->low : slab->high;
        double from = sign * above(slab, segment.from, level);
        double to = sign * above(slab, segment.to, level);
        if (from < 0 && to < 0) {
            return false;
        }
        kept->from = from < 0 ? crossing(segment, from, to) : kept->from;
        kept->to = to < 0 ? crossing(segment, from, to) : kept->to;
    }
    return true;
}

static bool leftward(Path path, size_t index, Vector up, Vector *left) {
    Segment side = path_side(path, index);
    return vector_unit(vector_cross(up, vector_subtract(side.to, side.from)), left);
}

GeometryStatus slab_mitre(Path path, bool closed, Vector up, double distance, Vector *far,
                          size_t *fault) {
    size_t sides = path.count - !closed;
    for (size_t i = 0; i < path.count; i++) {
        Vector before, after;
        size_t previous = i > 0 ? i - 1 : closed ? sides - 1 : 0;
        *fault = i < sides ? i : sides - 1;
        if (!leftward(path, *fault, up, &after) || !leftward(path, previous, up, &before)) {
            return GEOMETRY_ZERO_DIRECTION;
        }
        double agreement = 1 + vector_dot(before, after);
        if (agreement <= TOLERANCE_ANGLE) {
            return GEOMETRY_SELF_CROSSING;
        }
        far[i] = vector_along(path.points[i], vector_add(before, after), distance / agreement);
    }
    for (*fault = 0; *fault < sides; ++*fault) {
        Segment near = path_side(path, *fault), moved = path_side((Path){far, path.count}, *fault);
        Vector run = vector_subtract(near.to, near.from);
        if (vector_dot(vector_subtract(moved.to, moved.from), run) <
            -TOLERANCE_ANGLE * vector_dot(run, run)) {
            return GEOMETRY_SELF_CROSSING;
        }
    }
    return GEOMETRY_OK;
}
