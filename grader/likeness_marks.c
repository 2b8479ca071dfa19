/* Decides, pixel by pixel, whether the ink of one picture has a counterpart in the other. Every
 * rule is applied both ways round, so the order of the pictures never changes the verdict. */
#include <math.h>
#include <string.h>

#include "grader/likeness_parts.h"

enum {
    SHIFT_REACH = 1,    /* a shift of under a pixel keeps a pixel's ink within this distance */
    CROSSING_REACH = 2, /* from inside a crossing, the lower line shows within this distance */
    SURVEY_BLOCK = 4,   /* the pixels of a square this wide share one survey */
    SURVEY_REACH = 8,
    TINT_STRENGTH = 48, /* an area stronger than this is ink, not a ground for ink */
    TEXTURE_CONTRAST = 32,
    RUN = 32, /* pixels that are skipped at once when they are identical */
};

/* Fainter than this share of its strongest neighbour, a pixel is only the edge of a stroke. */
static const float CORE_SHARE = 0.6F;
/* Drawing twice, or without antialiasing, at most doubles a pixel's ink. */
static const int OVERDRAW = 2;
/* The sine of the angle between two inks of one hue. Okabe-Ito's nearest pair is at 0.14. */
static const float HUE_TOLERANCE = 0.06F;
static const float HUE_ROUNDING = 2;
/* How much of a second ink shows that two strokes meet. */
static const float BLEND_SHARE = 0.15F;
/* A darker ink has both a higher peak and more in all. A thin line gains the first by losing its
 * antialiasing, and half as much again in all by being drawn twice. */
static const float DARKER_PEAK = 1.4F;
static const float DARKER_TOTAL = 1.77F;
/* When this share of a picture is ink of one colour over ink of another, it is not linework. */
static const double TEXTURE_SHARE = 0.6;

/* How far each channel is from the paper. Partial coverage shortens it but does not turn it. */
typedef struct {
    float red, green, blue;
} Ink;

typedef struct {
    int left, top, right, bottom;
} Window;

typedef struct {
    int peak, least, total;
} Amount;

typedef struct {
    int row; /* of blocks, from 1; 0 before the first survey */
    Amount amounts[2];
} Survey;

typedef struct {
    const uint32_t *pixels[2];
    int width, height;
    uint32_t paper;
    Survey surveys[IMAGE_SIDE_LIMIT / SURVEY_BLOCK];
} Scan;

static inline uint32_t pixel_at(const Scan *scan, int side, int x, int y) {
    return scan->pixels[side][(size_t)y * (size_t)scan->width + (size_t)x];
}

static inline int strength_at(const Scan *scan, int side, int x, int y) {
    uint32_t pixel = pixel_at(scan, side, x, y);
    return pixel == scan->paper ? 0 : likeness_contrast(pixel, scan->paper);
}

static inline Ink ink_at(const Scan *scan, int side, int x, int y) {
    uint32_t pixel = pixel_at(scan, side, x, y);
    return (Ink){(float)likeness_channel_gap(pixel, scan->paper, 16),
                 (float)likeness_channel_gap(pixel, scan->paper, 8),
                 (float)likeness_channel_gap(pixel, scan->paper, 0)};
}

static inline float ink_dot(Ink a, Ink b) {
    return a.red * b.red + a.green * b.green + a.blue * b.blue;
}

/* The square of the part of `ink` that no amount of `hue` accounts for. */
static inline float foreign_squared(Ink ink, Ink hue) {
    float along = ink_dot(ink, hue);
    return fabsf(ink_dot(ink, ink) - along * along / ink_dot(hue, hue));
}

static inline bool same_hue(Ink ink, Ink hue) {
    return foreign_squared(ink, hue) <=
           HUE_TOLERANCE * HUE_TOLERANCE * ink_dot(ink, ink) + 4 * HUE_ROUNDING * HUE_ROUNDING;
}

static inline Window window_around(const Scan *scan, int x, int y, int reach) {
    return (Window){likeness_larger(x - reach, 0), likeness_larger(y - reach, 0),
                    likeness_smaller(x + reach, scan->width - 1),
                    likeness_smaller(y + reach, scan->height - 1)};
}

/* The ink within a shift of a pixel. Its total counts an even tint only once, so that a tint does
 * not add up to a line. */
static inline Amount amount_near(const Scan *scan, int side, Window window) {
    Amount amount = {.least = UINT8_MAX};
    int count = 0;
    for (int y = window.top; y <= window.bottom; y++) {
        for (int x = window.left; x <= window.right; x++, count++) {
            int strength = strength_at(scan, side, x, y);
            amount.peak = likeness_larger(amount.peak, strength);
            amount.least = likeness_smaller(amount.least, strength);
            amount.total += strength;
        }
    }
    amount.total -= (count - 1) * amount.least;
    return amount;
}

/* The ink of both pictures round a pixel's block. Weights fall with distance, so that a shift
 * cannot carry a whole line across the window's edge. */
static const Amount *survey_round(Scan *scan, int x, int y) {
    Survey *survey = &scan->surveys[x / SURVEY_BLOCK];
    if (survey->row == y / SURVEY_BLOCK + 1) {
        return survey->amounts;
    }
    *survey = (Survey){.row = y / SURVEY_BLOCK + 1};
    x += SURVEY_BLOCK / 2 - x % SURVEY_BLOCK;
    y += SURVEY_BLOCK / 2 - y % SURVEY_BLOCK;
    Window window = window_around(scan, x, y, SURVEY_REACH);
    for (int side = 0; side < 2; side++) {
        Amount amount = {0};
        for (int v = window.top; v <= window.bottom; v++) {
            for (int u = window.left; u <= window.right; u++) {
                int strength = strength_at(scan, side, u, v);
                amount.peak = likeness_larger(amount.peak, strength);
                amount.total +=
                    strength * (SURVEY_REACH + 1 - abs(u - x)) * (SURVEY_REACH + 1 - abs(v - y));
            }
        }
        survey->amounts[side] = amount;
    }
    return survey->amounts;
}

static inline bool outpeaks(int strength, int peak) {
    return (float)strength > DARKER_PEAK * (float)peak + LIKENESS_NOISE;
}

/* Black and grey share a hue, and differ only in this. */
static bool is_darker(Scan *scan, int side, int x, int y) {
    const Amount *amounts = survey_round(scan, x, y);
    return outpeaks(strength_at(scan, side, x, y), amounts[!side].peak) &&
           (float)amounts[side].total > DARKER_TOTAL * (float)amounts[!side].total;
}

static bool holds_second_ink(const Scan *scan, int side, Window window, Ink first, Ink second) {
    float enough = BLEND_SHARE * sqrtf(foreign_squared(second, first)) + HUE_ROUNDING;
    for (int y = window.top; y <= window.bottom; y++) {
        for (int x = window.left; x <= window.right; x++) {
            if (foreign_squared(ink_at(scan, side, x, y), first) > enough * enough) {
                return true;
            }
        }
    }
    return false;
}

/* Where two inks meet, the colour depends on the order of drawing, so it is not held against
 * either picture. `peak` is the strongest ink of the other picture within a shift. */
static bool has_other_hue(const Scan *scan, int side, int x, int y, int peak) {
    Ink own = ink_at(scan, side, x, y), theirs = own;
    Window near = window_around(scan, x, y, SHIFT_REACH);
    for (int v = near.top; v <= near.bottom; v++) {
        for (int u = near.left; u <= near.right; u++) {
            if (strength_at(scan, !side, u, v) == peak) {
                theirs = ink_at(scan, !side, u, v);
            }
        }
    }
    Window crossing = window_around(scan, x, y, CROSSING_REACH);
    return !same_hue(theirs, own) && !holds_second_ink(scan, side, crossing, own, theirs) &&
           !holds_second_ink(scan, !side, crossing, theirs, own);
}

/* Ink may have been shifted over the border, where its counterpart cannot be seen. */
static bool on_border(const Scan *scan, int x, int y) {
    return (scan->width > 2 && (x == 0 || x == scan->width - 1)) ||
           (scan->height > 2 && (y == 0 || y == scan->height - 1));
}

/* Judges the ink that the picture `side` has at a pixel. */
static Mark judge_ink(Scan *scan, int side, int x, int y) {
    int strength = strength_at(scan, side, x, y), opposite = strength_at(scan, !side, x, y);
    if (strength <= LIKENESS_NOISE ||
        (!outpeaks(strength, opposite) &&
         same_hue(ink_at(scan, !side, x, y), ink_at(scan, side, x, y)))) {
        return MARK_NONE;
    }
    Window near = window_around(scan, x, y, SHIFT_REACH);
    if ((float)strength < CORE_SHARE * (float)amount_near(scan, side, near).peak) {
        return MARK_NONE;
    }
    Amount theirs = amount_near(scan, !side, near);
    if (strength > OVERDRAW * theirs.total + LIKENESS_NOISE && theirs.least <= TINT_STRENGTH) {
        return side == 0 ? MARK_MISSING : MARK_EXTRA;
    }
    bool recoloured = has_other_hue(scan, side, x, y, theirs.peak) ||
                      (outpeaks(strength, theirs.peak) && is_darker(scan, side, x, y));
    return recoloured ? MARK_RECOLOURED : MARK_NONE;
}

/* Inside a filled area nothing is antialiased, so colours can be compared as they are. */
static bool both_flat(const Scan *scan, int x, int y) {
    Window window = window_around(scan, x, y, CROSSING_REACH);
    for (int side = 0; side < 2; side++) {
        uint32_t pixel = pixel_at(scan, side, x, y), changes = 0;
        for (int v = window.top; v <= window.bottom; v++) {
            for (int u = window.left; u <= window.right; u++) {
                changes |= pixel_at(scan, side, u, v) ^ pixel;
            }
            if (changes) {
                return false;
            }
        }
    }
    return true;
}

static Mark judge_plainly(const Scan *scan, int x, int y) {
    if (strength_at(scan, 1, x, y) <= LIKENESS_NOISE) {
        return MARK_MISSING;
    }
    return strength_at(scan, 0, x, y) <= LIKENESS_NOISE ? MARK_EXTRA : MARK_RECOLOURED;
}

static Mark judge_linework(Scan *scan, int x, int y) {
    if (both_flat(scan, x, y)) {
        return judge_plainly(scan, x, y);
    }
    if (on_border(scan, x, y)) {
        return MARK_NONE;
    }
    Mark first = judge_ink(scan, 0, x, y), second = judge_ink(scan, 1, x, y);
    return first == MARK_NONE || second == MARK_EXTRA ? second : first;
}

/* In a photograph or in noise every pixel has some neighbour like it, and the rules for linework
 * would forgive anything. */
static bool is_texture(const Scan *scan) {
    size_t area = (size_t)scan->width * (size_t)scan->height, plain = 0;
    size_t most_plain = (size_t)((1 - TEXTURE_SHARE) * (double)area);
    for (size_t i = 0; i < area && plain <= most_plain; i++) {
        uint32_t a = scan->pixels[0][i], b = scan->pixels[1][i];
        plain += a == b || a == scan->paper || b == scan->paper ||
                 likeness_contrast(a, b) <= TEXTURE_CONTRAST;
    }
    return plain <= most_plain;
}

void likeness_mark(const Overlay *overlay, bool plainly) {
    Scan scan = {.pixels = {overlay->reference->pixels, overlay->other->pixels},
                 .width = overlay->reference->width,
                 .height = overlay->reference->height,
                 .paper = overlay->paper};
    plainly = plainly || is_texture(&scan);
    for (int y = 0; y < scan.height; y++) {
        size_t row = (size_t)y * (size_t)scan.width;
        const uint32_t *a = scan.pixels[0] + row, *b = scan.pixels[1] + row;
        for (int start = 0; start < scan.width; start += RUN) {
            int end = likeness_smaller(start + RUN, scan.width);
            if (memcmp(a + start, b + start, (size_t)(end - start) * sizeof *a) == 0) {
                continue;
            }
            for (int x = start; x < end; x++) {
                if (a[x] == b[x] || likeness_contrast(a[x], b[x]) <= LIKENESS_NOISE) {
                    continue;
                }
                Mark mark = plainly ? judge_plainly(&scan, x, y) : judge_linework(&scan, x, y);
                if (mark != MARK_NONE) {
                    overlay->marks[row + (size_t)x] = (uint8_t)mark;
                }
            }
        }
    }
}
