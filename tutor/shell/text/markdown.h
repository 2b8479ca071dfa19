/* Markdown set as terminal text. */
#ifndef MONGE_TUTOR_SHELL_TEXT_MARKDOWN_H
#define MONGE_TUTOR_SHELL_TEXT_MARKDOWN_H

#include "tutor/shell/text/page.h"

/* Fills in the figure of ![caption](name), in whole rows. */
typedef struct {
    void (*add)(void *context, Page *page, const char *name, int width);
    void *context;
} Illustrator;

/* Adds whole rows of at most `width` columns. The exceptions are code blocks that are not Lua,
 * which keep their lines because they hold formulas, and tables with too many columns. Without an
 * illustrator a figure is only its caption. HTML is shown as it was typed. */
void markdown_add(Page *page, const char *markdown, int width, const Illustrator *illustrator);

#endif
