/* Finds lessons and exercises by their words. */
#ifndef MONGE_TUTOR_SHELL_SCREENS_SEARCH_H
#define MONGE_TUTOR_SHELL_SCREENS_SEARCH_H

#include "tutor/shell/tutor.h"

/* Writes the steps that hold every word of the query, in capitals or not, and returns how many.
 * Those whose title or id has the words come first. `found` has room for every step. */
size_t search_course(const Tutor *tutor, const char *query, size_t *found);

#endif
