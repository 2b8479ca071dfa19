/* The curves in which a plane cuts a surface. */
#include <stdlib.h>
#include <string.h>

#include "geometry/surface/contour.h"
#include "geometry/surface/fit.h"
#include "geometry/surface/meet.h"
#include "support/buffer.h"

enum { FEWEST_CELLS = 16, MOST_POINTS = 40000, DEEPEST = 16 };

/* Of the size: how near the lattice keeps, and the gap between links that follow on. */
#define LATTICE_TOLERANCE 1e-3
#define JOINT 1e-7

typedef struct {
    Link link;
    Segment ends;
    bool used;
} Stretch;

typedef struct {
    const Finder *finder;
    Plane plane;
    Field field;
    Buffer stretches;
    Link link; /* the one being fitted, and the parameters that it is given */
    Domain domain;
} Cut;

/* Rounding must not make a stretch that lies in the plane flicker from side to side. */
static double height(const Surface *surface, const void *context, Uv at) {
    const Cut *cut = context;
    Vector offset = vector_subtract(surface_at(surface, at), cut->plane.origin);
    double above = vector_dot(offset, cut->plane.normal);
    return fabs(above) <= cut->finder->touching / 64 ? 0 : above;
}

static void keep_link(void *context, Link link) {
    Cut *cut = context;
    const Surface *surface = cut->finder->surface;
    Stretch stretch = {link, {surface_at(surface, link.from), surface_at(surface, link.to)}, false};
    if (vector_distance(stretch.ends.from, stretch.ends.to) > cut->finder->touching) {
        buffer_add(&cut->stretches, &stretch, sizeof stretch);
    }
}

static Vector link_at(void *context, double t) {
    const Cut *cut = context;
    return contour_at(&cut->field, cut->link, (t - cut->domain.start) / surface_width(cut->domain));
}

/* Takes the nearest unused stretch that starts at a point, or with `backwards` ends there. */
static Stretch *take_next(Cut *cut, Vector point, bool backwards) {
    Stretch *all = (void *)cut->stretches.data, *best = NULL;
    size_t count = cut->stretches.size / sizeof *all;
    double least = JOINT * cut->finder->size + cut->finder->touching;
    work_add(cut->finder->surface->work, 2 * (int64_t)count);
    for (size_t i = 0; i < count && !work_exhausted(cut->finder->surface->work); i++) {
        double gap = vector_distance(point, backwards ? all[i].ends.to : all[i].ends.from);
        if (!all[i].used && gap < least) {
            least = gap;
            best = &all[i];
        }
    }
    if (best) {
        best->used = true;
    }
    return best;
}

/* `chain` has room for every stretch on either side of its middle. */
static GeometryStatus follow_chain(Cut *cut, Stretch *seed, Stretch **chain, Shape *made) {
    Stretch **first = chain, **last = chain, *next = NULL;
    *chain = seed;
    seed->used = true;
    while ((next = take_next(cut, (*last)->ends.to, false))) {
        *++last = next;
    }
    while ((next = take_next(cut, (*first)->ends.from, true))) {
        *--first = next;
    }
    double whole = 0, gone = 0;
    for (Stretch **each = first; each <= last; each++) {
        whole += vector_distance((*each)->ends.from, (*each)->ends.to);
    }
    Draft draft = {.work = cut->finder->surface->work};
    for (Stretch **each = first; each <= last; each++) {
        cut->link = (*each)->link;
        cut->domain.start = gone / whole;
        gone += vector_distance((*each)->ends.from, (*each)->ends.to);
        cut->domain.end = gone / whole;
        fit_curve(&draft, link_at, cut, cut->domain, 10 * cut->finder->touching, DEEPEST);
    }
    if (work_exhausted(draft.work)) {
        draft_free(&draft);
        return GEOMETRY_TOO_MUCH_WORK;
    }
    return draft_to_curve(&draft, made);
}

static bool add_line(Lattice *lattice, int way, double t) {
    size_t count = lattice->count[way], at = 0;
    double *lines = realloc(lattice->lines[way], (count + 1) * sizeof *lines);
    if (!lines) {
        return false;
    }
    lattice->lines[way] = lines;
    while (at + 1 < count && lines[at] < t) {
        at++;
    }
    if (at > 0 && fmin(lines[at] - t, t - lines[at - 1]) > 1e-6 * (lines[at] - lines[at - 1])) {
        memmove(lines + at + 1, lines + at, (count - at) * sizeof *lines);
        lines[at] = t;
        lattice->count[way]++;
    }
    return true;
}

/* The lattice is made to pass through the highest and lowest places, so that the smallest loop
 * round either is found. The higher is taken as the positive side, so that a plane along an edge
 * finds it whichever way it faces. */
static GeometryStatus find_links(Cut *cut) {
    const Finder *finder = cut->finder;
    Vector normal = cut->plane.normal;
    Found ends[2] = {finder_furthest(finder, normal),
                     finder_furthest(finder, vector_scale(normal, -1))};
    double level = vector_dot(cut->plane.origin, normal);
    double above = ends[0].measure - level, below = ends[1].measure + level;
    if (fabs(above) <= finder->touching && fabs(below) <= finder->touching) {
        return GEOMETRY_OVERLAP;
    }
    cut->plane.normal = above < below ? vector_scale(normal, -1) : normal;
    Lattice lattice;
    GeometryStatus status = surface_facet(finder->surface, LATTICE_TOLERANCE * finder->size,
                                          FEWEST_CELLS, MOST_POINTS, &lattice);
    for (int k = 0; status == GEOMETRY_OK && k < 4; k++) {
        status = add_line(&lattice, k % 2, ends[k / 2].at.t[k % 2]) ? status : GEOMETRY_NO_MEMORY;
    }
    status = status == GEOMETRY_OK ? contour_trace(&cut->field, &lattice, keep_link, cut) : status;
    surface_free_lattice(&lattice);
    return cut->stretches.failed ? GEOMETRY_NO_MEMORY : status;
}

GeometryStatus surface_section(const Finder *finder, Plane plane, CurveReport *report,
                               void *context) {
    Cut cut = {.finder = finder, .plane = plane, .field = {finder->surface, height, &cut, true}};
    GeometryStatus status = find_links(&cut);
    Stretch *all = (void *)cut.stretches.data;
    size_t count = cut.stretches.size / sizeof *all;
    Stretch **chain = (Stretch **)calloc(2 * count + 1, sizeof(Stretch *));
    status = chain ? status : GEOMETRY_NO_MEMORY;
    for (size_t i = 0; status == GEOMETRY_OK && i < count; i++) {
        Shape made;
        if (all[i].used) {
            continue;
        }
        status = follow_chain(&cut, &all[i], chain + count, &made);
        if (status != GEOMETRY_OK) {
            break;
        }
        Curve curve = curve_view(made.block);
        if (curve_size(curve_hull(&curve)) > 10 * JOINT * finder->size) {
            report(context, made);
        } else {
            curve_free(&made); /* the plane only touches here */
        }
    }
    free((void *)chain);
    buffer_free(&cut.stretches);
    return status;
}
