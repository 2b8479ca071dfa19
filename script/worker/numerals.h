/* Counts the numbers that a script turns into text.
 *
 * Lua's `..` does that within one instruction, taking as long as fifty others, and allocates
 * nothing if it has made the same text before. So only the C library knows of it. glibc can tell
 * us; with any other, a loop that does nothing else is stopped a few seconds later. */
#ifndef MONGE_SCRIPT_WORKER_NUMERALS_H
#define MONGE_SCRIPT_WORKER_NUMERALS_H

#include <stdint.h>

/* From now on, each number that this process formats adds steps to `*work`. */
void numerals_charge_to(int64_t *work);

#endif
