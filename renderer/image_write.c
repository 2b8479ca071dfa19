/* Pixels to PNG files. */
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "renderer/image_png.h"
#include "support/file.h"

enum {
    SMALL_HASH_TABLE = 5, /* zlib's memLevel: it sweeps the whole table every 32 KB */
    PALETTE_SLOT_BITS = 10,
    PALETTE_SLOTS = 1 << PALETTE_SLOT_BITS,
};

typedef struct {
    png_structp png;
    png_infop info;
    png_color palette[PALETTE_LIMIT];
    int colours;
    png_byte *indices; /* one a pixel, or NULL when the colours do not fit a palette */
} Writer;

/* With a palette there is a third as much to compress, which is most of the time of writing. */
static bool index_colours(const Image *image, Writer *writer) {
    uint32_t keys[PALETTE_SLOTS] = {0};
    png_byte values[PALETTE_SLOTS] = {0};
    png_byte *indices = writer->indices;
    for (size_t i = 0, area = image_area(image); i < area;) {
        uint32_t pixel = image->pixels[i], key = pixel | 0xFF000000U;
        uint32_t slot = key * 2654435761U >> (32 - PALETTE_SLOT_BITS);
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) % PALETTE_SLOTS;
        }
        if (keys[slot] == 0) {
            if (writer->colours == PALETTE_LIMIT) {
                return false;
            }
            keys[slot] = key;
            values[slot] = (png_byte)writer->colours;
            writer->palette[writer->colours++] =
                (png_color){(png_byte)(key >> 16), (png_byte)(key >> 8), (png_byte)key};
        }
        size_t run = image_run(image, i);
        memset(indices + i, values[slot], run);
        i += run;
    }
    return true;
}

static void on_write(png_structp png, png_bytep bytes, size_t size) {
    buffer_add(png_get_io_ptr(png), bytes, size);
}

static void on_flush(png_structp png) {
    (void)png;
}

static void narrow_row(const uint32_t *pixels, int width, png_byte *row) {
    memset(row, 0xFF, 3 * (size_t)width);
    for (int x = 0; x < width; x++, row += 3) {
        if (pixels[x] != IMAGE_WHITE) {
            row[0] = (png_byte)(pixels[x] >> 16);
            row[1] = (png_byte)(pixels[x] >> 8);
            row[2] = (png_byte)pixels[x];
        }
    }
}

static void write_chunks(const Writer *writer, const Image *image, const char *note) {
    png_structp png = writer->png;
    png_set_IHDR(png, writer->info, (png_uint_32)image->width, (png_uint_32)image->height, 8,
                 writer->indices ? PNG_COLOR_TYPE_PALETTE : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    if (writer->indices) {
        png_set_PLTE(png, writer->info, writer->palette, writer->colours);
        png_set_check_for_invalid_index(png, 0);
    }
    if (note) {
        png_text text = {.compression = PNG_TEXT_COMPRESSION_NONE,
                         .key = (png_charp)NOTE_KEY,
                         .text = (png_charp)note};
        png_set_text(png, writer->info, &text, 1);
    }
    /* Linework is mostly runs of paper: filters and a long search cost time and gain little. */
    png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
    png_set_compression_level(png, Z_BEST_SPEED);
    png_set_compression_mem_level(png, SMALL_HASH_TABLE);
    png_write_info(png, writer->info);
    png_byte row[3 * IMAGE_SIDE_LIMIT];
    for (size_t start = 0; start < image_area(image); start += (size_t)image->width) {
        if (!writer->indices) {
            narrow_row(image->pixels + start, image->width, row);
        }
        png_write_row(png, writer->indices ? writer->indices + start : row);
    }
    png_write_end(png, NULL);
}

static bool encode(const Writer *writer, const Image *image, const char *note, Buffer *bytes) {
    if (setjmp(png_jmpbuf(writer->png))) {
        return false;
    }
    png_set_write_fn(writer->png, bytes, on_write, on_flush);
    write_chunks(writer, image, note);
    return !bytes->failed;
}

bool image_encode(const Image *image, const char *note, Buffer *png, Error *error) {
    Error cause = {"not enough memory"};
    Writer writer = {.indices = malloc(image_area(image))};
    if (writer.indices && !index_colours(image, &writer)) {
        free(writer.indices);
        writer.indices = NULL;
    }
    writer.png = png_create_write_struct(PNG_LIBPNG_VER_STRING, &cause, on_fault, on_warning);
    writer.info = png_create_info_struct(writer.png);
    bool ok = writer.info && encode(&writer, image, note, png);
    png_destroy_write_struct(&writer.png, &writer.info);
    free(writer.indices);
    return ok || ERROR_SET(error, "cannot make a PNG picture: %s", cause.message);
}

bool image_write(const Image *image, const char *note, const char *path, Error *error) {
    Buffer png = {0};
    Error cause;
    bool ok = image_encode(image, note, &png, &cause)
                  ? file_write(path, png.data, png.size, false, error)
                  : ERROR_SET(error, "%s: %s", path, cause.message);
    buffer_free(&png);
    return ok;
}
