/* What the pages of a class's report have in common. They hold no script and load nothing but the
 * report's own pictures. */
#ifndef MONGE_GRADER_CLASS_REPORTS_HTML_H
#define MONGE_GRADER_CLASS_REPORTS_HTML_H

#include "grader/class/fields.h"
#include "support/buffer.h"

#define PAGE_FOLDER "students"

/* All that comes before the body's contents, and all that comes after. */
void html_begin(Buffer *html, const char *title);
void html_end(Buffer *html);

/* Appends `before` and `after` as they are, and between them `text` as text. */
void html_add(Buffer *html, const char *before, const char *text, const char *after);
void html_add_number(Buffer *html, const char *before, double number, const char *after);

/* Appends a file's name as part of an address. */
void html_add_address(Buffer *html, const char *name);

/* A list of notes (intake/notes.h). */
void html_add_notes(Buffer *html, const json_t *notes);

/* A standing's class in the style sheet, its sign and its words. Colour never says it alone. */
typedef struct {
    const char *style, *sign, *words;
} Look;

Look html_look(Standing standing);

#endif
