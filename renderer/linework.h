/* One pane's drawing as a plain list of marks on paper. Tracing fills it; back ends read it. */
#ifndef MONGE_RENDERER_LINEWORK_H
#define MONGE_RENDERER_LINEWORK_H

#include <stdint.h>

#include "renderer/spot.h"

/* How far marks run past their pane, so that no end shows at its edge. */
#define LINEWORK_BLEED 8.0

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
    MARK_KIND_COUNT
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

typedef struct {
    Spot a, b, c;
    const Element *element; /* what it stands for; NULL for the grid */
    uint32_t start, size;   /* its bytes among the linework's corners or text */
    uint8_t kind, tone, colour, weight, dash;
    bool half; /* only the side of an ellipse that c points to */
} Mark;

/* Start with all zeros but `size`. When memory runs out, `failed` is set and stays set. */
typedef struct {
    Spot size;
    Buffer marks, corners, text;
    uint64_t *seen; /* a hash set of the marks, to skip repeats */
    size_t seen_capacity;
    size_t labels;
    double tint_work;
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

void linework_free(Linework *linework);

#endif
