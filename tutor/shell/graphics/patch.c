/* Kitty and iTerm2 are sent PNG. What libchafa makes for them is not compressed, and gives kitty no
 * id by which to remove it. */
#include "tutor/shell/graphics/patch.h"

#include <png.h>
#include <stdlib.h>
#include <sys/param.h>

enum { KITTY_CHUNK = 3072 }; /* 4096 in base 64, the most that it takes at once */

void patch_add_base64(Buffer *text, const char *bytes, size_t size) {
    static const char DIGITS[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=";
    for (size_t at = 0; at < size; at += 3) {
        uint32_t bits = 0;
        for (size_t i = at; i < at + 3; i++) {
            bits = bits << 8 | (i < size ? (uint8_t)bytes[i] : 0);
        }
        char group[4];
        for (size_t i = 0; i < 4; i++) {
            group[i] = DIGITS[at + i <= size ? bits >> (18 - 6 * i) & 63 : 64];
        }
        buffer_add(text, group, sizeof group);
    }
}

/* Three bytes to a pixel. */
static uint8_t *cut_out(const Patch *patch, size_t width, size_t height) {
    const Plate *plate = patch->plate;
    size_t left = (size_t)patch->column * (size_t)plate->medium.cell_width;
    size_t top = (size_t)patch->row * (size_t)plate->medium.cell_height;
    size_t stride = 3 * width;
    uint8_t *pixels = calloc(height, stride);
    for (size_t y = 0; pixels && y < height; y++) {
        const uint32_t *from = plate->image.pixels + (top + y) * (size_t)plate->image.width + left;
        uint8_t *to = pixels + y * stride;
        for (size_t x = 0; x < width; x++) {
            uint32_t pixel = from[x];
            *to++ = (uint8_t)(pixel >> 16);
            *to++ = (uint8_t)(pixel >> 8);
            *to++ = (uint8_t)pixel;
        }
    }
    return pixels;
}

static void add_kitty(const Patch *patch, const char *png, size_t size, Buffer *bytes) {
    for (size_t at = 0; at < size; at += KITTY_CHUNK) {
        buffer_add_text(bytes, "\x1b_G");
        if (at == 0) {
            buffer_format(bytes, "a=T,f=100,i=%u,c=%d,r=%d,C=1,", patch->id, patch->width,
                          patch->height);
        }
        buffer_format(bytes, "q=2,m=%d;", at + KITTY_CHUNK < size);
        patch_add_base64(bytes, png + at, MIN(size - at, KITTY_CHUNK));
        buffer_add_text(bytes, "\x1b\\");
    }
}

static void add_iterm2(const Patch *patch, const char *png, size_t size, Buffer *bytes) {
    buffer_format(
        bytes, "\x1b]1337;File=inline=1;size=%zu;width=%d;height=%d;preserveAspectRatio=0:", size,
        patch->width, patch->height);
    patch_add_base64(bytes, png, size);
    buffer_add_text(bytes, "\a");
}

/* image_encode takes its time to make a small file, and this is for one frame. */
static void add_png(const Patch *patch, const uint8_t *pixels, int width, int height,
                    Buffer *bytes) {
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)width,
                       .height = (png_uint_32)height,
                       .format = PNG_FORMAT_RGB,
                       .flags = PNG_IMAGE_FLAG_FAST};
    png_alloc_size_t size = 4 * (size_t)width * (size_t)height + 4096;
    char *png = malloc(size);
    if (!png || !png_image_write_to_memory(&image, png, &size, 0, pixels, 0, NULL)) {
        bytes->failed = true;
    } else if (patch->plate->medium.protocol == PROTOCOL_KITTY) {
        add_kitty(patch, png, size, bytes);
    } else {
        add_iterm2(patch, png, size, bytes);
    }
    free(png);
}

static void add_move(Buffer *bytes, int left, int top) {
    buffer_format(bytes, "\x1b[%d;%dH", top + 1, left + 1);
}

void patch_add(const Patch *patch, const Chafa *chafa, Buffer *bytes) {
    const Medium *medium = &patch->plate->medium;
    int width = patch->width * medium->cell_width, height = patch->height * medium->cell_height;
    uint8_t *pixels = cut_out(patch, (size_t)width, (size_t)height);
    add_move(bytes, patch->left, patch->top);
    if (!pixels) {
        bytes->failed = true;
    } else if (medium->protocol == PROTOCOL_SIXEL) {
        sixel_add(chafa, pixels, width, height, medium->paper, bytes);
    } else {
        add_png(patch, pixels, width, height, bytes);
    }
    free(pixels);
}

void patch_add_removal(const Patch *patch, Buffer *bytes) {
    if (patch->plate->medium.protocol == PROTOCOL_KITTY) {
        buffer_format(bytes, "\x1b_Ga=d,d=I,i=%u,q=2\x1b\\", patch->id);
        return;
    }
    for (int i = 0; i < patch->height; i++) {
        add_move(bytes, patch->left, patch->top + i);
        buffer_format(bytes, "\x1b[%dX", patch->width);
    }
}
