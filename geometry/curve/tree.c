/* The walk over pairs of pieces. */
#include <stdlib.h>

#include "geometry/curve/make.h"
#include "geometry/curve/search.h"

enum { STEPS_A_PAIR = 30 };

/* The spans from `first` up to `end`, whose box is at `index`. */
typedef struct {
    const Tree *tree;
    size_t index, first, end;
} Branch;

static Branch root_of(const Tree *tree) {
    return (Branch){tree, 0, tree->curve.knots.degree, tree->curve.knots.count};
}

static Branch child_of(Branch branch, bool second) {
    size_t middle = (branch.first + branch.end) / 2;
    return second ? (Branch){branch.tree, branch.index + 2 * (middle - branch.first), middle,
                             branch.end}
                  : (Branch){branch.tree, branch.index + 1, branch.first, middle};
}

static Bounds fill(Branch branch) {
    const Curve *curve = &branch.tree->curve;
    Bounds box = bounds_empty();
    if (branch.end - branch.first > 1) {
        Bounds a = fill(child_of(branch, false)), b = fill(child_of(branch, true));
        box = b.low.x > b.high.x ? a : bounds_include(bounds_include(a, b.low), b.high);
    } else if (curve_span(curve, branch.first).start < curve_span(curve, branch.first).end) {
        box = curve_span_hull(curve, branch.first);
    }
    branch.tree->boxes[branch.index] = box;
    return box;
}

GeometryStatus tree_of_curve(const Curve *curve, Tree *tree) {
    *tree = (Tree){.curve = *curve, .closed = curve_is_closed(curve)};
    tree->boxes = calloc(2 * (curve->knots.count - curve->knots.degree), sizeof(Bounds));
    if (!tree->boxes) {
        return GEOMETRY_NO_MEMORY;
    }
    work_add(curve->work, 4 * (int64_t)curve->knots.count);
    fill(root_of(tree));
    return GEOMETRY_OK;
}

GeometryStatus tree_of_shape(const Shape *shape, Work *work, Tree *tree) {
    Shape made = {0};
    *tree = (Tree){0};
    GeometryStatus status = shape->kind == SHAPE_CURVE ? GEOMETRY_OK : curve_of_shape(shape, &made);
    if (status == GEOMETRY_OK) {
        Curve curve = curve_view(shape->kind == SHAPE_CURVE ? shape->block : made.block);
        curve.work = work;
        status = tree_of_curve(&curve, tree);
        tree->owned = made;
    }
    if (status != GEOMETRY_OK) {
        tree_free(tree);
    }
    return status;
}

void tree_free(Tree *tree) {
    free(tree->boxes);
    curve_free(&tree->owned);
    tree->boxes = NULL;
}

static double distance_to_chord(Vector point, Segment chord) {
    Vector off =
        vector_along(vector_subtract(chord.from, point), vector_subtract(chord.to, chord.from),
                     piece_share_nearest(chord, point));
    return sqrt(vector_dot(off, off));
}

/* It is from an end of one, or along their common normal if that meets both. */
static double distance_between_chords(Segment a, Segment b) {
    double least = fmin(fmin(distance_to_chord(a.from, b), distance_to_chord(a.to, b)),
                        fmin(distance_to_chord(b.from, a), distance_to_chord(b.to, a)));
    Vector u = vector_subtract(a.to, a.from), v = vector_subtract(b.to, b.from), normal;
    Vector between = vector_subtract(b.from, a.from), across = vector_cross(u, v);
    if (vector_unit(across, &normal)) {
        double whole = vector_dot(across, normal);
        double s = vector_dot(vector_cross(between, v), normal) / whole;
        double t = vector_dot(vector_cross(between, u), normal) / whole;
        if (s > 0 && s < 1 && t > 0 && t < 1) {
            least = fmin(least, distance_to_chord(vector_along(a.from, u, s), b));
        }
    }
    return least;
}

typedef struct {
    Piece piece;
    double bulge, extent;
    int depth;
} Part;

static void measure_part(Part *part, int depth) {
    Segment chord = piece_chord(&part->piece);
    part->bulge = piece_bulge(&part->piece);
    part->extent =
        depth < PIECE_DEEPEST ? vector_distance(chord.from, chord.to) + 2 * part->bulge : 0;
    part->depth = depth;
}

static double least_gap(const Part *a, const Part *b) {
    work_add(a->piece.curve->work, STEPS_A_PAIR);
    return fmax(0, distance_between_chords(piece_chord(&a->piece), piece_chord(&b->piece)) -
                       a->bulge - b->bulge);
}

static Pairing nearest_ends(const Piece *a, const Piece *b) {
    Pairing best = {0, 0, INFINITY};
    for (size_t i = 0; i < 2; i++) {
        for (size_t j = 0; j < 2; j++) {
            double gap =
                vector_distance(a->controls[i * a->degree].point, b->controls[j * b->degree].point);
            best = gap < best.gap ? (Pairing){(double)i, (double)j, gap} : best;
        }
    }
    return (Pairing){piece_parameter(a, best.s), piece_parameter(b, best.t), best.gap};
}

static void walk_parts(Search *search, const Part *a, const Part *b, double least) {
    if (least >= search->cutoff || work_exhausted(a->piece.curve->work) ||
        !search->visit(search, &a->piece, nearest_ends(&a->piece, &b->piece)) ||
        a->extent + b->extent == 0) {
        return;
    }
    bool first = a->extent >= b->extent;
    const Part *whole = first ? a : b;
    Part halves[2];
    double gaps[2];
    piece_split(&whole->piece, 0.5, &halves[0].piece, &halves[1].piece);
    for (int i = 0; i < 2; i++) {
        measure_part(&halves[i], whole->depth + 1);
        gaps[i] = least_gap(&halves[i], first ? b : a);
    }
    for (int turn = 0; turn < 2; turn++) {
        int i = turn ^ (gaps[1] < gaps[0]);
        walk_parts(search, first ? &halves[i] : a, first ? b : &halves[i], gaps[i]);
    }
}

static double box_gap(Branch a, Branch b) {
    Bounds p = a.tree->boxes[a.index], q = b.tree->boxes[b.index];
    Vector gap = {fmax(0, fmax(p.low.x - q.high.x, q.low.x - p.high.x)),
                  fmax(0, fmax(p.low.y - q.high.y, q.low.y - p.high.y)),
                  fmax(0, fmax(p.low.z - q.high.z, q.low.z - p.high.z))};
    return sqrt(vector_dot(gap, gap));
}

static void walk_branches(Search *search, Branch a, Branch b) {
    work_add(a.tree->curve.work, STEPS_A_PAIR / 2);
    if (box_gap(a, b) >= search->cutoff || work_exhausted(a.tree->curve.work)) {
        return;
    }
    if (a.end - a.first > 1 || b.end - b.first > 1) {
        bool first = a.end - a.first >= b.end - b.first;
        Branch halves[] = {child_of(first ? a : b, false), child_of(first ? a : b, true)};
        bool swap = box_gap(halves[1], first ? b : a) < box_gap(halves[0], first ? b : a);
        for (int turn = 0; turn < 2; turn++) {
            walk_branches(search, first ? halves[turn ^ swap] : a, first ? b : halves[turn ^ swap]);
        }
        return;
    }
    Part parts[2];
    if (piece_of_span(&a.tree->curve, a.first, &parts[0].piece) &&
        piece_of_span(&b.tree->curve, b.first, &parts[1].piece)) {
        measure_part(&parts[0], 0);
        measure_part(&parts[1], 0);
        walk_parts(search, &parts[0], &parts[1], least_gap(&parts[0], &parts[1]));
    }
}

void search_pairs(Search *search, const Tree *a, const Tree *b) {
    walk_branches(search, root_of(a), root_of(b));
}
