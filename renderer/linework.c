#include "renderer/linework.h"

#include <stdlib.h>
#include <string.h>

#include "support/text.h"

enum { LABEL_LIMIT = 400, LABEL_CHARACTERS = 48, SPOT_STEPS = 64 };

/* Past this many marks, looking for repeats costs more than drawing them. */
enum { SET_LIMIT = 300000 };

/* What any mark costs, and what an arrowhead or dot adds, in pixels of line. */
#define MARK_INK 20.0
#define SYMBOL_INK 80.0

/* A tint costs the area of its box, and this much more for each pixel of its outline. */
#define TINT_EDGE_WORK 200.0
#define TINT_WORK_LIMIT 2e8

/* Pixels of face to each pixel of line, above which lines have their full width. */
#define ROOMY 45.0
#define FINEST 0.15

static uint64_t mix(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * 0x9E3779B97F4A7C15u;
    return hash ^ (hash >> 29);
}

static uint64_t mix_spot(uint64_t hash, Spot spot) {
    /* Adding zero turns -0 into 0. */
    double steps[2] = {rint(spot.x * SPOT_STEPS) + 0.0, rint(spot.y * SPOT_STEPS) + 0.0};
    uint64_t bits[2];
    memcpy(bits, steps, sizeof bits);
    return mix(mix(mix(hash, bits[0] >> 32), bits[0]), mix(bits[1] >> 32, bits[1]));
}

static uint64_t fingerprint(const Mark *mark) {
    const uint8_t look[] = {mark->kind, mark->tone, mark->colour, mark->weight,
                            mark->dash, mark->half, mark->sort};
    uint64_t hash = 0;
    memcpy(&hash, look, sizeof look);
    hash = mix(1, hash);
    if (mark->kind == MARK_STROKE) {
        return mix_spot(hash, mark->a) + mix_spot(hash, mark->b);
    }
    return mix_spot(mix_spot(mix_spot(hash, mark->a), mark->b), mark->c);
}

static uint64_t *slot_for(uint64_t *set, size_t capacity, uint64_t hash) {
    size_t index = (size_t)(hash >> 20) & (capacity - 1);
    while (set[index] && set[index] != hash) {
        index = (index + 1) & (capacity - 1);
    }
    return &set[index];
}

static bool grow_set(Linework *linework) {
    size_t capacity = linework->seen_capacity ? 2 * linework->seen_capacity : 256;
    uint64_t *set = calloc(capacity, sizeof *set);
    if (!set) {
        return false;
    }
    for (size_t i = 0; i < linework->seen_capacity; i++) {
        if (linework->seen[i]) {
            *slot_for(set, capacity, linework->seen[i]) = linework->seen[i];
        }
    }
    free(linework->seen);
    linework->seen = set;
    linework->seen_capacity = capacity;
    return true;
}

static bool is_new(Linework *linework, uint64_t hash) {
    if (linework_count(linework) >= SET_LIMIT) {
        return true;
    }
    if (3 * linework_count(linework) >= 2 * linework->seen_capacity && !grow_set(linework)) {
        linework->failed = true;
        return false;
    }
    uint64_t *slot = slot_for(linework->seen, linework->seen_capacity, hash | 1);
    bool unseen = !*slot;
    *slot = hash | 1;
    return unseen;
}

static bool add_once(Linework *linework, const Mark *mark, uint64_t hash) {
    if (linework->failed || !is_new(linework, hash)) {
        return false;
    }
    buffer_add(&linework->marks, mark, sizeof *mark);
    linework->failed = linework->marks.failed;
    return !linework->failed;
}

void linework_add(Linework *linework, Mark mark) {
    double reach = LINEWORK_BLEED + (mark.kind == MARK_ELLIPSE ? spot_length(mark.b) : 0);
    if (mark.kind == MARK_STROKE ? spot_clip(&mark.a, &mark.b, linework->size, reach)
                                 : spot_inside(mark.a, linework->size, reach)) {
        add_once(linework, &mark, fingerprint(&mark));
    }
}

static void add_clean(Buffer *clean, const char *text) {
    Buffer safe = {0};
    text_add_safe(&safe, text, strnlen(text, (size_t)4 * (LABEL_CHARACTERS + 1)));
    const char *cursor = buffer_text(&safe), *end = cursor + safe.size;
    for (int count = 0; cursor < end && count < LABEL_CHARACTERS; count++) {
        uint32_t character = text_next(&cursor, end);
        /* Cairo gives up on a whole picture at one of Unicode's noncharacters. */
        if ((character & 0xFFFE) == 0xFFFE || (character >= 0xFDD0 && character <= 0xFDEF)) {
            character = 0xFFFD;
        }
        text_add_character(clean, character < ' ' ? ' ' : character);
    }
    buffer_add_text(clean, cursor < end ? "..." : "");
    buffer_add(clean, "", 1);
    clean->failed |= safe.failed;
    buffer_free(&safe);
}

void linework_add_text(Linework *linework, Mark mark, const char *text) {
    bool counted = mark.kind == MARK_LABEL;
    if (!*text || (counted && linework->labels >= LABEL_LIMIT) ||
        !spot_inside(mark.a, linework->size, 0) ||
        (mark.tone == TONE_AXIS && linework_wash_at(linework, mark.a))) {
        return;
    }
    mark.start = (uint32_t)linework->text.size;
    add_clean(&linework->text, text);
    linework->failed |= linework->text.failed;
    /* The same words at the same place are one label, whatever their colour. */
    uint64_t hash = mix_spot(mark.kind, mark.a);
    for (size_t i = mark.start; i < linework->text.size; i++) {
        hash = mix(hash, (uint8_t)linework->text.data[i]);
    }
    if (add_once(linework, &mark, hash)) {
        linework->labels += counted;
    } else {
        buffer_truncate(&linework->text, mark.start);
    }
}

bool linework_takes_tints(const Linework *linework) {
    return linework->tint_work < TINT_WORK_LIMIT;
}

void linework_add_tint(Linework *linework, Mark mark, const Spot *corners, size_t count) {
    Buffer outline = {0};
    buffer_add(&outline, corners, count * sizeof *corners);
    spot_clip_outline(&outline, linework->size, LINEWORK_BLEED);
    linework->failed |= outline.failed;
    corners = (const void *)outline.data;
    count = outline.size / sizeof *corners;
    double perimeter = 0;
    uint64_t hash = 0;
    for (size_t i = 0; i < count; i++) {
        perimeter += 1 + spot_distance(corners[i], corners[(i + 1) % count]);
        hash += mix_spot(fingerprint(&mark), corners[i]);
    }
    double work = fmin(perimeter * perimeter / 16, linework->size.x * linework->size.y) +
                  TINT_EDGE_WORK * perimeter;
    mark.start = (uint32_t)linework->corners.size;
    mark.size = (uint32_t)outline.size;
    linework->tint_work += 10 * TINT_EDGE_WORK;
    if (count >= 3 && work < TINT_WORK_LIMIT && add_once(linework, &mark, hash)) {
        buffer_add(&linework->corners, outline.data, outline.size);
        linework->failed |= linework->corners.failed;
        linework->tint_work += work;
    }
    buffer_free(&outline);
}

const char *linework_text(const Linework *linework, const Mark *mark) {
    return linework->text.data + mark->start;
}

const Spot *linework_corners(const Linework *linework, const Mark *mark, size_t *count) {
    *count = mark->size / sizeof(Spot);
    return (const void *)(linework->corners.data + mark->start);
}

double linework_ink(const Linework *linework) {
    double ink = 0, longest = 2 * (linework->size.x + linework->size.y);
    for (size_t i = 0; i < linework_count(linework); i++) {
        const Mark *mark = linework_mark(linework, i);
        ink += MARK_INK + (mark->kind == MARK_STROKE    ? spot_distance(mark->a, mark->b)
                           : mark->kind == MARK_ELLIPSE ? fmin(6 * spot_length(mark->b), longest)
                                                        : SYMBOL_INK);
    }
    return ink;
}

double linework_fineness(const Linework *linework) {
    double length = 1;
    for (size_t i = 0; linework->wash.pixels && i < linework_count(linework); i++) {
        const Mark *mark = linework_mark(linework, i);
        if (mark->kind == MARK_STROKE && mark->element &&
            mark->element->shape.kind == SHAPE_SOLID) {
            length += spot_distance(mark->a, mark->b) / (mark->sort == SORT_SEEN ? 1 : 4);
        }
    }
    /* A few lines are never a crowd, however small the solid. */
    double room = (double)linework->wash.area + linework->size.x * linework->size.y / 8;
    return linework->wash.pixels ? fmax(FINEST, fmin(1, sqrt(room / length / ROOMY))) : 1;
}

uint32_t linework_wash_at(const Linework *linework, Spot at) {
    const Wash *wash = &linework->wash;
    return wash->pixels && spot_inside(at, (Spot){wash->width - 1, wash->height - 1}, 0)
               ? wash->pixels[(size_t)at.y * (size_t)wash->width + (size_t)at.x]
               : 0;
}

uint32_t linework_colour(Colour colour) {
    /* Okabe and Ito's palette, which stays distinct under every common colour blindness. */
    static const uint32_t COLOURS[COLOUR_COUNT] = {
        [COLOUR_GREY] = 0x8A8A8A,  [COLOUR_BLUE] = 0x0072B2, [COLOUR_ORANGE] = 0xE69F00,
        [COLOUR_GREEN] = 0x009E73, [COLOUR_RED] = 0xD55E00,  [COLOUR_PURPLE] = 0xCC79A7,
        [COLOUR_SKY] = 0x56B4E9,
    };
    return COLOURS[colour];
}

void linework_free(Linework *linework) {
    free(linework->wash.pixels);
    buffer_free(&linework->marks);
    buffer_free(&linework->corners);
    buffer_free(&linework->text);
    free(linework->seen);
    *linework = (Linework){0};
}
