/* Text that stays text in XML and HTML. */
#ifndef MONGE_SUPPORT_MARKUP_H
#define MONGE_SUPPORT_MARKUP_H

#include "support/buffer.h"

/* Appends any bytes as the content of an element. What XML 1.0 cannot carry, or could turn the text
 * around it (controls, bad UTF-8, direction overrides), becomes a visible escape such as \x1b. */
void markup_add_bytes(Buffer *buffer, const char *bytes, size_t size);

/* The same for a string; NULL adds nothing. */
void markup_add_text(Buffer *buffer, const char *text);

/* Appends ` name="value"`, or nothing if the value is NULL. Line breaks and tabs survive parsing.
 */
void markup_add_attribute(Buffer *buffer, const char *name, const char *value);

#endif
