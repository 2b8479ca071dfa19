/* Stand-ins for cairo. */
#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <cairo.h>
#include <stddef.h>

#include "support/late.h"

static const char *const LIBRARY_FILES[] = {"libcairo.so.2", "libcairo.2.dylib", NULL};

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): they are only passed on. */
/* clang-format off */
STAND_IN(void, cairo_arc, (cairo_t *a, double b, double c, double d, double e, double f),
         real(a, b, c, d, e, f))
STAND_IN(void, cairo_clip, (cairo_t *a), real(a))
STAND_IN(void, cairo_close_path, (cairo_t *a), real(a))
STAND_IN(cairo_t *, cairo_create, (cairo_surface_t *a), return real(a))
STAND_IN(void, cairo_curve_to,
         (cairo_t *a, double b, double c, double d, double e, double f, double g),
         real(a, b, c, d, e, f, g))
STAND_IN(void, cairo_destroy, (cairo_t *a), real(a))
STAND_IN(void, cairo_fill, (cairo_t *a), real(a))
STAND_IN(void, cairo_fill_preserve, (cairo_t *a), real(a))
STAND_IN(cairo_bool_t, cairo_has_current_point, (cairo_t *a), return real(a))
STAND_IN(cairo_surface_t *, cairo_image_surface_create, (cairo_format_t a, int b, int c),
         return real(a, b, c))
STAND_IN(cairo_surface_t *, cairo_image_surface_create_for_data,
         (unsigned char *a, cairo_format_t b, int c, int d, int e), return real(a, b, c, d, e))
STAND_IN(unsigned char *, cairo_image_surface_get_data, (cairo_surface_t *a), return real(a))
STAND_IN(int, cairo_image_surface_get_stride, (cairo_surface_t *a), return real(a))
STAND_IN(void, cairo_line_to, (cairo_t *a, double b, double c), real(a, b, c))
STAND_IN(void, cairo_mask_surface, (cairo_t *a, cairo_surface_t *b, double c, double d),
         real(a, b, c, d))
STAND_IN(void, cairo_move_to, (cairo_t *a, double b, double c), real(a, b, c))
STAND_IN(void, cairo_new_path, (cairo_t *a), real(a))
STAND_IN(void, cairo_paint, (cairo_t *a), real(a))
STAND_IN(cairo_surface_t *, cairo_pdf_surface_create_for_stream,
         (cairo_write_func_t a, void *b, double c, double d), return real(a, b, c, d))
STAND_IN(void, cairo_pdf_surface_set_metadata,
         (cairo_surface_t *a, cairo_pdf_metadata_t b, const char *c), real(a, b, c))
STAND_IN(void, cairo_rectangle, (cairo_t *a, double b, double c, double d, double e),
         real(a, b, c, d, e))
STAND_IN(void, cairo_restore, (cairo_t *a), real(a))
STAND_IN(void, cairo_save, (cairo_t *a), real(a))
STAND_IN(void, cairo_scale, (cairo_t *a, double b, double c), real(a, b, c))
STAND_IN(void, cairo_select_font_face,
         (cairo_t *a, const char *b, cairo_font_slant_t c, cairo_font_weight_t d), real(a, b, c, d))
STAND_IN(void, cairo_set_dash, (cairo_t *a, const double *b, int c, double d), real(a, b, c, d))
STAND_IN(void, cairo_set_fill_rule, (cairo_t *a, cairo_fill_rule_t b), real(a, b))
STAND_IN(void, cairo_set_font_size, (cairo_t *a, double b), real(a, b))
STAND_IN(void, cairo_set_line_cap, (cairo_t *a, cairo_line_cap_t b), real(a, b))
STAND_IN(void, cairo_set_line_join, (cairo_t *a, cairo_line_join_t b), real(a, b))
STAND_IN(void, cairo_set_line_width, (cairo_t *a, double b), real(a, b))
STAND_IN(void, cairo_set_source_rgb, (cairo_t *a, double b, double c, double d), real(a, b, c, d))
STAND_IN(void, cairo_set_source_rgba, (cairo_t *a, double b, double c, double d, double e),
         real(a, b, c, d, e))
STAND_IN(void, cairo_set_source_surface, (cairo_t *a, cairo_surface_t *b, double c, double d),
         real(a, b, c, d))
STAND_IN(void, cairo_show_text, (cairo_t *a, const char *b), real(a, b))
STAND_IN(cairo_status_t, cairo_status, (cairo_t *a), return real(a))
STAND_IN(const char *, cairo_status_to_string, (cairo_status_t a), return real(a))
STAND_IN(void, cairo_stroke, (cairo_t *a), real(a))
STAND_IN(void, cairo_surface_destroy, (cairo_surface_t *a), real(a))
STAND_IN(void, cairo_surface_finish, (cairo_surface_t *a), real(a))
STAND_IN(void, cairo_surface_flush, (cairo_surface_t *a), real(a))
STAND_IN(void, cairo_surface_mark_dirty, (cairo_surface_t *a), real(a))
STAND_IN(cairo_status_t, cairo_surface_status, (cairo_surface_t *a), return real(a))
STAND_IN(cairo_surface_t *, cairo_svg_surface_create_for_stream,
         (cairo_write_func_t a, void *b, double c, double d), return real(a, b, c, d))
STAND_IN(void, cairo_text_extents, (cairo_t *a, const char *b, cairo_text_extents_t *c),
         real(a, b, c))
STAND_IN(void, cairo_text_path, (cairo_t *a, const char *b), real(a, b))
STAND_IN(void, cairo_translate, (cairo_t *a, double b, double c), real(a, b, c))
/* clang-format on */
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
