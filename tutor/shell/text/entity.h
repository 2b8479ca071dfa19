/* The character references of Markdown, which md4c finds and leaves to its caller. */
#ifndef MONGE_TUTOR_SHELL_TEXT_ENTITY_H
#define MONGE_TUTOR_SHELL_TEXT_ENTITY_H

#include "support/buffer.h"

/* Appends what "&times;", "&#215;" or "&#xD7;" stands for; an unknown name stays as written. */
void entity_decode(Buffer *text, const char *entity, size_t size);

#endif
