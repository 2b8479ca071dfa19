/* One pane's drawing as a plain list of marks on paper. Tracing fills it; back ends read it. */
#ifndef MONGE_RENDERER_LINEWORK_H
#define MONGE_RENDERER_LINEWORK_H

#include <stdint.h>

#include "renderer/spot.h"

/* How far marks run past their pane, so that no end shows at its edge. */
#define LINEWORK_BLEED 8.0

/* Hatching runs where x + y is a multiple of this. */
#define LINEWORK_HATCH_PITCH 9.173

/* In the order of painting. */
typedef enum {
    MARK_TINT,    /* a pale outline, filled: see linework_corners */
    MARK_STROKE,  /* from a to b */
    MARK_ELLIPSE, /* about a, with half-axes b (the longer) and c */
    MARK_HEAD,    /* an arrowhead with its tip at a and the middle of its base at b */
    MARK_RING,    /* at a: a direction seen end-on */
    MARK_DOT,     /* at a */
    MARK_POINTER, /* like a head, at the pane's edge: something lies beyond */
    MARK_LABEL,   /* text beside a, best in the direction b; it may slide by up to c either way */
    MARK_CAPTION, /* text about a, moved by b times half its size; left out if there is no room */
} MarkKind;

/* In the order of painting. Only a plain mark takes its own colour. */
typedef enum {
    TONE_GRID,
    TONE_AXIS,
    TONE_FAINT,
    TONE_PLAIN,
    TONE_AGREED,
    TONE_EXTRA,
    TONE_MISSING,
    TONE_COUNT
} Tone;

/* What a line is to a draughtsman. Its weight and dashes already say so. */
typedef enum { SORT_SEEN, SORT_HIDDEN, SORT_CUT, SORT_HATCHING } Sort;

typedef struct {
    Spot a, b, c;
    const Element *element; /* what it stands for; NULL for the grid */
    uint32_t start, size;   /* its bytes among the linework's corners or text */
    uint8_t kind, tone, colour, weight, dash, sort;
    bool half; /* only the side of an ellipse that c points to */
} Mark;

#define WASH_PAPER 0xFFFFFFFFU

/* The colour of whatever is opaque, which lies over the grid and under the lines. */
typedef struct {
    uint32_t *pixels; /* 0xFFRRGGBB row by row, and 0 where nothing is; NULL if there is no wash */
    int width, height;
    size_t area; /* how many are not 0 */
} Wash;

/* Start with all zeros but `size`. When memory runs out, `failed` is set and stays set. */
typedef struct {
    Spot size;
    Buffer marks, corners, text;
    uint64_t *seen; /* a hash set of the marks, to skip repeats */
    size_t seen_capacity;
    size_t labels;
    double tint_work;
    Wash wash;     /* only in an overlay */
    bool unhidden; /* hiding lines was given up as too much work */
    bool failed;
} Linework;

static inline size_t linework_count(const Linework *linework) {
    return linework->marks.size / sizeof(Mark);
}

static inline const Mark *linework_mark(const Linework *linework, size_t index) {
    return (const Mark *)(const void *)linework->marks.data + index;
}

static inline bool mark_is_line(const Mark *mark) {
    return mark->kind == MARK_STROKE || mark->kind == MARK_ELLIPSE;
}

static inline bool mark_is_symbol(const Mark *mark) {
    return mark->kind >= MARK_HEAD && mark->kind <= MARK_POINTER;
}

/* Strokes are clipped. What cannot show in the pane, or is there already, is skipped. */
void linework_add(Linework *linework, Mark mark);

/* Text is untrusted: it is made safe, put on one line and cut short. Labels and tints only help
 * the eye, so past a generous limit further ones are skipped. */
void linework_add_text(Linework *linework, Mark mark, const char *text);
void linework_add_tint(Linework *linework, Mark mark, const Spot *corners, size_t count);
bool linework_takes_tints(const Linework *linework);

const char *linework_text(const Linework *linework, const Mark *mark);
const Spot *linework_corners(const Linework *linework, const Mark *mark, size_t *count);

/* About how many pixels of line there are. Back ends work more coarsely as it grows. */
double linework_ink(const Linework *linework);

/* From 1 down: the share of its usual width at which a line is best drawn. Where the lines of
 * solids crowd, a finer pen keeps them apart. It is 1 without a wash. */
double linework_fineness(const Linework *linework);

/* The wash at a spot; 0 for none. */
uint32_t linework_wash_at(const Linework *linework, Spot at);

/* As 0xRRGGBB. */
uint32_t linework_colour(Colour colour);

void linework_free(Linework *linework);

#endif
