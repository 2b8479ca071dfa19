/* PNG files of any kind to pixels. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "renderer/image_png.h"

enum { SIGNATURE_SIZE = 8, BEST_DEFLATE_RATIO = 1032 };

static bool little_endian(void) {
    const uint32_t one = 1;
    return *(const unsigned char *)&one == 1;
}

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

/* Most of a drawing is paper, which these two take several pixels at a time. */
enum { RUN = 8 };

static void look_up_row(const png_byte *row, int width, const uint32_t *palette, uint32_t *pixels) {
    for (int x = 0; x < width;) {
        if (x + RUN < width && palette[row[x]] == IMAGE_WHITE &&
            memcmp(row + x, row + x + 1, RUN) == 0) {
            memset(pixels + x, 0xFF, RUN * sizeof *pixels);
            x += RUN;
            continue;
        }
        for (int end = x + RUN < width ? x + RUN : width; x < end; x++) {
            pixels[x] = palette[row[x]];
        }
    }
}

static void widen_row(const png_byte *row, int width, uint32_t *pixels) {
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
        if (indexed) {
            look_up_row(row, image->width, palette, pixels);
        } else {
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
    if (!image_allocate(width, height, image, &reader->cause)) {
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
