/* Large blocks that are about to be filled. On Linux they ask for huge pages, as touching a
 * picture's 470 small ones costs more than drawing it. Elsewhere this is plain malloc. */
#ifndef MONGE_SUPPORT_PAGES_H
#define MONGE_SUPPORT_PAGES_H

#include <stddef.h>

#define PAGES_HUGE ((size_t)2 << 20)

/* To free(); NULL when memory runs out. */
void *pages_allocate(size_t size);

/* As realloc. */
void *pages_resize(void *block, size_t size);

/* Has malloc give this thread its next `size` bytes from huge pages, which in some virtual machines
 * cost a fortieth as much to touch. Only what is used takes memory, but freeing it does not give it
 * back. Returns the first of those pages, or NULL if it could not. */
char *pages_reserve(size_t size);

#endif
