/* The surface as a kind of shape. */
#include <stdio.h>

#include "geometry/kind.h"
#include "geometry/surface/meet.h"

static GeometryStatus check(Block block) {
    const SurfaceHeader *header = block.bytes;
    if (block.size < sizeof *header) {
        return GEOMETRY_BAD_SPLINE;
    }
    uint64_t rows = header->count[0], columns = header->count[1];
    uint64_t knots = rows + columns + header->degree[0] + header->degree[1] + 2;
    if (rows * columns > SURFACE_MOST_POINTS ||
        block.size - sizeof *header != rows * columns * sizeof(Control) + knots * sizeof(double)) {
        return GEOMETRY_BAD_SPLINE;
    }
    Surface surface = surface_view(block);
    return surface_check(&surface);
}

static GeometryStatus place(const Frame *frame, void *bytes, size_t size) {
    Surface surface = surface_view((Block){bytes, size});
    Control *control = (void *)((SurfaceHeader *)bytes + 1);
    for (size_t left = surface.knots[0].count * surface.knots[1].count; left--; control++) {
        control->point = frame_point(frame, control->point);
    }
    return GEOMETRY_OK;
}

/* The controls hold the surface. They stand in for it if the search cannot finish, and make the
 * search needless if they are within reach already. */
static void reach(Block block, Vector direction, Work *work, double *low, double *high) {
    Surface surface = surface_view(block);
    double outer_low = *low, outer_high = *high;
    for (size_t i = 0; i < surface.knots[0].count * surface.knots[1].count; i++) {
        outer_low = fmin(outer_low, vector_dot(surface.controls[i].point, direction));
        outer_high = fmax(outer_high, vector_dot(surface.controls[i].point, direction));
    }
    Work own = surface_allowance(&surface);
    if (work && work->limit - work->spent < own.limit) {
        own.limit = work->limit - work->spent;
    }
    surface.work = &own;
    Finder finder = {0};
    bool found = (outer_low < *low || outer_high > *high) && !work_exhausted(&own) &&
                 finder_open(&surface, &finder) == GEOMETRY_OK;
    if (found) {
        *high = finder_reach(&finder, direction, *high);
        *low = -finder_reach(&finder, vector_scale(direction, -1), -*low);
    }
    finder_close(&finder);
    work_add(work, own.spent);
    if (!found || work_exhausted(&own)) {
        *low = outer_low;
        *high = outer_high;
    }
}

static size_t weight(Block block) {
    Surface surface = surface_view(block);
    return surface_weight(&surface);
}

static void describe(Block block, char text[KIND_DESCRIPTION_SIZE]) {
    Surface surface = surface_view(block);
    Domain u = surface_domain(&surface, 0), v = surface_domain(&surface, 1);
    Vector middle = surface_at(&surface, (Uv){{domain_at(u, 0.5), domain_at(v, 0.5)}});
    snprintf(text, KIND_DESCRIPTION_SIZE, "u from %g to %g, v from %g to %g, through (%g, %g, %g)",
             u.start, u.end, v.start, v.end, middle.x + 0.0, middle.y + 0.0, middle.z + 0.0);
}

const KindRules surface_rules = {
    .check = check,
    .place = place,
    .reach = reach,
    .weight = weight,
    .describe = describe,
    .match = surface_match,
    .closest = surface_closest,
    .crossings = surface_crossings,
};
