/* The colours of soft edges are put in coarse classes, each shown by its first member. */
#include "renderer/palette.h"

enum { MOST_COLOURS = 256, SLOT_BITS = 10, SLOTS = 1 << SLOT_BITS, FLAT_RUN = 16 };

/* A flat colour is its own key. A class's is its high bits, and has no alpha. */
typedef struct {
    uint32_t keys[SLOTS], colours[SLOTS];
    uint32_t kept_bits;
    int count;
} Palette;

static size_t slot_of(const Palette *palette, uint32_t key) {
    size_t slot = key * 2654435761U >> (32 - SLOT_BITS);
    while (palette->colours[slot] && palette->keys[slot] != key) {
        slot = (slot + 1) % SLOTS;
    }
    return slot;
}

/* Goes through the runs of one colour. False if they are too many. */
static bool pass(Palette *palette, Image *image, bool painting) {
    uint32_t *pixel = image->pixels;
    for (const uint32_t *end = pixel + image_area(image); pixel < end;) {
        uint32_t *start = pixel, colour = *pixel;
        pixel += image_run(image, (size_t)(start - image->pixels));
        size_t slot = slot_of(palette, colour);
        bool exact = palette->colours[slot] || pixel - start >= FLAT_RUN;
        uint32_t key = exact ? colour : colour & palette->kept_bits;
        slot = slot_of(palette, key);
        if (!palette->colours[slot]) {
            if (++palette->count > MOST_COLOURS) {
                return false;
            }
            palette->keys[slot] = key;
            palette->colours[slot] = colour;
        }
        while (painting && !exact && start < pixel) {
            *start++ = palette->colours[slot];
        }
    }
    return true;
}

void palette_reduce(Image *image) {
    static const uint32_t kept_bits[] = {0xF8F8F8, 0xF0F0F0};
    for (size_t i = 0; i < sizeof kept_bits / sizeof *kept_bits; i++) {
        Palette palette = {.kept_bits = kept_bits[i]};
        if (pass(&palette, image, false)) {
            (void)pass(&palette, image, true);
            return;
        }
    }
}
