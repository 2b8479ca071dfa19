#include <cairo.h>
#include <sys/stat.h>

#include "renderer/palette.h"
#include "tests/unit/scratch.h"
#include "tests/unit/shared_files.h"

/* Where the header chunk's parts lie in every PNG file. */
enum { HEADER_TYPE = 12, HEADER_WIDTH = 16, HEADER_HEIGHT = 20, HEADER_CRC = 29 };

static const char PATH[] = "a picture.png";

static Image patterned(int width, int height, uint32_t colours) {
    Image image;
    assert_true(image_create(width, height, &image, NULL));
    for (uint32_t i = 0; i < image_area(&image); i++) {
        image.pixels[i] = 0xFF000000 | (i % colours) * 40503;
    }
    return image;
}

static Buffer small_png(void) {
    Image image = patterned(9, 7, 5);
    Buffer png = {0};
    assert_true(image_encode(&image, NULL, &png, NULL));
    image_free(&image);
    return png;
}

/* cairo reads the file, and lays it over white, by code of its own. */
static void assert_cairo_agrees(const char *path, const Image *image, int tolerance) {
    cairo_surface_t *read = cairo_image_surface_create_from_png(path);
    assert_int_equal(cairo_image_surface_get_width(read), image->width);
    assert_int_equal(cairo_image_surface_get_height(read), image->height);
    cairo_surface_t *laid =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, image->width, image->height);
    cairo_t *cairo = cairo_create(laid);
    cairo_set_source_rgb(cairo, 1, 1, 1);
    cairo_paint(cairo);
    cairo_set_source_surface(cairo, read, 0, 0);
    cairo_paint(cairo);
    const unsigned char *theirs = cairo_image_surface_get_data(laid);
    for (size_t i = 0; i < 4 * image_area(image); i++) {
        assert_in_range(abs(theirs[i] - ((const unsigned char *)image->pixels)[i]), 0, tolerance);
    }
    cairo_destroy(cairo);
    cairo_surface_destroy(laid);
    cairo_surface_destroy(read);
}

static void assert_unreadable(const char *path, const char *cause) {
    Image image;
    Error error;
    assert_false(image_read(path, &image, NULL, &error));
    assert_null(image.pixels);
    if (strstr(error.message, path) != error.message || !strstr(error.message, cause)) {
        fail_msg("\"%s\" should name the file and say \"%s\"", error.message, cause);
    }
}

static void assert_refused(const char *path, const void *bytes, size_t size, const char *cause) {
    assert_true(file_write(path, bytes, size, false, NULL));
    assert_unreadable(path, cause);
}

static void pixels_and_note_come_back(void **state) {
    (void)state;
    const char *notes[] = {NULL, "", "plan 30° <&>\nsecond line"};
    const int cases[][3] = {{1, 1, 1},    {33, 17, 2},    {64, 9, 256},
                            {64, 9, 257}, {8192, 1, 400}, {1, 8192, 3}};
    for (int i = 0; i < 6; i++) {
        Image image = patterned(cases[i][0], cases[i][1], (uint32_t)cases[i][2]), read;
        Buffer note = {0};
        assert_true(image_write(&image, notes[i % 3], PATH, NULL));
        assert_cairo_agrees(PATH, &image, 0);
        assert_true(image_read(PATH, &read, &note, NULL));
        assert_int_equal(read.width, image.width);
        assert_memory_equal(read.pixels, image.pixels, 4 * image_area(&image));
        assert_string_equal(buffer_text(&note), notes[i % 3] ? notes[i % 3] : "");
        image_free(&image);
        image_free(&read);
        buffer_free(&note);
    }
}

static void encoding_repeats_and_holds_no_time(void **state) {
    (void)state;
    Buffer first = small_png(), second = small_png();
    assert_int_equal(first.size, second.size);
    assert_memory_equal(first.data, second.data, first.size);
    assert_null(memmem(first.data, first.size, "tIME", 4));
    buffer_free(&first);
    buffer_free(&second);
}

static void the_png_suite_is_read(void **state) {
    (void)state;
    glob_t found = shared_files("public/pngsuite/[bf]*.png");
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *path = found.gl_pathv[i], *name = file_name(path);
        Buffer twin_path = {0};
        buffer_format(&twin_path, "%.*si%s", (int)(name - path), path, name);
        Image image, twin;
        assert_true(image_read(path, &image, NULL, NULL));
        assert_true(image_read(buffer_text(&twin_path), &twin, NULL, NULL));
        assert_cairo_agrees(path, &image, 2);
        assert_memory_equal(image.pixels, twin.pixels, 4 * image_area(&image));
        image_free(&image);
        image_free(&twin);
        buffer_free(&twin_path);
    }
    globfree(&found);
}

static void every_cut_and_every_flipped_byte_is_refused(void **state) {
    (void)state;
    Buffer png = small_png();
    for (size_t i = 1; i < png.size; i++) {
        assert_refused(PATH, png.data, i, "cut short");
        png.data[i] ^= 0x10;
        assert_refused(PATH, png.data, png.size, "PNG");
        png.data[i] ^= 0x10;
    }
    buffer_free(&png);
}

static void other_files_are_refused(void **state) {
    (void)state;
    assert_refused(PATH, "", 0, "is empty");
    assert_refused(PATH, "GIF89a and so on", 16, "is not a PNG");
    assert_unreadable(".", "directory");
    assert_int_equal(unlink(PATH), 0);
    assert_unreadable(PATH, "No such file");
    assert_int_equal(mkfifo(PATH, 0600), 0);
    assert_unreadable(PATH, "is empty");
}

static void put_number(char *bytes, uint32_t number) {
    for (int i = 0; i < 4; i++) {
        bytes[i] = (char)(number >> (24 - 8 * i));
    }
}

static void claim_size(Buffer *png, uint32_t width, uint32_t height) {
    put_number(png->data + HEADER_WIDTH, width);
    put_number(png->data + HEADER_HEIGHT, height);
    uint32_t crc = 0xFFFFFFFF;
    for (int i = HEADER_TYPE; i < HEADER_CRC; i++) {
        crc ^= (unsigned char)png->data[i];
        for (int bit = 0; bit < 8; bit++) {
            crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320 : 0);
        }
    }
    put_number(png->data + HEADER_CRC, ~crc);
}

static void false_and_excessive_sizes_are_refused(void **state) {
    (void)state;
    const struct {
        uint32_t width, height;
        const char *cause;
    } claims[] = {{8193, 1, "8193 by 1 pixels, but the limit is 8192 by 8192"},
                  {1, 8193, "the limit is 8192 by 8192"},
                  {INT32_MAX, INT32_MAX, "the limit is 8192 by 8192"},
                  {8192, 8192, "too small for 8192 by 8192"},
                  {9, 8, "damaged"},
                  {0, 7, "damaged"}};
    Buffer png = small_png();
    for (size_t i = 0; i < sizeof claims / sizeof *claims; i++) {
        claim_size(&png, claims[i].width, claims[i].height);
        assert_refused(PATH, png.data, png.size, claims[i].cause);
    }
    buffer_free(&png);
    Image image;
    assert_false(image_create(0, 5, &image, NULL));
    assert_false(image_create(5, IMAGE_SIDE_LIMIT + 1, &image, NULL));
}

static void a_failed_write_names_the_file(void **state) {
    (void)state;
    Image image = patterned(2, 2, 2);
    char *path = file_join(PATH, "below.png");
    Error error;
    assert_false(image_write(&image, NULL, path, &error));
    assert_non_null(strstr(error.message, path));
    free(path);
    image_free(&image);
}

static uint32_t opaque(uint32_t red, uint32_t green, uint32_t blue) {
    return 0xFF000000U | red << 16 | green << 8 | blue;
}

/* Every shade of three inks, beside a tint that is nearly the paper's colour. */
static uint32_t soft_edges(uint32_t x, uint32_t y) {
    const uint32_t rows[] = {opaque(x, x, x), opaque(x, x, 255), opaque(255, x / 2 + 128, x),
                             x < 128 ? IMAGE_WHITE : opaque(253, 253, 254)};
    return rows[y];
}

static void a_palette_keeps_flat_colours_and_nearly_the_rest(void **state) {
    (void)state;
    Image image;
    assert_true(image_create(256, 4, &image, NULL));
    for (uint32_t i = 0; i < 1024; i++) {
        image.pixels[i] = soft_edges(i % 256, i / 256);
    }
    palette_reduce(&image);
    int colours = 0;
    for (uint32_t i = 0; i < 1024; i++) {
        uint32_t was = soft_edges(i % 256, i / 256), first = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int gap = (int)(was >> shift & 255) - (int)(image.pixels[i] >> shift & 255);
            assert_in_range(abs(gap), 0, i < 768 ? 15 : 0);
        }
        while (image.pixels[first] != image.pixels[i]) {
            first++;
        }
        colours += first == i;
    }
    assert_in_range(colours, 3, 256);
    for (uint32_t i = 0; i < 1024; i++) {
        image.pixels[i] = opaque(i % 16 * 16, i / 16 % 16 * 16, i / 256 * 16 + i % 3);
    }
    palette_reduce(&image);
    for (uint32_t i = 0; i < 1024; i++) {
        assert_int_equal(image.pixels[i],
                         opaque(i % 16 * 16, i / 16 % 16 * 16, i / 256 * 16 + i % 3));
    }
    image_free(&image);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(pixels_and_note_come_back),
        cmocka_unit_test(encoding_repeats_and_holds_no_time),
        cmocka_unit_test(the_png_suite_is_read),
        SCRATCH_TEST(every_cut_and_every_flipped_byte_is_refused),
        SCRATCH_TEST(other_files_are_refused),
        SCRATCH_TEST(false_and_excessive_sizes_are_refused),
        SCRATCH_TEST(a_failed_write_names_the_file),
        cmocka_unit_test(a_palette_keeps_flat_colours_and_nearly_the_rest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
