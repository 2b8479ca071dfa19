/* A veil is everything that can hide a line in one pane: convex facets that face the viewer, filed
 * in a grid. It works in pane space, where x and y are a Spot's and z runs towards the viewer, all
 * in pixels. docs/drawing.md gives the method and its limits. */
#ifndef MONGE_RENDERER_HIDDEN_VEIL_H
#define MONGE_RENDERER_HIDDEN_VEIL_H

#include "renderer/linework.h"

/* How far behind a facet a line may lie and still be on it: the edge of a solid, which is exact,
 * and any other line, which may be the chord of a curve. */
#define VEIL_FLUSH 0.00213
#define VEIL_LOOSE 0.113

/* What a facet shows in the wash. */
typedef enum { FINISH_PAPER, FINISH_SHADED, FINISH_TINTED, FINISH_CUT } Finish;

typedef struct {
    Vector normal; /* unit, towards the viewer */
    double offset;
    float left, right, top, bottom, nearest;
    float slack;           /* how far it may stray from the surface that it stands for */
    uint32_t first, count; /* its corners, clockwise as seen */
    uint32_t asked;        /* the last line that was tried against it */
    uint8_t colour, finish;
    bool filed; /* false if it is known to be wholly hidden */
} Facet;

/* The facets of one part of a solid. */
typedef struct {
    const Element *element;
    Bounds box; /* in the model */
    uint32_t first, end;
    int layer;
} Body;

typedef struct {
    uint32_t facet;
    float nearest; /* within the tile */
} Filing;

typedef struct {
    uint32_t first, count; /* its filings */
    float floor;           /* all that lies further back is hidden */
} Tile;

/* A stretch of a line, from 0 at its start to 1 at its end. */
typedef struct {
    double from, to;
} Span;

typedef struct {
    Frame space; /* from the model to pane space, once `centre` is taken off */
    Vector centre;
    Spot size;
    Plane blade; /* with `cut`, all before this plane of pane space is removed */
    Buffer facets, corners, bodies;
    Spot corner; /* of the grid */
    double pitch;
    int columns, rows;
    Tile *tiles;
    Filing *filings;
    Buffer spans, points, facing, outline, clipped, rim; /* scratch */
    int64_t work;                                        /* steps left; below 0, it gave up */
    uint32_t asked;                                      /* how many lines have been tried */
    bool cut;                                            /* this is a section */
    bool failed;                                         /* memory ran out */
} Veil;

/* An empty veil, which hides nothing but what a section removes. */
Veil veil_for(const Sheet *sheet, const Pane *pane);
void veil_free(Veil *veil);

static inline Vector veil_direction(const Veil *veil, Vector direction) {
    return frame_vector(&veil->space, direction);
}

static inline Vector veil_point(const Veil *veil, Vector point) {
    return frame_point(&veil->space, vector_subtract(point, veil->centre));
}

static inline Spot veil_spot(Vector point) {
    return (Spot){point.x, point.y};
}

static inline Vector veil_between(Vector a, Vector b, double t) {
    return vector_along(a, vector_subtract(b, a), t);
}

/* Above zero for what a section removes. */
static inline double veil_before_blade(const Veil *veil, Vector point) {
    return vector_dot(vector_subtract(point, veil->blade.origin), veil->blade.normal);
}

/* False once the veil has run out of work or memory. */
static inline bool veil_spend(Veil *veil, size_t steps) {
    veil->work -= (int64_t)steps;
    return veil->work >= 0 && !veil->failed;
}

/* Empties a scratch buffer and gives it room; NULL without memory. */
void *veil_scratch(Veil *veil, Buffer *buffer, size_t bytes);

static inline size_t veil_facet_count(const Veil *veil) {
    return veil->facets.size / sizeof(Facet);
}

static inline Facet *veil_facet(const Veil *veil, size_t index) {
    return (Facet *)(void *)veil->facets.data + index;
}

static inline const Vector *veil_corners(const Veil *veil, const Facet *facet) {
    return (const Vector *)(const void *)veil->corners.data + facet->first;
}

/* Adds a convex polygon, running either way, with the slack, colour and finish of `look`. One that
 * is seen edge on or is out of the pane is skipped. */
void veil_add(Veil *veil, const Vector *corners, size_t count, const Facet *look);

/* Where a facet's sides cross the level lines y = start + i * step, for i from 0 to count - 1. A
 * line that misses it gets a span that runs backwards. */
void veil_scan(const Veil *veil, const Facet *facet, double start, double step, int count,
               Span *crossings);

/* Files the facets. Call it once, after the last is added and before any line is tried. */
void veil_close(Veil *veil);

/* Narrows a span to where a value that is `start` at 0 and `end` at 1 is not negative. */
static inline bool span_keep(Span *span, double start, double end) {
    if (start < 0 && end < 0) {
        return false;
    }
    if (start < 0 || end < 0) {
        double t = start / (start - end);
        span->from = start < 0 && t > span->from ? t : span->from;
        span->to = end < 0 && t < span->to ? t : span->to;
    }
    return span->from < span->to;
}

/* The hidden stretches of a segment, in order and apart. They last until the next call. */
const Span *veil_hidden(Veil *veil, Vector a, Vector b, double slack, size_t *count);

#endif
