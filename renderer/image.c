/* Pixels, and PNG files through libpng. libpng reports a fault by longjmp, so whatever must be
 * freed afterwards lives in a structure that belongs to the caller of the function with setjmp. */
#include "renderer/image.h"

#include <errno.h>
#include <fcntl.h>
#include <png.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include "support/file.h"
#include "support/pages.h"

enum {
    SIGNATURE_SIZE = 8,
    BEST_DEFLATE_RATIO = 1032,
    SMALL_HASH_TABLE = 5, /* zlib's memLevel: it sweeps the whole table every 32 KB */
    PALETTE_LIMIT = 256,
    PALETTE_SLOT_BITS = 10,
    PALETTE_SLOTS = 1 << PALETTE_SLOT_BITS,
};

static const char NOTE_KEY[] = "Monge";

/* The pixels are left unset, so a file that turns out to be damaged has cost no real memory. */
static bool allocate(long width, long height, Image *image, Error *error) {
    *image = (Image){0};
    if (width < 1 || height < 1 || width > IMAGE_SIDE_LIMIT || height > IMAGE_SIDE_LIMIT) {
        return ERROR_SET(error, "the picture is %ld by %ld pixels, but the limit is %s%d by %d",
                         width, height, width < 1 || height < 1 ? "from 1 by 1 to " : "",
                         IMAGE_SIDE_LIMIT, IMAGE_SIDE_LIMIT);
    }
    uint32_t *pixels = pages_allocate((size_t)width * (size_t)height * sizeof *pixels);
    if (!pixels) {
        return ERROR_SET(error, "not enough memory for %ld by %ld pixels", width, height);
    }
    *image = (Image){(int)width, (int)height, pixels};
    return true;
}

size_t image_area(const Image *image) {
    return (size_t)image->width * (size_t)image->height;
}

bool image_create(int width, int height, Image *image, Error *error) {
    if (!allocate(width, height, image, error)) {
        return false;
    }
    memset(image->pixels, 0xFF, image_area(image) * sizeof *image->pixels);
    return true;
}

void image_free(Image *image) {
    free(image->pixels);
    *image = (Image){0};
}

static void on_fault(png_structp png, png_const_charp message) {
    error_format(png_get_error_ptr(png), "%s", message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message) {
    (void)png;
    (void)message;
}

static bool little_endian(void) {
    const uint32_t one = 1;
    return *(const unsigned char *)&one == 1;
}

/* Reading */

typedef struct {
    FILE *file;
    png_structp png;
    png_infop info;
    Error cause;
} Reader;

static bool explain_failure(Reader *reader) {
    if (ferror(reader->file)) {
        return ERROR_SET(&reader->cause, "cannot be read: %s", strerror(errno));
    }
    if (feof(reader->file)) {
        return ERROR_SET(&reader->cause, "the PNG file is cut short");
    }
    return ERROR_SET(&reader->cause, "the PNG file is damaged (%s)", reader->cause.message);
}

static bool read_signature(Reader *reader) {
    png_byte signature[SIGNATURE_SIZE];
    size_t size = fread(signature, 1, sizeof signature, reader->file);
    if (ferror(reader->file)) {
        return explain_failure(reader);
    }
    if (size == 0) {
        return ERROR_SET(&reader->cause, "is empty, not a PNG picture");
    }
    return png_sig_cmp(signature, 0, size) == 0 ||
           ERROR_SET(&reader->cause, "is not a PNG picture");
}

/* A few bytes can claim to be a huge picture, which no compression could fit into them. */
static bool too_small_for(const Reader *reader, png_uint_32 width, png_uint_32 height) {
    struct stat status;
    return width <= IMAGE_SIDE_LIMIT && height <= IMAGE_SIDE_LIMIT &&
           fstat(fileno(reader->file), &status) == 0 && S_ISREG(status.st_mode) &&
           (size_t)status.st_size <
               png_get_rowbytes(reader->png, reader->info) * height / BEST_DEFLATE_RATIO;
}

/* Samples are taken as they are stored, without gamma correction, as cairo takes them. */
static void ask_for_argb(png_structp png) {
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    if (little_endian()) {
        png_set_bgr(png);
        png_set_filler(png, 0xFF, PNG_FILLER_AFTER);
    } else {
        png_set_swap_alpha(png);
        png_set_filler(png, 0xFF, PNG_FILLER_BEFORE);
    }
}

static void lay_over_white(Image *image) {
    for (size_t i = 0, area = image_area(image); i < area; i++) {
        uint32_t pixel = image->pixels[i], alpha = pixel >> 24, laid = IMAGE_WHITE;
        if (alpha == 0xFF) {
            continue;
        }
        for (int shift = 0; alpha > 0 && shift < 24; shift += 8) {
            laid -= (((~pixel >> shift & 0xFF) * alpha + 127) / 255) << shift;
        }
        image->pixels[i] = laid;
    }
}

static void take_note(const Reader *reader, Buffer *note) {
    png_textp texts = NULL;
    int count = png_get_text(reader->png, reader->info, &texts, NULL);
    for (int i = 0; i < count; i++) {
        if (strcmp(texts[i].key, NOTE_KEY) == 0) {
            buffer_add_text(note, texts[i].text);
            return;
        }
    }
}

static uint32_t opaque(png_byte red, png_byte green, png_byte blue) {
    return 0xFF000000U | (uint32_t)(red << 16 | green << 8 | blue);
}

/* Most of a drawing is paper, which goes eight pixels at a time. */
static void widen_row(const png_byte *row, int width, uint32_t *pixels) {
    enum { RUN = 8 };
    png_byte paper[3 * RUN];
    memset(paper, 0xFF, sizeof paper);
    for (int x = 0; x < width;) {
        if (x + RUN <= width && memcmp(row, paper, sizeof paper) == 0) {
            memset(pixels + x, 0xFF, RUN * sizeof *pixels);
            row += sizeof paper;
            x += RUN;
            continue;
        }
        for (int end = x + RUN < width ? x + RUN : width; x < end; x++, row += 3) {
            pixels[x] = opaque(row[0], row[1], row[2]);
        }
    }
}

/* Our own pictures are of these two kinds, and libpng takes five times as long to widen them. */
static bool read_plain(const Reader *reader, Image *image) {
    png_structp png = reader->png;
    png_colorp colours = NULL;
    int count = 0, type = png_get_color_type(png, reader->info);
    bool indexed =
        type == PNG_COLOR_TYPE_PALETTE && png_get_PLTE(png, reader->info, &colours, &count);
    if ((!indexed && type != PNG_COLOR_TYPE_RGB) || png_get_bit_depth(png, reader->info) != 8 ||
        png_get_interlace_type(png, reader->info) != PNG_INTERLACE_NONE ||
        png_get_valid(png, reader->info, PNG_INFO_tRNS)) {
        return false;
    }
    uint32_t palette[PALETTE_LIMIT];
    for (int i = 0; i < PALETTE_LIMIT; i++) {
        png_color colour = i < count ? colours[i] : (png_color){0};
        palette[i] = opaque(colour.red, colour.green, colour.blue);
    }
    png_byte row[3 * IMAGE_SIDE_LIMIT];
    for (size_t start = 0; start < image_area(image); start += (size_t)image->width) {
        uint32_t *pixels = image->pixels + start;
        png_read_row(png, row, NULL);
        for (int x = 0, width = indexed ? image->width : 0; x < width; x++) {
            pixels[x] = palette[row[x]];
        }
        if (!indexed) {
            widen_row(row, image->width, pixels);
        }
    }
    png_read_end(png, reader->info);
    return true;
}

static bool read_pixels(Reader *reader, Image *image) {
    png_structp png = reader->png;
    png_infop info = reader->info;
    png_uint_32 width = png_get_image_width(png, info), height = png_get_image_height(png, info);
    if (too_small_for(reader, width, height)) {
        return ERROR_SET(&reader->cause, "the PNG file is cut short: too small for %u by %u pixels",
                         width, height);
    }
    if (!allocate(width, height, image, &reader->cause)) {
        return false;
    }
    if (read_plain(reader, image)) {
        return true;
    }
    ask_for_argb(png);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    for (int pass = 0; pass < passes; pass++) {
        for (size_t y = 0; y < height; y++) {
            png_read_row(png, (png_bytep)(image->pixels + y * width), NULL);
        }
    }
    png_read_end(png, info);
    if (png_get_color_type(png, info) & PNG_COLOR_MASK_ALPHA) {
        lay_over_white(image);
    }
    return true;
}

static bool decode(Reader *reader, Image *image) {
    if (setjmp(png_jmpbuf(reader->png))) {
        return explain_failure(reader);
    }
    png_init_io(reader->png, reader->file);
    png_set_sig_bytes(reader->png, SIGNATURE_SIZE);
    /* Our own limit is lower than libpng's, and its message is clearer. */
    png_set_user_limits(reader->png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    /* Compressed comments and profiles can swell a thousandfold, and none is needed. */
    png_set_keep_unknown_chunks(reader->png, PNG_HANDLE_CHUNK_NEVER,
                                (png_const_bytep) "zTXt\0iTXt\0iCCP", 3);
#ifdef PNG_IGNORE_ADLER32
    /* Each chunk's CRC already guards the same bytes. */
    png_set_option(reader->png, PNG_IGNORE_ADLER32, PNG_OPTION_ON);
#endif
    png_read_info(reader->png, reader->info);
    return read_pixels(reader, image);
}

/* The file is streamed, so that a wrong or oversize one is refused after its first bytes. Opening
 * does not wait for a named pipe that nobody writes to. */
static bool open_stream(const char *path, Reader *reader) {
    int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor >= 0 && fcntl(descriptor, F_SETFL, 0) == 0) {
        reader->file = fdopen(descriptor, "rb");
    }
    if (!reader->file) {
        error_format(&reader->cause, "cannot be read: %s", strerror(errno));
        if (descriptor >= 0) {
            close(descriptor);
        }
    }
    return reader->file != NULL;
}

bool image_read(const char *path, Image *image, Buffer *note, Error *error) {
    *image = (Image){0};
    Reader reader = {.cause = {"not enough memory"}};
    reader.png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &reader.cause, on_fault, on_warning);
    reader.info = png_create_info_struct(reader.png);
    bool ok = reader.info && open_stream(path, &reader) && read_signature(&reader) &&
              decode(&reader, image);
    if (ok && note) {
        take_note(&reader, note);
        ok = !note->failed;
    }
    png_destroy_read_struct(&reader.png, &reader.info, NULL);
    if (reader.file) {
        fclose(reader.file);
    }
    if (!ok) {
        image_free(image);
        error_format(error, "%s: %s", path, reader.cause.message);
    }
    return ok;
}

/* Writing */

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
        while (i < area && image->pixels[i] == pixel) {
            indices[i++] = values[slot];
        }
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
