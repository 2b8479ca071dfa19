/* Decides, pixel by pixel, whether the ink of one picture has a counterpart in the other. Every
 * rule is applied both ways round, so the order of the pictures never changes the verdict. */
#include <math.h>
#include <string.h>

#include "grader/likeness_parts.h"

enum {
    SHIFT_REACH = 1,    /* a shift of under a pixel keeps a pixel's ink within this distance */
    CROSSING_REACH = 2, /* from inside a crossing, the lower line shows within this distance */
    BROAD_REACH = 8,    /* and from inside a crossing of broad lines, within this */
    SURVEY_BLOCK = 4,   /* the pixels of a square this wide share one survey */
    SURVEY_REACH = 8,
    TINT_STRENGTH = 48, /* an area stronger than this is ink, not a ground for ink */
    TEXTURE_CONTRAST = 32,
    OVERWHELMING = 1 << 20, /* marks after which care could not change the verdict */
    RUN = 32,               /* pixels that are skipped at once when they are identical */
};

/* Fainter than this share of its strongest neighbour, a pixel is only the edge of a stroke. */
static const float CORE_SHARE = 0.6F;
/* Drawing twice, or without antialiasing, at most doubles a pixel's ink. */
static const int OVERDRAW = 2;
/* Antialiasing shares a thin line between this many rows. */
static const int SPREAD = 2;
/* The sine of the angle between two inks of one hue. Okabe-Ito's nearest pair is at 0.14. */
static const float HUE_TOLERANCE = 0.06F;
static const float HUE_ROUNDING = 2;
/* How much of a second ink shows that two strokes meet. */
static const float BLEND_SHARE = 0.15F;
/* A darker ink has both a higher peak and more in all. A thin line gains the first by losing its
 * antialiasing, and half as much again in all by being drawn twice. */
static const float DARKER_PEAK = 1.4F;
static const float DARKER_TOTAL = 1.65F;
/* When this share of a picture is ink of one colour over ink of another, it is not linework. */
static const double TEXTURE_SHARE = 0.6;

enum { DIRECTIONS = 8 };
static const int STEPS[DIRECTIONS][2] = {{1, 0},  {1, 1},   {0, 1},  {-1, 1},
                                         {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};

/* How far each channel is from the ground. Partial coverage shortens it but does not turn it. */
typedef struct {
    float red, green, blue;
} Ink;

typedef struct {
    int left, top, right, bottom;
} Window;

typedef struct {
    int peak, least, total, count;
    uint32_t strongest; /* the pixel at the peak */
} Amount;

/* The ink over a wide window. */
typedef struct {
    int peak, total;
    int slack; /* what a shift of a pixel could add to the total */
} Survey;

typedef struct {
    int row; /* of blocks, from 1; 0 until it is surveyed */
    Survey surveys[2];
} Block;

typedef struct {
    const uint32_t *pixels[2];
    int width, height;
    uint32_t paper;
    Block blocks[IMAGE_SIDE_LIMIT / SURVEY_BLOCK];
} Scan;

static inline uint32_t pixel_at(const Scan *scan, int side, int x, int y) {
    return scan->pixels[side][(size_t)y * (size_t)scan->width + (size_t)x];
}

static inline int strength_at(const Scan *scan, int side, int x, int y) {
    uint32_t pixel = pixel_at(scan, side, x, y);
    return pixel == scan->paper ? 0 : likeness_contrast(pixel, scan->paper);
}

static inline Ink ink_of(uint32_t pixel, uint32_t ground) {
    return (Ink){(float)(pixel >> 16 & 0xFF) - (float)(ground >> 16 & 0xFF),
                 (float)(pixel >> 8 & 0xFF) - (float)(ground >> 8 & 0xFF),
                 (float)(pixel & 0xFF) - (float)(ground & 0xFF)};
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

static inline Amount amount_in(const Scan *scan, int side, Window window) {
    Amount amount = {.least = UINT8_MAX, .strongest = scan->paper};
    for (int y = window.top; y <= window.bottom; y++) {
        for (int x = window.left; x <= window.right; x++) {
            int strength = strength_at(scan, side, x, y);
            if (strength > amount.peak) {
                amount.peak = strength;
                amount.strongest = pixel_at(scan, side, x, y);
            }
            amount.least = likeness_smaller(amount.least, strength);
            amount.total += strength;
            amount.count++;
        }
    }
    return amount;
}

/* The paper, or the tint that covers it in both pictures. */
static uint32_t ground_in(const Scan *scan, Window window) {
    uint32_t ground = scan->paper;
    int least = TINT_STRENGTH + 1;
    for (int y = window.top; y <= window.bottom && least > 0; y++) {
        for (int x = window.left; x <= window.right; x++) {
            for (int side = 0; side < 2; side++) {
                int strength = strength_at(scan, side, x, y);
                uint32_t pixel = pixel_at(scan, side, x, y);
                if (strength < least || (strength == least && pixel > ground)) {
                    least = strength;
                    ground = pixel;
                }
            }
        }
    }
    return ground;
}

/* Weights fall with distance, so that a shift cannot carry a whole line across the edge. */
static Survey survey_round(const Scan *scan, int side, int x, int y, int ground) {
    Window window = window_around(scan, x, y, SURVEY_REACH);
    Survey survey = {0};
    int slope_x = 0, slope_y = 0;
    for (int v = window.top; v <= window.bottom; v++) {
        for (int u = window.left; u <= window.right; u++) {
            int strength = strength_at(scan, side, u, v) - ground;
            int weight_x = SURVEY_REACH + 1 - abs(u - x), weight_y = SURVEY_REACH + 1 - abs(v - y);
            survey.peak = likeness_larger(survey.peak, strength + ground);
            survey.total += strength * weight_x * weight_y;
            slope_x += strength * weight_y * ((u > x) - (u < x));
            slope_y += strength * weight_x * ((v > y) - (v < y));
        }
    }
    survey.slack = (int)sqrt((double)slope_x * slope_x + (double)slope_y * slope_y);
    return survey;
}

static inline bool outpeaks(int strength, int peak) {
    return (float)strength > DARKER_PEAK * (float)peak + LIKENESS_NOISE;
}

/* Black and grey share a hue, and differ only in this. */
static bool is_darker(Scan *scan, int side, int x, int y) {
    Block *block = &scan->blocks[x / SURVEY_BLOCK];
    if (block->row != y / SURVEY_BLOCK + 1) {
        int u = x - x % SURVEY_BLOCK + SURVEY_BLOCK / 2,
            v = y - y % SURVEY_BLOCK + SURVEY_BLOCK / 2;
        int ground = likeness_contrast(ground_in(scan, window_around(scan, u, v, SURVEY_REACH)),
                                       scan->paper);
        *block =
            (Block){y / SURVEY_BLOCK + 1,
                    {survey_round(scan, 0, u, v, ground), survey_round(scan, 1, u, v, ground)}};
    }
    Survey own = block->surveys[side], theirs = block->surveys[!side];
    return outpeaks(strength_at(scan, side, x, y), theirs.peak) &&
           (float)own.total > DARKER_TOTAL * (float)(theirs.total + theirs.slack);
}

static bool holds_second_ink(const Scan *scan, int side, Window window, uint32_t ground, Ink first,
                             Ink second) {
    float enough = BLEND_SHARE * sqrtf(foreign_squared(second, first)) + HUE_ROUNDING;
    for (int y = window.top; y <= window.bottom; y++) {
        for (int x = window.left; x <= window.right; x++) {
            if (foreign_squared(ink_of(pixel_at(scan, side, x, y), ground), first) >
                enough * enough) {
                return true;
            }
        }
    }
    return false;
}

/* Where two inks meet, the colour depends on the order of drawing, so it is not held against
 * either picture. */
static bool has_other_hue(const Scan *scan, int side, int x, int y, uint32_t counterpart) {
    uint32_t pixel = pixel_at(scan, side, x, y);
    if (same_hue(ink_of(counterpart, scan->paper), ink_of(pixel, scan->paper))) {
        return false;
    }
    Window window = window_around(scan, x, y, CROSSING_REACH);
    uint32_t ground = ground_in(scan, window);
    Ink own = ink_of(pixel, ground), theirs = ink_of(counterpart, ground);
    return pixel != ground && !same_hue(theirs, own) &&
           !holds_second_ink(scan, side, window, ground, own, theirs) &&
           !holds_second_ink(scan, !side, window, ground, theirs, own);
}

/* Ink may have been shifted over the border, where its counterpart cannot be seen. */
static bool on_border(const Scan *scan, int x, int y) {
    return (scan->width > 2 && (x == 0 || x == scan->width - 1)) ||
           (scan->height > 2 && (y == 0 || y == scan->height - 1));
}

static inline bool inside(const Scan *scan, int x, int y) {
    return x >= 0 && x < scan->width && y >= 0 && y < scan->height;
}

/* A thin line that straddles two rows may, shifted and without antialiasing, fill the third. */
static bool gathered_beyond(const Scan *scan, int side, int x, int y, int strength) {
    for (int i = 0; i < DIRECTIONS; i += 2) {
        int u = STEPS[i][0], v = STEPS[i][1];
        if (inside(scan, x + 2 * u, y + 2 * v) &&
            strength_at(scan, side, x + u, y + v) + LIKENESS_NOISE >= strength &&
            outpeaks(strength_at(scan, !side, x + 2 * u, y + 2 * v), strength)) {
            return true;
        }
    }
    return false;
}

/* Judges the ink that the picture `side` has at a pixel. */
static Mark judge_ink(Scan *scan, int side, int x, int y) {
    int strength = strength_at(scan, side, x, y), opposite = strength_at(scan, !side, x, y);
    if (strength <= LIKENESS_NOISE || (!outpeaks(strength, opposite) &&
                                       same_hue(ink_of(pixel_at(scan, !side, x, y), scan->paper),
                                                ink_of(pixel_at(scan, side, x, y), scan->paper)))) {
        return MARK_NONE;
    }
    Window near = window_around(scan, x, y, SHIFT_REACH);
    Amount own = amount_in(scan, side, near);
    if ((float)strength < CORE_SHARE * (float)own.peak) {
        return MARK_NONE;
    }
    /* Ink is measured from the ground that it lies on, so that a tint does not add up to a line. */
    Amount theirs = amount_in(scan, !side, near);
    int ground = likeness_smaller(own.least, theirs.least);
    int available =
        likeness_smaller(theirs.total - theirs.count * ground, SPREAD * (theirs.peak - ground));
    if (ground <= TINT_STRENGTH && strength - ground > OVERDRAW * available + LIKENESS_NOISE) {
        Mark unmatched = side == 0 ? MARK_MISSING : MARK_EXTRA;
        return gathered_beyond(scan, side, x, y, strength) ? MARK_NONE : unmatched;
    }
    bool recoloured = has_other_hue(scan, side, x, y, theirs.strongest) ||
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

/* Whether a picture has, nearby, the very colour that the other has at a pixel. */
static bool shows_their_colour(const Scan *scan, int side, int x, int y) {
    uint32_t theirs = pixel_at(scan, !side, x, y);
    for (int distance = BROAD_REACH; distance > CROSSING_REACH; distance -= 2) {
        for (int i = 0; i < DIRECTIONS; i++) {
            int u = x + distance * STEPS[i][0], v = y + distance * STEPS[i][1];
            if (inside(scan, u, v) && pixel_at(scan, side, u, v) == theirs) {
                return true;
            }
        }
    }
    return false;
}

static Mark judge_strokes(Scan *scan, int x, int y) {
    if (on_border(scan, x, y)) {
        return MARK_NONE;
    }
    Mark first = judge_ink(scan, 0, x, y), second = judge_ink(scan, 1, x, y);
    return first == MARK_NONE || second == MARK_EXTRA ? second : first;
}

static Mark judge_linework(Scan *scan, int x, int y) {
    Mark mark = both_flat(scan, x, y) ? judge_plainly(scan, x, y) : judge_strokes(scan, x, y);
    bool reordered = mark == MARK_RECOLOURED && shows_their_colour(scan, 0, x, y) &&
                     shows_their_colour(scan, 1, x, y);
    return reordered ? MARK_NONE : mark;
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
    int marked = 0;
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
                    plainly = plainly || ++marked > OVERWHELMING;
                }
            }
        }
    }
}
