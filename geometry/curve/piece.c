#include "geometry/curve/piece.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/tolerance.h"

enum { SIDES_A_DEGREE = 256, SEARCHES_A_DEGREE = 48 };

bool piece_of_span(const Curve *curve, size_t span, Piece *piece) {
    Domain domain = curve_span(curve, span);
    size_t degree = curve->knots.degree;
    if (domain.start == domain.end) {
        return false;
    }
    work_add(curve->work, (int64_t)(4 + degree * degree));
    piece->curve = curve;
    piece->degree = degree;
    piece->span = span;
    piece->shares = (Domain){0, 1};
    memcpy(piece->controls, curve->controls + span - degree, (degree + 1) * sizeof(Control));
    spline_to_bezier(curve->knots, span, piece->controls);
    return true;
}

void piece_split(const Piece *piece, double share, Piece *first, Piece *second) {
    size_t degree = piece->degree;
    Domain shares = piece->shares;
    Control row[SPLINE_MOST_DEGREE + 1];
    memcpy(row, piece->controls, (degree + 1) * sizeof(Control));
    work_add(piece->curve->work, (int64_t)(8 + degree * (degree + 3) / 2));
    first->curve = second->curve = piece->curve;
    first->span = second->span = piece->span;
    first->degree = second->degree = degree;
    first->shares = (Domain){shares.start, domain_at(shares, share)};
    second->shares = (Domain){first->shares.end, shares.end};
    for (size_t level = 0; level <= degree; level++) {
        first->controls[level] = row[0];
        second->controls[degree - level] = row[degree - level];
        for (size_t i = 0; i + level < degree; i++) {
            row[i] = spline_blend(row[i], row[i + 1], share);
        }
    }
}

double piece_parameter(const Piece *piece, double share) {
    const Curve *curve = piece->curve;
    share = domain_at(piece->shares, share);
    if (curve->angular && share > 0 && share < 1) {
        double half = acos(curve->controls[piece->span - 1].weight);
        share = 0.5 + atan((2 * share - 1) * tan(half / 2)) / half;
    }
    return domain_at(curve_span(curve, piece->span), share);
}

double piece_share_nearest(Segment chord, Vector point) {
    Vector along = vector_subtract(chord.to, chord.from);
    double part = vector_dot(vector_subtract(point, chord.from), along);
    double whole = vector_dot(along, along);
    return part <= 0 ? 0 : part >= whole ? 1 : part / whole;
}

double piece_bulge(const Piece *piece) {
    Segment chord = piece_chord(piece);
    Vector along = vector_subtract(chord.to, chord.from);
    double most = 0;
    for (size_t i = 1; i < piece->degree; i++) {
        Vector point = piece->controls[i].point;
        Vector off = vector_along(vector_subtract(point, chord.from), along,
                                  -piece_share_nearest(chord, point));
        double square = vector_dot(off, off);
        most = square > most ? square : most;
    }
    return sqrt(most);
}

typedef struct {
    PieceTest *fine;
    const void *context;
    Facets facets;
    size_t room, halvings_left;
} Faceting;

static bool add_point(Faceting *faceting, Vector point) {
    Facets *facets = &faceting->facets;
    if (facets->count == faceting->room) {
        faceting->room = 2 * faceting->room + 64;
        Vector *grown = realloc(facets->points, faceting->room * sizeof *grown);
        if (!grown) {
            return false;
        }
        facets->points = grown;
    }
    facets->points[facets->count++] = point;
    return true;
}

static bool add_piece(Faceting *faceting, Piece *piece, int depth) {
    if (depth == 0 || faceting->halvings_left == 0 || faceting->fine(piece, faceting->context)) {
        return add_point(faceting, piece_chord(piece).to);
    }
    Piece second;
    faceting->halvings_left--;
    piece_split(piece, 0.5, piece, &second);
    return add_piece(faceting, piece, depth - 1) && add_piece(faceting, &second, depth - 1);
}

/* A span that runs out of halvings is done again with even sides, so that no end is left coarse. */
static bool add_span(Faceting *faceting, const Curve *curve, size_t span) {
    Piece piece;
    if (!piece_of_span(curve, span, &piece)) {
        return true;
    }
    size_t start = faceting->facets.count, most = SIDES_A_DEGREE * piece.degree;
    faceting->halvings_left = most;
    bool added = add_piece(faceting, &piece, PIECE_DEEPEST);
    if (added && faceting->halvings_left == 0) {
        faceting->facets.count = start;
        faceting->halvings_left = most;
        added =
            piece_of_span(curve, span, &piece) && add_piece(faceting, &piece, ilogb((double)most));
    }
    return added;
}

GeometryStatus piece_facet(const Curve *curve, PieceTest *fine, const void *context,
                           Facets *facets) {
    Faceting faceting = {.fine = fine, .context = context};
    bool added = add_point(&faceting, curve_at(curve, curve_domain(curve).start));
    for (size_t span = curve->knots.degree; added && span < curve->knots.count; span++) {
        added = add_span(&faceting, curve, span) && !work_exhausted(curve->work);
    }
    *facets = faceting.facets;
    if (!added) {
        free(facets->points);
        *facets = (Facets){NULL, 0};
        return work_exhausted(curve->work) ? GEOMETRY_TOO_MUCH_WORK : GEOMETRY_NO_MEMORY;
    }
    return GEOMETRY_OK;
}

static bool is_flat(const Piece *piece, const void *tolerance) {
    return piece_bulge(piece) <= *(const double *)tolerance;
}

GeometryStatus curve_facet(const Curve *curve, double tolerance, Facets *facets) {
    return piece_facet(curve, is_flat, &tolerance, facets);
}

typedef struct {
    Vector direction;
    double best, t, dust;
    size_t halvings_left;
} Climb;

static void climb_to_end(Climb *climb, const Piece *piece, bool last) {
    double height = vector_dot(piece->controls[last ? piece->degree : 0].point, climb->direction);
    if (height > climb->best) {
        climb->best = height;
        climb->t = piece_parameter(piece, last);
    }
}

static double ceiling(const Climb *climb, const Piece *piece) {
    double most = -INFINITY;
    for (size_t i = 0; i <= piece->degree; i++) {
        double height = vector_dot(piece->controls[i].point, climb->direction);
        most = height > most ? height : most;
    }
    return most;
}

static void climb_piece(Climb *climb, Piece *piece, int depth) {
    if (depth == 0 || climb->halvings_left == 0 ||
        ceiling(climb, piece) <= climb->best + climb->dust) {
        return;
    }
    Piece second;
    climb->halvings_left--;
    piece_split(piece, 0.5, piece, &second);
    climb_to_end(climb, piece, true);
    bool swap = ceiling(climb, &second) > ceiling(climb, piece);
    climb_piece(climb, swap ? &second : piece, depth - 1);
    climb_piece(climb, swap ? piece : &second, depth - 1);
}

double piece_furthest(const Curve *curve, Vector direction, double *t) {
    Bounds hull = curve_hull(curve);
    Climb climb = {.direction = direction, .best = -INFINITY};
    climb.dust = TOLERANCE_DUST * fmax(vector_largest(hull.low), vector_largest(hull.high));
    /* The knots go first, so that most spans need no search. */
    for (int searching = 0; searching < 2; searching++) {
        for (size_t span = curve->knots.degree; span < curve->knots.count; span++) {
            Piece piece;
            if (piece_of_span(curve, span, &piece)) {
                climb_to_end(&climb, &piece, false);
                climb_to_end(&climb, &piece, true);
                climb.halvings_left = searching ? SEARCHES_A_DEGREE * piece.degree : 0;
                climb_piece(&climb, &piece, PIECE_DEEPEST);
            }
        }
    }
    *t = climb.t;
    return climb.best;
}
