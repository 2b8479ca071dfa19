/* The difference picture: agreed ink faded, the rest in colour, and rings round small patches. */
#include <math.h>

#include "grader/likeness_parts.h"

enum {
    FADED_SHARE = 64,   /* of 255 */
    FAINTEST_MARK = 96, /* of 255: a pale line that is missing must still be seen */
    RINGED_MARKS = 200, /* a patch with more is plain enough by itself */
    RINGED_SIDE = 120,
    RING_GAP = 10,
};

/* Okabe-Ito's blue, vermilion and reddish purple. */
static const uint32_t MARK_COLOURS[MARK_KINDS] = {
    [MARK_MISSING] = 0xFF0072B2, [MARK_EXTRA] = 0xFFD55E00, [MARK_RECOLOURED] = 0xFFCC79A7};
static const uint32_t BLACK = 0xFF000000;

static uint32_t blend(uint32_t under, uint32_t over, int share) {
    uint32_t blended = BLACK, weight = (uint32_t)share;
    for (int shift = 0; shift < 24; shift += 8) {
        blended |=
            ((over >> shift & 0xFF) * weight + (under >> shift & 0xFF) * (255 - weight)) / 255
            << shift;
    }
    return blended;
}

static void draw_faded(const Overlay *overlay, Image *picture) {
    const uint32_t *reference = overlay->reference->pixels, *other = overlay->other->pixels;
    for (size_t i = 0, area = image_area(picture); i < area; i++) {
        if (reference[i] != overlay->paper || other[i] != overlay->paper) {
            int strength = likeness_larger(likeness_contrast(reference[i], overlay->paper),
                                           likeness_contrast(other[i], overlay->paper));
            picture->pixels[i] = blend(IMAGE_WHITE, BLACK, strength * FADED_SHARE / 255);
        }
    }
}

/* Only the core of a stroke is marked, so a pixel takes a neighbour's mark to draw its edge. */
static Mark mark_near(const Overlay *overlay, int x, int y) {
    int width = overlay->reference->width, height = overlay->reference->height;
    Mark mark = overlay->marks[y * width + x];
    for (int step = 0; step < 9 && mark == MARK_NONE; step++) {
        int u = x + step % 3 - 1, v = y + step / 3 - 1;
        if (u >= 0 && u < width && v >= 0 && v < height) {
            mark = overlay->marks[v * width + u];
        }
    }
    return mark;
}

static void draw_marks(const Overlay *overlay, Image *picture) {
    for (int y = 0, i = 0; y < picture->height; y++) {
        for (int x = 0; x < picture->width; x++, i++) {
            uint32_t reference = overlay->reference->pixels[i], other = overlay->other->pixels[i];
            Mark mark = reference == other ? MARK_NONE : mark_near(overlay, x, y);
            if (mark == MARK_NONE) {
                continue;
            }
            int share = likeness_smaller(255, 2 * likeness_contrast(reference, other));
            if (overlay->marks[i] != MARK_NONE) {
                share = likeness_larger(share, FAINTEST_MARK);
            }
            picture->pixels[i] = blend(picture->pixels[i], MARK_COLOURS[mark], share);
        }
    }
}

static void draw_ring(const Patch *patch, Image *picture) {
    int width = patch->right - patch->left, height = patch->bottom - patch->top;
    size_t marks =
        patch->counts[MARK_MISSING] + patch->counts[MARK_EXTRA] + patch->counts[MARK_RECOLOURED];
    if (marks > RINGED_MARKS || width > RINGED_SIDE || height > RINGED_SIDE) {
        return;
    }
    double radius = hypot(width, height) / 2 + RING_GAP;
    int x = patch->left + width / 2, y = patch->top + height / 2, reach = (int)radius + 2;
    int right = likeness_smaller(x + reach, picture->width - 1);
    int bottom = likeness_smaller(y + reach, picture->height - 1);
    for (int v = likeness_larger(y - reach, 0); v <= bottom; v++) {
        for (int u = likeness_larger(x - reach, 0); u <= right; u++) {
            double cover = 1.25 - fabs(sqrt((u - x) * (u - x) + (v - y) * (v - y)) - radius);
            if (cover > 0) {
                uint32_t *pixel = &picture->pixels[v * picture->width + u];
                *pixel = blend(*pixel, BLACK, (int)(255 * fmin(cover, 1)));
            }
        }
    }
}

void likeness_draw(const Overlay *overlay, const Patch *patches, size_t count, Image *picture) {
    draw_faded(overlay, picture);
    if (count > 0) {
        draw_marks(overlay, picture);
    }
    for (size_t i = 0; i < count; i++) {
        draw_ring(&patches[i], picture);
    }
}
