/* Stand-ins for terminals that cannot show UTF-8. */
#ifndef MONGE_TUTOR_SHELL_TEXT_ASCII_H
#define MONGE_TUTOR_SHELL_TEXT_ASCII_H

#include <stdint.h>

/* How to write a character from beyond ASCII: "sqrt" for a root sign, nothing for an accent that
 * combines, and "?" when there is no way. */
const char *ascii_spelling(uint32_t character);

#endif
