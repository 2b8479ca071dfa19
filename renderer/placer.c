/* Greedy placing: each label tries rings of places round its anchor, and takes the cheapest. */
#include "renderer/placer.h"

#include <stdlib.h>

#include "renderer/pen.h"

enum { COST_AXIS = 1, COST_LINE = 6, COST_TAKEN = 255, TURNS = 16, RINGS = 4 };

#define GAP 6.0
#define RING_STEP 7.0
#define INK_BUDGET 2e6 /* past this much line, there is no clear paper to look for */

typedef struct {
    int left, top, right, bottom; /* the last two are one past the end */
} Tiles;

static Tiles tiles_under(const Placer *placer, Spot corner, Spot size) {
    const double shy = 0.01;
    return (Tiles){(int)floor(corner.x / placer->tile.x + shy),
                   (int)floor(corner.y / placer->tile.y + shy),
                   (int)ceil((corner.x + size.x) / placer->tile.x - shy),
                   (int)ceil((corner.y + size.y) / placer->tile.y - shy)};
}

static void raise_cost(Placer *placer, int column, int row, uint8_t cost) {
    if (column >= 0 && row >= 0 && column < placer->columns && row < placer->rows) {
        uint8_t *tile = &placer->costs[row * placer->columns + column];
        *tile = cost > *tile ? cost : *tile;
    }
}

static void raise_at(Placer *placer, Spot at, uint8_t cost) {
    raise_cost(placer, (int)floor(at.x / placer->tile.x), (int)floor(at.y / placer->tile.y), cost);
}

void placer_reserve(Placer *placer, Spot corner, Spot size) {
    Tiles tiles = tiles_under(placer, corner, size);
    for (int row = tiles.top; row < tiles.bottom; row++) {
        for (int column = tiles.left; column < tiles.right; column++) {
            raise_cost(placer, column, row, COST_TAKEN);
        }
    }
}

typedef struct {
    Placer *placer;
    uint8_t cost;
} Inking;

static void ink_piece(void *context, Spot a, Spot b) {
    Inking *inking = context;
    int count = 1 + (int)(spot_distance(a, b) / 2);
    for (int i = 0; i <= count; i++) {
        raise_at(inking->placer, spot_between(a, b, (double)i / count), inking->cost);
    }
}

bool placer_create(const Linework *linework, Spot tile, double clearance, Placer *placer) {
    *placer = (Placer){linework->size, tile, (int)(linework->size.x / tile.x),
                       (int)(linework->size.y / tile.y), NULL};
    placer->costs = calloc((size_t)placer->columns * (size_t)placer->rows + 1, 1);
    Inking inking = {placer, 0};
    Pen pen = {ink_piece, &inking, linework->size, 0.5, false};
    bool sparse = linework_ink(linework) < INK_BUDGET;
    for (size_t i = 0; placer->costs && i < linework_count(linework); i++) {
        const Mark *mark = linework_mark(linework, i);
        if (mark_is_line(mark) && mark->tone != TONE_GRID && sparse) {
            inking.cost = mark->tone == TONE_AXIS ? COST_AXIS : COST_LINE;
            pen_draw(&pen, mark);
        } else if (mark_is_symbol(mark) && mark->tone != TONE_AXIS) {
            bool pointed = mark->kind == MARK_HEAD || mark->kind == MARK_POINTER;
            Spot middle = pointed && clearance > 0 ? spot_between(mark->a, mark->b, 0.6) : mark->a;
            raise_at(placer, mark->a, COST_TAKEN);
            placer_reserve(placer, (Spot){middle.x - clearance, middle.y - clearance},
                           (Spot){2 * clearance, 2 * clearance});
        }
    }
    return placer->costs != NULL;
}

void placer_free(Placer *placer) {
    free(placer->costs);
    *placer = (Placer){0};
}

/* In square pixels of line covered; infinite where text may not go. */
static double cost_of(const Placer *placer, Spot corner, Spot size) {
    Tiles tiles = tiles_under(placer, corner, size);
    if (tiles.left < 0 || tiles.top < 0 || tiles.right > placer->columns ||
        tiles.bottom > placer->rows) {
        return INFINITY;
    }
    int total = 0;
    for (int row = tiles.top; row < tiles.bottom; row++) {
        for (int column = tiles.left; column < tiles.right; column++) {
            int cost = placer->costs[row * placer->columns + column];
            if (cost == COST_TAKEN) {
                return INFINITY;
            }
            total += cost;
        }
    }
    return total * sqrt(placer->tile.x * placer->tile.y) / 4;
}

static Spot corner_for(const Placer *placer, Spot middle, Spot size) {
    Spot corner = spot_along(middle, size, -0.5), tile = placer->tile;
    return (Spot){tile.x * round(corner.x / tile.x), tile.y * round(corner.y / tile.y)};
}

static double place_label(const Placer *placer, const Mark *mark, Spot size, Spot *corner) {
    static const double SLIDES[] = {0, 0.5, -0.5, 1, -1};
    double best = INFINITY;
    for (int slide = 0; slide < (spot_length(mark->c) > 1 ? 5 : 1); slide++) {
        Spot anchor = spot_along(mark->a, mark->c, SLIDES[slide]);
        for (int i = 0; i < RINGS * TURNS; i++) {
            int ring = i / TURNS;
            Spot way = {cos(2 * M_PI * i / TURNS), sin(2 * M_PI * i / TURNS)};
            double cost = 9 * ring + 4 * (1 - spot_dot(way, mark->b)) + 3 * fabs(SLIDES[slide]);
            if (cost >= best) {
                continue;
            }
            /* The side or corner of the text that faces the anchor goes on the ring. */
            Spot near = spot_along(anchor, way, GAP + RING_STEP * ring);
            Spot middle = {near.x + size.x / 2 * fmax(-1, fmin(1, 1.3 * way.x)),
                           near.y + size.y / 2 * fmax(-1, fmin(1, 1.1 * way.y))};
            Spot candidate = corner_for(placer, middle, size);
            /* Rounding to a large tile may have carried it away from its anchor. */
            Spot nearest = {fmax(candidate.x, fmin(anchor.x, candidate.x + size.x)),
                            candidate.y + size.y / 2};
            cost += cost_of(placer, candidate, size) +
                    placer->tile.y / 32 * spot_distance(anchor, nearest);
            if (cost < best) {
                best = cost;
                *corner = candidate;
            }
        }
    }
    return best;
}

bool placer_place(Placer *placer, const Mark *mark, Spot size, Spot *corner) {
    bool placed;
    if (mark->kind == MARK_LABEL) {
        placed = isfinite(place_label(placer, mark, size, corner));
    } else {
        *corner = corner_for(
            placer, (Spot){mark->a.x + mark->b.x * size.x / 2, mark->a.y + mark->b.y * size.y / 2},
            size);
        Tiles tiles = tiles_under(placer, *corner, size);
        placed = isfinite(cost_of(placer, *corner, size));
        for (int row = tiles.top; placed && row < tiles.bottom; row++) {
            for (int column = tiles.left; column < tiles.right; column++) {
                placed &= placer->costs[row * placer->columns + column] < COST_LINE;
            }
        }
    }
    if (placed) {
        /* With a space each side, so that neighbours do not read as one word. */
        placer_reserve(placer, (Spot){corner->x - GAP, corner->y},
                       (Spot){size.x + 2 * GAP, size.y});
    }
    return placed;
}
