#include "script/marks.h"

#include <string.h>

#define SPARE MARK_PREFIX "spare"
#define JUMPED MARK_PREFIX "jumped"

enum { DEEPEST = 200 }; /* as in Lua's parser */

typedef struct {
    const char *start, *end;
} Token;

typedef struct {
    Token next;
    const char *taken, *copied, *end; /* the last token's end, the output's, and the source's */
    const char *counted;              /* how far `line` is right for */
    int line, depth;
    Token awaited; /* the label of the latest jump forward */
    Buffer *marked;
} Marker;

static bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

static bool is_word(char byte) {
    return is_digit(byte) || byte == '_' || ((byte | ' ') >= 'a' && (byte | ' ') <= 'z');
}

/* The end of a long string such as [==[ ... ]==], or NULL if none starts here. */
static const char *past_long_string(const char *at, const char *end) {
    size_t level = *at == '[' ? strspn(at + 1, "=") : 0;
    if (*at != '[' || at[level + 1] != '[') {
        return NULL;
    }
    for (at += level + 2; at < end; at++) {
        if (*at == ']' && strspn(at + 1, "=") == level && at[level + 1] == ']') {
            return at + level + 2;
        }
    }
    return end;
}

static const char *past_space(const char *at, const char *end) {
    for (at += strspn(at, " \t\n\v\f\r"); strncmp(at, "--", 2) == 0;
         at += strspn(at, " \t\n\v\f\r")) {
        const char *closed = past_long_string(at + 2, end);
        at = closed ? closed : at;
        while (!closed && at < end && *at != '\n' && *at != '\r') {
            at++;
        }
    }
    return at;
}

/* Operators are split into bytes, as is an exponent at its sign: neither moves a statement's end.
 */
static const char *past_token(const char *start, const char *end) {
    const char *at = start + 1, *closed = past_long_string(start, end);
    if (closed) {
        return closed;
    }
    if (*start == '"' || *start == '\'') {
        while (at < end && *at != *start) {
            at += *at == '\\' && at + 1 < end ? 2 : 1;
        }
        return at < end ? at + 1 : end;
    }
    while (is_word(*start) && (is_word(*at) || (is_digit(*start) && *at == '.'))) {
        at++;
    }
    return strncmp(start, "...", 3) == 0 ? start + 3 : strncmp(start, "::", 2) == 0 ? at + 1 : at;
}

static Token take(Marker *marker) {
    Token taken = marker->next;
    const char *start = past_space(taken.end, marker->end);
    marker->taken = taken.end;
    marker->next = (Token){start, start < marker->end ? past_token(start, marker->end) : start};
    return taken;
}

static bool same(Token a, Token b) {
    return a.end - a.start == b.end - b.start &&
           strncmp(a.start, b.start, (size_t)(a.end - a.start)) == 0;
}

static bool is(Token token, const char *text) {
    return *token.start == *text && same(token, (Token){text, text + strlen(text)});
}

static bool is_done(const Marker *marker) {
    return marker->next.start == marker->end || marker->depth > DEEPEST;
}

static void insert(Marker *marker, const char *at, const char *text) {
    buffer_add(marker->marked, marker->copied, (size_t)(at - marker->copied));
    buffer_add_text(marker->marked, text);
    marker->copied = at;
}

static void declare(Marker *marker, const char *at, const char *opening, const char *also) {
    for (; marker->counted < at; marker->counted++) {
        marker->line += *marker->counted == '\n';
    }
    insert(marker, at, opening);
    buffer_format(marker->marked, "%d%s = 0 ", marker->line, also);
}

static const char NOTHING[] = "";
static const Token NO_LABEL = {NOTHING, NOTHING};

static void mark_up_to(Marker *marker, const char *closer, Token label);

/* The condition after `until` has no closing word. It ends where a value is followed by something
 * that cannot carry it on. */
static void mark_condition(Marker *marker) {
    bool after_value = false;
    for (int brackets = 0; !is_done(marker);) {
        Token token = marker->next;
        bool joins = is(token, "and") || is(token, "or") || is(token, "not");
        bool word = is_word(*token.start) && !joins;
        if (brackets == 0 && after_value && (word || is(token, ";") || is(token, "::"))) {
            return;
        }
        take(marker);
        if (is(token, "function")) {
            mark_up_to(marker, "end", NO_LABEL);
        }
        bool opens = is(token, "(") || is(token, "{") || is(token, "[");
        brackets += opens - (is(token, ")") || is(token, "}") || is(token, "]"));
        after_value = word || is(token, "...") || strchr(")}]\"'", token.end[-1]);
    }
}

static void mark_loop(Marker *marker, Token keyword, Token label) {
    if (is(keyword, "for")) {
        declare(marker, keyword.start, " do local " MARK_FOR, ", " SPARE);
    } else {
        declare(marker, keyword.start, " do local " MARK_WHILE, NOTHING);
    }
    if (is(keyword, "repeat")) {
        mark_up_to(marker, "until", label);
        mark_condition(marker);
    } else {
        mark_up_to(marker, "do", NO_LABEL);
        mark_up_to(marker, "end", label);
    }
    insert(marker, marker->taken, " end ");
}

/* Takes tokens up to and with the closer. `label` is the latest that a goto could jump back to. */
static void mark_up_to(Marker *marker, const char *closer, Token label) {
    marker->depth++;
    for (Token token; !is_done(marker) && (token = take(marker), !is(token, closer));) {
        if (is(token, "while") || is(token, "repeat") || is(token, "for")) {
            mark_loop(marker, token, label);
        } else if (is(token, "if") || is(token, "do") || is(token, "function")) {
            mark_up_to(marker, "end", is(token, "function") ? NO_LABEL : label);
        } else if (is(token, "goto") && same(marker->next, label)) {
            insert(marker, token.start, " " JUMPED " = true ");
        } else if (is(token, "goto")) {
            marker->awaited = marker->next;
        } else if (is(token, "::")) {
            Token name = take(marker);
            take(marker);
            if (!same(name, marker->awaited)) { /* A jump forward may not pass a new local. */
                declare(marker, token.start, " local " MARK_GOTO, ", " JUMPED);
                label = name;
            }
        }
    }
    marker->depth -= !is_done(marker);
}

void marks_add(const char *source, size_t size, Buffer *marked) {
    Marker marker = {.next = {source, source},
                     .copied = source,
                     .end = source + size,
                     .counted = source,
                     .line = 1,
                     .awaited = NO_LABEL,
                     .marked = marked};
    if (!memmem(source, size, MARK_PREFIX, strlen(MARK_PREFIX))) {
        take(&marker);
        mark_up_to(&marker, NOTHING, NO_LABEL);
    }
    insert(&marker, marker.end, NOTHING);
}
