/* Growable bytes. A buffer of all zeros is empty. When memory runs out, `failed` is set and later
 * additions do nothing, so a caller checks once, at the end. */
#ifndef MONGE_SUPPORT_BUFFER_H
#define MONGE_SUPPORT_BUFFER_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char *data; /* NULL, or followed by a NUL that `size` does not count */
    size_t size, capacity;
    bool failed;
} Buffer;

void buffer_add(Buffer *buffer, const void *bytes, size_t size);
void buffer_add_text(Buffer *buffer, const char *text);
void buffer_format(Buffer *buffer, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Adds `size` bytes for the caller to fill, and returns them; NULL on failure. */
void *buffer_extend(Buffer *buffer, size_t size);

/* Keeps at most the first `size` bytes. */
void buffer_truncate(Buffer *buffer, size_t size);

/* The contents as a string, never NULL. */
const char *buffer_text(const Buffer *buffer);

/* Hands over the contents as a string to free(), NULL on failure, and leaves the buffer empty. */
char *buffer_take(Buffer *buffer);
void buffer_free(Buffer *buffer);

#endif
