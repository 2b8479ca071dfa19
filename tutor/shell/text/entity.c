#include "tutor/shell/text/entity.h"

#include <stdlib.h>
#include <string.h>

#include "support/text.h"

static const char *const NAMED[][2] = {
    {"&amp;", "&"},    {"&lt;", "<"},        {"&gt;", ">"},     {"&quot;", "\""},
    {"&apos;", "'"},   {"&nbsp;", "\u00a0"}, {"&times;", "×"},  {"&middot;", "·"},
    {"&sdot;", "⋅"},   {"&deg;", "°"},       {"&radic;", "√"},  {"&minus;", "−"},
    {"&plusmn;", "±"}, {"&divide;", "÷"},    {"&le;", "≤"},     {"&ge;", "≥"},
    {"&ne;", "≠"},     {"&asymp;", "≈"},     {"&infin;", "∞"},  {"&perp;", "⊥"},
    {"&rarr;", "→"},   {"&larr;", "←"},      {"&uarr;", "↑"},   {"&darr;", "↓"},
    {"&ndash;", "–"},  {"&mdash;", "—"},     {"&hellip;", "…"}, {"&lsquo;", "‘"},
    {"&rsquo;", "’"},  {"&ldquo;", "“"},     {"&rdquo;", "”"},  {"&prime;", "′"},
    {"&sup2;", "²"},   {"&sup3;", "³"},      {"&frac12;", "½"}, {"&alpha;", "α"},
    {"&beta;", "β"},   {"&theta;", "θ"},     {"&pi;", "π"},     {"&phi;", "φ"},
    {"&eacute;", "é"}, {"&ccedil;", "ç"},    {"&copy;", "©"},   {"&vert;", "|"},
};

void entity_decode(Buffer *text, const char *entity, size_t size) {
    if (size > 3 && entity[1] == '#') {
        bool hexadecimal = entity[2] == 'x' || entity[2] == 'X';
        unsigned long code = strtoul(entity + 2 + hexadecimal, NULL, hexadecimal ? 16 : 10);
        bool valid = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
        text_add_character(text, valid ? (uint32_t)code : 0xfffd);
        return;
    }
    for (size_t i = 0; i < sizeof NAMED / sizeof *NAMED; i++) {
        if (strlen(NAMED[i][0]) == size && memcmp(NAMED[i][0], entity, size) == 0) {
            buffer_add_text(text, NAMED[i][1]);
            return;
        }
    }
    buffer_add(text, entity, size);
}
