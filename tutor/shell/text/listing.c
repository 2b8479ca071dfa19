#include "tutor/shell/text/listing.h"

#include <stdio.h>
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

/* The length of the token that starts here, at least 1, and how it looks. */
static size_t token(const char *text, Look *look) {
    if (text[0] == '-' && text[1] == '-') {
        size_t size = long_bracket(text + 2);
        *look = INK_FAINT;
        return size ? size + 2 : strcspn(text, "\n");
    }
    size_t size = text[0] == '"' || text[0] == '\'' ? quoted(text) : long_bracket(text);
    if (size) {
        *look = INK_GREEN;
    } else if (strchr(DIGITS, text[0])) {
        size = strspn(text, DIGITS LETTERS ".");
        *look = INK_ORANGE;
    } else if (strchr(LETTERS, text[0])) {
        size = strspn(text, DIGITS LETTERS);
        *look = is_keyword(text, size) ? INK_PURPLE | LOOK_BOLD
                : text[size] == '('    ? INK_BLUE
                                       : INK_PLAIN;
    } else {
        size = 1 + strcspn(text + 1, DIGITS LETTERS "-[\"'");
        *look = INK_PLAIN;
    }
    return size;
}

void listing_highlight(Page *page, const char *source) {
    while (*source) {
        Look look = INK_PLAIN;
        size_t size = token(source, &look);
        page_add_bytes(page, look, source, size);
        source += size;
    }
}

int listing_add(Page *page, const char *source, int marked, int width) {
    Page lines = {.ascii = page->ascii}, gutter = lines;
    listing_highlight(&lines, source);
    int count = page_height(&lines), digits = snprintf(NULL, 0, "%d", count), marked_row = -1;
    /* Lua puts a missing `end` on the line after the last. */
    marked = marked > count ? count : marked;
    for (int line = 1; line <= count; line++) {
        Row row = page_row(&lines, line - 1);
        int indent = 0;
        while ((size_t)indent < row.count && indent < width / 3 &&
               row.glyphs[indent].character == ' ') {
            indent++;
        }
        if (line == marked) {
            marked_row = page_height(page);
            page_format(&gutter, INK_RED | LOOK_BOLD | LOOK_REVERSE, "%*d", digits, line);
            page_add(&gutter, INK_RED | LOOK_BOLD, "▸\n");
        } else {
            page_format(&gutter, INK_FAINT, "%*d \n", digits, line);
        }
        page_repeat(&gutter, INK_PLAIN, " ", digits + indent + 4);
        page_wrap(page, row, page_row(&gutter, 0), page_row(&gutter, 1), width);
        page_clear(&gutter);
    }
    page_clear(&lines);
    return marked_row;
}
