/* Lua source, highlighted. It copes with code that does not compile. */
#ifndef MONGE_TUTOR_SHELL_TEXT_LISTING_H
#define MONGE_TUTOR_SHELL_TEXT_LISTING_H

#include "tutor/shell/text/page.h"

/* Adds one row for each line. */
void listing_highlight(Page *page, const char *source);

enum {
    LISTING_COMMENT = INK_FAINT,
    LISTING_STRING = INK_GREEN,
    LISTING_NUMBER = INK_ORANGE,
    LISTING_KEYWORD = INK_PURPLE | LOOK_BOLD
};

/* The length of the token that starts here, at least 1, and how it looks. Each sign and each space
 * is a token of its own. */
size_t listing_token(const char *text, Look *look);

#endif
