/* Bytes as text. */
#include "support/base64.h"

#include <stdint.h>
#include <string.h>

static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

void base64_encode(Buffer *text, const void *bytes, size_t size) {
    const unsigned char *data = bytes;
    for (size_t at = 0; at < size; at += 3) {
        size_t count = size - at < 3 ? size - at : 3;
        uint32_t group = 0;
        for (size_t i = 0; i < count; i++) {
            group |= (uint32_t)data[at + i] << (16 - 8 * i);
        }
        char four[] = "====";
        for (size_t i = 0; i <= count; i++) {
            four[i] = digits[group >> (18 - 6 * i) & 63];
        }
        buffer_add(text, four, 4);
    }
}

bool base64_decode(Buffer *bytes, const char *text, size_t size) {
    if (size % 4 != 0) {
        return false;
    }
    size_t end = size;
    while (end > 0 && size - end < 2 && text[end - 1] == '=') {
        end--;
    }
    uint32_t pending = 0;
    unsigned bits = 0;
    for (size_t i = 0; i < end; i++) {
        const char *digit = memchr(digits, text[i], sizeof digits - 1);
        if (!digit) {
            return false;
        }
        pending = (pending & 0xff) << 6 | (uint32_t)(digit - digits);
        bits += 6;
        if (bits >= 8) {
            bits -= 8;
            buffer_add(bytes, &(unsigned char){(unsigned char)(pending >> bits)}, 1);
        }
    }
    return true;
}
