/* Welds corners, splits seams at the vertices along them, and cancels seams within a plane. */
#include "geometry/solid/kernel/stitch.h"

#include <stdlib.h>

/* In tolerances: wide enough that most points are near no wall of their cell. */
#define CELL 64

typedef struct {
    uint32_t *slots;
    size_t mask;
} Table;

static Table table_for(Job *job, size_t count) {
    size_t size = 16;
    while (size < 2 * count) {
        size *= 2;
    }
    return (Table){job_indices(job, size), size - 1};
}

static size_t table_slot(const Table *table, uint64_t a, uint64_t b, uint64_t c) {
    uint64_t mixed = a * 0x9e3779b97f4a7c15 + b * 0xc2b2ae3d27d4eb4f + c * 0x165667b19e3779f9;
    return (size_t)((mixed ^ mixed >> 32) * 0xd6e8feb86659fd93 >> 32) & table->mask;
}

/* Counted from the corner of all the points, so it is not negative. */
static uint64_t cell_of(double cells) {
    return (uint64_t)(int64_t)lesser(cells + 1.5, 1e18);
}

static uint32_t find_near(Job *job, const Table *table, const Points *vertices, Vector point,
                          Vector cells, double tolerance) {
    const double reach = 1.0 / CELL;
    for (uint64_t x = cell_of(cells.x - reach); x <= cell_of(cells.x + reach); x++) {
        for (uint64_t y = cell_of(cells.y - reach); y <= cell_of(cells.y + reach); y++) {
            for (uint64_t z = cell_of(cells.z - reach); z <= cell_of(cells.z + reach); z++) {
                for (size_t slot = table_slot(table, x, y, z); table->slots[slot] != NO_INDEX;
                     slot = (slot + 1) & table->mask) {
                    job_spend(job, 1);
                    Vector gap = vector_subtract(vertices->items[table->slots[slot]], point);
                    if (vector_largest(gap) <= tolerance) {
                        return table->slots[slot];
                    }
                }
            }
        }
    }
    return NO_INDEX;
}

uint32_t *stitch_weld(Job *job, const Points *points, double tolerance, Points *vertices) {
    job_spend(job, 8 * (size_t)points->count);
    Table table = table_for(job, points->count);
    uint32_t *vertex_of = job_indices(job, points->count);
    Vector corner = boxes_around(points->items, points->count).low;
    double density = 1 / (CELL * tolerance);
    for (uint32_t i = 0; i < points->count; i++) {
        Vector point = points->items[i];
        Vector cells = vector_scale(vector_subtract(point, corner), density);
        vertex_of[i] = find_near(job, &table, vertices, point, cells, tolerance);
        if (vertex_of[i] == NO_INDEX) {
            size_t slot = table_slot(&table, cell_of(cells.x), cell_of(cells.y), cell_of(cells.z));
            while (table.slots[slot] != NO_INDEX) {
                slot = (slot + 1) & table.mask;
            }
            vertex_of[i] = table.slots[slot] = vertices->count;
            ARRAY_ADD(job, *vertices, point);
        }
    }
    job_free(job, table.slots);
    return vertex_of;
}

static bool in_one_face(const Soup *soup, uint32_t first, uint32_t second, double tolerance) {
    const Facet *a = &soup->facets.items[first], *b = &soup->facets.items[second];
    return first == second ||
           (vector_dot(a->level.normal, b->level.normal) > 0 && soup_flush(soup, a, b, tolerance));
}

/* Pairs seams that run opposite ways; given a soup, only those within one face. */
static uint32_t *pair(Job *job, const Seams *seams, const Soup *soup, double tolerance) {
    job_spend(job, 6 * (size_t)seams->count);
    Table table = table_for(job, seams->count);
    uint32_t *partners = job_indices(job, seams->count);
    for (uint32_t i = 0; i < seams->count; i++) {
        Seam seam = seams->items[i];
        size_t slot = table_slot(&table, seam.from ^ seam.to, seam.from + seam.to, 0);
        for (; table.slots[slot] != NO_INDEX; slot = (slot + 1) & table.mask) {
            job_spend(job, 1);
            uint32_t index = table.slots[slot];
            Seam other = seams->items[index];
            if (other.from == seam.to && other.to == seam.from && partners[index] == NO_INDEX &&
                (!soup || in_one_face(soup, seam.owner, other.owner, tolerance))) {
                partners[index] = i;
                partners[i] = index;
                break;
            }
        }
        if (partners[i] == NO_INDEX) {
            table.slots[slot] = i;
        }
    }
    job_free(job, table.slots);
    return partners;
}

uint32_t *stitch_partners(Job *job, const Seams *seams) {
    uint32_t *partners = pair(job, seams, NULL, 0);
    for (uint32_t i = 0; i < seams->count; i++) {
        if (partners[i] == NO_INDEX) {
            return NULL;
        }
    }
    return partners;
}

static void cancel(Job *job, Stitching *stitching, const Soup *soup, double tolerance) {
    Seams *seams = &stitching->seams;
    uint32_t *partners = pair(job, seams, soup, tolerance), kept = 0;
    for (uint32_t i = 0; i < seams->count; i++) {
        if (partners[i] == NO_INDEX) {
            seams->items[kept++] = seams->items[i];
        } else if (partners[i] > i) {
            sets_join(stitching->faces, seams->items[i].owner, seams->items[partners[i]].owner);
        }
    }
    seams->count = kept;
    job_free(job, partners);
}

typedef struct {
    double place;
    uint32_t vertex;
} Junction;

typedef ARRAY(Junction) Junctions;

static int by_place(const void *first, const void *second) {
    const Junction *a = first, *b = second;
    return a->place != b->place ? (a->place < b->place ? -1 : 1) : (a->vertex < b->vertex ? -1 : 1);
}

/* Those of the near vertices that lie along a seam, in order. */
static void find_junctions(Job *job, const Vector *vertices, Seam seam, const Indices *near,
                           double tolerance, Junctions *junctions) {
    Vector start = vertices[seam.from], run = vector_subtract(vertices[seam.to], start);
    double square = vector_dot(run, run);
    junctions->count = 0;
    for (uint32_t i = 0; i < near->count; i++) {
        uint32_t vertex = near->items[i];
        if (vertex == seam.from || vertex == seam.to) {
            continue;
        }
        Vector arm = vector_subtract(vertices[vertex], start), aside = vector_cross(arm, run);
        double place = vector_dot(arm, run);
        if (place > 0 && place < square &&
            vector_dot(aside, aside) <= tolerance * tolerance * square) {
            ARRAY_ADD(job, *junctions, (Junction){place, vertex});
        }
    }
    if (junctions->count > 1) {
        job_spend(job, 16 * (size_t)junctions->count);
        qsort(junctions->items, junctions->count, sizeof(Junction), by_place);
    }
}

/* True if any seam was split. The two seams of an edge are searched as one. */
static bool split(Job *job, Stitching *stitching, double tolerance) {
    const Vector *vertices = stitching->vertices.items;
    Seams *seams = &stitching->seams;
    Bounds *boxes = job_allocate(job, stitching->vertices.count, sizeof *boxes);
    for (uint32_t i = 0; i < stitching->vertices.count; i++) {
        boxes[i] = boxes_widen((Bounds){vertices[i], vertices[i]}, tolerance);
    }
    BoxTree tree = boxes_tree(job, boxes, stitching->vertices.count);
    uint32_t *partners = pair(job, seams, NULL, 0), count = seams->count;
    Indices near = {0};
    Junctions junctions = {0};
    for (uint32_t i = 0; i < count; i++) {
        if (partners[i] < i) {
            continue;
        }
        Seam seam = seams->items[i];
        Line ray = {vertices[seam.from], vector_subtract(vertices[seam.to], vertices[seam.from])};
        boxes_along(job, &tree, ray, 1, &near);
        find_junctions(job, vertices, seam, &near, tolerance, &junctions);
        for (uint32_t k = 0; k < junctions.count; k++) {
            uint32_t from = seams->items[i].from, to = junctions.items[k].vertex;
            ARRAY_ADD(job, *seams, (Seam){from, to, seam.owner});
            seams->items[i].from = to;
            if (partners[i] != NO_INDEX) {
                ARRAY_ADD(job, *seams, (Seam){to, from, seams->items[partners[i]].owner});
                seams->items[partners[i]].to = to;
            }
        }
    }
    job_free(job, partners);
    job_free(job, tree.nodes.items);
    job_free(job, boxes);
    return seams->count > count;
}

Stitching stitch_soup(Job *job, const Soup *soup, double tolerance) {
    Stitching stitching = {.faces = job_indices(job, soup->facets.count)};
    /* Two corners may each be a tolerance from where they should be. */
    uint32_t *vertex_of = stitch_weld(job, &soup->points, 2 * tolerance, &stitching.vertices);
    for (uint32_t i = 0; i < soup->facets.count; i++) {
        const Facet *facet = &soup->facets.items[i];
        const uint32_t *corners = vertex_of + facet->first;
        for (uint32_t a = facet->count - 1, b = 0; b < facet->count; a = b++) {
            if (corners[a] != corners[b]) {
                ARRAY_ADD(job, stitching.seams, (Seam){corners[a], corners[b], i});
            }
        }
    }
    job_free(job, vertex_of);
    cancel(job, &stitching, soup, tolerance);
    if (split(job, &stitching, 2 * tolerance)) {
        cancel(job, &stitching, soup, tolerance);
    }
    return stitching;
}
