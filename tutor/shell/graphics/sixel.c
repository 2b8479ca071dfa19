/* The few functions used are declared here, so that building needs no headers of chafa or glib. */
#include "tutor/shell/graphics/sixel.h"
#include "support/symbol.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

enum { CHAFA_PIXEL_MODE_SIXELS = 1, CHAFA_PIXEL_RGBA8_PREMULTIPLIED = 0 };

/* The start of glib's GString. */
typedef struct {
    char *text;
    size_t size;
} Printed;

struct Chafa {
    void (*set_threads)(int count);
    void *(*new_config)(void);
    void (*set_geometry)(void *config, int columns, int rows);
    void (*set_cell)(void *config, int width, int height);
    void (*set_mode)(void *config, int mode);
    void (*set_preprocessing)(void *config, int enabled);
    void (*free_config)(void *config);
    void *(*new_canvas)(const void *config);
    void (*draw)(void *canvas, int type, const uint8_t *pixels, int width, int height, int stride);
    Printed *(*print)(void *canvas, void *terminal);
    void (*free_canvas)(void *canvas);
    char *(*free_printed)(Printed *printed, int with_text);
};

Chafa *sixel_load(void) {
    void *library = dlopen("libchafa.so.0", RTLD_LAZY | RTLD_LOCAL);
    Chafa *chafa = library ? calloc(1, sizeof *chafa) : NULL;
    if (chafa && symbol_find(library, "chafa_set_n_threads", &chafa->set_threads) &&
        symbol_find(library, "chafa_canvas_config_new", &chafa->new_config) &&
        symbol_find(library, "chafa_canvas_config_set_geometry", &chafa->set_geometry) &&
        symbol_find(library, "chafa_canvas_config_set_cell_geometry", &chafa->set_cell) &&
        symbol_find(library, "chafa_canvas_config_set_pixel_mode", &chafa->set_mode) &&
        symbol_find(library, "chafa_canvas_config_set_preprocessing_enabled",
                    &chafa->set_preprocessing) &&
        symbol_find(library, "chafa_canvas_config_unref", &chafa->free_config) &&
        symbol_find(library, "chafa_canvas_new", &chafa->new_canvas) &&
        symbol_find(library, "chafa_canvas_draw_all_pixels", &chafa->draw) &&
        symbol_find(library, "chafa_canvas_print", &chafa->print) &&
        symbol_find(library, "chafa_canvas_unref", &chafa->free_canvas) &&
        symbol_find(library, "g_string_free", &chafa->free_printed)) {
        chafa->set_threads(1);
        return chafa;
    }
    free(chafa);
    return NULL;
}

/* Chafa gets the ink alone. Given the paper too, it spends most of its colours and time on that. */
static uint8_t *lift_ink(const uint8_t *pixels, size_t count, const uint8_t paper[3]) {
    uint8_t *ink = calloc(count, 4);
    for (size_t i = 0; ink && i < count; i++) {
        if (memcmp(pixels + 3 * i, paper, 3) != 0) {
            memcpy(ink + 4 * i, pixels + 3 * i, 3);
            ink[4 * i + 3] = 255;
        }
    }
    return ink;
}

/* Puts paper under each band, in the last colour, which chafa keeps for what is transparent. */
static void add_on_paper(const char *text, int width, int bands, const uint8_t paper[3],
                         Buffer *bytes) {
    for (int band = 0; band < bands && *text; band++) {
        size_t size = band ? strcspn(text, "-") : strcspn(text, "#");
        size += text[size] == '-';
        buffer_add(bytes, text, size);
        text += size;
        if (band == 0 && *text) {
            buffer_format(bytes, "#%d;2;%d;%d;%d", SIXEL_COLOURS - 1, (paper[0] * 100 + 127) / 255,
                          (paper[1] * 100 + 127) / 255, (paper[2] * 100 + 127) / 255);
        }
        if (*text) {
            buffer_format(bytes, "#%d!%d~$", SIXEL_COLOURS - 1, width);
        }
    }
    buffer_add_text(bytes, text);
}

void sixel_add(const Chafa *chafa, const uint8_t *pixels, int width, int height, uint32_t paper,
               Buffer *bytes) {
    int bands = height / SIXEL_BAND;
    const uint8_t rgb[3] = {(uint8_t)(paper >> 16), (uint8_t)(paper >> 8), (uint8_t)paper};
    uint8_t *ink = bands ? lift_ink(pixels, (size_t)width * (size_t)height, rgb) : NULL;
    if (!ink) {
        return;
    }
    /* With no ink at all, chafa would name no colour. */
    memcpy(ink, pixels, 3);
    ink[3] = 255;
    void *config = chafa->new_config();
    chafa->set_geometry(config, width, bands);
    chafa->set_cell(config, 1, SIXEL_BAND);
    chafa->set_mode(config, CHAFA_PIXEL_MODE_SIXELS);
    chafa->set_preprocessing(config, false);
    void *canvas = chafa->new_canvas(config);
    chafa->draw(canvas, CHAFA_PIXEL_RGBA8_PREMULTIPLIED, ink, width, bands * SIXEL_BAND, 4 * width);
    free(ink);
    Printed *printed = chafa->print(canvas, NULL);
    add_on_paper(printed->text, width, bands, rgb, bytes);
    chafa->free_printed(printed, true);
    chafa->free_canvas(canvas);
    chafa->free_config(config);
}
