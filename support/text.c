/* Characters and words. */
#include "support/text.h"

#include <string.h>

enum { LONGEST_WORD = 64 };

uint32_t text_next(const char **cursor, const char *end) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    if (*cursor >= end) {
        return 0;
    }
    const unsigned char *bytes = (const unsigned char *)*cursor;
    ptrdiff_t left = end - *cursor;
    ++*cursor;
    if (bytes[0] < 0x80) {
        return bytes[0];
    }
    int length = bytes[0] >= 0xf0 ? 4 : bytes[0] >= 0xe0 ? 3 : 2;
    if (bytes[0] < 0xc0 || bytes[0] >= 0xf8 || length > left) {
        return TEXT_REPLACEMENT;
    }
    uint32_t character = bytes[0] & (0x7fU >> length);
    for (int i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80) {
            return TEXT_REPLACEMENT;
        }
        character = character << 6 | (bytes[i] & 0x3fU);
    }
    if (character < smallest[length] || !text_is_character(character)) {
        return TEXT_REPLACEMENT;
    }
    *cursor += length - 1;
    return character;
}

size_t text_plain_run(const char *text, const char *end) {
    const char *at = text;
    while (at < end && *at >= ' ' && *at < 0x7f) {
        at++;
    }
    return (size_t)(at - text);
}

bool text_is_character(uint32_t code) {
    return code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
}

void text_add_character(Buffer *buffer, uint32_t character) {
    static const unsigned char lead[] = {0, 0, 0xc0, 0xe0, 0xf0};
    uint32_t rest = text_is_character(character) ? character : TEXT_REPLACEMENT;
    size_t length = rest < 0x80 ? 1 : rest < 0x800 ? 2 : rest < 0x10000 ? 3 : 4;
    unsigned char bytes[4];
    for (size_t i = length - 1; i > 0; i--) {
        bytes[i] = (unsigned char)(0x80 | (rest & 0x3f));
        rest >>= 6;
    }
    bytes[0] = (unsigned char)(lead[length] | rest);
    buffer_add(buffer, bytes, length);
}

/* C1 controls; line separators, embeddings and overrides; isolates; direction marks. */
static bool steers(uint32_t character) {
    return (character >= 0x80 && character <= 0x9f) ||
           (character >= 0x2028 && character <= 0x202e) ||
           (character >= 0x2066 && character <= 0x2069) || character == 0x200e ||
           character == 0x200f || character == 0x61c;
}

void text_add_safe(Buffer *buffer, const char *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        const char *start = bytes + done, *cursor = start;
        size_t plain = text_plain_run(start, bytes + size);
        uint32_t character = text_next(&cursor, bytes + size);
        size_t length = plain ? plain : (size_t)(cursor - start);
        if (length == 1 && !plain && character != '\n' && character != '\t') {
            buffer_format(buffer, "\\x%02x", (unsigned char)*start);
        } else if (steers(character)) {
            buffer_format(buffer, "\\u{%x}", (unsigned)character);
        } else {
            buffer_add(buffer, start, length);
        }
        done += length;
    }
}

/* Writes a word's characters without ASCII capitals, from index 1; -1 if it is too long. */
static int fold(const char *word, uint32_t letters[LONGEST_WORD + 1]) {
    int count = 0;
    for (const char *end = word + strlen(word); word < end;) {
        if (count == LONGEST_WORD) {
            return -1;
        }
        uint32_t letter = text_next(&word, end);
        letters[++count] = letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
    }
    return count;
}

static int least(int a, int b) {
    return a < b ? a : b;
}

/* Counts letters added, dropped, changed, or swapped with a neighbour. */
int text_slip(const char *typed, const char *candidate) {
    uint32_t a[LONGEST_WORD + 1], b[LONGEST_WORD + 1];
    int rows = fold(typed, a), columns = fold(candidate, b);
    if (rows < 0 || columns < 0) {
        return -1;
    }
    int cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (int i = 0; i <= rows; i++) {
        for (int j = 0; j <= columns; j++) {
            int best = i + j;
            if (i > 0 && j > 0) {
                best = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                             cost[i - 1][j - 1] + (a[i] != b[j]));
            }
            if (i > 1 && j > 1 && a[i] == b[j - 1] && a[i - 1] == b[j]) {
                best = least(best, cost[i - 2][j - 2] + 1);
            }
            cost[i][j] = best;
        }
    }
    /* Any two very short words are one change apart, so the allowance grows with the length. */
    int longer = rows > columns ? rows : columns;
    int allowed = longer < 3 ? 0 : longer < 6 ? 1 : longer < 12 ? 2 : 3;
    return cost[rows][columns] <= allowed ? cost[rows][columns] : -1;
}

void text_copy_line(char *line, size_t room, const char *bytes, size_t size) {
    Buffer safe = {0};
    text_add_safe(&safe, bytes, size < room + 4 ? size : room + 4);
    if (safe.size >= room) {
        size_t kept = room - 4;
        while (kept > 0 && ((unsigned char)buffer_text(&safe)[kept] & 0xc0) == 0x80) {
            kept--;
        }
        buffer_truncate(&safe, kept);
        buffer_add_text(&safe, "...");
    }
    memcpy(line, buffer_text(&safe), safe.size + 1);
    for (char *at = line; (at = strpbrk(at, "\n\t"));) {
        *at = ' ';
    }
    buffer_free(&safe);
}
