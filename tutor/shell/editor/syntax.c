#include "tutor/shell/editor/syntax.h"

#include <ctype.h>
#include <string.h>

#include "tutor/shell/text/listing.h"

enum { DEEPEST = 200 };

typedef struct {
    const char *text;
    size_t at;
    size_t openers[DEEPEST];
    int depth;
} Walk;

bool syntax_is_word(char byte) {
    return byte == '_' || (byte > 0 && isalnum(byte));
}

static bool starts_with_word(const char *text, const char *word) {
    size_t size = strlen(word);
    return strncmp(text, word, size) == 0 && !syntax_is_word(text[size]);
}

bool syntax_is_prose(const Document *document, size_t offset) {
    const char *text = buffer_text(&document->text);
    Look look = INK_PLAIN;
    size_t at = 0, start = 0;
    while (at < offset) {
        start = at;
        at += listing_token(text + at, &look);
    }
    bool closed = at == offset && at > start + 1 && strchr("\"']", text[at - 1]);
    return look == LISTING_COMMENT || (look == LISTING_STRING && !closed);
}

bool syntax_closes(const char *text) {
    return *text == '}' || *text == ')' || starts_with_word(text, "end") ||
           starts_with_word(text, "else") || starts_with_word(text, "elseif") ||
           starts_with_word(text, "until");
}

/* Passes one token. Returns whether it closed a block, whose opener is then just above the top. */
static bool step(Walk *walk) {
    const char *token = walk->text + walk->at;
    Look look = INK_PLAIN;
    size_t start = walk->at;
    walk->at += listing_token(token, &look);
    bool keyword = look == LISTING_KEYWORD;
    if (!keyword && look != INK_PLAIN) {
        return false;
    }
    if (keyword ? starts_with_word(token, "function") || starts_with_word(token, "do") ||
                      starts_with_word(token, "if") || starts_with_word(token, "repeat")
                : *token == '(' || *token == '{') {
        walk->openers[walk->depth] = start;
        walk->depth += walk->depth < DEEPEST - 1;
    } else if (walk->depth > 0 && syntax_closes(token) && strncmp(token, "else", 4) != 0) {
        walk->depth--;
        return true;
    }
    return false;
}

bool syntax_opener(const Document *document, size_t offset, size_t *opener) {
    Walk walk = {.text = buffer_text(&document->text)};
    while (walk.at < offset) {
        step(&walk);
    }
    *opener = walk.depth ? walk.openers[walk.depth - 1] : 0;
    return walk.depth > 0;
}

bool syntax_function_around(const Document *document, Span line, Span *body) {
    Walk walk = {.text = buffer_text(&document->text)};
    while (walk.at < document->text.size) {
        if (!step(&walk) || walk.at < line.from) {
            continue;
        }
        size_t opener = walk.openers[walk.depth];
        if (opener <= line.to && starts_with_word(walk.text + opener, "function")) {
            *body = (Span){document_line_at(document, opener).to,
                           document_line_at(document, walk.at).to};
            if (body->from < body->to) {
                return true;
            }
        }
    }
    return false;
}

/* A minus is a sign after an operator, an opening bracket, a comma or a keyword. */
static bool is_sign(const char *text, size_t minus) {
    size_t end = minus;
    while (end > 0 && isspace((unsigned char)text[end - 1])) {
        end--;
    }
    size_t start = end;
    while (start > 0 && syntax_is_word(text[start - 1])) {
        start--;
    }
    Look look = INK_PLAIN;
    if (start < end) {
        listing_token(text + start, &look);
        return look == LISTING_KEYWORD;
    }
    return end == 0 || !strchr(")]}\"'", text[end - 1]);
}

bool syntax_number_at(const Document *document, size_t offset, Span *number) {
    const char *text = buffer_text(&document->text);
    offset += text[offset] == '-';
    Look look = INK_PLAIN;
    for (size_t at = 0, size = 0; at <= offset && text[at]; at += size) {
        size = listing_token(text + at, &look);
        if (look == LISTING_NUMBER && offset <= at + size) {
            bool sign = at > 0 && text[at - 1] == '-' && is_sign(text, at - 1);
            *number = (Span){at - sign, at + size};
            return true;
        }
    }
    return false;
}
