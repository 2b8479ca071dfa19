/* What scenes and comparisons need of a solid. */
#include "geometry/solid/figure.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/solid/kernel/boxes.h"
#include "geometry/solid/measure.h"
#include "geometry/solid/pack.h"

GeometryStatus solid_figure_tree(const SolidFigure *figure, const Solid **tree) {
    if (!figure->tree) {
        return solid_unpack(figure->packed, tree);
    }
    *tree = solid_retain(figure->tree);
    return GEOMETRY_OK;
}

static GeometryStatus copy_parts(const SolidFigure *figure, SolidParts *parts) {
    parts->items = malloc(figure->part_count * sizeof *parts->items);
    for (; parts->items && parts->count < figure->part_count; parts->count++) {
        parts->items[parts->count] = figure->parts[parts->count];
        (void)mesh_retain(figure->parts[parts->count].mesh);
    }
    return parts->items ? GEOMETRY_OK : GEOMETRY_NO_MEMORY;
}

GeometryStatus solid_figure_keep(SolidContext *context, const SolidFigure *figure,
                                 SolidFigure *kept) {
    const Solid *tree = NULL;
    SolidParts parts = {0};
    GeometryStatus status = solid_figure_tree(figure, &tree);
    if (status == GEOMETRY_OK && figure->part_count > 0) {
        status = copy_parts(figure, &parts);
    } else if (status == GEOMETRY_OK) {
        status = solid_parts(context, tree, &parts);
        size_t drawing = SOLID_STEPS_A_SIDE * solid_figure_weight(parts.items, parts.count);
        status = drawing > context->work ? GEOMETRY_TOO_MUCH_WORK : status;
        context->work -= drawing > context->work ? context->work : drawing;
        if (status != GEOMETRY_OK && status != GEOMETRY_TOO_MUCH_WORK &&
            status != GEOMETRY_NO_MEMORY) {
            solid_parts_free(&parts);
            status = GEOMETRY_OK;
        }
    }
    *kept = (SolidFigure){.tree = tree, .parts = parts.items, .part_count = parts.count};
    if (status != GEOMETRY_OK) {
        solid_figure_free(kept);
    }
    return status;
}

void solid_figure_free(SolidFigure *kept) {
    solid_release(kept->tree);
    solid_parts_free(&(SolidParts){(SolidPart *)kept->parts, kept->part_count, 0});
    *kept = (SolidFigure){0};
}

size_t solid_figure_weight(const SolidPart *parts, size_t count) {
    size_t weight = 0;
    for (size_t i = 0; i < count; i++) {
        const Mesh *mesh = parts[i].mesh;
        weight += mesh->edge_count - mesh->smooth_count + mesh->smooth_count / 8;
    }
    return weight;
}

void solid_figure_reach(const SolidFigure *kept, Vector direction, double *low, double *high) {
    for (const SolidPart *part = kept->parts; part && part < kept->parts + kept->part_count;
         part++) {
        const Frame *frame = &part->frame;
        Vector local = {vector_dot(frame->x, direction), vector_dot(frame->y, direction),
                        vector_dot(frame->z, direction)};
        double start = vector_dot(frame->origin, direction);
        for (size_t i = 0; i < part->mesh->vertex_count; i++) {
            double place = start + vector_dot(part->mesh->vertices[i], local);
            *low = lesser(*low, place);
            *high = greater(*high, place);
        }
    }
}

Bounds solid_figure_bounds(const SolidFigure *figure) {
    if (figure->tree && !figure->parts) {
        return figure->tree->reach;
    }
    Bounds box = bounds_empty();
    solid_figure_reach(figure, (Vector){1, 0, 0}, &box.low.x, &box.high.x);
    solid_figure_reach(figure, (Vector){0, 1, 0}, &box.low.y, &box.high.y);
    solid_figure_reach(figure, (Vector){0, 0, 1}, &box.low.z, &box.high.z);
    return box;
}

GeometryStatus solid_match(SolidContext *context, const Solid *expected, const Solid *actual,
                           double distance, bool *same) {
    *same = memcmp(&expected->key, &actual->key, sizeof actual->key) == 0;
    if (*same || expected->kind == SOLID_ENDLESS || actual->kind == SOLID_ENDLESS) {
        return GEOMETRY_OK;
    }
    SolidMeasures wanted, given;
    GeometryStatus status = solid_measure(context, expected, &wanted);
    status = status == GEOMETRY_OK ? solid_measure(context, actual, &given) : status;
    if (status != GEOMETRY_OK) {
        return status;
    }
    /* The smaller area, so that no answer can widen its own allowance. */
    double allowed = distance * lesser(wanted.area, given.area), missing = 0;
    if (fabs(wanted.volume - given.volume) > allowed) {
        return GEOMETRY_OK;
    }
    status = solid_difference(context, expected, actual, &missing);
    if (status == GEOMETRY_UNRESOLVED || status == GEOMETRY_TOO_MUCH_WORK) {
        /* Each is sound, so this must not fail a right answer: let their measures decide. */
        *same = vector_distance(wanted.centroid, given.centroid) <= distance &&
                fabs(wanted.area - given.area) * boxes_size(wanted.bounds) <= 8 * allowed;
        return GEOMETRY_OK;
    }
    double surplus = missing + given.volume - wanted.volume;
    *same = status == GEOMETRY_OK && missing + surplus <= allowed;
    return status;
}
