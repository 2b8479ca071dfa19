/* Base64, as in RFC 4648: with padding, and without line breaks. */
#ifndef MONGE_SUPPORT_BASE64_H
#define MONGE_SUPPORT_BASE64_H

#include "support/buffer.h"

void base64_encode(Buffer *text, const void *bytes, size_t size);

/* Appends the bytes; false if the text is not base64. */
bool base64_decode(Buffer *bytes, const char *text, size_t size);

#endif
