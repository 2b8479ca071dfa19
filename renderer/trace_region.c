/* A region as its loops. */
#include "geometry/solid/region.h"
#include "renderer/tracer.h"

void tracer_region(Tracer *tracer, Block block) {
    Region region = region_view(block);
    if (region.loop_count == 1) {
        tracer_path(tracer, region_loop(&region, 0), true);
        return;
    }
    for (size_t i = 0; i < region.loop_count; i++) {
        Path loop = region_loop(&region, i);
        for (size_t k = 0; k < loop.count; k++) {
            tracer_side(tracer, loop.points[k], loop.points[(k + 1) % loop.count]);
        }
    }
    tracer_label(tracer, tracer->look.element->label, tracer_spot(tracer, region.points[0]),
                 (Spot){-1, 0}, (Spot){0, 0});
}
