/* Large blocks that are about to be filled. On Linux they ask for huge pages, as touching a
 * picture's 470 small ones costs more than drawing it. Elsewhere this is plain malloc. */
#ifndef MONGE_SUPPORT_PAGES_H
#define MONGE_SUPPORT_PAGES_H

#include <stddef.h>

/* To free(); NULL when memory runs out. */
void *pages_allocate(size_t size);

/* As realloc. */
void *pages_resize(void *block, size_t size);

#endif
