/* Solids as their creases and silhouettes, seen through; and regions as their loops. */
#include "geometry/solid/evaluate.h"
#include "geometry/solid/region.h"
#include "renderer/tracer.h"

void tracer_solid(Tracer *tracer, const SolidFigure *solid) {
    const View *view = &tracer->pane->view;
    Spot top = {0, INFINITY};
    for (size_t i = 0; i < solid->part_count; i++) {
        const SolidPart *part = &solid->parts[i];
        Frame inverse;
        if (frame_inverse(&part->frame, &inverse) != GEOMETRY_OK) {
            continue;
        }
        Vector sight = frame_vector(&inverse, vector_cross(view->up, view->right));
        for (size_t k = 0; k < part->mesh->edge_count; k++) {
            const MeshEdge *edge = &part->mesh->edges[k];
            if (mesh_edge_shows(part->mesh, edge, sight)) {
                Spot a = tracer_spot(tracer,
                                     frame_point(&part->frame, part->mesh->vertices[edge->from]));
                Spot b =
                    tracer_spot(tracer, frame_point(&part->frame, part->mesh->vertices[edge->to]));
                tracer_side(tracer, a, b);
                top = a.y < top.y ? a : top;
            }
        }
    }
    if (isfinite(top.y)) {
        tracer_label(tracer, tracer->look.element->label, top, (Spot){0, -1}, (Spot){0, 0});
    }
}

void tracer_region(Tracer *tracer, Block block) {
    Region region = region_view(block);
    if (region.loop_count == 1) {
        tracer_path(tracer, region_loop(&region, 0), true);
        return;
    }
    for (size_t i = 0; i < region.loop_count; i++) {
        Path loop = region_loop(&region, i);
        for (size_t k = 0; k < loop.count; k++) {
            tracer_side(tracer, tracer_spot(tracer, loop.points[k]),
                        tracer_spot(tracer, loop.points[(k + 1) % loop.count]));
        }
    }
    tracer_label(tracer, tracer->look.element->label, tracer_spot(tracer, region.points[0]),
                 (Spot){-1, 0}, (Spot){0, 0});
}
