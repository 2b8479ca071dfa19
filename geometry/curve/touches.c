/* A crossing is a stretch of a curve that lies within the tolerance of something else. Halving
 * finds a point of each stretch, and its middle stands for it, so a tangent of any order is one
 * point. */
#include <stdlib.h>
#include <string.h>

#include "geometry/curve/meet.h"
#include "geometry/tolerance.h"

enum { HALVINGS = 22 };

#define FINER 1e-4            /* of the tolerance: a second, narrower look at a stretch */
#define SHORTEST_OVERLAP 1e-4 /* of the size */

typedef struct {
    Touches found;
    const Curve *curve;
    const Tree *met;      /* either this */
    const Shape *surface; /* or this */
    double t;             /* where `met` was last nearest */
    double size, dust;
} Finder;

static double height_over(const Shape *surface, Vector point) {
    return surface->kind == SHAPE_PLANE
               ? vector_dot(vector_subtract(point, surface->plane.origin), surface->plane.normal)
               : vector_distance(point, surface->sphere.centre) - surface->sphere.radius;
}

static bool is_within(Finder *finder, double s, double limit, bool thorough) {
    Vector point = curve_at(finder->curve, s);
    return (finder->met ? search_gap(finder->met, point, limit, thorough, &finder->t)
                        : fabs(height_over(finder->surface, point))) <= limit;
}

/* How far the stretch round s goes towards one end of the domain. */
static double edge_of(Finder *finder, double s, double end, double limit) {
    double inside = s, outside = s, t = finder->t;
    for (int power = -42; outside == inside && inside != end; power += 2) {
        outside = power < 0 ? s + ldexp(end - s, power) : end;
        inside = is_within(finder, outside, limit, power > -16) ? outside : inside;
    }
    for (int i = 0; i < HALVINGS && outside != inside; i++) {
        double middle = (inside + outside) / 2;
        *(is_within(finder, middle, limit, false) ? &inside : &outside) = middle;
    }
    finder->t = t;
    return inside;
}

static Domain stretch_round(Finder *finder, double s, double limit) {
    Domain domain = curve_domain(finder->curve);
    return (Domain){edge_of(finder, s, domain.start, limit), edge_of(finder, s, domain.end, limit)};
}

/* Near the edges of a tangent's stretch the gap has opened. Along an overlap it has not. */
static bool is_overlap(Finder *finder, Domain range) {
    static const double shares[] = {0.1, 0.37, 0.63, 0.9};
    Domain domain = curve_domain(finder->curve);
    Vector last = curve_at(finder->curve, range.start);
    double length = 0, tolerance = finder->found.tolerance;
    for (int i = 0; i < 4; i++) {
        Vector next = curve_at(finder->curve, domain_at(range, shares[i]));
        length += vector_distance(last, next);
        last = next;
    }
    bool flush = length > SHORTEST_OVERLAP * finder->size + 100 * tolerance;
    for (int i = 0; flush && i < 4 && (range.start > domain.start || range.end < domain.end); i++) {
        flush = is_within(finder, domain_at(range, shares[i]), tolerance / 10 + finder->dust, true);
    }
    return flush;
}

/* An end of either curve cuts a stretch short, and is itself the meeting. */
static bool find_end(Finder *finder, const Tree *walked, Domain range, double *s) {
    double tolerance = finder->found.tolerance;
    for (int last = 0; last < 2; last++) {
        *s = domain_at(curve_domain(finder->curve), last);
        if (*s == domain_at(range, last) &&
            is_within(finder, *s, tolerance / 10 + finder->dust, true)) {
            return true;
        }
    }
    for (int last = 0; finder->met && !finder->met->closed && last < 2; last++) {
        *s = domain_at(range, 0.5);
        if (search_gap(walked, curve_end(&finder->met->curve, last), tolerance, false, s) <=
                tolerance / 10 + finder->dust &&
            *s >= range.start && *s <= range.end) {
            return true;
        }
    }
    return false;
}

/* The first stretch that ends at s or later. */
static size_t place_of(const Touches *touches, double s) {
    size_t low = 0, high = touches->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (touches->items[middle].range.end < s) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static bool is_known(const Touches *touches, Domain range) {
    size_t place = place_of(touches, range.end);
    return place < touches->count && touches->items[place].range.start <= range.start;
}

/* Stretches that share a part become one, which keeps the place that was found first. */
static void insert(Touches *touches, Touch touch, Work *work) {
    size_t first = place_of(touches, touch.range.start), end = first;
    for (; end < touches->count && touches->items[end].range.start <= touch.range.end; end++) {
        Touch old = touches->items[end];
        touch = (Touch){
            {fmin(old.range.start, touch.range.start), fmax(old.range.end, touch.range.end)},
            old.t};
    }
    if (touches->count == touches->room) {
        Touch *grown = realloc(touches->items, (2 * touches->room + 8) * sizeof *grown);
        if (!grown) {
            touches->status = GEOMETRY_NO_MEMORY;
            return;
        }
        touches->items = grown;
        touches->room = 2 * touches->room + 8;
    }
    work_add(work, (int64_t)(touches->count - end) / 4);
    memmove(touches->items + first + 1, touches->items + end,
            (touches->count - end) * sizeof touch);
    touches->items[first] = touch;
    touches->count = touches->count + 1 - (end - first);
}

typedef struct {
    Finder finder;
    const Tree *walked;
} Walk;

/* Whether the piece needs halving still. Pieces are dropped beyond half the tolerance, and a
 * stretch reaches to twice it, so no piece is halved for ever at a stretch's edge. */
static bool note_piece(Walk *walk, const Piece *piece, Pairing ends) {
    Finder *finder = &walk->finder;
    Touches *found = &finder->found;
    if (ends.gap <= found->tolerance && !is_known(found, (Domain){ends.s, ends.s})) {
        finder->t = ends.t;
        Touch touch = {stretch_round(finder, ends.s, 2 * found->tolerance), 0};
        double fine = FINER * found->tolerance + finder->dust;
        if (is_overlap(finder, touch.range)) {
            found->status = GEOMETRY_OVERLAP;
            return false;
        }
        if (!find_end(finder, walk->walked, touch.range, &touch.t)) {
            touch.t = domain_at(touch.range, 0.5);
            finder->t = ends.t;
            if (is_within(finder, touch.t, fine, false)) {
                touch.t = domain_at(stretch_round(finder, touch.t, fine), 0.5);
            }
        }
        insert(found, touch, finder->curve->work);
    }
    return found->status == GEOMETRY_OK &&
           !is_known(found, (Domain){piece_parameter(piece, 0), piece_parameter(piece, 1)});
}

static bool visit_pair(Search *search, const Piece *piece, Pairing ends) {
    Walk *walk = search->context;
    bool more = note_piece(walk, piece, ends);
    search->cutoff = walk->finder.found.status == GEOMETRY_OK ? search->cutoff : -1;
    return more;
}

static Walk walk_of(const Tree *walked, Bounds other, double size) {
    Bounds both = bounds_include(bounds_include(*walked->boxes, other.low), other.high);
    double dust = TOLERANCE_DUST * fmax(vector_largest(both.low), vector_largest(both.high));
    return (Walk){{.found.tolerance = CURVE_MEETING * size + 16 * dust + DBL_MIN,
                   .curve = &walked->curve,
                   .size = size,
                   .dust = dust},
                  walked};
}

static Touches finish(Walk *walk) {
    if (work_exhausted(walk->walked->curve.work)) {
        walk->finder.found.status = GEOMETRY_TOO_MUCH_WORK;
    }
    return walk->finder.found;
}

Touches touches_of_curves(const Tree *walked, const Tree *met) {
    Walk walk =
        walk_of(walked, *met->boxes, fmin(curve_size(*walked->boxes), curve_size(*met->boxes)));
    walk.finder.met = met;
    search_pairs(&(Search){walk.finder.found.tolerance / 2, visit_pair, &walk}, walked, met);
    return finish(&walk);
}

static void walk_to_surface(Walk *walk, Piece *piece, int depth) {
    const Shape *surface = walk->finder.surface;
    Segment chord = piece_chord(piece);
    double from = height_over(surface, chord.from), to = height_over(surface, chord.to);
    double low = fmin(from, to), high = fmax(from, to);
    if (surface->kind == SHAPE_SPHERE) {
        double share = piece_share_nearest(chord, surface->sphere.centre);
        low = height_over(surface,
                          vector_along(chord.from, vector_subtract(chord.to, chord.from), share));
    }
    double margin = piece_bulge(piece) + walk->finder.found.tolerance / 2;
    bool last = fabs(to) < fabs(from);
    if (low > margin || high < -margin || walk->finder.found.status != GEOMETRY_OK ||
        work_exhausted(piece->curve->work) ||
        !note_piece(walk, piece,
                    (Pairing){piece_parameter(piece, last), 0, fabs(last ? to : from)}) ||
        depth == PIECE_DEEPEST) {
        return;
    }
    Piece second;
    work_add(piece->curve->work, 30);
    piece_split(piece, 0.5, piece, &second);
    walk_to_surface(walk, piece, depth + 1);
    walk_to_surface(walk, &second, depth + 1);
}

Touches touches_of_surface(const Tree *walked, const Shape *other) {
    Bounds extent = other->kind == SHAPE_PLANE ? (Bounds){other->plane.origin, other->plane.origin}
                                               : shape_bounds(other);
    Walk walk = walk_of(walked, extent, curve_size(*walked->boxes));
    walk.finder.surface = other;
    for (size_t span = walked->curve.knots.degree; span < walked->curve.knots.count; span++) {
        Piece piece;
        if (piece_of_span(&walked->curve, span, &piece)) {
            walk_to_surface(&walk, &piece, 0);
        }
    }
    return finish(&walk);
}
