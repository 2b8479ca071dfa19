/* The Lua files under script/ and grader/, which the build copies into the program. */
#ifndef MONGE_SCRIPT_EMBEDDED_H
#define MONGE_SCRIPT_EMBEDDED_H

#include <stddef.h>

/* The file at a path such as "grader/lua/compare.lua", or NULL if there is none: bytecode if it is
 * in a folder named lua, else its text. A NUL follows, which `size` (may be NULL) does not count.
 */
const char *embedded_find(const char *path, size_t *size);

#endif
