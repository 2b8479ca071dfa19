/* Large blocks that are about to be filled. On Linux they ask for huge pages, as touching a
 * picture's 470 small ones costs more than drawing it. Elsewhere this is plain malloc. */
#ifndef MONGE_SUPPORT_PAGES_H
#define MONGE_SUPPORT_PAGES_H

#include <stddef.h>

/* To free(); NULL when memory runs out. */
void *pages_allocate(size_t size);

/* As realloc. */
void *pages_resize(void *block, size_t size);

/* Has malloc give this thread about `small` more bytes from ordinary pages, and then `size` from
 * huge ones, which in some virtual machines cost a fortieth as much to touch. Only what is used
 * takes memory, but freeing it does not give it back. A huge page is slow to share with a fork. */
void pages_reserve(size_t small, size_t size);

#endif
