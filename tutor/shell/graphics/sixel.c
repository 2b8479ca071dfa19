/* The few functions used are declared here, so that building needs no headers of chafa or glib. */
#include "tutor/shell/graphics/sixel.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

enum { CHAFA_PIXEL_MODE_SIXELS = 1, CHAFA_PIXEL_RGB8 = 8 };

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

static bool find(void *library, const char *name, void *function) {
    void *address = dlsym(library, name);
    memcpy(function, &address, sizeof address);
    return address != NULL;
}

Chafa *sixel_load(void) {
    void *library = dlopen("libchafa.so.0", RTLD_LAZY | RTLD_LOCAL);
    Chafa *chafa = library ? calloc(1, sizeof *chafa) : NULL;
    if (chafa && find(library, "chafa_set_n_threads", &chafa->set_threads) &&
        find(library, "chafa_canvas_config_new", &chafa->new_config) &&
        find(library, "chafa_canvas_config_set_geometry", &chafa->set_geometry) &&
        find(library, "chafa_canvas_config_set_cell_geometry", &chafa->set_cell) &&
        find(library, "chafa_canvas_config_set_pixel_mode", &chafa->set_mode) &&
        find(library, "chafa_canvas_config_set_preprocessing_enabled", &chafa->set_preprocessing) &&
        find(library, "chafa_canvas_config_unref", &chafa->free_config) &&
        find(library, "chafa_canvas_new", &chafa->new_canvas) &&
        find(library, "chafa_canvas_draw_all_pixels", &chafa->draw) &&
        find(library, "chafa_canvas_print", &chafa->print) &&
        find(library, "chafa_canvas_unref", &chafa->free_canvas) &&
        find(library, "g_string_free", &chafa->free_printed)) {
        chafa->set_threads(1);
        return chafa;
    }
    free(chafa);
    return NULL;
}

/* Chafa shears an image whose rows do not start on a multiple of four bytes. */
int sixel_stride(int width) {
    return (3 * width + 3) / 4 * 4;
}

void sixel_add(const Chafa *chafa, const uint8_t *pixels, int width, int height, Buffer *bytes) {
    int bands = height / SIXEL_BAND;
    if (bands == 0) {
        return;
    }
    void *config = chafa->new_config();
    chafa->set_geometry(config, width, bands);
    chafa->set_cell(config, 1, SIXEL_BAND);
    chafa->set_mode(config, CHAFA_PIXEL_MODE_SIXELS);
    chafa->set_preprocessing(config, false);
    void *canvas = chafa->new_canvas(config);
    chafa->draw(canvas, CHAFA_PIXEL_RGB8, pixels, width, bands * SIXEL_BAND, sixel_stride(width));
    Printed *printed = chafa->print(canvas, NULL);
    buffer_add(bytes, printed->text, printed->size);
    chafa->free_printed(printed, true);
    chafa->free_canvas(canvas);
    chafa->free_config(config);
}
