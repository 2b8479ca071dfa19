/* A surface as quadrilaterals. Over a cell of sides a and b in u and v, a flat triangle strays by
 * at most (a^2 |Suu| + 2 a b |Suv| + b^2 |Svv|) / 8, and each parameter is allowed half of that. */
#include <stdlib.h>

#include "geometry/surface/surface.h"

/* The second derivatives are only sampled, so their greatest values may be a little more. */
#define MARGIN 1.2

/* Raises each span's entry to the most that the patch bends along it. */
static void measure_patch(const Surface *surface, Patch patch, double *bends[2]) {
    size_t rows = surface->knots[0].degree / 2 + 2, columns = surface->knots[1].degree / 2 + 2;
    double widths[2] = {surface_width(surface_span(surface, 0, patch.span[0])),
                        surface_width(surface_span(surface, 1, patch.span[1]))};
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            Uv at = surface_within(surface, patch, (double)i / (double)rows,
                                   (double)j / (double)columns);
            Jet jet = surface_derive(surface, patch, at, 2);
            double twist = vector_length(jet.second[1]) * widths[0] * widths[1];
            for (size_t way = 0; way < 2; way++) {
                double *bend = &bends[way][patch.span[way]];
                double own = vector_length(jet.second[2 * way]) * widths[way] * widths[way];
                *bend = fmax(*bend, own + twist);
            }
        }
    }
}

/* Turns each span's bend into how many cells it wants, and gives their sum. */
static double count_cells(const Surface *surface, int way, double tolerance, size_t fewest,
                          size_t most, double *cells) {
    double total = 0, whole = surface_width(surface_domain(surface, way));
    for (size_t span = surface->knots[way].degree; span < surface->knots[way].count; span++) {
        double share = surface_width(surface_span(surface, way, span)) / whole;
        double wanted = fmax(sqrt(MARGIN * cells[span] / (4 * tolerance)), share * (double)fewest);
        cells[span] = share > 0 ? fmin(fmax(wanted, 1), (double)most) : 0;
        total += cells[span];
    }
    return total;
}

static bool rule_lines(const Surface *surface, int way, const double *cells, double thinning,
                       Lattice *lattice) {
    Knots knots = surface->knots[way];
    size_t room = 1, count = 0;
    for (size_t span = knots.degree; span < knots.count; span++) {
        room += (size_t)ceil(cells[span] * thinning);
    }
    double *lines = lattice->lines[way] = calloc(room, sizeof *lines);
    if (!lines) {
        return false;
    }
    for (size_t span = knots.degree; span < knots.count; span++) {
        size_t parts = (size_t)ceil(cells[span] * thinning);
        for (size_t i = 0; i < parts; i++) {
            lines[count++] = domain_at(surface_span(surface, way, span), (double)i / (double)parts);
        }
    }
    lines[count] = surface_domain(surface, way).end;
    lattice->count[way] = room;
    return true;
}

GeometryStatus surface_facet(const Surface *surface, double tolerance, size_t fewest, size_t most,
                             Lattice *lattice) {
    *lattice = (Lattice){0};
    double *store = calloc(surface->knots[0].count + surface->knots[1].count, sizeof *store);
    if (!store) {
        return GEOMETRY_NO_MEMORY;
    }
    double *cells[2] = {store, store + surface->knots[0].count};
    for (Patch patch = {0};
         !work_exhausted(surface->work) && surface_next_patch(surface, &patch);) {
        measure_patch(surface, patch, cells);
    }
    double wanted = count_cells(surface, 0, tolerance, fewest, most, cells[0]) *
                    count_cells(surface, 1, tolerance, fewest, most, cells[1]);
    double thinning = fmin(1, sqrt((double)most / wanted));
    if (rule_lines(surface, 0, cells[0], thinning, lattice) &&
        rule_lines(surface, 1, cells[1], thinning, lattice)) {
        lattice->points = calloc(lattice->count[0] * lattice->count[1], sizeof(Vector));
    }
    free(store);
    for (size_t i = 0; lattice->points && i < lattice->count[0]; i++) {
        for (size_t j = 0; j < lattice->count[1] && !work_exhausted(surface->work); j++) {
            lattice->points[i * lattice->count[1] + j] =
                surface_at(surface, (Uv){{lattice->lines[0][i], lattice->lines[1][j]}});
        }
    }
    if (!lattice->points || work_exhausted(surface->work)) {
        surface_free_lattice(lattice);
        return work_exhausted(surface->work) ? GEOMETRY_TOO_MUCH_WORK : GEOMETRY_NO_MEMORY;
    }
    return GEOMETRY_OK;
}

void surface_free_lattice(Lattice *lattice) {
    free(lattice->lines[0]);
    free(lattice->lines[1]);
    free(lattice->points);
    *lattice = (Lattice){0};
}
