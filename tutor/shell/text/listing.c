#include "tutor/shell/text/listing.h"

#include <string.h>

#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"

static const char *const KEYWORDS[] = {"and",   "break", "do",       "else", "elseif", "end",
                                       "false", "for",   "function", "goto", "if",     "in",
                                       "local", "nil",   "not",      "or",   "repeat", "return",
                                       "then",  "true",  "until",    "while"};

static bool is_keyword(const char *word, size_t size) {
    for (size_t i = 0; i < sizeof KEYWORDS / sizeof *KEYWORDS; i++) {
        if (strlen(KEYWORDS[i]) == size && memcmp(KEYWORDS[i], word, size) == 0) {
            return true;
        }
    }
    return false;
}

/* The length of the [==[ long bracket ]==] that starts here, or 0 if none does. */
static size_t long_bracket(const char *text) {
    if (text[0] != '[') {
        return 0;
    }
    size_t level = strspn(text + 1, "=");
    if (text[level + 1] != '[') {
        return 0;
    }
    for (const char *end = strchr(text, ']'); end; end = strchr(end + 1, ']')) {
        if (strspn(end + 1, "=") == level && end[level + 1] == ']') {
            return (size_t)(end - text) + level + 2;
        }
    }
    return strlen(text);
}

static size_t quoted(const char *text) {
    size_t size = 1;
    while (text[size] && text[size] != '\n' && text[size] != text[0]) {
        size += text[size] == '\\' && text[size + 1] ? 2 : 1;
    }
    return size + (text[size] == text[0]);
}

size_t listing_token(const char *text, Look *look) {
    if (text[0] == '-' && text[1] == '-') {
        size_t size = long_bracket(text + 2);
        *look = LISTING_COMMENT;
        return size ? size + 2 : strcspn(text, "\n");
    }
    size_t size = text[0] == '"' || text[0] == '\'' ? quoted(text) : long_bracket(text);
    if (size) {
        *look = LISTING_STRING;
    } else if (text[0] == '.' && text[1] == '.') {
        size = 2;
        *look = INK_PLAIN;
    } else if (strchr(DIGITS, text[0]) || (text[0] == '.' && text[1] && strchr(DIGITS, text[1]))) {
        size = strspn(text, DIGITS LETTERS ".");
        if (strchr("eE", text[size - 1]) && (text[size] == '-' || text[size] == '+') &&
            text[1] != 'x') {
            size += 1 + strspn(text + size + 1, DIGITS);
        }
        *look = LISTING_NUMBER;
    } else if (strchr(LETTERS, text[0])) {
        size = strspn(text, DIGITS LETTERS);
        *look = is_keyword(text, size) ? LISTING_KEYWORD : text[size] == '(' ? INK_BLUE : INK_PLAIN;
    } else {
        size = 1;
        while ((text[size] & 0xc0) == 0x80) {
            size++;
        }
        *look = INK_PLAIN;
    }
    return size;
}

void listing_highlight(Page *page, const char *source) {
    while (*source) {
        Look look = INK_PLAIN;
        size_t size = listing_token(source, &look);
        page_add_bytes(page, look, source, size);
        source += size;
    }
}
