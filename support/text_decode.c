/* From a file's bytes to clean UTF-8: which encoding, which line ends, and is it text at all? */
#include "support/text.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>
#include <strings.h>

#include "support/file.h"

enum { BYTE_ORDER_MARK = 0xfeff, DOS_END_OF_FILE = 0x1a };

#define SAVE_AS_TEXT                                                                               \
    "Copy what you wrote into a plain-text editor (Notepad, VS Code, or TextEdit after Format > "  \
    "Make Plain Text) and save it from there"

typedef struct {
    const char *opening;
    const char *what;
} Format;

static const Format binary_formats[] = {
    {"PK\x03\x04", "a Word (.docx), OpenDocument or Pages document, or a zip archive"},
    {"\xd0\xcf\x11\xe0", "a Word document (.doc)"},
    {"%PDF-", "a PDF document"},
    {"\x1bLua", "compiled Lua bytecode"},
    {"\x1bLJ", "compiled Lua bytecode"},
    {"\x89PNG", "a picture"},
    {"\xff\xd8\xff", "a picture"},
    {NULL, NULL},
};

/* These are looked for after decoding, as word processors write them in UTF-16 too. */
static const Format markup_formats[] = {
    {"{\\rtf", "rich text (RTF)"},  {"<!doctype html", "a web page (HTML)"},
    {"<html", "a web page (HTML)"}, {"mime-version:", "a web page (HTML)"},
    {"<?xml", "an XML document"},   {NULL, NULL},
};

typedef struct {
    const char *name;
    const char *mark;
    size_t width; /* of a code unit, and so of the mark */
    size_t low;   /* which byte of a unit holds an ASCII character */
} Encoding;

/* UTF-32 comes first, because its little-endian mark starts with that of UTF-16. */
static const Encoding wide_encodings[] = {
    {"UTF-32LE", "\xff\xfe\0\0", 4, 0},
    {"UTF-32BE", "\0\0\xfe\xff", 4, 3},
    {"UTF-16LE", "\xff\xfe", 2, 0},
    {"UTF-16BE", "\xfe\xff", 2, 1},
};

static const char *find_format(const Format *formats, const char *bytes, size_t size) {
    for (; formats->opening; formats++) {
        size_t length = strlen(formats->opening);
        if (size >= length && strncasecmp(bytes, formats->opening, length) == 0) {
            return formats->what;
        }
    }
    return NULL;
}

/* Without a mark, a wide encoding shows in its ASCII characters, which are padded with zeros. */
static bool looks_encoded_as(const Encoding *encoding, const char *bytes, size_t size) {
    size_t units = size / encoding->width, padded = 0;
    for (size_t i = 0; i < units; i++) {
        bool fits = true;
        for (size_t j = 0; j < encoding->width; j++) {
            fits = fits && (bytes[i * encoding->width + j] != 0) == (j == encoding->low);
        }
        padded += fits;
    }
    return padded * 3 > units;
}

static const Encoding *find_wide_encoding(const char *bytes, size_t size) {
    const Encoding *end = wide_encodings + sizeof wide_encodings / sizeof *wide_encodings;
    for (const Encoding *encoding = wide_encodings; encoding < end; encoding++) {
        if (size >= encoding->width && memcmp(bytes, encoding->mark, encoding->width) == 0) {
            return encoding;
        }
    }
    for (const Encoding *encoding = wide_encodings; encoding < end; encoding++) {
        if (looks_encoded_as(encoding, bytes, size)) {
            return encoding;
        }
    }
    return NULL;
}

/* Appends UTF-8, with U+FFFD for each code unit of `width` bytes that means nothing. */
static void convert(iconv_t converter, size_t width, const char *bytes, size_t size, Buffer *text) {
    char *input = (char *)bytes;
    while (size > 0) {
        char block[1024], *output = block;
        size_t room = sizeof block;
        bool stuck =
            iconv(converter, &input, &size, &output, &room) == (size_t)-1 && errno != E2BIG;
        buffer_add(text, block, sizeof block - room);
        if (stuck) {
            /* A tool that knows only bytes may have added a final newline to a wide file. */
            text_add_character(text, size == 1 && *input == '\n' ? '\n' : TEXT_REPLACEMENT);
            size_t skipped = size < width ? size : width;
            input += skipped;
            size -= skipped;
        }
    }
}

/* Text pasted between editors can mix the two narrow encodings. It counts as UTF-8 when it has
 * the mark, or no more stray bytes than well-formed accents. */
static bool is_mostly_utf8(const char *bytes, size_t size, size_t *strays) {
    size_t accents = 0;
    for (const char *cursor = bytes, *end = bytes + size; cursor < end;) {
        cursor += text_plain_run(cursor, end - 1);
        const char *start = cursor;
        bool ascii = text_next(&cursor, end) < 0x80;
        accents += cursor - start > 1;
        *strays += cursor - start == 1 && !ascii;
    }
    return accents >= *strays || (size >= 3 && memcmp(bytes, "\xef\xbb\xbf", 3) == 0);
}

static void convert_strays(iconv_t converter, const char *bytes, size_t size, Buffer *text) {
    for (const char *cursor = bytes, *end = bytes + size; cursor < end;) {
        const char *start = cursor;
        if (text_next(&cursor, end) == TEXT_REPLACEMENT && cursor - start == 1) {
            convert(converter, 1, start, 1, text);
        } else {
            buffer_add(text, start, (size_t)(cursor - start));
        }
    }
}

bool text_to_utf8(const char *name, const char *bytes, size_t size, Buffer *text,
                  const char **found, Error *error) {
    const Encoding *wide = find_wide_encoding(bytes, size);
    size_t strays = 0;
    bool utf8 = !wide && is_mostly_utf8(bytes, size, &strays);
    const char *encoding = wide ? wide->name : "WINDOWS-1252";
    *found = utf8 ? "UTF-8" : encoding;
    if (utf8 && strays == 0) {
        buffer_add(text, bytes, size);
        return true;
    }
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        return ERROR_SET(error, "%s: is in %s, which this system cannot convert. Save it as UTF-8",
                         name, encoding);
    }
    if (utf8) {
        convert_strays(converter, bytes, size, text);
    } else {
        convert(converter, wide ? wide->width : 1, bytes, size, text);
    }
    iconv_close(converter);
    return true;
}

/* Appends UTF-8 with LF line ends and no leading marks. False if it is not text after all. */
static bool tidy(const Buffer *raw, Buffer *text) {
    const char *cursor = buffer_text(raw), *end = cursor + raw->size;
    end -= raw->size > 0 && end[-1] == DOS_END_OF_FILE;
    size_t count = 0, controls = 0;
    for (uint32_t previous = 0; cursor < end;) {
        size_t plain = text_plain_run(cursor, end - 1);
        buffer_add(text, cursor, plain);
        cursor += plain;
        count += plain;
        previous = plain ? 0 : previous;
        uint32_t character = text_next(&cursor, end);
        if (character == 0) {
            return false;
        }
        bool skipped =
            (character == BYTE_ORDER_MARK && count == 0) || (character == '\n' && previous == '\r');
        bool line_end = character == '\r' || character == 0x2028 || character == 0x2029;
        if (!skipped) {
            text_add_character(text, line_end ? '\n' : character);
            count++;
            controls += character < '\t' || (character > '\r' && character < ' ');
        }
        previous = character;
    }
    /* Random bytes are one tenth controls; text has the odd one at most. */
    return controls < 4 || controls * 20 < count;
}

bool text_decode(const char *name, const void *bytes, size_t size, Buffer *text, Error *error) {
    const char *input = size ? bytes : "";
    const char *format = find_format(binary_formats, input, size);
    size_t before = text->size;
    Buffer raw = {0};
    buffer_extend(text, 0);
    if (!format && !text_to_utf8(name, input, size, &raw, &(const char *){NULL}, error)) {
        return false;
    }
    if (!format) {
        bool is_text = tidy(&raw, text);
        const char *opening = buffer_text(text) + before;
        opening += strspn(opening, " \t\n");
        format = find_format(markup_formats, opening, strlen(opening));
        format = format || is_text ? format : "binary data";
    }
    bool exhausted = raw.failed || text->failed;
    buffer_free(&raw);
    if (!format && !exhausted) {
        return true;
    }
    buffer_truncate(text, before);
    return exhausted ? ERROR_SET(error, "%s: out of memory", name)
                     : ERROR_SET(error, "%s: is %s, not plain text. " SAVE_AS_TEXT, name, format);
}

bool text_read(const char *path, size_t limit, Buffer *text, Error *error) {
    Buffer bytes = {0};
    bool read = file_read(path, limit, &bytes, error) &&
                text_decode(path, bytes.data, bytes.size, text, error);
    buffer_free(&bytes);
    return read;
}
