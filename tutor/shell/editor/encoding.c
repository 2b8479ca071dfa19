#include "tutor/shell/editor/encoding.h"

#include <iconv.h>
#include <string.h>

#include "support/text.h"
#include "tutor/shell/editor/document.h"

static const char MARK[] = "\xef\xbb\xbf";

/* The first three can be the commonest. The others are Unicode's separators. */
static const char *const ENDS[] = {"\n", "\r\n", "\r", "\xe2\x80\xa8", "\xe2\x80\xa9"};
enum { END_COUNT = sizeof ENDS / sizeof *ENDS, USUAL_ENDS = 3 };

/* Splits UTF-8 into its text with LF line ends, and one index into ENDS for each of those. Returns
 * the commonest. */
static int split_ends(const char *raw, Buffer *plain, Buffer *ends) {
    size_t counts[END_COUNT] = {0};
    while (*raw) {
        size_t run = strcspn(raw, "\r\n\xe2");
        buffer_add(plain, raw, run);
        raw += run;
        int kind = 0;
        while (kind < END_COUNT && strncmp(raw, ENDS[kind], strlen(ENDS[kind])) != 0) {
            kind++;
        }
        if (kind < END_COUNT) {
            counts[kind]++;
            buffer_add(ends, &(char){(char)kind}, 1);
            buffer_add_text(plain, "\n");
            raw += strlen(ENDS[kind]);
        } else if (*raw) {
            buffer_add(plain, raw++, 1);
        }
    }
    int usual = 0;
    for (int kind = 1; kind < USUAL_ENDS; kind++) {
        usual = counts[kind] > counts[usual] ? kind : usual;
    }
    return usual;
}

static void add_with_ends(const char *model, const Buffer *text, Buffer *result) {
    Buffer plain = {0}, ends = {0};
    int usual = split_ends(model, &plain, &ends), previous = 0;
    Span removed, added;
    document_difference(&plain, text, &removed, &added);
    size_t line = 0, replaced = 0;
    for (size_t i = removed.from; i < removed.to; i++) {
        replaced += buffer_text(&plain)[i] == '\n';
    }
    for (size_t at = 0; at < text->size; at++) {
        size_t run = strcspn(text->data + at, "\n");
        buffer_add(result, text->data + at, run);
        at += run;
        if (at >= added.to) {
            line += replaced;
            replaced = 0;
        }
        bool kept = (at < added.from || at >= added.to) && line < ends.size;
        int kind = kept ? ends.data[line++] : usual;
        /* A lone CR and then a lone LF would read back as one line end. */
        previous = run == 0 && previous == 2 && kind == 0 ? 1 : kind;
        buffer_add_text(result, at < text->size ? ENDS[previous] : "");
    }
    buffer_free(&plain);
    buffer_free(&ends);
}

static bool convert(const char *encoding, const Buffer *text, Buffer *bytes) {
    iconv_t converter = iconv_open(encoding, "UTF-8");
    if ((intptr_t)converter == -1) {
        return false;
    }
    size_t left = text->size, room = 4 * left;
    char *input = text->data, *output = buffer_extend(bytes, room);
    bool converted = output && (!left || iconv(converter, &input, &left, &output, &room) == 0);
    buffer_truncate(bytes, output ? bytes->size - room : bytes->size);
    iconv_close(converter);
    return converted;
}

/* An encoding is only guessed from the bytes, so some text does not come back from some of them. */
static bool reads_back(const Buffer *bytes, const Buffer *text) {
    Buffer again = {0};
    bool same = text_decode("", bytes->data, bytes->size, &again, NULL) &&
                strcmp(buffer_text(&again), buffer_text(text)) == 0;
    buffer_free(&again);
    return same;
}

bool encoding_imitate(const Buffer *model, const Buffer *text, Buffer *bytes) {
    Buffer raw = {0}, spelt = {0}, converted = {0};
    const char *encoding = "UTF-8";
    text_to_utf8("", buffer_text(model), model->size, &raw, &encoding, NULL);
    size_t mark = strncmp(buffer_text(&raw), MARK, strlen(MARK)) == 0 ? strlen(MARK) : 0;
    buffer_add(&spelt, MARK, mark);
    add_with_ends(buffer_text(&raw) + mark, text, &spelt);
    bool plain = strcmp(encoding, "UTF-8") == 0;
    bool held = !plain && convert(encoding, &spelt, &converted) && reads_back(&converted, text);
    const Buffer *chosen = held ? &converted : &spelt;
    buffer_add(bytes, buffer_text(chosen), chosen->size);
    bytes->failed |= spelt.failed;
    buffer_free(&raw);
    buffer_free(&spelt);
    buffer_free(&converted);
    return plain || held;
}
