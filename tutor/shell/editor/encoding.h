/* Turns edited text back into bytes, spelt as its file was. */
#ifndef MONGE_TUTOR_SHELL_EDITOR_ENCODING_H
#define MONGE_TUTOR_SHELL_EDITOR_ENCODING_H

#include "support/buffer.h"

/* Appends `text` with the encoding, byte-order mark and line ends of `model`, the bytes of the file
 * so far. Where a file mixes line ends, the lines before and after the edited ones keep theirs, and
 * the others take the commonest. Returns false if the encoding cannot hold the text, which is then
 * given in UTF-8. */
bool encoding_imitate(const Buffer *model, const Buffer *text, Buffer *bytes);

#endif
