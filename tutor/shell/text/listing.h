/* Lua source, highlighted. It copes with code that does not compile. */
#ifndef MONGE_TUTOR_SHELL_TEXT_LISTING_H
#define MONGE_TUTOR_SHELL_TEXT_LISTING_H

#include "tutor/shell/text/page.h"

/* Adds one row for each line. */
void listing_highlight(Page *page, const char *source);

/* Adds numbered lines, wrapped to `width`, with a pointer at line `marked` (0 for none). Returns
 * the row of the page where that line starts, or -1. */
int listing_add(Page *page, const char *source, int marked, int width);

#endif
