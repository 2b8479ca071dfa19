/* A partition of the facet's own plane. A cut splits only the pieces that it really runs through,
 * and a crowded piece is first halved, so the cost follows the number of cuts. */
#include "geometry/solid/kernel/divide.h"

#define CROWD 24
#define DEEPEST 1000

/* Near a half, and at no fraction where a design would have a corner. */
#define HALVING 0.4871393

typedef struct Cut {
    Vector from, to;
    Level level;
} Cut;

/* Runs of the divider's points and cuts. */
typedef struct {
    uint32_t first_point, point_count, first_cut, cut_count;
} Piece;

void divide_begin(Divider *divider, const Facet *facet) {
    divider->facet = facet;
    divider->points.count = divider->walls.count = divider->cuts.count = 0;
    for (uint32_t i = 0; i < facet->count; i++) {
        ARRAY_ADD(divider->job, divider->points, divider->soup->points.items[facet->first + i]);
    }
}

/* Keeps the part of a cut on one side of a level; false if there is none. */
static inline bool trim(Cut *cut, const Level *level, double side, double tolerance) {
    double from = side * level_height(level, cut->from), to = side * level_height(level, cut->to);
    if (from <= tolerance && to <= tolerance) {
        return false;
    }
    if (from < -tolerance) {
        cut->from = level_crossing(level, cut->from, from, cut->to, to);
    } else if (to < -tolerance) {
        cut->to = level_crossing(level, cut->from, from, cut->to, to);
    }
    return true;
}

static void build_walls(Divider *divider) {
    const Vector *points = divider->points.items;
    for (uint32_t a = divider->facet->count - 1, b = 0; b < divider->facet->count; a = b++) {
        Level wall;
        if (level_beside(points[a], points[b], divider->facet->level.normal, &wall)) {
            ARRAY_ADD(divider->job, divider->walls, wall);
        }
    }
}

static void add_cut(Divider *divider, Vector from, Vector to) {
    if (vector_largest(vector_subtract(to, from)) <= divider->tolerance) {
        return;
    }
    if (divider->walls.count == 0) {
        build_walls(divider);
    }
    job_spend(divider->job, 4 + divider->walls.count);
    Cut cut = {.from = from, .to = to};
    for (uint32_t i = 0; i < divider->walls.count; i++) {
        if (!trim(&cut, &divider->walls.items[i], -1, divider->tolerance)) {
            return;
        }
    }
    if (level_beside(from, to, divider->facet->level.normal, &cut.level)) {
        ARRAY_ADD(divider->job, divider->cuts, cut);
    }
}

bool divide_by(Divider *divider, const Facet *other) {
    job_spend(divider->job, 4 + 2 * (size_t)other->count);
    const Vector *points = divider->soup->points.items + other->first;
    double tolerance = divider->tolerance;
    if (soup_flush(divider->soup, divider->facet, other, tolerance)) {
        for (uint32_t a = other->count - 1, b = 0; b < other->count; a = b++) {
            add_cut(divider, points[a], points[b]);
        }
        return true;
    }
    /* The other facet meets the plane between the furthest apart of its points there. */
    const Level *level = &divider->facet->level;
    Vector along = vector_cross(level->normal, other->level.normal), from = {0}, to = {0};
    double least = INFINITY, most = -INFINITY;
    double a_height = level_height(level, points[other->count - 1]);
    for (uint32_t a = other->count - 1, b = 0; b < other->count; a = b++) {
        double b_height = level_height(level, points[b]);
        bool on = fabs(b_height) <= tolerance;
        if (on || (fabs(a_height) > tolerance && (a_height < 0) != (b_height < 0))) {
            Vector point =
                on ? points[b] : level_crossing(level, points[a], a_height, points[b], b_height);
            double place = vector_dot(along, point);
            if (place < least) {
                least = place;
                from = point;
            }
            if (place > most) {
                most = place;
                to = point;
            }
        }
        a_height = b_height;
    }
    if (least < most) {
        add_cut(divider, from, to);
    }
    return false;
}

/* A level across the middle of a piece's cuts. False if it would leave most on one side. */
static bool halving_level(const Divider *divider, Piece piece, Level *level) {
    const Cut *cuts = divider->cuts.items + piece.first_cut;
    Bounds box = bounds_empty();
    for (uint32_t i = 0; i < piece.cut_count; i++) {
        box = boxes_include(box, vector_scale(vector_add(cuts[i].from, cuts[i].to), 0.5));
    }
    Vector normal = divider->facet->level.normal;
    Vector middle = vector_along(box.low, vector_subtract(box.high, box.low), HALVING);
    Vector onward = vector_cross(normal, boxes_long_axis(box));
    if (!level_beside((Vector){0, 0, 0}, onward, normal, level)) {
        return false;
    }
    level->offset = vector_dot(level->normal, middle);
    uint32_t before = 0, behind = 0;
    for (uint32_t i = 0; i < piece.cut_count; i++) {
        double from = level_height(level, cuts[i].from), to = level_height(level, cuts[i].to);
        before += greater(from, to) > divider->tolerance;
        behind += lesser(from, to) < -divider->tolerance;
        if (greater(fabs(from), fabs(to)) <= divider->tolerance) {
            return false;
        }
    }
    return before < piece.cut_count && behind < piece.cut_count &&
           before + behind < piece.cut_count + piece.cut_count / 3;
}

/* Chooses where to split a piece, and takes out the cut that this uses up. The longest cut has
 * the truest direction; in a crowd, any from the middle keeps the depth down. */
static Level choose_level(Divider *divider, Piece *piece) {
    Level level;
    if (piece->cut_count > CROWD && halving_level(divider, *piece, &level)) {
        return level;
    }
    Cut *cuts = divider->cuts.items + piece->first_cut;
    uint32_t first = piece->cut_count > CROWD ? (piece->cut_count - CROWD) / 2 : 0, best = first;
    double longest = 0;
    for (uint32_t i = first; i < piece->cut_count && i < first + CROWD; i++) {
        Vector run = vector_subtract(cuts[i].to, cuts[i].from);
        if (vector_dot(run, run) > longest) {
            longest = vector_dot(run, run);
            best = i;
        }
    }
    level = cuts[best].level;
    cuts[best] = cuts[--piece->cut_count];
    return level;
}

static void divide(Divider *divider, Piece piece, int depth) {
    if (piece.cut_count == 0) {
        divider->take(divider->data,
                      (Path){divider->points.items + piece.first_point, piece.point_count});
        return;
    }
    job_spend(divider->job, depth < DEEPEST ? 8 + 4 * (size_t)piece.cut_count : SIZE_MAX);
    Level level = choose_level(divider, &piece);
    bool divided = false;
    for (int side = -1; side <= 1; side += 2) {
        Piece half = {.first_point = divider->points.count, .first_cut = divider->cuts.count};
        half.point_count = soup_clip(divider->job, &divider->points, piece.first_point,
                                     piece.point_count, &level, side, divider->tolerance);
        if (half.point_count == 0) {
            continue;
        }
        for (uint32_t i = 0; i < piece.cut_count; i++) {
            Cut cut = divider->cuts.items[piece.first_cut + i];
            if (trim(&cut, &level, side, divider->tolerance)) {
                ARRAY_ADD(divider->job, divider->cuts, cut);
            }
        }
        half.cut_count = divider->cuts.count - half.first_cut;
        divide(divider, half, depth + 1);
        divider->points.count = half.first_point;
        divider->cuts.count = half.first_cut;
        divided = true;
    }
    if (!divided) {
        piece.cut_count = 0;
        divide(divider, piece, depth + 1);
    }
}

void divide_finish(Divider *divider) {
    divide(divider, (Piece){0, divider->facet->count, 0, divider->cuts.count}, 0);
}
