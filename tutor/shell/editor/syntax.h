/* What the editor knows of Lua's grammar. All of it copes with code that does not compile. */
#ifndef MONGE_TUTOR_SHELL_EDITOR_SYNTAX_H
#define MONGE_TUTOR_SHELL_EDITOR_SYNTAX_H

#include "tutor/shell/editor/document.h"
#include "tutor/shell/text/page.h"

bool syntax_is_word(char byte);

/* Whether an offset is inside a comment or a string. */
bool syntax_is_prose(const Document *document, size_t offset);

/* Finds the innermost block or bracket that is open at an offset, and gives where it opens. */
bool syntax_opener(const Document *document, size_t offset, size_t *opener);

/* Whether a line's text starts with a word or bracket that closes a block. */
bool syntax_closes(const char *text);

/* The innermost function of several lines that holds some of a line: from the end of its first
 * line to the end of its last. */
bool syntax_function_around(const Document *document, Span line, Span *body);

/* The number that touches an offset, with its sign if that cannot be a subtraction. */
bool syntax_number_at(const Document *document, size_t offset, Span *number);

#endif
