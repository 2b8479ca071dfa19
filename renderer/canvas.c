#include "renderer/canvas.h"

cairo_t *canvas_open(Image *image) {
    cairo_surface_t *surface = image ? cairo_image_surface_create_for_data(
                                           (unsigned char *)image->pixels, CAIRO_FORMAT_ARGB32,
                                           image->width, image->height, 4 * image->width)
                                     : cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 1, 1);
    cairo_t *cairo = cairo_create(surface);
    cairo_surface_destroy(surface);
    return cairo;
}

bool canvas_close(cairo_t *cairo, Image *image, Error *error) {
    cairo_status_t status = cairo_status(cairo);
    cairo_destroy(cairo);
    if (status != CAIRO_STATUS_SUCCESS && image) {
        image_free(image);
    }
    return status == CAIRO_STATUS_SUCCESS ||
           ERROR_SET(error, "cannot draw the picture: %s", cairo_status_to_string(status));
}

void canvas_colour(cairo_t *cairo, uint32_t rgb) {
    cairo_set_source_rgb(cairo, (rgb >> 16) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0);
}

void canvas_font(cairo_t *cairo, double size, bool bold) {
    cairo_select_font_face(cairo, "DejaVu Sans", CAIRO_FONT_SLANT_NORMAL,
                           bold ? CAIRO_FONT_WEIGHT_BOLD : CAIRO_FONT_WEIGHT_NORMAL);
    cairo_set_font_size(cairo, size);
}

double canvas_text_width(cairo_t *cairo, const char *text) {
    cairo_text_extents_t extents;
    cairo_text_extents(cairo, text, &extents);
    return extents.x_advance;
}
